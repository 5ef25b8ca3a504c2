# The chain directive.
chain.title: Замикальна ланка розмірного ланцюга
chain.title.inverse: Допуски ланок розмірного ланцюга
chain.heading.worst: Метод максимуму-мінімуму
chain.heading.rss: Імовірнісний метод
chain.heading.check.worst: Перевірка методом максимуму-мінімуму
chain.heading.check.rss: Перевірка імовірнісним методом
chain.heading.outside: Частка поза заданими межами
chain.heading.grade: Один квалітет для ланок
chain.heading.adjust: Коригувальна ланка
chain.link.increasing: Збільшувальна ланка
chain.link.decreasing: Зменшувальна ланка
chain.link.increasing.class: Збільшувальна ланка, {class}
chain.link.decreasing.class: Зменшувальна ланка, {class}
chain.surface.hole: охоплювальна
chain.surface.shaft: охоплювана
chain.surface.other: уступ або відстань
chain.link.chosen: Для {link} призначаємо {class}
chain.link.ES: Верхнє відхилення {link}
chain.link.EI: Нижнє відхилення {link}
chain.link.T: Допуск {link}
chain.link.Em: Середина поля допуску {link}
chain.link.i: Одиниця допуску {link}
chain.link.part: Внесок {link} у допуск
chain.link.rsspart: Внесок {link} у дисперсію
chain.nominal: Номінальний розмір замикальної ланки
chain.upper: Верхнє відхилення замикальної ланки
chain.lower: Нижнє відхилення замикальної ланки
chain.T: Допуск замикальної ланки
chain.max: Найбільший розмір замикальної ланки
chain.min: Найменший розмір замикальної ланки
chain.Em: Середина поля допуску замикальної ланки
chain.mean: Середній розмір замикальної ланки
chain.Trss: Імовірний допуск
chain.rssmax: Найбільший імовірний розмір
chain.rssmin: Найменший імовірний розмір
chain.sigma: Середньоквадратичне відхилення
chain.reqmin: Задані межі замикальної ланки
chain.reqmax: Найбільший допустимий розмір
chain.requpper: Задане верхнє відхилення, $[A_{\Delta\max}] - A_\Delta$
chain.reqlower: Задане нижнє відхилення, $[A_{\Delta\min}] - A_\Delta$
chain.Treq: Заданий допуск
chain.Emreq: Середина заданого поля допуску
chain.units: Кількість одиниць допуску
chain.grade: Найгрубіший квалітет, у якого одиниць не більше
chain.grade.given: Прийнятий квалітет
chain.meets: У заданих межах
chain.rssmeets: У заданих межах
chain.z1: Нормована нижня межа
chain.z2: Нормована верхня межа
chain.below: Частка замалих
chain.above: Частка завеликих
chain.outside: Частка поза межами

chain.conclusion: Замикальна ланка лежить у межах від {min} до {max} за методом максимуму-мінімуму і від {rssmin} до {rssmax} за імовірнісним методом.
chain.conclusion.inverse: Спільний квалітет — IT{grade}, а коригувальна ланка {link} = {size} дістає відхилення {upper} і {lower}.
chain.conclusion.meets: Будь-які придатні деталі забезпечують задані межі від {reqmin} до {reqmax}.
chain.conclusion.rssmeets: 'Задані межі від {reqmin} до {reqmax} забезпечено лише імовірнісно: очікувана частка виробів поза ними — {outside}.'
chain.conclusion.fails: 'Задані межі від {reqmin} до {reqmax} не забезпечено за жодним методом: очікувана частка виробів поза ними — {outside}.'

chain.links.caption: Ланки (відхилення й допуски в мкм) та їхній внесок у замикальну ланку
chain.links.link: Ланка
chain.links.size: Розмір, мм
chain.links.upper: '$\mathit{ES}$'
chain.links.lower: '$\mathit{EI}$'
chain.links.middle: '$\mathit{Em}$'
chain.links.tolerance: '$T$'
chain.links.part: У допуск, %
chain.links.rsspart: У дисперсію, %
chain.diagram.caption: 'Схема ланцюга, мм: збільшувальні ланки спрямовано праворуч, зменшувальні — ліворуч'
chain.diagram.alt: 'Замкнений контур розмірів. Збільшувальні ланки: {increasing}. Зменшувальні ланки: {decreasing}. Замикальна ланка: {nominal}.'
chain.axis: Замикальна ланка
chain.curve.caption: Розподіл замикальної ланки та задані межі
chain.curve.alt: Нормальна крива із середнім {mean} і середньоквадратичним відхиленням {sigma}. Площа нижче {reqmin} становить {below}, вище {reqmax} — {above}.
