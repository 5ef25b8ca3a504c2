# The chain directive.
chain.title: 'Перевірна задача: замикальна ланка розмірного ланцюга'
chain.title.inverse: 'Проєктна задача: допуски ланок розмірного ланцюга'
chain.heading.worst: Метод максимуму-мінімуму (повної взаємозамінності)
chain.heading.rss: Імовірнісний метод
chain.heading.check.worst: Перевірка методом максимуму-мінімуму
chain.heading.check.rss: Перевірка ймовірнісним методом
chain.heading.outside: Частка поза заданими межами
chain.heading.grade: Спосіб допусків одного квалітету
chain.heading.adjust: Коригувальна ланка
chain.link.increasing: Збільшувальна ланка
chain.link.decreasing: Зменшувальна ланка
chain.link.increasing.class: Збільшувальна ланка, {class}
chain.link.decreasing.class: Зменшувальна ланка, {class}
chain.surface.hole: охоплювальний розмір (отвір)
chain.surface.shaft: охоплюваний розмір (вал)
chain.surface.other: уступ або відстань
chain.link.chosen: Для {link} призначаємо {class}
chain.link.ES: Верхнє відхилення {link}
chain.link.EI: Нижнє відхилення {link}
chain.link.T: Допуск {link}
chain.link.Em: Координата середини поля допуску {link}
chain.link.i: Одиниця допуску {link}
chain.link.part: Внесок {link} у допуск
chain.link.rsspart: Внесок {link} у дисперсію
chain.nominal: Номінальний розмір замикальної ланки
chain.upper: Верхнє відхилення замикальної ланки
chain.lower: Нижнє відхилення замикальної ланки
chain.T: Допуск замикальної ланки
chain.max: Найбільший граничний розмір замикальної ланки
chain.min: Найменший граничний розмір замикальної ланки
chain.Em: Координата середини поля допуску замикальної ланки
chain.mean: Середній розмір замикальної ланки
chain.Trss: Імовірний допуск
chain.rssmax: Найбільший імовірний розмір
chain.rssmin: Найменший імовірний розмір
chain.sigma: Середньоквадратичне відхилення
chain.reqmin: Задані межі замикальної ланки
chain.reqmax: Найбільший допустимий розмір
chain.requpper: Задане верхнє відхилення, {difference}
chain.reqlower: Задане нижнє відхилення, {difference}
chain.Treq: Заданий допуск
chain.Emreq: Координата середини заданого поля допуску
chain.units: Кількість одиниць допуску
chain.grade: Квалітет (найближчий точніший)
chain.grade.given: Прийнятий квалітет
chain.meets: Умова дотримання заданих меж
chain.rssmeets: Умова дотримання заданих меж
chain.z1: Нормована нижня межа
chain.z2: Нормована верхня межа
chain.below: Частка виробів нижче від нижньої межі
chain.above: Частка виробів вище від верхньої межі
chain.outside: Частка поза межами

chain.conclusion: Замикальна ланка лежить у межах від {min} до {max} за методом максимуму-мінімуму і від {rssmin} до {rssmax} за ймовірнісним методом.
chain.conclusion.inverse: 'Спільний квалітет — IT{grade}; граничні відхилення коригувальної ланки {link} = {size}: {upper} і {lower}.'
chain.conclusion.meets: Будь-які придатні деталі забезпечують задані межі від {reqmin} до {reqmax}.
chain.conclusion.rssmeets: 'Задані межі від {reqmin} до {reqmax} забезпечено лише ймовірнісно: очікувана частка виробів поза ними — {outside}.'
chain.conclusion.fails: 'Задані межі від {reqmin} до {reqmax} не забезпечено за жодним методом: очікувана частка виробів поза ними — {outside}.'

chain.links.caption: Ланки (відхилення й допуски в мкм) та їхній внесок у замикальну ланку
chain.links.link: Ланка
chain.links.size: Розмір, мм
chain.links.upper: '$\mathit{ES}$'
chain.links.lower: '$\mathit{EI}$'
chain.links.middle: '$\mathit{Em}$'
chain.links.tolerance: '$T$'
chain.links.part: Частка в допуску, %
chain.links.rsspart: Частка в дисперсії, %
chain.diagram.caption: 'Схема ланцюга, мм: збільшувальні ланки спрямовано праворуч, зменшувальні — ліворуч'
chain.diagram.alt: 'Замкнений контур розмірів. Збільшувальні ланки: {increasing}. Зменшувальні ланки: {decreasing}. Замикальна ланка: {nominal}.'
chain.axis: Замикальна ланка
chain.curve.caption: Розподіл замикальної ланки та задані межі
chain.curve.alt: Нормальна крива із середнім {mean} і середньоквадратичним відхиленням {sigma}. Площа нижче {reqmin} становить {below}, вище {reqmax} — {above}.

chain.t: Коефіцієнт ризику
chain.risk: Відсоток ризику
chain.lambda2_normal: Квадрат відносного розсіювання, нормальний закон
chain.lambda2_simpson: Квадрат відносного розсіювання, закон Сімпсона
chain.lambda2_uniform: Квадрат відносного розсіювання, рівномірний закон
chain.law.normal: нормальний
chain.law.triangular: Сімпсона
chain.law.uniform: рівномірний
chain.links.law: Закон
chain.link.xi: Передатне відношення {link}
chain.links.xi: '$\xi$'
chain.projected.caption: 'Схема ланцюга, мм, з урахуванням передатних відношень: збільшувальні ланки спрямовано праворуч, зменшувальні — ліворуч'
chain.projected.alt: 'Замкнений контур розмірів, помножених на передатні відношення. Збільшувальні ланки: {increasing}. Зменшувальні ланки: {decreasing}. Замикальна ланка: {nominal}.'
chain.caution.flat: Вагомих ланок мало, і не всі вони розподілені нормально, тому закон розподілу замикальної ланки відрізняється від нормального, а ризик і частки є лише оцінками.
chain.caution.wider: 'Імовірні межі вийшли ширшими за межі, знайдені методом максимуму-мінімуму, за які придатні деталі вийти не можуть: нормальний закон тут незастосовний, тож користуйтеся методом максимуму-мінімуму.'

typed.equal: рівні; однакові; рівних допусків; спосіб рівних допусків
chain.heading.equal: Спосіб рівних допусків
chain.Tequal: Середній допуск, округлений униз
chain.link.placed: Відхилення {link}
chain.conclusion.shared: 'Спільний допуск — {Tequal}; граничні відхилення коригувальної ланки {link} = {size}: {upper} і {lower}.'

chain.reqmin.alone: Найменший допустимий розмір
chain.Tsum: Сумарне поле розсіювання ланок
chain.conclusion.moved: 'Допуск коригувальної ланки {link} = {size} не змінюється; її граничні відхилення: {upper} і {lower}.'
chain.oneside.reqmin: не менше ніж {reqmin}
chain.oneside.reqmax: не більше ніж {reqmax}
chain.oneside.meets: 'Будь-які придатні деталі забезпечують заданий розмір: {limit}.'
chain.oneside.rssmeets: 'Вимогу «{limit}» забезпечено лише ймовірнісно: очікувана частка виробів, що її порушують, — {outside}.'
chain.oneside.fails: 'Вимогу «{limit}» не забезпечено за жодним методом: очікувана частка виробів, що її порушують, — {outside}.'
chain.tail.caption: Розподіл замикальної ланки та задана межа
chain.tail.alt: Нормальна крива із середнім {mean} і середньоквадратичним відхиленням {sigma}. Замикальна ланка має бути {limit}; площа за цією межею становить {outside}.

chain.title.compensator: 'Проєктна задача: компенсатор розмірного ланцюга'
chain.heading.compensator: Компенсатор
chain.compensation: Величина компенсації
chain.compmean: Середній розмір компенсатора
chain.compmin: Найменший потрібний розмір
chain.compmax: Найбільший потрібний розмір
chain.step: Ступінь компенсації
chain.steps: Кількість ступенів
chain.comp: Розмір компенсатора, ступінь {step}
chain.gapmin: Найменший проміжок для ступеня {step}
chain.gapmax: Найбільший проміжок для ступеня {step}
chain.set.caption: Набір компенсаторів {link} і відповідні розміри замикальної ланки, виміряної без компенсатора, мм
chain.set.overlap: (мінус означає, що решта деталей перекривається)
chain.set.number: Ступінь
chain.set.comp: Розмір
chain.set.gapmin: Виміряно, від
chain.set.gapmax: Виміряно, до
chain.compensator.range: Щоб замикальна ланка була в межах від {reqmin} до {reqmax}, компенсатор {link} має поглинути розсіювання {compensation} і мати розміри від {compmin} до {compmax}.
chain.compensator.either: Його добирають із набору (кількість ступенів — {steps}, різниця розмірів — {step}) або виготовляють розміром {compmax} і приганяють.
chain.compensator.fitted: 'Його власний допуск забирає весь заданий, тому набір не допоможе: компенсатор виготовляють розміром {compmax} і приганяють.'
chain.compensator.needless: 'Компенсація не потрібна: один розмір {link}, {compmin}, утримує замикальну ланку в межах від {reqmin} до {reqmax}.'
chain.compensator.probable: Це охоплює лише ймовірне розсіювання інших ланок, тож окремі вироби вийдуть за його межі.

chain.heading.simulation: Перевірка моделюванням
chain.draws: Кількість виробів із випадкових ланок
chain.simmean: Отриманий середній розмір
chain.simsigma: Отримане середньоквадратичне відхилення
chain.Tsim: Отриманий імовірний допуск
chain.nbeyond: Виробів поза ймовірними межами
chain.simbeyond: Частка поза ймовірними межами
chain.noutside: Виробів поза заданими межами
chain.simoutside: Отримана частка поза заданими межами
chain.simulation.found: Моделювання дає ймовірний допуск {Tsim}, а формула — {Trss}. Поза ймовірними межами лежить {simbeyond} виробів, тоді як за нормальним законом — {risk}.
chain.simulation.agrees: Різницю можна пояснити випадковістю.
chain.simulation.flat: 'Частки різняться більше, ніж можна пояснити випадковістю: дисперсії додаються за будь-якого закону, але сума кількох ланок із рівномірним чи трикутним розподілом не відповідає нормальному закону.'
chain.simulation.chance: Випадковість дуже рідко дає таку різницю; повторіть моделювання з іншим початковим числом генератора.
chain.histogram.caption: Змодельовані замикальні ланки, нормальний закон та ймовірні межі
chain.histogram.alt: Гістограма замикальних ланок (n = {draws}) під нормальною кривою. Поза ймовірними межами, {rssmin} і {rssmax}, лежить {simbeyond}.
