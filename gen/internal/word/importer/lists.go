package importer

import (
	"strings"

	"fitbook/internal/lazy"
)

// itemOf returns the list item that a block is, or nil, and the block's text without the label.
func (d *Document) itemOf(block node) (*item, []span) {
	if kind := block.kind(); kind != "Para" && kind != "Plain" {
		return nil, nil
	}
	spans := tidy(spansOf(block, style{}))
	if len(spans) == 0 {
		return nil, nil
	}
	h, _ := d.heldBy(firstRune(spans[0].text))
	return h.item, spans[1:]
}

// withLabels spells out the labels of items as text. Bullets are dropped.
func (d *Document) withLabels(spans []span) []span {
	var spelled []span
	for _, s := range spans {
		if h, _ := d.heldBy(firstRune(s.text)); h.item != nil {
			spelled = append(spelled, words(h.item.label+" ", style{})...)
		} else {
			spelled = append(spelled, s)
		}
	}
	return tidy(spelled)
}

var (
	numberLabel = lazy.Regexp(`^(0|[1-9]\d{0,8})([.)])$`)
	// letterLabel has the letters, and the Roman numerals below 20, that a lesson's lists can show.
	letterLabel = lazy.Regexp(`^(?:[a-zA-Z]|x?(?:ix|iv|v?i{1,3}|v)|X?(?:IX|IV|V?I{1,3}|V))[.)]$`)
)

// marker returns what starts the item in Markdown, or "" if no list of a lesson has such labels.
func (it *item) marker() string {
	switch {
	case it.isBullet:
		return "- "
	case len(it.label) == 2 && it.label[1] == '.' && letterLabel().MatchString(it.label):
		return it.label + "  " // with one space it would be read as an initial
	case numberLabel().MatchString(it.label) || letterLabel().MatchString(it.label):
		return it.label + " "
	}
	return ""
}

// ends reports whether the item closes an earlier one, as opposed to standing inside it.
func (it *item) ends(earlier *item) bool {
	isContinuation := it.label == "" && !it.isBullet
	return earlier.level > it.level || earlier.level == it.level && !isContinuation
}

// needsNewList reports whether Markdown, which counts on from a list's first number, would misnumber the item.
func (it *item) needsNewList(previous *item) bool {
	if it.isBullet || previous.isBullet || it.marker() == "" || lastRune(it.label) != lastRune(previous.label) {
		return false
	}
	own, before := numberLabel().FindStringSubmatch(it.label), numberLabel().FindStringSubmatch(previous.label)
	if own == nil || before == nil {
		return own != nil || before != nil
	}
	return integer(own[1]) != integer(before[1])+1
}

// listEnd is an empty comment, which parts two lists and is not shown.
const listEnd = "<!-- -->"

// list writes a row of paragraphs that are all items. One whose label Markdown lacks, such as "2.1" or "б)", becomes a
// paragraph that starts with that label.
func (w *writer) list(blocks []node) string {
	w.depth++
	defer func() { w.depth-- }()
	var out strings.Builder
	var open []*item // the Markdown items that the next one may be nested in
	isTight := false
	for _, block := range blocks {
		it, spans := w.itemOf(block)
		if it.label == "" && len(spans) == 0 {
			continue
		}
		var previous *item
		for len(open) > 0 && it.ends(open[len(open)-1]) {
			previous, open = open[len(open)-1], open[:len(open)-1]
		}
		indent := 0
		for _, outer := range open {
			indent += len(outer.marker())
		}
		margin, marker := strings.Repeat(" ", indent), it.marker()
		if marker == "" {
			spans = append(words(it.label+" ", style{}), spans...)
		} else {
			open = append(open, it)
		}
		text := strings.Join(withoutEmpty(w.paragraphs(spans)), "\n\n")
		isSimple := marker != "" && text != "" && !strings.Contains(text, "\n\n")
		switch {
		case out.Len() == 0:
		case previous != nil && it.needsNewList(previous) && !w.inCell:
			out.WriteString("\n\n" + margin + listEnd + "\n\n")
		case isTight && isSimple && (previous != nil || it.mayFollowText()):
			out.WriteString("\n")
		default:
			out.WriteString("\n\n")
		}
		out.WriteString(margin + hanging(marker, text, indent+len(marker)))
		isTight = isSimple
	}
	return out.String()
}

// mayFollowText reports whether Markdown lets the item open a list with no blank line above it.
func (it *item) mayFollowText() bool { return it.isBullet || it.label == "1." || it.label == "1)" }

var laterLine = lazy.Regexp(`\n([^\n])`)

func hanging(label, text string, indent int) string {
	return strings.TrimSpace(label + laterLine().ReplaceAllString(text, "\n"+strings.Repeat(" ", indent)+"$1"))
}
