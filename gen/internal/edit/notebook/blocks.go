package notebook

import (
	"fmt"
	"slices"
	"strings"

	"fitbook/gen/internal/book"
	"fitbook/gen/internal/edit/splice"
	"fitbook/gen/internal/read/markup"
	"fitbook/gen/internal/read/source"
)

// block is a run of whole lines that is edited as one.
type block struct {
	// Key is the hash of its text, so it names the block wherever that moves, and only while it is unchanged.
	Key string `json:"key"`
	// Kind is the end of the key of the phrase that names it.
	Kind string `json:"kind"`
	// Line and Last are its first line and its last, counted from 1.
	Line int `json:"line"`
	Last int `json:"last"`
	// Parent is the index of the block around it. The first block is the whole file, and has -1.
	Parent int `json:"parent"`
	// Data is set for a translation's stub: it is the block of the original that has the directive's data.
	Data *place `json:"data,omitempty"`

	node *markup.Node
}

func (b block) holds(line int) bool { return b.Line <= line && line <= b.Last }

// place names a block of a file.
type place struct {
	File string `json:"file"`
	Key  string `json:"key"`
}

// document is a text file cut into blocks, in source order, with each box before the blocks inside it.
type document struct {
	Lines  []string `json:"lines"`
	Blocks []block  `json:"blocks"`

	file *source.File
	// lesson is nil for any other file, which is a single block.
	lesson *book.Lesson
}

func newDocument(file *source.File, lesson *book.Lesson) *document {
	d := &document{file: file, lesson: lesson, Lines: slices.AppendSeq([]string{}, strings.Lines(string(file.Text)))}
	d.Blocks = []block{{Kind: "file", Line: 1, Last: len(d.Lines), Parent: -1}}
	if lesson != nil {
		first := 1
		if end := lesson.Doc.FrontEnd; end > 0 {
			first = file.Pos(end-1).Line + 1
			d.Blocks = append(d.Blocks, block{Kind: "front", Line: 1, Last: first - 1})
			if !slices.Contains(lesson.Doc.Root.Children, lesson.Title) {
				d.Blocks[1].node = lesson.Title
			}
		}
		d.cut(lesson.Doc.Root.Children, 0, first, len(d.Lines))
	}
	d.giveKeys()
	return d
}

// cut shares lines out among nodes. Only the starts of nodes are known, so each reaches to the next, and whatever
// has no node of its own, such as the definition of a link, goes with the block above it.
func (d *document) cut(nodes []*markup.Node, parent, first, last int) {
	var blocks []block
	for _, n := range nodes {
		line := d.firstLine(n)
		// Other tools' Markdown may give several nodes for one line, and notes past the end.
		if line >= first && line <= last && !d.isBlank(line) {
			blocks, first = append(blocks, block{Kind: kindOf(n), Line: line, Parent: parent, node: n}), line+1
		}
	}
	for i, b := range blocks {
		if b.Last = last; i+1 < len(blocks) {
			b.Last = blocks[i+1].Line - 1
		}
		for d.isBlank(b.Last) {
			b.Last--
		}
		d.Blocks = append(d.Blocks, b)
		if n := b.node; n.Kind == markup.Container && !n.Attrs.Implied {
			closing := d.lineAt(n.Attrs.InnerEnd)
			if b.holds(closing) && d.isBoxFence(b.Line) && d.isBoxFence(closing) {
				d.cut(n.Children, len(d.Blocks)-1, b.Line+1, closing-1)
			}
		}
	}
}

func (d *document) lineAt(offset int) int { return d.lesson.Doc.File.Pos(offset).Line }

func (d *document) firstLine(n *markup.Node) int {
	start := n.Start
	if n.Kind == markup.Table && len(n.Attrs.Caption) > 0 { // which may stand above it
		start = min(start, n.Attrs.Caption[0].Start)
	}
	return d.lineAt(start)
}

func (d *document) isBlank(line int) bool { return strings.TrimSpace(d.Lines[line-1]) == "" }

func (d *document) isBoxFence(line int) bool {
	return strings.HasPrefix(strings.TrimSpace(d.Lines[line-1]), ":::")
}

var kindNames = map[markup.Kind]string{
	markup.Paragraph: "paragraph", markup.Heading: "heading", markup.List: "list", markup.Table: "table",
	markup.Equation: "formula", markup.Figure: "picture", markup.Directive: "example", markup.Container: "box",
}

func kindOf(n *markup.Node) string {
	switch {
	case n.Is(markup.Solution) && n.Attrs.Implied:
		return "example"
	case n.Is(markup.Exercise), n.Is(markup.Solution):
		return n.Attrs.Class
	case kindNames[n.Kind] == "":
		return "text"
	}
	return kindNames[n.Kind]
}

// giveKeys tells blocks of the same text apart by their number and by the block before each.
func (d *document) giveKeys() {
	const length = 16
	hashes, count, seen := make([]string, len(d.Blocks)), map[string]int{}, map[string]int{}
	for i, b := range d.Blocks {
		hashes[i] = splice.Hash([]byte(d.text(b)))
		if i == 0 { // a file of one block has the same text as that block
			hashes[i] = "f" + hashes[i]
		}
		count[hashes[i]]++
	}
	for i, hash := range hashes {
		if seen[hash]++; count[hash] > 1 {
			hash = splice.Hash(fmt.Append(nil, hash, hashes[i-1], seen[hash], count[hash]))
		}
		d.Blocks[i].Key = hash[:length]
	}
}

// text returns a block's lines, each with its end.
func (d *document) text(b block) string { return strings.Join(d.Lines[b.Line-1:b.Last], "") }

// offset returns where a line starts; the line after the last starts at the end of the text.
func (d *document) offset(line int) (offset int) {
	for _, above := range d.Lines[:line-1] {
		offset += len(above)
	}
	return offset
}

// find returns the block of a key, unless that has been changed meanwhile.
func (d *document) find(key string) (block, error) {
	i := slices.IndexFunc(d.Blocks, func(b block) bool { return b.Key == key })
	if i < 0 {
		return block{}, splice.ConflictError{File: d.file.Name}
	}
	return d.Blocks[i], nil
}

// blockAt returns the innermost block that has a line, or the whole file.
func (d *document) blockAt(line int) block {
	for _, b := range slices.Backward(d.Blocks) {
		if b.holds(line) {
			return b
		}
	}
	return d.Blocks[0]
}

// directivesIn lists the Directive nodes that start in a block.
func (d *document) directivesIn(b block) []*markup.Node {
	if d.lesson == nil {
		return nil
	}
	isOutside := func(n *markup.Node) bool { return !b.holds(d.lineAt(n.Start)) }
	return slices.DeleteFunc(d.lesson.Doc.Root.All(markup.Directive), isOutside)
}

// replacing returns the edit that puts lines in the place of a block. With none, the blank lines on one side go too.
func (d *document) replacing(b block, lines string) splice.Edit {
	first, last := b.Line, b.Last
	if lines == "" {
		for first > 1 && d.isBlank(first-1) {
			first--
		}
		for last < len(d.Lines) && d.isBlank(last+1) {
			last++
		}
		box, isInBox := d.Blocks[max(b.Parent, 0)], b.Parent > 0
		switch {
		case first == 1, isInBox && first-1 == box.Line:
			first = b.Line
		case last > b.Last, last == len(d.Lines), isInBox && last+1 == box.Last:
			last = b.Last
		case first < b.Line: // the next block touches this one, and needs the blank lines above
			first = b.Line
		default:
			lines = "\n" // or its neighbours would run together
		}
	}
	return splice.Edit{From: d.offset(first), To: d.offset(last + 1), Text: lines}
}

// adding returns the edit that puts lines after a block, with a blank line between them and each neighbour.
func (d *document) adding(after block, lines string) splice.Edit {
	next := after.Last + 1
	if after.Last > 0 {
		lines = "\n" + lines
	}
	closesBox := after.Parent > 0 && next == d.Blocks[after.Parent].Last
	if next <= len(d.Lines) && !d.isBlank(next) && !closesBox {
		lines += "\n"
	}
	return splice.Edit{From: d.offset(next), To: d.offset(next), Text: lines}
}
