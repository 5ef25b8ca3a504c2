package calc

import (
	"math"

	"fitbook/calc/sheet"
)

// Normality is the outcome of the Anderson–Darling test at the 5 % level.
type Normality string

// The outcomes. With the last two the test is not made.
const (
	NormalityConsistent Normality = "consistent" // the readings do not contradict a normal law
	NormalityRejected   Normality = "rejected"   // p < 0.05
	NormalityFew        Normality = "few"        // under 8 readings
	NormalityCoarse     Normality = "coarse"     // the readings go in steps larger than σ
)

func (s *Sample) addNormality(b *builder, spread []float64) {
	switch {
	case len(s.Deviations) < 8:
		s.Normality = NormalityFew
		return
	case s.Resolution > s.Sigma:
		s.Normality = NormalityCoarse
		return
	}
	b.given(sheet.Step{Name: "A2", Symbol: "A^2", Decimals: 3}, andersonDarling(spread))
	// The correction for an estimated mean and σ, and the four-piece p-value, are D'Agostino and
	// Stephens's (Goodness-of-Fit Techniques, 1986).
	var formula string
	switch a := b.compute(ratio("Astar", "A_*"), "A2 * (1 + 0.75 / n + 2.25 / n^2)"); {
	case a < 0.2:
		formula = "1 - exp(-13.436 + 101.14 * Astar - 223.73 * Astar^2)"
	case a < 0.34:
		formula = "1 - exp(-8.318 + 42.796 * Astar - 59.938 * Astar^2)"
	case a < 0.6:
		formula = "exp(0.9177 - 4.279 * Astar - 1.38 * Astar^2)"
	case a < 10:
		formula = "exp(1.2937 - 5.709 * Astar + 0.0186 * Astar^2)"
	default: // the parabola would turn upwards, so p stays at its value for 10
		formula = "exp(1.2937 - 5.709 * 10 + 0.0186 * 10^2)"
	}
	s.Normality = NormalityConsistent
	s.P = b.compute(ratio("p", "p"), formula)
	if s.P < 0.05 {
		s.Normality = NormalityRejected
	}
}

// resolutionOf returns the greatest common divisor of the gaps between sorted micrometres, to the nanometre.
func resolutionOf(sorted []float64) float64 {
	var divisor int64
	for i := 1; i < len(sorted); i++ {
		for gap := int64(math.Round(1000 * (sorted[i] - sorted[i-1]))); gap != 0; {
			divisor, gap = gap, divisor%gap
		}
	}
	return float64(divisor) / 1000
}

// spreadTies spreads equal readings evenly across the instrument's step that they were rounded into. Otherwise the
// ties alone would fail the test of normality, however normal the true sizes were.
func spreadTies(sorted []float64, step float64) []float64 {
	spread := make([]float64, 0, len(sorted))
	for len(sorted) > 0 {
		ties := 1
		for ties < len(sorted) && sorted[ties] == sorted[0] {
			ties++
		}
		for i := range ties {
			spread = append(spread, sorted[0]+step*((float64(i)+0.5)/float64(ties)-0.5))
		}
		sorted = sorted[ties:]
	}
	return spread
}

// andersonDarling returns A² = −n − Σ (2i − 1)·(ln F(xᵢ) + ln(1 − F(xₙ₊₁₋ᵢ))) / n for the normal
// law F fitted to the sorted values.
func andersonDarling(sorted []float64) float64 {
	mean, sigma := meanAndSigma(sorted)
	logTail := func(z float64) float64 { return math.Log(max(math.Erfc(z/math.Sqrt2)/2, 1e-300)) }
	n, sum := float64(len(sorted)), 0.0
	for i, x := range sorted {
		opposite := sorted[len(sorted)-1-i]
		sum += float64(2*i+1) * (logTail((mean-x)/sigma) + logTail((opposite-mean)/sigma))
	}
	return -n - sum/n
}
