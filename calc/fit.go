package calc

import (
	"cmp"
	"fmt"

	"fitbook/calc/iso286"
	"fitbook/calc/sheet"
)

// FitKind is the character of a fit.
type FitKind string

// The kinds of fit.
const (
	Clearance    FitKind = "clearance"    // Smin ≥ 0
	Interference FitKind = "interference" // Nmin ≥ 0
	Transition   FitKind = "transition"   // either may occur
)

// Part is the hole or the shaft of a fit.
type Part struct {
	// Class is zero for deviations that are not the standard's.
	Class iso286.Class
	iso286.Zone
	// Max and Min are the limit sizes.
	Max, Min float64
	// Mean and Sigma describe the deviations of the parts as made, systematic error included.
	Mean, Sigma float64
}

// Fit is a hole and a shaft, with the clearances (S) and interferences (N) between them.
type Fit struct {
	Size        float64
	Hole, Shaft Part
	Kind        FitKind
	// Options has its defaults filled in.
	Options FitOptions

	// The limit values, and the fit tolerance between them.
	Smax, Smin, Nmax, Nmin, T float64
	// The normal law of the clearance.
	Sm, Sigma float64
	// The probable values, 3σ from the mean.
	Spmax, Spmin, Npmax, Npmin float64
	// The shares of assemblies with clearance and with interference.
	PS, PN float64

	Sheet *sheet.Sheet
}

// NewFit works out a standard fit such as "Ø60 H7/k6".
func NewFit(designation string, options FitOptions) (Fit, error) {
	d, err := iso286.Parse(designation)
	if err != nil {
		return Fit{}, err
	}
	return NewCustomFit(d, iso286.Zone{}, iso286.Zone{}, options)
}

// NewCustomFit works out a fit in which a part may have deviations of its own. Each part needs
// either a class in the designation or a zone that is not zero.
func NewCustomFit(d iso286.Designation, hole, shaft iso286.Zone, options FitOptions) (Fit, error) {
	options, err := options.withDefaults()
	if err != nil {
		return Fit{}, err
	}
	if d.Size == 0 {
		return Fit{}, errNoSize
	}
	wrongSize := inRange("the nominal size", d.Size, 1e-3, 1e6)
	if err := cmp.Or(wrongSize, checkPart("hole", d.Hole, hole), checkPart("shaft", d.Shaft, shaft)); err != nil {
		return Fit{}, err
	}
	standardHole, standardShaft, err := d.Zones(options.JS)
	if err != nil {
		return Fit{}, err
	}
	f := Fit{
		Size:    d.Size,
		Hole:    Part{Class: d.Hole, Zone: cmp.Or(hole, standardHole)},
		Shaft:   Part{Class: d.Shaft, Zone: cmp.Or(shaft, standardShaft)},
		Options: options,
	}
	b := newBuilder("fit", 40)
	f.addLimits(b)
	f.addSpread(b)
	f.addShares(b)
	f.Sheet = b.sheet
	if b.err == nil && min(f.Hole.Min, f.Shaft.Min) <= 0 {
		return Fit{}, errVanishes(d.Size)
	}
	return f, b.err
}

func checkPart(name string, class iso286.Class, zone iso286.Zone) error {
	switch custom := zone != (iso286.Zone{}); {
	case !custom && class.IsZero():
		return fmt.Errorf("the %s has neither a class nor deviations; a fit is written like Ø60 H7/k6", name)
	case custom && !class.IsZero():
		return optionError(name, "has both the class %s and deviations of its own; give one of them", class)
	case custom && !(zone.Upper > zone.Lower):
		return optionError(name, "must have its upper deviation above its lower one")
	}
	return nil
}

func (f *Fit) addLimits(b *builder) {
	b.given(nominalSize("D", "D"), f.Size)
	b.given(deviation("ES", "ES"), f.Hole.Upper)
	b.given(deviation("EI", "EI"), f.Hole.Lower)
	b.given(deviation("es", "es"), f.Shaft.Upper)
	b.given(deviation("ei", "ei"), f.Shaft.Lower)
	noteClass(b.sheet, "ES", "EI", f.Size, f.Hole.Class, f.Options.JS)
	noteClass(b.sheet, "es", "ei", f.Size, f.Shaft.Class, f.Options.JS)
	f.Hole.Max = b.compute(limitSize("Dmax", `D_{\max}`), "D + ES")
	f.Hole.Min = b.compute(limitSize("Dmin", `D_{\min}`), "D + EI")
	f.Shaft.Max = b.compute(limitSize("dmax", `d_{\max}`), "D + es")
	f.Shaft.Min = b.compute(limitSize("dmin", `d_{\min}`), "D + ei")
	b.compute(micrometres("TD", "T_D"), "ES - EI")
	b.compute(micrometres("Td", "T_d"), "es - ei")
	f.Smax = b.compute(micrometres("Smax", `S_{\max}`), "ES - ei")
	f.Smin = b.compute(micrometres("Smin", `S_{\min}`), "EI - es")
	f.Nmax = b.compute(micrometres("Nmax", `N_{\max}`), "es - EI")
	f.Nmin = b.compute(micrometres("Nmin", `N_{\min}`), "ei - ES")
	f.T = b.compute(micrometres("T", "T"), "TD + Td")
	switch {
	case f.Smin >= 0:
		f.Kind = Clearance
	case f.Nmin >= 0:
		f.Kind = Interference
	default:
		f.Kind = Transition
	}
}

// addSpread leaves factors of 1 and terms of 0 out of its formulas, as a lecturer would.
func (f *Fit) addSpread(b *builder) {
	o := f.Options
	b.given(ratio("alpha_hole", `\alpha_D`), o.AlphaHole)
	b.given(ratio("alpha_shaft", `\alpha_d`), o.AlphaShaft)
	b.given(ratio("f", "f"), formFactors[o.Form])
	b.given(ratio("k", "k"), o.K)
	b.given(ratio("ksum", `K_\Sigma`), o.KSum)

	f.Hole.Mean = b.compute(deviation("Em", "E_m"), "(ES + EI) / 2") + o.AlphaHole*f.Hole.Tolerance()
	f.Shaft.Mean = b.compute(deviation("em", "e_m"), "(es + ei) / 2") + o.AlphaShaft*f.Shaft.Tolerance()
	f.Sm = b.compute(micrometres("Sm", "S_m"),
		"Em - em"+onlyIf(o.AlphaHole != 0, " + alpha_hole * TD")+onlyIf(o.AlphaShaft != 0, " - alpha_shaft * Td"))
	b.compute(micrometres("Nm", "N_m"), "-Sm")
	b.compute(ratio("KS", "K_S"), "2 * Sm / T")
	b.compute(ratio("KN", "K_N"), "-KS")

	form := onlyIf(o.Form != "", "f * ")
	f.Hole.Sigma = b.compute(micrometres("sigmaD", `\sigma_D`), form+"TD / k")
	f.Shaft.Sigma = b.compute(micrometres("sigmad", `\sigma_d`), form+"Td / k")
	f.Sigma = b.compute(micrometres("sigma", `\sigma`), "sqrt(sigmaD^2 + sigmad^2)"+onlyIf(o.KSum != 1, " / ksum"))
	b.compute(micrometres("t", "t"), "6 * sigma")
	f.Spmax = b.compute(micrometres("Spmax", `S_{p\,\max}`), "Sm + t / 2")
	f.Spmin = b.compute(micrometres("Spmin", `S_{p\,\min}`), "Sm - t / 2")
	f.Npmax = b.compute(micrometres("Npmax", `N_{p\,\max}`), "Nm + t / 2")
	f.Npmin = b.compute(micrometres("Npmin", `N_{p\,\min}`), "Nm - t / 2")
}

func (f *Fit) addShares(b *builder) {
	b.compute(ratio("z", "z"), "-Sm / sigma")
	phi := b.compute(probability("Phi", `\Phi_z`), "laplace(abs(z))")
	phi3 := b.compute(probability("Phi3", `\Phi_3`), "laplace(3)")
	clearance, interference := share("PS", "P_S"), share("PN", "P_N")

	if f.Options.Tails == TailsLimits {
		const atSmax, atSmin = "laplace((Smax - Sm) / sigma)", "laplace((Smin - Sm) / sigma)"
		formulas := map[FitKind][2]string{
			Clearance:    {atSmax + " - " + atSmin, "0"},
			Transition:   {atSmax + " - laplace(z)", "laplace(z) - " + atSmin},
			Interference: {"0", atSmax + " - " + atSmin},
		}[f.Kind]
		f.PS, f.PN = b.compute(clearance, formulas[0]), b.compute(interference, formulas[1])
		return
	}
	smaller, larger := "0.5 - Phi", "0.5 + Phi"
	if f.Options.Tails == Tails3Sigma {
		smaller, larger = "Phi3 - Phi", "1 - max(Phi3 - Phi, 0)"
		if phi > phi3 {
			smaller = "max(Phi3 - Phi, 0)"
		}
	}
	if f.Sm >= 0 {
		f.PN = b.computeCase(interference, smaller, "Sm >= 0", larger)
		f.PS = b.compute(clearance, "1 - PN")
	} else {
		f.PS = b.computeCase(clearance, smaller, "Sm <= 0", larger)
		f.PN = b.compute(interference, "1 - PS")
	}
}
