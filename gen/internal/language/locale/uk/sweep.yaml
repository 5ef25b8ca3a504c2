# The sweep directive.
sweep.title: '{quantities} залежно від чинників: {axes}'
sweep.value: Значення
sweep.usual: звичайний процес

sweep.axis.quantity: Величина
sweep.axis.cases: Випадок
sweep.axis.fit: Посадка
sweep.axis.size: Розмір
sweep.axis.alpha: Коефіцієнт асиметрії
sweep.axis.errors: Деталь із похибкою
sweep.axis.sign: Знак похибки
sweep.axis.method: Методика
sweep.axis.alpha_hole: Коефіцієнт асиметрії отворів
sweep.axis.alpha_shaft: Коефіцієнт асиметрії валів
sweep.axis.form: Рівень геометричної точності
sweep.axis.k: Коефіцієнт точності технології
sweep.axis.ksum: Коефіцієнт відносного розсіювання
sweep.axis.tails: Межі інтегрування
sweep.axis.js: Округлення відхилень js

sweep.errors.both: отвір і вал
sweep.errors.hole: лише отвір
sweep.errors.shaft: лише вал
sweep.sign.plus: до зазору (+)
sweep.sign.minus: до натягу (−)
sweep.method.centred: без зміщення
sweep.method.shifted: зі зміщенням
sweep.form.none: без похибок форми
sweep.form.A: рівень A
sweep.form.B: рівень B
sweep.form.C: рівень C
sweep.tails.full: уся крива
sweep.tails.3sigma: до 3σ
sweep.tails.limits: до граничних значень
sweep.js.exact: js без округлення
sweep.js.rounded: js з округленням

sweep.min: '{quantity}, найменше значення'
sweep.max: '{quantity}, найбільше значення'
sweep.change: '{quantity}, найбільша зміна'
sweep.rise: '{quantity}, найбільше зростання за крок'
sweep.fall: '{quantity}, найбільше спадання за крок'
sweep.points: '{number} відс. п.'
sweep.conclusion: '{symbol} змінюється від {min} ({least}) до {max} ({most}).'
sweep.conclusion.same: '{symbol} усюди дорівнює {min}.'
sweep.conclusion.along: Різниця сягає {change}, якщо змінювати лише чинник «{axis}».

sweep.printed: Під обчисленими значеннями дрібним шрифтом наведено надруковані в джерелі ({counts}).
sweep.count.exact: 'точних: {count}'
sweep.count.rounded: 'у межах округлення: {count}'
sweep.count.carried: 'наслідків помилки, курсивом: {count}'
sweep.count.erratum: 'помилок, з позначкою: {count}'
sweep.erratum: '{mark} Помилка. {reason}'

sweep.curves.branches: Кожна крива має по одній вітці для кожного знака похибки
sweep.curves.ends: від {from} до {to}
sweep.curves.alt: '{quantities}, графік від {from} до {to}. Хід кривих: {curves}.'
