package calc

import (
	"cmp"
	"errors"
	"fmt"
	"strings"
	"unicode"

	"fitbook/calc/iso286"
	"fitbook/calc/measure"
	"fitbook/calc/sheet"
)

// Link is one dimension of a chain.
type Link struct {
	// Name is a letter followed by letters, digits or _, such as "A1".
	Name       string
	Decreasing bool
	Size       float64
	// Zone is zero for a link whose tolerance is still to be found. Class only names the zone, and may be zero.
	iso286.Zone
	Class iso286.Class
	// Surface places a tolerance that is still to be found.
	Surface Surface
}

// Surface says on which side of its nominal size a link's tolerance lies. The zero Surface is SurfaceOther.
type Surface string

// The surfaces. A tolerance goes into the material, where there is such a side.
const (
	SurfaceHole  Surface = "hole"  // internal: H
	SurfaceShaft Surface = "shaft" // external: h
	SurfaceOther Surface = "other" // a step or a distance between axes: js
)

var surfaceLetters = map[Surface]string{"": "js", SurfaceHole: "H", SurfaceShaft: "h", SurfaceOther: "js"}

const maxLinkNameBytes = 32

// ParseLink reads a size as a drawing gives it: "100 H11", "20 ±0,1", "5 0/-0,048", "30 +120 µm".
// Deviations are in millimetres unless they have a unit. A size alone, or with the word hole, shaft
// or other, leaves the tolerance to be found. The caller sets Name and Decreasing.
func ParseLink(text string) (Link, error) {
	n, rest, ok := measure.Scan(strings.TrimLeft(measure.Clean(text), "⌀Øø∅φϕΦФф "))
	rest = strings.TrimSpace(rest)
	if !ok || n.Value < 0 {
		return Link{}, fmt.Errorf("cannot read %q: write a size that is not negative, then a class or deviations, as in 100 H11 or 20 ±0.1", text)
	}
	if unit, after := measure.ScanUnit(rest); unit == measure.Millimetre {
		rest = strings.TrimSpace(after)
	}
	link := Link{Size: n.Value}
	if surface := Surface(strings.ToLower(rest)); surfaceLetters[surface] != "" {
		link.Surface = surface
		return link, nil
	}
	var err error
	if strings.IndexFunc(rest, unicode.IsLetter) != 0 {
		link.Zone, err = linkDeviations(rest, link.Size)
		return link, err
	}
	if !strings.ContainsFunc(rest, unicode.IsDigit) {
		return Link{}, fmt.Errorf("cannot read %q: after a size in mm comes a class, deviations, or one of the words hole, shaft and other", text)
	}
	d, err := iso286.Parse(text)
	if err != nil {
		return Link{}, err
	}
	if !d.Hole.IsZero() && !d.Shaft.IsZero() {
		return Link{}, fmt.Errorf("a link has one class, but %q is a fit", text)
	}
	hole, shaft, err := d.Zones(iso286.JSExact)
	link.Class, link.Zone = cmp.Or(d.Hole, d.Shaft), cmp.Or(hole, shaft)
	return link, err
}

func linkDeviations(written string, size float64) (iso286.Zone, error) {
	text := strings.Trim(written, "() ")
	hasUnit := strings.ContainsFunc(text, unicode.IsLetter)
	if !hasUnit {
		text += " mm"
	}
	// A drawing leaves out a deviation of zero.
	if _, err := measure.Parse(text); err == nil && text[0] == '+' {
		text += "/0"
	} else if err == nil && text[0] == '-' {
		text = "0/" + text
	}
	zone, err := iso286.ParseZone(text)
	if err != nil || hasUnit {
		return zone, err
	}
	// Beyond the coarsest grade, "+30/0" is far likelier to be micrometres.
	coarsest, err := iso286.Tolerance(min(max(size, 3), 3150), 18)
	if err == nil && max(zone.Upper, -zone.Lower) > coarsest {
		err = fmt.Errorf("%q would be millimetres, which is very much for a size of %g mm; add the unit, mm or µm", written, size)
	}
	return zone, err
}

func (l Link) isOpen() bool { return l.Zone == iso286.Zone{} }

func (l Link) check() error {
	var err error
	switch {
	case !sheet.IsName(l.Name) || len(l.Name) > maxLinkNameBytes:
		err = errors.New("cannot name a link: use a short name of letters and digits that starts with a letter, such as A1")
	case strings.Contains(chainQuantities, " "+l.Name+" "):
		err = errors.New("cannot name a link, because a result of the chain has that name")
	case surfaceLetters[l.Surface] == "":
		err = fmt.Errorf("must be a hole, a shaft or other, not %q", l.Surface)
	case !l.isOpen() && !(l.Upper > l.Lower):
		err = errors.New("must have its upper deviation above its lower one")
	case l.Size > 0 && 1000*l.Size+l.Lower <= 0:
		err = errors.New("has deviations that leave no material: its smallest size is not above zero")
	default:
		return inRange(l.Name, l.Size, 0, 1e6)
	}
	return optionError(l.Name, "%v", err)
}
