package book

import (
	"cmp"
	"regexp"
	"strconv"
	"strings"
	"unicode"

	"fitbook/gen/internal/read/markup"
	"fitbook/gen/internal/read/source"
	"fitbook/gen/internal/worked"
	"fitbook/internal/lazy"
)

// Label is the number and anchor of something that can be referred to.
type Label struct {
	// Kind is Quarto's prefix: sec, exm, exr, fig, tbl, eq, thm and so on; or "" for a box that has only an id.
	Kind string
	// Number is like "3.1", or "" for what is not numbered.
	Number string
	Anchor string
	// InSolution marks what the students' edition leaves out.
	InSolution bool

	heading *markup.Node
	at      source.Pos
}

// Label returns the label of a node, or of a *worked.Table or *worked.Figure. It is nil for what has none.
func (l *Lesson) Label(of any) *Label { return l.labels[of] }

// LabelName writes "Figure 3.1", or "" for what is not numbered.
func (l *Lesson) LabelName(label *Label) string {
	if label == nil || label.Number == "" {
		return ""
	}
	return l.Locale.Say("label."+label.Kind) + "\u00a0" + label.Number
}

// numberer counts things inside solutions apart, so that numbers are the same in every edition.
type numberer struct {
	*Lesson
	counts  map[string]int
	unnamed []*Label
}

var (
	texLabel = lazy.Regexp(`\\label\s*\{([^{}]+)\}`)
	texTag   = lazy.Regexp(`\\tag\*?\s*\{([^{}]+)\}`)
)

func (l *Lesson) number() {
	l.labels, l.byKey = map[any]*Label{}, map[string]*Label{}
	n := numberer{Lesson: l, counts: map[string]int{}}
	n.visit(l.Title, false)
	for _, node := range l.Body {
		n.visit(node, false)
	}
	// Anchors that the author chose are taken first, so that a generated one never displaces them.
	tried := map[string]int{}
	for _, label := range n.unnamed {
		stem := label.Anchor
		for l.byKey[label.Anchor] != nil {
			tried[stem]++
			label.Anchor = stem + "-" + strconv.Itoa(tried[stem])
		}
		l.byKey[label.Anchor] = label
	}
}

func (n *numberer) visit(node *markup.Node, inSolution bool) {
	add := func(kind, id string, numbered bool) *Label {
		return n.add(node, &Label{Kind: kind, Anchor: id, InSolution: inSolution, at: n.Pos(node)}, numbered)
	}
	switch node.Kind {
	case markup.Heading:
		label := add("sec", node.Attrs.ID, false)
		label.heading = node
		if node.Attrs.ID == "" {
			label.Anchor = slug(n.Plain(node.Children))
		}
	case markup.Figure:
		add("fig", node.Attrs.ID, true)
	case markup.Table:
		if node.Attrs.Caption != nil {
			add("tbl", node.Attrs.ID, true)
		}
	case markup.Image, markup.Span:
		if node.Attrs.ID != "" {
			add("", node.Attrs.ID, false)
		}
	case markup.Equation:
		if id := cmp.Or(node.Attrs.ID, submatch(texLabel(), node.Text)); id != "" {
			tag := submatch(texTag(), node.Text)
			if label := add("eq", id, tag == ""); tag != "" {
				label.Number = tag
			}
		}
	case markup.Container:
		inSolution = inSolution || node.Is(markup.Solution)
		if kind := node.LabelKind(); kind != "" || node.Attrs.ID != "" {
			add(kind, node.Attrs.ID, kind != "")
		}
	case markup.Directive:
		n.visitExample(node, inSolution)
	}
	for _, child := range node.Children {
		n.visit(child, inSolution)
	}
	if node.Kind == markup.Container {
		for _, child := range node.Attrs.Caption {
			n.visit(child, inSolution)
		}
	}
}

func (n *numberer) visitExample(node *markup.Node, inSolution bool) {
	e := n.byNode[node]
	named := func(parts ...string) string {
		if e.id == "" {
			return ""
		}
		return strings.Join(parts, "-")
	}
	alias := func(key string, label *Label) {
		if e.id != "" && n.byKey[key] == nil {
			n.byKey[key] = label
		}
	}
	at := e.directive.Pos
	numbered := e.example != nil && len(e.example.Blocks) > 0 && !e.example.Bare && !inSolution
	alias(e.id, n.add(node, &Label{Kind: "exm", Anchor: named("exm", e.id), InSolution: inSolution, at: at}, numbered))
	if e.example == nil {
		return
	}
	for _, block := range e.example.Blocks {
		kind, name := "", ""
		switch block := block.(type) {
		case *worked.Figure:
			kind, name = "fig", block.Name
		case *worked.Table:
			kind, name = "tbl", block.Name
		default:
			continue
		}
		label := &Label{Kind: kind, Anchor: named(kind, e.id, name), InSolution: inSolution, at: at}
		if n.byKey[label.Anchor] != nil { // a second figure of the same part
			label.Anchor = ""
		}
		alias(kind+"-"+e.id, n.add(block, label, true))
	}
}

func (n *numberer) add(of any, label *Label, numbered bool) *Label {
	n.labels[of] = label
	if numbered {
		prefix := ""
		if label.InSolution {
			prefix = n.Locale.Say("label.in_solution")
		}
		n.counts[prefix+label.Kind]++
		label.Number = prefix + strings.TrimPrefix(n.Number+"."+strconv.Itoa(n.counts[prefix+label.Kind]), ".")
	}
	switch first := n.byKey[label.Anchor]; {
	case label.Anchor == "":
		label.Anchor = strings.TrimSuffix(label.Kind+"-"+strings.ReplaceAll(label.Number, ".", "-"), "-")
		n.unnamed = append(n.unnamed, label)
	case first != nil && first.Anchor == label.Anchor:
		n.Book.Log.Errorf(label.at, "the label %q is already used on line %d", label.Anchor, first.at.Line)
	case strings.HasPrefix(label.Anchor, reservedPrefix) || strings.ContainsAny(label.Anchor, " \"<>&"):
		n.Book.Log.Errorf(label.at, "%q cannot be a label: use one word that does not start with %q",
			label.Anchor, reservedPrefix)
	default:
		n.byKey[label.Anchor] = label
	}
	return label
}

// reservedPrefix starts the ids of the site's own elements.
const reservedPrefix = "fitbook-"

func submatch(pattern *regexp.Regexp, text string) string {
	if m := pattern.FindStringSubmatch(text); m != nil {
		return strings.TrimSpace(m[1])
	}
	return ""
}

// slug makes an anchor from a heading in any alphabet, much as GitHub does.
func slug(heading string) string {
	kept := strings.Map(func(r rune) rune {
		switch {
		case unicode.IsLetter(r) && r != 'ʼ' || unicode.IsDigit(r) || r == '_':
			return unicode.ToLower(r)
		case unicode.IsSpace(r) || r == '-' || r == '/':
			return ' '
		}
		return -1
	}, heading)
	anchor := cmp.Or(strings.Join(strings.Fields(kept), "-"), "section")
	if strings.HasPrefix(anchor+"-", reservedPrefix) {
		return "sec-" + anchor
	}
	return anchor
}
