package book

import (
	"cmp"
	"maps"
	"slices"

	"fitbook/gen/internal/language/collate"
	"fitbook/gen/internal/read/fields"
	"fitbook/gen/internal/read/markup"
	"fitbook/gen/internal/read/source"
)

// This file checks that a translation has the labels and numbers of its original.

// eachTranslated visits the evaluated lessons of a translation that have a file of their own.
func (b *Book) eachTranslated(visit func(l, original *Lesson)) {
	for _, l := range b.Lessons {
		switch {
		case l.original == nil:
		case !l.IsTemplate:
			visit(l, l.original)
		case len(l.Variants) == len(l.original.Variants):
			for i, variant := range l.Variants {
				visit(variant, l.original.Variants[i])
			}
		}
	}
}

// series names the labels that are counted together.
type series struct {
	kind       string
	inSolution bool
}

// bySeries lists the lesson's headings and its numbered labels in reading order.
func (l *Lesson) bySeries() map[series][]*Label {
	all := map[series][]*Label{}
	for _, label := range l.labels {
		if label.heading != l.Title && (label.Number != "" || label.heading != nil) {
			s := series{label.Kind, label.InSolution}
			all[s] = append(all[s], label)
		}
	}
	for _, labels := range all {
		slices.SortFunc(labels, func(a, b *Label) int {
			// The figures of one directive have one place, and 1.9 comes before 1.10.
			byNumber := cmp.Or(cmp.Compare(len(a.Number), len(b.Number)), cmp.Compare(a.Number, b.Number))
			return cmp.Or(a.at.Compare(b.at), byNumber)
		})
	}
	return all
}

// takeAnchors gives the headings, figures and so on of a translation the anchors of their originals, so that links
// and the language switch find them. Their own anchors still serve in links.
func (l *Lesson) takeAnchors(original *Lesson) {
	failed := func(e *entry) bool { return e.example == nil }
	log := l.Book.from.original.Log
	if slices.ContainsFunc(l.entries, failed) || slices.ContainsFunc(original.entries, failed) {
		log = &source.Log{} // what differs is a consequence
	}
	counterpart := map[*Label]*Label{original.labels[original.Title]: l.labels[l.Title]}
	own, theirs := l.bySeries(), original.bySeries()
	inEither := maps.Clone(own)
	maps.Copy(inEither, theirs)
	for s := range inEither {
		if l.agrees(own[s], theirs[s], original, log) {
			for i, label := range theirs[s] {
				counterpart[label] = own[s][i]
			}
		}
	}
	for _, key := range slices.Sorted(maps.Keys(original.byKey)) {
		label := original.byKey[key]
		switch mine := counterpart[label]; {
		case mine != nil:
			l.byKey[key] = mine
			mine.Anchor = label.Anchor
		case l.byKey[key] == nil: // a link to it leads to the top of the lesson
			l.byKey[key] = l.labels[l.Title]
			if label.Kind == "" {
				log.Warnf(source.Start(l.Doc.File.Name), "the translation lacks the label #%s (%s:%d)",
					key, label.at.File, label.at.Line)
			}
		}
	}
}

var seriesNames = map[string]string{
	"sec": "headings", "exm": "examples", "exr": "exercises", "fig": "figures", "tbl": "tables with captions",
	"eq": "labelled equations",
}

// agrees reports whether two series match one to one. Headings have no numbers, so they get only a warning.
func (l *Lesson) agrees(own, theirs []*Label, original *Lesson, log *source.Log) bool {
	first := slices.Concat(own, theirs)[0]
	name := cmp.Or(seriesNames[first.Kind], "boxes of the kind "+first.Kind)
	if first.InSolution {
		name += " in solutions"
	}
	report, consequence := log.Errorf, "their numbers would differ between the languages"
	if first.heading != nil {
		report, consequence = log.Warnf, "links to them may lead to the top of the lesson"
	}
	if len(own) != len(theirs) {
		report(source.Start(l.Doc.File.Name), "the %s number %d here, but %d in %s, so %s",
			name, len(own), len(theirs), l.Name, consequence)
		return false
	}
	for i, label := range own {
		named := original.byKey[label.Anchor]
		if named != nil && named != theirs[i] || l.isOfDirective(label) != original.isOfDirective(theirs[i]) {
			report(label.at, "the %s are in another order than in the original (%s:%d), so %s",
				name, l.Name, theirs[i].at.Line, consequence)
			return false
		}
	}
	return true
}

func (l *Lesson) isOfDirective(label *Label) bool {
	return slices.ContainsFunc(l.entries, func(e *entry) bool {
		return e.node.Kind == markup.Directive && e.directive.Pos == label.at
	})
}

// compareNumbers makes sure that reading a directive in another language has changed none of its results.
func (b *Book) compareNumbers() {
	b.eachTranslated(func(l, original *Lesson) {
		for _, e := range l.entries {
			if e.example == nil {
				continue
			}
			theirs := original.byNode[e.original.node].example
			if theirs != nil && !slices.Equal(e.example.Numbers(), theirs.Numbers()) {
				b.Log.Errorf(e.directive.Pos,
					"in this language the directive gives other numbers than its original (%s:%d)",
					theirs.Pos.File, theirs.Pos.Line)
			}
		}
	})
}

// compareTexts warns where a translation's numbers, formulas or paragraphs are not those of its original.
func (b *Book) compareTexts(log *source.Log) {
	compared := map[*markup.Document]bool{} // the variants of an assignment share their text
	b.eachTranslated(func(l, original *Lesson) {
		if !compared[l.Doc] {
			compared[l.Doc] = true
			collate.Compare(l.asText(), original.asText(), l.translatedWords, log)
		}
	})
}

func (l *Lesson) asText() collate.Text {
	math := l.MathOptions()
	math.Macros = l.lastMacros
	return collate.Text{Doc: l.Doc, Title: l.Title, Body: l.Body, Math: math}
}

// translatedWords lists the texts that a stub has changed in its directive.
func (l *Lesson) translatedWords(n *markup.Node) []collate.Words {
	e := l.byNode[n]
	if e == nil || e.original == nil || e.unreadable {
		return nil
	}
	own, original := e.directive, e.original.directive
	return append(changedWords(own.Body, original.Body), collate.Words{Own: own.Subject, Original: original.Subject})
}

func changedWords(own, original *fields.Value) (changed []collate.Words) {
	switch {
	case own == nil || original == nil || own.IsList() != original.IsList() || own.IsMapping() != original.IsMapping():
	case own.IsMapping():
		for _, entry := range own.Without("symbol").Entries() {
			changed = append(changed, changedWords(entry, original.Get(entry.Key))...)
		}
	case own.IsList():
		for i, item := range own.List()[:min(len(own.List()), len(original.List()))] {
			changed = append(changed, changedWords(item, original.List()[i])...)
		}
	case own.Text() != original.Text():
		changed = []collate.Words{{Own: own.Text(), Original: original.Text()}}
	}
	return changed
}
