# The groups directive.
groups.title: Селективне складання {fit}
groups.heading.limits: Граничні значення в групах
groups.heading.shares: Деталі без пари (незавершене виробництво)
groups.n: Кількість груп
groups.TDg: Груповий допуск отвору
groups.Tdg: Груповий допуск вала
groups.one: '{quantity}, група {group}'
groups.Sgmax: Найбільший зазор серед усіх груп
groups.Sgmin: Найменший зазор серед усіх груп
groups.Ngmax: Найбільший натяг серед усіх груп
groups.Ngmin: Найменший натяг серед усіх груп
groups.Tg: Допуск посадки після сортування
groups.muD: Середнє відхилення отворів
groups.mud: Середнє відхилення валів
groups.PD: Частка отворів у групі {group}
groups.Pd: Частка валів у групі {group}
groups.outD: Отвори поза допуском
groups.outd: Вали поза допуском
groups.rejected: Частка браку серед усіх деталей
groups.unmatched: Частка придатних деталей без пари
groups.mated: Частка складених деталей

groups.conclusion.clearance: Після сортування зазор становить від {Sgmin} до {Sgmax}, тоді як посадка {fit} допускає від {Smin} до {Smax}.
groups.conclusion.interference: Після сортування натяг становить від {Ngmin} до {Ngmax}, тоді як посадка {fit} допускає від {Nmin} до {Nmax}.
groups.conclusion.transition: Після сортування зазор (+) або натяг (−) становить від {Sgmin} до {Sgmax}, тоді як посадка {fit} допускає від {Smin} до {Smax}.
groups.conclusion.matched: У великій партії кожна придатна деталь має пару; частка браку — {rejected}.
groups.conclusion.unmatched: У великій партії частка придатних деталей без пари — {unmatched}, частка браку — {rejected}.

groups.groups.caption: Граничні значення в групах, мкм
groups.shares.caption: Розподіл виготовлених деталей за групами
groups.column.group: Група
groups.column.EI: '$\mathit{EI}$'
groups.column.ES: '$\mathit{ES}$'
groups.column.ei: '$\mathit{ei}$'
groups.column.es: '$\mathit{es}$'
groups.column.Smin: '$S_{\min}$'
groups.column.Smax: '$S_{\max}$'
groups.column.Nmin: '$N_{\min}$'
groups.column.Nmax: '$N_{\max}$'
groups.column.PD: Отвори, %
groups.column.Pd: Вали, %
groups.diagram.caption: Розмірні групи посадки {fit}
groups.diagram.alt: Поля допусків {fit}, поділені на групи з номерами від 1 до {n} знизу вгору. З’єднують отвори й вали з однаковим номером.

groups.heading.count: Потрібна кількість груп
groups.reqmin.S: Найменший допустимий зазор
groups.reqmax.S: Найбільший допустимий зазор
groups.reqmin.N: Найменший допустимий натяг
groups.reqmax.N: Найбільший допустимий натяг
groups.Treq: Заданий допуск посадки після сортування
groups.Tless: Менший із двох допусків
groups.nmin: Кількість груп за нижньою межею
groups.nmax: Кількість груп за верхньою межею
groups.nT: Кількість груп за допуском посадки
groups.conclusion.count: Найменша кількість груп, що задовольняє вимогу, — {n}.
groups.conclusion.needless: Посадка {fit} задовольняє вимогу без сортування.
