// Package press adds the search for a fit to the directive press. The rest is data: calc/method/builtin/press.yaml.
package press

import (
	"slices"
	"strconv"
	"strings"

	"fitbook/calc"
	"fitbook/calc/method"
	"fitbook/gen/internal/directive/fits"
	"fitbook/gen/internal/directive/kind"
	"fitbook/gen/internal/directive/methods"
	"fitbook/gen/internal/directive/selection"
	"fitbook/gen/internal/worked"
)

// Name is that of the directive and of its method.
const Name = "press"

// Tables puts the recommended fits on the page of tables.
var Tables = kind.Tables{Kind: Name, ChoosesFit: true}

// Kind makes the directive of its method.
func Kind(m *method.Method) kind.Kind {
	k := methods.Without(methods.Declare(m), "found", "ES", "EI", "es", "ei")
	k.Keys = append(k.Keys, kind.Key{Name: "hole"}, kind.Key{Name: "shaft"})
	k.Keys = append(k.Keys, kind.Key{Name: "basis", Choices: []string{"hole", "shaft"}}, kind.Key{Name: "candidates"})
	// The section choice has no lines; the table of candidates stands in its place.
	k.Parts[slices.Index(k.Parts, "choice")] = "candidates"
	k.Steps = slices.DeleteFunc(k.Steps, func(part string) bool { return part == "choice" })
	k.Misnamed = map[string]string{"T": "M", "Mk": "M"}
	k.Run = func(in *kind.Reader, judge *kind.Judge, say *kind.Writer, layout *kind.Layout) {
		joint := read(in, m)
		fit, hasParts := readParts(in, &joint)
		if in.Failed() {
			return
		}
		if press, err := calc.NewPressFit(joint); !methods.Fail(in, err) {
			if hasParts {
				press.Fit = &fit // it keeps the class of a part that has one
			}
			show(press, in, judge, say, layout)
		}
	}
	return k
}

func read(in *kind.Reader, m *method.Method) calc.PressJoint {
	call := methods.ReadCall(in, m)
	if rule, ok := call.Inputs["roughness"].(string); ok { // as a textbook prints it: 1,2·ΣRz
		call.Inputs["roughness"] = strings.NewReplacer(",", ".", " ", "", "·", "", "*", "", "Σ", "").Replace(rule)
	}
	joint := calc.PressJoint{Designation: call.Head, Keys: call.Inputs, JS: call.JS}
	joint.Basis, joint.Candidates = selection.ReadSearch(in)
	return joint
}

// readParts reads a fit whose parts are written apart, as the directive fit does: under the keys hole and shaft,
// or as deviations in the head.
func readParts(in *kind.Reader, joint *calc.PressJoint) (calc.Fit, bool) {
	if !in.Has("hole") && !in.Has("shaft") && !fits.HasBracketedPart(in.Subject) {
		return calc.Fit{}, false
	}
	fit, ok := fits.Read(in)
	joint.Designation = strconv.FormatFloat(fit.Size, 'f', -1, 64)
	if fit.Hole.Class.IsZero() || fit.Shaft.Class.IsZero() {
		joint.Keys["ES"], joint.Keys["EI"] = fit.Hole.Upper, fit.Hole.Lower
		joint.Keys["es"], joint.Keys["ei"] = fit.Shaft.Upper, fit.Shaft.Lower
	} else {
		joint.Designation += " " + fit.Hole.Class.String() + "/" + fit.Shaft.Class.String()
	}
	return fit, ok
}

func show(press calc.PressFit, in *kind.Reader, judge *kind.Judge, say *kind.Writer, layout *kind.Layout) {
	size, search := press.Worked.Number("d"), press.Selection
	pairs := []string{"size", say.Diameter(size)}
	switch {
	case press.Fit != nil:
		layout.Example.Result = *press.Fit
		pairs = append(pairs, "name", fits.Name(say, *press.Fit))
	case len(search.Candidates) == 0:
		pairs = append(pairs, "name", say.Diameter(size))
	default:
		layout.Example.Lacking = selection.NoFit
		pairs = append(pairs, "name", fits.Name(say, search.Candidates[search.Best].Fit))
	}
	methods.Present(press.Worked, in, judge, say, layout, pairs...)
	if len(search.Candidates) > 0 {
		selection.OfferFit(judge, say, search)
	}
	if len(search.Candidates) == 0 || !layout.Shows("candidates") {
		return
	}
	before := 0
	for _, part := range []string{method.PartGiven, "least", "greatest"} {
		if layout.Shows(part) {
			before++
		}
	}
	var table worked.Block = selection.CandidatesTable(say, size, press.Requirements, search)
	layout.Example.Blocks = slices.Insert(layout.Example.Blocks, before, table)
}
