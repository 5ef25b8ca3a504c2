package calc

import (
	"errors"

	"fitbook/calc/iso286"
	"fitbook/calc/method"
	"fitbook/calc/sheet"
)

// Gauge is a plain limit gauge: a plug for a hole, or a snap for a shaft. Its sizes are in millimetres.
type Gauge struct {
	IsPlug bool
	// The limits of a new gauge, unrounded, and the size at which the GO side is worn out.
	GoMax, GoMin, NoGoMax, NoGoMin, Worn float64
	// Go and NoGo are the sizes on the gauge's drawing: a plug's largest and a snap's smallest, rounded
	// to half a micrometre.
	Go, NoGo float64
	// H is the gauge's own tolerance, in micrometres.
	H float64
	// Sheet has the check gauges of a snap too.
	Sheet *sheet.Sheet
}

// GaugeOptions overrule the standard's table, in micrometres. Those that are nil come from the table.
type GaugeOptions struct {
	Z, Y, Alpha, H, Hp *float64
	JS                 iso286.JS
}

// NewGauge works out the gauge for a size with one class, such as "Ø40 H7" or "Ø40 k6", by GOST 24853.
func NewGauge(designation string, o GaugeOptions) (Gauge, error) {
	inputs := map[string]any{}
	for name, value := range map[string]*float64{"Z": o.Z, "Y": o.Y, "alpha": o.Alpha, "H": o.H, "Hp": o.Hp} {
		if value != nil {
			inputs[name] = *value
		}
	}
	r, err := method.RunBuiltIn("gauge", method.Call{Head: designation, Inputs: inputs, JS: o.JS})
	if err != nil {
		return Gauge{}, err
	}
	if r.Word("fit") != "" {
		return Gauge{}, errors.New("a fit has two gauges; give the class of its hole or of its shaft")
	}
	return Gauge{
		IsPlug: r.Word("surface") == "hole", GoMax: r.Number("gomax"), GoMin: r.Number("gomin"), Worn: r.Number("worn"),
		NoGoMax: r.Number("nogomax"), NoGoMin: r.Number("nogomin"),
		Go: r.Number("go"), NoGo: r.Number("nogo"), H: r.Number("H"), Sheet: r.Sheet,
	}, nil
}
