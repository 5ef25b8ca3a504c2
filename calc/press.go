package calc

import (
	"errors"
	"maps"
	"slices"

	"fitbook/calc/iso286"
	"fitbook/calc/method"
	"fitbook/calc/sheet"
)

// PressJoint describes a hub on a shaft, and the fits to choose from.
type PressJoint struct {
	// Designation is the size, "Ø50", or the size with a fit to check in place of a search, "Ø50 H7/u6".
	Designation string
	// Keys has those of the directive press, such as "l", "d2", "M" and "sy2", in the form of [method.Call.Inputs].
	// In place of a fit it may have the interference, "N" or "Nmin" and "Nmax", or "ES", "EI", "es" and "ei".
	Keys map[string]any
	// Candidates lists the fits to compare. If it is empty, they are the recommended interference fits of Basis.
	Candidates []iso286.Fit
	Basis      iso286.Basis
	JS         iso286.JS
}

// PressFit is a press fit designed from its loads.
type PressFit struct {
	// NminAllowed is the interference that the load needs, and NmaxAllowed what the parts bear, in µm.
	NminAllowed, NmaxAllowed float64
	// Requirements and Selection tell of the search. They are zero if the fit was given.
	Requirements FitRequirements
	Selection    FitSelection
	// Fit is the one chosen or given. If none qualifies it is nil, and the results below are zero.
	// It is also nil for a joint that is given by its interference.
	Fit *Fit
	// Holds and Elastic say whether it has the safety required against slipping and against yield. Each is
	// false if the load or the yield strengths, by which it is judged, were left out.
	Holds, Elastic bool
	// Force is that of the press in kN, and Temperature that of the hub for shrinking in °C.
	Force, Temperature float64
	Sheet              *sheet.Sheet
	// Worked has the sheet with what to show of it.
	Worked *method.Result
}

// NewPressFit finds the interferences that a joint allows, by Lamé's equations, and chooses a fit between them
// as [NewFitSelection] does. It then checks that fit at both limits and works out its assembly.
func NewPressFit(joint PressJoint) (PressFit, error) {
	call := method.Call{Head: joint.Designation, Inputs: map[string]any{}, JS: joint.JS}
	maps.Copy(call.Inputs, joint.Keys)
	form, err := joint.form()
	if err != nil {
		return PressFit{}, err
	}
	call.Inputs["found"] = form
	if isGiven := form != "none" || joint.namesFit(); isGiven && joint.count(roughnessKeys...) == 0 {
		call.Inputs["roughness"] = "none"
	}
	r, err := method.RunBuiltIn("press", call)
	if err != nil {
		return PressFit{}, err
	}
	p := PressFit{NminAllowed: r.Number("Nmin_allowed"), NmaxAllowed: r.Number("Nmax_allowed")}
	switch {
	case r.Word("fit") != "none":
		p.Fit, err = joint.givenFit(r)
	case !r.Sheet.Has("F"):
		err = errors.New("press needs a load: the torque M, the axial force Fa, or both")
	case !r.Sheet.Has("pmax"):
		err = errors.New("to choose a fit, press needs the yield strengths sy1 and sy2")
	default:
		if err = p.search(r.Number("d"), joint); p.Fit != nil {
			call.Inputs["found"] = iso286.Fit{Hole: p.Fit.Hole.Class, Shaft: p.Fit.Shaft.Class}.String()
			r, err = method.RunBuiltIn("press", call)
		}
	}
	if err != nil {
		return PressFit{}, err
	}
	if p.Selection.Qualified > 0 {
		followChoice(r.Sheet, p.Selection.Candidates, func(own func(string) float64) []FitBound {
			return pressBounds(own("Nmin_allowed"), own("Nmax_allowed"))
		})
	}
	p.Holds, p.Elastic = r.Number("holds") != 0, r.Number("elastic") != 0
	p.Force, p.Temperature, p.Sheet, p.Worked = r.Number("Fp"), r.Number("t"), r.Sheet, r
	return p, nil
}

var roughnessKeys = []string{"roughness", "Rz1", "Rz2", "Ra1", "Ra2"}

// count tells how many of some keys the joint has.
func (joint PressJoint) count(keys ...string) int {
	return len(slices.DeleteFunc(slices.Clone(keys), func(key string) bool { return joint.Keys[key] == nil }))
}

func (joint PressJoint) namesFit() bool {
	d, _ := iso286.Parse(joint.Designation)
	return !d.Hole.IsZero() || !d.Shaft.IsZero() || joint.count("fit") > 0
}

// form says what stands in the place of a fit's classes: "interference", "deviations" or "none".
func (joint PressJoint) form() (string, error) {
	one, limits, deviations := joint.count("N"), joint.count("Nmin", "Nmax"), joint.count("ES", "EI", "es", "ei")
	switch given := one + limits + deviations; {
	case given == 0:
		return "none", nil
	case joint.namesFit():
	case given == 1 && one == 1, given == 2 && limits == 2:
		return "interference", nil
	case given == 4 && deviations == 4:
		return "deviations", nil
	}
	return "", errors.New("give the joint in one way: by its fit, by the deviations of both parts, " +
		"by the interference N, or by both Nmin and Nmax")
}

// givenFit returns nil for a joint that has only its interference.
func (joint PressJoint) givenFit(r *method.Result) (*Fit, error) {
	if len(joint.Candidates) > 0 {
		return nil, optionError("candidates", "are for a search, and the joint is given; leave out one of them")
	}
	var d iso286.Designation
	var hole, shaft iso286.Zone
	var err error
	switch classes := r.Word("fit"); classes {
	case "interference":
		return nil, nil
	case "deviations":
		hole = iso286.Zone{Upper: r.Number("ES"), Lower: r.Number("EI")}
		shaft = iso286.Zone{Upper: r.Number("es"), Lower: r.Number("ei")}
	default:
		if d, err = iso286.Parse(classes); err != nil {
			return nil, err
		}
	}
	d.Size = r.Number("d")
	fit, err := NewCustomFit(d, hole, shaft, FitOptions{JS: joint.JS})
	return &fit, err
}

func (p *PressFit) search(size float64, joint PressJoint) (err error) {
	p.Requirements = FitRequirements{
		Bounds:     pressBounds(p.NminAllowed, p.NmaxAllowed),
		Candidates: joint.Candidates, Basis: joint.Basis, Kind: Interference, Options: FitOptions{JS: joint.JS},
	}
	if p.Selection, err = NewFitSelection(size, p.Requirements); err == nil && p.Selection.Qualified > 0 {
		p.Fit = &p.Selection.Candidates[p.Selection.Best].Fit
	}
	return err
}

func pressBounds(least, greatest float64) []FitBound {
	return []FitBound{{Quantity: "Nmin", Limit: least}, {Quantity: "Nmax", Limit: greatest, AtMost: true}}
}
