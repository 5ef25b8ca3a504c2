package calc

import (
	"fmt"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"fitbook/calc/iso286"
	"fitbook/calc/method"
	"fitbook/calc/sheet"
	"fitbook/internal/designation"
)

// Spline is a straight-sided spline joint, or its hub or shaft alone.
type Spline struct {
	// Centre is the symbol of the size that centres the hub: "d", "D" or "b", or "" for sizes alone.
	Centre string
	Teeth  int
	// Series is "light", "medium" or "heavy".
	Series              string
	Inner, Outer, Width SplineSize
	// Doubt, if it is not empty, tells why the fits probably do not suit the centring.
	Doubt string
	Sheet *sheet.Sheet
	// Worked has the sheet with what to show of it.
	Worked *method.Result
}

// SplineSize is one of the three sizes of a spline.
type SplineSize struct {
	// Symbol is "d", "D" or "b", and Nominal is in millimetres.
	Symbol  string
	Nominal float64
	// Hub and Shaft are zero where the designation gives no class.
	Hub, Shaft iso286.Class
	// The limit clearances in micrometres, if it is a fit.
	Smax, Smin float64
}

// IsFit reports whether both parts have a class.
func (s SplineSize) IsFit() bool { return !s.Hub.IsZero() && !s.Shaft.IsZero() }

// NewSpline works out a designation of GOST 1139, such as "d-8×36H7/f7×40H12/a11×7D9/h9". Each size
// may have a fit, the class of one part, or neither. Sizes alone, "8×36×40", need neither the centring nor b.
func NewSpline(text string, js iso286.JS) (Spline, error) {
	s, err := parseSpline(text, js)
	if err != nil {
		return Spline{}, err
	}
	inputs := map[string]any{"z": s.Teeth}
	if s.Centre != "" {
		inputs["centre"] = s.Centre
	}
	for _, size := range s.sizes() {
		if size.Nominal != 0 {
			inputs[size.Symbol] = size.Nominal
		}
		if !size.Hub.IsZero() {
			inputs["hub_"+size.Symbol] = size.Hub.String()
		}
		if !size.Shaft.IsZero() {
			inputs["shaft_"+size.Symbol] = size.Shaft.String()
		}
	}
	r, err := method.RunBuiltIn("spline", method.Call{Inputs: inputs, JS: js})
	if err != nil {
		return Spline{}, err
	}
	for _, size := range s.sizes() {
		size.Nominal = r.Number(size.Symbol)
		size.Smax, size.Smin = r.Number("Smax_"+size.Symbol), r.Number("Smin_"+size.Symbol)
	}
	s.Series, s.Doubt, s.Sheet, s.Worked = r.Word("series"), s.doubt(), r.Sheet, r
	return s, nil
}

func (s *Spline) sizes() []*SplineSize { return []*SplineSize{&s.Inner, &s.Outer, &s.Width} }

// doubt returns a warning if the centring diameter has a looser fit than the other one, as when d is typed for D.
func (s *Spline) doubt() string {
	centring, other := s.Inner, s.Outer
	switch s.Centre {
	case "b":
		return ""
	case "D":
		centring, other = other, centring
	}
	if other.IsFit() && (!centring.IsFit() || other.Smax < centring.Smax) {
		return fmt.Sprintf("it is centred on %s, but the closer fit is on %s; check the first letter",
			centring.Symbol, other.Symbol)
	}
	return ""
}

const splineForm = "write the centring size (d, D or b), the teeth, and then d, D and b with their fits, " +
	"as in d-8×36H7/f7×40H12/a11×7D9/h9"

// centreNamed also takes the Cyrillic letters that sound like d and b.
func centreNamed(letter rune) string {
	centres := map[string]string{"d": "d", "д": "d", "D": "D", "Д": "D", "b": "b", "B": "b", "в": "b"}
	return centres[designation.Latin(string(letter))]
}

func parseSpline(typed string, js iso286.JS) (Spline, error) {
	text := designation.Clean(typed)
	letter, width := utf8.DecodeRuneInString(text)
	s := Spline{Centre: centreNamed(letter)}
	s.Inner.Symbol, s.Outer.Symbol, s.Width.Symbol = "d", "D", "b"
	if s.Centre != "" {
		text = strings.TrimLeft(text[width:], " -")
	}
	// No spline has the class x, so that letter always parts two sizes.
	pieces := strings.FieldsFunc(text, func(c rune) bool { return strings.ContainsRune(designation.TimesSigns, c) })
	areSizesAlone := len(pieces) >= 3 && !strings.ContainsFunc(strings.Join(pieces, ""), unicode.IsLetter)
	if len(pieces) > 4 || !areSizesAlone && (s.Centre == "" || len(pieces) != 4) {
		return s, fmt.Errorf("cannot read %q: %s", typed, splineForm)
	}
	var err error
	if s.Teeth, err = strconv.Atoi(strings.TrimSpace(pieces[0])); err != nil {
		return s, fmt.Errorf("%q is not a number of teeth: %s", strings.TrimSpace(pieces[0]), splineForm)
	}
	for i, size := range s.sizes()[:len(pieces)-1] {
		d, err := iso286.Parse(strings.TrimSpace(pieces[1+i]))
		if err == nil && d.Size == 0 {
			err = errNoSize
		}
		if err == nil {
			_, _, err = d.Zones(js) // checks the deviations in brackets
		}
		if err != nil {
			return s, fmt.Errorf("the size %s: %w", size.Symbol, err)
		}
		size.Nominal, size.Hub, size.Shaft = d.Size, d.Hole, d.Shaft
	}
	return s, nil
}
