# The groups directive.
groups.title: Селективная сборка {fit}
groups.heading.limits: Предельные значения в группах
groups.heading.shares: Детали без пары (незавершённое производство)
groups.n: Число групп
groups.TDg: Групповой допуск отверстия
groups.Tdg: Групповой допуск вала
groups.one: '{quantity}, группа {group}'
groups.Sgmax: Наибольший зазор среди всех групп
groups.Sgmin: Наименьший зазор среди всех групп
groups.Ngmax: Наибольший натяг среди всех групп
groups.Ngmin: Наименьший натяг среди всех групп
groups.Tg: Допуск посадки после сортировки
groups.muD: Среднее отклонение отверстий
groups.mud: Среднее отклонение валов
groups.PD: Доля отверстий в группе {group}
groups.Pd: Доля валов в группе {group}
groups.outD: Отверстия вне допуска
groups.outd: Валы вне допуска
groups.rejected: Доля брака среди всех деталей
groups.unmatched: Доля годных деталей без пары
groups.mated: Доля собранных деталей

groups.conclusion.clearance: После сортировки зазор составляет от {Sgmin} до {Sgmax}, тогда как {fit} допускает от {Smin} до {Smax}.
groups.conclusion.interference: После сортировки натяг составляет от {Ngmin} до {Ngmax}, тогда как {fit} допускает от {Nmin} до {Nmax}.
groups.conclusion.transition: После сортировки зазор (+) или натяг (−) составляет от {Sgmin} до {Sgmax}, тогда как {fit} допускает от {Smin} до {Smax}.
groups.conclusion.matched: В большой партии каждая годная деталь имеет пару; доля брака — {rejected}.
groups.conclusion.unmatched: В большой партии доля годных деталей без пары — {unmatched}, доля брака — {rejected}.

groups.groups.caption: Предельные значения в группах, мкм
groups.shares.caption: Распределение изготовленных деталей по группам
groups.column.group: Группа
groups.column.EI: '$\mathit{EI}$'
groups.column.ES: '$\mathit{ES}$'
groups.column.ei: '$\mathit{ei}$'
groups.column.es: '$\mathit{es}$'
groups.column.Smin: '$S_{\min}$'
groups.column.Smax: '$S_{\max}$'
groups.column.Nmin: '$N_{\min}$'
groups.column.Nmax: '$N_{\max}$'
groups.column.PD: Отверстия, %
groups.column.Pd: Валы, %
groups.diagram.caption: Размерные группы {fit}
groups.diagram.alt: Поля допусков {fit}, разделённые на группы с номерами от 1 до {n} снизу вверх. Соединяют отверстия и валы с одинаковым номером.

groups.heading.count: Необходимое число групп
groups.reqmin.S: Наименьший допустимый зазор
groups.reqmax.S: Наибольший допустимый зазор
groups.reqmin.N: Наименьший допустимый натяг
groups.reqmax.N: Наибольший допустимый натяг
groups.Treq: Заданный допуск посадки после сортировки
groups.Tless: Меньший из двух допусков
groups.nmin: Число групп по нижнему пределу
groups.nmax: Число групп по верхнему пределу
groups.nT: Число групп по допуску посадки
groups.conclusion.count: Наименьшее число групп, удовлетворяющее требованию, — {n}.
groups.conclusion.needless: Посадка {fit} удовлетворяет требованию без сортировки.
