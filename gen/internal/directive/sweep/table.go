package sweep

import (
	"cmp"
	"slices"
	"strings"

	"fitbook/calc"
	"fitbook/calc/measure"
	"fitbook/calc/sheet"
	"fitbook/gen/internal/directive/kind"
	"fitbook/gen/internal/worked"
)

func (s *sweep) addTable(layout *kind.Layout, g grid) {
	table := &worked.Table{Name: "table", Caption: s.caption(), Head: s.tableHead(g)}
	places := allPlaces(g.rows)
	for r, boxes := range s.boxes(g) {
		var row worked.Row
		for i, axis := range g.rows {
			cell := worked.Cell{Header: true}
			if r == 0 || !slices.Equal(places[r][:i+1], places[r-1][:i+1]) {
				cell.Text = s.rowWords(axis, axis.points[places[r][i]])
			}
			row.Cells = append(row.Cells, cell)
		}
		for _, box := range boxes {
			row.Cells = append(row.Cells, s.boxCell(box, layout.Shows("checks")))
		}
		table.Body = append(table.Body, row)
	}
	layout.Add("table", table)
	if !layout.Shows("checks") || !slices.ContainsFunc(s.cells, func(c *cell) bool { return c.printed.Printed }) {
		return
	}
	layout.Paragraph("table", s.tally())
	for i, reason := range s.reasons {
		mark := worked.Plain(erratumMark(i)).As("mark")
		layout.Paragraph("table", s.say.Compose("sweep.erratum", mark, worked.Parse(reason).As("reason")))
	}
}

// tableHead has a row that says what the numbers are, unless the axes do, and a row for each axis of the columns.
func (s *sweep) tableHead(g grid) []worked.Row {
	var what, folded worked.Text
	if len(s.quantities) == 1 {
		what = s.say.WithUnit(worked.TeX(s.quantities[0].Symbol), s.quantities[0].ShownUnit())
	}
	for _, place := range allPlaces(g.fold) {
		folded = worked.List(" / ", folded, s.placeWords(g.fold, place, true))
	}
	width := len(allPlaces(g.columns))
	var head []worked.Row
	addRow := func(cells ...worked.Cell) {
		head = append(head, worked.Row{Cells: append(make([]worked.Cell, len(g.rows)), cells...)})
	}
	if what = worked.List(": ", what, folded); len(what) > 0 {
		addRow(worked.Cell{Text: what, Columns: width, Numeric: true})
	} else if len(g.columns) == 0 {
		addRow(worked.Cell{Text: s.say.Text("sweep.value"), Numeric: true})
	}
	for i, axis := range g.columns {
		places := allPlaces(g.columns[:i+1])
		cells := make([]worked.Cell, len(places))
		for c, place := range places {
			words := s.pointWords(axis.points[place[i]], true)
			cells[c] = worked.Cell{Text: words, Columns: width / len(places), Numeric: true}
		}
		addRow(cells...)
	}
	for i, axis := range g.rows {
		name := s.say.Text("sweep.axis." + axis.key)
		if symbol := symbols[axis.key]; symbol != "" && axis.key != "size" {
			name = worked.TeX(symbol)
		}
		head[len(head)-1].Cells[i].Text = name
	}
	return head
}

// rowWords leaves out the symbol of a number, which stands above the column.
func (s *sweep) rowWords(a *axis, p point) worked.Text {
	if symbols[a.key] != "" && a.key != "size" && p.settings[0].name == "" {
		return worked.Plain(s.say.Digits(p.settings.number(a.key), 5))
	}
	return s.pointWords(p, true)
}

func (s *sweep) boxCell(folded box, withPrinted bool) worked.Cell {
	if folded.isOneCase() && !slices.ContainsFunc(folded[1:], func(c *cell) bool { return c.printed.Printed }) {
		folded = folded[:1]
	}
	computed, printed := make([]string, len(folded)), slices.Repeat([]string{"–"}, len(folded))
	worst := -1
	for i, c := range folded {
		computed[i] = s.cellDigits(c)
		if c.printed.Printed {
			// The unit stands in the heading.
			unit := s.say.Locale.Plain.WithUnit("", c.step.ShownUnit())
			printed[i] = strings.TrimSuffix(c.printed.StatedShown, unit) + c.mark
			worst = max(worst, slices.Index(worked.Verdicts, c.printed.Verdict))
		}
	}
	cell := worked.NumberCell(strings.Join(computed, "/"))
	if worst >= 0 && withPrinted {
		cell.Printed = []worked.Printed{{Text: strings.Join(printed, "/"), Verdict: worked.Verdicts[worst]}}
	}
	return cell
}

// cellDigits writes a value without its unit. It never calls a share 0 or 100 when it only rounds to that.
func (s *sweep) cellDigits(c *cell) string {
	step, digits := c.step, s.in.Get("digits")
	if digits.IsMapping() {
		digits = digits.Get(step.Name)
	}
	chosen := func(usual int) int {
		decimals := digits.Int(0, 10, usual)
		// A printed number is compared best with one of as many digits.
		printed, err := measure.Parse(c.printed.Stated)
		if err == nil && decimals >= 0 && cmp.Or(printed.Unit, step.Unit) == step.ShownUnit() {
			return max(decimals, min(printed.Decimals, 10))
		}
		return decimals
	}
	if step.Notation == sheet.Share {
		isInside := c.fit.Options.Tails == calc.TailsFull || 0 < step.Value && step.Value < 1
		return s.say.Percent(step.Value, chosen(2), isInside)
	}
	decimals := -1
	if step.Unit.IsZero() && step.Notation == sheet.General {
		decimals = step.Decimals // so that the points of a column of ratios line up
	}
	step, _ = kind.Restate(step, step.ShownUnit(), chosen(decimals))
	return s.say.Locale.Plain.Digits(step)
}

// tally explains the printed numbers and counts them by verdict.
func (s *sweep) tally() worked.Text {
	counts := map[sheet.Verdict]float64{}
	for _, c := range s.cells {
		counts[c.printed.Verdict]++
	}
	var parts []string
	for _, verdict := range worked.Verdicts {
		if counts[verdict] > 0 && verdict != sheet.Wrong {
			parts = append(parts, s.say.Phrase("sweep.count."+string(verdict), "count", spellNumber(counts[verdict])))
		}
	}
	return s.say.Text("sweep.printed", "counts", strings.Join(parts, "; "))
}

// erratumMark gives the printer's marks in their usual order, then doubles them.
func erratumMark(i int) string {
	marks := []string{"*", "†", "‡", "§"}
	return strings.Repeat(marks[i%len(marks)], 1+i/len(marks))
}

// grid says where the axes go in the table, the outermost first.
type grid struct{ rows, columns, fold []*axis }

func (s *sweep) readGrid() grid {
	var placed []*axis
	read := func(key string) []*axis {
		start := len(placed)
		for _, item := range s.in.Get(key).Names() {
			if axis := s.axisNamed(item); slices.Contains(placed, axis) {
				item.Errorf("%s has its place in the table already", axis.key)
			} else if axis != nil {
				placed = append(placed, axis)
			}
		}
		return slices.Clone(placed[start:])
	}
	g := grid{rows: read("rows"), columns: read("columns"), fold: read("fold")}
	rest := s.varying(placed...)
	if i := slices.IndexFunc(rest, func(a *axis) bool { return a.key == "sign" }); i >= 0 && !s.in.Has("fold") {
		g.fold = []*axis{rest[i]}
		rest = slices.Delete(rest, i, i+1)
	}
	hasRows, hasColumns, last := s.in.Has("rows"), s.in.Has("columns"), len(rest)-1
	switch {
	case len(rest) == 0:
	case hasRows && hasColumns:
		if !s.in.Failed() {
			s.in.Get("rows").Errorf("%s has several values, so it needs a place under rows, columns or fold",
				rest[0].key)
		}
	case hasRows:
		g.columns = rest
	case hasColumns || last == 0 && rest[0].key != "quantity":
		g.rows = rest
	default:
		g.rows, g.columns = rest[:last], rest[last:]
	}
	return g
}

// allPlaces lists every choice of a point on each axis; the last axis changes fastest.
func allPlaces(axes []*axis) [][]int {
	places := [][]int{nil}
	for _, axis := range axes {
		var longer [][]int
		for _, place := range places {
			for i := range axis.points {
				longer = append(longer, append(slices.Clip(place), i))
			}
		}
		places = longer
	}
	return places
}

// offsetsOf gives, for each of allPlaces, its distance from the first in the list of cells.
func offsetsOf(axes []*axis) (offsets []int) {
	for _, place := range allPlaces(axes) {
		offset := 0
		for i, a := range axes {
			offset += place[i] * a.stride
		}
		offsets = append(offsets, offset)
	}
	return offsets
}

// box is a cell of the table: the cells of the sweep that are folded into it.
type box []*cell

// boxes lays the cells out in rows and columns.
func (s *sweep) boxes(g grid) [][]box {
	columns, fold := offsetsOf(g.columns), offsetsOf(g.fold)
	var rows [][]box
	for _, down := range offsetsOf(g.rows) {
		row := make([]box, len(columns))
		for c, across := range columns {
			for _, inside := range fold {
				row[c] = append(row[c], s.cells[down+across+inside])
			}
		}
		rows = append(rows, row)
	}
	return rows
}

// isOneCase reports whether all the cells are the same quantity of the same fit, as the signs of α = 0 are.
func (b box) isOneCase() bool {
	differs := func(c *cell) bool { return c.fit.Sheet != b[0].fit.Sheet || c.step.Name != b[0].step.Name }
	return !slices.ContainsFunc(b, differs)
}
