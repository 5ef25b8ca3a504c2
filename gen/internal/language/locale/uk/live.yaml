# A live book: the form of an example, and the calculator.
site.calculator: Калькулятор
site.live.try: Спробувати
site.live.close: Закрити копію
site.live.copy: Ваша копія
site.live.reset: Скинути
site.live.more: Інші дані
site.live.print: Друкувати
site.live.readings: Що розрахувати
site.live.link: Копіювати посилання
site.live.link_copied: Посилання скопійовано.
site.live.link_shown: Посилання в адресному рядку; скопіюйте його звідти.
site.live.link_lost: Це посилання веде до прикладу, який уже змінено або вилучено.
site.live.loading: Завантаження калькулятора…
site.live.working: Триває розрахунок…
site.live.done: Розв’язання оновлено.
site.live.last_good: Нижче — розв’язання для останніх правильних даних.
site.live.failed: Не вдалося завантажити калькулятор. Оновіть сторінку або скопіюйте всю папку книги.
site.live.stopped: Браузер не зміг завершити цей розрахунок.
live.differs: Цей приклад не можна змінити, бо ваш браузер отримує для нього інший результат, ніж у книзі.
live.head: Позначення

calculator.title: Калькулятор допусків і посадок
calculator.prompt: Введіть посадку, розмір із допуском, різьбу, шліцьове з’єднання, шпонку або підшипник, як на кресленику
calculator.samples: 'Наприклад:'
calculator.unable: Для калькулятора потрібен браузер із JavaScript і WebAssembly.
calculator.as.fit: Посадка
calculator.as.limits: Граничні розміри
calculator.as.thread: Різьба
calculator.as.spline: Шліцьове з’єднання
calculator.as.bearing: Посадки підшипника
calculator.as.gauge: Калібри
calculator.as.groups: Селективне складання
calculator.as.select: Вибір посадки
calculator.as.key: Шпонкове з’єднання
calculator.as.calc: Стандартний допуск

# The label of a directive's head, where it is not a designation.
head.fit: Розмір і посадка
head.limits: Розмір і допуск
head.sample: Розмір і допуск
head.interval: Інтервал, від..до
head.select: Номінальний розмір
head.sweep: Величини
head.dependent: Вид допуску

# The label of a key: field.KIND.KEY, or else field.KEY. A form offers only the keys that have one.
field.hole: Власне поле допуску чи відхилення отвору
field.shaft: Власне поле допуску чи відхилення вала
field.method: Налагодження верстатів
field.alpha: Коефіцієнт асиметрії $\alpha$
field.alpha_hole: Асиметрія отворів $\alpha_D$
field.alpha_shaft: Асиметрія валів $\alpha_d$
field.form: Похибки форми
field.k: Точність технології $k$
field.ksum: Відносне розсіювання $K_\Sigma$
field.tails: Де закінчується крива
field.js: Поля js і JS
field.seed: Початкове число генератора
field.basis: Система посадок
field.candidates: Посадки для вибору
field.interval.axis: Інтервал задано для
field.simulate.n: Кількість з’єднань
field.simulate.law: Закон розподілу розмірів
field.simulate.screen: Контроль деталей
field.select.runout: Допустиме радіальне биття
field.select.K: Коефіцієнт запасу $K$
field.select.kind: Вид посадки
field.select.Smin: Найменший зазор, не менше
field.select.Smax: Найбільший зазор, не більше
field.select.Nmin: Найменший натяг, не менше
field.select.Nmax: Найбільший натяг, не більше
field.select.Spmin: Найменший імовірний зазор, не менше
field.select.Spmax: Найбільший імовірний зазор, не більше
field.select.Npmin: Найменший імовірний натяг, не менше
field.select.Npmax: Найбільший імовірний натяг, не більше
field.select.PS: Частка з’єднань із зазором
field.select.PN: Частка з’єднань із натягом
field.sweep.fit: Посадки
field.sweep.size: Розміри
field.sweep.errors: Деталі із систематичною похибкою
field.sweep.sign: Напрям похибки
field.sweep.cases: Випадок
field.groups.n: Кількість груп
field.groups.borders: Межі груп
field.groups.tolerance: Допуск посадки в групі
field.groups.clearance: Потрібний зазор
field.groups.interference: Потрібний натяг
field.chain.increasing: Збільшувальна ланка
field.chain.decreasing: Зменшувальна ланка
field.chain.limits: Межі замикальної ланки
field.chain.ratios: Передатне відношення
field.chain.laws: Закон розподілу розмірів
field.chain.t: Коефіцієнт ризику $t$
field.chain.risk: Відсоток ризику
field.chain.adjust: Коригувальна ланка
field.chain.compensator: Компенсатор
field.chain.method: Метод
field.chain.grade: Спільний квалітет
field.chain.tolerances: Спосіб розподілу допуску
field.chain.simulate: Кількість змодельованих складань
field.dependent.tolerance: Допуск на кресленику
field.dependent.features: Розміри, від яких він залежить
field.dependent.used: Використаний допуск розміру
field.dependent.sizes: Дійсні розміри
field.dependent.deviation: Виміряне відхилення
field.dependent.spread: Поле розсіювання відхилень
field.dependent.bonus: Розсіювання добавки
field.sample.sizes: Виміряні значення
field.sample.counts: Кількість деталей в інтервалах
field.sample.column: Стовпець таблиці
field.sample.as: Значення — це
field.press.d1: Діаметр отвору у валу
field.press.M: Крутний момент
field.press.n: Запас зчеплення
field.press.E1: Модуль пружності вала
field.press.nu1: Коефіцієнт Пуассона вала
field.press.sy1: Границя текучості вала
field.press.Rz1: Шорсткість $Rz$ вала
field.press.Ra1: Шорсткість $Ra$ вала
field.press.Rz2: Шорсткість $Rz$ отвору
field.press.Ra2: Шорсткість $Ra$ отвору
field.press.alpha: Коефіцієнт розширення втулки
field.press.hole: Поле допуску або відхилення отвору
field.press.shaft: Поле допуску або відхилення вала
field.plot.x: Горизонтальна вісь
field.inner.hole: отвори
field.inner.shaft: вали
field.inner.range: межі
field.inner.fit: посадка
field.inner.size: розмір
field.inner.quantity: величина

# An item of a list: choice.KEY.WORD, or else choice.WORD. Items with the same words are listed once.
choice.true: так
choice.false: ні
choice.centred: на середину поля допуску
choice.centered: на середину поля допуску
choice.shifted: у бік виправного браку
choice.form.none: не враховано
choice.form.A: рівень A, нормальний
choice.form.B: рівень B, підвищений
choice.form.C: рівень C, високий
choice.tails.full: на нескінченності
choice.tails.3sigma: за 3σ від середнього
choice.tails.limits: на граничних зазорах
choice.js.exact: точні половини, ISO 286
choice.js.rounded: округлені, ГОСТ 25347-82
choice.basis.hole: система отвору
choice.basis.shaft: система вала
choice.any: будь-яка
choice.axis.clearance: зазорів
choice.axis.interference: натягів
choice.normal: нормальний закон
choice.uniform: рівномірний закон
choice.triangular: закон трикутника
choice.simpson: закон трикутника
choice.errors.both: отвори й вали
choice.errors.hole: отвори
choice.errors.shaft: вали
choice.sign.plus: '+'
choice.sign.minus: '-'
choice.worst: максимуму-мінімуму
choice.rss: імовірнісний
choice.tolerances.equal: рівні допуски
choice.tolerances.grade: один квалітет
choice.bonus.actual: за власними допусками
choice.bonus.table: як у довіднику
choice.as.sizes: розміри
choice.as.deviations: відхилення
