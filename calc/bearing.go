package calc

import (
	"strconv"

	"fitbook/calc/iso286"
	"fitbook/calc/method"
	"fitbook/calc/sheet"
)

// BearingOptions says what a bearing is and how it works. The zero value is a ball bearing of the normal
// class under a normal load, whose inner ring turns relative to that load.
type BearingOptions struct {
	// Roller is set for a cylindrical roller bearing.
	Roller bool
	// Class is the accuracy class: 0, 6, 5 or 4. With 0, a class in the bearing's number is taken.
	Class int
	// OuterRotates is set if it is the outer ring that turns relative to the load.
	OuterRotates bool
	// Load and Rating are P and C in kN. Give both or neither; a bearing's number brings its Rating.
	Load, Rating float64
	// Duty ("light", "normal" or "heavy"), Shaft and Housing (classes such as "k6") overrule the choice.
	Duty, Shaft, Housing string
	JS                   iso286.JS
}

// Bearing is a radial rolling bearing in its two seats.
type Bearing struct {
	// Duty is "light", "normal" or "heavy".
	Duty string
	// Inner is the fit of the inner ring on the shaft, and Outer that of the outer ring in the housing.
	Inner, Outer Fit
	Sheet        *sheet.Sheet
}

// NewBearing chooses the seats of a bearing given by its bore, outside diameter and width, such as
// "40×80×18", or by its number, such as "6208" or "6-208", and works out both fits.
func NewBearing(sizes string, o BearingOptions) (Bearing, error) {
	r, err := method.RunBuiltIn("bearing", method.Call{Head: sizes, Inputs: o.inputs(), JS: o.JS})
	if err != nil {
		return Bearing{}, err
	}
	fit := func(size, hole, shaft string) (Fit, error) {
		diameter := strconv.FormatFloat(r.Number(size), 'f', -1, 64)
		return NewFit(diameter+" "+r.Word(hole)+"/"+r.Word(shaft), FitOptions{JS: o.JS})
	}
	b := Bearing{Duty: r.Word("duty"), Sheet: r.Sheet}
	if b.Inner, err = fit("d", "bore", "shaft"); err != nil {
		return Bearing{}, err
	}
	if b.Outer, err = fit("D", "housing", "outside"); err != nil {
		return Bearing{}, err
	}
	return b, nil
}

func (o BearingOptions) inputs() map[string]any {
	inputs := map[string]any{}
	if o.Class != 0 {
		inputs["class"] = strconv.Itoa(o.Class)
	}
	if o.Roller {
		inputs["type"] = "roller"
	}
	if o.OuterRotates {
		inputs["rotates"] = "outer"
	}
	for name, number := range map[string]float64{"load": o.Load, "rating": o.Rating} {
		if number != 0 {
			inputs[name] = number
		}
	}
	for name, word := range map[string]string{"duty": o.Duty, "shaft": o.Shaft, "housing": o.Housing} {
		if word != "" {
			inputs[name] = word
		}
	}
	return inputs
}
