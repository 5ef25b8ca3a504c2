package chain

import (
	"slices"
	"strings"

	"fitbook/calc"
	"fitbook/calc/iso286"
	"fitbook/calc/sheet"
	"fitbook/gen/internal/worked"
	"fitbook/internal/lists"
)

// flatKurtosis is where the normal law's 0.27 % beyond 3σ is about a third too much: 12 equal uniform links.
const flatKurtosis = -0.1

// present keeps those of the names, parted by spaces, that this chain has.
func (s solution) present(names string) []string { return lists.Filter(strings.Fields(names), s.has) }

func isOpen(link calc.Link) bool { return link.Zone == iso286.Zone{} }

func zoneLine(link calc.Link) string { return "ES_" + link.Name + " EI_" + link.Name }

func (s solution) addGiven() {
	var lines []string
	for _, link := range s.given {
		switch {
		case isOpen(link):
			lines = append(lines, link.Name)
		case link.Name == s.options.Adjust: // its zone is yet to be placed
			lines = append(lines, link.Name+" T_"+link.Name)
		default:
			lines = append(lines, link.Name+" "+zoneLine(link))
		}
	}
	for _, link := range s.given {
		lines = append(lines, s.present("xi_"+link.Name)...)
	}
	if limits := s.present("reqmin reqmax"); len(limits) > 0 {
		lines = append(lines, strings.Join(limits, " "))
	}
	if s.has("t") {
		scatter := "t risk"
		if s.options.Risk != 0 {
			scatter = "risk t"
		}
		lines = append(lines, s.present(scatter+" lambda2_normal lambda2_simpson lambda2_uniform")...)
	}
	s.layout.Steps("given", "heading.given", lines...)
}

// addDesign shows how the links without a tolerance got theirs.
func (s solution) addDesign() {
	adjust := s.options.Adjust
	var units, zones []string
	for _, link := range s.given {
		if !isOpen(link) {
			continue
		}
		units = append(units, s.present("i_"+link.Name)...)
		if link.Name != adjust {
			zones = append(zones, zoneLine(link))
		}
	}
	if s.options.Grade != 0 {
		s.layout.Describe("grade", s.say.Text("chain.grade.given"))
	}
	required := strings.Fields("nominal requpper reqlower Treq Emreq")
	placing := []string{"T_" + adjust, "Em_" + adjust, "ES_" + adjust, "EI_" + adjust}
	switch {
	case s.has("Tequal"):
		for _, zone := range zones {
			link := strings.TrimPrefix(strings.Fields(zone)[0], "ES_")
			s.layout.Describe(zone, s.say.Text("chain.link.placed", "link", link))
		}
		s.layout.Steps("steps", "chain.heading.equal", slices.Concat(required, []string{"Tequal"}, zones)...)
	case s.has("units"):
		s.layout.Steps("steps", "chain.heading.grade",
			slices.Concat(required, units, s.present("units grade"), zones)...)
	case s.has("grade"):
		s.layout.Steps("steps", "chain.heading.grade", append([]string{"grade"}, zones...)...)
	}
	if adjust == "" {
		return
	}
	if !s.has("Treq") { // a single limit
		own := placing[:1]
		if !isOpen(*findLink(s.given, adjust)) {
			own = nil
		}
		placing = slices.Concat(own, s.present("nominal requpper reqlower Tsum Emreq"), placing[1:])
	}
	s.layout.Steps("steps", "chain.heading.adjust", placing...)
}

// addClosingLink works the closing link out both ways. After the design task that is a check.
func (s solution) addClosingLink() {
	worst, rss := "nominal upper lower T max min requpper reqlower meets", "Em mean Trss rssmax rssmin rssmeets"
	headings := "chain.heading."
	if s.options.Adjust != "" {
		worst, headings = "upper lower T max min meets", "chain.heading.check."
	}
	s.layout.Steps("steps", headings+"worst", s.present(worst)...)
	if s.Compensation != nil {
		return
	}
	s.layout.Steps("steps", headings+"rss", s.present(rss)...)
	if s.has("z1") && s.has("z2") {
		s.layout.Steps("steps", "chain.heading.outside", s.present("sigma z1 z2 below above outside")...)
	} else if s.has("outside") {
		s.layout.Steps("steps", "chain.heading.outside", s.present("sigma z1 z2 below above")...)
	}
}

func (s solution) addCompensator() {
	if s.Compensation != nil {
		const names = "Treq Emreq Em Tsum compensation compmean compmin compmax step steps"
		s.layout.Steps("steps", "chain.heading.compensator", s.present(names)...)
	}
}

func (s solution) conclude() {
	if s.Compensation != nil {
		s.layout.Conclude(s.compensatorSentences()...)
		return
	}
	var caution worked.Text
	switch {
	case s.RSSMax-s.Max > 1e-9:
		caution = s.say.Text("chain.caution.wider")
	case s.Kurtosis < flatKurtosis-1e-9:
		caution = s.say.Text("chain.caution.flat")
	}
	ranges := s.say.Text("chain.conclusion", s.say.Values("min max rssmin rssmax")...)
	s.layout.Conclude(s.designSentence(), ranges, s.verdict(), caution)
}

func (s solution) designSentence() worked.Text {
	adjust, say := s.options.Adjust, s.say
	if adjust == "" {
		return nil
	}
	pairs := []string{
		"link", adjust, "size", say.Value(adjust),
		"upper", say.Value("ES_" + adjust), "lower", say.Value("EI_" + adjust),
	}
	switch {
	case s.has("Tequal"):
		return say.Text("chain.conclusion.shared", append(pairs, say.Values("Tequal")...)...)
	case s.Grade == 0:
		return say.Text("chain.conclusion.moved", pairs...)
	}
	return say.Text("chain.conclusion.inverse", append(pairs, "grade", s.Grade.String())...)
}

func (s solution) verdict() worked.Text {
	if !s.has("meets") {
		return nil
	}
	outcome := "fails"
	if s.say.Step("meets").Value != 0 {
		outcome = "meets"
	} else if s.say.Step("rssmeets").Value != 0 {
		outcome = "rssmeets"
	}
	if s.has("reqmin") && s.has("reqmax") {
		return s.say.Text("chain.conclusion."+outcome, s.say.Values("reqmin reqmax outside")...)
	}
	return s.say.Text("chain.oneside."+outcome, s.oneLimit()...)
}

// oneLimit fills the phrases about a chain with a single limit.
func (s solution) oneLimit() []string {
	name := s.present("reqmin reqmax")[0]
	return append(s.say.Values("outside"), "limit", s.say.Phrase("chain.oneside."+name, s.say.Values(name)...))
}

func (s solution) compensatorSentences() []worked.Text {
	k, say := s.Compensation, s.say
	pairs := append(say.Values("min max reqmin reqmax compensation compmin compmax"), "link", s.options.Compensator)
	sentences := []worked.Text{say.Text("chain.compensator.range", pairs...)}
	switch k.Steps {
	case 1:
		sentences[0] = say.Text("chain.compensator.needless", pairs...)
	case 0:
		sentences = append(sentences, say.Text("chain.compensator.fitted", pairs...))
	default:
		pairs = append(pairs, say.Values("steps step")...)
		sentences = append(sentences, say.Text("chain.compensator.either", pairs...))
	}
	if s.options.Method == calc.RSS {
		sentences = append(sentences, say.Text("chain.compensator.probable"))
	}
	return sentences
}

func (s solution) addSimulation() {
	const names = "draws simmean simsigma Tsim nbeyond simbeyond noutside simoutside"
	s.layout.Steps("simulation", "chain.heading.simulation", s.present(names)...)
	pairs := s.say.Values("draws Tsim Trss simbeyond risk rssmin rssmax")
	judgement := "chain.simulation.agrees"
	if s.Simulation.Disagrees && s.Kurtosis < 0 {
		judgement = "chain.simulation.flat"
	} else if s.Simulation.Disagrees {
		judgement = "chain.simulation.chance"
	}
	s.layout.Paragraph("simulation", s.say.Text("chain.simulation.found", pairs...), s.say.Text(judgement))
	s.addHistogram(pairs)
}

func linkDirection(link calc.Link) string {
	if link.Decreasing {
		return "decreasing"
	}
	return "increasing"
}

// linkWords names the size of a link as the author gave it.
func linkWords(link calc.Link) *sheet.Words {
	key, class := "chain.link."+linkDirection(link), &sheet.Words{Text: link.Class.String()}
	if link.Class.IsZero() && link.Surface == "" {
		return &sheet.Words{Phrase: key}
	} else if link.Class.IsZero() {
		class.Phrase = "chain.surface." + string(link.Surface)
	}
	return &sheet.Words{Phrase: key + ".class", Args: map[string]*sheet.Words{"class": class}}
}
