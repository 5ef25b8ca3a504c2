// Package sketch makes the pieces that the figures of several kinds have, in the lesson's language.
package sketch

import (
	"strings"

	"fitbook/calc/measure"
	"fitbook/calc/sheet"
	"fitbook/gen/internal/directive/kind"
	"fitbook/gen/internal/render/figure"
	"fitbook/gen/internal/worked"
)

// The series of the two shares, the same in every figure.
const (
	ClearanceSeries = iota
	InterferenceSeries
)

// Sigmas is how many standard deviations of a curve are drawn on each side.
const Sigmas = 4

// Reach returns the ends of what is drawn of a normal law.
func Reach(law figure.Normal) (from, to float64) {
	return law.Mean - Sigmas*law.Sigma, law.Mean + Sigmas*law.Sigma
}

// Label writes "Smax = 28" from a symbol and the name of a step.
func Label(say *kind.Writer, base, sub, name string) figure.Label {
	step := say.Step(name)
	relation, value := " = ", say.Locale.Plain.Digits(step)
	if step.Notation == sheet.Share {
		value = say.Amount(step)
	}
	if strings.HasPrefix(value, "<") || strings.HasPrefix(value, ">") {
		relation = " "
	}
	return figure.Join(Symbol(say, step.Symbol, base, sub), figure.Plain(relation+value))
}

// Symbol draws a symbol from its base and subscript, unless the book has another for its TeX.
func Symbol(say *kind.Writer, tex, base, sub string) figure.Label {
	if ownBase, ownSub, isChanged := say.Symbols().Parts(tex); isChanged {
		return figure.Symbol(ownBase, ownSub)
	}
	return figure.Symbol(base, sub)
}

// Axis names an axis and its unit, which may be zero.
func Axis(say *kind.Writer, name string, u measure.Unit) figure.Axis {
	return figure.Axis{Label: figure.Plain(say.Plain(say.WithUnit(worked.Plain(name), u)))}
}

// Bell draws a normal curve with its mean and ±3σ marked.
func Bell(say *kind.Writer, law figure.Normal, axis figure.Axis, mean figure.Label) figure.Chart {
	axis.Min, axis.Max = Reach(law)
	edge := func(sign string, at float64) figure.Mark {
		value := figure.Plain(" (" + say.Digits(at, 2) + ")")
		return figure.Mark{At: at, Label: figure.Join(figure.Plain(sign+"3"), Symbol(say, `\sigma`, "σ", ""), value)}
	}
	lower, upper := edge("−", law.Mean-3*law.Sigma), edge("+", law.Mean+3*law.Sigma)
	return figure.Chart{
		X: axis, Y: figure.Axis{Hidden: true},
		Curves: []figure.Curve{{Points: law.Points(axis.Min, axis.Max)}},
		Marks:  []figure.Mark{lower, {At: law.Mean, Label: mean}, upper},
	}
}
