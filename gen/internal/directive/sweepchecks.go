package directive

import (
	"slices"

	"fitbook/calc"
	"fitbook/calc/sheet"
	"fitbook/gen/internal/fields"
	"fitbook/gen/internal/worked"
)

// judge checks "expect" and "printed". It stands in for job.settle, since a sweep's numbers come in blocks.
func (s *sweep) judge(l sweepLayout) {
	s.judgeExpected(l)
	errata := s.readErrata()
	if stated, ok := s.readBlock(s.body.Get("printed"), l); ok {
		s.judgePrinted(stated, errata)
	}
	slices.SortStableFunc(s.example.Checks, func(a, b worked.Check) int { return a.Pos.Compare(b.Pos) })
}

// judgeExpected takes a block of cells, or names of the summary with the block under "cells".
func (s *sweep) judgeExpected(l sweepLayout) {
	block := s.body.Get("expect")
	if block.IsMapping() {
		for _, stated := range block.Entries() {
			if stated.Key == "cells" {
				continue
			}
			if step, ok := s.stepAt(stated); ok {
				check, err := expectStep(step, stated.Text())
				s.record(check, stated, err)
			}
		}
		block = block.Get("cells")
	}
	numbers, _ := s.readBlock(block, l)
	for _, stated := range numbers {
		check, err := expectStep(stated.cell.step, stated.value.Text())
		if check.Cell = "fit " + stated.cell.spelling(); err != nil {
			err = prefixed(check.Cell, err)
		}
		s.record(check, stated.value, err)
	}
}

// judgePrinted audits all the numbers of one fit together, so that one can follow from another.
func (s *sweep) judgePrinted(numbers []sweepStated, errata []*sweepErratum) {
	var sheets []*sheet.Sheet
	bySheet := map[*sheet.Sheet][]sweepStated{}
	for _, stated := range numbers {
		of := stated.cell.fit.Sheet
		if bySheet[of] == nil {
			sheets = append(sheets, of)
		}
		bySheet[of] = append(bySheet[of], stated)
	}
	for _, of := range sheets {
		group := bySheet[of]
		claims, covering := make([]claim, len(group)), make([]*sweepErratum, len(group))
		for i, stated := range group {
			claims[i] = claim{name: stated.cell.step.Name, stated: stated.value}
			if e := slices.IndexFunc(errata, func(e *sweepErratum) bool { return e.covers[stated.cell] }); e >= 0 {
				covering[i], claims[i].erratum = errata[e], errata[e].reason
			}
		}
		recorded := len(s.example.Checks)
		for i, check := range s.audit(of, claims, "fit "+group[0].cell.spelling()) {
			if check.Verdict == "" {
				continue // unreadable, and so not recorded
			}
			cell := group[i].cell
			s.example.Checks[recorded].Case = s.conditions(cell.settings)
			recorded++
			if cell.printed = check; check.Verdict == sheet.Erratum {
				covering[i].wrong++
				cell.mark = sweepMark(slices.Index(s.reasons, covering[i].reason.Text()))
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

// sweepErratum is an entry of "errata": a block of cells and the reason why some of them are wrong.
type sweepErratum struct {
	entry, reason *fields.Value
	covers        map[*sweepCell]bool
	wrong         int
}

func (s *sweep) readErrata() []*sweepErratum {
	var errata []*sweepErratum
	selectors := append([]string{"quantity", "cases"}, sweptKeys...)
	for _, entry := range s.body.Get("errata").List() {
		if entry.Get("reason") == nil {
			entry.Errorf("an erratum of a sweep has the values that pick its cells and a reason, as in: - {fit: H7/k6, size: 50, reason: A misprint.}")
			continue
		}
		entry.Only(append([]string{"reason", "count"}, selectors...)...)
		e := &sweepErratum{entry: entry, reason: entry.Get("reason"), covers: map[*sweepCell]bool{}}
		for i := range s.cells {
			e.covers[&s.cells[i]] = true
		}
		for _, key := range selectors {
			if v := entry.Get(key); v != nil {
				picked := s.pick(v)
				for cell := range e.covers {
					e.covers[cell] = e.covers[cell] && picked[cell]
				}
			}
		}
		if errata = append(errata, e); !slices.Contains(s.reasons, e.reason.Text()) {
			s.reasons = append(s.reasons, e.reason.Text())
		}
	}
	return errata
}

// pick returns the cells that have any of a key's values, given as such or by the author's names for them.
func (s *sweep) pick(v *fields.Value) map[*sweepCell]bool {
	picked := map[*sweepCell]bool{}
	items := v.List()
	if v.Key != "cases" {
		items = s.sweptValues(v)
	}
	for _, item := range items {
		cells := s.cellsWhere(item.Key, func(name, _ string) bool { return name != "" && name == item.Text() })
		if len(cells) == 0 && item.Key != "cases" {
			want := s.standard(item).Text()
			cells = s.cellsWhere(item.Key, func(_, value string) bool { return value == want || value == "" && want == "none" })
		}
		if len(cells) == 0 {
			item.Errorf("no cell of this sweep has %s: %s", item.Key, item.Text())
		}
		for _, cell := range cells {
			picked[cell] = true
		}
	}
	return picked
}

// cellsWhere returns the cells for which the name and the value of a key pass a test. Either may be "".
func (s *sweep) cellsWhere(key string, test func(name, value string) bool) []*sweepCell {
	var cells []*sweepCell
	for i := range s.cells {
		name := ""
		for _, axis := range s.axes {
			if point := axis.points[i/axis.stride%len(axis.points)]; axis.key == key && key == "cases" {
				name = point.name
			} else if k := slices.IndexFunc(point.settings, func(setting sweepSetting) bool { return setting.Key == key }); k >= 0 {
				name = point.settings[k].name
			}
		}
		if test(name, s.cells[i].settings.get(key).Text()) {
			cells = append(cells, &s.cells[i])
		}
	}
	return cells
}
