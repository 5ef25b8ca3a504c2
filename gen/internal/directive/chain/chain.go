// Package chain works out a linear dimension chain (the checking task), or finds its tolerances or
// its compensator (the design task).
package chain

import (
	"errors"
	"strconv"

	"fitbook/calc"
	"fitbook/calc/measure"
	"fitbook/gen/internal/directive/kind"
	"fitbook/gen/internal/language/symbols"
	"fitbook/gen/internal/worked"
)

// Kind is the directive chain.
var Kind = kind.Kind{
	Name: "chain", Symbols: symbols.Indexed, Unsigned: []string{"z1", "z2"},
	Keys: []kind.Key{
		{Name: "increasing", Required: true}, {Name: "decreasing"}, {Name: "limits", Unit: measure.Millimetre},
		{Name: "ratios"}, {Name: "laws", Choices: []string{"normal", "simpson", "uniform", "triangular"}},
		{Name: "t"}, {Name: "risk"},
		{Name: "adjust"}, {Name: "compensator"}, {Name: "method", Choices: []string{"worst", "rss"}},
		{Name: "grade"}, {Name: "tolerances", Choices: []string{"equal", "grade"}},
		{Name: "simulate", Form: kind.Form{True: strconv.Itoa(usualDraws)}}, {Name: "seed"},
	},
	Parts: []string{"given", "diagram", "steps", "links", "set", "conclusion", "curve", "simulation"},
	Run:   run,
}

// solution is a chain on its way to the page.
type solution struct {
	calc.Chain
	// given has the links as the author gave them.
	given   []calc.Link
	options calc.ChainOptions
	say     *kind.Writer
	layout  *kind.Layout
}

func run(in *kind.Reader, judge *kind.Judge, say *kind.Writer, layout *kind.Layout) {
	if in.Subject != "" {
		in.Errorf("chain takes nothing after its name; put %q under the key title", in.Subject)
	}
	links, places := readLinks(in)
	readRatios(in, links)
	readLaws(in, links)
	options := readOptions(in, links)
	if in.Failed() {
		return
	}
	chain, err := calc.NewChain(links, options)
	if option, ok := errors.AsType[*calc.OptionError](err); ok && places[option.Option] != nil {
		in.FailAt(places[option.Option].Pos, err)
	}
	if in.Failed() || in.Fail(err) {
		return
	}

	var facts []worked.Fact
	for i, link := range chain.Links {
		chain.Sheet.Reword(link.Name, linkWords(links[i]))
		if class := link.Class.String(); class != "" && links[i].Class.IsZero() {
			layout.Describe(zoneLine(link), say.Text("chain.link.chosen", "link", link.Name, "class", class))
			facts = append(facts, worked.Fact{Name: "class_" + link.Name, Value: class, Words: class, Label: link.Name})
			judge.OfferWord("class_"+link.Name, func(q *worked.Question) {
				q.Words = say.Text("ask.link_class", "link", link.Name)
			})
		}
	}
	judge.CheckResult(chain.Sheet, facts...)
	solution{chain, links, options, say, layout}.show()
}

func (s solution) show() {
	title := "chain.title"
	if s.options.Adjust != "" {
		title = "chain.title.inverse"
	} else if s.Compensation != nil {
		title = "chain.title.compensator"
	}
	s.layout.Example.Title = s.say.Text(title)

	s.addGiven()
	s.addDiagram()
	s.addDesign()
	s.addClosingLink()
	s.addCompensator()
	s.layout.Add("links", s.linksTable())
	if s.Compensation != nil && len(s.Compensation.Sizes) > 1 {
		s.layout.Add("set", s.setTable())
	}
	s.conclude()
	if s.has("outside") && s.Compensation == nil {
		s.addCurve()
	}
	if s.Simulation != nil {
		s.addSimulation()
	}
}

// has reports whether the chain's options brought a quantity. A link may have the name of one that they did not.
func (s solution) has(name string) bool {
	return s.Sheet.Has(name) && findLink(s.Links, name) == nil
}
