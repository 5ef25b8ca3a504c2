# More words that an author may type for a choice or an expected fact, parted by semicolons.
# Any phrase whose key ends in the name of the choice, such as kind.transition, may be typed too.
typed.true: да
typed.false: нет
typed.hole: отверстия; система отверстия; охватывающий; внутренний; охватывающее
typed.shaft: вала; система вала; охватываемый; наружный; охватываемое
typed.other: уступ; расстояние; прочее; прочий; остальные
typed.clearance: зазорная
typed.transition: переходная; посадка переходная
typed.interference: прессовая
typed.any: любая
typed.both: обе; оба
typed.none: нет
typed.all: всё
typed.worst: максимума-минимума; максимум-минимум; полной взаимозаменяемости; метод полной взаимозаменяемости; метод максимума-минимума
typed.rss: вероятностный; теоретико-вероятностный
typed.normal: нормальный; нормальный закон
typed.uniform: равномерный; равномерный закон
typed.triangular: треугольника; закон треугольника; треугольный; Симпсона
typed.exact: без округления
typed.rounded: с округлением
typed.plus: плюс; к зазору
typed.minus: минус; к натягу
typed.actual: действительный
typed.table: таблица; табличный
typed.coaxiality: соосность; соосности
typed.symmetry: симметричность; симметричности
typed.intersection: пересечение осей; пересечения осей
typed.distance: расстояние; расстояние между осями; расстояния между осями
typed.position: позиционный; позиционный допуск
typed.perpendicularity: перпендикулярность; перпендикулярности
typed.straightness: прямолинейность; прямолинейности; прямолинейности оси
typed.good: годен; годна; годный
typed.sizes: размеры
typed.deviations: отклонения
typed.line: линия
typed.points: точки
typed.step: шаг; с шагом
typed.steps: расчёт
typed.conclusion: вывод
typed.shares: доли; доли соединений; доли партии; детали без пары
typed.probable: вероятные
typed.grade: один квалитет; один квалитет для звеньев
