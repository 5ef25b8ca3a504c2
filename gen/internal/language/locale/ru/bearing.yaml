# The bearing directive, and bearing rings in other fits.
bearing.ring.hole: Отверстие подшипника {class} по ГОСТ 520 (ISO 492)
bearing.ring.shaft: Наружный диаметр подшипника {class} по ГОСТ 520 (ISO 492)
bearing.title: Посадки подшипника {{ d | bare }}×{{ D | bare }}×{{ B | bare }}
bearing.title.number: 'Посадки подшипника {marking} ({{ d | bare }}×{{ D | bare }}×{{ B | bare }})'
bearing.d: Диаметр отверстия
bearing.D: Наружный диаметр
bearing.B: Ширина
bearing.type: Тип подшипника
bearing.type.ball: шариковый
bearing.type.roller: роликовый цилиндрический
bearing.class: Класс точности
bearing.rotates: Циркуляционно нагруженное кольцо
bearing.rotates.inner: внутреннее
bearing.rotates.outer: наружное
bearing.load: Эквивалентная нагрузка
bearing.rating: Динамическая грузоподъёмность
bearing.heading.seats: Выбор полей допусков
bearing.heading.inner: Внутреннее кольцо на валу
bearing.heading.outer: Наружное кольцо в корпусе
bearing.ratio: Относительная нагрузка
bearing.duty: Режим работы
bearing.duty.assumed: Режим работы (принят, так как $P$ и $C$ не заданы)
bearing.duty.light: лёгкий
bearing.duty.normal: нормальный
bearing.duty.heavy: тяжёлый
bearing.table.duties: по таблице режимов
bearing.table.shafts: по таблице для валов
bearing.table.housings: по таблице для корпусов
bearing.table.balls: ГОСТ 8338, подшипник
bearing.shaft: Поле допуска вала
bearing.shaft.resting: Поле допуска вала под местно нагруженное кольцо
bearing.housing: Поле допуска отверстия корпуса
bearing.housing.resting: Поле допуска отверстия корпуса под местно нагруженное кольцо
bearing.bore: Поле допуска отверстия подшипника
bearing.outside: Поле допуска наружного диаметра подшипника
bearing.inner.deviations: Отверстие подшипника по ГОСТ 520
bearing.outer.deviations: Наружный диаметр подшипника по ГОСТ 520
bearing.shaft.deviations: Отклонения вала
bearing.housing.deviations: Отклонения отверстия корпуса
bearing.Smax_shaft: Наибольший зазор на валу
bearing.Smin_shaft: Наименьший зазор на валу
bearing.Nmax_shaft: Наибольший натяг на валу
bearing.Nmin_shaft: Наименьший натяг на валу
bearing.T_shaft: Допуск посадки на валу
bearing.kind_shaft: Характер посадки на валу
bearing.Smax_housing: Наибольший зазор в корпусе
bearing.Smin_housing: Наименьший зазор в корпусе
bearing.Nmax_housing: Наибольший натяг в корпусе
bearing.Nmin_housing: Наименьший натяг в корпусе
bearing.T_housing: Допуск посадки в корпусе
bearing.kind_housing: Характер посадки в корпусе
bearing.dmax: Наибольший предельный размер вала
bearing.dmin: Наименьший предельный размер вала
bearing.Dmax: Наибольший предельный размер отверстия корпуса
bearing.Dmin: Наименьший предельный размер отверстия корпуса
bearing.conclusion: 'На валу: Ø{{ d | bare }} {bore}/{shaft}, {kind_shaft}. В корпусе: Ø{{ D | bare }} {housing}/{outside}, {kind_housing}.'
bearing.conclusion.loose: 'На валу: Ø{{ d | bare }} {bore}/{shaft}, {kind_shaft}. В корпусе: Ø{{ D | bare }} {housing}/{outside}, {kind_housing}. Циркуляционно нагруженное кольцо в среднем имеет зазор, поэтому может проворачиваться.'
bearing.zones.caption: Схема расположения полей допусков посадок подшипника Ø{{ d | bare }} {bore}/{shaft} и Ø{{ D | bare }} {housing}/{outside}
bearing.zones.alt: Две посадки. Отверстие подшипника {bore} — от {EI_inner} до {ES_inner}, вал {shaft} — от {ei_shaft} до {es_shaft}. Отверстие корпуса {housing} — от {EI_housing} до {ES_housing}, наружное кольцо {outside} — от {ei_outer} до {es_outer}.
bearing.marking: Условное обозначение
bearing.number: Номер по ISO

# How catalogues write the accuracy classes, and short names of the choices.
typed.0: Р0; нормальный
typed.6: Р6
typed.5: Р5
typed.4: Р4
typed.roller: роликовый
typed.inner: внутреннее кольцо
typed.outer: наружное кольцо; внешнее
