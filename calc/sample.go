package calc

import (
	"fmt"
	"slices"

	"gonum.org/v1/gonum/stat"

	"fitbook/calc/measure"
	"fitbook/calc/sheet"
)

// Sample is the statistics of measured sizes against their limits.
type Sample struct {
	// Deviations holds the measured deviations from the nominal size, ascending.
	Deviations []float64
	// Mean and Sigma describe the deviations; Sigma has the divisor n − 1.
	Mean, Sigma float64
	// Resolution is the largest step of which all differences between the readings are multiples.
	Resolution float64
	// Alpha and K are the observed asymmetry and process accuracy, as [FitOptions] takes them.
	Alpha, K float64
	Cp, Cpk  float64
	// Observed is the share of the readings beyond the limits, and Outside that of the fitted normal law.
	Observed, Outside float64
	Normality         Normality
	// P is the p-value behind NormalityConsistent or NormalityRejected, and otherwise zero.
	P float64

	Sheet *sheet.Sheet
}

// ReadingError reports a measured size that cannot belong to the part.
type ReadingError struct {
	// Index is the reading's place among the sizes, from 0.
	Index  int
	Reason string
}

func (e *ReadingError) Error() string { return fmt.Sprintf("reading %d: %s", e.Index+1, e.Reason) }

const (
	fewestReadings = 5
	mostReadings   = 100_000
)

// Sample works out the statistics of 5 to 100 000 measured sizes. A size that misses the limits by more
// than ten tolerances and more than 0.1 mm is taken for a slip, and is a [ReadingError].
func (l Limits) Sample(sizes []float64) (Sample, error) {
	if len(sizes) < fewestReadings || len(sizes) > mostReadings {
		return Sample{}, optionError("sizes", "must number from %d to %d, not %d", fewestReadings, mostReadings, len(sizes))
	}
	s := Sample{Deviations: make([]float64, len(sizes))}
	margin, beyond := max(10*l.IT/1000, 0.1), 0
	for i, size := range sizes {
		if !(size > max(l.Min-margin, 0) && size < l.Max+margin) {
			return Sample{}, &ReadingError{i, fmt.Sprintf("a size of %.8g mm is too far from the limits, %.8g to %.8g mm", size, l.Min, l.Max)}
		}
		// To the nanometre, so that a reading at a limit is exactly at it.
		s.Deviations[i] = measure.Round(1000*(size-l.Size), 3)
		if s.Deviations[i] < l.Lower || s.Deviations[i] > l.Upper {
			beyond++
		}
	}
	slices.Sort(s.Deviations)
	smallest, largest := s.Deviations[0], s.Deviations[len(sizes)-1]
	if smallest == largest {
		return Sample{}, optionError("sizes", "are all equal, so their scatter is unknown; measure with a finer instrument")
	}
	s.Mean, s.Sigma = stat.MeanStdDev(s.Deviations, nil)
	s.Mean, s.Resolution = measure.Round(s.Mean, 10), resolutionOf(s.Deviations)

	b := newBuilder(32)
	b.borrowAll(l.Sheet, "D upper lower IT max min")
	b.given(sheet.Step{Name: "n"}, float64(len(sizes)))
	b.given(limitSize("smallest", `x_{\min}`), l.Size+smallest/1000)
	b.given(limitSize("largest", `x_{\max}`), l.Size+largest/1000)
	b.given(micrometres("resolution", "h"), s.Resolution)
	b.given(deviation("Em", `\bar{e}`), s.Mean)
	b.given(micrometres("sigma", "s"), s.Sigma)
	b.compute(limitSize("mean", `\bar{x}`), "D + Em")
	b.compute(deviation("middle", "e_0"), "(upper + lower) / 2")
	s.Alpha = b.compute(ratio("alpha", `\alpha`), "(Em - middle) / IT")
	s.K = b.compute(ratio("k", "k"), "IT / sigma")
	s.Cp = b.compute(ratio("Cp", "C_p"), "IT / (6 * sigma)")
	s.Cpk = b.compute(ratio("Cpk", "C_{pk}"), "min(upper - Em, Em - lower) / (3 * sigma)")
	s.Outside = b.addSharesOutside("lower", "upper")
	b.given(sheet.Step{Name: "beyond", Symbol: "m"}, float64(beyond))
	s.Observed = b.compute(share("observed", "W"), "beyond / n")
	s.addNormality(b)
	s.Sheet = b.sheet
	return s, b.err
}
