// Package thread names a metric thread and draws its profile. The rest of the directive is data:
// calc/method/builtin/thread.yaml.
package thread

import (
	"slices"
	"strings"

	"fitbook/calc"
	"fitbook/calc/measure"
	"fitbook/calc/method"
	"fitbook/gen/internal/directive/kind"
	"fitbook/gen/internal/directive/methods"
	"fitbook/gen/internal/directive/sketch"
	"fitbook/gen/internal/render/figure"
)

// Name is that of the directive and of its method.
const Name = "thread"

// keys are the inputs that the designation need not give.
var keys = []string{"P", "measured", "dP", "dalpha", "dalpha_left", "dalpha_right"}

// Kind makes the directive of its method.
func Kind(m *method.Method) kind.Kind {
	k := methods.Declare(m)
	k.LockBy = kind.ByHead // the method has no head of its own
	k.Keys = slices.DeleteFunc(k.Keys, func(key kind.Key) bool { return !slices.Contains(keys, key.Name) })
	k.Parts = append(k.Parts, "profile")
	k.Run = func(in *kind.Reader, judge *kind.Judge, say *kind.Writer, layout *kind.Layout) {
		call := methods.ReadCall(in, m)
		if in.Failed() {
			return
		}
		thread, err := calc.NewThread(in.Subject, call.Inputs)
		if methods.Fail(in, err) {
			return
		}
		d := thread.Designation
		name := nameOf(say, d)
		methods.Present(thread.Worked, in, judge, say, layout, "name", name, "class", d.Nut.String()+d.Bolt.String())
		layout.Figure("profile", "thread.profile", func() figure.Figure { return profile(say, thread) }, "name", name)
	}
	return k
}

// nameOf writes the thread with the lesson's decimal sign.
func nameOf(say *kind.Writer, d calc.ThreadDesignation) string {
	return strings.ReplaceAll(d.String(), ".", strings.Trim(say.Digits(0.5, 1), "05"))
}

func profile(say *kind.Writer, thread calc.Thread) figure.Thread {
	// A name such as d2max or Td2 is its symbol: a letter and a subscript.
	label := func(name string) figure.Label { return sketch.Label(say, name[:1], name[1:], name) }
	limit := func(name string, basic float64) figure.ThreadLimit {
		return figure.ThreadLimit{Label: label(name), Deviation: 1000 * (say.Step(name).Value - basic)}
	}
	note := func(class calc.ThreadClass, deviation, flanks, crest string) figure.Label {
		unit := "\u00a0" + say.Unit(measure.Micrometre)
		return figure.Join(figure.Plain(class.String()+": "), sketch.Label(say, deviation, "", deviation),
			figure.Plain(unit+"; "), label(flanks), figure.Plain(unit+"; "), label(crest), figure.Plain(unit))
	}
	d := thread.Designation
	drawing := figure.Thread{Pitch: label("P"), Basic: [3]figure.Label{label("d"), label("d2"), label("d1")}}
	if !d.Bolt.IsZero() {
		drawing.Bolt = &figure.ThreadPart{
			Name: figure.Plain(d.Bolt.String()), Note: note(d.Bolt, "es", "Td2", "Td"),
			Crest: [2]figure.ThreadLimit{limit("dmax", d.Size), limit("dmin", d.Size)},
			Flank: [2]figure.ThreadLimit{limit("d2max", thread.D2), limit("d2min", thread.D2)},
			Root:  limit("d1max", thread.D1),
		}
	}
	if !d.Nut.IsZero() {
		drawing.Nut = &figure.ThreadPart{
			Name: figure.Plain(d.Nut.String()), Note: note(d.Nut, "EI", "TD2", "TD1"),
			Crest: [2]figure.ThreadLimit{limit("D1min", thread.D1), limit("D1max", thread.D1)},
			Flank: [2]figure.ThreadLimit{limit("D2min", thread.D2), limit("D2max", thread.D2)},
			Root:  limit("Dmin", d.Size),
		}
	}
	return drawing
}
