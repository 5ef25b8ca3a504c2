package chain

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"fitbook/calc"
	"fitbook/calc/measure"
	"fitbook/gen/internal/directive/sketch"
	"fitbook/gen/internal/render/figure"
	"fitbook/gen/internal/worked"
)

func (s solution) hasRatios() bool {
	return slices.ContainsFunc(s.Links, func(l calc.Link) bool { return l.Ratio != 0 })
}

func (s solution) linksTable() *worked.Table {
	say, columns := s.say, "link size upper lower middle tolerance"
	hasLaws := slices.ContainsFunc(s.Links, func(l calc.Link) bool { return l.Law != s.Links[0].Law })
	if s.hasRatios() {
		columns += " xi"
	}
	if hasLaws {
		columns += " law"
	}
	table := &worked.Table{
		Name: "links", Caption: say.Text("chain.links.caption"),
		Head: say.Header(1, "chain.links.", columns+" part rsspart"),
	}
	for _, link := range s.Links {
		cells := []worked.Cell{
			{Text: worked.TeX(say.Step(link.Name).Symbol), Header: true},
			worked.NumberCell(strings.TrimSuffix(say.Digits(link.Size, 5)+"\u00a0"+link.Class.String(), "\u00a0")),
		}
		for _, quantity := range []string{"ES_", "EI_", "Em_", "T_"} {
			cells = append(cells, say.Cell(quantity+link.Name))
		}
		if s.hasRatios() {
			cells = append(cells, worked.NumberCell(say.Digits(cmp.Or(link.Ratio, 1), 4)))
		}
		if hasLaws {
			cells = append(cells, worked.NumberCell(say.Phrase("chain.law."+string(link.Law))))
		}
		for _, share := range []string{"part_", "rsspart_"} {
			cells = append(cells, worked.NumberCell(say.Locale.Plain.Number(100*say.Step(share+link.Name).Value, 1)))
		}
		isChosen := link.Name == s.options.Adjust || link.Name == s.options.Compensator
		table.Body = append(table.Body, worked.Row{Cells: cells, Chosen: isChosen})
	}
	return table
}

// setTable tells the fitter which size of the compensator to take.
func (s solution) setTable() *worked.Table {
	table := &worked.Table{
		Name: "set", Caption: s.say.Text("chain.set.caption", "link", s.options.Compensator),
		Head: s.say.Header(1, "chain.set.", "number comp gapmin gapmax"),
	}
	if !findLink(s.Links, s.options.Compensator).Decreasing {
		table.Caption = worked.List(" ", table.Caption, s.say.Text("chain.set.overlap"))
	}
	for i := range s.Compensation.Sizes {
		n := strconv.Itoa(i + 1)
		table.Body = append(table.Body, worked.Row{Cells: []worked.Cell{
			{Text: worked.Plain(n), Header: true},
			s.say.Cell("comp" + n), s.say.Cell("gapmin" + n), s.say.Cell("gapmax" + n),
		}})
	}
	return table
}

// addDiagram draws a link with a ratio as long as it counts, so that the loop closes.
func (s solution) addDiagram() {
	say, key := s.say, "chain.diagram"
	diagram := figure.Chain{Closing: sketch.Label(say, s.Letter, "Δ", "nominal")}
	lists := map[string][]string{}
	for _, link := range s.Links {
		name, size, decimals := figure.Plain(link.Name), link.Size, 5
		if base := strings.TrimRight(link.Name, "_0123456789"); utf8.RuneCountInString(base) == 1 {
			name = figure.Symbol(base, strings.TrimLeft(link.Name[len(base):], "_"))
		}
		factor := ""
		if link.Ratio != 0 {
			key, factor, size, decimals = "chain.projected", say.Digits(link.Ratio, 4)+"·", link.Ratio*size, 3
		}
		value := " = " + say.Digits(size, decimals)
		label := figure.Join(figure.Plain(factor), name, figure.Plain(value))
		diagram.Links = append(diagram.Links, figure.Link{Label: label, Size: size, Decreasing: link.Decreasing})
		direction := linkDirection(link)
		lists[direction] = append(lists[direction], factor+link.Name+value+"\u00a0"+say.Unit(measure.Millimetre))
	}
	increasing, decreasing := strings.Join(lists["increasing"], "; "), strings.Join(lists["decreasing"], "; ")
	s.layout.Figure("diagram", key, func() figure.Figure { return diagram },
		"nominal", say.Value("nominal"), "increasing", increasing, "decreasing", cmp.Or(decreasing, "—"))
}

// bell draws the closing link's normal law.
func (s solution) bell() (figure.Chart, figure.Normal) {
	law := figure.Normal{Mean: s.Mean, Sigma: s.Sigma / 1000}
	axis := sketch.Axis(s.say, s.say.Phrase("chain.axis"), measure.Millimetre)
	axis.Min, axis.Max = sketch.Reach(law)
	curve := figure.Curve{Points: law.Points(axis.Min, axis.Max)}
	return figure.Chart{X: axis, Y: figure.Axis{Hidden: true}, Curves: []figure.Curve{curve}}, law
}

func (s solution) addCurve() {
	say, key, pairs := s.say, "chain.tail", s.say.Values("mean sigma")
	if s.has("reqmin") && s.has("reqmax") {
		key, pairs = "chain.curve", append(pairs, say.Values("reqmin reqmax below above")...)
	} else {
		pairs = append(pairs, s.oneLimit()...)
	}
	s.layout.Figure("curve", key, func() figure.Figure {
		chart, law := s.bell()
		from, to := sketch.Reach(law)
		limit := func(word string) float64 {
			at := say.Step("req" + word).Value
			label := figure.Plain(word + " " + say.Digits(at, 5))
			chart.Marks = append(chart.Marks, figure.Mark{At: at, Strong: true, Label: label})
			chart.X.Min, chart.X.Max = min(chart.X.Min, at-law.Sigma/2), max(chart.X.Max, at+law.Sigma/2)
			return at
		}
		shade := func(from, to float64, label figure.Label) {
			if from < to {
				chart.Areas = append(chart.Areas, figure.Area{Label: label, Points: law.Points(from, to), Series: 1})
			}
		}
		if s.has("reqmin") {
			shade(from, min(limit("min"), to), sketch.Label(say, "P", "1", "below"))
		}
		chart.Marks = append(chart.Marks, figure.Mark{At: law.Mean, Label: sketch.Label(say, s.Letter, "Δm", "mean")})
		if s.has("reqmax") {
			shade(max(limit("max"), from), to, sketch.Label(say, "P", "2", "above"))
		}
		return chart
	}, pairs...)
}

// addHistogram scales the bars to a density, so that they compare with the curve.
func (s solution) addHistogram(pairs []string) {
	s.layout.Figure("simulation", "chain.histogram", func() figure.Figure {
		chart, _ := s.bell()
		chart.Curves[0].Name = figure.Plain(s.say.Phrase("simulate.legend.curve"))
		chart.Curves[0].Series = sketch.InterferenceSeries
		for _, bin := range s.Simulation.Histogram {
			if bin.Count > 0 {
				density := float64(bin.Count) / float64(s.options.Draws) / (bin.To - bin.From)
				chart.Bars = append(chart.Bars, figure.Bar{From: bin.From, To: bin.To, Height: density})
			}
		}
		margin := s.Sigma / 2000
		chart.X.Min, chart.X.Max = min(chart.X.Min, s.RSSMin)-margin, max(chart.X.Max, s.RSSMax)+margin
		chart.Marks = []figure.Mark{
			{At: s.RSSMin, Label: sketch.Label(s.say, s.Letter, "Δp min", "rssmin")},
			{At: s.RSSMax, Label: sketch.Label(s.say, s.Letter, "Δp max", "rssmax")},
		}
		return chart
	}, pairs...)
}
