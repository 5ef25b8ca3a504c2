package calculation

import (
	"strconv"
	"strings"

	"fitbook/gen/internal/directive/kind"
	"fitbook/gen/internal/language/locale"
	"fitbook/internal/designation"
	"fitbook/internal/lazy"
)

// Recogniser lets the calculator read "40 IT7", which has a tolerance but no deviations.
var Recogniser = kind.Recogniser{
	Kind: Kind.Name, Claims: kind.Like(gradeAtSize), Complete: asStandardTolerance, HasNoForm: true,
}

const gradeAtSize = `^[` + designation.DiameterSigns + `]? ?([\d.,]+) ?(?:mm|мм)? ?(?i:[IІ][TТ]) ?(\d\d?)( |$)`

var standardTolerance = lazy.Regexp(gradeAtSize + `$`)

// asStandardTolerance writes the two steps that look the tolerance up.
func asStandardTolerance(d *kind.Draft, language *locale.Locale) bool {
	m := standardTolerance().FindStringSubmatch(designation.Clean(d.Head))
	if m == nil {
		return false
	}
	size, grade := strings.ReplaceAll(m[1], ",", "."), m[2]
	step := func(name, formula, phrase string) string {
		return "\n  " + name + ": {formula: '" + formula + "', text: " + strconv.Quote(language.Say(phrase)) + "}"
	}
	d.Body = "let:" + step("D", size+" mm", "fit.D") + step("T", "IT("+grade+", D)", "calculator.as.calc")
	return true
}
