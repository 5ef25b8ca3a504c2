// Package gauge lets the directive gauge take a size with deviations. The rest is data:
// calc/method/builtin/gauge.yaml.
package gauge

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"fitbook/calc"
	"fitbook/calc/method"
	"fitbook/gen/internal/directive/kind"
	"fitbook/gen/internal/directive/methods"
	"fitbook/gen/internal/directive/sizes"
)

// largestWithoutMargin is the size in millimetres up to which α is zero in every grade.
const largestWithoutMargin = 180

// Name is that of the directive and of its method.
const Name = "gauge"

// Recogniser lets the calculator offer the gauges for a size.
var Recogniser = kind.Recogniser{Kind: Name, OnRequest: true}

// Kind makes the directive of its method.
func Kind(m *method.Method) kind.Kind {
	k := methods.Without(methods.Declare(m), "upper", "lower")
	k.Misnamed = map[string]string{"Z1": "Z", "Y1": "Y", "H1": "H"}
	k.Run = func(in *kind.Reader, judge *kind.Judge, say *kind.Writer, layout *kind.Layout) {
		call := methods.ReadCall(in, m)
		var pairs []string
		limits, err := calc.NewLimits(sizes.SurfaceLast(in.Scope.Locale, in.Subject), call.JS)
		switch {
		case err == nil && limits.Class.IsZero():
			addDeviations(in, limits, &call)
			_, tolerance, _ := strings.Cut(sizes.Name(in, say, limits), sizes.NominalName(in, say, limits))
			pairs = []string{"class", strings.TrimSpace(tolerance)}
		case err == nil:
			call.Head = plain(limits.Size) + " " + limits.Class.String()
		case strings.ContainsAny(in.Subject, "+±") && sizes.IsOne(in.Subject):
			in.Fail(err)
		}
		if in.Failed() {
			return
		}
		if result, err := method.RunBuiltIn(m.Name, call); !methods.Fail(in, err) {
			methods.Present(result, in, judge, say, layout, pairs...)
		}
	}
	return k
}

// addDeviations puts a size that has no class into the call. The table goes by grades, so the keys must stand in
// for it.
func addDeviations(in *kind.Reader, limits calc.Limits, call *method.Call) {
	in.Doubt(in.Pos, in.Subject, limits.Doubt)
	call.Head = plain(limits.Size)
	call.Inputs["upper"], call.Inputs["lower"] = limits.Upper, limits.Lower
	surface := surfaceOf(in, limits, call.Inputs["surface"])
	call.Inputs["surface"] = surface

	needed := []string{"Z", "Y", "H"}
	if limits.Size > largestWithoutMargin {
		needed = append(needed, "alpha")
	}
	if surface == "shaft" {
		needed = append(needed, "Hp")
	}
	if missing := slices.DeleteFunc(needed, in.Has); len(missing) > 0 {
		in.Errorf("the table of gauges goes by grades, so a size with deviations needs these keys, in µm: %s",
			strings.Join(missing, ", "))
	}
	if in.Has("class") || in.Has("fit") {
		in.Errorf("the size has deviations, so leave out the keys class and fit")
	}
}

// surfaceOf tells a hole from a shaft by the head or by the key. With neither, it warns of what it takes.
func surfaceOf(in *kind.Reader, limits calc.Limits, key any) string {
	named, _ := key.(string)
	inHead := string(limits.Surface)
	switch {
	case named != "" && inHead != "" && named != inHead:
		in.Errorf("%s is given twice: after the name %s, and as a key", "surface", in.Kind)
		return named
	case named != "" || inHead != "":
		return cmp.Or(named, inHead)
	case in.Has("Hp"): // only a snap has check gauges
		return "shaft"
	case limits.Upper <= 0:
		in.Doubt(in.Pos, in.Subject, "it is taken for a shaft; write hole or shaft after the deviations")
		return "shaft"
	}
	in.Doubt(in.Pos, in.Subject, "it is taken for a hole; write hole or shaft after the deviations")
	return "hole"
}

func plain(size float64) string { return strconv.FormatFloat(size, 'f', -1, 64) }
