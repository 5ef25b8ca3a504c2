package book

import (
	"path"
	"regexp"
	"slices"
	"strings"
	"sync"

	"fitbook/gen/internal/directive"
	"fitbook/gen/internal/fields"
	"fitbook/gen/internal/locale"
	"fitbook/gen/internal/markup"
	"fitbook/gen/internal/source"
	"fitbook/gen/internal/tex"
	"fitbook/gen/internal/worked"
)

// Lesson is one Markdown file, or one variant of it.
type Lesson struct {
	Book *Book
	Doc  *markup.Document
	// Name is the file's path in the book, and Page its address in the site.
	Name, Page string
	// Number is the chapter's number and Part the title of its part; either may be "".
	Number, Part string
	// Title is a Heading: the one that opens the file, or one made from the front matter or the name.
	Title *markup.Node
	// Body is the blocks after the title. If it has first-level headings, HeadingShift is 1.
	Body         []*markup.Node
	HeadingShift int32
	Locale       *locale.Locale
	// AllowsHTML lets raw HTML through.
	AllowsHTML bool

	// IsTemplate marks an individual assignment. It has no values itself; its Variants have.
	IsTemplate bool
	Variants   []*Lesson
	// Variant is set in each of those.
	Variant *Variant

	unnumbered bool
	entries    []*entry
	byNode     map[*markup.Node]*entry
	byID       map[string]*entry
	labels     map[any]*Label
	byKey      map[string]*Label

	mu     sync.Mutex
	inline map[inlineKey]Inline
}

func (b *Book) readLesson(name string) *Lesson {
	file, err := b.Folder.Text(name)
	if err != nil {
		b.Log.Report(source.Start(name), err)
		return nil
	}
	doc := markup.Parse(file, directive.Kinds(), b.Log)
	front := doc.Front
	// The keys from author on mean something to other tools, and nothing here.
	front.Only("title", "lang", "encoding", "html", "numbered", "variants", "author", "date", "description")
	l := &Lesson{Book: b, Doc: doc, Name: name, Page: pageStem(name) + ".html", Locale: b.Locale}
	if strings.EqualFold(l.Page, IndexPage) {
		l.Page = IndexPage
	}
	if v := front.Get("lang"); v != nil {
		l.Locale = b.localeFor(readLang(v, b.Locale.Lang))
	}
	l.AllowsHTML = b.html && front.Get("html") == nil || front.Get("html").Bool()
	l.unnumbered = l.IsIntro() || front.Get("numbered") != nil && !front.Get("numbered").Bool()
	l.findTitle()
	l.index(l.readDirectives(doc.Root, false, nil))
	if v := front.Get("variants"); v != nil && l.IsIntro() {
		v.Errorf("the book's front page cannot have variants")
	} else if v != nil {
		l.IsTemplate = true
		for _, variant := range l.readVariants(v) {
			l.Variants = append(l.Variants, l.instance(variant))
		}
	}
	return l
}

// IsIntro reports whether this is index.md, which stands on the page of contents.
func (l *Lesson) IsIntro() bool { return l.Page == IndexPage }

// Pos returns where a node stands.
func (l *Lesson) Pos(n *markup.Node) source.Pos { return l.Doc.File.Pos(n.Start) }

func (l *Lesson) findTitle() {
	l.Body = l.Doc.Root.Children
	isTop := func(n *markup.Node) bool { return n.Kind == markup.Heading && n.Level == 1 }
	title := l.Doc.Front.Get("title").Text()
	first := slices.IndexFunc(l.Body, func(n *markup.Node) bool { return n.Kind != markup.HTMLBlock })
	if first >= 0 && isTop(l.Body[first]) && (title == "" || title == l.Plain(l.Body[first].Children)) {
		l.Title, l.Body = l.Body[first], slices.Delete(slices.Clone(l.Body), first, first+1)
	} else {
		text := worked.Parse(title)
		if title == "" {
			text = worked.Plain(titleOf(strings.TrimSuffix(path.Base(l.Name), path.Ext(l.Name))))
		}
		l.Title = &markup.Node{Kind: markup.Heading, Level: 1, Attrs: &markup.Attrs{}}
		for _, span := range text {
			kind := map[worked.SpanKind]markup.Kind{worked.Words: markup.Text, worked.Math: markup.Math, worked.Value: markup.Value}[span.Kind]
			l.Title.Children = append(l.Title.Children, &markup.Node{Kind: kind, Text: span.Text, Start: max(strings.Index(string(l.Doc.File.Text[:l.Doc.FrontEnd]), title), 0)})
		}
	}
	if slices.ContainsFunc(l.Body, isTop) {
		l.HeadingShift = 1
	}
}

// Plain flattens inline nodes to words, for titles and text alternatives.
func (l *Lesson) Plain(nodes []*markup.Node) string {
	var out strings.Builder
	for _, n := range nodes {
		switch n.Kind {
		case markup.Text, markup.Code:
			out.WriteString(strings.ReplaceAll(n.Text, "\n", " "))
		case markup.Math:
			out.WriteString(tex.Plain(n.Text))
		case markup.Value:
			if l.labels != nil { // the values exist; mistakes are reported where the node is shown
				shown, _ := l.scope(l.finished).Show(n.Text)
				out.WriteString(shown.Plain)
			}
		case markup.Break:
			out.WriteByte(' ')
		default:
			out.WriteString(l.Plain(n.Children))
		}
	}
	return out.String()
}

func (l *Lesson) plainTitle() string { return l.Plain(l.Title.Children) }

var idLine = regexp.MustCompile(`(?m)^\s*id:\s*(\S+)`)

// readDirectives parses the bodies of the directives under a node, in source order.
func (l *Lesson) readDirectives(parent *markup.Node, inSolution bool, found []*entry) []*entry {
	for _, n := range parent.Children {
		if n.Kind != markup.Directive {
			found = l.readDirectives(n, inSolution || n.Is(markup.Solution), found)
			continue
		}
		log := l.Book.Log
		var own source.Log
		body := fields.Parse(n.Text, l.Doc.File.Pos(n.Attrs.InnerStart), &own)
		log.Add(own.Problems()...)
		e := &entry{node: n, inSolution: inSolution, unreadable: own.Errors() > 0}
		e.directive = directive.Directive{Pos: l.Pos(n), Kind: n.Attrs.Class, Subject: n.Attrs.Title, Body: body.Copy(log, nil)}
		e.id = e.directive.ID(log)
		if e.unreadable { // keep its id, so that its users do not each report an unknown one
			if m := idLine.FindStringSubmatch(n.Text); m != nil {
				e.id = m[1]
			}
		}
		// What students are asked for must not stand open beside the question.
		if body.Get("ask") != nil && !inSolution {
			inner := *n
			e.node, e.inSolution = &inner, true
			*n = markup.Node{Kind: markup.Container, Start: n.Start, End: n.End, Children: []*markup.Node{&inner},
				Attrs: &markup.Attrs{Class: markup.Solution, Implied: true, InnerStart: n.Start, InnerEnd: n.End}}
		}
		found = append(found, e)
	}
	return found
}

func (l *Lesson) index(entries []*entry) {
	l.entries, l.byNode, l.byID = entries, map[*markup.Node]*entry{}, map[string]*entry{}
	for _, e := range entries {
		e.lesson, l.byNode[e.node] = l, e
		if first := l.byID[e.id]; first != nil {
			l.Book.Log.Errorf(e.directive.Pos, "the id %q is already used on line %d", e.id, first.directive.Pos.Line)
			e.id = ""
		} else if e.id != "" {
			l.byID[e.id] = e
		}
	}
}
