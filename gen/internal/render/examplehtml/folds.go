package examplehtml

import (
	"slices"
	"strconv"

	"fitbook/gen/internal/worked"
)

// A working is long from about two screens of a phone. The first long one of a page is usually the one that its
// chapter teaches, so that is folded only from about three.
const (
	longWorking     = 16
	veryLongWorking = 25
)

// foldedBlocks writes an example's blocks, with a button before a long working. Only lines of working are folded, so
// the data, the result, and all that has an anchor or is found by the search stay in view.
func (w *Writer) foldedBlocks(e *worked.Example) {
	blocks, lines := e.Blocks, 0
	if w.Folds {
		blocks, lines = foldable(e)
	}
	isFolded := lines >= veryLongWorking || lines >= longWorking && w.hasLongWorking
	w.hasLongWorking = w.hasLongWorking || lines >= longWorking
	if !isFolded {
		w.Blocks(e.Blocks...)
		return
	}
	first := slices.IndexFunc(blocks, isWorking)
	for i, block := range blocks {
		if i == first {
			w.Unsearchable(func() {
				words := w.Locale.Say("fold.working", "count", strconv.Itoa(lines))
				w.Element(`button type="button" class="unfold" aria-expanded="false"`, words)
			})
		}
		if isWorking(block) {
			w.Raw(`<div class="fold">`)
			w.Blocks(block)
			w.Raw("</div>\n")
		} else {
			w.Blocks(block)
		}
	}
}

func isWorking(block worked.Block) bool {
	steps, ok := block.(*worked.Steps)
	return ok && !steps.IsGiven
}

// foldable counts the lines of working that can go without taking the result with them. That is a conclusion or, in
// the author's own formulas, the last line, which is split off here. An example with neither has no such lines.
func foldable(e *worked.Example) (blocks []worked.Block, lines int) {
	hasConclusion, last := false, -1
	for i, block := range e.Blocks {
		if paragraph, ok := block.(*worked.Paragraph); ok && paragraph.Conclusion {
			hasConclusion = true
		} else if isWorking(block) {
			lines, last = lines+len(block.(*worked.Steps).Lines), i
		}
	}
	if hasConclusion || lines < longWorking {
		return e.Blocks, lines
	}
	if !e.OwnSteps {
		return e.Blocks, 0
	}
	working := *e.Blocks[last].(*worked.Steps)
	result, cut := working, len(working.Lines)-1
	working.Lines = working.Lines[:cut]
	result.Lines, result.Heading, result.IsGiven = result.Lines[cut:], "", true // shown as the data are
	return slices.Concat(e.Blocks[:last], []worked.Block{&working, &result}, e.Blocks[last+1:]), lines - 1
}
