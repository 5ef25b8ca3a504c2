package directive

import (
	"strings"

	"fitbook/calc/measure"
	"fitbook/calc/sheet"
	"fitbook/gen/internal/figure"
	"fitbook/gen/internal/worked"
)

// The series of the two shares, the same in every figure.
const (
	clearanceSeries = iota
	interferenceSeries
)

// sigmasDrawn is how many standard deviations of a curve are drawn on each side.
const sigmasDrawn = 4

// addFigure shows a drawing with the phrases key+".caption" and key+".alt". The drawing is made only if it is shown.
func (j *job) addFigure(part, key string, draw func() figure.Figure, pairs ...string) {
	if j.shows(part) {
		j.add(part, &worked.Figure{Name: part, Caption: j.say(key+".caption", pairs...), Alt: j.plain(j.say(key+".alt", pairs...)), Drawing: draw()})
	}
}

// label writes "Smax = 28" for a figure, from a symbol and a step.
func (j *job) label(base, sub, name string) figure.Label {
	step := j.step(name)
	relation, value := " = ", j.scope.Locale.Plain.Digits(step)
	if step.Notation == sheet.Share {
		value = j.written(step)
	}
	if strings.HasPrefix(value, "<") || strings.HasPrefix(value, ">") {
		relation = " "
	}
	return figure.Join(figure.Symbol(base, sub), figure.Plain(relation+value))
}

// axis names an axis and its unit, which may be zero.
func (j *job) axis(name string, u measure.Unit) figure.Axis {
	if !u.IsZero() {
		name = j.phrase("axis.unit", "name", name, "unit", j.unit(u))
	}
	return figure.Axis{Label: figure.Plain(name)}
}

// normalChart draws a normal curve with its mean and ±3σ marked.
func (j *job) normalChart(law figure.Normal, axis figure.Axis, mean figure.Label) figure.Chart {
	axis.Min, axis.Max = law.Mean-sigmasDrawn*law.Sigma, law.Mean+sigmasDrawn*law.Sigma
	edge := func(sign string, at float64) figure.Mark {
		return figure.Mark{At: at, Label: figure.Join(figure.Plain(sign+"3"), figure.Symbol("σ", ""), figure.Plain(" ("+j.digits(at, 2)+")"))}
	}
	return figure.Chart{
		X:      axis,
		Y:      figure.Axis{Hidden: true},
		Curves: []figure.Curve{{Points: law.Points(axis.Min, axis.Max)}},
		Marks:  []figure.Mark{edge("−", law.Mean-3*law.Sigma), {At: law.Mean, Label: mean}, edge("+", law.Mean+3*law.Sigma)},
	}
}
