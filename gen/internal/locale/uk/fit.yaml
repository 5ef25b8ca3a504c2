# The fit directive.
fit.title: Посадка {fit}
fit.heading.limits: Граничні значення
fit.heading.probable: Ймовірні значення
fit.heading.shares: Частки з’єднань
fit.hole.standard: Отвір {class}, за {standard}
fit.shaft.standard: Вал {class}, за {standard}
fit.hole.given: Відхилення отвору
fit.shaft.given: Відхилення вала
fit.D: Номінальний розмір
fit.ES: Верхнє відхилення отвору
fit.EI: Нижнє відхилення отвору
fit.es: Верхнє відхилення вала
fit.ei: Нижнє відхилення вала
fit.alpha_hole: Коефіцієнт асиметрії отворів
fit.alpha_shaft: Коефіцієнт асиметрії валів
fit.f: Частка допуску без похибок форми
fit.k: Коефіцієнт точності технології
fit.ksum: Коефіцієнт відносного розсіювання
fit.Dmax: Найбільший розмір отвору
fit.Dmin: Найменший розмір отвору
fit.dmax: Найбільший розмір вала
fit.dmin: Найменший розмір вала
fit.TD: Допуск отвору
fit.Td: Допуск вала
fit.Smax: Найбільший зазор
fit.Smin: Найменший зазор
fit.Nmax: Найбільший натяг
fit.Nmin: Найменший натяг
fit.T: Допуск посадки
fit.Em: Середнє відхилення отвору
fit.em: Середнє відхилення вала
fit.Sm: Середній зазор
fit.Nm: Середній натяг
fit.KS: Коефіцієнт відносного середнього зазору
fit.KN: Коефіцієнт відносного середнього натягу
fit.sigmaD: Середньоквадратичне відхилення отвору
fit.sigmad: Середньоквадратичне відхилення вала
fit.sigma: Середньоквадратичне відхилення посадки
fit.t: Ймовірне розсіювання
fit.Spmax: Найбільший ймовірний зазор
fit.Spmin: Найменший ймовірний зазор
fit.Npmax: Найбільший ймовірний натяг
fit.Npmin: Найменший ймовірний натяг
fit.z: Нормована межа між зазором і натягом
fit.Phi: Площа від середнього до нуля
fit.Phi3: Площа від середнього до 3σ
fit.PS: Частка з’єднань із зазором
fit.PN: Частка з’єднань з натягом

fit.conclusion.clearance: '{fit} — посадка із зазором: граничні зазори становлять від {Smin} до {Smax}, ймовірні — від {Spmin} до {Spmax}.'
fit.conclusion.interference: '{fit} — посадка з натягом: граничні натяги становлять від {Nmin} до {Nmax}, ймовірні — від {Npmin} до {Npmax}.'
fit.conclusion.transition: '{fit} — перехідна посадка: {PS} з’єднань мають зазор (граничний — {Smax}), а {PN} — натяг (граничний — {Nmax}).'
fit.conclusion.clearance.limits: '{fit} — посадка із зазором від {Smin} до {Smax}.'
fit.conclusion.interference.limits: '{fit} — посадка з натягом від {Nmin} до {Nmax}.'
fit.conclusion.transition.limits: '{fit} — перехідна посадка: у з’єднанні можливий зазор до {Smax} або натяг до {Nmax}.'
fit.conclusion.clearance.mixed: '{fit} — посадка із зазором (від {Smin} до {Smax}), але цей процес дає деталі поза допуском, тож без контролю {PN} з’єднань матимуть натяг.'
fit.conclusion.interference.mixed: '{fit} — посадка з натягом (від {Nmin} до {Nmax}), але цей процес дає деталі поза допуском, тож без контролю {PS} з’єднань матимуть зазор.'

fit.zones.caption: Схема полів допусків посадки {fit}
fit.zones.alt: Поля допусків посадки {fit}. Отвір — від {EI} до {ES} відносно нульової лінії, вал — від {ei} до {es}.
fit.parts.caption: Поля допусків посадки {fit} і розсіювання розмірів отворів та валів
fit.parts.alt: Поля допусків посадки {fit}, кожне зі своєю нормальною кривою. Отвір — від {EI} до {ES}, вал — від {ei} до {es}.
fit.curve.clearance.caption: Розподіл зазорів у посадці {fit}
fit.curve.clearance.alt: Нормальна крива зазорів із середнім {Sm} і середньоквадратичним відхиленням {sigma}; межі ±3σ — від {Spmin} до {Spmax}.
fit.curve.interference.caption: Розподіл натягів у посадці {fit}
fit.curve.interference.alt: Нормальна крива натягів із середнім {Nm} і середньоквадратичним відхиленням {sigma}; межі ±3σ — від {Npmin} до {Npmax}.
fit.curve.transition.caption: Розподіл зазорів і натягів у посадці {fit}
fit.curve.transition.alt: Нормальна крива зазорів із середнім {Sm} і середньоквадратичним відхиленням {sigma}. Площа праворуч від нуля, {PS}, — зазори; ліворуч, {PN}, — натяги.
