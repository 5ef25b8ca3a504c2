package kind

import (
	"slices"

	"fitbook/calc/method"
	"fitbook/gen/internal/read/source"
)

// Form is what the form of a live example needs to know of a key, beyond its unit and its choices.
type Form struct {
	// Input is set for the input of a method, and Word gives its choices as readers see them.
	// Any other key is offered if it has a phrase, key.KIND.NAME or key.NAME.
	Input *method.Input
	Word  func(choice string) method.Text
	// InHead marks a key that is usually given in the head.
	InHead bool
	// HasSteps marks a key that holds the author's named formulas, each of which gets a field.
	HasSteps bool
	// HasCases marks a key whose items set the other keys and, as the head does, a quantity of a fit.
	HasCases bool
	// True is the number that the word "true" stands for, if the key takes both.
	True string
	// Default is what holds when the key is left out, as it would be typed.
	Default string
	Slider  *Slider
}

// Slider is the range in which a number is worth exploring.
type Slider struct {
	Min, Max, Step float64
	// Moves lists the parts that follow the number. Beside any of them the slider is offered unasked.
	Moves []string
}

// Shows reports whether a directive of the kind shows any of the parts.
func (k Kind) Shows(d Directive, scope Scope, parts []string) bool {
	shown := chooseParts(k, d.Body.Get("show"), scope.Locale.Typed)
	return slices.ContainsFunc(parts, func(part string) bool { return slices.Contains(shown, part) })
}

// AsTyped writes a value as a reader would type it, with what it takes from other directives put in.
func (s Scope) AsTyped(text string) string {
	if member().MatchString(text) {
		if shown, err := s.Show(text); err == nil {
			return shown.Plain
		}
	}
	in := Reader{Problems: &Problems{Log: &source.Log{}}, Scope: s}
	return in.fillIn(text, source.Pos{})
}
