package handbook

import (
	"cmp"
	"strings"
	"unicode"
	"unicode/utf8"

	"fitbook/calc/method"
	"fitbook/calc/sheet"
	"fitbook/gen/internal/worked"
)

// ownTable is an author's table, with its name in a directive that looks it up.
type ownTable struct {
	*sheet.Table
	name string
	// method is nil for a table of a calc.
	method *method.Method
}

func (own ownTable) methodName() string {
	if own.method == nil {
		return ""
	}
	return own.method.Name
}

func (p printer) ownTable(own ownTable) Table {
	t := Table{ID: ownID(own.Table), Title: strings.ReplaceAll(own.name, "_", " ")}
	if own.method != nil {
		if title := own.method.TableText(own.name).In(p.Lang); title != "" {
			// The values in a title are those of one example.
			t.Title = worked.Parse(title).Flat(func(string) string { return "…" })
		}
	}
	if word, _, _ := strings.Cut(t.Title, " "); utf8.RuneCountInString(word) > 2 { // a symbol keeps its case
		first, size := utf8.DecodeRuneInString(t.Title)
		t.Title = string(unicode.ToUpper(first)) + t.Title[size:]
	}
	p.fill(&t, own.Columns(), own.Lines(), own.method)
	return t
}

// fill gives a table the headings and the rows of a file. The method, which may be nil, translates its words.
func (p printer) fill(t *Table, columns []sheet.TableColumn, lines []sheet.TableLine, m *method.Method) {
	for _, c := range columns {
		heading := Heading{Name: worked.Plain(c.Title), Detail: p.unit(c.Unit), IsWords: c.IsRange}
		switch {
		case c.Symbol != "":
			heading.Name = worked.TeX(c.Symbol)
		case c.Title == "":
			heading.Name = p.text("column.range")
		case m != nil:
			heading.Name = worked.Plain(cmp.Or(m.WordText(c.Title).In(p.Lang), c.Title))
		}
		t.Head = append(t.Head, heading)
	}
	for _, line := range lines {
		row := make([]Cell, len(columns))
		for i, values := range line.Values {
			row[i].Text = p.cell(values, columns[i], m)
			if !values[0].IsNumber && values[0].Text != "" {
				t.Head[i].IsWords = true
			}
		}
		row[0].Anchor = lineAnchor(t.ID, line.Line)
		t.Rows = append(t.Rows, row)
	}
}

func (p printer) cell(values []sheet.TableValue, c sheet.TableColumn, m *method.Method) string {
	if !c.IsRange {
		return cmp.Or(p.value(values[0], c, m), missing)
	}
	lowerBound, upperBound, lower := "over", "upto", p.value(values[0], c, m)
	if c.IncludesLower {
		lowerBound = "from"
	}
	if c.ExcludesUpper {
		upperBound = "below"
	}
	return p.span(lowerBound, lower, upperBound, p.value(values[1], c, m))
}

func (p printer) value(v sheet.TableValue, c sheet.TableColumn, m *method.Method) string {
	switch {
	case v.Text == "*":
		return p.say("any")
	case v.IsNumber && c.Unit.IsZero() && strings.Trim(v.Text, "0123456789") == "":
		return v.Text // a code keeps its leading zeros
	case v.IsNumber:
		digits := p.Plain.Number(v.Number.Value, max(v.Number.Decimals, 0))
		if v.Text[0] == '+' {
			digits = "+" + digits
		}
		if c.Unit.IsZero() {
			return p.Plain.WithUnit(digits, v.Number.Unit)
		}
		return digits
	case m == nil:
		return v.Text
	}
	word := m.WordText(v.Text)
	if word.Phrase != "" {
		return p.Say(word.Phrase)
	}
	return cmp.Or(word.In(p.Lang), v.Text)
}
