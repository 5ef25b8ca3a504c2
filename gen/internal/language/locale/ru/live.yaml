# A live book: the form of an example, and the calculator.
site.calculator: Калькулятор
site.live.try: Попробовать
site.live.close: Закрыть копию
site.live.copy: Ваша копия
site.live.reset: Сбросить
site.live.more: Другие данные
site.live.print: Печать
site.live.readings: Что рассчитать
site.live.link: Копировать ссылку
site.live.link_copied: Ссылка скопирована.
site.live.link_shown: Ссылка в адресной строке; скопируйте её оттуда.
site.live.link_lost: Эта ссылка ведёт к примеру, который уже изменён или удалён.
site.live.loading: Загрузка калькулятора…
site.live.working: Идёт расчёт…
site.live.done: Решение обновлено.
site.live.last_good: Ниже — решение для последних правильных данных.
site.live.failed: Не удалось загрузить калькулятор. Обновите страницу или скопируйте всю папку книги.
site.live.stopped: Браузер не смог завершить этот расчёт.
live.differs: Этот пример нельзя изменить, так как ваш браузер получает для него другой результат, чем в книге.
live.head: Обозначение

calculator.title: Калькулятор допусков и посадок
calculator.prompt: Введите посадку, размер с допуском, резьбу, шлицевое соединение, шпонку или подшипник, как на чертеже
calculator.samples: 'Например:'
calculator.unable: Для калькулятора нужен браузер с JavaScript и WebAssembly.
calculator.as.fit: Посадка
calculator.as.limits: Предельные размеры
calculator.as.thread: Резьба
calculator.as.spline: Шлицевое соединение
calculator.as.bearing: Посадки подшипника
calculator.as.gauge: Калибры
calculator.as.groups: Селективная сборка
calculator.as.select: Выбор посадки
calculator.as.key: Шпоночное соединение
calculator.as.calc: Стандартный допуск

# The label of a directive's head, where it is not a designation.
head.fit: Размер и посадка
head.limits: Размер и допуск
head.sample: Размер и допуск
head.interval: Интервал, от..до
head.select: Номинальный размер
head.sweep: Величины
head.dependent: Вид допуска

# The label of a key: field.KIND.KEY, or else field.KEY. A form offers only the keys that have one.
field.hole: Своё поле допуска или отклонения отверстия
field.shaft: Своё поле допуска или отклонения вала
field.method: Настройка станков
field.alpha: Коэффициент асимметрии $\alpha$
field.alpha_hole: Асимметрия отверстий $\alpha_D$
field.alpha_shaft: Асимметрия валов $\alpha_d$
field.form: Погрешности формы
field.k: Точность технологии $k$
field.ksum: Относительное рассеяние $K_\Sigma$
field.tails: Где кончаются площади
field.js: Поля js и JS
field.seed: Начальное число генератора
field.basis: Система посадок
field.candidates: Посадки для выбора
field.interval.axis: Интервал задан для
field.simulate.n: Число соединений
field.simulate.law: Закон распределения размеров
field.simulate.screen: Контроль деталей
field.select.runout: Допустимое радиальное биение
field.select.K: Коэффициент запаса $K$
field.select.kind: Тип посадки
field.select.Smin: Наименьший зазор, не менее
field.select.Smax: Наибольший зазор, не более
field.select.Nmin: Наименьший натяг, не менее
field.select.Nmax: Наибольший натяг, не более
field.select.Spmin: Наименьший вероятный зазор, не менее
field.select.Spmax: Наибольший вероятный зазор, не более
field.select.Npmin: Наименьший вероятный натяг, не менее
field.select.Npmax: Наибольший вероятный натяг, не более
field.select.PS: Доля соединений с зазором
field.select.PN: Доля соединений с натягом
field.sweep.fit: Посадки
field.sweep.size: Размеры
field.sweep.errors: Детали с систематической погрешностью
field.sweep.sign: Направление погрешности
field.sweep.cases: Случай
field.groups.n: Число групп
field.groups.borders: Границы групп
field.groups.tolerance: Допуск посадки в группе
field.groups.clearance: Требуемый зазор
field.groups.interference: Требуемый натяг
field.chain.increasing: Увеличивающее звено
field.chain.decreasing: Уменьшающее звено
field.chain.limits: Пределы замыкающего звена
field.chain.ratios: Передаточное отношение
field.chain.laws: Закон распределения размеров
field.chain.t: Коэффициент риска $t$
field.chain.risk: Процент риска
field.chain.adjust: Увязывающее звено
field.chain.compensator: Компенсатор
field.chain.method: Метод
field.chain.grade: Общий квалитет
field.chain.tolerances: Способ распределения допуска
field.chain.simulate: Число моделируемых сборок
field.dependent.tolerance: Допуск на чертеже
field.dependent.features: Размеры, от которых он зависит
field.dependent.used: Использованный допуск размера
field.dependent.sizes: Действительные размеры
field.dependent.deviation: Измеренное отклонение
field.dependent.spread: Поле рассеяния отклонений
field.dependent.bonus: Рассеяние дополнительного допуска
field.sample.sizes: Измеренные значения
field.sample.counts: Число деталей в интервалах
field.sample.column: Столбец таблицы
field.sample.as: Значения — это
field.press.d1: Диаметр отверстия в валу
field.press.M: Крутящий момент
field.press.n: Запас сцепления
field.press.E1: Модуль упругости вала
field.press.nu1: Коэффициент Пуассона вала
field.press.sy1: Предел текучести вала
field.press.Rz1: Шероховатость $Rz$ вала
field.press.Ra1: Шероховатость $Ra$ вала
field.press.Rz2: Шероховатость $Rz$ отверстия
field.press.Ra2: Шероховатость $Ra$ отверстия
field.press.alpha: Коэффициент расширения втулки
field.press.hole: Поле допуска или отклонения отверстия
field.press.shaft: Поле допуска или отклонения вала
field.plot.x: Горизонтальная ось
field.inner.hole: отверстия
field.inner.shaft: валы
field.inner.range: пределы
field.inner.fit: посадка
field.inner.size: размер
field.inner.quantity: величина

# An item of a list: choice.KEY.WORD, or else choice.WORD. Items with the same words are listed once.
choice.true: да
choice.false: нет
choice.centred: на середину поля допуска
choice.centered: на середину поля допуска
choice.shifted: в сторону исправимого брака
choice.form.none: не учтены
choice.form.A: уровень A, нормальный
choice.form.B: уровень B, повышенный
choice.form.C: уровень C, высокий
choice.tails.full: на бесконечности
choice.tails.3sigma: в 3σ от среднего
choice.tails.limits: на предельных зазорах
choice.js.exact: точные половины, ISO 286
choice.js.rounded: округлённые, ГОСТ 25347-82
choice.basis.hole: система отверстия
choice.basis.shaft: система вала
choice.any: любая
choice.axis.clearance: зазоров
choice.axis.interference: натягов
choice.normal: нормальный закон
choice.uniform: равномерный закон
choice.triangular: закон треугольника
choice.simpson: закон треугольника
choice.errors.both: отверстия и валы
choice.errors.hole: отверстия
choice.errors.shaft: валы
choice.sign.plus: '+'
choice.sign.minus: '-'
choice.worst: максимума-минимума
choice.rss: вероятностный
choice.tolerances.equal: равные допуски
choice.tolerances.grade: один квалитет
choice.bonus.actual: по собственным допускам
choice.bonus.table: как в справочнике
choice.as.sizes: размеры
choice.as.deviations: отклонения
