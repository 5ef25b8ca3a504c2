package method

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"fitbook/calc/iso286"
	"fitbook/calc/measure"
	"fitbook/calc/sheet"
)

const maxDrawn = 60

// Diagram is a diagram of tolerance zones. Its levels are deviations in micrometres.
type Diagram struct {
	Caption, Alt Text
	Sizes        []Size
}

// Size is a nominal size with the zones that are measured from it.
type Size struct {
	// Nominal is in millimetres. Text, if it is not zero, is written in its place.
	Nominal    float64
	Text       Text
	Zones      []Zone
	Dimensions []Dimension
}

// Zone is a tolerance zone. It is named by its Text, or else by its Class.
type Zone struct {
	iso286.Zone
	Text    Text
	Class   string
	IsShaft bool
	Levels  []Level
}

// Level is a further line across a zone's column, such as the limit of a gauge's wear.
type Level struct {
	Text Text
	At   float64
}

// Dimension shows a step as the distance between two levels.
type Dimension struct {
	Step     string
	From, To float64
	// After is the index of the last zone that was listed before it.
	After int
}

type zones struct {
	caption, alt phrasing
	items        []drawn
}

// drawn is an item of a diagram. Its kind is the key that it starts with.
type drawn struct {
	kind        string
	pos         Pos
	when, shaft formula
	text        phrasing
	// subject is the size, the class or the step, and levels has the deviations in the order of their keys.
	subject formula
	levels  []formula
}

// levelKeys returns the keys that place each kind of item.
func levelKeys() map[string][]string {
	return map[string][]string{
		"size": nil, "class": nil, "zone": {"upper", "lower"}, "line": {"at"}, "dimension": {"from", "to"},
	}
}

func (r *reader) zones(n *Node) *zones {
	if n == nil {
		return nil
	}
	r.only(n, "caption", "alt", "draw")
	z := &zones{caption: r.phrasing(n.get("caption"), "zones.caption"), alt: r.phrasing(n.get("alt"), "zones.alt")}
	for _, item := range r.items(r.needed(n, "draw"), maxDrawn, "items in its diagram") {
		z.items = append(z.items, r.drawn(item))
	}
	if len(z.items) > 0 && z.items[0].kind != "size" {
		r.errorf(z.items[0].pos, "%w", errNoSize)
	}
	return z
}

var errNoSize = errors.New("a diagram starts with its nominal size, as in {size: d}, and then a class or a zone")

func (r *reader) drawn(n *Node) drawn {
	d, keys := drawn{pos: n.Pos, when: r.condition(n.get("when"))}, levelKeys()
	for kind := range keys {
		if n.get(kind) != nil && (d.kind == "" || kind < d.kind) {
			d.kind = kind
		}
	}
	known := slices.Concat([]string{d.kind, "when"}, keys[d.kind])
	switch d.kind {
	case "":
		r.errorf(n.Pos, "an item of a diagram has one of the keys size, class, zone, line and dimension")
		return d
	case "size", "class":
		known = append(known, "text")
		d.text, d.subject = r.phrasing(n.get("text"), ""), r.formula(n.get(d.kind))
	case "dimension":
		if d.subject = r.formula(n.get(d.kind)); d.subject.Formula != nil && !sheet.IsName(d.subject.String()) {
			r.errorf(d.subject.pos, "a dimension shows a step, so it takes a name and not a formula")
		}
	default:
		d.text = r.phrasing(n.get(d.kind), "")
	}
	if d.kind == "size" {
		r.checkValue(d.subject, measure.Millimetre)
	} else {
		r.checkValue(d.subject, measure.Unit{})
	}
	if d.kind == "zone" {
		known, d.shaft = append(known, "shaft"), r.flag(n.get("shaft"))
	}
	r.only(n, known...)
	for _, key := range keys[d.kind] {
		level := r.formula(r.needed(n, key))
		r.checkValue(level, measure.Micrometre)
		d.levels = append(d.levels, level)
	}
	return d
}

// flag reads true, false or a condition. An absent one is false.
func (r *reader) flag(n *Node) formula {
	switch {
	case n == nil || n.Text == "false":
		return r.parse("0 > 1", Pos{})
	case n.Text == "true":
		return formula{}
	}
	return r.condition(n)
}

func (r *run) diagram(z *zones) *Diagram {
	if z == nil {
		return nil
	}
	d := &Diagram{Caption: r.choose(z.caption), Alt: r.choose(z.alt)}
	var size *Size // nil while the items of a size that does not apply are passed over
	for _, item := range z.items {
		if item.kind == "size" {
			if size = nil; r.holds(item.when) {
				nominal := r.number(item.subject, measure.Millimetre)
				d.Sizes = append(d.Sizes, Size{Nominal: nominal, Text: r.choose(item.text)})
				size = &d.Sizes[len(d.Sizes)-1]
			}
		} else if size != nil && r.holds(item.when) {
			r.fail(item.pos, "", r.draw(size, item))
		}
	}
	if d.Sizes = slices.DeleteFunc(d.Sizes, func(s Size) bool { return len(s.Zones) == 0 }); len(d.Sizes) == 0 {
		return nil
	}
	return d
}

func (r *run) number(f formula, unit measure.Unit) float64 {
	step, word, err := r.Sheet.Evaluate(f.Formula, unit)
	if word != "" {
		err = fmt.Errorf("%s is a word, and a number is needed here", f)
	}
	r.fail(f.pos, "", err)
	return step.Value
}

func (r *run) draw(size *Size, item drawn) error {
	levels := make([]float64, len(item.levels))
	for i, f := range item.levels {
		// A difference of two sizes has noise, which would keep a zone's edge off the zero line.
		levels[i] = measure.Round(r.number(f, measure.Micrometre), 6)
		if size.Nominal > 0 && math.Abs(levels[i]) > 0.9*1000*size.Nominal {
			return fmt.Errorf("%s is a size, and a diagram takes deviations: subtract the nominal size", f)
		}
	}
	last := len(size.Zones) - 1
	switch {
	case item.kind == "class":
		return r.drawClass(size, item)
	case item.kind == "zone" && levels[0] < levels[1]:
		return fmt.Errorf("the zone's upper deviation, %g µm, is below its lower one, %g µm", levels[0], levels[1])
	case item.kind == "zone":
		zone := iso286.Zone{Upper: levels[0], Lower: levels[1]}
		size.Zones = append(size.Zones, Zone{Zone: zone, Text: r.choose(item.text), IsShaft: r.holds(item.shaft)})
	case last < 0:
		return errNoSize
	case item.kind == "line":
		size.Zones[last].Levels = append(size.Zones[last].Levels, Level{r.choose(item.text), levels[0]})
	default:
		// The step's value labels the arrows, so it must equal the distance between them.
		shown, drawn := r.number(item.subject, measure.Micrometre), math.Abs(levels[1]-levels[0])
		if math.Abs(math.Abs(shown)-drawn) > 1e-3 {
			return fmt.Errorf("%s is %g µm, but its two levels are %g µm apart", item.subject, shown, drawn)
		}
		size.Dimensions = append(size.Dimensions, Dimension{item.subject.String(), levels[0], levels[1], last})
	}
	return nil
}

func (r *run) drawClass(size *Size, item drawn) error {
	_, word, err := r.Sheet.Evaluate(item.subject.Formula, measure.Unit{})
	if err != nil {
		return err
	}
	class, err := iso286.ParseClass(word)
	if err != nil {
		return fmt.Errorf("%s is not a class: %w", item.subject, err)
	}
	zone, err := iso286.Deviations(measure.Round(size.Nominal, 9), class, r.call.JS)
	size.Zones = append(size.Zones,
		Zone{Zone: zone, Text: r.choose(item.text), Class: class.String(), IsShaft: !class.IsHole()})
	return err
}
