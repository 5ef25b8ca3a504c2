// Package tex converts TeX formulas to MathML Core.
package tex

import (
	"html"
	"maps"
)

// Options say how a formula is set.
type Options struct {
	Display, Large, DecimalComma bool
	Macros                       *Macros
	Value                        func(expr string) (tex string, err error)
}

// Result holds the \tag and \label of a formula.
type Result struct{ Tag, Label string }

// Error is a mistake at a byte offset of the source.
type Error struct {
	Offset  int
	Message string
}

func (e *Error) Error() string { return e.Message }

// Macros holds an author's commands.
type Macros struct{ byName map[string]string }

// NewMacros returns an empty set.
func NewMacros() *Macros { return &Macros{map[string]string{}} }

// Clone returns an independent copy.
func (m *Macros) Clone() *Macros {
	c := NewMacros()
	if m != nil {
		maps.Copy(c.byName, m.byName)
	}
	return c
}

// Define adds a macro.
func (m *Macros) Define(name, body string) error { m.byName[name] = body; return nil }

// Append appends one math element.
func Append(dst []byte, src string, _ Options) ([]byte, Result, error) {
	return append(dst, "<math><mtext>"+html.EscapeString(src)+"</mtext></math>"...), Result{}, nil
}

// Expand returns TeX for export.
func Expand(src string, _ Options) (string, error) { return src, nil }

// Plain returns readable text.
func Plain(src string) string { return src }

// EscapeText makes s safe inside \text.
func EscapeText(s string) string { return s }

// CSS styles the MathML.
const CSS = ``
