package directive

import (
	"cmp"
	"slices"
	"strings"

	"fitbook/calc"
	"fitbook/calc/measure"
	"fitbook/calc/sheet"
	"fitbook/gen/internal/worked"
)

// sweepBox is a cell of the table: the cells of the sweep that are folded into it.
type sweepBox []*sweepCell

// boxes lays the cells out in rows and columns.
func (s *sweep) boxes(l sweepLayout) [][]sweepBox {
	columns, fold := sweepOffsets(l.columns), sweepOffsets(l.fold)
	var rows [][]sweepBox
	for _, down := range sweepOffsets(l.rows) {
		row := make([]sweepBox, len(columns))
		for c, across := range columns {
			for _, inside := range fold {
				row[c] = append(row[c], &s.cells[down+across+inside])
			}
		}
		rows = append(rows, row)
	}
	return rows
}

// isOneCase reports whether all the cells are the same quantity of the same fit, as the signs of α = 0 are.
func (b sweepBox) isOneCase() bool {
	return !slices.ContainsFunc(b, func(c *sweepCell) bool { return c.fit.Sheet != b[0].fit.Sheet || c.step.Name != b[0].step.Name })
}

func (s *sweep) addTable(l sweepLayout) {
	table := &worked.Table{Name: "table", Caption: s.caption(), Head: s.tableHead(l)}
	places := sweepPlaces(l.rows)
	for r, boxes := range s.boxes(l) {
		var row worked.Row
		for i, axis := range l.rows {
			cell := worked.Cell{Header: true}
			if r == 0 || !slices.Equal(places[r][:i+1], places[r-1][:i+1]) {
				cell.Text = s.rowWords(axis, axis.points[places[r][i]])
			}
			row.Cells = append(row.Cells, cell)
		}
		for _, box := range boxes {
			row.Cells = append(row.Cells, s.boxCell(box))
		}
		table.Body = append(table.Body, row)
	}
	s.add("table", table)
	if !s.shows("checks") || !slices.ContainsFunc(s.cells, func(c sweepCell) bool { return c.printed.Printed }) {
		return
	}
	s.add("table", &worked.Paragraph{Text: s.tally()})
	for i, reason := range s.reasons {
		s.add("table", &worked.Paragraph{Text: worked.Parse(s.phrase("sweep.erratum"),
			worked.Arg{Name: "mark", Text: worked.Plain(sweepMark(i))}, worked.Arg{Name: "reason", Text: worked.Parse(reason)})})
	}
}

// tableHead has a row that says what the numbers are, unless the axes do, and a row for each axis of the columns.
func (s *sweep) tableHead(l sweepLayout) []worked.Row {
	var what, folded worked.Text
	if len(s.quantities) == 1 {
		what = s.withUnit(worked.TeX(s.quantities[0].Symbol), s.quantities[0].ShownUnit())
	}
	for _, place := range sweepPlaces(l.fold) {
		folded = worked.List(" / ", folded, s.placeWords(l.fold, place, true))
	}
	width := len(sweepPlaces(l.columns))
	var head []worked.Row
	addRow := func(cells ...worked.Cell) {
		head = append(head, worked.Row{Cells: append(make([]worked.Cell, len(l.rows)), cells...)})
	}
	what = worked.List(": ", what, folded)
	if len(what) > 0 {
		addRow(worked.Cell{Text: what, Columns: width, Numeric: true})
	} else if len(l.columns) == 0 {
		addRow(worked.Cell{Text: s.say("sweep.value"), Numeric: true})
	}
	for i, axis := range l.columns {
		places := sweepPlaces(l.columns[:i+1])
		cells := make([]worked.Cell, len(places))
		for c, place := range places {
			cells[c] = worked.Cell{Text: s.pointWords(axis.points[place[i]], true), Columns: width / len(places), Numeric: true}
		}
		addRow(cells...)
	}
	for i, axis := range l.rows {
		name := s.say("sweep.axis." + axis.key)
		if symbol := sweepSymbols[axis.key]; symbol != "" && axis.key != "size" {
			name = worked.TeX(symbol)
		}
		head[len(head)-1].Cells[i].Text = name
	}
	return head
}

// rowWords leaves out the symbol of a number, which stands above the column.
func (s *sweep) rowWords(axis *sweepAxis, point sweepPoint) worked.Text {
	if sweepSymbols[axis.key] != "" && axis.key != "size" && point.settings[0].name == "" {
		return worked.Plain(s.digits(point.settings.number(axis.key), 5))
	}
	return s.pointWords(point, true)
}

func (s *sweep) boxCell(box sweepBox) worked.Cell {
	if box.isOneCase() && !slices.ContainsFunc(box[1:], func(c *sweepCell) bool { return c.printed.Printed }) {
		box = box[:1]
	}
	computed, printed := make([]string, len(box)), slices.Repeat([]string{"–"}, len(box))

	worst := -1
	for i, c := range box {
		computed[i] = s.cellDigits(c)
		if c.printed.Printed {
			// The unit stands in the heading.
			unit := s.scope.Locale.Plain.WithUnit("", c.step.ShownUnit())
			printed[i] = strings.TrimSuffix(c.printed.StatedShown, unit) + c.mark
			worst = max(worst, slices.Index(worked.Verdicts, c.printed.Verdict))
		}
	}
	cell := worked.NumberCell(strings.Join(computed, "/"))
	if worst >= 0 && s.shows("checks") {
		cell.Printed = []worked.Printed{{Text: strings.Join(printed, "/"), Verdict: worked.Verdicts[worst]}}
	}
	return cell
}

// cellDigits writes a value without its unit. It never calls a share 0 or 100 when it only rounds to that.
func (s *sweep) cellDigits(c *sweepCell) string {
	style, step, digits := s.scope.Locale.Plain, c.step, s.body.Get("digits")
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
		decimals := chosen(2)
		last := measure.Number{Decimals: decimals}.LastDigit()
		isInside := c.fit.Options.Tails == calc.TailsFull || 0 < step.Value && step.Value < 1
		switch rounded := measure.Round(100*step.Value, decimals); {
		case rounded == 0 && isInside:
			return "<\u00a0" + style.Number(last, decimals)
		case rounded == 100 && isInside:
			return ">\u00a0" + style.Number(100-last, decimals)
		}
		return style.Number(100*step.Value, decimals)
	}
	decimals := -1
	if step.Unit.IsZero() && step.Notation == sheet.General {
		decimals = step.Decimals // so that the points of a column of ratios line up
	}
	step, _ = restate(step, step.ShownUnit(), chosen(decimals))
	return style.Digits(step)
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
			parts = append(parts, s.phrase("sweep.count."+string(verdict), "count", sweepNumber(counts[verdict])))
		}
	}
	return s.say("sweep.printed", "counts", strings.Join(parts, "; "))
}

// sweepMark gives the printer's marks in their usual order, then doubles them.
func sweepMark(i int) string {
	marks := []string{"*", "†", "‡", "§"}
	return strings.Repeat(marks[i%len(marks)], 1+i/len(marks))
}
