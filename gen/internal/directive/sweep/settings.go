package sweep

import (
	"cmp"
	"errors"
	"math"
	"slices"
	"strconv"
	"strings"

	"fitbook/calc"
	"fitbook/calc/iso286"
	"fitbook/calc/measure"
	"fitbook/gen/internal/directive/fits"
	"fitbook/gen/internal/directive/kind"
	"fitbook/gen/internal/read/fields"
)

// sweptKeys take one value or several, and each makes an axis.
var sweptKeys = slices.Concat([]kind.Key{
	{Name: "fit"}, {Name: "size", Unit: measure.Millimetre}, {Name: "alpha"},
	{Name: "errors", Choices: []string{"both", "hole", "shaft"}},
	{Name: "sign", Choices: []string{"+", "-", "plus", "minus"}},
}, fits.ProcessKeys)

// caseKeys are the keys that a case can set.
var caseKeys = append([]string{"quantity"}, kind.Names(sweptKeys)...)

// symbols has the TeX of the keys that take numbers.
var symbols = map[string]string{
	"size": "D", "alpha": `\alpha`, "alpha_hole": `\alpha_D`, "alpha_shaft": `\alpha_d`, "k": "k", "ksum": `K_\Sigma`,
}

// setting is one value of one key, in its standard spelling.
type setting struct {
	*fields.Value
	// name is the author's own for the value, such as "II", or "".
	name string
}

type settingList []setting

func (all settingList) find(key string) setting {
	if i := slices.IndexFunc(all, func(s setting) bool { return s.Key == key }); i >= 0 {
		return all[i]
	}
	return setting{}
}

func (all settingList) get(key string) *fields.Value { return all.find(key).Value }

func (all settingList) number(key string) float64 {
	value, _ := strconv.ParseFloat(all.get(key).Text(), 64)
	return value
}

// refuse reports those of the keys that are set.
func (all settingList) refuse(reason string, keys ...string) {
	for _, key := range keys {
		if v := all.get(key); v != nil {
			v.Errorf("%s %s", key, reason)
		}
	}
}

// blame returns the value that an error from calc is about.
func (all settingList) blame(err error) *fields.Value {
	if option, ok := errors.AsType[*calc.OptionError](err); ok {
		return cmp.Or(all.get(option.Option), all.get("size"))
	}
	if _, _, err := iso286.SizeRange(all.number("size")); err != nil {
		return all.get("size")
	}
	return all.get("fit")
}

// standard checks a value of a swept key and gives it its one spelling, so that values can be compared as text.
func (s *sweep) standard(v *fields.Value) *fields.Value {
	return v.Rewritten(func(string) string {
		text := measure.Clean(v.Text())
		switch v.Key {
		case "quantity":
			return text
		case "fit":
			d, err := iso286.Parse(text)
			if !s.in.FailAt(v.Pos, err) && !fits.IsBare(d, text) {
				v.Errorf("a fit is written here as its two classes alone, like H7/k6, not %q; "+
					"sizes go under the key size", text)
			}
			return d.Hole.String() + "/" + d.Shaft.String()
		case "errors", "tails", "js", "method":
			return strings.ReplaceAll(v.Choice(s.in.Key(v.Key).Choices...), "centered", "centred")
		case "sign":
			sign := v.Rewritten(measure.Clean).Choice(s.in.Key(v.Key).Choices...)
			return strings.NewReplacer("plus", "+", "minus", "-").Replace(sign)
		case "form":
			return cmp.Or(string(s.optionsOf(setting{Value: v}).Form), "none")
		}
		return spellNumber(s.sweptNumber(v))
	})
}

func (s *sweep) sweptNumber(v *fields.Value) float64 {
	if v.Key == "size" {
		if d, err := iso286.Parse(v.Text()); err == nil && fits.IsBareSize(d) {
			return d.Size // it may have a diameter sign
		}
		return s.in.Positive(v)
	}
	value, _ := s.in.Number(v)
	if v.Key == "alpha" && math.Abs(value) > 0.5 {
		v.Errorf("alpha must be from -0.5 to 0.5, not %s", v.Text())
	}
	return value
}

// sweptValues returns the values that a key lists, with ranges written out.
func (s *sweep) sweptValues(v *fields.Value) (items []*fields.Value) {
	switch {
	case symbols[v.Key] != "":
		for _, item := range v.List() {
			if len(items) <= calc.MaxSweepCases { // past that, the count of cells will refuse it
				items = append(items, s.sweptRange(item)...)
			}
		}
		return items
	case v.Key == "fit" && !v.IsList(): // "H7 / k6" may have spaces
		return v.Split(func(r rune) bool { return r == ';' || r == ',' })
	case v.Key == "sign":
		v = v.Rewritten(strings.NewReplacer("±", "+ -").Replace)
	}
	return v.Phrases(s.in.Key(v.Key).Choices...)
}

// sweptRange writes out "a..b step c"; anything else is one value.
func (s *sweep) sweptRange(v *fields.Value) []*fields.Value {
	first, rest, isRange := kind.CutRange(v.Text())
	if !isRange {
		return []*fields.Value{v}
	}
	last, stride, hasStep := s.cutStep(rest)
	if !hasStep {
		v.Errorf("a range needs its step, as in 0..0.3 step 0.1")
		return nil
	}
	piece := func(text string) *fields.Value { return kind.WithText(v, strings.TrimSpace(text)) }
	before := s.in.Log.Errors()
	from, to, step := s.sweptNumber(piece(first)), s.sweptNumber(piece(last)), s.sweptNumber(piece(stride))
	count := math.Floor((to-from)/step+1e-9) + 1
	switch {
	case s.in.Blocked || s.in.Log.Errors() > before:
	case step <= 0 || to <= from:
		v.Errorf("a range runs from the smaller end to the larger, by a step above zero")
	case count > calc.MaxSweepCases:
		v.Errorf("this range is past the limit of %d cells in a sweep; take a larger step", calc.MaxSweepCases)
	default:
		values := make([]*fields.Value, int(count))
		for i := range values {
			values[i] = piece(spellNumber(from + float64(i)*step))
		}
		return values
	}
	return nil
}

// cutStep splits the end of a range at the word "step" of any language.
func (s *sweep) cutStep(text string) (last, stride string, found bool) {
	if last, stride, found = strings.Cut(text, "step"); found {
		return last, stride, true
	}
	words := s.in.Scope.Locale.Typed("step")
	slices.SortFunc(words, func(a, b string) int { return len(b) - len(a) })
	for _, word := range words {
		if last, stride, found = strings.Cut(text, " "+word+" "); found {
			break
		}
	}
	return last, stride, found
}
