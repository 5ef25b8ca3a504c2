package calc

import (
	"cmp"

	"fitbook/calc/iso286"
)

// FitOptions describes the process that makes the parts. The zero value is the textbook case:
// centred normal laws whose ±3σ fill the tolerance zones.
type FitOptions struct {
	// AlphaHole and AlphaShaft shift the centres of the sizes by a part of their tolerance, −0.5 to 0.5.
	AlphaHole, AlphaShaft float64
	// Form takes a part of each tolerance for form errors.
	Form Form
	// K is the process accuracy, tolerance / σ. Zero means 6.
	K float64
	// KSum is the relative dispersion coefficient of the clearance. Zero means 1.
	KSum  float64
	Tails Tails
	JS    iso286.JS
}

// Shifted returns the options of Ivanov and Polyanskiy's method: the machinist keeps to the safe
// side, so holes come out small and shafts large by a tenth of their tolerance.
func Shifted() FitOptions { return FitOptions{AlphaHole: -0.1, AlphaShaft: 0.1} }

// Form is a level of relative geometric accuracy. The zero Form ignores form errors.
type Form string

// The levels, with the part of the size tolerance that form errors take (Kobelev).
const (
	FormA Form = "A" // normal, 30 %
	FormB Form = "B" // raised, 20 %
	FormC Form = "C" // high, 12 %
)

var formFactors = map[Form]float64{"": 1, FormA: 0.7, FormB: 0.8, FormC: 0.88}

// Tails says where the areas under the normal curve end.
type Tails string

// The conventions. The zero Tails is TailsFull.
const (
	TailsFull   Tails = "full"   // at infinity
	Tails3Sigma Tails = "3sigma" // the smaller share ends 3σ from the mean
	TailsLimits Tails = "limits" // both shares end at the limit clearances
)

func (o FitOptions) withDefaults() (FitOptions, error) {
	o.K, o.KSum, o.Tails = cmp.Or(o.K, 6), cmp.Or(o.KSum, 1), cmp.Or(o.Tails, TailsFull)
	if _, ok := formFactors[o.Form]; !ok {
		return o, optionError("form", "must be A, B or C, not %q", o.Form)
	}
	if o.Tails != TailsFull && o.Tails != Tails3Sigma && o.Tails != TailsLimits {
		return o, optionError("tails", "must be full, 3sigma or limits, not %q", o.Tails)
	}
	return o, cmp.Or(
		inRange("alpha_hole", o.AlphaHole, -0.5, 0.5),
		inRange("alpha_shaft", o.AlphaShaft, -0.5, 0.5),
		inRange("k", o.K, 0.01, 1000),
		inRange("ksum", o.KSum, 0.01, 1000),
	)
}
