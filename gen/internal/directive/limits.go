package directive

import (
	"fitbook/calc"
	"fitbook/calc/measure"
	"fitbook/gen/internal/figure"
	"fitbook/gen/internal/worked"
)

var limitsKind = kind{
	name:  "limits",
	keys:  []string{"js"},
	parts: []string{"given", "steps", "conclusion", "zones"},
	run:   runLimits,
}

func runLimits(j *job) {
	limits, err := calc.NewLimits(j.subject, j.jsConvention())
	if j.fail(err) || j.failed() {
		return
	}
	j.settle(limits.Sheet)
	part := j.phrase("part.shaft")
	if limits.Class.IsHole() {
		part = j.phrase("part.hole")
	}
	name := j.limitsName(limits)
	j.example.Result, j.example.Title = limits, worked.Plain(part+" "+name)
	pairs := append(j.stepPairs("min max upper lower"), "part", part, "name", name)

	j.addSteps("given", "heading.given", "D", "upper", "lower")
	j.addSteps("steps", "heading.working", "max", "min", "IT")
	j.conclude(j.say("limits.conclusion", pairs...))
	j.addFigure("zones", "limits.zones", func() figure.Figure {
		tolerance := j.label("T", "d", "IT")
		if limits.Class.IsHole() {
			tolerance = j.label("T", "D", "IT")
		}
		return figure.Zones{
			Nominal:    figure.Plain(j.diameter(limits.Size)),
			Unit:       figure.Plain(j.unit(measure.Micrometre)),
			Zones:      []figure.Zone{{Name: figure.Plain(limits.Class.String()), Upper: limits.Upper, Lower: limits.Lower, Shaft: !limits.Class.IsHole()}},
			Dimensions: []figure.Dimension{{Label: tolerance, From: limits.Lower, To: limits.Upper}},
		}
	}, pairs...)
}
