package markup

import (
	"strings"

	"github.com/yuin/goldmark/v2/ast"
	extast "github.com/yuin/goldmark/v2/extension/ast"
)

func newNode(kind Kind, start int) *Node { return &Node{Kind: kind, Start: max(start, 0)} }

// children converts what is inside a goldmark node.
func (s *state) children(parent ast.Node, depth int) []*Node {
	if !parent.HasChildren() {
		return nil
	}
	if depth > 2*maxDepth+2 { // a list takes two levels
		s.tooDeep(parent.Pos())
		return nil
	}
	nodes := make([]*Node, 0, parent.ChildCount())
	for from := parent.FirstChild(); from != nil; from = from.NextSibling() {
		switch from := from.(type) {
		case *ast.Text:
			nodes = s.appendText(nodes, from)
		case *extast.TableBody:
			nodes = append(nodes, s.children(from, depth+1)...)
		case *ast.LinkReferenceDefinition:
		default:
			n := s.convert(from)
			if from.HasChildren() {
				n.Children = s.children(from, depth+1)
			}
			s.checkNothingIsHidden(n)
			nodes = append(nodes, s.refine(n))
		}
	}
	return s.attachCaptions(nodes)
}

func (s *state) appendText(nodes []*Node, from *ast.Text) []*Node {
	index := from.Value.Index()
	n := newNode(Text, index.Start)
	if !from.Value.IsOwned() {
		n.Text = s.src[index.Start:index.Stop]
		s.lookAtText(index.Start, index.Stop, from.Parent().Kind() == ast.KindHeading)
	}
	if from.Value.IsOwned() || strings.IndexByte(n.Text, '\\') >= 0 || strings.IndexByte(n.Text, '&') >= 0 {
		n.Text = from.Value.Value(s.file.Text)
	}
	n.Text = strings.ReplaceAll(n.Text, joinerText, "")
	if from.SoftLineBreak() && !from.HardLineBreak() {
		n.Text += "\n"
	}
	if n.Text != "" || index.Stop > index.Start && s.src[index.Start] == '&' { // a joiner keeps its place
		nodes = append(nodes, n)
	}
	if from.HardLineBreak() {
		nodes = append(nodes, newNode(Break, index.Stop))
	}
	return nodes
}

func (s *state) convert(from ast.Node) *Node {
	switch from := from.(type) {
	case *block:
		return from.node
	case *inline:
		return from.node
	case *ast.CodeBlock:
		return s.fence(from)
	}
	src := s.file.Text
	n := newNode(Root, from.Pos())
	switch from := from.(type) {
	case *ast.Paragraph:
		list, _ := from.Parent().Parent().(*ast.List)
		n.Kind, n.Tight = Paragraph, list != nil && list.IsTight
		if s.hasTabs {
			s.tabbedTable(from)
		}
	case *ast.Heading:
		n.Kind, n.Level, n.Attrs = Heading, int32(from.Level), &Attrs{}
	case *ast.Blockquote:
		n.Kind = Quote
	case *ast.List:
		n.Kind, n.Ordered, n.Number = List, from.IsOrdered(), int32(from.Start)
		n.Bracketed = from.Marker == ')'
	case *ast.ListItem:
		n.Kind = Item
	case *ast.ThematicBreak:
		n.Kind = Rule
	case *ast.HTMLBlock:
		n.Kind, n.Text = HTMLBlock, from.Value.Str(src)
	case *extast.Table:
		n.Kind, n.Attrs = Table, &Attrs{}
	case *extast.TableHeader, *extast.TableRow:
		n.Kind = Row
	case *extast.TableCell:
		n.Kind, n.Align = Cell, alignments[from.Alignment]
	case *extast.FootnoteDefinition:
		n.Kind, n.Text = Footnote, from.Label.Str(src)
	case *extast.FootnoteReference: // only after "!"; inlineParser takes the others
		n.Kind, n.Text = FootnoteRef, from.Label.Str(src)
	case *ast.Emphasis:
		n.Kind = Emphasis
	case *ast.Strong:
		n.Kind = Strong
	case *extast.Strikethrough:
		n.Kind = Strikeout
	case *ast.CodeSpan:
		n.Kind, n.Text = Code, from.Value.Value(src)
	case *ast.RawHTML:
		n.Kind, n.Text = HTML, from.Value.Str(src)
	case *ast.Link:
		n.Kind, n.Text, n.Attrs = Link, from.Destination.Value(src), &Attrs{Title: from.Title.Value(src)}
	case *ast.Image:
		n.Kind, n.Text, n.Attrs = Image, from.Destination.Value(src), &Attrs{Title: from.Title.Value(src)}
	case *ast.AutoLink:
		n.Kind, n.Text, n.Attrs = Link, from.Destination.Value(src), &Attrs{}
		n.Children = []*Node{{Kind: Text, Start: n.Start, Text: from.Label.Value(src)}}
	}
	return n
}

var alignments = [...]byte{extast.AlignLeft: 'l', extast.AlignCenter: 'c', extast.AlignRight: 'r', extast.AlignNone: 0}
