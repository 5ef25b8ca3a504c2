# The bearing directive, and bearing rings in other fits.
bearing.ring.hole: Отвір підшипника {class} за ГОСТ 520 (ISO 492)
bearing.ring.shaft: Зовнішній діаметр підшипника {class} за ГОСТ 520 (ISO 492)
bearing.title: Посадки підшипника {{ d | bare }}×{{ D | bare }}×{{ B | bare }}
bearing.title.number: 'Посадки підшипника {marking} ({{ d | bare }}×{{ D | bare }}×{{ B | bare }})'
bearing.d: Діаметр отвору
bearing.D: Зовнішній діаметр
bearing.B: Ширина
bearing.type: Тип підшипника
bearing.type.ball: кульковий
bearing.type.roller: роликовий циліндричний
bearing.class: Клас точності
bearing.rotates: Циркуляційно навантажене кільце
bearing.rotates.inner: внутрішнє
bearing.rotates.outer: зовнішнє
bearing.load: Еквівалентне навантаження
bearing.rating: Динамічна вантажність
bearing.heading.seats: Вибір полів допусків
bearing.heading.inner: Внутрішнє кільце на валу
bearing.heading.outer: Зовнішнє кільце в корпусі
bearing.ratio: Відносне навантаження
bearing.duty: Режим роботи
bearing.duty.assumed: Режим роботи (без розрахунку за $P$ і $C$)
bearing.duty.light: легкий
bearing.duty.normal: нормальний
bearing.duty.heavy: важкий
bearing.table.duties: за таблицею режимів
bearing.table.shafts: за таблицею для валів
bearing.table.housings: за таблицею для корпусів
bearing.table.balls: ГОСТ 8338, підшипник
bearing.shaft: Поле допуску вала
bearing.shaft.resting: Поле допуску вала під місцево навантажене кільце
bearing.housing: Поле допуску отвору корпусу
bearing.housing.resting: Поле допуску отвору корпусу під місцево навантажене кільце
bearing.bore: Поле допуску отвору підшипника
bearing.outside: Поле допуску зовнішнього діаметра підшипника
bearing.inner.deviations: Отвір підшипника за ГОСТ 520
bearing.outer.deviations: Зовнішній діаметр підшипника за ГОСТ 520
bearing.shaft.deviations: Відхилення вала
bearing.housing.deviations: Відхилення отвору корпусу
bearing.Smax_shaft: Найбільший зазор на валу
bearing.Smin_shaft: Найменший зазор на валу
bearing.Nmax_shaft: Найбільший натяг на валу
bearing.Nmin_shaft: Найменший натяг на валу
bearing.T_shaft: Допуск посадки на валу
bearing.kind_shaft: Вид посадки на валу
bearing.Smax_housing: Найбільший зазор у корпусі
bearing.Smin_housing: Найменший зазор у корпусі
bearing.Nmax_housing: Найбільший натяг у корпусі
bearing.Nmin_housing: Найменший натяг у корпусі
bearing.T_housing: Допуск посадки в корпусі
bearing.kind_housing: Вид посадки в корпусі
bearing.dmax: Найбільший граничний розмір вала
bearing.dmin: Найменший граничний розмір вала
bearing.Dmax: Найбільший граничний розмір отвору корпусу
bearing.Dmin: Найменший граничний розмір отвору корпусу
bearing.conclusion: 'На валу: Ø{{ d | bare }} {bore}/{shaft}, {kind_shaft}. У корпусі: Ø{{ D | bare }} {housing}/{outside}, {kind_housing}.'
bearing.conclusion.loose: 'На валу: Ø{{ d | bare }} {bore}/{shaft}, {kind_shaft}. У корпусі: Ø{{ D | bare }} {housing}/{outside}, {kind_housing}. Циркуляційно навантажене кільце в середньому має зазор, тому може прокручуватися.'
bearing.zones.caption: Схема розташування полів допусків посадок підшипника Ø{{ d | bare }} {bore}/{shaft} і Ø{{ D | bare }} {housing}/{outside}
bearing.zones.alt: Дві посадки. Отвір підшипника {bore} — від {EI_inner} до {ES_inner}, вал {shaft} — від {ei_shaft} до {es_shaft}. Отвір корпусу {housing} — від {EI_housing} до {ES_housing}, зовнішнє кільце {outside} — від {ei_outer} до {es_outer}.
bearing.marking: Умовне позначення
bearing.number: Номер за ISO

# How catalogues write the accuracy classes, and short names of the choices.
typed.0: Р0; нормальний
typed.6: Р6
typed.5: Р5
typed.4: Р4
typed.roller: роликовий
typed.inner: внутрішнє кільце
typed.outer: зовнішнє кільце
