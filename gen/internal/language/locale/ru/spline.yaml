# The spline directive.
spline.title: Прямобочное шлицевое соединение {name}
spline.centre: Поверхность центрирования
spline.z: Число зубьев
spline.d: Внутренний диаметр
spline.D: Наружный диаметр
spline.b: Ширина зуба
spline.hub: Поле допуска втулки
spline.shaft: Поле допуска вала
spline.table.splines: ГОСТ 1139
spline.series: Серия
spline.series.light: лёгкая
spline.series.medium: средняя
spline.series.heavy: тяжёлая
spline.d1: Наименьший внутренний диаметр вала
spline.heading.size: Стандартный размер
spline.heading.inner: Внутренний диаметр
spline.heading.outer: Наружный диаметр
spline.heading.width: Ширина зубьев и пазов
spline.hub.upper: Отклонения втулки
spline.hub.lower: Нижнее отклонение втулки
spline.hub.max: Наибольший размер втулки
spline.hub.min: Наименьший размер втулки
spline.row.hub: Втулка
spline.shaft.upper: Отклонения вала
spline.shaft.lower: Нижнее отклонение вала
spline.shaft.max: Наибольший размер вала
spline.shaft.min: Наименьший размер вала
spline.row.shaft: Вал
spline.Smax: Наибольший зазор
spline.Smin: Наименьший зазор
spline.Nmax: Наибольший натяг
spline.results.caption: Предельные размеры втулки и вала, мм
spline.column.part: Деталь
spline.column.size: Размер
spline.column.min: Наименьший
spline.column.max: Наибольший
spline.conclusion.inner: Центрирование по внутреннему диаметру; зазор по нему — от {Smin_d} до {Smax_d}.
spline.inner.caption: 'Схема расположения полей допусков внутреннего диаметра {size}'
spline.conclusion.outer: Центрирование по наружному диаметру; зазор по нему — от {Smin_D} до {Smax_D}.
spline.outer.caption: 'Схема расположения полей допусков наружного диаметра {size}'
spline.conclusion.width: Центрирование по боковым сторонам зубьев; боковой зазор — от {Smin_b} до {Smax_b}.
spline.conclusion.sizes: 'Это номинальные размеры. Чтобы получить предельные, допишите поверхность центрирования и посадки, например d-{{ z | bare }}×{{ d | bare }}H7/f7×{{ D | bare }}H12/a11×{{ b | bare }}D9/h9.'
spline.width.caption: 'Схема расположения полей допусков ширины {size}'
