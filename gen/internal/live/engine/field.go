package engine

import (
	"slices"
	"strings"

	"fitbook/calc/measure"
	"fitbook/gen/internal/directive"
	"fitbook/gen/internal/read/fields"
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
	// Moves names the parts of the example that follow the slider.
	Moves []string `json:"moves,omitempty"`
	// Group, which is HTML, names the other example whose datum this is.
	Group string `json:"group,omitempty"`
	// Fed marks a value that comes from other directives, and follows them until the reader types another.
	Fed bool `json:"fed,omitempty"`
	// Hidden marks a field that is shown only if a link sets it.
	Hidden bool `json:"hidden,omitempty"`
	// Slot is the name under which the reader's value is kept, if the id will not do: it is the same in every
	// language, and in the calculator it tells apart the keys of one name that mean different things.
	Slot string `json:"slot,omitempty"`
	// More marks a field that is folded away at first.
	More bool `json:"more,omitempty"`

	// directive and path lead to the value; the head has no path. Problems at pos are the field's.
	directive int
	path      []string
	pos       source.Pos
	// bareUnit is the unit that was taken off the author's number, and that goes back on a bare one.
	bareUnit string
	// names is the "z = " that was taken off the author's value.
	names string
	// written is the author's value, or nil.
	written *fields.Value
}

// inside returns the start of a field for an item of this one's value.
func (f Field) inside(item string) Field {
	inner := Field{path: slices.Concat(f.path, []string{item})}
	if f.Slot != "" {
		inner.Slot = f.Slot + "/" + item
	}
	return inner
}

// step returns the name of the author's step that the field sets, or "".
func (f Field) step() string {
	if len(f.path) < 2 || f.path[0] != "let" {
		return ""
	}
	return measure.Clean(f.path[1])
}

// inLesson gives a typed text back the unit and the names that the form shows apart.
func (f Field) inLesson(text string) string {
	text = strings.TrimSpace(text)
	if n, err := measure.Parse(text); err == nil && n.Unit.IsZero() && f.bareUnit != "" {
		text += " " + f.bareUnit
	}
	if text != "" && !strings.Contains(text, "=") {
		text = f.names + text
	}
	return text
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
		switch text = f.inLesson(text); {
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
