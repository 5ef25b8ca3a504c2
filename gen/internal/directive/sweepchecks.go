package directive

import (
	"slices"

	"fitbook/calc"
	"fitbook/calc/sheet"
)

// judge checks "expect" and "printed". It stands in for job.settle, since a sweep's numbers come in blocks.
func (s *sweep) judge(l sweepLayout) {
	s.judgeExpected(l)
	errata := s.readErrata()
	if stated, ok := s.readBlock(s.body.Get("printed"), l); ok {
		s.judgePrinted(stated, errata)
	}
	s.sortChecks()
}

// judgeExpected takes a block of cells, or names of the summary with the block under "cells".
func (s *sweep) judgeExpected(l sweepLayout) {
	block := s.body.Get("expect")
	if block.IsMapping() {
		for _, stated := range block.Entries() {
			if stated.Key != "cells" {
				s.expect(stated)
			}
		}
		block = block.Get("cells")
	}
	numbers, _ := s.readBlock(block, l)
	for _, stated := range numbers {
		check, err := expectStep(stated.cell.step, stated.value.Text())
		check.Cell = "fit " + stated.cell.spelling()
		if err != nil {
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
			cell.printed = check
			if check.Verdict == sheet.Erratum {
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
