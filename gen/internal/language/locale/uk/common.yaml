# Words that several directives use.
heading.given: Дано
heading.working: Розрахунок
part.hole: Отвір
part.shaft: Вал
part.other: Розмір
kind.clearance: посадка із зазором
kind.transition: перехідна посадка
kind.interference: посадка з натягом
truth.holds: виконується
truth.fails: не виконується
logic.and: і
logic.or: або
logic.not: не
logic.true: істина
logic.false: хибність
function.tan: tg
function.cot: ctg
function.atan: arctg
function.round: окр
standard.iso: ISO 286
standard.rounded: ГОСТ 25347-82
axis.unit: '{name}, {unit}'
axis.clearance: Зазор
axis.interference: Натяг
axis.both: Зазор (+) або натяг (−)
legend.clearance: із зазором
legend.interference: з натягом

checks.caption: Надруковані та обчислені значення
checks.quantity: Величина
checks.printed: У джерелі
checks.computed: Обчислено
checks.verdict: Висновок
checks.erratum: Помилка у значенні {quantity}. {reason}
checks.slips: У розрахунках джерела є описки, що не змінюють результатів; їх перелічено на сторінці «Перевірені числа».
verdict.exact: точно
verdict.rounded: округлено
verdict.carried: наслідок помилки
verdict.erratum: помилка
verdict.wrong: хибно
