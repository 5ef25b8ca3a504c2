// Package limits reads and names one size. The rest of the directive is data: calc/method/builtin/limits.yaml.
package limits

import (
	"cmp"

	"fitbook/calc"
	"fitbook/gen/internal/directive/kind"
	"fitbook/gen/internal/directive/methods"
	"fitbook/gen/internal/directive/sizes"
	"fitbook/gen/internal/worked"
)

// Kind is the directive limits.
var Kind = kind.Kind{
	Name: "limits", Keys: []kind.Key{sizes.JSKey},
	Parts: []string{"given", "steps", "conclusion", "zones"},
	Run:   run,
}

// Tables names the group of ready limit deviations on the page of tables.
var Tables = kind.Tables{Kind: Kind.Name, HasDeviations: true}

// Recogniser lets the calculator read one toleranced size.
var Recogniser = kind.Recogniser{Kind: Kind.Name}

func run(in *kind.Reader, judge *kind.Judge, say *kind.Writer, layout *kind.Layout) {
	limits, ok := sizes.Read(in)
	if !ok || in.Failed() {
		return
	}
	part := say.Phrase("part." + string(cmp.Or(limits.Surface, calc.SurfaceOther)))
	isShaft := limits.Surface == calc.SurfaceShaft
	judge.OfferZones(worked.Zone{Part: part, IsShaft: isShaft, Upper: "upper", Lower: "lower"})
	methods.Present(limits.Worked, in, judge, say, layout,
		"part", part, "class", limits.Class.String(),
		"name", sizes.Name(in, say, limits), "nominal", sizes.NominalName(in, say, limits))
}
