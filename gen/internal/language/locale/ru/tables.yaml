tables.title: Таблицы
tables.intro: 'Эти таблицы составлены по тем же данным, что и решённые примеры. Размер на границе двух интервалов относится к меньшему: 30 мм — это «св. 18 до 30». Прочерк означает, что значения в таблице нет.'
tables.link: таблица
tables.link.named: 'таблица: {name}'
tables.link.beyond: за пределами таблицы
tables.any: все
tables.range.over: св. {lower}
tables.range.from: от {lower}
tables.range.upto: до {upper}
tables.range.below: менее {upper}
tables.range.over.upto: св. {lower} до {upper}
tables.range.from.upto: от {lower} до {upper}
tables.range.over.below: св. {lower}, менее {upper}
tables.range.from.below: от {lower}, менее {upper}
tables.column.range: Интервал
tables.column.size: Размер
tables.column.grade: Квалитет
tables.column.grade-size: Квалитет; размер, мм
tables.column.thread-grade: Степень {grade}
tables.column.other-grades: прочие
tables.column.basic: Основное поле
tables.column.preferred: Предпочтительные
tables.column.others: Прочие
tables.column.duty: Режим работы
tables.column.type-duty: Тип, режим
tables.column.ordinary: Классы 0, 6
tables.column.precise: Классы 5, 4
tables.column.number: Номер
tables.column.joint: Соединение
tables.column.shaft-slot: Паз вала
tables.column.hub-slot: Паз втулки
tables.column.series: Серия
tables.source.iso286: ISO 286, по открытым воспроизведениям; с самим стандартом не сверено.
tables.source.fits: ISO 286-1:2010, по открытым воспроизведениям; предпочтительные посадки взяты из одного из них.
tables.source.unit: Вычислено по формуле ISO 286.
tables.source.computed: Вычислено по нормальному закону.
tables.source.rings: ISO 492 и ГОСТ 520, по скану ГОСТ 520-2011 и каталогам изготовителей.
tables.source.seats: По каталогам URB, KINEX, EPK и SKF, которые местами расходятся.
tables.source.balls: ГОСТ 8338-75, по скану; размеры совпадают с каталогами изготовителей.
tables.source.keys: ISO/R 773 и DIN 6885-1, по открытым воспроизведениям.
tables.source.splines: ISO 14 и ГОСТ 1139, по открытым воспроизведениям.
tables.source.pitches: ISO 261, по открытым воспроизведениям.
tables.source.threads: ISO 965-1, по открытым воспроизведениям.
tables.source.gauges: ГОСТ 24853, по открытым воспроизведениям; квалитеты 8–16 взяты из одного из них.
tables.tolerances.group: Стандартные допуски
tables.tolerances.intro: Квалитеты 14–18 не применяют для размеров до 1 мм.
tables.grades: Квалитеты 5–14, мкм
tables.other-grades: Самые точные и самые грубые квалитеты, мкм
tables.limits.group: Предельные отклонения
tables.limits.intro: Верхнее отклонение стоит над нижним. Для поля допуска, которого здесь нет, воспользуйтесь основными отклонениями. Отклонения A, B, a и b не применяют для размеров до 1 мм.
tables.limits.hole: Отверстия {letters}, мкм
tables.limits.shaft: Валы {letters}, мкм
tables.js.note: 'JS и js равны ±IT/2, как в ISO 286:2010. В квалитетах 7–11 ГОСТ 25347-82 сначала уменьшает нечётный IT до чётного числа: ±10,5 становится ±10.'
tables.fundamental.group: Основные отклонения
tables.fundamental.intro: 'Буква поля допуска даёт одно отклонение. Второе отстоит от него на стандартный допуск IT. Для JS и js таблица не нужна: их отклонения равны ±IT/2.'
tables.shafts-es: 'Валы a–h: верхнее отклонение es, мкм'
tables.shafts-es.note: Нижнее отклонение $ei = es - \mathrm{IT}$.
tables.shafts-ei: 'Валы j–p: нижнее отклонение ei, мкм'
tables.shafts-ei.note: Верхнее отклонение $es = ei + \mathrm{IT}$.
tables.shafts-ei-r: 'Валы r–zc: нижнее отклонение ei, мкм'
tables.shafts-ei-r.note: Верхнее отклонение $es = ei + \mathrm{IT}$.
tables.holes-ei: 'Отверстия A–H: нижнее отклонение EI, мкм'
tables.holes-ei.note: Верхнее отклонение $ES = EI + \mathrm{IT}$.
tables.holes-es: 'Отверстия J–N: верхнее отклонение ES, мкм'
tables.holes-es.note: 'Δ возьмите из таблицы ниже. Нижнее отклонение $EI = ES - \mathrm{IT}$. Единственное исключение: M6 св. 250 до 315 мм имеет ES = −9 мкм.'
tables.holes-es-p: 'Отверстия P–ZC: верхнее отклонение ES, мкм'
tables.holes-es-p.note: Это значения для квалитета 8 и грубее. В квалитете 7 и точнее прибавьте Δ из следующей таблицы. Нижнее отклонение $EI = ES - \mathrm{IT}$.
tables.delta: Поправка Δ, мкм
tables.delta.note: Её прибавляют к ES отверстий K, M и N до квалитета 8 и P–ZC до квалитета 7 включительно. Свыше 500 мм поправки нет.
tables.fits.group: Рекомендуемые посадки
tables.hole-basis: Система отверстия
tables.shaft-basis: Система вала
tables.chains.group: Размерные цепи
tables.unit: Единица допуска
tables.unit.note: $i = 0{,}45\sqrt[3]{D} + 0{,}001D$, а свыше 500 мм — $0{,}004D + 2{,}1$. Здесь $D$ — среднее геометрическое границ интервала; первый интервал считают от 1 мм.
tables.units: Число единиц допуска в квалитете
tables.probability.group: Нормальный закон
tables.laplace: Функция Лапласа Φ(z)
tables.laplace.note: $\Phi(z)$ — площадь под нормальной кривой от 0 до $z$, причём $\Phi(-z) = -\Phi(z)$. Строка даёт десятые доли $z$, а столбец — сотые. За последней строкой берите 0,5.
tables.bearing.group: Подшипники качения
tables.inner-rings: Отверстие внутреннего кольца, мкм
tables.inner-rings.note: Цифра после L — класс точности подшипника. Верхнее отклонение стоит над нижним.
tables.outer-rings: Наружный диаметр наружного кольца, мкм
tables.bearing-duties: Режим работы
tables.bearing-duties.note: $P$ — нагрузка, $C$ — динамическая грузоподъёмность.
tables.bearing-shafts: Поля допусков вала
tables.bearing-shafts.note: Для внутреннего кольца, вращающегося относительно нагрузки. Если оно неподвижно, вал имеет поле g6, а в классах 5 и 4 — g5.
tables.bearing-housings: Поля допусков корпуса
tables.bearing-housings.note: Для наружного кольца, вращающегося относительно нагрузки. Если оно неподвижно, корпус имеет поле H7, а в классах 5 и 4 — H6.
tables.bearing-balls: Радиальные шариковые подшипники
tables.bearing-balls.note: $d$ — диаметр отверстия, $D$ — наружный диаметр, $B$ — ширина, $C$ — динамическая грузоподъёмность. По ГОСТ подшипники 6005 и 6205 имеют номера 105 и 205. Изготовители указывают для одного и того же подшипника разную грузоподъёмность, поэтому если $C$ задано в условии, берите его.
tables.key.group: Призматические шпонки
tables.keys: Сечение шпонки
tables.keys.note: $d$ — диаметр вала; $b$ и $h$ — ширина и высота шпонки.
tables.key-sections: Глубины пазов
tables.key-sections.note: $t_1$ — глубина паза вала, $t_2$ — паза втулки. $ES_t$ — верхнее отклонение обеих, нижнее равно 0. Длина шпонки — от $l_{\min}$ до $l_{\max}$. Приведены только значения, подтверждённые двумя источниками; вместо остальных стоит прочерк.
tables.key-lengths: Длины шпонок, мм
tables.key-joints: Поля допусков ширины пазов
tables.key-joints.note: Ширина самой шпонки имеет поле h9.
tables.spline.group: Шлицевые соединения
tables.splines: Прямобочные шлицы
tables.splines.note: $z$ — число зубьев, $b$ — их ширина; $d$ и $D$ — внутренний и наружный диаметры. $d_1$ — наименьший внутренний диаметр вала, если центрируют не по нему.
tables.thread.group: Метрическая резьба
tables.thread.intro: $d$ или $D$ — номинальный диаметр, $P$ — шаг. В таблицах допусков каждый столбец — это степень точности.
tables.thread-coarse-pitch: Крупные шаги
tables.thread-deviations: Верхнее отклонение es болта, мкм
tables.thread-deviations.note: Для h $es = 0$. Гайка H имеет $EI = 0$, а гайка G — значение для g со знаком плюс.
tables.thread-bolt-crest: 'Болт: допуск наружного диаметра, мкм'
tables.thread-bolt-crest.note: $T_d$ по шагу и степени точности.
tables.thread-bolt-flanks: 'Болт: допуск среднего диаметра, мкм'
tables.thread-bolt-flanks.note: $T_{d2}$ по номинальному диаметру, шагу и степени точности.
tables.thread-nut-crest: 'Гайка: допуск внутреннего диаметра, мкм'
tables.thread-nut-crest.note: $T_{D1}$ по шагу и степени точности.
tables.thread-nut-flanks: 'Гайка: допуск среднего диаметра, мкм'
tables.thread-nut-flanks.note: $T_{D2}$ по номинальному диаметру, шагу и степени точности.
tables.gauge.group: Предельные калибры
tables.gauges: Смещения и допуски калибров
tables.gauges.note: Для пробки $Z$ — смещение поля допуска калибра ПР, $Y$ — допустимый выход изношенного калибра за границу, $\alpha$ — компенсация погрешности контроля, $H$ — допуск. Индекс 1 обозначает то же для скобы, а $H_p$ — допуск её контрольных калибров.
tables.own.group: Таблицы этого курса
