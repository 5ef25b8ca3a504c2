package engine

import (
	"strings"

	"fitbook/calc/measure"
	"fitbook/gen/internal/directive"
	"fitbook/gen/internal/read/source"
)

// headID is the id of the field for a directive's head. No key can have it.
const headID = "_head"

// Field is one input of a form.
type Field struct {
	ID string `json:"id"`
	// Label is HTML; all else is plain text.
	Label string `json:"label"`
	// Value is the author's, and Default what holds while the field is empty.
	Value   string   `json:"value"`
	Default string   `json:"default,omitempty"`
	Unit    string   `json:"unit,omitempty"`
	Choices []Choice `json:"choices,omitempty"`
	// Slider has the least value, the greatest and the step.
	Slider []float64 `json:"slider,omitempty"`
	// More marks a field that is folded away at first.
	More bool `json:"more,omitempty"`

	// directive and path lead to the value; the head has no path. Problems at pos are the field's.
	directive int
	path      []string
	pos       source.Pos
	// bareUnit is the unit that was taken off the author's number, and that goes back on a bare one.
	bareUnit string
}

// Choice is an item of a list.
type Choice struct {
	Value string `json:"value"`
	Label string `json:"label"`
}

// edited puts a reader's values into a directive. They become texts in its tree and are never read as YAML,
// and a value without a field is passed over, so a link can change nothing that the form cannot.
func edited(d directive.Directive, index int, form []Field, values map[string]string) directive.Directive {
	for _, f := range form {
		text, isEdited := values[f.ID]
		if !isEdited || f.directive != index {
			continue
		}
		text = strings.TrimSpace(text)
		if n, err := measure.Parse(text); err == nil && n.Unit.IsZero() && f.bareUnit != "" {
			text += " " + f.bareUnit
		}
		switch {
		case f.path == nil:
			d.Subject = text
		case text == "" && len(f.path) == 1:
			d.Body = d.Body.Without(f.path[0])
		default:
			d.Body = d.Body.Edited(f.path, text, f.pos)
		}
	}
	return d
}
