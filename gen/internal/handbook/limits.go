package handbook

import (
	"slices"
	"strings"

	"fitbook/calc/iso286"
	"fitbook/calc/measure"
	"fitbook/gen/internal/worked"
	"fitbook/internal/lists"
)

// limitTables has the classes whose limit deviations are printed ready. They are the same in every book, since a
// column that was added for one exercise would give its answer away. Each table fits the width of a page.
var limitTables = []struct {
	classes string
	// isFine marks letters that go by the finer ranges of sizes.
	isFine bool
}{
	{"A11 B11 B12 C10 C11", true},
	{"D8 D9 D10 D11 E7 E8 E9 F7 F8 F9 G6 G7", false},
	{"H5 H6 H7 H8 H9 H10 H11 H12 H13 H14", false},
	{"JS5 JS6 JS7 JS8 JS9 JS10 J6 J7 J8", false},
	{"K6 K7 K8 M6 M7 M8 N6 N7 N8 N9 P6 P7 P9", false},
	{"R7 S7 T7 U7 U8 X7", true},
	{"a11 b9 b11 b12 c8 c9 c11", true},
	{"d8 d9 d10 d11 e7 e8 e9 f6 f7 f8 f9", false},
	{"g5 g6 g7 h5 h6 h7 h8 h9 h10 h11 h12 h14", false},
	{"js5 js6 js7 js8 js9 js10 js11 js12 j5 j6 j7", false},
	{"k5 k6 k7 m5 m6 m7 n5 n6 n7 p5 p6 p7", false},
	{"r6 r7 s6 s7 t6 t7 u6 u7 u8 x6 x8 z8", true},
}

// sizeRange holds the sizes over < size ≤ upTo.
type sizeRange struct{ over, upTo float64 }

func (p printer) ranges(isFine bool) []sizeRange {
	var all []sizeRange
	for over := 0.0; over < p.largest; over = all[len(all)-1].upTo {
		all = append(all, sizeRange{over, rangeEnd(over+0.001, isFine)})
	}
	return all
}

// bySize gives a table a row for each range in which one of its columns has a value.
func (p printer) bySize(t Table, ranges []sizeRange, head []Heading, cell func(column int, size float64) Cell) Table {
	corner := Heading{Name: p.text("column.size"), Detail: p.unit(measure.Millimetre), IsWords: true}
	t.Head = append([]Heading{corner}, head...)
	for _, r := range ranges {
		over := ""
		if r.over > 0 {
			over = p.number(r.over)
		}
		row := []Cell{{Text: p.span("over", over, "upto", p.number(r.upTo))}}
		for column := range head {
			row = append(row, cell(column, r.upTo))
		}
		if slices.ContainsFunc(row[1:], func(c Cell) bool { return c.Text != missing }) {
			t.Rows = append(t.Rows, row)
		}
	}
	return t
}

// span words a range, either end of which may be "".
func (p printer) span(lowerBound, lower, upperBound, upper string) string {
	switch {
	case lower == "" && upper == "":
		return p.say("any")
	case lower == "":
		return p.say("range."+upperBound, "upper", upper)
	case upper == "":
		return p.say("range."+lowerBound, "lower", lower)
	}
	return p.say("range."+lowerBound+"."+upperBound, "lower", lower, "upper", upper)
}

func (p printer) unit(u measure.Unit) worked.Text { return worked.Plain(u.Spell(p.Plain.Unit)) }

func named(name string) Heading { return Heading{Name: worked.Plain(name)} }

func (p printer) tolerances() []Table {
	table := func(id string, grades ...iso286.Grade) Table {
		head := lists.Map(grades, func(g iso286.Grade) Heading { return named("IT" + g.String()) })
		return p.bySize(p.table(id, "iso286"), p.ranges(false), head, func(column int, size float64) Cell {
			tolerance, err := iso286.Tolerance(size, grades[column])
			if err != nil {
				return Cell{Text: missing}
			}
			return Cell{Text: p.number(tolerance), Anchor: toleranceAnchor(grades[column], size)}
		})
	}
	return []Table{
		table("grades", 5, 6, 7, 8, 9, 10, 11, 12, 13, 14),
		table("other-grades", -1, 0, 1, 2, 3, 4, 15, 16, 17, 18),
	}
}

// classesOf reads classes that are written in this package.
func classesOf(names string) []iso286.Class {
	return lists.Map(strings.Fields(names), func(name string) iso286.Class {
		class, _ := iso286.ParseClass(name)
		return class
	})
}

func (p printer) limitDeviations() []Table {
	var tables []Table
	for _, spec := range limitTables {
		classes := classesOf(spec.classes)
		first, last := classes[0], classes[len(classes)-1]
		t := Table{
			ID:     part(first) + "s-" + strings.ToLower(first.Letter),
			Title:  p.say("limits."+part(first), "letters", letters(first.Letter, last.Letter)),
			Source: p.text("source.iso286"),
		}
		if strings.EqualFold(first.Letter, "js") {
			t.Note = p.text("js.note")
		}
		tables = append(tables, p.zones(t, p.ranges(spec.isFine), classes))
	}
	return tables
}

func letters(first, last string) string {
	switch {
	case first == last:
		return first
	case strings.EqualFold(first, "js"):
		return first + ", " + last
	}
	return first + "–" + last
}

// zones fills a table with both deviations of each class.
func (p printer) zones(t Table, ranges []sizeRange, classes []iso286.Class) Table {
	head := lists.Map(classes, func(class iso286.Class) Heading { return named(class.String()) })
	return p.bySize(t, ranges, head, func(column int, size float64) Cell {
		zone, err := iso286.Deviations(size, classes[column], iso286.JSExact)
		if err != nil {
			return Cell{Text: missing}
		}
		return Cell{p.signed(zone.Upper), p.signed(zone.Lower), classAnchor(classes[column], size)}
	})
}

func (p printer) rings() []Table {
	table := func(id, names string) Table {
		classes := classesOf(names)
		var ranges []sizeRange
		// The normal class covers the most sizes. Its table starts below 3 mm.
		for size := 0.5; size < allSizes; size += 0.5 {
			if over, upTo, ok := iso286.RingRange(size, classes[0]); ok {
				ranges, size = append(ranges, sizeRange{over, upTo}), upTo
			}
		}
		return p.zones(p.table(id, "rings"), ranges, classes)
	}
	return []Table{table("inner-rings", "L0 L6 L5 L4"), table("outer-rings", "l0 l6 l5 l4")}
}

func (p printer) recommendedFits() []Table {
	table := func(id string, basis iso286.Basis) Table {
		t := p.table(id, "fits")
		for _, key := range []string{"column.basic", "column.preferred", "column.others"} {
			t.Head = append(t.Head, Heading{Name: p.text(key), IsWords: true})
		}
		for _, fit := range iso286.Recommended(basis) {
			basic, column := fit.Hole.String(), 2
			if basis == iso286.ShaftBasis {
				basic = fit.Shaft.String()
			}
			if fit.Preferred {
				column = 1
			}
			if len(t.Rows) == 0 || t.Rows[len(t.Rows)-1][0].Text != basic {
				t.Rows = append(t.Rows, []Cell{{Text: basic}, {Text: missing}, {Text: missing}})
			}
			cell := &t.Rows[len(t.Rows)-1][column]
			cell.Text = strings.TrimPrefix(cell.Text+", "+fit.String(), missing+", ")
		}
		return t
	}
	return []Table{table("hole-basis", iso286.HoleBasis), table("shaft-basis", iso286.ShaftBasis)}
}

func (p printer) toleranceUnits() Table {
	head := []Heading{{Name: worked.TeX("i"), Detail: p.unit(measure.Micrometre)}}
	return p.bySize(p.table("unit", "unit"), p.ranges(false), head, func(_ int, size float64) Cell {
		unit, _ := iso286.ToleranceUnit(size)
		return Cell{Text: p.Plain.Number(unit, 2), Anchor: unitAnchor(size)}
	})
}

func (p printer) unitsByGrade() Table {
	t := p.table("units", "iso286")
	t.Head = []Heading{{Name: p.text("column.grade"), IsWords: true}, {Name: worked.TeX("a")}}
	for grade := iso286.Grade(1); grade <= coarsest; grade++ {
		if units, ok := grade.Units(); ok {
			t.Rows = append(t.Rows, []Cell{{Text: "IT" + grade.String(), Anchor: unitsAnchor(grade)}, {Text: p.number(units)}})
		}
	}
	return t
}
