# Words that several directives use.
heading.given: Дано
heading.working: Расчёт
part.hole: Отверстие
part.shaft: Вал
part.other: Размер
kind.clearance: посадка с зазором
kind.transition: переходная посадка
kind.interference: посадка с натягом
truth.holds: выполняется
truth.fails: не выполняется
logic.and: и
logic.or: или
logic.not: не
logic.true: истина
logic.false: ложь
function.tan: tg
function.cot: ctg
function.atan: arctg
function.round: окр
standard.iso: ISO 286
standard.rounded: ГОСТ 25347-82
axis.unit: '{name}, {unit}'
axis.clearance: Зазор
axis.interference: Натяг
axis.both: Зазор (+) или натяг (−)
legend.clearance: с зазором
legend.interference: с натягом

checks.caption: Напечатанные и вычисленные значения
checks.quantity: Величина
checks.printed: В источнике
checks.computed: Вычислено
checks.verdict: Вывод
checks.erratum: Ошибка в значении {quantity}. {reason}
checks.slips: В расчётах источника есть описки, не меняющие результатов; они перечислены на странице «Проверенные числа».
verdict.exact: точно
verdict.rounded: округлено
verdict.carried: следствие ошибки
verdict.erratum: ошибка
verdict.wrong: неверно
