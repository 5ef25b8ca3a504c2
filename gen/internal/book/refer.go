package book

import (
	"bytes"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"fitbook/gen/internal/language/spell"
	"fitbook/gen/internal/read/markup"
	"fitbook/internal/lazy"
)

// Target is where a reference or a link leads.
type Target struct {
	// Page is an address in the site, or "" for the page at hand. Anchor may be "".
	Page, Anchor string
	// InSolution marks a place that the students' edition lacks.
	InSolution bool
}

// Piece is a stretch of a reference's text, with the place that it links to, if any.
type Piece struct {
	Text   string
	Target *Target
}

var labelKinds = []string{"sec", "exm", "exr", "fig", "tbl", "eq"}

func (b *Book) indexLabels() {
	for _, l := range b.Lessons {
		for key := range l.byKey {
			b.withLabel[key] = append(b.withLabel[key], l)
		}
	}
}

// writeOut puts a Reference or a Citation node into words, and reports it if it is broken.
func (l *Lesson) writeOut(n *markup.Node) []Piece {
	if l.Book.Log.IsFlooded(l.Doc.File.Name) {
		return nil
	}
	before := string(l.Doc.File.Text[max(n.Start-lookBack, 0):n.Start])
	if n.Kind == markup.Reference {
		return []Piece{l.refer(n, false, before)}
	}
	isBibliographic := l.Book.References.Find(n.Children[0].Text) != nil
	var pieces []Piece
	for i, item := range n.Children {
		if i > 0 {
			pieces = append(pieces, Piece{Text: "; "})
			before = midSentence
		}
		pieces = append(pieces, l.refer(item, true, before))
		if item.Attrs.Title != "" {
			pieces = append(pieces, Piece{Text: ", " + item.Attrs.Title})
		}
	}
	if isBibliographic {
		return slices.Concat([]Piece{{Text: "["}}, pieces, []Piece{{Text: "]"}})
	}
	return pieces
}

func (l *Lesson) refer(n *markup.Node, bracketed bool, before string) Piece {
	key := n.Text
	if r := l.Book.References.Find(key); r != nil {
		piece := Piece{r.Name(l.Locale), &Target{Page: ReferencesPage, Anchor: r.Anchor()}}
		if bracketed {
			piece.Text = strconv.Itoa(r.Number)
		}
		return piece
	}
	prefix, rest, _ := strings.Cut(strings.Replace(key, ":", "-", 1), "-")
	isLabel := rest != "" && slices.Contains(labelKinds, strings.ToLower(prefix))
	if isLabel {
		key = strings.ToLower(prefix) + key[len(prefix):]
	}
	owner, label, err := l.findLabel(key)
	switch unknown, _ := errors.AsType[unknownLabel](err); {
	case err == nil:
		use := referenceUse{
			numberOnly: bracketed && n.Attrs.NumberOnly, capital: key != n.Text, before: before,
		}
		return Piece{l.referenceText(owner, label, use), l.target(owner, label)}
	case isLabel || bracketed || unknown.hint != "":
		if e := l.directiveOf(key); e == nil {
			l.Book.Log.Report(l.Pos(n), err)
		} else if e.example != nil { // otherwise its failure is the cause, and has been reported
			l.Book.Log.Errorf(l.Pos(n),
				"%v (the figures and tables of %q have labels only if its key show lets them appear)", err, e.id)
		}
	default:
		l.Book.Log.Warnf(l.Pos(n),
			`@%s is neither a label nor a reference, so it is shown as it is; write \@ to say so`, key)
	}
	return Piece{Text: "@" + n.Text}
}

// directiveOf returns the directive that a label such as fig-hub-curve would belong to, or nil.
func (l *Lesson) directiveOf(key string) *entry {
	_, rest, _ := strings.Cut(key, "-")
	for id := rest; id != ""; id = id[:max(strings.LastIndexByte(id, '-'), 0)] {
		if e, _ := l.findEntry(id); e != nil {
			return e
		}
	}
	return nil
}

// unknownLabel is the error for a key that nothing has. It has a hint if the key is a slip away from one.
type unknownLabel struct{ key, hint string }

func (e unknownLabel) Error() string {
	return fmt.Sprintf("nothing has the label or reference id %q%s", e.key, e.hint)
}

func (l *Lesson) findLabel(key string) (*Lesson, *Label, error) {
	if label := l.byKey[key]; label != nil {
		return l, label, nil
	}
	switch owners := l.Book.withLabel[key]; len(owners) {
	case 0:
		own, others := slices.Sorted(maps.Keys(l.byKey)), slices.Sorted(maps.Keys(l.Book.withLabel))
		known := slices.Concat(own, l.Book.References.IDs(), others)
		return nil, nil, unknownLabel{key, spell.Hint(key, known)}
	case 1:
		return owners[0], owners[0].byKey[key], nil
	default:
		return nil, nil, fmt.Errorf("the label %q is in both %s and %s; rename one",
			key, owners[0].Name, owners[1].Name)
	}
}

func (l *Lesson) target(owner *Lesson, label *Label) *Target {
	if owner.IsHidden {
		return nil
	}
	t := &Target{Anchor: label.Anchor, InSolution: label.InSolution}
	if owner != l {
		t.Page = owner.Page
	}
	return t
}

var (
	textInFormula   = lazy.Regexp(`\\(?:text[a-z]*|mbox)\s*\{(?:[^{}]|\{[^{}]*\})*\}`)
	referenceInText = lazy.Regexp(`\[-?@[\pL\d_.:-]+\]|@[\pL\d_](?:[\pL\d_.:-]*[\pL\d_])?`)
	texReference    = lazy.Regexp(`\\(eqref|ref)\{([^{}#]+)\}`)
	texSpecial      = lazy.Regexp(`[{}$%&#_]`)
)

// referInFormulas writes out the references inside \text{…}, and \ref and \eqref. It comes before any lesson
// is resolved, since one lesson may quote the heading of another.
func (l *Lesson) referInFormulas() {
	l.referring = map[*markup.Node]string{}
	for _, n := range l.Doc.Referring {
		l.referring[n] = textInFormula().ReplaceAllStringFunc(n.Text, func(text string) string {
			return referenceInText().ReplaceAllStringFunc(text, func(written string) string {
				return l.referInFormula(n, written)
			})
		})
		l.referring[n] = texReference().ReplaceAllStringFunc(l.referring[n], func(written string) string {
			return l.referAsTeX(n, written)
		})
	}
}

// referAsTeX writes out \ref{label} or \eqref{label}, unless the author has a macro of that name.
func (l *Lesson) referAsTeX(formula *markup.Node, written string) string {
	m := texReference().FindStringSubmatch(written)
	command, key := m[1], strings.TrimSpace(m[2])
	owner, label, err := l.findLabel(key)
	if l.macros.Has(command) || err != nil && bytes.Contains(l.Doc.File.Text, []byte(`command{\`+command+`}`)) {
		return written
	}
	if err != nil {
		l.Book.Log.Report(l.Pos(formula), err)
		return `\text{??}`
	}
	words := l.referenceText(owner, label, referenceUse{numberOnly: true, before: midSentence})
	if command == "ref" && label.Kind == "eq" && !owner.IsHidden {
		words = label.Number
	}
	return `\text{` + texSpecial().ReplaceAllString(words, `\$0`) + `}`
}

func (l *Lesson) referInFormula(formula *markup.Node, written string) string {
	key := strings.TrimSuffix(written[strings.IndexByte(written, '@')+1:], "]")
	isCapital := key != "" && 'A' <= key[0] && key[0] <= 'Z' && l.byKey[key] == nil
	owner, label, err := l.findLabel(key)
	if err != nil && isCapital {
		owner, label, err = l.findLabel(strings.ToLower(key[:1]) + key[1:])
	}
	var words string
	switch r := l.Book.References.Find(key); {
	case r != nil && written[0] == '[':
		words = fmt.Sprintf("[%d]", r.Number)
	case r != nil:
		words = r.Name(l.Locale)
	case err == nil:
		words = l.referenceText(owner, label,
			referenceUse{numberOnly: written[1] == '-', capital: isCapital, before: midSentence})
	default:
		if strings.Contains(key, "-") {
			l.Book.Log.Warnf(l.Pos(formula), "%s is shown as it is: %v", written, err)
		}
		return written
	}
	return texSpecial().ReplaceAllString(words, `\$0`)
}
