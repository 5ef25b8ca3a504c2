package directive

import (
	"cmp"
	"strings"
	"unicode/utf8"

	"fitbook/calc"
	"fitbook/calc/measure"
	"fitbook/gen/internal/figure"
	"fitbook/gen/internal/worked"
)

func (j *job) linksTable(chain calc.Chain, adjust string) *worked.Table {
	table := &worked.Table{
		Name: "links", Caption: j.say("chain.links.caption"),
		Head: j.header(1, "chain.links.link", "chain.links.size", "chain.links.upper", "chain.links.lower",
			"chain.links.middle", "chain.links.tolerance", "chain.links.part", "chain.links.rsspart"),
	}
	for _, link := range chain.Links {
		cells := []worked.Cell{
			{Text: worked.TeX(j.step(link.Name).Symbol), Header: true},
			worked.NumberCell(strings.TrimSuffix(j.digits(link.Size, 5)+"\u00a0"+link.Class.String(), "\u00a0")),
		}
		for _, quantity := range []string{"ES_", "EI_", "Em_", "T_"} {
			cells = append(cells, j.stepCell(quantity+link.Name))
		}
		for _, share := range []string{"part_", "rsspart_"} {
			cells = append(cells, worked.NumberCell(j.scope.Locale.Plain.Number(100*j.step(share+link.Name).Value, 1)))
		}
		table.Body = append(table.Body, worked.Row{Cells: cells, Chosen: link.Name == adjust})
	}
	return table
}

func (j *job) addChainDiagram(chain calc.Chain) {
	diagram := figure.Chain{Closing: j.label("A", "Δ", "nominal")}
	lists := map[string][]string{}
	for _, link := range chain.Links {
		label := figure.Plain(link.Name + " = " + j.digits(link.Size, 5))
		if base := strings.TrimRight(link.Name, "_0123456789"); utf8.RuneCountInString(base) == 1 {
			label = j.label(base, strings.TrimLeft(link.Name[len(base):], "_"), link.Name)
		}
		diagram.Links = append(diagram.Links, figure.Link{Label: label, Size: link.Size, Decreasing: link.Decreasing})
		lists[linkDirection(link)] = append(lists[linkDirection(link)], link.Name+" = "+j.value(link.Name))
	}
	j.addFigure("diagram", "chain.diagram", func() figure.Figure { return diagram }, "nominal", j.value("nominal"),
		"increasing", strings.Join(lists["increasing"], "; "), "decreasing", cmp.Or(strings.Join(lists["decreasing"], "; "), "—"))
}

func (j *job) addChainCurve(chain calc.Chain) {
	j.addFigure("curve", "chain.curve", func() figure.Figure {
		law := figure.Normal{Mean: chain.Mean, Sigma: chain.Sigma / 1000}
		from, to := law.Mean-sigmasDrawn*law.Sigma, law.Mean+sigmasDrawn*law.Sigma
		lowest, highest := j.step("reqmin").Value, j.step("reqmax").Value
		chart := figure.Chart{
			X:      j.axis(j.phrase("chain.axis"), measure.Millimetre),
			Y:      figure.Axis{Hidden: true},
			Curves: []figure.Curve{{Points: law.Points(from, to)}},
			Marks: []figure.Mark{
				{At: lowest, Strong: true, Label: figure.Plain("min " + j.digits(lowest, 5))},
				{At: law.Mean, Label: j.label("A", "Δm", "mean")},
				{At: highest, Strong: true, Label: figure.Plain("max " + j.digits(highest, 5))},
			},
		}
		chart.X.Min, chart.X.Max = min(from, lowest-law.Sigma/2), max(to, highest+law.Sigma/2)
		shade := func(from, to float64, label figure.Label) {
			if from < to {
				chart.Areas = append(chart.Areas, figure.Area{Label: label, Points: law.Points(from, to), Series: 1})
			}
		}
		shade(from, min(lowest, to), j.label("P", "1", "below"))
		shade(max(highest, from), to, j.label("P", "2", "above"))
		return chart
	}, j.stepPairs("mean sigma reqmin reqmax below above")...)
}
