package lock

import (
	"slices"
	"strconv"
	"strings"

	"golang.org/x/text/unicode/norm"

	"fitbook/calc/measure"
	"fitbook/gen/internal/book"
	"fitbook/gen/internal/worked"
	"fitbook/internal/lazy"
)

// gather lists what a book computes now.
func gather(b *book.Book) []*record {
	var records []*record
	type shown struct {
		key
		text string
	}
	seen := map[shown]bool{}
	for _, l := range b.Evaluated() {
		variant := l.VariantNumber()
		for _, e := range l.Examples() {
			if r := exampleRecord(e.Example, variant); len(r.values) > 0 {
				records = append(records, r)
			}
		}
		for _, inline := range l.Inlines() {
			n := inline.Number
			if n == nil || isCopy(n.Name) {
				continue
			}
			expression := operatorSpace().ReplaceAllString(field(n.Name), "$1")
			r := &record{key: key{variant, textKind, expression}, pos: inline.Pos}
			r.add(numberValue("value", n.Value, n.Unit.String()))
			// An expression that the text repeats with the same value is recorded once, so rewording is no drift.
			if s := (shown{r.key, r.values[0].text}); !seen[s] {
				seen[s], records = true, append(records, r)
			}
		}
	}
	slices.SortStableFunc(records, (*record).compare)
	return records
}

func exampleRecord(e *worked.Example, variant string) *record {
	r := &record{key: key{variant, e.Kind, field(e.LockKey)}, pos: e.Pos, ownSteps: e.OwnSteps}
	if e.ID != "" {
		r.subject = "#" + e.ID
	}
	add := func(v value) {
		for stem, n := v.name, 2; !r.add(v); n++ {
			v.name = stem + " ~" + strconv.Itoa(n)
		}
	}
	for _, fact := range e.Facts {
		add(factValue(field(fact.Name), fact.Value))
	}
	for _, n := range e.Numbers() {
		add(numberValue(field(n.Name), n.Value, n.Unit.String()))
	}
	return r
}

var (
	// loneValue matches id.name, perhaps after a lesson's path and "#".
	loneValue     = lazy.Regexp(`^(?:(?:[^\s#*+(.]|\.\d|\.\./|\.md)+#)?\pL[\pL\d_-]*\.\pL[\pL\d_]*$`)
	operatorSpace = lazy.Regexp(` ?([-+*/^()<>=]) ?`)
)

// isCopy reports whether an expression only repeats a directive's value or a number.
func isCopy(expression string) bool {
	_, notNumber := measure.Parse(expression)
	return notNumber == nil || loneValue().MatchString(expression)
}

// field makes a text safe to stand between the bars of a line.
func field(text string) string {
	return strings.Join(strings.Fields(strings.ReplaceAll(norm.NFC.String(measure.Clean(text)), "|", "¦")), " ")
}
