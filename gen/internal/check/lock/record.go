// Package lock keeps every computed value of a book in numbers.lock and finds what has drifted from it.
package lock

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"

	"fitbook/calc/measure"
	"fitbook/gen/internal/read/source"
	"fitbook/internal/lazy"
)

// textKind stands in for the kind of a {{ }} or a \val.
const textKind = "text"

// key says what a record is of. It has no file, line or title, since those may change freely.
type key struct {
	variant, kind string
	// subject is "#" and the id or, with no id, the head. It may be "".
	subject string
}

func (k key) hasID() bool { return strings.HasPrefix(k.subject, "#") }

func (k key) String() string {
	label := strings.TrimSpace(k.kind + " " + k.subject)
	if k.variant != "" {
		return "variant " + k.variant + ": " + label
	}
	return label
}

var labelPattern = lazy.Regexp(`^(?:variant (\S+): )?(\pL[\pL\d_-]*)(?: (.+?))??(?: ~\d+)?$`)

func parseLabel(label string) (key, bool) {
	m := labelPattern().FindStringSubmatch(label)
	if m == nil {
		return key{}, false
	}
	return key{m[1], m[2], m[3]}, true
}

// record is the values of one directive or expression, as locked or as computed now.
type record struct {
	key
	// label is the key as the file spells it, with "~2" and so on where several records share it.
	label  string
	pos    source.Pos
	values []value
	index  map[string]int
	// ownSteps is known only of what is computed now.
	ownSteps bool
}

// add reports false if the name is taken.
func (r *record) add(v value) bool {
	if _, taken := r.index[v.name]; taken {
		return false
	}
	if r.index == nil {
		r.index = map[string]int{}
	}
	r.index[v.name], r.values = len(r.values), append(r.values, v)
	return true
}

func (r *record) get(name string) (value, bool) {
	if i, ok := r.index[name]; ok {
		return r.values[i], true
	}
	return value{}, false
}

// compare orders records by content alone, so that the file does not depend on the order of the book.
func (r *record) compare(other *record) int {
	return cmp.Or(cmp.Compare(r.variant, other.variant), cmp.Compare(r.kind, other.kind),
		cmp.Compare(r.subject, other.subject), slices.CompareFunc(r.values, other.values, func(a, b value) int {
			return cmp.Or(cmp.Compare(a.name, b.name), cmp.Compare(a.number, b.number), cmp.Compare(a.text, b.text))
		}))
}

// value is a number with its unit, or a result in words, such as "transition".
type value struct {
	name string
	// text is how the file spells it; words are in quotes.
	text   string
	number float64
	unit   string
}

const (
	// storedDigits is well above what relativeTolerance can tell apart, so rounding to it is never drift.
	storedDigits      = 12
	relativeTolerance = 1e-9
	// absoluteTolerance covers the floating-point noise that is left of 0 when two equal sizes are subtracted and
	// the result is converted to µm.
	absoluteTolerance = 1e-10
	// typedDigits is the most digits in a number that is taken for typed rather than for noise.
	typedDigits = 6
)

func numberValue(name string, number float64, unit string) value {
	v := value{name: name, number: number, unit: unit}
	v.text = v.spell(storedDigits)
	return v
}

func factValue(name, fact string) value {
	return value{name: name, text: strconv.Quote(fact)}
}

func (v value) isFact() bool { return strings.HasPrefix(v.text, `"`) }

// spell writes the value to so many significant digits.
func (v value) spell(digits int) string {
	if v.isFact() {
		return v.text
	}
	number, format := measure.RoundSignificant(v.number, digits), byte('f')
	if size := math.Abs(number); size == 0 {
		number = 0 // never −0
	} else if size < 1e-6 || size >= 1e15 {
		format = 'e'
	}
	return strings.TrimSpace(strconv.FormatFloat(number, format, -1, 64) + " " + v.unit)
}

// agrees reports whether two values differ by no more than two processors might.
func (v value) agrees(w value) bool {
	if v.text == w.text {
		return true
	}
	if v.unit != w.unit {
		v = v.fromFormerUnit(w.unit)
	}
	if v.isFact() || w.isFact() || v.unit != w.unit {
		return false
	}
	gap := math.Abs(v.number - w.number)
	if gap <= relativeTolerance*max(math.Abs(v.number), math.Abs(w.number)) {
		return true
	}
	// Two short numbers such as 2e-12 and 3e-12 were typed, so their difference is an edit, however small.
	// Floating-point noise has many digits.
	return gap <= absoluteTolerance && (!v.looksTyped() || !w.looksTyped())
}

// fromFormerUnit converts a value that the first release locked in N·s²/mm⁴ to the kg/m³ that it has now,
// and so for the other such units. Any other value stays as it is.
func (v value) fromFormerUnit(symbol string) value {
	unit, _ := measure.ParseUnit(symbol)
	kilogram, _ := measure.ParseUnit("kg")
	watt, _ := measure.ParseUnit("W")
	// A product has no symbol, so Named chooses one as it does for the result of a formula of mass or heat.
	if former, ok := unit.Mul(measure.Percent).Named(kilogram, watt).Former(); ok && former.String() == v.unit {
		v.number, _ = measure.Convert(v.number, former, unit)
		v.unit = symbol
	}
	return v
}

func (v value) looksTyped() bool {
	return v.number != 0 &&
		measure.RoundSignificant(v.number, typedDigits) == measure.RoundSignificant(v.number, storedDigits)
}
