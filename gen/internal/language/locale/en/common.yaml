# Words that several directives use.
heading.given: Given
heading.working: Working
part.hole: Hole
part.shaft: Shaft
part.other: Size
kind.clearance: clearance fit
kind.transition: transition fit
kind.interference: interference fit
truth.holds: holds
truth.fails: does not hold
logic.and: and
logic.or: or
logic.not: not
logic.true: 'true'
logic.false: 'false'
function.tan: tan
function.cot: cot
function.atan: atan
function.round: round
standard.iso: ISO 286
standard.rounded: GOST 25347-82
axis.unit: '{name}, {unit}'
axis.clearance: Clearance
axis.interference: Interference
axis.both: Clearance (+) or interference (−)
legend.clearance: with clearance
legend.interference: with interference

checks.caption: Printed and computed values
checks.quantity: Quantity
checks.printed: Printed
checks.computed: Computed
checks.verdict: Verdict
checks.erratum: 'Erratum in {quantity}: {reason}'
checks.slips: The source’s working has slips that leave its results right; the page “Checked numbers” lists them.
verdict.exact: exact
verdict.rounded: rounded
verdict.carried: carried
verdict.erratum: erratum
verdict.wrong: wrong
