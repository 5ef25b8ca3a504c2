package engine

import (
	"strconv"
	"strings"

	"fitbook/calc"
	"fitbook/calc/iso286"
	"fitbook/calc/measure"
	"fitbook/gen/internal/read/source"
	"fitbook/internal/designation"
	"fitbook/internal/lazy"
)

// reading is a way in which the calculator can take a designation.
type reading struct {
	kind string
	// body has starting values for keys that the kind cannot do without.
	body string
	// onRequest marks a reading that is offered, and assumed only by its looks: Ø40 need not be the shaft of a key.
	onRequest bool
	// looks tells a text that was meant for the kind, so that its message is shown if no kind can read it.
	looks func(text string) bool
	// mayBe tells a text that the kind should try, though it looks like another's.
	mayBe func(text string) bool
	// complete makes a directive of a text that is not one as it stands. It reports whether the kind may read it.
	complete func(a *attempt, d *Directive) bool
	// hasNoForm is set if the text says all that there is to say.
	hasNoForm bool
}

// builtInReadings are tried in this order.
var builtInReadings = []reading{
	{kind: "fit"},
	{kind: "calc", looks: like(gradeAtSize), complete: asStandardTolerance, hasNoForm: true},
	{kind: "thread", looks: isThread, complete: withUsualClasses},
	{kind: "spline", looks: like(`^[dDbв] ?-|(` + times + `.+){3}`), mayBe: like(threeSizes)},
	{kind: "bearing", body: "duty: normal", looks: isBearing, mayBe: like(`^\w{1,4} ?- ?\d{3}`), complete: isNoSpline},
	{kind: "limits"},
	{kind: "gauge", onRequest: true},
	{kind: "groups", body: "n: 3", onRequest: true},
	{kind: "select", body: "Smin: 0\nSmax: 100", onRequest: true},
	{kind: "key", looks: isKey, mayBe: like(threeSizes), onRequest: true},
}

const (
	times      = ` ?[` + designation.TimesSigns + `] ?`
	threeSizes = `\d` + times + `[\d.,]+` + times + `\d`
	// No size of ISO 286 is as large as these numbers.
	bearingNumber = `^(\d{1,2}-)?([4-9]\d{3}|\d{5,7})($|[^\d.,])|^N[UJ]?P? ?\d{3}`
	gradeAtSize   = `^[` + designation.DiameterSigns + `]? ?([\d.,]+) ?(?:mm|мм)? ?(?i:[IІ][TТ]) ?(\d\d?)( |$)`
)

func like(pattern string) func(text string) bool {
	compiled := lazy.Regexp(pattern)
	return func(text string) bool { return compiled().MatchString(text) }
}

func matches(test func(text string) bool, typed string) bool {
	return test != nil && test(strings.TrimSpace(measure.Clean(typed)))
}

var (
	metricThread       = lazy.Regexp(`^[MМmм] ?\d`)
	threadWithoutClass = lazy.Regexp(`^[MМmм] ?[\d.,]+(` + times + `[\d.,]+)?( ?(?i:LH))?$`)
	standardTolerance  = lazy.Regexp(gradeAtSize + `$`)
)

var (
	isKey       = like(`^` + designation.KeyNoun + `|23360|DIN ?6885`)
	likeBearing = like(`^` + designation.BearingNoun + `|ГОСТ ?8338|` + threeSizes + `|` + bearingNumber)
)

func isBearing(text string) bool { return likeBearing(text) && !isKey(text) }

func isThread(text string) bool {
	return metricThread().MatchString(text) || designation.IsOtherThread(text)
}

// withUsualClasses offers the medium fit for a thread that has no class, and says so.
func withUsualClasses(a *attempt, d *Directive) bool {
	if text := designation.Clean(d.Head); threadWithoutClass().MatchString(text) {
		d.Head = text + "-6H/6g"
		var log source.Log
		log.Warnf(source.Start("calculator"), "no class is written, so this is the usual fit, 6H/6g")
		a.problems = append(a.problems, log.Problems()...)
	}
	return true
}

// asStandardTolerance works out "40 IT7", which has a width and no position.
func asStandardTolerance(a *attempt, d *Directive) bool {
	m := standardTolerance().FindStringSubmatch(designation.Clean(d.Head))
	if m == nil {
		return false
	}
	size, grade := strings.ReplaceAll(m[1], ",", "."), m[2]
	step := func(name, formula, phrase string) string {
		return "\n  " + name + ": {formula: '" + formula + "', text: " + strconv.Quote(a.language().Say(phrase)) + "}"
	}
	d.Body = "let:" + step("D", size+" mm", "fit.D") + step("T", "IT("+grade+", D)", "calculator.as.calc")
	return true
}

// isNoSpline keeps 8×36×40 from being a bearing, even for a reader who was typing one.
func isNoSpline(_ *attempt, d *Directive) bool {
	_, err := calc.NewSpline(d.Head, iso286.JSExact)
	return err != nil
}
