// Package methods makes a directive of any method that is written as data, a book's or a built-in one.
// A kind that needs some Go as well takes what it wants from here: Declare, ReadCall and Present.
package methods

import (
	"errors"
	"fmt"
	"slices"

	"fitbook/calc/method"
	"fitbook/gen/internal/directive/kind"
	"fitbook/gen/internal/directive/sizes"
	"fitbook/gen/internal/read/source"
)

// Declare returns a method's keys and parts as a kind that has yet to be given its Run.
func Declare(m *method.Method) kind.Kind {
	k := kind.Kind{Name: m.Name, LockBy: kind.ByHead}
	if m.Head == "" {
		k.LockBy = kind.ByKindAlone
	}
	for i, input := range m.Inputs {
		form := formOf(m, &m.Inputs[i])
		k.Keys = append(k.Keys, kind.Key{Name: input.Name, Unit: input.Unit, Choices: input.Choices, Form: form})
	}
	k.Keys = append(k.Keys, sizes.JSKey)
	for _, part := range m.Parts() {
		k.Parts = append(k.Parts, partName(m, part))
	}
	if !hasOneSection(m) {
		k.Steps = m.Sections()
	}
	return k
}

// Without takes from a kind the keys of inputs that Go gives, and no author.
func Without(k kind.Kind, inputs ...string) kind.Kind {
	k.Keys = slices.DeleteFunc(k.Keys, func(key kind.Key) bool { return slices.Contains(inputs, key.Name) })
	return k
}

func hasOneSection(m *method.Method) bool {
	return slices.Equal(m.Sections(), []string{method.PartWorking})
}

// partName is what "show" calls a part: a working without sections is "steps", as in every kind.
func partName(m *method.Method, part string) string {
	if part == method.PartWorking && hasOneSection(m) {
		return "steps"
	}
	return part
}

// BuiltIn returns the directive of a method that ships with fitbook.
func BuiltIn(m *method.Method) kind.Kind {
	k := Declare(m)
	k.Run = runner(m, func(call method.Call) (*method.Result, error) { return method.RunBuiltIn(m.Name, call) })
	return k
}

func runner(m *method.Method, run func(method.Call) (*method.Result, error)) func(
	*kind.Reader, *kind.Judge, *kind.Writer, *kind.Layout,
) {
	return func(in *kind.Reader, judge *kind.Judge, say *kind.Writer, layout *kind.Layout) {
		call := ReadCall(in, m)
		if in.Failed() {
			return
		}
		if result, err := run(call); !Fail(in, err) {
			Present(result, in, judge, say, layout)
		}
	}
}

// ReadCall reads a method's inputs from the head and the keys. Without a head, the words after the name are a title.
func ReadCall(in *kind.Reader, m *method.Method) method.Call {
	call := method.Call{Inputs: map[string]any{}, JS: sizes.JS(in), Language: in.Scope.Locale.Lang}
	if m.Head != "" {
		call.Head = in.Subject
	}
	for _, input := range m.Inputs {
		switch v := in.Get(input.Name); {
		case v == nil:
		case input.Type.IsNumeric():
			call.Inputs[input.Name], _ = in.Number(v.Rewritten(withoutDiameterSign))
		default:
			call.Inputs[input.Name] = choiceNamed(in, m, input, v.Text())
		}
	}
	return call
}

// Fail reports an error of running a method, if there is one: the caller's at the key or the directive,
// and the method's own in its file.
func Fail(in *kind.Reader, err error) bool {
	if call, ok := errors.AsType[*method.CallError](err); ok && in.Has(call.Input) {
		return in.FailAt(in.Get(call.Input).Pos, err)
	}
	if own, ok := errors.AsType[*method.Error](err); ok {
		return in.FailAt(source.Pos(own.Pos), calledBy(in, own.Err))
	}
	return in.Fail(err)
}

func calledBy(in *kind.Reader, err error) error {
	return fmt.Errorf("%w (called by the directive %s at %s:%d)", err, in.Kind, in.Pos.File, in.Pos.Line)
}
