package book

import (
	"path"
	"slices"
	"strings"

	"fitbook/gen/internal/book/variants"
	"fitbook/gen/internal/language/locale"
	"fitbook/gen/internal/read/markup"
	"fitbook/gen/internal/read/source"
	"fitbook/gen/internal/tex"
	"fitbook/gen/internal/worked"
	"fitbook/internal/lists"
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

	// IsTemplate marks an individual assignment. It has no values itself; its Variants have.
	IsTemplate bool
	Variants   []*Lesson
	// Variant is set in each of those.
	Variant *variants.Variant

	// IsHidden marks a lesson that is checked, and whose values can be used, but that no edition shows.
	IsHidden bool

	// IsUntranslated marks a lesson of a translation that is shown in the language of its original.
	IsUntranslated bool
	// IsUntouched marks a translated file in which no paragraph has been translated yet.
	IsUntouched bool

	// original is set if Doc is a translation.
	original   *Lesson
	unnumbered bool
	isAppendix bool
	// common is an assignment's text for all variants, and task is set in that text.
	common *Lesson
	task   *task
	// columnKeys are the Names of Variant before any translation, and once is what its printed sheet leaves out.
	columnKeys []string
	once       []OnceSection
	// forbidsChecking is set by an assignment's "checking: false".
	forbidsChecking bool
	// macros are the book's and those of the front matter.
	macros *tex.Macros
	// variantValues has the data of Variant by name.
	variantValues map[string]string
	// untranslated has the warnings of words that are still the original's.
	untranslated []source.Problem
	entries      []*entry
	byNode       map[*markup.Node]*entry
	byID         map[string]*entry
	pools        []*Pool
	labels       map[any]*Label
	byKey        map[string]*Label
	resolved
}

func (b *Book) readLesson(name string) *Lesson {
	file, err := b.Folder.Text(name)
	if err != nil {
		b.Log.Report(source.Start(name), err)
		return nil
	}
	b.Log.Add(file.Warnings...)
	doc := markup.Parse(file, b.markupOptions(b.newerKinds(), b.html), b.Log)
	front := doc.Front
	columns, common := front.Get(columnsKey), front
	if front.Get("variants") != nil {
		common = front.Without(checkingKey)
	}
	if front.Get("variants") != nil && columns.IsMapping() {
		b.checkFrontKeys(common.Without(columnsKey))
	} else { // other tools have such a key too
		columns = nil
		b.checkFrontKeys(common)
	}
	l := &Lesson{Book: b, Doc: doc, Name: name, Page: pageStem(name) + ".html", Locale: b.Locale}
	if strings.EqualFold(l.Page, IndexPage) {
		l.Page = IndexPage
	}
	if v := front.Get("lang"); v != nil {
		l.Locale = b.localeFor(readLang(v, b.Locale.Lang))
	}
	l.unnumbered = l.IsIntro() || front.Get("numbered") != nil && !front.Get("numbered").Bool()
	l.isAppendix = front.Get(appendixKey).Bool() && !l.IsIntro()
	l.macros = b.withMySTMacros(b.Macros, front.Get("math"))
	l.findTitle()
	entries := l.readDirectives(doc.Root, false, nil)
	if len(entries) > maxDirectives {
		b.Log.Errorf(entries[maxDirectives].directive.Pos, "a lesson has at most %d directives; split it",
			maxDirectives)
		return nil
	}
	for _, e := range entries {
		e.foldIfAsking()
	}
	l.index(entries)
	if v := front.Get("variants"); v != nil && l.IsIntro() {
		v.Errorf("the book's front page cannot have variants")
	} else if v != nil {
		l.IsTemplate = true
		l.forbidsChecking = front.Get(checkingKey) != nil && !front.Get(checkingKey).Bool()
		l.instantiate(v)
		l.translateColumns(columns)
	}
	return l
}

func (b *Book) markupOptions(newer markup.Newer, allowsHTML bool) markup.Options {
	return markup.Options{
		Kinds: b.kindNames(), Newer: newer, HTML: allowsHTML,
		CitationKeys: b.References.CitationKeys(), HasTags: b.isVault,
	}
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
			text = worked.Plain(titleOf(stemOf(path.Base(l.Name))))
		}
		start := max(strings.Index(string(l.Doc.File.Text[:l.Doc.FrontEnd]), title), 0)
		l.Title = &markup.Node{Kind: markup.Heading, Level: 1, Attrs: &markup.Attrs{}, Children: nodesOf(text, start)}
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
			out.WriteString(tex.Plain(l.TeX(n)))
		case markup.Value:
			if l.labels != nil { // the values exist; mistakes are reported when the lesson is resolved
				out.WriteString(l.compute(n.Text).Plain)
			}
		case markup.Break:
			out.WriteByte(' ')
		default:
			out.WriteString(l.Plain(n.Children))
		}
	}
	return out.String()
}

// PlainTitle is the title as words.
func (l *Lesson) PlainTitle() string { return l.Plain(l.Title.Children) }

var spanKinds = [...]markup.Kind{worked.Words: markup.Text, worked.Math: markup.Math, worked.Value: markup.Value}

// nodesOf turns a text into inline nodes that all stand at one offset.
func nodesOf(text worked.Text, start int) []*markup.Node {
	return lists.Map(text, func(span worked.Span) *markup.Node {
		return &markup.Node{Kind: spanKinds[span.Kind], Text: span.Text, Start: start}
	})
}

// PlainText is Plain for generated text.
func (l *Lesson) PlainText(text worked.Text) string { return l.Plain(nodesOf(text, 0)) }
