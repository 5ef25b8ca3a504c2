# The chain directive.
chain.title: Замыкающее звено размерной цепи
chain.title.inverse: Допуски звеньев размерной цепи
chain.heading.worst: Метод максимума-минимума
chain.heading.rss: Вероятностный метод
chain.heading.check.worst: Проверка методом максимума-минимума
chain.heading.check.rss: Проверка вероятностным методом
chain.heading.outside: Доля вне заданных пределов
chain.heading.grade: Один квалитет для звеньев
chain.heading.adjust: Увязочное звено
chain.link.increasing: Увеличивающее звено
chain.link.decreasing: Уменьшающее звено
chain.link.increasing.class: Увеличивающее звено, {class}
chain.link.decreasing.class: Уменьшающее звено, {class}
chain.surface.hole: охватывающее
chain.surface.shaft: охватываемое
chain.surface.other: уступ или расстояние
chain.link.chosen: Для {link} назначаем {class}
chain.link.ES: Верхнее отклонение {link}
chain.link.EI: Нижнее отклонение {link}
chain.link.T: Допуск {link}
chain.link.Em: Середина поля допуска {link}
chain.link.i: Единица допуска {link}
chain.link.part: Вклад {link} в допуск
chain.link.rsspart: Вклад {link} в дисперсию
chain.nominal: Номинальный размер замыкающего звена
chain.upper: Верхнее отклонение замыкающего звена
chain.lower: Нижнее отклонение замыкающего звена
chain.T: Допуск замыкающего звена
chain.max: Наибольший размер замыкающего звена
chain.min: Наименьший размер замыкающего звена
chain.Em: Середина поля допуска замыкающего звена
chain.mean: Средний размер замыкающего звена
chain.Trss: Вероятный допуск
chain.rssmax: Наибольший вероятный размер
chain.rssmin: Наименьший вероятный размер
chain.sigma: Среднее квадратичное отклонение
chain.reqmin: Заданные пределы замыкающего звена
chain.reqmax: Наибольший допустимый размер
chain.requpper: Заданное верхнее отклонение, $[A_{\Delta\max}] - A_\Delta$
chain.reqlower: Заданное нижнее отклонение, $[A_{\Delta\min}] - A_\Delta$
chain.Treq: Заданный допуск
chain.Emreq: Середина заданного поля допуска
chain.units: Число единиц допуска
chain.grade: Самый грубый квалитет, у которого единиц не больше
chain.grade.given: Принятый квалитет
chain.meets: В заданных пределах
chain.rssmeets: В заданных пределах
chain.z1: Нормированный нижний предел
chain.z2: Нормированный верхний предел
chain.below: Доля слишком малых
chain.above: Доля слишком больших
chain.outside: Доля вне пределов

chain.conclusion: Замыкающее звено лежит в пределах от {min} до {max} по методу максимума-минимума и от {rssmin} до {rssmax} по вероятностному методу.
chain.conclusion.inverse: Общий квалитет — IT{grade}, а увязочное звено {link} = {size} получает отклонения {upper} и {lower}.
chain.conclusion.meets: Любые годные детали обеспечивают заданные пределы от {reqmin} до {reqmax}.
chain.conclusion.rssmeets: 'Заданные пределы от {reqmin} до {reqmax} обеспечены лишь вероятностно: ожидаемая доля изделий вне их — {outside}.'
chain.conclusion.fails: 'Заданные пределы от {reqmin} до {reqmax} не обеспечены ни по одному методу: ожидаемая доля изделий вне их — {outside}.'

chain.links.caption: Звенья (отклонения и допуски в мкм) и их вклад в замыкающее звено
chain.links.link: Звено
chain.links.size: Размер, мм
chain.links.upper: '$\mathit{ES}$'
chain.links.lower: '$\mathit{EI}$'
chain.links.middle: '$\mathit{Em}$'
chain.links.tolerance: '$T$'
chain.links.part: В допуск, %
chain.links.rsspart: В дисперсию, %
chain.diagram.caption: 'Схема цепи, мм: увеличивающие звенья направлены вправо, уменьшающие — влево'
chain.diagram.alt: 'Замкнутый контур размеров. Увеличивающие звенья: {increasing}. Уменьшающие звенья: {decreasing}. Замыкающее звено: {nominal}.'
chain.axis: Замыкающее звено
chain.curve.caption: Распределение замыкающего звена и заданные пределы
chain.curve.alt: Нормальная кривая со средним {mean} и средним квадратичным отклонением {sigma}. Площадь ниже {reqmin} составляет {below}, выше {reqmax} — {above}.
