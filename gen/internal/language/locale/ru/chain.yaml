# The chain directive.
chain.title: 'Проверочная задача: замыкающее звено размерной цепи'
chain.title.inverse: 'Проектная задача: допуски звеньев размерной цепи'
chain.heading.worst: Метод максимума-минимума (полной взаимозаменяемости)
chain.heading.rss: Вероятностный метод
chain.heading.check.worst: Проверка методом максимума-минимума
chain.heading.check.rss: Проверка вероятностным методом
chain.heading.outside: Доля вне заданных пределов
chain.heading.grade: Способ допусков одного квалитета
chain.heading.adjust: Корректирующее (увязочное) звено
chain.link.increasing: Увеличивающее звено
chain.link.decreasing: Уменьшающее звено
chain.link.increasing.class: Увеличивающее звено, {class}
chain.link.decreasing.class: Уменьшающее звено, {class}
chain.surface.hole: охватывающий размер (отверстие)
chain.surface.shaft: охватываемый размер (вал)
chain.surface.other: уступ или расстояние
chain.link.chosen: Для {link} назначаем {class}
chain.link.ES: Верхнее отклонение {link}
chain.link.EI: Нижнее отклонение {link}
chain.link.T: Допуск {link}
chain.link.Em: Координата середины поля допуска {link}
chain.link.i: Единица допуска {link}
chain.link.part: Вклад {link} в допуск
chain.link.rsspart: Вклад {link} в дисперсию
chain.nominal: Номинальный размер замыкающего звена
chain.upper: Верхнее отклонение замыкающего звена
chain.lower: Нижнее отклонение замыкающего звена
chain.T: Допуск замыкающего звена
chain.max: Наибольший предельный размер замыкающего звена
chain.min: Наименьший предельный размер замыкающего звена
chain.Em: Координата середины поля допуска замыкающего звена
chain.mean: Средний размер замыкающего звена
chain.Trss: Вероятный допуск
chain.rssmax: Наибольший вероятный размер
chain.rssmin: Наименьший вероятный размер
chain.sigma: Среднее квадратическое отклонение
chain.reqmin: Заданные пределы замыкающего звена
chain.reqmax: Наибольший допустимый размер
chain.requpper: Заданное верхнее отклонение, {difference}
chain.reqlower: Заданное нижнее отклонение, {difference}
chain.Treq: Заданный допуск
chain.Emreq: Координата середины заданного поля допуска
chain.units: Число единиц допуска
chain.grade: Квалитет (ближайший более точный)
chain.grade.given: Принятый квалитет
chain.meets: Условие соблюдения заданных пределов
chain.rssmeets: Условие соблюдения заданных пределов
chain.z1: Нормированный нижний предел
chain.z2: Нормированный верхний предел
chain.below: Доля изделий ниже нижнего предела
chain.above: Доля изделий выше верхнего предела
chain.outside: Доля вне пределов

chain.conclusion: Замыкающее звено лежит в пределах от {min} до {max} по методу максимума-минимума и от {rssmin} до {rssmax} по вероятностному методу.
chain.conclusion.inverse: 'Общий квалитет — IT{grade}; предельные отклонения корректирующего звена {link} = {size}: {upper} и {lower}.'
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
chain.links.part: Доля в допуске, %
chain.links.rsspart: Доля в дисперсии, %
chain.diagram.caption: 'Схема цепи, мм: увеличивающие звенья направлены вправо, уменьшающие — влево'
chain.diagram.alt: 'Замкнутый контур размеров. Увеличивающие звенья: {increasing}. Уменьшающие звенья: {decreasing}. Замыкающее звено: {nominal}.'
chain.axis: Замыкающее звено
chain.curve.caption: Распределение замыкающего звена и заданные пределы
chain.curve.alt: Нормальная кривая со средним {mean} и средним квадратическим отклонением {sigma}. Площадь ниже {reqmin} составляет {below}, выше {reqmax} — {above}.

chain.t: Коэффициент риска
chain.risk: Процент риска
chain.lambda2_normal: Относительное рассеяние, нормальный закон
chain.lambda2_simpson: Относительное рассеяние, закон Симпсона
chain.lambda2_uniform: Относительное рассеяние, закон равной вероятности
chain.law.normal: нормальный
chain.law.triangular: Симпсона
chain.law.uniform: равномерный
chain.links.law: Закон
chain.link.xi: Передаточное отношение {link}
chain.links.xi: '$\xi$'
chain.projected.caption: 'Схема цепи, мм, с учётом передаточных отношений: увеличивающие звенья направлены вправо, уменьшающие — влево'
chain.projected.alt: 'Замкнутый контур размеров, умноженных на передаточные отношения. Увеличивающие звенья: {increasing}. Уменьшающие звенья: {decreasing}. Замыкающее звено: {nominal}.'
chain.caution.flat: Значимых звеньев мало, и не все они нормальны, поэтому закон замыкающего звена отличается от нормального, а риск и доли — лишь оценки.
chain.caution.wider: 'Вероятные пределы получились шире пределов максимума-минимума, за которые годные детали выйти не могут: нормальный закон так далеко не действует, поэтому пользуйтесь методом максимума-минимума.'

typed.equal: равные; одинаковые; равных допусков; способ равных допусков
chain.heading.equal: Способ равных допусков
chain.Tequal: Средний допуск, округлённый вниз
chain.link.placed: Отклонения {link}
chain.conclusion.shared: 'Общий допуск — {Tequal}; предельные отклонения корректирующего звена {link} = {size}: {upper} и {lower}.'

chain.reqmin.alone: Наименьший допустимый размер
chain.Tsum: Суммарное поле рассеяния звеньев
chain.conclusion.moved: 'Допуск корректирующего звена {link} = {size} не меняется; его предельные отклонения: {upper} и {lower}.'
chain.oneside.reqmin: не менее {reqmin}
chain.oneside.reqmax: не более {reqmax}
chain.oneside.meets: 'Любые годные детали обеспечивают заданный размер: {limit}.'
chain.oneside.rssmeets: 'Требование «{limit}» обеспечено лишь вероятностно: ожидаемая доля изделий, нарушающих его, — {outside}.'
chain.oneside.fails: 'Требование «{limit}» не обеспечено ни по одному методу: ожидаемая доля изделий, нарушающих его, — {outside}.'
chain.tail.caption: Распределение замыкающего звена и заданный предел
chain.tail.alt: Нормальная кривая со средним {mean} и средним квадратическим отклонением {sigma}. Замыкающее звено должно быть {limit}; площадь за этим пределом составляет {outside}.

chain.title.compensator: 'Проектная задача: компенсатор размерной цепи'
chain.heading.compensator: Компенсатор
chain.compensation: Величина компенсации
chain.compmean: Средний размер компенсатора
chain.compmin: Наименьший необходимый размер
chain.compmax: Наибольший необходимый размер
chain.step: Ступень компенсации
chain.steps: Число ступеней
chain.comp: Размер компенсатора, ступень {step}
chain.gapmin: Наименьший промежуток для ступени {step}
chain.gapmax: Наибольший промежуток для ступени {step}
chain.set.caption: Набор компенсаторов {link}, мм, и замыкающее звено, измеренное без компенсатора, которому соответствует каждый
chain.set.overlap: (минус означает, что остальные детали перекрываются)
chain.set.number: Ступень
chain.set.comp: Размер
chain.set.gapmin: Измерено, от
chain.set.gapmax: Измерено, до
chain.compensator.range: Чтобы замыкающее звено было в пределах от {reqmin} до {reqmax}, компенсатор {link} должен компенсировать {compensation} и иметь размеры от {compmin} до {compmax}.
chain.compensator.either: Его подбирают из набора (число ступеней — {steps}, разность размеров — {step}) или изготавливают размером {compmax} и пригоняют.
chain.compensator.fitted: 'Его собственный допуск забирает весь заданный, поэтому набор не поможет: компенсатор изготавливают размером {compmax} и пригоняют.'
chain.compensator.needless: 'Компенсация не нужна: один размер {link}, {compmin}, удерживает замыкающее звено в пределах от {reqmin} до {reqmax}.'
chain.compensator.probable: Это охватывает лишь вероятное рассеяние остальных звеньев, поэтому отдельные изделия выйдут за его пределы.

chain.heading.simulation: Проверка моделированием
chain.draws: Число изделий из случайных звеньев
chain.simmean: Полученный средний размер
chain.simsigma: Полученное среднее квадратическое отклонение
chain.Tsim: Полученный вероятный допуск
chain.nbeyond: Изделий вне вероятных пределов
chain.simbeyond: Доля вне вероятных пределов
chain.noutside: Изделий вне заданных пределов
chain.simoutside: Полученная доля вне заданных пределов
chain.simulation.found: Моделирование даёт вероятный допуск {Tsim}, а формула — {Trss}. Вне вероятных пределов лежит {simbeyond} изделий, тогда как по нормальному закону — {risk}.
chain.simulation.agrees: Разницу можно объяснить случайностью.
chain.simulation.flat: 'Доли различаются больше, чем можно объяснить случайностью: дисперсии складываются при любом законе, но сумма нескольких равномерных или треугольных звеньев не нормальна.'
chain.simulation.chance: Случайность очень редко даёт такую разницу; повторите моделирование с другим начальным числом генератора.
chain.histogram.caption: Смоделированные замыкающие звенья, нормальный закон и вероятные пределы
chain.histogram.alt: Гистограмма замыкающих звеньев (n = {draws}) под нормальной кривой. Вне вероятных пределов, {rssmin} и {rssmax}, лежит {simbeyond}.
