package calc

import (
	"math"

	"gonum.org/v1/gonum/integrate/quad"
)

// addShares has the paper's formulas (13) to (21), and a model of the handbook tables that it
// quotes: the deviation has the distribution function F, and the bonus b is normal about B/2.
// Only for coaxiality are there printed values that confirm the model.
func (d *Dependent) addShares(b *builder, spread float64) {
	b.given(micrometres("omega", `\omega`), spread)
	coefficient, field, law := ratio("K", "K"), "L", rayleighDeviation
	switch {
	case d.Tc == 0 && d.Kind == Distance:
		coefficient, field, law = ratio("K0", "K_0"), "T", normalDeviation
	case d.Tc == 0:
		coefficient, field = ratio("K0", "K_0"), "B"
	case d.Kind == Distance:
		field, law = "Tc", normalDeviation
	}
	d.K = b.compute(coefficient, "omega / "+field)
	d.Sigma = b.compute(micrometres("sigma", `\sigma`), law.sigma)

	scatter := "B * sqrt(T1^2 + T2^2) / (6 * T)"
	if d.bonus == BonusTable {
		scatter = "B / (6 * sqrt(2))"
	} else if len(d.tolerances) == 1 {
		scatter = "B / 6"
	}
	d.SigmaB = b.compute(micrometres("sigmab", `\sigma_b`), scatter)
	mean := b.compute(micrometres("Lm", "L_m"), "L + B / 2")
	b.compute(micrometres("s", "s"), "sqrt(sigma^2 + sigmab^2)")

	d.Good = b.compute(share("good", `\Gamma`), law.good)
	accepted := law.accepted
	if c := law.belowZero(d.Sigma, mean, d.SigmaB); c > 1e-9 {
		b.given(ratio("c", "c"), c)
		accepted += law.correction
	}
	b.compute(share("accepted", `\Gamma_{\mathrm{dep}}`), accepted)
	d.Extra = b.notBelowZero("extra", `\Gamma_{+}`, "accepted - good")
	d.Scrap = b.compute(share("scrap", "q_0"), law.scrap)
	d.Rework = b.notBelowZero("rework", "q_r", "1 - good - extra - scrap")
}

// notBelowZero computes a share, and shows the bound only where it acts: the normal law of the bonus
// has tails past 0 and B, which outweigh a share that is next to nothing.
func (b *builder) notBelowZero(name, symbol, formula string) float64 {
	scratch := *b.sheet // the trial step stays off the real sheet
	trial := builder{sheet: &scratch}
	if trial.compute(share(name, symbol), formula) < 0 {
		formula = "max(0; " + formula + ")"
	}
	return b.compute(share(name, symbol), formula)
}

// deviationLaw holds the formulas that depend on the law of the deviation.
type deviationLaw struct {
	// good is F(L), scrap is 1 − F(L + B), and accepted is the mean of F(L + b).
	sigma, good, scrap, accepted string
	// The closed form of accepted mirrors F below zero, where it should be 0; correction undoes that.
	correction string
	// within is F, of a deviation in units of sigma.
	within func(float64) float64
}

var (
	rayleighDeviation = deviationLaw{
		sigma:      "omega / 3.44",
		good:       "1 - exp(-L^2 / (2 * sigma^2))",
		scrap:      "exp(-(L + B)^2 / (2 * sigma^2))",
		accepted:   "1 - sigma / s * exp(-Lm^2 / (2 * s^2))",
		correction: " - c",
		within:     func(u float64) float64 { return -math.Expm1(-u * u / 2) },
	}
	normalDeviation = deviationLaw{
		sigma:      "omega / 6",
		good:       "2 * laplace(L / sigma)",
		scrap:      "2 * (0.5 - laplace((L + B) / sigma))",
		accepted:   "2 * laplace(Lm / s)",
		correction: " + c",
		within:     func(u float64) float64 { return math.Erf(u / math.Sqrt2) },
	}
)

// belowZero is the mean of F(−x) over the negative values of x = L + b. It is at most 0.00135,
// which a zero tolerance can reach.
func (law deviationLaw) belowZero(sigma, mean, sigmaB float64) float64 {
	// Integrate up to end. Beyond it, either F is 1, so that the rest is the normal tail added below, or that tail
	// is negligible.
	end := min(8*sigma, 6*sigmaB)
	near := quad.Fixed(func(t float64) float64 {
		z := (t + mean) / sigmaB
		return law.within(t/sigma) * math.Exp(-z*z/2) / (sigmaB * math.Sqrt(2*math.Pi))
	}, 0, end, 40, nil, 0)
	return near + math.Erfc((end+mean)/sigmaB/math.Sqrt2)/2
}

// At works out the shares for another design factor P and accuracy coefficient K, each from 0.01 to
// 100, as a handbook tabulates them. The kind, the law of the bonus and the ratio of the size
// tolerances stay.
func (d Dependent) At(p, k float64) (Dependent, error) {
	if !(0.01 <= min(p, k) && max(p, k) <= 100) {
		return Dependent{}, optionError("tables", "take P and K from 0.01 to 100, not %g and %g", p, k)
	}
	const tc = 5000.0 // the shares do not depend on the scale
	in := DependentInput{Kind: d.Kind, Tolerance: tc, Spread: k * tc, Bonus: d.bonus}
	if d.Kind == Distance {
		in.Tolerance /= 2
	} else if d.Kind.IsRadial() {
		in.Spread /= 2
	}
	for _, tolerance := range d.tolerances {
		in.Features = append(in.Features, Feature{Tolerance: p * tc * tolerance / d.T})
	}
	return NewDependent(in)
}
