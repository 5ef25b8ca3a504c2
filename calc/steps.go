package calc

import (
	"fitbook/calc/measure"
	"fitbook/calc/sheet"
)

// The kinds of step that the methods use, each from a name and its symbol in TeX.

func micrometres(name, symbol string) sheet.Step {
	return sheet.Step{Name: name, Symbol: symbol, Unit: measure.Micrometre, Decimals: 2}
}

func deviation(name, symbol string) sheet.Step {
	step := micrometres(name, symbol)
	step.Notation = sheet.Deviation
	return step
}

func nominalSize(name, symbol string) sheet.Step {
	return sheet.Step{Name: name, Symbol: symbol, Unit: measure.Millimetre, Decimals: 5}
}

func limitSize(name, symbol string) sheet.Step {
	return sheet.Step{Name: name, Symbol: symbol, Unit: measure.Millimetre, Notation: sheet.Size}
}

func ratio(name, symbol string) sheet.Step {
	return sheet.Step{Name: name, Symbol: symbol, Decimals: 3}
}

func probability(name, symbol string) sheet.Step {
	return sheet.Step{Name: name, Symbol: symbol, Notation: sheet.Probability}
}

func share(name, symbol string) sheet.Step {
	return sheet.Step{Name: name, Symbol: symbol, Notation: sheet.Share}
}
