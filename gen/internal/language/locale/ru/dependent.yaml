# The dependent directive.
dependent.title.coaxiality: Зависимый допуск соосности
dependent.title.symmetry: Зависимый допуск симметричности
dependent.title.intersection: Зависимый допуск пересечения осей
dependent.title.distance: Зависимый допуск расстояния между осями
dependent.title.position: Зависимый позиционный допуск
dependent.title.perpendicularity: Зависимый допуск перпендикулярности
dependent.title.straightness: Зависимый допуск прямолинейности оси
dependent.heading.shares: Распределение деталей по годности

dependent.Tc.coaxiality: Допуск соосности в диаметральном выражении
dependent.Tc.symmetry: Допуск симметричности в диаметральном выражении
dependent.Tc.intersection: Допуск пересечения осей в диаметральном выражении
dependent.Tc.distance: Полный допуск расстояния
dependent.Tc.position: Сумма позиционных допусков в диаметральном выражении
dependent.Tc.perpendicularity: Допуск перпендикулярности
dependent.Tc.straightness: Допуск прямолинейности
dependent.dL: Предельное отклонение расстояния в обе стороны
dependent.T1: Допуски размеров элементов
dependent.T2: Допуск размера второго элемента
dependent.T: Допуск размеров, доступный для компенсации
dependent.size1: Действительный размер и его проходной предел
dependent.size2: То же для второго элемента
dependent.limit1: Проходной предел (максимума материала) первого элемента
dependent.limit2: Проходной предел (максимума материала) второго элемента
dependent.Z1: Отклонение первого размера от проходного предела
dependent.Z2: Отклонение второго размера от проходного предела
dependent.Z: Использованная часть допуска размеров
dependent.Tdep: Зависимый допуск этой детали
dependent.Tdepmax: Наибольший зависимый допуск
dependent.Rdep: Допустимое отклонение этой детали в радиусном выражении
dependent.Rdepmax: Наибольшее допустимое отклонение в радиусном выражении
dependent.Rdep.distance: Допустимое отклонение этой детали в обе стороны
dependent.Rdepmax.distance: Наибольшее допустимое отклонение в обе стороны
dependent.B: Наибольшая добавка к допустимому отклонению
dependent.P: Конструктивный коэффициент относительной точности
dependent.K: Коэффициент технологической точности
dependent.K0: Коэффициент технологической точности при нулевом допуске
dependent.L.radial: Допустимое отклонение без добавки в радиусном выражении
dependent.L.distance: Допустимое отклонение без добавки в обе стороны
dependent.L.whole: Допустимое отклонение без добавки
dependent.deviation.radial: Измеренное отклонение в радиусном выражении
dependent.deviation.distance: Измеренное отклонение от номинального расстояния
dependent.deviation.whole: Измеренное отклонение как полная ширина его зоны
dependent.omega.radial: Поле рассеяния отклонений в радиусном выражении
dependent.omega.distance: Полное поле рассеяния расстояния
dependent.omega.whole: Поле рассеяния отклонений
dependent.sigma.radial: Параметр закона Рэлея
dependent.sigma.distance: Среднее квадратическое отклонение расстояния
dependent.sigma.whole: Параметр закона Рэлея
dependent.sigmab: Среднее квадратическое отклонение добавки
dependent.Lm: Допустимое отклонение при средних размерах
dependent.s: Суммарное среднее квадратическое отклонение
dependent.c: Поправка на отрицательные допустимые отклонения, численным интегрированием
dependent.good: Годные без добавки
dependent.accepted: Годные при зависимом допуске
dependent.extra: Дополнительно годные
dependent.scrap: Окончательный брак
dependent.rework: Исправимый брак

dependent.verdict.good: годная
dependent.verdict.extra: дополнительно годная
dependent.verdict.rework: исправимый брак
dependent.verdict.scrap: окончательный брак
dependent.what.radial: отклонение в радиусном выражении
dependent.what.distance: отклонение от номинального расстояния
dependent.what.whole: отклонение
dependent.conclusion.range: Допуск растёт от {Tc} на проходных пределах до {Tdepmax} на непроходных, так что допустимое {what} составляет от {least} до {most}.
dependent.conclusion.part: Зависимый допуск этой детали — {Tdep} (наибольший возможный — {Tdepmax}), поэтому её {what} может достигать {own}.
dependent.conclusion.good: 'Деталь годная: {what} ({deviation}) не превышает допустимого без добавки ({least}).'
dependent.conclusion.extra: 'Деталь дополнительно годная: {what} ({deviation}) превышает {least}, но не превышает допустимого при её действительных размерах ({own}).'
dependent.conclusion.rework: 'Исправимый брак: {what} ({deviation}) превышает допустимое при действительных размерах ({own}), но после доработки до непроходных пределов допустимое возрастёт до {most}.'
dependent.conclusion.scrap: 'Окончательный брак: {what} ({deviation}) превышает наибольшее допустимое при любых размерах ({most}).'
dependent.conclusion.shares: В партии {good} годных без добавки, {extra} дополнительно годных, {rework} исправимого и {scrap} окончательного брака.

dependent.model.coaxiality: 'Доли вычислены по восстановленной модели справочных таблиц: закон Рэлея для отклонения и нормальный закон для добавки.'
dependent.model.alike: Доли вычислены по модели, восстановленной для соосности. Её пригодность для этого вида является допущением, не подтверждённым опубликованными значениями.
dependent.model.distance: 'Доли основаны на допущении, не подтверждённом опубликованными значениями: расстояние распределено нормально около номинального, $\omega = 6\sigma$.'
dependent.model.position: Формула коэффициента точности и закон Рэлея для отклонения являются допущениями по аналогии с соосностью, не подтверждёнными опубликованными значениями.
dependent.model.rayleigh: Закон Рэлея для отклонения является допущением по аналогии с соосностью; опубликованными значениями эти доли не подтверждены.

dependent.axis.used: Использованный допуск размеров
dependent.axis.radial: Отклонение в радиусном выражении
dependent.axis.distance: Модуль отклонения
dependent.axis.whole: Отклонение
dependent.bonus.caption: Допустимое отклонение растёт по мере удаления размеров от проходных пределов
dependent.bonus.alt: Допустимое {what} линейно растёт от {least} до {most}, когда использованный допуск размеров меняется от 0 до {T}. Детали под линией годные, над ней до {most} являются исправимым браком, остальные являются окончательным браком.
dependent.curve.caption: Распределение отклонений в партии; между пределами годность детали зависит от её размеров
dependent.curve.alt: 'Кривая распределения: {what}. До {least} лежит {good} годных. Далее до {most} лежит {extra} дополнительно годных и {rework} исправимого брака. Ещё дальше {scrap} окончательного брака.'

dependent.table.good: Годные
dependent.table.extra: Годные и дополнительно годные детали, %
dependent.table.extra.head: Дополнительно годные при $P$
dependent.table.rework: Исправимый брак, %
dependent.table.rework.head: Исправимый брак при $P$
dependent.table.scrap: Окончательный брак, %
dependent.table.scrap.head: Окончательный брак при $P$
