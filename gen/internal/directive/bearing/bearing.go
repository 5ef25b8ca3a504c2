// Package bearing is the directive for the seats of a rolling bearing. Its calculation is a method that is data.
package bearing

import (
	"fitbook/calc"
	"fitbook/calc/iso286"
	"fitbook/calc/method"
	"fitbook/gen/internal/directive/key"
	"fitbook/gen/internal/directive/kind"
	"fitbook/gen/internal/directive/methods"
	"fitbook/gen/internal/language/locale"
	"fitbook/internal/designation"
)

// Name is that of the directive and of its method.
const Name = "bearing"

// Kind makes the directive of its method. The marking and the number are read from the head, so they are no keys.
func Kind(m *method.Method) kind.Kind {
	return methods.Without(methods.BuiltIn(m), "marking", "number")
}

// Recogniser lets the calculator read a bearing by its name, its number or its three sizes.
var Recogniser = kind.Recogniser{
	Kind: Name, Body: "duty: normal",
	Claims:   func(text string) bool { return isLikeBearing(text) && !key.Recogniser.Claims(text) },
	MayRead:  kind.Like(`^\w{1,4} ?- ?\d{3}`),
	Complete: isNoSpline,
}

// number matches the numbers of bearings that are too large to be a size of ISO 286, and those with letters.
const number = `^(\d{1,2}-)?([4-9]\d{3}|\d{5,7})($|[^\d.,])|^N[UJ]?P? ?\d{3}`

var isLikeBearing = kind.Like(`^` + designation.BearingNoun + `|ГОСТ ?8338|` + kind.ThreeSizes + `|` + number)

// isNoSpline keeps 8×36×40 from being a bearing, even for a reader who was typing one.
func isNoSpline(d *kind.Draft, _ *locale.Locale) bool {
	_, err := calc.NewSpline(d.Head, iso286.JSExact)
	return err != nil
}
