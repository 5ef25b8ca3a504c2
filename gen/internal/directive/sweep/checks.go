package sweep

import (
	"slices"
	"strings"
	"unicode/utf8"

	"fitbook/calc"
	"fitbook/calc/measure"
	"fitbook/calc/sheet"
	"fitbook/gen/internal/directive/kind"
	"fitbook/gen/internal/read/fields"
)

// statedNumber is a number that a block of text gives for a cell.
type statedNumber struct {
	cell  *cell
	value *fields.Value
}

// readBlock reads numbers laid out as the table is. It reports whether the layout was right.
func (s *sweep) readBlock(block *fields.Value, g grid) ([]statedNumber, bool) {
	if block == nil {
		return nil, true
	}
	const advice = `write "%s: |" and under it an indented line for each row`
	if block.IsMapping() {
		s.in.Log.Errorf(block.KeyPos, "a sweep's numbers are laid out as its table is: "+advice, block.Key)
		return nil, false
	}
	lines, rows := linesOf(block), s.boxes(g)
	if len(lines) != len(rows) {
		s.in.Log.Errorf(block.KeyPos, "the table's rows number %d, but the lines here %d; "+advice,
			len(rows), len(lines), block.Key)
		return nil, false
	}
	var stated []statedNumber
	before := s.in.Log.Errors()
	for r, line := range lines {
		pieces, boxes := cutAt(line, "|;"), rows[r]
		if len(pieces) != len(boxes) {
			// Neighbours that are one and the same case may share a number.
			same := func(a, b box) bool { return slices.Concat(a, b).isOneCase() }
			boxes = slices.CompactFunc(slices.Clone(boxes), same)
		}
		if len(pieces) != len(boxes) {
			line.Errorf("the table's columns number %d, but the cells in this line %d; "+
				"part them by | and write - for no number", len(rows[r]), len(pieces))
			continue
		}
		for c, piece := range pieces {
			stated = append(stated, boxes[c].read(piece)...)
		}
	}
	return stated, s.in.Log.Errors() == before
}

// read pairs the numbers of "0,32/-0,08" with the cells of a box.
func (b box) read(piece *fields.Value) []statedNumber {
	isBlank := func(v *fields.Value) bool { return strings.Trim(measure.Clean(v.Text()), "-—") == "" }
	numbers := cutAt(piece, "/")
	if len(numbers) != len(b) && (len(numbers) > 1 || !isBlank(piece) && !b.isOneCase()) {
		piece.Errorf("the values in this cell of the table number %d, but in %q %d; "+
			"part them by / and write - for no number", len(b), piece.Text(), len(numbers))
		return nil
	}
	var stated []statedNumber
	for i, number := range numbers {
		if !isBlank(number) {
			stated = append(stated, statedNumber{b[i], number})
		}
	}
	return stated
}

// linesOf returns the lines of a block, or the items of a list, without comments and empty lines.
func linesOf(block *fields.Value) []*fields.Value {
	var lines []*fields.Value
	if block.IsList() {
		lines = block.List()
	} else {
		for i, text := range strings.Split(block.Text(), "\n") {
			line := kind.WithText(block, text)
			line.Pos.Line += i
			if block.Pos.Line > block.KeyPos.Line {
				line.Pos.Col = block.KeyPos.Col + 2 // YAML does not tell the indent; this is the usual one
			}
			lines = append(lines, line)
		}
	}
	var kept []*fields.Value
	for _, line := range lines {
		text, _, _ := strings.Cut(line.Text(), "#")
		text = strings.TrimRight(text, " ")
		if len(text) > 1 && text[0] == '|' && text[len(text)-1] == '|' { // a row of a Markdown table
			text = " " + text[1:len(text)-1]
		}
		if text != "" {
			kept = append(kept, kind.WithText(line, text))
		}
	}
	return kept
}

// cutAt cuts a line at any of the separators. Empty pieces stay, and each has its own column.
func cutAt(line *fields.Value, separators string) []*fields.Value {
	var pieces []*fields.Value
	for rest, column := line.Text(), line.Pos.Col; ; {
		end := strings.IndexAny(rest+separators, separators)
		piece := kind.WithText(line, strings.TrimSpace(rest[:end]))
		piece.Pos.Col = column + end - len(strings.TrimLeft(rest[:end], " "))
		pieces = append(pieces, piece)
		if end == len(rest) {
			return pieces
		}
		rest, column = rest[end+1:], column+utf8.RuneCountInString(rest[:end])+1
	}
}

// judgeExpected takes a block of cells, or names of the summary with the block under "cells".
func (s *sweep) judgeExpected(judge *kind.Judge, g grid) {
	block := s.in.Get("expect")
	if block.IsMapping() {
		for _, stated := range block.Entries() {
			if stated.Key != "cells" {
				judge.Expect(stated)
			}
		}
		block = block.Get("cells")
	}
	numbers, _ := s.readBlock(block, g)
	for _, stated := range numbers {
		check, err := kind.ExpectStep(stated.cell.step, stated.value.Text())
		check.Cell = "fit " + stated.cell.spelling()
		judge.Record(check, stated.value, kind.About(check.Cell, err))
	}
}

// judgePrinted audits all the numbers of one fit together, so that one can follow from another.
func (s *sweep) judgePrinted(judge *kind.Judge, g grid) {
	errata := s.readErrata()
	numbers, ok := s.readBlock(s.in.Get("printed"), g)
	if !ok {
		return
	}
	var sheets []*sheet.Sheet
	bySheet := map[*sheet.Sheet][]statedNumber{}
	for _, stated := range numbers {
		of := stated.cell.fit.Sheet
		if bySheet[of] == nil {
			sheets = append(sheets, of)
		}
		bySheet[of] = append(bySheet[of], stated)
	}
	for _, of := range sheets {
		group := bySheet[of]
		claims, covering := make([]kind.Claim, len(group)), make([]*erratum, len(group))
		for i, stated := range group {
			c := stated.cell
			claims[i] = kind.Claim{Name: c.step.Name, Stated: stated.value, Case: s.conditions(c.settings)}
			if e := slices.IndexFunc(errata, func(e *erratum) bool { return !e.misses[c] }); e >= 0 {
				covering[i], claims[i].Erratum = errata[e], errata[e].reason
			}
		}
		for i, check := range judge.Audit(of, claims, "fit "+group[0].cell.spelling()) {
			cell := group[i].cell
			cell.printed = check
			if check.Verdict == sheet.Erratum {
				covering[i].wrong++
				cell.mark = erratumMark(slices.Index(s.reasons, covering[i].reason.Text()))
			}
		}
	}
	for _, e := range errata {
		count := e.entry.Get("count")
		if want := count.Int(1, calc.MaxSweepCases, e.wrong); e.wrong == 0 {
			e.entry.Errorf("this erratum covers no printed number that is wrong, beyond those of the errata above it")
		} else if want != e.wrong {
			count.Errorf("the wrong numbers that this erratum covers are %d, not %d", e.wrong, want)
		}
	}
}
