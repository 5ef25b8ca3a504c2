package directive

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"fitbook/calc"
	"fitbook/calc/measure"
	"fitbook/gen/internal/fields"
	"fitbook/gen/internal/source"
	"fitbook/gen/internal/spell"
	"fitbook/gen/internal/worked"
)

// job is the evaluation of one directive. Its readers report their own mistakes, so a kind reads
// all its keys and then asks failed once.
type job struct {
	kind    kind
	scope   Scope
	log     *source.Log
	pos     source.Pos
	subject string
	body    *fields.Value
	example *worked.Example

	shown []string
	// words, if set, names the steps whose phrase is not "<kind>.<step>". It returns nil for the others.
	words func(step string) worked.Text
	// blocked is set by a failure that was reported elsewhere.
	blocked bool
}

// failed reports whether anything has gone wrong so far.
func (j *job) failed() bool { return j.blocked || j.log.Errors() > 0 }

// fail reports err, if there is one, at the key that it is about or else at the directive.
func (j *job) fail(err error) bool {
	at := j.pos
	var option *calc.OptionError
	if errors.As(err, &option) && j.body.Get(option.Option) != nil {
		at = j.body.Get(option.Option).Pos
	}
	return j.failAt(at, err)
}

func (j *job) failAt(at source.Pos, err error) bool {
	j.log.Report(at, err)
	j.blocked = j.blocked || err != nil
	return err != nil
}

// require reports the keys that are missing.
func (j *job) require(keys ...string) {
	for _, key := range keys {
		if j.body.Get(key) == nil {
			j.log.Errorf(j.pos, "%s needs the key %q", j.kind.name, key)
		}
	}
}

// noSubject is for kinds whose head is the kind alone.
func (j *job) noSubject() {
	if j.subject != "" {
		j.log.Errorf(j.pos, "%s takes nothing after its name; put %q under the key title", j.kind.name, j.subject)
	}
}

// number reads a number or a formula, such as press.Nmin, and converts it to unit. A value with no
// unit is taken to be in it. The result is false if v is absent or wrong.
func (j *job) number(v *fields.Value, unit measure.Unit) (float64, bool) {
	if v == nil {
		return 0, false
	}
	n, err := j.scope.number(v.Text())
	value := 0.0
	if err == nil {
		value, err = n.In(unit)
	}
	if err == nil && unit == measure.Micrometre && n.Unit.IsZero() && value != 0 && math.Abs(value) < 1 {
		err = fmt.Errorf("%s could be mm, as on a drawing, or µm; write the unit", v.Text())
	}
	if err != nil {
		j.failAt(v.Pos, prefixed(v.Key, err))
	}
	return value, err == nil
}

// positive is number for an option to which calc gives a default when it is zero.
func (j *job) positive(v *fields.Value, unit measure.Unit) float64 {
	value, ok := j.number(v, unit)
	if ok && value <= 0 {
		v.Errorf("%s must be above zero, not %s", v.Key, v.Text())
	}
	return value
}

// fitOf returns the fit that a key such as "of" names.
func (j *job) fitOf(v *fields.Value) (calc.Fit, bool) {
	if v == nil {
		return calc.Fit{}, false
	}
	other, err := j.scope.Find(v.Text())
	if j.failAt(v.Pos, err) {
		return calc.Fit{}, false
	}
	fit, ok := other.Result.(calc.Fit)
	if !ok {
		v.Errorf("%s must name a fit, but %q is a %s directive that gives none", v.Key, v.Text(), other.Kind)
	}
	return fit, ok
}

// fillIn replaces each {{ … }} in a head or a value by what it stands for, at full precision.
func (j *job) fillIn(text string, at source.Pos) string {
	if !strings.Contains(text, "{{") {
		return text
	}
	return placeholder.ReplaceAllStringFunc(text, func(found string) string {
		m := placeholder.FindStringSubmatch(found)
		filled, err := j.scope.literal(m[1])
		if j.failAt(at, err); m[2] != "" { // the power is of the sign and the unit too
			return "(" + filled + ")" + m[2]
		}
		return filled
	})
}

// chooseParts reads "show": a list of parts, or changes to the default such as +parts and -curve.
func (j *job) chooseParts() {
	j.shown = append(slices.Clone(j.kind.parts), "checks")
	all := slices.Concat(j.shown, j.kind.optional)
	for i, item := range j.body.Get("show").Names() {
		name := measure.Clean(item.Text())
		part := strings.TrimLeft(name, "+-")
		if i == 0 && part == name {
			j.shown = nil
		}
		named := []string{part}
		if part == "steps" && j.kind.steps != nil {
			named = j.kind.steps
		}
		switch {
		case part == "none":
			j.shown = nil
		case part == "all":
			j.shown = slices.Clone(all)
		case !slices.Contains(all, named[0]):
			item.Errorf("%s cannot show %q (its parts are %s; also all and none)%s", j.kind.name, part, strings.Join(all, ", "), spell.Hint(part, all))
		case name[0] == '-':
			j.shown = slices.DeleteFunc(j.shown, func(s string) bool { return slices.Contains(named, s) })
		default:
			j.shown = append(j.shown, named...)
		}
	}
	if show := j.body.Get("show"); show.IsList() && len(show.List()) == 0 {
		j.shown = nil
	}
}

func (j *job) shows(part string) bool { return slices.Contains(j.shown, part) }
