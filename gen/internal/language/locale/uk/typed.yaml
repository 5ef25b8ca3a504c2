# More words that an author may type for a choice or an expected fact, parted by semicolons.
# Any phrase whose key ends in the name of the choice, such as kind.transition, may be typed too.
typed.true: так
typed.false: ні
typed.hole: отвору; система отвору; охоплювальний; охоплюючий; охоплююча; внутрішній; охоплювальна
typed.shaft: вала; валу; система вала; система валу; охоплюваний; зовнішній; охоплювана
typed.other: уступ; відстань; інша; інший
typed.clearance: з зазором; посадка з зазором
typed.transition: перехідна; посадка перехідна
typed.interference: із натягом; посадка із натягом
typed.any: будь-яка
typed.both: обидві; обидва
typed.none: немає
typed.all: усе; все
typed.worst: максимуму-мінімуму; максимум-мінімум; повної взаємозамінності; метод повної взаємозамінності; метод максимуму-мінімуму
typed.rss: імовірнісний; ймовірнісний; ймовірнісний метод; теоретико-імовірнісний
typed.normal: нормальний; нормальний закон
typed.uniform: рівномірний; рівномірний закон
typed.triangular: трикутника; закон трикутника; трикутний; Сімпсона
typed.exact: без округлення
typed.rounded: з округленням
typed.plus: плюс; до зазору
typed.minus: мінус; до натягу
typed.actual: дійсний
typed.table: таблиця; табличний
typed.coaxiality: співвісність; співвісності
typed.symmetry: симетричність; симетричності
typed.intersection: перетин осей; перетину осей
typed.distance: відстань; відстань між осями; відстані між осями
typed.position: позиційний; позиційний допуск
typed.perpendicularity: перпендикулярність; перпендикулярності
typed.straightness: прямолінійність; прямолінійності; прямолінійності осі
typed.good: придатний
typed.sizes: розміри
typed.deviations: відхилення; відхили
typed.line: лінія
typed.points: точки
typed.step: крок; з кроком
typed.steps: розрахунок
typed.conclusion: висновок
typed.shares: частки; частки з’єднань; частки партії; деталі без пари
typed.probable: ймовірні значення
typed.grade: один квалітет; один квалітет для ланок
