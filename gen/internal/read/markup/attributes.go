package markup

import (
	"slices"
	"strings"

	"fitbook/internal/lazy"
)

const idPattern = `[\pL\d_](?:[\pL\d_.:-]*[\pL\d_])?`

// valuePattern is a word, or words in the quotes of any of our languages.
const valuePattern = `"(?:[^"\\]|\\.)*"|["“„”][^"”“]*["”“]|«(?:[^«»]|«[^«»]*»)*»|'[^']*'|‘[^’]*’|[^\s}]*`

var (
	attributeItem = lazy.Regexp(`^\s*(?:#(` + idPattern + `)|\.([\pL\d_’ʼ'-]+)|([\w-]+) ?= ?(` +
		valuePattern + `))`)
	widthValue = lazy.Regexp(`^\d+(\.\d+)?(%|px|pt|mm|cm|in|em|rem)?$`)
)

// parseAttrs reads Pandoc's {#id .class key="value"} at the start of s and returns its length, or 0.
// Keys that Attrs has no place for are accepted and have no effect.
func parseAttrs(s string) (attrs Attrs, length int) {
	rest, ok := strings.CutPrefix(s[:min(len(s), 500)], "{")
	total := len(rest) + 1
	for items := 0; ok; items++ {
		if after, closed := strings.CutPrefix(strings.TrimLeft(rest, " "), "}"); closed && items > 0 {
			return attrs, total - len(after)
		}
		m := attributeItem().FindStringSubmatch(rest)
		if m == nil {
			break
		}
		switch value := unquoted(m[4]); {
		case m[1] != "":
			attrs.ID = m[1]
		case m[2] != "" && outranks(m[2], attrs.Class):
			attrs.Class = m[2]
		case m[3] == "title" || m[3] == "name" || m[3] == "fig-cap" || m[3] == "tbl-cap":
			attrs.Title = value
		case m[3] == "collapse":
			attrs.Folded = value == "true"
		case m[3] == "width":
			attrs.Width = value
		}
		rest = rest[len(m[0]):]
	}
	return Attrs{}, 0
}

func unquoted(value string) string {
	letters := []rune(value)
	if len(letters) < 2 || !strings.ContainsRune(`"“„”«'‘`, letters[0]) ||
		!strings.ContainsRune(`"”“»'’`, letters[len(letters)-1]) {
		return value
	}
	return strings.ReplaceAll(string(letters[1:len(letters)-1]), `\"`, `"`)
}

// outranks reports whether a box's class replaces one that was written before it. "solution" always does, so that an
// answer is never published as another box; any other known class replaces only an unknown one.
func outranks(class, earlier string) bool {
	if earlier == "" {
		return true
	}
	box, _ := boxNamed(class)
	return box == Solution || box != "" && !isKnownBox(earlier)
}

// refine gives {#id} attributes to their owners once a node's children are known, and turns an
// image that stands alone into a figure.
func (s *state) refine(n *Node) *Node {
	switch n.Kind {
	case Heading:
		if last := len(n.Children) - 1; last >= 0 && n.Children[last].Kind == attributes {
			n.Attrs.Class = n.Children[last].Attrs.Class
		}
		n.Children = takeLastID(n.Children, n.Attrs)
	case List:
		s.countLetters(n)
		s.lostSigns(n)
	case Paragraph:
		s.breakBeforeLetters(n)
	case Emphasis:
		s.lostStars(n)
	case Strikeout:
		s.lostTildes(n)
	case Container:
		finishBox(n)
	case Code:
		s.inlineChunk(n)
	case HTML, HTMLBlock:
		s.respellHTML(n)
	case Math, Equation:
		s.labelAfter(n)
		if strings.Contains(n.Text, "@") || strings.Contains(n.Text, "ref{") {
			s.referring = append(s.referring, n)
		}
	}
	isCaption := captionPrefix(n) != ""
	for i := 0; i < len(n.Children); i++ {
		child := n.Children[i]
		if child.Kind != attributes || isCaption && i == len(n.Children)-1 {
			continue
		}
		if i == 0 || n.Children[i-1].Kind != Image {
			s.ownerless(child, n.Children[:i])
			continue
		}
		image := n.Children[i-1].Attrs
		image.ID, image.Width = child.Attrs.ID, child.Attrs.Width
		if image.Width != "" && !widthValue().MatchString(image.Width) {
			s.errorf(child.Start, "a width is written like 60%% or 8cm, not %q", image.Width)
			image.Width = ""
		}
		n.Children = slices.Delete(n.Children, i, i+1)
		i--
	}
	if n.Kind == Paragraph && len(n.Children) == 1 {
		if image := n.Children[0]; image.Kind == Image && (len(image.Children) > 0 || image.Attrs.ID != "") {
			n.Kind, n.Attrs = Figure, &Attrs{ID: image.Attrs.ID, Caption: image.Children}
			image.Attrs.ID = ""
		}
	}
	return n
}

// ownerless handles {…} attributes that follow no heading, image, table or equation. After a link or code they only
// set a style and are dropped, unless they have an id. Otherwise they are shown as text.
func (s *state) ownerless(n *Node, before []*Node) {
	switch last := len(before) - 1; {
	case last >= 0 && (before[last].Kind == Link || before[last].Kind == Code) && n.Attrs.ID == "":
		s.respell(n.Start, n.End, "")
	case n.Attrs.ID != "" || n.Attrs.Class != "" || n.Attrs.Width != "":
		s.warnf(n.Start, "%.60s belongs to no heading, image, table or equation, so it is shown as text", n.Text)
	}
	n.Kind, n.Attrs = Text, nil
}

func takeLastID(nodes []*Node, owner *Attrs) []*Node {
	last := len(nodes) - 1
	if last < 0 || nodes[last].Kind != attributes || last > 0 && nodes[last-1].Kind == Image {
		return nodes
	}
	owner.ID = nodes[last].Attrs.ID
	if last > 0 && nodes[last-1].Kind == Text {
		nodes[last-1].Text = strings.TrimRight(nodes[last-1].Text, " \n")
	}
	return nodes[:last]
}

// captionPrefix returns the ":" or "Table:" with which a paragraph starts, or "".
func captionPrefix(n *Node) string {
	if n.Kind == Paragraph && len(n.Children) > 0 && n.Children[0].Kind == Text {
		for _, prefix := range []string{": ", "Table: "} {
			if strings.HasPrefix(n.Children[0].Text, prefix) {
				return prefix
			}
		}
	}
	return ""
}

const notADefinition = "this is no table's caption, and lists of definitions are not read, so its colon is shown"

// attachCaptions joins a table with the caption paragraph after it or, failing that, before it.
func (s *state) attachCaptions(nodes []*Node) []*Node {
	for i := 0; i < len(nodes); i++ {
		n, prefix := nodes[i], captionPrefix(nodes[i])
		if prefix == "" {
			continue
		}
		var table *Node
		for _, k := range []int{i + 1, i - 1} {
			if k >= 0 && k < len(nodes) && nodes[k].Kind == Table && nodes[k].Attrs.Caption == nil {
				table = nodes[k]
			}
		}
		if table == nil {
			if last := n.Children[len(n.Children)-1]; last.Kind == attributes {
				s.errorf(n.Start, "this caption has no table next to it")
				last.Kind = Text
			} else if prefix == ": " {
				s.warnf(n.Start, "%s", notADefinition)
			}
			continue
		}
		n.Children[0].Text = n.Children[0].Text[len(prefix):]
		table.Attrs.Caption = takeLastID(n.Children, table.Attrs)
		nodes = slices.Delete(nodes, i, i+1)
		i--
	}
	return nodes
}
