package book

import (
	"slices"
	"strings"

	"fitbook/gen/internal/directive"
	"fitbook/gen/internal/directive/kind"
	"fitbook/gen/internal/language/overlay"
	"fitbook/gen/internal/language/spell"
	"fitbook/gen/internal/read/fields"
	"fitbook/gen/internal/read/markup"
	"fitbook/gen/internal/read/source"
)

// readTranslated reads the translation of a lesson or, if it has none, the lesson itself in its own language.
func (b *Book) readTranslated(original *Lesson) *Lesson {
	name := b.from.files[original.Name]
	if name == "" {
		l := b.readLesson(original.Name)
		if l == nil {
			return nil
		}
		for _, one := range append([]*Lesson{l}, l.Variants...) {
			one.Locale = b.localeFor(original.Locale.Lang, source.Start(l.Name))
			one.IsUntranslated = one.Locale != b.Locale
		}
		return l
	}
	folder := b.Folder
	if folder.Legacy == nil {
		folder.Legacy, _ = source.Legacy("", b.from.code) // only a named encoding can be unknown
	}
	file, err := folder.Text(name)
	if err != nil {
		b.Log.Report(source.Start(name), err)
		return nil
	}
	b.Log.Add(file.Warnings...)
	options := b.markupOptions(original.newerKinds(), original.Doc.AllowsHTML)
	l := &Lesson{
		Book: b, Doc: markup.Parse(file, options, b.Log), Name: original.Name, Page: original.Page, Locale: b.Locale,
		IsTemplate: original.IsTemplate, unnumbered: original.unnumbered, original: original,
		isAppendix: original.isAppendix,
	}
	l.checkTranslatedFront()
	l.macros = b.withMySTMacros(original.macros, l.Doc.Front.Get("math"))
	l.findTitle()
	l.index(l.readStubs())
	l.noteOriginalProse()
	if l.IsTemplate {
		l.instantiate(original.Doc.Front.Get("variants").Copy(b.Log, nil))
		l.translateColumns(l.Doc.Front.Get(columnsKey))
	}
	return l
}

// newerKinds is for the lesson's translation, where a stub may be too bare to be told from code by its looks.
func (l *Lesson) newerKinds() markup.Newer {
	newer, isCode := l.Book.newerKinds(), map[string]bool{}
	for _, code := range l.Doc.Root.All(markup.CodeBlock) {
		isCode[strings.ToLower(code.Attrs.Class)] = true
	}
	newer.Kinds = slices.DeleteFunc(newer.Kinds, func(name string) bool {
		return !isCode[name] && slices.ContainsFunc(l.entries, func(e *entry) bool { return e.directive.Kind == name })
	})
	return newer
}

// columnsKey is where a translation's front matter has the headings of a table of variants.
const columnsKey = "columns"

func (l *Lesson) checkTranslatedFront() {
	var rest []*fields.Value
	for _, v := range l.Doc.Front.Entries() {
		switch {
		case v.Key == "variants" || v.Key == "numbered" || v.Key == appendixKey || v.Key == checkingKey && l.IsTemplate:
			l.Book.Log.Errorf(v.KeyPos, "a translation takes %s from its original; remove it here", v.Key)
		case v.Key == "lang" && !strings.EqualFold(v.Text(), l.Book.from.code):
			v.Errorf("by its name this file is in %s; remove lang", l.Book.from.code)
		case v.Key == columnsKey && !l.IsTemplate:
			l.Book.Log.Errorf(v.KeyPos, "%s has no variants, so there are no columns to name", l.Name)
		case v.Key != columnsKey:
			rest = append(rest, v)
		}
	}
	l.Book.checkFrontKeys(l.Doc.Front.WithItems(rest))
}

// translateColumns changes the headings that readers see; the lesson asks for values by the original's.
func (l *Lesson) translateColumns(columns *fields.Value) {
	if len(l.Variants) == 0 {
		return
	}
	known := l.Variants[0].Variant.Names
	names := slices.Clone(known)
	for _, entry := range columns.Entries() {
		if i := slices.Index(known, entry.Key); i < 0 {
			l.Book.Log.Errorf(entry.KeyPos, "the variants have no column %q%s",
				entry.Key, spell.HintOrList(entry.Key, known, "their columns are"))
		} else if entry.Text() != "" {
			names[i] = entry.Text()
		}
	}
	for _, own := range l.Variants {
		own.Variant.Names = names
	}
}

// asOriginal returns a directive with what is needed to lay a translation's stub over it.
func (e *entry) asOriginal() overlay.Original {
	b, d := e.lesson.Book, e.directive
	d.Body = d.Body.Copy(&source.Log{}, nil) // its mistakes are reported where it is evaluated
	k, _ := directive.Find(d.Kind, b.methods)
	return overlay.Original{
		Directive: d, Declared: k, HeadIsTitle: k.LockBy == kind.ByKindAlone,
		CitesReference: b.Origin(d.Body.Get("source").Text(), b.Locale).Reference != nil,
	}
}

// readStubs returns the translation's directives, each with the data of its original.
func (l *Lesson) readStubs() []*entry {
	log := l.Book.from.original.Log
	stubs := l.readDirectives(l.Doc.Root, false, nil)
	l.matchStubs(stubs)
	for _, e := range stubs {
		if e.original == nil || e.original.unreadable || e.unreadable {
			e.unreadable = true
			continue
		}
		original := e.original.asOriginal()
		l.noteOriginalWords(original, e.directive)
		e.id, e.directive = e.original.id, original.Merge(e.directive, log)
		e.directive.Body = e.directive.Body.Copy(l.Book.Log, nil)
		e.foldIfAsking()
		if at := e.original.directive.Pos; e.inSolution != e.original.inSolution {
			where := "outside"
			if e.original.inSolution {
				where = "inside"
			}
			log.Errorf(e.directive.Pos, "the original (%s:%d) stands %s a solution, and so must this",
				at.File, at.Line, where)
		}
	}
	at := source.Start(l.Doc.File.Name)
	for _, original := range l.original.entries {
		if i := slices.IndexFunc(stubs, func(e *entry) bool { return e.original == original }); i >= 0 {
			at = stubs[i].directive.Pos
			continue
		}
		d := original.directive
		name := strings.TrimSpace(d.Kind + " " + d.Subject)
		if original.id != "" {
			name += " with the id " + original.id
		}
		log.Errorf(at, "after this the translation lacks a directive of its original: %s (%s:%d)",
			name, d.Pos.File, d.Pos.Line)
		// The stub keeps its id, so that the directives that use it do not each report an unknown id.
		stubs = append(stubs, &entry{node: &markup.Node{}, directive: d, id: original.id, unreadable: true})
	}
	return stubs
}

// matchStubs finds each stub's original: by its id, or else as the next one that no id has taken.
func (l *Lesson) matchStubs(stubs []*entry) {
	log, originals := l.Book.from.original.Log, l.original.entries
	taken := map[*entry]bool{}
	for _, e := range stubs {
		if original := l.original.byID[e.id]; original != nil {
			e.original, taken[original] = original, true
		} else if e.id != "" {
			hint := spell.Hint(e.id, idsOf(originals))
			log.Errorf(e.directive.Pos, "%s has no directive with the id %q%s", l.Name, e.id, hint)
			e.id = ""
		}
	}
	next, lacking := 0, len(originals)-len(stubs)
	for _, e := range stubs {
		if e.original != nil {
			next = slices.Index(originals, e.original) + 1
			continue
		}
		end := next
		for end < len(originals) && !taken[originals[end]] {
			end++
		}
		free := originals[next:end]
		// Looking past the directives that the translation lacks keeps one gap from shifting all that follows.
		i := slices.IndexFunc(free, func(o *entry) bool { return o.asOriginal().Fits(e.directive) })
		if i < 0 || i > lacking {
			i = 0
		}
		if len(free) == 0 || lacking < 0 && !free[i].asOriginal().Fits(e.directive) {
			log.Errorf(e.directive.Pos,
				"%s has no such directive at this place; a translation has only those of its original", l.Name)
			lacking++
			continue
		}
		e.original, taken[free[i]] = free[i], true
		next, lacking = next+i+1, lacking-i
	}
}
