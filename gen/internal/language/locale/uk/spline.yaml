# The spline directive.
spline.title: Прямобічне шліцьове з’єднання {name}
spline.centre: Поверхня центрування
spline.z: Кількість зубів
spline.d: Внутрішній діаметр
spline.D: Зовнішній діаметр
spline.b: Ширина зуба
spline.hub: Поле допуску втулки
spline.shaft: Поле допуску вала
spline.table.splines: ГОСТ 1139
spline.series: Серія
spline.series.light: легка
spline.series.medium: середня
spline.series.heavy: важка
spline.d1: Найменший внутрішній діаметр вала
spline.heading.size: Стандартний розмір
spline.heading.inner: Внутрішній діаметр
spline.heading.outer: Зовнішній діаметр
spline.heading.width: Ширина зубів і пазів
spline.hub.upper: Відхилення втулки
spline.hub.lower: Нижнє відхилення втулки
spline.hub.max: Найбільший розмір втулки
spline.hub.min: Найменший розмір втулки
spline.row.hub: Втулка
spline.shaft.upper: Відхилення вала
spline.shaft.lower: Нижнє відхилення вала
spline.shaft.max: Найбільший розмір вала
spline.shaft.min: Найменший розмір вала
spline.row.shaft: Вал
spline.Smax: Найбільший зазор
spline.Smin: Найменший зазор
spline.Nmax: Найбільший натяг
spline.results.caption: Граничні розміри втулки й вала, мм
spline.column.part: Деталь
spline.column.size: Розмір
spline.column.min: Найменший
spline.column.max: Найбільший
spline.conclusion.inner: Центрування за внутрішнім діаметром; зазор за ним — від {Smin_d} до {Smax_d}.
spline.inner.caption: 'Схема розташування полів допусків внутрішнього діаметра {size}'
spline.conclusion.outer: Центрування за зовнішнім діаметром; зазор за ним — від {Smin_D} до {Smax_D}.
spline.outer.caption: 'Схема розташування полів допусків зовнішнього діаметра {size}'
spline.conclusion.width: Центрування за бічними сторонами зубів; бічний зазор — від {Smin_b} до {Smax_b}.
spline.conclusion.sizes: 'Це номінальні розміри. Щоб дістати граничні, допишіть поверхню центрування й посадки, наприклад d-{{ z | bare }}×{{ d | bare }}H7/f7×{{ D | bare }}H12/a11×{{ b | bare }}D9/h9.'
spline.width.caption: 'Схема розташування полів допусків ширини {size}'
