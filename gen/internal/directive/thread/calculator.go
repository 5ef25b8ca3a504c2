package thread

import (
	"fitbook/gen/internal/directive/kind"
	"fitbook/gen/internal/language/locale"
	"fitbook/internal/designation"
)

// Recogniser lets the calculator read a thread. It also claims threads that are not metric, to say why it cannot.
var Recogniser = kind.Recogniser{
	Kind:     Name,
	Claims:   func(text string) bool { return isMetric(text) || designation.IsOtherThread(text) },
	Complete: withUsualClasses,
}

var (
	isMetric   = kind.Like(`^[MМmм] ?\d`)
	hasNoClass = kind.Like(`^[MМmм] ?[\d.,]+(` + kind.Times + `[\d.,]+)?( ?(?i:LH))?$`)
)

// withUsualClasses gives the medium fit to a thread that has no class, and says so.
func withUsualClasses(d *kind.Draft, _ *locale.Locale) bool {
	if text := designation.Clean(d.Head); hasNoClass(text) {
		d.Head = text + "-6H/6g"
		d.Log.Warnf(d.Pos, "no class is written, so this is the usual fit, 6H/6g")
	}
	return true
}
