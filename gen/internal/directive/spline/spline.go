// Package spline names a spline and draws its three sizes. The rest of the directive is data:
// calc/method/builtin/spline.yaml.
package spline

import (
	"fmt"
	"strings"

	"fitbook/calc"
	"fitbook/calc/iso286"
	"fitbook/calc/measure"
	"fitbook/gen/internal/directive/kind"
	"fitbook/gen/internal/directive/methods"
	"fitbook/gen/internal/directive/sizes"
	"fitbook/gen/internal/directive/sketch"
	"fitbook/gen/internal/render/figure"
	"fitbook/gen/internal/worked"
)

// Kind is the directive spline.
var Kind = kind.Kind{
	Name: "spline", Keys: []kind.Key{sizes.JSKey}, LockBy: kind.ByHead,
	Parts: []string{"given", "size", "inner", "outer", "width", "results", "conclusion", "zones"},
	Steps: []string{"size", "inner", "outer", "width"},
	Run:   run,
}

// Recogniser lets the calculator read a spline, which starts with its centring letter or has four sizes.
var Recogniser = kind.Recogniser{
	Kind: Kind.Name, Claims: kind.Like(`^[dDbв] ?-|(` + kind.Times + `.+){3}`), MayRead: kind.Like(kind.ThreeSizes),
}

func run(in *kind.Reader, judge *kind.Judge, say *kind.Writer, layout *kind.Layout) {
	s, err := calc.NewSpline(in.Subject, sizes.JS(in))
	if in.Fail(err) || in.Failed() {
		return
	}
	in.Doubt(in.Pos, in.Subject, s.Doubt)
	name := fmt.Sprintf("%s-%d × %s × %s × %s",
		s.Centre, s.Teeth, sizeName(say, s.Inner), sizeName(say, s.Outer), sizeName(say, s.Width))
	methods.Present(s.Worked, in, judge, say, layout, "name", strings.TrimPrefix(name, "-"))
	// Each size has a scale of its own: on a common one, H12/a11 would flatten the fit that matters.
	addZones(say, layout, "inner", s.Inner)
	addZones(say, layout, "outer", s.Outer)
	addZones(say, layout, "width", s.Width)
}

func sizeName(say *kind.Writer, size calc.SplineSize) string {
	return say.Digits(size.Nominal, 5) + strings.Trim(size.Hub.String()+"/"+size.Shaft.String(), "/")
}

func addZones(say *kind.Writer, layout *kind.Layout, name string, size calc.SplineSize) {
	if size.Hub.IsZero() && size.Shaft.IsZero() || !layout.Shows("zones") {
		return
	}
	nominal := say.Diameter(size.Nominal)
	if size.Symbol == "b" {
		nominal = say.Digits(size.Nominal, 5)
	}
	drawing := figure.Zones{Nominal: figure.Plain(nominal), Unit: figure.Plain(say.Unit(measure.Micrometre))}
	var alt []string
	addZone := func(class iso286.Class, upper, lower string) {
		if class.IsZero() {
			return
		}
		upper, lower = upper+"_"+size.Symbol, lower+"_"+size.Symbol
		drawing.Zones = append(drawing.Zones, figure.Zone{
			Name: figure.Plain(class.String()), Shaft: !class.IsHole(),
			Upper: say.Step(upper).Value, Lower: say.Step(lower).Value,
		})
		alt = append(alt, say.Phrase("method.zones.zone",
			"name", class.String(), "upper", say.Value(upper), "lower", say.Value(lower)))
	}
	addZone(size.Hub, "ES", "EI")
	addZone(size.Shaft, "es", "ei")
	if size.IsFit() {
		drawing.Dimensions = dimensions(say, size, drawing.Zones[0], drawing.Zones[1])
	}
	caption := say.Text("spline."+name+".caption", "size", sizeName(say, size))
	layout.Add("zones", &worked.Figure{Name: name, Caption: caption, Alt: strings.Join(alt, " "), Drawing: drawing})
}

func dimensions(say *kind.Writer, size calc.SplineSize, hub, shaft figure.Zone) []figure.Dimension {
	label := func(base, sub string) figure.Label { return sketch.Label(say, base, sub, base+sub+"_"+size.Symbol) }
	all := []figure.Dimension{{Label: label("S", "max"), From: shaft.Lower, To: hub.Upper}}
	switch {
	case size.Smin > 0:
		all = append(all, figure.Dimension{Label: label("S", "min"), From: shaft.Upper, To: hub.Lower})
	case size.Smin < 0:
		all = append(all, figure.Dimension{Label: label("N", "max"), From: hub.Lower, To: shaft.Upper})
	}
	return all
}
