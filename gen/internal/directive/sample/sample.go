// Package sample judges a process by the measured sizes of its parts.
package sample

import (
	"slices"
	"strconv"
	"strings"

	"fitbook/calc"
	"fitbook/calc/measure"
	"fitbook/calc/sheet"
	"fitbook/gen/internal/directive/kind"
	"fitbook/gen/internal/directive/sizes"
	"fitbook/gen/internal/render/figure"
	"fitbook/gen/internal/worked"
	"fitbook/internal/lists"
)

// Kind is the directive sample.
var Kind = kind.Kind{
	Name: "sample", Unsigned: []string{"z1", "z2"},
	Keys: []kind.Key{
		{Name: "sizes"}, {Name: "file"}, {Name: "column"}, {Name: "counts"},
		{Name: "as", Choices: []string{"sizes", "deviations"}}, {Name: "unit"}, sizes.JSKey,
	},
	Parts: []string{"given", "steps", "histogram", "normality", "conclusion"},
	Run:   run,
}

// Tables keeps a file of measurements off the page of tables.
var Tables = kind.Tables{Kind: Kind.Name, PrivateKey: "file"}

const (
	// fewForNormality is the count below which the test misses all but gross departures.
	fewForNormality    = 30
	mostListedReadings = 50
)

func run(in *kind.Reader, judge *kind.Judge, say *kind.Writer, layout *kind.Layout) {
	if in.Subject == "" {
		in.Errorf("sample needs a size and a class after its name, as in: sample Ø25 h7")
		return
	}
	limits, ok := sizes.Read(in)
	if !ok {
		return
	}
	sample, classes, ok := readSample(in, limits)
	if !ok {
		return
	}
	if areIntervals(classes) {
		sample.Sheet.Reword("smallest", &sheet.Words{Phrase: "sample.classes.smallest"})
		sample.Sheet.Reword("resolution", &sheet.Words{Phrase: "sample.classes.resolution"})
	}
	normality := string(sample.Normality)
	judge.CheckResult(sample.Sheet,
		worked.Fact{Name: "normality", Value: normality, Words: say.Phrase("sample.normality." + normality)})
	judge.OfferWord("normality", func(q *worked.Question) {
		q.Words = say.Text("ask.normality")
		q.Word.Choices = kind.Choices(say, "sample.normality.",
			calc.NormalityConsistent, calc.NormalityRejected, calc.NormalityFew, calc.NormalityCoarse)
	})

	layout.Steps("given", "heading.given", "D", "upper", "lower", "IT", "n", "smallest largest", "resolution")
	if classes != nil {
		addClasses(say, layout, classes)
	} else if len(sample.Deviations) <= mostListedReadings {
		listed := lists.Map(sample.Deviations, func(deviation float64) string {
			return say.Locale.Plain.Digits(sheet.Step{Value: deviation, Notation: sheet.Deviation, Decimals: 3})
		})
		layout.Paragraph("given", say.Text("sample.readings", "list", strings.Join(listed, "; ")))
	}
	layout.Steps("steps", "sample.heading.process", "Em", "sigma", "mean", "middle", "alpha", "k", "Cp", "Cpk")
	layout.Steps("steps", "sample.heading.outside", "z1", "z2", "below", "above", "outside", "beyond", "observed")
	pairs := append(say.Values("n mean Em sigma upper lower resolution Cp Cpk beyond outside"),
		"name", sizes.Name(in, say, limits))
	layout.Example.Title = say.Text("sample.title", pairs...)
	histogram := func() figure.Figure { return drawHistogram(say, sample, classes, limits) }
	layout.Figure("histogram", "sample.histogram", histogram, pairs...)

	var caveat worked.Text
	switch {
	case sample.Normality == calc.NormalityConsistent && len(sample.Deviations) < fewForNormality:
		normality = "weak"
	case sample.Normality == calc.NormalityCoarse && areIntervals(classes):
		normality = "wide"
	case sample.Normality == calc.NormalityRejected:
		caveat = say.Text("sample.conclusion.rejected")
	}
	if _, isTested := sample.Sheet.Step("p"); isTested {
		layout.Steps("normality", "sample.heading.normality", "A2", "Astar", "p")
	}
	layout.Paragraph("normality", say.Text("sample.test."+normality, pairs...))
	layout.Conclude(say.Text("sample.conclusion", pairs...), caveat)
}

// classWidth is in micrometres.
func classWidth(class calc.SizeClass) float64 { return measure.Round(1000*(class.To-class.From), 3) }

// areIntervals tells classes with two ends from single sizes with counts.
func areIntervals(classes []calc.SizeClass) bool {
	return len(classes) > 0 && classWidth(classes[0]) > 0
}

// addClasses shows the frequency table.
func addClasses(say *kind.Writer, layout *kind.Layout, classes []calc.SizeClass) {
	var ends, middles []float64
	for _, class := range classes {
		ends, middles = append(ends, class.From, class.To), append(middles, (class.From+class.To)/2)
	}
	writeEnd, writeMiddle := sizeWriter(say, ends), sizeWriter(say, middles)
	head := say.Header(0, "sample.column.", "size count")
	if areIntervals(classes) {
		head = say.Header(0, "sample.column.", "class middle count")
	}
	for i, cell := range head[0].Cells[:len(head[0].Cells)-1] {
		head[0].Cells[i].Text = say.WithUnit(cell.Text, measure.Millimetre)
	}
	table := &worked.Table{Name: "given", Caption: say.Text("sample.classes.caption"), Head: head}
	for i, class := range classes {
		cells := []worked.Cell{worked.NumberCell(writeMiddle(middles[i])), worked.NumberCell(strconv.Itoa(class.Count))}
		if areIntervals(classes) {
			cells = slices.Insert(cells, 0, worked.NumberCell(writeEnd(class.From)+"–"+writeEnd(class.To)))
		}
		table.Body = append(table.Body, worked.Row{Cells: cells})
	}
	layout.Add("given", table)
	if !areIntervals(classes) {
		return
	}
	var unequal worked.Text
	if slices.ContainsFunc(classes, func(c calc.SizeClass) bool { return classWidth(c) != classWidth(classes[0]) }) {
		unequal = say.Text("sample.classes.unequal")
	}
	layout.Paragraph("given", say.Text("sample.classes.middles"), unequal)
}

// sizeWriter writes the sizes of a column with as many decimals as the finest of them needs.
func sizeWriter(say *kind.Writer, sizes []float64) func(size float64) string {
	const nanometres = 6
	decimals := 0
	for _, size := range sizes {
		for measure.Round(size, decimals) != measure.Round(size, nanometres) {
			decimals++
		}
	}
	return func(size float64) string { return say.Locale.Plain.Number(size, decimals) }
}
