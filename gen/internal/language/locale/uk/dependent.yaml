# The dependent directive.
dependent.title.coaxiality: Залежний допуск співвісності
dependent.title.symmetry: Залежний допуск симетричності
dependent.title.intersection: Залежний допуск перетину осей
dependent.title.distance: Залежний допуск відстані між осями
dependent.title.position: Залежний позиційний допуск
dependent.title.perpendicularity: Залежний допуск перпендикулярності
dependent.title.straightness: Залежний допуск прямолінійності осі
dependent.heading.shares: Розподіл деталей за придатністю

dependent.Tc.coaxiality: Допуск співвісності в діаметральному вираженні
dependent.Tc.symmetry: Допуск симетричності в діаметральному вираженні
dependent.Tc.intersection: Допуск перетину осей у діаметральному вираженні
dependent.Tc.distance: Повний допуск відстані
dependent.Tc.position: Сума позиційних допусків у діаметральному вираженні
dependent.Tc.perpendicularity: Допуск перпендикулярності
dependent.Tc.straightness: Допуск прямолінійності
dependent.dL: Граничне відхилення відстані в обидва боки
dependent.T1: Допуски розмірів елементів
dependent.T2: Допуск розміру другого елемента
dependent.T: Допуск розмірів, доступний для компенсації
dependent.size1: Дійсний розмір і його прохідна межа
dependent.size2: Те саме для другого елемента
dependent.limit1: Прохідна межа (максимуму матеріалу) першого елемента
dependent.limit2: Прохідна межа (максимуму матеріалу) другого елемента
dependent.Z1: Відхилення першого розміру від прохідної межі
dependent.Z2: Відхилення другого розміру від прохідної межі
dependent.Z: Використана частина допуску розмірів
dependent.Tdep: Залежний допуск цієї деталі
dependent.Tdepmax: Найбільший залежний допуск
dependent.Rdep: Допустиме відхилення цієї деталі в радіусному вираженні
dependent.Rdepmax: Найбільше допустиме відхилення в радіусному вираженні
dependent.Rdep.distance: Допустиме відхилення цієї деталі в обидва боки
dependent.Rdepmax.distance: Найбільше допустиме відхилення в обидва боки
dependent.B: Найбільша добавка до допустимого відхилення
dependent.P: Конструктивний коефіцієнт відносної точності
dependent.K: Коефіцієнт технологічної точності
dependent.K0: Коефіцієнт технологічної точності за нульового допуску
dependent.L.radial: Допустиме відхилення без добавки в радіусному вираженні
dependent.L.distance: Допустиме відхилення без добавки в обидва боки
dependent.L.whole: Допустиме відхилення без добавки
dependent.deviation.radial: Виміряне відхилення в радіусному вираженні
dependent.deviation.distance: Виміряне відхилення від номінальної відстані
dependent.deviation.whole: Виміряне відхилення як повна ширина його зони
dependent.omega.radial: Поле розсіювання відхилень у радіусному вираженні
dependent.omega.distance: Повне поле розсіювання відстані
dependent.omega.whole: Поле розсіювання відхилень
dependent.sigma.radial: Параметр закону Релея
dependent.sigma.distance: Середньоквадратичне відхилення відстані
dependent.sigma.whole: Параметр закону Релея
dependent.sigmab: Середньоквадратичне відхилення добавки
dependent.Lm: Допустиме відхилення за середніх розмірів
dependent.s: Сумарне середньоквадратичне відхилення
dependent.c: Поправка на від’ємні допустимі відхилення (чисельне інтегрування)
dependent.good: Придатні без добавки
dependent.accepted: Придатні за залежного допуску
dependent.extra: Додатково придатні
dependent.scrap: Остаточний брак
dependent.rework: Виправний брак

dependent.verdict.good: придатна
dependent.verdict.extra: додатково придатна
dependent.verdict.rework: виправний брак
dependent.verdict.scrap: остаточний брак
dependent.what.radial: відхилення в радіусному вираженні
dependent.what.distance: відхилення від номінальної відстані
dependent.what.whole: відхилення
dependent.conclusion.range: Допуск зростає від {Tc} на прохідних межах до {Tdepmax} на непрохідних, тож допустиме {what} становить від {least} до {most}.
dependent.conclusion.part: Залежний допуск цієї деталі — {Tdep} (найбільший можливий — {Tdepmax}), тож її {what} може сягати {own}.
dependent.conclusion.good: 'Деталь придатна: {what} ({deviation}) не перевищує допустимого без добавки ({least}).'
dependent.conclusion.extra: 'Деталь додатково придатна: {what} ({deviation}) перевищує {least}, але не перевищує допустимого за її дійсних розмірів ({own}).'
dependent.conclusion.rework: 'Виправний брак: {what} ({deviation}) перевищує допустиме за дійсних розмірів ({own}), але після доопрацювання до непрохідних меж допустиме зросте до {most}.'
dependent.conclusion.scrap: 'Остаточний брак: {what} ({deviation}) перевищує найбільше допустиме за будь-яких розмірів ({most}).'
dependent.conclusion.shares: У партії {good} деталей, придатних без добавки, {extra} додатково придатних, {rework} виправного та {scrap} остаточного браку.

dependent.model.coaxiality: 'Частки обчислено за відтвореною моделлю довідкових таблиць: закон Релея для відхилення та нормальний закон для добавки.'
dependent.model.alike: Частки обчислено за моделлю, відтвореною для співвісності. Її придатність для цього виду є припущенням, не підтвердженим опублікованими значеннями.
dependent.model.distance: 'Частки ґрунтуються на припущенні, не підтвердженому опублікованими значеннями: відстань розподілена нормально навколо номінальної, $\omega = 6\sigma$.'
dependent.model.position: Формула коефіцієнта точності та закон Релея для відхилення є припущеннями за аналогією зі співвісністю, не підтвердженими опублікованими значеннями.
dependent.model.rayleigh: Закон Релея для відхилення є припущенням за аналогією зі співвісністю, не підтвердженим опублікованими значеннями.

dependent.axis.used: Використаний допуск розмірів
dependent.axis.radial: Відхилення в радіусному вираженні
dependent.axis.distance: Модуль відхилення
dependent.axis.whole: Відхилення
dependent.bonus.caption: Допустиме відхилення зростає з віддаленням розмірів від прохідних меж
dependent.bonus.alt: Допустиме {what} лінійно зростає від {least} до {most}, коли використаний допуск розмірів змінюється від 0 до {T}. Деталі під лінією придатні, над нею до {most} є виправним браком, решта є остаточним браком.
dependent.curve.caption: Розподіл відхилень у партії; між межами придатність деталі залежить від її розмірів
dependent.curve.alt: 'Крива розподілу: {what}. До {least} лежить {good} придатних. Далі до {most} лежить {extra} додатково придатних і {rework} виправного браку. Ще далі {scrap} остаточного браку.'

dependent.table.good: Придатні
dependent.table.extra: Придатні та додатково придатні деталі, %
dependent.table.extra.head: Додатково придатні за $P$
dependent.table.rework: Виправний брак, %
dependent.table.rework.head: Виправний брак за $P$
dependent.table.scrap: Остаточний брак, %
dependent.table.scrap.head: Остаточний брак за $P$
