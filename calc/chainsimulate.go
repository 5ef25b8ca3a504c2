package calc

import (
	"cmp"
	"math"
	"math/rand/v2"

	"fitbook/calc/sheet"
)

// ChainSimulation is the outcome of assembling a chain from random links, each by its own law.
// A compensator counts with its nominal size.
type ChainSimulation struct {
	// Mean is that of the closing links found, in millimetres, and Sigma is in micrometres.
	Mean, Sigma float64
	// Beyond is the share found beyond the probable limits, and Outside that beyond the required ones.
	Beyond, Outside float64
	// Disagrees reports that Beyond is more than 4 standard errors from the risk that t stands for.
	Disagrees bool
	// Histogram is in millimetres, and leaves out what is more than 4.25σ from the mean.
	Histogram []SimulationBin
}

// chainTally counts closing links by their distance from the mean, in micrometres.
type chainTally struct {
	sum, squares    float64
	beyond, outside int
	bins            [simulationBins]int
}

// assemble draws random links from the shapes of their laws. It does not use λ², so it checks the formulas
// independently.
func (c *chainBuilder) assemble() chainTally {
	supplies := make([]partSupply, len(c.Links))
	for i, link := range c.Links {
		// Every law is symmetric, so the direction of a link does not matter about the mean.
		sigma := cmp.Or(link.Ratio, 1) * link.Tolerance() / 6
		supplies[i] = partSupply{law: link.law().sizes, sigma: sigma, lower: math.Inf(-1), upper: math.Inf(1)}
	}
	least, most := math.Inf(-1), math.Inf(1)
	if limit, ok := c.sheet.Step("reqlower"); ok {
		least = limit.Value - c.value("Em")
	}
	if limit, ok := c.sheet.Step("requpper"); ok {
		most = limit.Value - c.value("Em")
	}
	var tally chainTally
	var scrapped int
	probable := c.value("Trss") / 2
	random := rand.New(rand.NewPCG(c.options.Seed, 0))
	for range c.options.Draws {
		offset := 0.0
		for i := range supplies {
			offset += supplies[i].draw(random, &scrapped)
		}
		tally.sum += offset
		tally.squares += offset * offset
		if math.Abs(offset) > probable {
			tally.beyond++
		}
		if offset < least || offset > most {
			tally.outside++
		}
		if bin := (offset/c.Sigma/simulationReach + 1) * simulationBins / 2; 0 <= bin && bin < simulationBins {
			tally.bins[int(bin)]++
		}
	}
	return tally
}

func (c *chainBuilder) simulate() {
	tally, n := c.assemble(), float64(c.options.Draws)
	s := &ChainSimulation{}
	c.Simulation = s
	count := func(name, symbol string, value int) {
		c.given(sheet.Step{Name: name, Symbol: symbol, Notation: sheet.Fixed}, float64(value))
	}
	count("draws", "n", c.options.Draws)
	offset := tally.sum / n
	s.Mean = c.given(limitSize("simmean", c.closing(`\bar{@}_\Delta`)), c.Mean+offset/1000)
	s.Sigma = c.given(micrometres("simsigma", `s_\Delta`), math.Sqrt(max(tally.squares/n-offset*offset, 0)))
	width := "2 * t * simsigma"
	if c.t == 0 {
		width = "6 * simsigma"
		c.compute(share("risk", "P_t"), "1 - 2 * laplace(3)")
	}
	c.compute(micrometres("Tsim", `T_{\Delta s}`), width)
	count("nbeyond", "n_t", tally.beyond)
	s.Beyond = c.compute(share("simbeyond", `\hat{P}_t`), "nbeyond / draws")
	if c.options.hasLimits() {
		count("noutside", "n_P", tally.outside)
		s.Outside = c.compute(share("simoutside", `\hat{P}`), "noutside / draws")
	}
	// As for a fit, the standard error is never taken below three assemblies.
	risk := c.value("risk")
	s.Disagrees = math.Abs(s.Beyond-risk) > 4*max(math.Sqrt(risk*(1-risk)/n), 3/n)

	binWidth := 2 * simulationReach * c.Sigma / 1000 / simulationBins
	for i, found := range tally.bins {
		from := c.Mean + float64(i-simulationBins/2)*binWidth
		s.Histogram = append(s.Histogram, SimulationBin{From: from, To: from + binWidth, Count: found})
	}
}
