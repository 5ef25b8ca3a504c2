package book

import (
	"errors"
	"slices"

	"fitbook/gen/internal/directive"
	"fitbook/gen/internal/read/markup"
	"fitbook/gen/internal/read/source"
	"fitbook/gen/internal/tex"
	"fitbook/gen/internal/worked"
)

// resolver works out the values, formulas, references and links of a lesson, and reports their mistakes.
// It goes in reading order and through the solutions, so every edition is checked alike.
type resolver struct {
	*Lesson
	log *source.Log
	// at is the node to which the formula or the generated text at hand belongs.
	at      *markup.Node
	options tex.Options
	scratch []byte
	// mathBytes is the size of the author's formulas so far; givenUp stops work on them past a limit.
	mathBytes int
	givenUp   bool
	// notes lists the labels of the footnotes that have been referred to.
	notes []string
}

// maxMathBytes keeps macros that are each within their limits from adding up to gigabytes.
const maxMathBytes = 16 << 20

func (l *Lesson) resolver(at *markup.Node) *resolver {
	if l.formulas == nil {
		l.formulas, l.links = map[*markup.Node]Formula{}, map[*markup.Node]Destination{}
		l.pieces, l.working = map[*markup.Node][]Piece{}, map[*worked.Line]string{}
		l.generated, l.inline = map[placedText]string{}, map[placedText]Inline{}
		l.values = map[string]directive.Shown{}
	}
	r := &resolver{Lesson: l, log: l.Book.Log, at: at, options: l.MathOptions()}
	if l.task != nil { // its variants have reported all that there is
		r.log = &source.Log{}
	}
	r.options.Value = func(inside string) (string, error) { return r.value(inside).TeX, nil }
	return r
}

func (l *Lesson) resolve() {
	r := l.resolver(l.Title)
	l.lastMacros = r.options.Macros
	r.settleDoubts()
	r.inlines(l.Title.Children)
	r.blocks(l.Body)
	if len(r.notes) == 0 {
		return
	}
	texts := l.Doc.Root.FootnoteTexts()
	for i := 0; i < len(r.notes); i++ { // a note may add another
		if blocks := texts[r.notes[i]]; len(blocks) == 1 && blocks[0].Kind == markup.Paragraph {
			r.inlines(blocks[0].Children)
		} else {
			r.blocks(blocks)
		}
	}
}

// settleDoubts warns of the braces that are shown as they are, although they name a value of the book.
func (r *resolver) settleDoubts() {
	for _, doubt := range r.Doc.Doubts {
		if r.byID[doubt.ID] != nil || len(r.Book.withID[doubt.ID]) > 0 || doubt.ID == "variant" && r.Variant != nil {
			r.log.Add(doubt.Warning)
		}
	}
}

// resolveGeneratedPages resolves the formulas and values of answer keys and of the page of checked numbers. It takes
// the edition with solutions, since the others show only a part of its text.
func (b *Book) resolveGeneratedPages() {
	for _, page := range b.Pages(Show) {
		for _, block := range page.Blocks {
			switch block := block.(type) {
			case KeyTable:
				page.Lesson.resolver(page.Lesson.Title).rows(worked.Row{Cells: block.Head})
			case Erratum:
				r := block.Lesson.resolver(block.Node)
				r.text(block.Reason)
				r.rows(block.Table.Body...)
			case Slips:
				block.Lesson.resolver(block.Node).text(block.Items...)
			}
		}
	}
}

// blocks resolves nodes among which an equation is displayed.
func (r *resolver) blocks(nodes []*markup.Node) {
	for _, n := range nodes {
		switch n.Kind {
		case markup.Paragraph, markup.Quote, markup.List, markup.Item:
			r.blocks(n.Children)
		case markup.Equation:
			options := r.options
			options.Display = true
			r.formula(n, options)
		case markup.Table:
			r.inlines(n.Attrs.Caption)
			r.inlines(n.Children)
		case markup.Figure:
			r.links[n.Children[0]] = r.follow(n.Children[0]) // its description is the caption
			r.inlines(n.Attrs.Caption)
		case markup.Container:
			r.container(n)
		case markup.Directive:
			r.example(n)
		case markup.Footnote: // it is read after the text, if that refers to it
		default:
			r.inlineNode(n)
		}
	}
}

func (r *resolver) inlines(nodes []*markup.Node) {
	for _, n := range nodes {
		r.inlineNode(n)
	}
}

func (r *resolver) inlineNode(n *markup.Node) {
	switch n.Kind {
	case markup.Math, markup.Equation:
		options := r.options
		options.Large = n.Kind == markup.Equation // inside a cell or emphasis, where a block cannot stand
		r.formula(n, options)
	case markup.Value:
		r.at = n
		r.value(n.Text)
	case markup.Reference, markup.Citation:
		r.pieces[n] = r.writeOut(n)
	case markup.Image:
		r.links[n] = r.follow(n)
		r.checkDescription(n)
	case markup.Link:
		r.links[n] = r.follow(n)
		r.inlines(n.Children)
	case markup.HTML, markup.HTMLBlock:
		r.warnOfHTML(n)
	case markup.FootnoteRef:
		if !slices.Contains(r.notes, n.Text) {
			r.notes = append(r.notes, n.Text)
		}
	default:
		r.inlines(n.Children)
	}
}

func (r *resolver) container(n *markup.Node) {
	if r.Instead(n) != "" {
		return
	}
	body := n.Children
	switch {
	case n.Is(markup.FigureBox): // its caption stands below
		r.blocks(body)
		body = nil
	case n.Attrs.Implied:
		if e := r.Example(body[0]); e != nil {
			r.at = body[0]
			r.text(e.Title)
		}
		fallthrough
	case n.Is(markup.Solution):
		for _, prompt := range r.Prompts(n) {
			r.at = prompt.Directive
			r.text(prompt.Text)
		}
	}
	if r.task != nil && n.Is(markup.Solution) { // its values must not reach the table of variants
		return
	}
	r.at = n
	r.text(worked.Parse(n.Attrs.Title))
	r.inlines(n.Attrs.Caption)
	r.blocks(body)
}

func (r *resolver) example(n *markup.Node) {
	e := r.Example(n)
	if e == nil || len(e.Blocks) == 0 || r.Instead(n) != "" {
		return
	}
	r.at = n
	if !e.Bare {
		r.text(e.Title)
	}
	for _, block := range e.Blocks {
		switch block := block.(type) {
		case *worked.Paragraph:
			r.text(block.Text)
		case *worked.Steps:
			for i, line := range block.Lines {
				r.text(line.Words)
				r.working[&block.Lines[i]] = r.typeset(block.Formula(line, r.Locale.TeX), tex.Options{Large: true})
			}
		case *worked.Table:
			r.text(block.Caption)
			r.rows(block.Head...)
			r.rows(block.Body...)
		case *worked.Figure:
			r.text(block.Caption)
		}
	}
}

func (r *resolver) rows(rows ...worked.Row) {
	for _, row := range rows {
		for _, cell := range row.Cells {
			r.text(cell.Text)
		}
	}
}

// text resolves generated text, into which an author's title or phrase can bring mistakes.
func (r *resolver) text(texts ...worked.Text) {
	for _, text := range texts {
		for _, span := range text {
			if span.Kind == worked.Value {
				r.value(span.Text)
			} else if key := (placedText{r.at.Start, span.Text}); span.Kind == worked.Math && r.generated[key] == "" {
				r.generated[key] = r.typeset(span.Text, r.options)
			}
		}
	}
}

func (r *resolver) typeset(generated string, options tex.Options) string {
	var err error
	if r.scratch, _, err = tex.Append(r.scratch[:0], generated, options); err != nil {
		r.log.Errorf(r.Pos(r.at), "in the formula %.80q: %v", generated, err)
	}
	return string(r.scratch)
}

// formula typesets an author's formula.
func (r *resolver) formula(n *markup.Node, options tex.Options) {
	if r.givenUp {
		return
	}
	r.at = n
	out, result, err := tex.Append(r.scratch[:0], r.TeX(n), options)
	r.scratch, r.mathBytes = out, r.mathBytes+len(out)
	r.formulas[n] = Formula{MathML: string(out), Tag: result.Tag, AsText: err != nil && n.Tentative}
	switch mistake, isMistake := errors.AsType[*tex.Error](err); {
	case r.formulas[n].AsText:
		r.log.Warnf(r.Pos(n), "this formula is shown as text: %v", err)
	case isMistake:
		r.log.Report(r.Doc.File.Pos(n.TeXStart()+mistake.Offset), err)
		r.givenUp = r.log.IsFlooded(r.Doc.File.Name)
	case r.mathBytes > maxMathBytes:
		r.log.Errorf(r.Pos(n), "the lesson's formulas come to more than %d MB here, macros expanded", maxMathBytes>>20)
		r.givenUp = true
	}
}

// value evaluates the inside of a {{ }} or a \val.
func (r *resolver) value(inside string) directive.Shown {
	if r.task != nil {
		r.values[inside] = r.task.note(inside)
		return r.values[inside]
	}
	if r.log.IsFlooded(r.Doc.File.Name) {
		return directive.Shown{}
	}
	at, scope := r.Pos(r.at), r.scope((*entry).result)
	scope.Warn = func(message string) { r.log.Warnf(at, "%s", message) }
	shown, err := scope.Show(inside)
	r.log.Report(at, err)
	if shown.Check != nil {
		shown.Check.Pos = at
	}
	if shown.Number != nil || shown.Check != nil {
		r.inline[placedText{r.at.Start, inside}] = Inline{at, shown.Number, shown.Check}
	}
	r.values[inside] = shown
	return shown
}

// checkDescription warns of the faulty values in the description of an image that is no figure.
func (r *resolver) checkDescription(image *markup.Node) {
	for _, n := range image.All(markup.Value) {
		if _, err := r.scope((*entry).result).Show(n.Text); err != nil && !errors.Is(err, source.ErrReported) {
			r.log.Warnf(r.Pos(n), "%v", err)
		}
	}
}

// warnOfHTML tells of the first tag in a piece of raw HTML that is not let through.
func (r *resolver) warnOfHTML(n *markup.Node) {
	isQuiet := r.Doc.AllowsHTML
	markup.ScanHTML(n.Text, func(string) {}, func(tag markup.Tag) {
		if !isQuiet && tag.Styling == "" && !tag.Closes {
			r.log.Warnf(r.Doc.File.Pos(n.Start+tag.Offset), "the HTML %.40q is shown as text; "+
				`to let it through, put "html: true" in the front matter or book.yaml`, tag.Written)
			isQuiet = true
		}
	})
}
