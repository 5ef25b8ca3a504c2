package plot

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"
	"unicode"

	"fitbook/calc/measure"
	"fitbook/calc/sheet"
	"fitbook/gen/internal/directive/kind"
	"fitbook/gen/internal/read/fields"
	"fitbook/gen/internal/read/source"
	"fitbook/gen/internal/render/figure"
	"fitbook/gen/internal/tex"
	"fitbook/gen/internal/worked"
	"fitbook/internal/lazy"
)

// readX reads the horizontal axis, and "let", whose constants the axis may use.
func (p *plotter) readX() {
	key, data := "range", p.in.Get("data")
	if data != nil {
		key = "column"
	}
	v := setting(p.in.Get("x"), key, "label")
	name, text, named := strings.Cut(v.Text(), "=")
	if !named {
		name, text = "x", name
	}
	p.variable = strings.TrimSpace(measure.Clean(name))
	switch {
	case !sheet.IsName(p.variable):
		v.Errorf("%q cannot be the variable: a name starts with a letter and has only letters, digits and _",
			p.variable)
	case data != nil:
		p.readTable(data, v, text, named)
		p.readLet()
	case v == nil:
		p.in.Errorf(`plot needs its variable and range, as in "x: z = 0..4", or a CSV file under "data"`)
	default:
		p.readLet()
		p.x = p.readRange(v, text)
		var own sheet.Sheet
		p.in.FailAt(v.Pos, own.Add(sheet.Step{Name: p.variable}))
		p.x.name = worked.TeX(own.Steps()[0].Symbol)
	}
	if label := p.in.Get("x").Get("label"); label != nil {
		p.x.name = worked.Parse(label.Text())
	}
}

func (p *plotter) readY() {
	y := p.in.Get("y")
	if v := setting(y, "range", "label", "unit"); v != nil {
		p.y = p.readRange(v, v.Text())
	}
	if v := y.Get("unit"); v != nil {
		unit, err := measure.ParseUnit(v.Text())
		if err == nil && p.y.from < p.y.to {
			p.y.from, p.y.to = p.readSpan(y.Get("range"), y.Get("range").Text(), unit)
		}
		p.in.FailAt(v.Pos, err)
		p.y.unit = unit
	}
	p.y.name = worked.Parse(y.Get("label").Text())
}

// readRange reads "a..b" in the last unit that it mentions.
func (p *plotter) readRange(v *fields.Value, text string) (a axis) {
	for _, end := range rangeEnds(text) {
		if n, err := p.in.At(v.Pos).Number(end); err == nil {
			a.unit = cmp.Or(n.Unit, a.unit)
		}
	}
	a.from, a.to = p.readSpan(v, text, a.unit)
	return a
}

func rangeEnds(text string) []string { return strings.Split(kind.RangeDots.Replace(text), "..") }

// computedInPercent rewrites a formula to give per cent: on such an axis a typed 50 is 50 %, but
// a computed share is a fraction.
func computedInPercent(text string) string {
	if !kind.IsNumber(text) && !strings.ContainsAny(text, ">→") {
		return text + " -> %"
	}
	return text
}

func (p *plotter) readSpan(v *fields.Value, text string, unit measure.Unit) (from, to float64) {
	if ends := rangeEnds(text); unit == measure.Percent && len(ends) == 2 {
		text = computedInPercent(ends[0]) + ".." + computedInPercent(ends[1])
	}
	from, to, err := p.in.At(v.Pos).Span(strings.TrimSpace(text), unit)
	switch {
	case err != nil:
	case from >= to:
		err = fmt.Errorf("a range runs from the smaller end to the larger, not from %g to %g", from, to)
	case max(-from, to) > maxValue || to-from < 1e-9*max(-from, to, 1/maxValue):
		err = fmt.Errorf("the range from %g to %g is too wide or too narrow to draw", from, to)
	}
	p.in.FailAt(v.Pos, err)
	return from, to
}

// cutOffPoles keeps a curve that runs off to infinity from flattening all the rest.
func (p *plotter) cutOffPoles(chart figure.Chart) {
	if p.y.from < p.y.to || !slices.ContainsFunc(p.curves, func(c curve) bool { return c.unbounded }) {
		return
	}
	low, high := math.Inf(1), math.Inf(-1)
	for _, c := range p.curves {
		low, high = min(low, c.low), max(high, c.high)
	}
	for _, dot := range chart.Dots {
		low, high = min(low, dot.Y), max(high, dot.Y)
	}
	for _, mark := range chart.Marks {
		if mark.Horizontal {
			low, high = min(low, mark.At), max(high, mark.At)
		}
	}
	p.y.from, p.y.to = low-(high-low)/10, high+(high-low)/10
}

func (p *plotter) drawnAxis(a axis) figure.Axis {
	name := worked.Plain(p.say.Unit(a.unit))
	if a.name != nil {
		name = p.say.WithUnit(a.name, a.unit)
	}
	return figure.Axis{Label: p.label(name, p.in.Pos), Min: a.from, Max: a.to}
}

var (
	subscript      = lazy.Regexp(`_\s*(\{(?:[^{}]|\{[^{}]*\})*\}|\\[a-zA-Z]+(?:\{[^{}]*\})?|[^\s{}\\])`)
	uprightCommand = lazy.Regexp(`\\(?:text|textrm|mathrm|operatorname)\s*\{[^{}]*\}|\\[a-zA-Z]+`)
	wordOrGap      = lazy.Regexp(`[\pL\pM]+|[^\pL\pM]+`)
)

// label sets a text for a figure, which has italics and subscripts but no other mathematics.
func (p *plotter) label(text worked.Text, at source.Pos) figure.Label {
	options := tex.Options{DecimalComma: p.say.Locale.TeX.DecimalComma, Value: func(inside string) (string, error) {
		shown, err := p.in.Scope.Show(inside)
		return shown.TeX, err
	}}
	var label figure.Label
	for _, span := range text {
		if span.Kind != worked.Math {
			label = figure.Join(label, figure.Plain(p.say.Plain(worked.Text{span})))
			continue
		}
		formula, err := tex.Expand(span.Text, options)
		if !p.in.FailAt(at, err) {
			label = figure.Join(label, mathLabel(formula))
		}
	}
	return label
}

// mathLabel reads a formula as one line of text. Its subscripts pass through that reading between
// two characters of private use.
func mathLabel(formula string) figure.Label {
	const opening, closing = "\ue000", "\ue001"
	upright := strings.Join(uprightCommand().FindAllString(formula, -1), " ")
	isUpright := map[string]bool{}
	for _, word := range wordOrGap().FindAllString(upright, -1) {
		isUpright[word] = true
	}
	marked := subscript().ReplaceAllString(formula, `_{\text{`+opening+`}${1}\text{`+closing+`}}`)
	var label figure.Label
	for piece := range strings.SplitSeq(tex.Plain(marked), closing) {
		base, sub, _ := strings.Cut(piece, opening)
		for _, word := range wordOrGap().FindAllString(base, -1) {
			first := []rune(word)[0]
			isCapitalGreek := unicode.Is(unicode.Greek, first) && unicode.IsUpper(first)
			isItalic := unicode.IsLetter(first) && !isCapitalGreek && !isUpright[word]
			label = append(label, figure.Run{Text: word, Italic: isItalic})
		}
		if sub = strings.TrimSpace(sub); sub != "" {
			label = append(label, figure.Run{Text: sub, Sub: true})
		}
	}
	return label
}
