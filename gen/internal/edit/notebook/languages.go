package notebook

import (
	"maps"
	"slices"
	"strings"

	"fitbook/gen/internal/edit/splice"
	"fitbook/gen/internal/read/markup"
	"fitbook/internal/lazy"
	"fitbook/internal/lists"
)

// A lesson must have the same directives in all its languages. So one that is added or deleted in any of them is
// added or deleted in the others, and a stub that repeats a head follows that head.

func (d *document) isTranslation() bool { return d.lesson != nil && d.lesson.Name != d.file.Name }

// linkStubs tells each example of a translation where its data are.
func (v *view) linkStubs(d *document) {
	if !d.isTranslation() {
		return
	}
	original := v.documents[d.lesson.Name]
	for i, b := range d.Blocks {
		if b.Kind != "example" {
			continue
		}
		if _, n := d.lesson.Origin(b.node.All(markup.Directive)[0]); n != nil {
			d.Blocks[i].Data = &place{original.file.Name, original.blockAt(original.lineAt(n.Start)).Key}
		}
	}
}

// otherLanguages lists the other files of a lesson.
func (v *view) otherLanguages(d *document) (others []*document) {
	for _, name := range slices.Sorted(maps.Keys(v.documents)) {
		if other := v.documents[name]; other != d && d.lesson != nil && other.lesson.Name == d.lesson.Name {
			others = append(others, other)
		}
	}
	return others
}

// counterpart returns the directive of another language that stands for one of this document, or nil.
func (d *document) counterpart(n *markup.Node, other *document) *markup.Node {
	_, origin := d.lesson.Origin(n)
	for _, candidate := range other.directivesIn(other.Blocks[0]) {
		if _, its := other.lesson.Origin(candidate); its == origin && origin != nil {
			return candidate
		}
	}
	return nil
}

// aligned returns the block of another language at the same place, if the two files have the same kinds of blocks.
func (d *document) aligned(b block, other *document) (block, bool) {
	isBody := func(b block) bool { return b.Kind != "front" }
	own, others := lists.Filter(d.Blocks, isBody), lists.Filter(other.Blocks, isBody)
	i := slices.Index(own, b)
	if i < 0 || !slices.EqualFunc(own, others, func(a, b block) bool { return a.Kind == b.Kind }) {
		return block{}, false
	}
	return others[i], true
}

// inItsLanguage cuts the directives of a new text down to stubs, if it is for a translation.
func (d *document) inItsLanguage(text string) string {
	if !d.isTranslation() {
		return text
	}
	doc, lines := d.lesson.Book.Parse(text), slices.Collect(strings.Lines(text))
	for _, n := range slices.Backward(doc.Root.All(markup.Directive)) {
		opening, closing := doc.File.Pos(n.Start).Line, doc.File.Pos(n.End-1).Line
		lines = slices.Delete(lines, opening, max(closing-1, opening))
	}
	return strings.Join(lines, "")
}

func (v *view) addedElsewhere(d *document, after block, text string) (changes []splice.Change) {
	if d.lesson == nil || len(v.book.Parse(text).Root.All(markup.Directive)) == 0 {
		return nil
	}
	for _, other := range v.otherLanguages(d) {
		anchor, ok := d.aligned(after, other)
		if !ok {
			anchor = d.placeAmongDirectives(after, other)
		}
		changes = append(changes, splice.In(other.file, other.adding(anchor, other.inItsLanguage(text))))
	}
	return changes
}

// placeAmongDirectives finds the block of another language after which a directive comes in the same order: the
// counterpart of the last directive up to a block, or the box around it if that box is left behind here too.
func (d *document) placeAmongDirectives(after block, other *document) block {
	for _, n := range slices.Backward(d.directivesIn(block{Line: 1, Last: after.Last})) {
		if its := d.counterpart(n, other); its != nil {
			own, anchor := d.blockAt(d.lineAt(n.Start)), other.blockAt(other.lineAt(its.Start))
			for own.Parent > 0 && anchor.Parent > 0 && d.Blocks[own.Parent].Last <= after.Last {
				own, anchor = d.Blocks[own.Parent], other.Blocks[anchor.Parent]
			}
			return anchor
		}
	}
	anchor := block{} // the start of the file
	for _, b := range other.Blocks[1:] {
		if b.Parent == 0 && len(other.directivesIn(b)) > 0 {
			break
		} else if b.Parent == 0 {
			anchor = b
		}
	}
	return anchor
}

func (v *view) deletedElsewhere(d *document, b block) (changes []splice.Change) {
	directives := d.directivesIn(b)
	if len(directives) == 0 || b.Parent < 0 {
		return nil
	}
	for _, other := range v.otherLanguages(d) {
		if whole, ok := d.aligned(b, other); ok {
			changes = append(changes, splice.In(other.file, other.replacing(whole, "")))
			continue
		}
		for _, n := range directives {
			if its := d.counterpart(n, other); its != nil {
				from, to := other.offset(other.lineAt(its.Start)), other.offset(other.lineAt(its.End-1)+1)
				changes = append(changes, splice.In(other.file, splice.Edit{From: from, To: to}))
			}
		}
	}
	return changes
}

// headsElsewhere compares the directives of a block with those of its new text, if it has as many.
func (v *view) headsElsewhere(d *document, b block, text string) (changes []splice.Change) {
	old := d.directivesIn(b)
	if len(old) == 0 || d.isTranslation() {
		return nil
	}
	fresh := v.book.Parse(text).Root.All(markup.Directive)
	for i := 0; i < len(old) && len(old) == len(fresh); i++ {
		if fresh[i].Attrs.Class == old[i].Attrs.Class && fresh[i].Attrs.Title != old[i].Attrs.Title {
			changes = append(changes, v.repeatedHeads(d, old[i], fresh[i].Attrs.Title)...)
		}
	}
	return changes
}

// repeatedHeads gives a directive's new head to the stubs that repeat the old one.
func (v *view) repeatedHeads(d *document, n *markup.Node, head string) (changes []splice.Change) {
	for _, other := range v.otherLanguages(d) {
		if stub := d.counterpart(n, other); stub != nil && other.lesson.RepeatsHead(stub) {
			changes = append(changes, splice.In(other.file, other.settingHead(stub, head)))
		}
	}
	return changes
}

// openingFence matches the first line of a directive: the fence with the kind, the space after it, and the head.
var openingFence = lazy.Regexp("^.*?[`~]{3,}[\\s\\pZ]*[^\\s\\pZ]*([ \t\\pZ]*)(.*?)\\s*$")

func (d *document) settingHead(n *markup.Node, head string) splice.Edit {
	line := d.lineAt(n.Start)
	start, m := d.offset(line), openingFence().FindStringSubmatchIndex(d.Lines[line-1])
	if m == nil { // another tool's spelling
		return splice.Edit{From: start, To: start}
	}
	if m[2] == m[3] {
		head = " " + head
	}
	return splice.Edit{From: start + m[4], To: start + m[5], Text: head}
}
