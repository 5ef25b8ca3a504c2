package handbook

import (
	"slices"
	"strings"
	"sync"

	"fitbook/calc/iso286"
	"fitbook/calc/measure"
	"fitbook/gen/internal/worked"
	"fitbook/internal/lists"
)

const (
	finest   iso286.Grade = -1
	coarsest iso286.Grade = 18
)

// letterColumn is the fundamental deviation of a letter in a run of grades.
type letterColumn struct {
	letter   string
	from, to iso286.Grade
	// except marks the column of all the grades outside the run.
	except bool
}

type fundamentalTable struct {
	id      string
	isFine  bool
	isUpper bool
	columns []letterColumn
}

var fundamentalTables = sync.OnceValue(func() []fundamentalTable {
	all := func(letters string) []letterColumn {
		return lists.Map(strings.Fields(letters), func(letter string) letterColumn {
			return letterColumn{letter: letter, from: finest, to: coarsest}
		})
	}
	in := func(letter string, from, to iso286.Grade) letterColumn {
		return letterColumn{letter: letter, from: from, to: to}
	}
	jAndK := []letterColumn{in("j", 5, 6), in("j", 7, 7), in("j", 8, 8), in("k", 4, 7), {"k", 4, 7, true}}
	return []fundamentalTable{
		{"shafts-es", true, true, all("a b c cd d e ef f fg g h")},
		{"shafts-ei", false, false, slices.Concat(jAndK, all("m n p"))},
		{"shafts-ei-r", true, false, all("r s t u v x y z za zb zc")},
		{"holes-ei", true, false, all("A B C CD D E EF F FG G H")},
		{"holes-es", false, true, []letterColumn{
			in("J", 6, 6), in("J", 7, 7), in("J", 8, 8), in("K", finest, 8), in("K", 9, coarsest),
			in("M", finest, 8), in("M", 9, coarsest), in("N", finest, 8), in("N", 9, coarsest),
		}},
		{"holes-es-p", true, true, all("P R S T U V X Y Z ZA ZB ZC")},
	}
})

func (c letterColumn) holds(class iso286.Class) bool {
	return class.Letter == c.letter && (c.from <= class.Grade && class.Grade <= c.to) != c.except
}

// sample is a class of the column. It is as coarse as can be, so that it takes no Δ unless all of them do.
func (c letterColumn) sample() iso286.Class {
	if c.except {
		return iso286.Class{Letter: c.letter, Grade: coarsest}
	}
	return iso286.Class{Letter: c.letter, Grade: c.to}
}

func (c letterColumn) anchor(upTo float64) string {
	return "f-" + classAnchor(c.sample(), upTo)
}

// takesDelta reports whether Δ is added to the fundamental deviation of a class.
func takesDelta(class iso286.Class, size float64) bool {
	lastGrade := iso286.Grade(7)
	if slices.Contains([]string{"K", "M", "N"}, class.Letter) {
		lastGrade = 8
	}
	return class.IsHole() && class.Letter >= "K" && class.Grade <= lastGrade && size > 3 && size <= usualSizes
}

// delta is what the hole N of a grade from 3 to 8 has more than the mirror image of the shaft n.
func delta(grade iso286.Grade, size float64) float64 {
	hole, _ := iso286.Deviations(size, iso286.Class{Letter: "N", Grade: grade}, iso286.JSExact)
	shaft, _ := iso286.Deviations(size, iso286.Class{Letter: "n", Grade: grade}, iso286.JSExact)
	return measure.Round(hole.Upper+shaft.Lower, 3)
}

func (p printer) fundamentalDeviations() []Table {
	var tables []Table
	for _, spec := range fundamentalTables() {
		head := lists.Map(spec.columns, func(c letterColumn) Heading {
			return Heading{Name: worked.Plain(c.letter), Detail: worked.Plain(p.gradesOf(c))}
		})
		cell := func(column int, size float64) Cell { return p.fundamental(spec.columns[column], spec.isUpper, size) }
		tables = append(tables, p.bySize(p.table(spec.id, "iso286"), p.ranges(spec.isFine), head, cell))
	}
	return append(tables, p.deltas())
}

func (p printer) gradesOf(c letterColumn) string {
	switch {
	case c.except:
		return p.say("column.other-grades")
	case c.from == finest && c.to == coarsest:
		return ""
	case c.from == finest:
		return "≤\u00a0IT" + c.to.String()
	case c.to == coarsest:
		return "≥\u00a0IT" + c.from.String()
	case c.from == c.to:
		return "IT" + c.to.String()
	}
	return "IT" + c.from.String() + "–" + c.to.String()
}

func (p printer) fundamental(c letterColumn, isUpper bool, size float64) Cell {
	class := c.sample()
	zone, err := iso286.Deviations(size, class, iso286.JSExact)
	if err != nil {
		return Cell{Text: missing}
	}
	value, added := zone.Lower, ""
	if isUpper {
		value = zone.Upper
	}
	if takesDelta(class, size) {
		value, added = value-delta(class.Grade, size), "\u00a0+\u00a0Δ"
	}
	return Cell{Text: p.signed(value) + added, Anchor: c.anchor(size)}
}

func (p printer) deltas() Table {
	grades := []iso286.Grade{3, 4, 5, 6, 7, 8}
	head := lists.Map(grades, func(g iso286.Grade) Heading { return named("IT" + g.String()) })
	ranges := lists.Filter(p.ranges(false), func(r sizeRange) bool { return r.upTo <= usualSizes })
	return p.bySize(p.table("delta", "iso286"), ranges, head, func(column int, size float64) Cell {
		return Cell{Text: p.number(delta(grades[column], size)), Anchor: deltaAnchor(grades[column], size)}
	})
}
