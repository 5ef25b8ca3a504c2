package calc

import (
	"cmp"
	"slices"
	"strings"

	"fitbook/calc/iso286"
	"fitbook/calc/measure"
	"fitbook/calc/sheet"
)

// Chain is a linear dimension chain with its closing link.
type Chain struct {
	// Links has the tolerances that the design task found filled in.
	Links []Link
	// Grade is the common grade of the design task, if it has one.
	Grade iso286.Grade
	// Letter is that of the closing link: the one that the numbered links share, or else A.
	Letter string

	// The sizes of the closing link: by worst case, and by root sum of squares. A compensator
	// counts with its nominal size.
	Nominal, Mean, Min, Max, RSSMin, RSSMax float64
	// Sigma is the standard deviation of the closing link, in micrometres.
	Sigma float64
	// Outside is the expected share of assemblies beyond the required limits, if there are any.
	Outside float64
	// Kurtosis is the closing link's excess kurtosis: 0 for the normal law, and down to −1.2 where
	// one uniform link outweighs the rest. The shares assume 0.
	Kurtosis float64

	// Compensation and Simulation are nil unless the options ask for them.
	Compensation *Compensation
	Simulation   *ChainSimulation

	Sheet *sheet.Sheet
}

// NewChain works out the closing link of 2 to 24 links, which is the checking task, after the design
// task if the options ask for it. A mistake in one link is an [OptionError] with that link's name.
func NewChain(links []Link, options ChainOptions) (Chain, error) {
	if err := cmp.Or(options.checkLinks(links), options.check()); err != nil {
		return Chain{}, err
	}
	c := chainBuilder{builder: newBuilder("chain", 8*len(links)+30), options: options}
	c.Links, c.Letter = slices.Clone(links), chainLetter(links)
	if err := c.addGiven(); err != nil {
		return Chain{}, err
	}
	if err := c.design(); err != nil {
		return Chain{}, err
	}
	c.addClosing()
	if options.hasLimits() {
		c.addVerdict()
	}
	if options.Compensator != "" {
		if err := c.compensate(); err != nil {
			return Chain{}, err
		}
	}
	if options.Draws > 0 && c.err == nil {
		c.simulate()
	}
	c.addLinkRules()
	c.Sheet = c.sheet
	return c.Chain, c.err
}

type chainBuilder struct {
	*builder
	Chain
	options ChainOptions
	// symbol is Letter in TeX.
	symbol string
	// t is the risk coefficient, or zero where the formulas leave out t = 3 and λ² = 1/9, which cancel.
	t float64
}

// chainLetter finds the letter of Б1, Б2, Б3. T is left to the tolerance, in either alphabet.
func chainLetter(links []Link) string {
	counts := map[string]int{}
	for _, link := range links {
		letter := strings.TrimRight(link.Name, "_0123456789")
		if letter == link.Name || len([]rune(letter)) != 1 || letter == "T" || letter == "Т" {
			continue
		}
		if counts[letter]++; 2*counts[letter] > len(links) {
			return letter
		}
	}
	return "A"
}

// closing writes a symbol of the closing link, with the chain's letter in place of each @.
func (c *chainBuilder) closing(symbol string) string {
	return strings.ReplaceAll(symbol, "@", c.symbol)
}

// of makes a link's own step, such as T_A1, with the link's symbol as its subscript.
func (c *chainBuilder) of(link Link, step sheet.Step) sheet.Step {
	size, _ := c.sheet.Step(link.Name)
	args := map[string]*sheet.Words{"link": {Text: link.Name}}
	step.Words = &sheet.Words{Phrase: "chain.link." + step.Name, Args: args}
	step.Name, step.Symbol = step.Name+"_"+link.Name, step.Symbol+"_{"+size.Symbol+"}"
	return step
}

func (c *chainBuilder) link(name string) *Link {
	return &c.Links[slices.IndexFunc(c.Links, func(l Link) bool { return l.Name == name })]
}

func (c *chainBuilder) value(name string) float64 {
	step, _ := c.sheet.Step(name)
	return step.Value
}

func (c *chainBuilder) addGiven() error {
	c.symbol = "A"
	for _, link := range c.Links {
		c.given(nominalSize(link.Name, ""), link.Size)
		if strings.TrimRight(link.Name, "_0123456789") == c.Letter {
			step, _ := c.sheet.Step(link.Name)
			c.symbol, _, _ = strings.Cut(step.Symbol, "_")
		}
	}
	for i := range c.Links {
		if err := c.addRatio(&c.Links[i]); err != nil {
			return err
		}
	}
	nominal := nominalSize("nominal", c.closing(`@_\Delta`))
	if c.hasRatios() { // with a ratio such as cos 30° the size is irrational, so round it
		nominal.Decimals = 3
	}
	c.Nominal = c.derive(nominal, c.balance("", "", ""))
	for _, link := range c.Links {
		if !link.isOpen() && link.Name != c.options.Adjust {
			c.addZone(link)
		}
	}
	if c.options.hasLimits() {
		c.addRequirement()
	}
	if c.options.statesScatter(c.Links) {
		c.addScatter()
	}
	return nil
}

func (c *chainBuilder) addRatio(link *Link) error {
	step := c.of(*link, sheet.Step{Name: "xi", Symbol: `\xi`, Decimals: 4})
	switch {
	case link.RatioFormula != "":
		link.Ratio = c.derive(step, link.RatioFormula)
	case link.Ratio != 0:
		c.given(step, link.Ratio)
	default:
		return nil
	}
	if c.err == nil && (link.Ratio < leastRatio || link.Ratio > mostRatio) {
		return optionError("ratios", "must be from %g to %g, but that of %s is %.4g; "+
			"a link that does not move the closing link is not in the chain",
			leastRatio, mostRatio, link.Name, measure.Round(link.Ratio, 10))
	}
	return c.err
}

func (c *chainBuilder) addZone(link Link) {
	upper, lower := "ES_"+link.Name, "EI_"+link.Name
	c.given(c.of(link, deviation("ES", `\mathit{ES}`)), link.Upper)
	c.given(c.of(link, deviation("EI", `\mathit{EI}`)), link.Lower)
	noteClass(c.sheet, upper, lower, link.Size, link.Class, iso286.JSExact)
	c.derive(c.of(link, micrometres("T", "T")), upper+" - "+lower)
	c.derive(c.of(link, deviation("Em", `\mathit{Em}`)), "("+upper+" + "+lower+") / 2")
}

// addRequirement restates the limits as deviations. They are rounded so that the noise of binary
// fractions cannot decide whether a chain that just reaches a limit keeps to it.
func (c *chainBuilder) addRequirement() {
	o := c.options
	if o.FromNominal {
		o.Min, o.Max = c.Nominal+o.Min, c.Nominal+o.Max
	}
	least := limitSize("reqmin", c.closing(`[@_{\Delta\min}]`))
	most := limitSize("reqmax", c.closing(`[@_{\Delta\max}]`))
	if !o.hasMax() {
		least.Words = &sheet.Words{Phrase: "chain.reqmin.alone"}
	}
	restate := func(step, limit sheet.Step, size float64) {
		difference := &sheet.Words{Text: "$" + limit.Symbol + c.closing(` - @_\Delta$`)}
		step.Words = &sheet.Words{Phrase: "chain." + step.Name, Args: map[string]*sheet.Words{"difference": difference}}
		c.given(step, measure.Round(1000*(size-c.Nominal), 5))
	}
	if o.hasMin() {
		c.given(least, o.Min)
	}
	if o.hasMax() {
		c.given(most, o.Max)
		restate(deviation("requpper", `[\mathit{ES}_\Delta]`), most, o.Max)
	}
	if o.hasMin() {
		restate(deviation("reqlower", `[\mathit{EI}_\Delta]`), least, o.Min)
	}
}

// addScatter states the risk coefficient, and λ² of each law that a link follows.
func (c *chainBuilder) addScatter() {
	coefficient, risk := ratio("t", "t"), share("risk", "P_t")
	if c.options.Risk != 0 {
		c.given(risk, c.options.Risk)
		c.t = c.compute(coefficient, "invlaplace((1 - risk) / 2)")
	} else {
		c.t = c.given(coefficient, cmp.Or(c.options.RiskCoefficient, 3))
		c.compute(risk, "1 - 2 * laplace(t)")
	}
	isMixed := slices.ContainsFunc(c.Links, func(l Link) bool { return l.law() != c.Links[0].law() })
	for _, law := range linkLaws {
		if slices.ContainsFunc(c.Links, func(l Link) bool { return l.law() == law }) {
			symbol := `\lambda` + onlyIf(isMixed, `_{\mathrm{`+law.name[:1]+`}}`) + "^2"
			c.compute(sheet.Step{Name: law.step(), Symbol: symbol, Decimals: 4}, law.formula())
		}
	}
}

func (c *chainBuilder) addClosing() {
	c.derive(deviation("upper", `\mathit{ES}_\Delta`), c.balance("ES_", "EI_", ""))
	c.derive(deviation("lower", `\mathit{EI}_\Delta`), c.balance("EI_", "ES_", ""))
	c.derive(micrometres("T", `T_\Delta`), c.spread(WorstCase, c.Links))
	c.Max = c.compute(limitSize("max", c.closing(`@_{\Delta\max}`)), "nominal + upper")
	c.Min = c.compute(limitSize("min", c.closing(`@_{\Delta\min}`)), "nominal + lower")

	c.compute(deviation("Em", `\mathit{Em}_\Delta`), "(upper + lower) / 2")
	c.Mean = c.compute(limitSize("mean", c.closing(`@_{\Delta m}`)), "nominal + Em")
	c.derive(micrometres("Trss", `T_{\Delta p}`), c.spread(RSS, c.Links))
	c.RSSMax = c.compute(limitSize("rssmax", c.closing(`@_{\Delta p\max}`)), "mean + Trss / 2")
	c.RSSMin = c.compute(limitSize("rssmin", c.closing(`@_{\Delta p\min}`)), "mean - Trss / 2")
	sigma := "Trss / 6"
	if c.t != 0 {
		sigma = "Trss / (2 * t)"
	}
	c.Sigma = c.compute(micrometres("sigma", `\sigma_\Delta`), sigma)
	for _, link := range c.Links {
		c.derive(c.of(link, share("part", "c")), link.weighted("T_")+" / T")
		square := onlyIf(c.t != 0, "t^2 * ") + c.sum(RSS, "T_", []Link{link})
		variance := c.derive(c.of(link, share("rsspart", "q")), square+" / Trss^2")
		c.Kurtosis += link.law().kurtosis * variance * variance
	}
}

func (c *chainBuilder) addVerdict() {
	meets, rssMeets := sheet.Step{Name: "meets"}, sheet.Step{Name: "rssmeets"}
	switch {
	case !c.options.hasMax():
		c.compute(meets, "lower >= reqlower")
		c.compute(rssMeets, "Em - Trss / 2 >= reqlower")
		c.addShareBelow("reqlower")
		c.Outside = c.compute(share("outside", "P"), "below")
	case !c.options.hasMin():
		c.compute(meets, "upper <= requpper")
		c.compute(rssMeets, "Em + Trss / 2 <= requpper")
		c.addShareAbove("requpper")
		c.Outside = c.compute(share("outside", "P"), "above")
	default:
		c.compute(meets, "lower >= reqlower and upper <= requpper")
		c.compute(rssMeets, "Em - Trss / 2 >= reqlower and Em + Trss / 2 <= requpper")
		c.Outside = c.addSharesOutside("reqlower", "requpper")
	}
}

func (c *chainBuilder) addShareBelow(limit string) {
	c.compute(ratio("z1", "z_1"), "("+limit+" - Em) / sigma")
	c.compute(share("below", "P_1"), "0.5 + laplace(z1)")
}

func (c *chainBuilder) addShareAbove(limit string) {
	c.compute(ratio("z2", "z_2"), "("+limit+" - Em) / sigma")
	c.compute(share("above", "P_2"), "0.5 - laplace(z2)")
}
