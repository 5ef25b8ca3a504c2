package gradebook

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/width"

	"fitbook/calc/measure"
	"fitbook/gen/internal/mark/rule"
	"fitbook/gen/internal/read/source"
	"fitbook/internal/lazy"
)

var (
	millimetreWord = lazy.Regexp(`(?i)(?:millimet|міліметр|миллиметр)\pL*`)
	micrometreWord = lazy.Regexp(`(?i)(?:micromet|micron|м[іи]крометр|м[іи]крон)\pL*`)
	// beforeUnit matches the end of what announces a unit: "clearance, ", "clearance (" or "clearance in ".
	beforeUnit = lazy.Regexp(`(?i)(?:^|[,;:(\[] *| [-/] +|(?:^|\PL)(?:in|в|у) +)$`)
	afterUnit  = lazy.Regexp(`^ *(?:$|[,;:.?!*()\[\]-])`)
	unitsLabel = lazy.Regexp(`(?i)^(?:units?|од\.|ед\.|одиниц|единиц|розмірність|размерность)`)
)

// unitsIn lists the different units of one kind that a heading names, wherever they stand in it. The unit of a
// number, as in "for a shaft of 25 mm", is not among them.
func unitsIn(heading string, kind measure.Unit) []measure.Unit {
	text := stepName().ReplaceAllString(measure.Clean(width.Fold.String(heading)), ",")
	text = micrometreWord().ReplaceAllString(millimetreWord().ReplaceAllString(text, "mm"), "µm")
	var units []measure.Unit
	end := 0
	for i := range text {
		if i < end || i > 0 && !strings.ContainsRune(" ,;:([", rune(text[i-1])) {
			continue
		}
		unit, rest := measure.ScanUnit(text[i:])
		if unit.IsZero() {
			continue
		}
		end = len(text) - len(rest)
		last, _ := utf8.DecodeLastRuneInString(strings.TrimSpace(text[:i]))
		// After a word, a single letter is more often a symbol than a unit.
		isAfterWord := unicode.IsLetter(last) && utf8.RuneCountInString(text[i:end]) > 1
		isMeant := isAfterWord || beforeUnit().MatchString(text[:i])
		if isMeant && afterUnit().MatchString(rest) && !kind.IsZero() && unit.SameKind(kind) &&
			!slices.Contains(units, unit) {
			units = append(units, unit)
		}
	}
	return units
}

// readUnit sets the unit of a column from its heading.
func (h *header) readUnit(f *field, heading string, own measure.Unit) {
	units := unitsIn(heading, own)
	if len(units) == 0 {
		return
	}
	if f.unit = units[len(units)-1]; len(units) > 1 {
		h.warnf(h.row.At(f.index), "this heading names several units; bare numbers under it are read in %s", f.unit)
	}
}

// isUnitRow reports whether a row under the header gives the columns' units, and is no student's.
func (t *Task) isUnitRow(h header, row source.Row) bool {
	hasUnit := false
	for _, col := range h.columns {
		for _, f := range col.fields {
			cell := textAt(row, f.index)
			if len(unitsIn(cell, col.unit)) > 0 {
				hasUnit = true
			} else if _, err := measure.ParseUnit(cell); err != nil && strings.ContainsFunc(cell, unicode.IsDigit) {
				return false
			}
		}
	}
	name := nameIn(h.names, row)
	hasNoOwner := name == "" || name == nameIn(h.names, h.row) || unitsLabel().MatchString(name)
	return hasUnit && (hasNoOwner || t.Lesson.IsTemplate && t.findVariant(textAt(row, h.variants...)) == nil)
}

func (h *header) readUnitRow(row source.Row) {
	for _, col := range h.columns {
		for i := range col.fields {
			f := &col.fields[i]
			cell, at := cellAt(row, f.index)
			units := unitsIn(cell, col.unit)
			switch {
			case len(units) > 0 && !f.unit.IsZero() && f.unit != units[0]:
				h.warnf(at, "the heading has %s and this row has %s; bare numbers are read in the latter",
					f.unit, units[0])
				f.unit = units[0]
			case len(units) > 0:
				f.unit = units[0]
			case !isBlank(cell) && cell != textAt(h.row, f.index):
				h.warnf(at, "%q is not a unit of %s, and is passed over", printable(cell), col.name)
			}
		}
	}
}

// withUnit adds a column's unit to an answer, unless the answer has one of its own and would become unreadable.
func withUnit(answer rule.Answer, unit measure.Unit) rule.Answer {
	if unit.IsZero() || unit == answer.Step.ShownUnit() || isBlank(answer.Stated) {
		return answer
	}
	completed := answer
	completed.Stated += " " + unit.String()
	if rule.Judge([]rule.Answer{completed})[0].IsUnread() {
		return answer
	}
	return completed
}
