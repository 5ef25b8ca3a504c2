package figure

import (
	"iter"
	"strings"
)

// A block is a label broken into lines and measured.
type block struct {
	head []Label // all lines but the last, so that a short label costs no allocation
	last Label
	w, h px
}

// fullWidth is the width that figures aim for: at 343 px on a phone the text is still 11 px.
const fullWidth = 452

// wrap breaks l into lines no wider than limit, at spaces where it can.
func wrap(l Label, limit px) block {
	var b block
	for {
		w := l.width()
		if w == 0 {
			return b
		}
		var rest Label
		if w > limit {
			l, rest = l.breakLine(limit)
			w = l.width()
		}
		if b.h > 0 {
			b.head = append(b.head, b.last)
		}
		b.last, b.w, b.h = l, max(b.w, w), b.h+lineHeight
		l = rest
	}
}

// breakLine returns the first line, at least one character long, and the rest.
func (l Label) breakLine(limit px) (line, rest Label) {
	var w px
	spaceRun, spaceAt := -1, 0
	for i, run := range l {
		for at, c := range run.Text {
			// A per cent sign stays with its number.
			if c == ' ' && w > 0 && !strings.HasPrefix(run.Text[at:], " %") {
				spaceRun, spaceAt = i, at
			}
			next := w + run.advance(c)
			switch {
			case next <= limit || w == 0:
				w = next
			case spaceRun >= 0:
				return l.cut(spaceRun, spaceAt)
			default:
				return l.cut(i, at)
			}
		}
	}
	return l, nil
}

// cut splits l before byte at of run i, dropping the spaces there.
func (l Label) cut(i, at int) (before, after Label) {
	both := Join(l[:i+1], l[i:])
	before, after = both[:i+1], both[i+1:]
	before[i].Text = l[i].Text[:at]
	after[0].Text = strings.TrimLeft(l[i].Text[at:], " ")
	return before, after
}

// longestWord returns the narrowest limit at which wrap splits no word.
func (l Label) longestWord() px {
	var longest, w px
	for _, run := range l {
		for at, c := range run.Text {
			if c == ' ' && !strings.HasPrefix(run.Text[at:], " %") {
				w = 0
				continue
			}
			w += run.advance(c)
			longest = max(longest, w)
		}
	}
	return longest + 0.01
}

// wrappings yields ever narrower ways to set l, numbered from 0, for a search for room.
func (l Label) wrappings() iter.Seq2[int, block] {
	return func(yield func(int, block) bool) {
		b := wrap(l, fullWidth/2)
		for i := 0; yield(i, b) && i < 2; i++ {
			limit := max(0.7*b.w, l.longestWord())
			if limit >= b.w {
				return
			}
			b = wrap(l, limit)
		}
	}
}

// fitRow sets labels that stand side by side within width, each taking at least
// least and gap more than its text. If they do not fit as they are, it wraps them;
// if that would split words, it turns them to read upwards.
func fitRow(labels []Label, width, least, gap px) (blocks []block, turned bool) {
	blocks = make([]block, len(labels))
	share := width/px(max(len(labels), 1)) - gap
	limits := []px{width - gap, 1.5 * share, share}
	if share < 60 {
		limits = limits[:1] // lines of a word each read worse than turned text
	}
	for _, limit := range limits {
		var total px
		for i, l := range labels {
			blocks[i] = wrap(l, max(limit, min(l.longestWord(), width/3)))
			total += max(blocks[i].w+gap, least)
		}
		if total <= width+0.01 {
			return blocks, false
		}
	}
	for i, l := range labels {
		blocks[i] = wrap(l, 220)
	}
	return blocks, true
}

// size returns the room that b takes on the drawing.
func (b block) size(turned bool) (w, h px) {
	if turned {
		return b.h, b.w
	}
	return b.w, b.h
}
