package markup

import "slices"

// Kind is the type of a Node.
type Kind uint8

// The kinds of node. Each comment says what the node uses besides Children.
const (
	Root        Kind = iota
	Paragraph        // Tight
	Heading          // Level, Attrs.ID, Attrs.Class
	Quote            //
	List             // Ordered; Number is that of its first item
	Item             // in a list with letters, Number and Numerals
	Rule             //
	CodeBlock        // Text; Attrs.Class is the language
	HTMLBlock        // Text
	Table            // Attrs.ID, Attrs.Caption; its first Row is the header
	Row              //
	Cell             // Align
	Figure           // Attrs.ID, Attrs.Caption; its child is the Image
	Directive        // Attrs.Class is the kind, Attrs.Title the subject; Text is the body, from Attrs.InnerStart
	Container        // Attrs.Class, ID, Title, InnerStart, InnerEnd, Folded, Caption
	Footnote         // a definition; Text is its label
	Equation         // Text is TeX, from TeXStart; Attrs.ID
	Text             // Text
	Break            // a hard line break
	Emphasis         //
	Strong           //
	Strikeout        //
	Subscript        //
	Superscript      //
	Span             // Attrs.ID; Attrs.Class is a style or ""; Attrs.InnerEnd is the place of its ]
	Code             // Text
	Link             // Text is the destination; Attrs.Title
	Image            // Text is the destination; Attrs.Title, Attrs.Width; the children are its description
	HTML             // Text
	Math             // Text is TeX, from TeXStart
	Value            // Text is what stands between {{ and }}
	Reference        // @fig-x or @key; Text has no @
	Citation         // [@a, p. 3; @b]; the children are References with the locator in Attrs.Title
	FootnoteRef      // Text is the label
	attributes       // {#id}, until it is given to its owner
)

// Node is a piece of a lesson.
type Node struct {
	Kind           Kind
	Tight, Ordered bool
	// Bracketed marks a list that is counted as 1) or a).
	Bracketed bool
	// Tentative marks a link, image, reference or formula that plain CommonMark would show as text.
	// Its faults are warnings, so that reading more of other tools' Markdown stops no book from building.
	Tentative bool
	// Align is 'l', 'c', 'r' or 0.
	Align byte
	// Numerals is how an item is counted: '1', 'a', 'A', 'i', 'I' or 0.
	Numerals byte
	// opener is the length of the delimiter before a formula.
	opener uint8
	// Level is the rank of a heading, from 1.
	Level  int32
	Number int32
	// Start and End are byte offsets in the source. End is set for fitbook's own syntax only.
	Start, End int
	Text       string
	Children   []*Node
	Attrs      *Attrs
}

// Attrs holds what only some nodes have.
type Attrs struct {
	ID, Class, Title, Width string
	Caption                 []*Node
	// InnerStart and InnerEnd bound the content between two fences.
	InnerStart, InnerEnd int
	// Implied marks a solution that the author did not write, around a directive with "ask".
	Implied bool
	// NumberOnly marks [-@fig-x], which leaves out the word before the number.
	NumberOnly bool
	// Folded marks a callout that is closed until the reader opens it.
	Folded bool

	// word is the title that a box has if it gets no other.
	word string
}

// The classes of Container, besides Callouts.
const (
	Exercise = "exercise"
	Solution = "solution"
	Example  = "example"
	// FigureBox and TableBox give a number and a caption to any blocks.
	FigureBox = "figure"
	TableBox  = "table"
	// Division only groups its blocks.
	Division = "division"
)

// The styles of a Span.
const (
	Underline = "underline"
	Mark      = "mark"
	SmallCaps = "smallcaps"
)

// statements lists the classes of box for mathematics, which look like notes.
var statements = []string{"theorem", "lemma", "corollary", "proposition", "definition", "proof"}

// Callouts lists the classes of note and warning boxes.
var Callouts = []string{"note", "tip", "important", "warning", "caution"}

// TeXStart returns the offset at which a formula's TeX starts.
func (n *Node) TeXStart() int {
	if n.Kind == Equation {
		return n.Attrs.InnerStart
	}
	return n.Start + int(n.opener)
}

// Is reports whether n is a container of the class.
func (n *Node) Is(class string) bool { return n.Kind == Container && n.Attrs.Class == class }

// Walk visits n and, while visit returns true, what is inside it, in source order.
func (n *Node) Walk(visit func(*Node) bool) {
	if !visit(n) {
		return
	}
	for _, child := range n.Children {
		child.Walk(visit)
	}
	if n.Attrs != nil {
		for _, child := range n.Attrs.Caption {
			child.Walk(visit)
		}
	}
}

// All lists the nodes of some kinds that Walk would visit.
func (n *Node) All(kinds ...Kind) []*Node {
	var found []*Node
	n.Walk(func(inner *Node) bool {
		if slices.Contains(kinds, inner.Kind) {
			found = append(found, inner)
		}
		return true
	})
	return found
}
