package sheet

import (
	"fitbook/calc/iso286"
	"fitbook/calc/measure"
)

// TableEntry is a limit deviation in the standard's tables. Entries can be compared with ==.
type TableEntry struct {
	// Size is in millimetres.
	Size    float64
	Class   iso286.Class
	IsUpper bool
	JS      iso286.JS
}

// TableEntry returns the deviation that the step merely looks up, by its formula or by [Rules.Entry].
func (step Step) TableEntry() (TableEntry, bool) {
	switch {
	case step.Rules != nil && !step.Rules.Entry.Class.IsZero():
		return step.Rules.Entry, true
	case step.Formula == nil || step.state == nil:
		return TableEntry{}, false
	}
	return step.state.sheet().entryOf(step.Formula.root)
}

// IsLookedUp reports whether the step only takes a value from a table, with no arithmetic.
func (step Step) IsLookedUp() bool {
	if _, isEntry := step.TableEntry(); isEntry || step.Formula == nil || step.state == nil {
		return isEntry
	}
	t := typesetter{sheet: step.state.sheet(), formula: step.Formula}
	root := t.decided(step.Formula.root)
	return t.isFound(root) || root.op == opCall && root.name == toleranceFunction
}

// entryOf reads a call of upper or lower.
func (s *Sheet) entryOf(n *node) (TableEntry, bool) {
	if !n.isDeviation() {
		return TableEntry{}, false
	}
	class, err := iso286.ParseClass(s.valueOf(n.args[0]).word)
	entry := TableEntry{Size: s.millimetresOf(n.args[1]), Class: class, IsUpper: n.name == "upper", JS: s.sources().JS}
	return entry, err == nil
}

func (s *Sheet) millimetresOf(n *node) float64 {
	size := s.valueOf(n)
	millimetres, _ := measure.Number{Value: size.float(), Unit: size.unit}.In(measure.Millimetre)
	return measure.Round(millimetres, 9)
}

// Range returns the sizes, in millimetres, of the entry's row in the table of tolerances: over < size ≤ upTo.
func (e TableEntry) Range() (over, upTo float64) {
	over, upTo, isRing := iso286.RingRange(e.Size, e.Class)
	if !isRing {
		over, upTo, _ = iso286.SizeRange(e.Size)
	}
	return over, upTo
}

// micrometres looks the entry up.
func (e TableEntry) micrometres() (float64, error) {
	zone, err := iso286.Deviations(e.Size, e.Class, e.JS)
	if e.IsUpper {
		return zone.Upper, err
	}
	return zone.Lower, err
}
