// Package fits reads, names and draws a fit, for every kind that works on one.
package fits

import (
	"fmt"
	"slices"
	"strings"

	"fitbook/calc"
	"fitbook/calc/iso286"
	"fitbook/gen/internal/directive/kind"
	"fitbook/gen/internal/directive/sizes"
	"fitbook/gen/internal/read/fields"
	"fitbook/internal/designation"
	"fitbook/internal/lazy"
)

// ProcessKeys describe how the parts are made; every kind that analyses fits takes them.
var ProcessKeys = []kind.Key{
	{Name: "method", Choices: []string{"centred", "shifted", "centered"}, Form: kind.Form{Default: "centred"}},
	{Name: "alpha_hole", Form: alphaForm}, {Name: "alpha_shaft", Form: alphaForm},
	{Name: "form", Choices: []string{"A", "B", "C", "none"}, Form: kind.Form{Default: "none"}},
	{Name: "k", Form: accuracyForm}, {Name: "ksum", Form: kind.Form{Default: "1"}},
	{Name: "tails", Choices: []string{"full", "3sigma", "limits"}, Form: kind.Form{Default: "full"}},
	sizes.JSKey,
}

var (
	probableParts = []string{"probable", "shares", "curve", "parts", "histogram"}

	alphaForm    = kind.Form{Default: "0", Slider: &kind.Slider{Min: -0.5, Max: 0.5, Step: 0.01, Moves: probableParts}}
	accuracyForm = kind.Form{Default: "6", Slider: &kind.Slider{Min: 2, Max: 12, Step: 0.1, Moves: probableParts}}
)

// Keys are all that describe one fit.
var Keys = slices.Concat([]kind.Key{{Name: "hole"}, {Name: "shaft"}}, ProcessKeys)

// Read reads the designation in the head, with the Keys.
func Read(in *kind.Reader) (calc.Fit, bool) {
	options := Options(in)
	d, hole, shaft := readHead(in, in.Subject)
	if in.Failed() {
		return calc.Fit{}, false
	}
	holeZone := readPart(in, hole, d.Size, &d.Hole, options.JS)
	shaftZone := readPart(in, shaft, d.Size, &d.Shaft, options.JS)
	if in.Failed() {
		return calc.Fit{}, false
	}
	fit, err := calc.NewCustomFit(d, holeZone, shaftZone, options)
	return fit, !in.Fail(err)
}

// bracketedParts matches a fit in which deviations stand for a class, as the book writes it:
// Ø40 (0/-12 µm)/k6. Its groups are the size, the hole and the shaft.
var bracketedParts = lazy.Regexp(`^(\pL? ?[\d.,]+(?: ?(?:mm|мм))?)\s*(\(.*?\)|\pL+\d+)\s*/\s*(\(.*\)|\pL+\d+)$`)

// HasBracketedPart reports whether deviations stand for a class in a fit.
func HasBracketedPart(head string) bool {
	return strings.Contains(head, "(") && bracketedParts().MatchString(designation.Clean(head))
}

// readHead returns the designation, and the tolerances that are written apart from it.
func readHead(in *kind.Reader, head string) (d iso286.Designation, hole, shaft *fields.Value) {
	hole, shaft = in.Get("hole"), in.Get("shaft")
	if head == "" {
		// Each part may have its whole size: "hole: Ø25 +0,021".
		whole, err := iso286.ParseDimension(hole.Text(), iso286.JSExact)
		if err != nil || whole.Tolerance() == 0 || whole.Doubt != "" {
			in.Errorf("%s needs a size and classes after its name, as in: %[1]s Ø60 H7/k6", in.Kind)
		}
		return iso286.Designation{Size: whole.Size}, hole, shaft
	}
	m := bracketedParts().FindStringSubmatch(designation.Clean(head))
	if HasBracketedPart(head) && hole == nil && shaft == nil {
		// With their size, the deviations are read as on a drawing.
		head, hole = m[1], kind.WithText(in.Head("hole"), m[1]+" "+m[2])
		shaft = kind.WithText(in.Head("shaft"), m[1]+" "+m[3])
	}
	d, err := iso286.Parse(head)
	if err != nil && hole == nil && shaft == nil && sizes.IsOne(head) {
		err = fmt.Errorf("%w; for one toleranced size, use the directive limits", err)
	}
	in.Fail(err)
	return d, hole, shaft
}

// readPart reads the key hole or shaft. It returns deviations of the part's own, or sets its class.
func readPart(in *kind.Reader, v *fields.Value, size float64, class *iso286.Class, js iso286.JS) iso286.Zone {
	if v == nil || size == 0 {
		return iso286.Zone{}
	}
	part, err := iso286.ParseTolerance(v.Text(), size, js)
	in.Doubt(v.Pos, v.Text(), part.Doubt)
	switch {
	case in.FailAt(v.Pos, err), part.Class.IsZero():
		return part.Zone
	case part.Class.IsHole() != (v.Key == "hole"):
		v.Errorf("%s is not the class of a %s: holes have capitals, and shafts small letters", part.Class, v.Key)
	case !class.IsZero() && *class != part.Class:
		v.Errorf("the %s is %s in the head and %s here; give one of them", v.Key, *class, part.Class)
	}
	*class = part.Class
	return iso286.Zone{}
}

// OwnOrNamed reads the fit that "of" names, or else the one in the head.
func OwnOrNamed(in *kind.Reader) (calc.Fit, bool) {
	of := in.Get("of")
	if of == nil {
		return Read(in)
	}
	if in.Subject != "" {
		of.Errorf(`%s takes its fit either from its head or from "of", not from both`, in.Kind)
	}
	for _, key := range kind.Names(Keys) {
		if v := in.Get(key); v != nil {
			in.Log.Errorf(v.KeyPos, `%s belongs in the fit that "of" names; put it there`, key)
		}
	}
	return Named(in, of)
}

// Named returns the fit that a key such as "of" names.
func Named(in *kind.Reader, v *fields.Value) (calc.Fit, bool) {
	other, err := in.Scope.Find(v.Text())
	if in.FailAt(v.Pos, err) {
		return calc.Fit{}, false
	}
	fit, ok := other.Result.(calc.Fit)
	if !ok {
		v.Errorf("%s must name a fit, but %q is a %s directive that gives none", v.Key, v.Text(), other.Kind)
	}
	return fit, ok
}

// Options reads the process keys. An alpha that is given replaces the one that "method" implies.
func Options(in *kind.Reader) calc.FitOptions {
	var o calc.FitOptions
	if in.Choice("method") == "shifted" {
		o = calc.Shifted()
	}
	if alpha, ok := in.Number(in.Get("alpha_hole")); ok {
		o.AlphaHole = alpha
	}
	if alpha, ok := in.Number(in.Get("alpha_shaft")); ok {
		o.AlphaShaft = alpha
	}
	level := in.Get("form").Rewritten(latinLevel).Choice(in.Key("form").Choices...)
	o.Form = calc.Form(strings.TrimPrefix(level, "none"))
	o.K, o.KSum = in.Positive(in.Get("k")), in.Positive(in.Get("ksum"))
	o.Tails, o.JS = calc.Tails(in.Choice("tails")), sizes.JS(in)
	return o
}

// latinLevel reads a level that was typed as a Cyrillic letter of the same shape, and leaves a word as it is.
func latinLevel(typed string) string {
	if latin := designation.Latin(typed); len(latin) == 1 {
		return latin
	}
	return typed
}

// IsBare reports whether a designation, read from text, is two classes with no size or deviations.
func IsBare(d iso286.Designation, text string) bool {
	return d.Size == 0 && !d.Hole.IsZero() && !d.Shaft.IsZero() && !strings.Contains(text, "(")
}

// IsBareSize reports whether a designation is a size with no class.
func IsBareSize(d iso286.Designation) bool { return d.Size > 0 && d.Hole.IsZero() && d.Shaft.IsZero() }
