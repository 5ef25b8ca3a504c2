package calc

import (
	"cmp"
	"math"

	"fitbook/calc/sheet"
)

// MaxSimulationDraws is the most assemblies that one simulation makes. Scrapped parts count towards it.
const MaxSimulationDraws = 100_000_000

// SizeLaw is the law by which the sizes of parts scatter about their mean.
type SizeLaw string

// The laws. The bounded ones span the normal law's ±3σ, which in the textbook case is the tolerance zone.
const (
	SizesNormal     SizeLaw = "normal"
	SizesUniform    SizeLaw = "uniform"
	SizesTriangular SizeLaw = "triangular"
)

// SimulationOptions describes a Monte Carlo run.
type SimulationOptions struct {
	// Draws is the number of assemblies. Zero means 100 000.
	Draws int
	// Seed fixes the random numbers. The result does not depend on the number of processors.
	Seed uint64
	// Law is SizesNormal if empty.
	Law SizeLaw
	// Screen scraps each part that is outside its limits and draws another.
	Screen bool
}

// SimulationBin counts the assemblies with From ≤ clearance < To.
type SimulationBin struct {
	From, To float64
	Count    int
}

// Simulation is the outcome of assembling random holes and shafts.
type Simulation struct {
	// Options has its defaults filled in.
	Options SimulationOptions
	// PS and PN are the shares found with clearance and with interference, and SE is their standard error.
	PS, PN, SE float64
	// Mean and Sigma are those of the clearances found.
	Mean, Sigma float64
	// HoleScrap and ShaftScrap are the shares of the parts made that screening threw out.
	HoleScrap, ShaftScrap float64
	// Analytic is the share with clearance under the fit's whole normal law, whatever its Tails.
	Analytic float64
	// Deviation is how many standard errors PS lies above Analytic.
	Deviation float64
	// Disagrees reports a normal, unscreened run that is more than 4 standard errors from Analytic.
	// Chance alone does that about once in 16 000 runs.
	Disagrees bool
	// Histogram leaves out the few clearances that are more than 4.25σ from the mean.
	Histogram []SimulationBin
	Sheet     *sheet.Sheet
}

// Simulate assembles random holes and shafts, made by the fit's process, and counts the clearances.
// KSum narrows the scatter of both parts alike, so that their clearance has the fit's Sigma.
func (f Fit) Simulate(options SimulationOptions) (Simulation, error) {
	options.Draws, options.Law = cmp.Or(options.Draws, 100_000), cmp.Or(options.Law, SizesNormal)
	b := newBuilder("simulate", 24)
	b.borrowAll(f.Sheet, "Sm sigmaD sigmad ksum sigma")
	if b.err != nil {
		return Simulation{}, b.err
	}
	line, err := newAssemblyLine(f, options)
	if err != nil {
		return Simulation{}, err
	}
	tally := line.run(options.Draws, options.Seed)
	s := Simulation{Options: options, Histogram: line.histogram(&tally)}

	count := func(name, symbol string, value int) {
		b.given(sheet.Step{Name: name, Symbol: symbol, Notation: sheet.Fixed}, float64(value))
	}
	count("n", "n", options.Draws)
	count("scrappedD", "r_D", tally.scrappedHoles)
	count("scrappedd", "r_d", tally.scrappedShafts)
	s.HoleScrap = b.compute(share("scrapD", "Q_D"), "scrappedD / (n + scrappedD)")
	s.ShaftScrap = b.compute(share("scrapd", "Q_d"), "scrappedd / (n + scrappedd)")
	count("nS", "n_S", tally.clearances)
	s.PS = b.compute(share("PS", "P_S"), "nS / n")
	s.PN = b.compute(share("PN", "P_N"), "1 - PS")
	s.SE = b.compute(ratio("se", `\mathit{se}`), "sqrt(PS * PN / n)")

	n := float64(options.Draws)
	offset := tally.sum / n
	s.Mean = b.given(micrometres("mean", `\bar{S}`), line.centre+offset)
	s.Sigma = b.given(micrometres("s", "s"), math.Sqrt(max(tally.squares/n-offset*offset, 0)))
	s.compare(b)
	s.Sheet = b.sheet
	return s, b.err
}

// compare measures how far the run is from the normal law, in standard errors of that law. The sample's own standard
// error would be 0 when all assemblies come out alike. The error is taken as at least three assemblies: where less
// than one is expected, finding one or two says nothing against the law.
func (s *Simulation) compare(b *builder) {
	const fewest = 3
	s.Analytic = b.compute(share("analytic", "P_0"), "0.5 + laplace(Sm / sigma)")
	formula := "sqrt(analytic * (1 - analytic) / n)"
	if s.Analytic*(1-s.Analytic)*float64(s.Options.Draws) < fewest*fewest {
		formula = "max(" + formula + ", 3 / n)"
	}
	b.compute(ratio("se0", `\mathit{se}_0`), formula)
	s.Deviation = b.compute(sheet.Step{Name: "deviation", Symbol: "u", Decimals: 2}, "(PS - analytic) / se0")
	if s.Options.Law == SizesNormal && !s.Options.Screen {
		s.Disagrees = b.compute(sheet.Step{Name: "agrees"}, "abs(deviation) <= 4") == 0
	}
}
