package calc

import (
	"cmp"
	"math"
	"strings"

	"fitbook/calc/sheet"
)

// GroupsRequirement is what every sorted pair must keep to, in micrometres.
type GroupsRequirement struct {
	// Min and Max bound the clearance. Both zero means no bounds, and an infinite one leaves that side free.
	Min, Max float64
	// Interference makes Min and Max bound the interference.
	Interference bool
	// Tolerance, if not zero, is how much the clearance may vary over all groups.
	Tolerance float64
}

// GroupsFor sorts the parts into the fewest equal groups, 1 to 20, that meet a requirement.
//
// With T the smaller of the two tolerances, n groups move each limit of the fit inwards by T − T/n.
func (f Fit) GroupsFor(need GroupsRequirement) (Groups, error) {
	b := f.startGroups(maxGroups)
	counts, err := need.addCounts(b)
	if err != nil {
		return Groups{}, err
	}
	largest := strings.Join(counts, ", ")
	if len(counts) > 1 {
		largest = "max(" + largest + ")"
	}
	n := b.compute(sheet.Step{Name: "n"}, "ceil("+largest+")")
	if b.err != nil {
		return Groups{}, b.err
	}
	return f.cutEqually(b, int(n))
}

// addCounts works out how many groups each condition needs, and returns the names of those steps.
func (need GroupsRequirement) addCounts(b *builder) (counts []string, err error) {
	option, letter := "clearance", "S"
	if need.Interference {
		option, letter = "interference", "N"
	}
	hasBounds := need.Min != 0 || need.Max != 0
	if hasBounds && !(need.Min < need.Max) {
		return nil, optionError(option, "must run from the smaller value to the larger, not from %g to %g",
			need.Min, need.Max)
	}
	value := func(name string) float64 {
		step, _ := b.sheet.Step(name)
		return step.Value
	}
	smaller := b.compute(micrometres("Tless", "T_0"), "min(TD, Td)")
	// With n groups, a limit of the fit is reach/n away from best, its value for infinitely many groups. The
	// requirement allows a distance of room, so n must be at least reach/room.
	count := func(option, sorted, name, symbol, formula string, reach, room, best float64) {
		switch {
		case !(room > 0):
			err = cmp.Or(err, optionError(option, "cannot be met by sorting: however many the groups, "+
				"%s only tends to %g µm; choose another fit", sorted, best))
			return
		case reach/room > maxGroups+1e-10:
			err = cmp.Or(err, optionError(option, "needs %.0f groups, and the most is %d; choose a finer fit",
				math.Ceil(reach/room-1e-10), maxGroups))
			return
		}
		b.compute(sheet.Step{Name: name, Symbol: symbol, Decimals: 2}, strings.ReplaceAll(formula, "#", letter))
		counts = append(counts, name)
	}
	bound := func(name, symbol string, limit float64) {
		step := micrometres(name, "["+letter+symbol+"]")
		step.Words = &sheet.Words{Phrase: "groups." + name + "." + letter}
		b.given(step, limit)
	}
	if hasBounds && !math.IsInf(need.Min, -1) {
		bound("reqmin", `_{\min}`, need.Min)
		best := value(letter+"min") + smaller
		count(option, letter+"gmin", "nmin", "n_1", "Tless / (#min + Tless - reqmin)", smaller, best-need.Min, best)
	}
	if hasBounds && !math.IsInf(need.Max, 1) {
		bound("reqmax", `_{\max}`, need.Max)
		best := value(letter+"max") - smaller
		count(option, letter+"gmax", "nmax", "n_2", "Tless / (reqmax - #max + Tless)", smaller, need.Max-best, best)
	}
	if need.Tolerance != 0 {
		b.given(micrometres("Treq", "[T_g]"), need.Tolerance)
		best := math.Abs(value("TD") - value("Td"))
		count("tolerance", "Tg", "nT", "n_T", "2 * Tless / (Treq - abs(TD - Td))",
			2*smaller, need.Tolerance-best, best)
	}
	if err == nil && len(counts) == 0 {
		err = optionError(option, "must have a limit")
	}
	return counts, err
}
