package sheet

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"fitbook/calc/measure"
)

// reviewUnit notices W/m·K, which is read from left to right.
func (r *reviewer) reviewUnit(unit measure.Unit) {
	above, below, _ := strings.Cut(unit.String(), "/")
	divisor, factors, hasFactors := strings.Cut(below, "·")
	if hasFactors && !strings.ContainsAny(below, "(/") {
		r.warn(fmt.Sprintf("in %[1]s/%[2]s·%[3]s only %[2]s is under the line; write %[1]s/(%[2]s·%[3]s), "+
			"or %[1]s·%[3]s/%[2]s if that is meant", above, divisor, factors))
	}
}

// reviewUnitNamedAsStep notices v^2 / (2 g), where g is a step and is read as grams.
func (r *reviewer) reviewUnitNamedAsStep(n, parent *node) {
	word := n.number.Unit.String()
	word, _, _ = strings.Cut(strings.TrimRight(word, superscripts), "^")
	named := r.sheet.find(word)
	if parent == nil || named == nil || named == r.step || slices.Contains(firmUnits, word) {
		return
	}
	if !named.Unit.SameKind(n.number.Unit) {
		r.warn(fmt.Sprintf("%[1]s after a number is the unit; for the step %[1]s write %[2]s * %[1]s", word, n.written))
	}
}

const temperatureAdvice = "K and °C are both differences of temperature here, and nothing adds or subtracts 273.15; " +
	"for a point on the scale write T - 273.15 K -> °C or t + 273.15 K -> K"

// leastAbsolute is the fewest kelvins that are taken for a temperature.
const leastAbsolute = 200

func isKelvin(u measure.Unit) bool  { return u.String() == "K" }
func isCelsius(u measure.Unit) bool { return u.String() == "°C" }

// isZeroCelsius takes 273, 273.15 and 273.16.
func (f factor) isZeroCelsius() bool {
	size := math.Abs(f.value)
	return (isKelvin(f.unit) || isCelsius(f.unit)) && 273 <= size && size < 273.2
}

// reviewTemperatureScale notices a temperature that is converted from one scale to the other.
func (r *reviewer) reviewTemperatureScale() {
	to := r.step.Unit
	if !isKelvin(to) && !isCelsius(to) {
		return
	}
	root := r.formula.root
	if from := r.value(root).unit; from != to && (isKelvin(from) || isCelsius(from)) && !r.isDifference(root) &&
		!isDifferenceName(r.step.Name) && !slices.ContainsFunc(r.terms(root), factor.isZeroCelsius) {
		r.warn(temperatureAdvice)
	}
}

// terms returns what is added up on the way to a value.
func (r *reviewer) terms(n *node) product {
	var terms product
	for _, origin := range r.origins(n) {
		if origin.op == "+" {
			terms = append(terms, r.factorOf(origin.args[0]), r.factorOf(origin.args[1]))
		}
	}
	return terms
}

// reviewTemperatures notices 300 K − 20 °C: so many kelvins are more likely a temperature than a rise.
func (r *reviewer) reviewTemperatures(n *node) {
	kelvins, celsius := r.factorOf(n.args[0]), r.factorOf(n.args[1])
	if isCelsius(kelvins.unit) {
		kelvins, celsius = celsius, kelvins
	}
	if isKelvin(kelvins.unit) && isCelsius(celsius.unit) && n.op != "+" && kelvins.value >= leastAbsolute &&
		!kelvins.isZeroCelsius() && !celsius.isZeroCelsius() &&
		!r.isDifference(kelvins.node) && !r.isDifference(celsius.node) {
		r.warn(temperatureAdvice)
	}
}

const absoluteAdvice = "a ratio or a power of temperatures needs kelvins, and nothing adds 273.15 to °C here; " +
	"write t + 273.15 K -> K, or give a difference in K"

// isOnCelsiusScale reports whether a factor is a temperature counted from 0 °C, and not a rise or an absolute one.
// A written 1 °C only takes the unit off a number.
func (r *reviewer) isOnCelsiusScale(f factor) bool {
	return isCelsius(f.unit) && (f.op != opNumber || f.value != 1) && !r.isDifference(f.node) &&
		!slices.ContainsFunc(r.terms(f.node), factor.isZeroCelsius)
}

// reviewTemperatureRatio notices 80 °C / 20 °C, which is 4 here and 1.2 in a law of gases.
func (r *reviewer) reviewTemperatureRatio(p product) {
	for _, f := range p {
		isOpposite := func(other factor) bool {
			return other.power != f.power && (r.isOnCelsiusScale(other) || r.isAbsolute(other))
		}
		if r.isOnCelsiusScale(f) && slices.ContainsFunc(p, isOpposite) {
			r.warn(absoluteAdvice)
		}
	}
}

// isAbsolute reports whether a factor has so many kelvins that it is more likely a temperature than a rise.
func (r *reviewer) isAbsolute(f factor) bool {
	return (isKelvin(f.unit) || isCelsius(f.unit)) && f.value >= leastAbsolute && !r.isDifference(f.node)
}

// reviewTemperaturePower notices the fourth power of the law of radiation. A square may be a fitted curve's.
func (r *reviewer) reviewTemperaturePower(power *node) {
	if r.value(power.args[1]).value == 4 && r.isOnCelsiusScale(r.factorOf(power.args[0])) {
		r.warn(absoluteAdvice)
	}
}

// isDifference reports whether a temperature comes of a subtraction or of other quantities, or is named like ΔT.
func (r *reviewer) isDifference(n *node) bool {
	return slices.ContainsFunc(r.origins(n), func(n *node) bool {
		unit := n.number.Unit
		return n.op == "-" || n.op == opName && isDifferenceName(n.name) ||
			!unit.IsZero() && !isKelvin(unit) && !isCelsius(unit)
	})
}

func isDifferenceName(name string) bool {
	name = strings.ToLower(name[strings.LastIndexByte(name, '.')+1:])
	return slices.ContainsFunc([]string{"δ", "delta", "dt", "d_t", "rise"}, func(prefix string) bool {
		return strings.HasPrefix(name, prefix)
	})
}
