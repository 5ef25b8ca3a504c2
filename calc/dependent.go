package calc

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"fitbook/calc/iso286"
	"fitbook/calc/sheet"
)

// PartVerdict is the judgement on a measured part.
type PartVerdict string

// The verdicts. A deviation exactly at a limit is within it.
const (
	PartGood   PartVerdict = "good"   // within the tolerance on the drawing
	PartExtra  PartVerdict = "extra"  // good thanks to the bonus that its sizes give
	PartRework PartVerdict = "rework" // would be good with its sizes nearer their least-material limits
	PartScrap  PartVerdict = "scrap"
)

// Dependent is a tolerance of location or form that grows as the features leave their
// maximum-material limits, after Polyanskiy, "Order of dependent admittance calculation".
// Lengths are in µm. What the input gave no grounds for is zero.
type Dependent struct {
	Kind DependentKind
	// Tc is the width of the tolerance zone at maximum material, and Tdepmax at least material.
	Tc, Tdepmax float64
	// T is the sum of the size tolerances.
	T float64
	// L is the deviation that Tc allows, and B the largest bonus to it.
	L, B float64
	// P is the design factor T / Tc. A zero tolerance has none.
	P float64

	// Z is how much of T the measured part has used, and Tdep is that part's tolerance.
	Z, Tdep float64
	Verdict PartVerdict

	// K is the process accuracy coefficient; for a zero tolerance it is the sheet's K0.
	K float64
	// Sigma is the parameter of the deviation's law, and SigmaB the standard deviation of the bonus.
	Sigma, SigmaB float64
	// The shares of a batch add up to 1.
	Good, Extra, Rework, Scrap float64

	Sheet *sheet.Sheet

	tolerances []float64
	bonus      BonusLaw
}

// dependentNoise, in µm, keeps the last bits of a subtraction of sizes from deciding a limit.
const dependentNoise = 1e-6

// NewDependent works out a dependent tolerance, the verdict on a part if one was measured, and the
// shares of a batch if its spread is known.
func NewDependent(in DependentInput) (Dependent, error) {
	if err := in.check(); err != nil {
		return Dependent{}, err
	}
	b := newBuilder("dependent", 32)
	d := Dependent{Kind: in.Kind, Sheet: b.sheet, bonus: in.Bonus}
	if tc := micrometres("Tc", dependentSymbols[in.Kind]); in.Kind == Distance {
		b.given(micrometres("dL", `\delta_L`), in.Tolerance)
		d.Tc = b.compute(tc, "2 * dL")
	} else {
		d.Tc = b.given(tc, in.Tolerance)
	}
	limits, err := d.addFeatures(b, in.Features)
	if err != nil {
		return Dependent{}, err
	}
	d.addLimits(b)
	if in.Used != nil || len(in.Sizes) > 0 {
		if err := d.addUsed(b, in, limits); err != nil {
			return Dependent{}, err
		}
		d.addPart(b, in.Deviation)
	}
	if in.Spread > 0 {
		d.addShares(b, in.Spread)
	}
	if b.err != nil {
		return Dependent{}, b.err
	}
	return d, nil
}

// addFeatures returns each feature's limits, which are zero if only its tolerance is known.
func (d *Dependent) addFeatures(b *builder, features []Feature) ([]Limits, error) {
	limits := make([]Limits, len(features))
	for i, feature := range features {
		tolerance := feature.Tolerance
		if feature.Designation != "" {
			if tolerance != 0 {
				return nil, optionError("features", "take a designation or a tolerance each, not both")
			}
			var err error
			if limits[i], err = NewLimits(feature.Designation, iso286.JSExact); err != nil {
				return nil, optionError("features", "has %s: %v", feature.Designation, err)
			}
			tolerance = limits[i].IT
		}
		if err := checkDependentLength("features", tolerance, false); err != nil {
			return nil, err
		}
		d.tolerances = append(d.tolerances, tolerance)
	}
	if len(features) == 1 {
		d.T = b.given(micrometres("T", "T"), d.tolerances[0])
		return limits, nil
	}
	b.given(micrometres("T1", "T_1"), d.tolerances[0])
	b.given(micrometres("T2", "T_2"), d.tolerances[1])
	d.T = b.compute(micrometres("T", "T"), "T1 + T2")
	return limits, nil
}

// addLimits has the paper's formulas (3) and (5) to (12).
func (d *Dependent) addLimits(b *builder) {
	half := onlyIf(d.Kind.IsRadial(), " / 2")
	d.Tdepmax = b.compute(micrometres("Tdepmax", `T_{\mathrm{dep}\,\max}`), "Tc + T")
	b.compute(micrometres("Rdepmax", `R_{\mathrm{dep}\,\max}`), "Tdepmax / 2")
	d.L = b.compute(micrometres("L", "L"), "Tc"+half)
	d.B = b.compute(micrometres("B", "B"), "T"+half)
	if d.Tc > 0 {
		d.P = b.compute(ratio("P", "P"), "T / Tc")
	}
}

func (d *Dependent) addUsed(b *builder, in DependentInput, limits []Limits) error {
	used := micrometres("Z", "Z")
	if in.Used != nil {
		if !(0 <= *in.Used && *in.Used <= d.T+dependentNoise) {
			return optionError("used", "must be from 0 to the sum of the size tolerances, %g µm, not %g", d.T, *in.Used)
		}
		d.Z = b.given(used, *in.Used)
		return nil
	}
	for i, size := range in.Sizes {
		l, n := limits[i], strconv.Itoa(i+1)
		if l.Sheet == nil {
			return optionError("sizes", "need each feature as a size with its class or deviations, "+
				"such as 85 H8; otherwise give used")
		}
		if l.Surface != SurfaceHole && l.Surface != SurfaceShaft {
			return optionError("features", "must say whether %s is a hole or a shaft, as in: %[1]s hole",
				in.Features[i].Designation)
		}
		if !(l.Min-dependentNoise/1000 <= size && size <= l.Max+dependentNoise/1000) {
			return optionError("sizes", "has %.10g mm, outside the limits of %s (%.10g to %.10g mm); "+
				"no bonus saves a part whose size is wrong",
				size, strings.TrimSpace(fmt.Sprintf("%g %s", l.Size, l.Class)), l.Min, l.Max)
		}
		letter, extreme, limit, formula := "d", `\max`, l.Max, "limit"+n+" - size"+n
		if l.Surface == SurfaceHole {
			letter, extreme, limit, formula = "D", `\min`, l.Min, "size"+n+" - limit"+n
		}
		b.given(limitSize("size"+n, letter+"_"+n), size)
		b.given(limitSize("limit"+n, letter+"_{"+n+`\,`+extreme+"}"), limit)
		if len(in.Sizes) == 1 {
			d.Z = b.compute(used, formula)
			return nil
		}
		b.compute(micrometres("Z"+n, "Z_"+n), formula)
	}
	d.Z = b.compute(used, "Z1 + Z2")
	return nil
}

// addPart has the paper's formulas (1), (2) and (4).
func (d *Dependent) addPart(b *builder, measured *float64) {
	d.Tdep = b.compute(micrometres("Tdep", `T_{\mathrm{dep}}`), "Tc + Z")
	b.compute(micrometres("Rdep", `R_{\mathrm{dep}}`), "Tdep / 2")
	if measured == nil {
		return
	}
	d.Verdict = d.VerdictOn(b.given(micrometres("deviation", `\Delta`), *measured))
}

// VerdictOn judges a part with the measured sizes by its deviation, in µm.
func (d Dependent) VerdictOn(deviation float64) PartVerdict {
	zone := math.Abs(deviation) - dependentNoise
	if d.Kind.IsRadial() {
		zone *= 2
	}
	switch {
	case zone <= d.Tc:
		return PartGood
	case zone <= d.Tdep:
		return PartExtra
	case zone <= d.Tdepmax:
		return PartRework
	}
	return PartScrap
}
