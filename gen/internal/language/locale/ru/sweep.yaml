# The sweep directive.
sweep.title: '{quantities} в зависимости от факторов: {axes}'
sweep.value: Значение
sweep.usual: обычный процесс

sweep.axis.quantity: Величина
sweep.axis.cases: Случай
sweep.axis.fit: Посадка
sweep.axis.size: Размер
sweep.axis.alpha: Коэффициент асимметрии
sweep.axis.errors: Деталь с погрешностью
sweep.axis.sign: Знак погрешности
sweep.axis.method: Методика
sweep.axis.alpha_hole: Коэффициент асимметрии отверстий
sweep.axis.alpha_shaft: Коэффициент асимметрии валов
sweep.axis.form: Уровень точности формы
sweep.axis.k: Коэффициент точности технологии
sweep.axis.ksum: Коэффициент относительного рассеяния
sweep.axis.tails: Пределы интегрирования
sweep.axis.js: Округление отклонений js

sweep.errors.both: отверстие и вал
sweep.errors.hole: только отверстие
sweep.errors.shaft: только вал
sweep.sign.plus: к зазору (+)
sweep.sign.minus: к натягу (−)
sweep.method.centred: без смещения
sweep.method.shifted: со смещением
sweep.form.none: без погрешностей формы
sweep.form.A: уровень A
sweep.form.B: уровень B
sweep.form.C: уровень C
sweep.tails.full: вся кривая
sweep.tails.3sigma: до 3σ
sweep.tails.limits: до предельных значений
sweep.js.exact: js без округления
sweep.js.rounded: js с округлением

sweep.min: '{quantity}, наименьшее значение'
sweep.max: '{quantity}, наибольшее значение'
sweep.change: '{quantity}, наибольшее изменение'
sweep.rise: '{quantity}, наибольший рост за шаг'
sweep.fall: '{quantity}, наибольшее падение за шаг'
sweep.points: '{number} п. п.'
sweep.conclusion: '{symbol} изменяется от {min} ({least}) до {max} ({most}).'
sweep.conclusion.same: Во всех случаях {symbol} = {min}.
sweep.conclusion.along: Наибольшее изменение только из-за фактора «{axis}» — {change}.

sweep.printed: Под вычисленными значениями мелким шрифтом приведены напечатанные в источнике ({counts}).
sweep.count.exact: 'точных: {count}'
sweep.count.rounded: 'в пределах округления: {count}'
sweep.count.carried: 'следствий ошибки, курсивом: {count}'
sweep.count.erratum: 'ошибок, с пометкой: {count}'
sweep.erratum: '{mark} Ошибка. {reason}'

sweep.curves.branches: Каждая кривая имеет по одной ветви для каждого знака погрешности
sweep.curves.ends: от {from} до {to}
sweep.curves.alt: '{quantities}, график от {from} до {to}. Ход кривых: {curves}.'
