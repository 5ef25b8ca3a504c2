package engine

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"fitbook/calc/measure"
	"fitbook/calc/method"
	"fitbook/calc/sheet"
	"fitbook/gen/internal/directive"
	"fitbook/gen/internal/directive/kind"
	"fitbook/gen/internal/read/fields"
	"fitbook/gen/internal/read/source"
	"fitbook/gen/internal/render/examplehtml"
	"fitbook/gen/internal/tex"
	"fitbook/gen/internal/worked"
)

// formWriter makes the fields of one directive from the declarations of its kind.
type formWriter struct {
	directive.Directive
	wording
	engine *Engine
	index  int
	scope  directive.Scope
	macros *tex.Macros
	// sheet, which has the symbols, is empty if the directive has failed.
	sheet *sheet.Sheet
	shows func(parts []string) bool
	// prefix starts the ids. The keys in elsewhere are offered only if they are written here.
	prefix    string
	elsewhere []string

	fields []Field
}

func (e *Engine) formWriter(index int, macros *tex.Macros) *formWriter {
	w := e.newFormWriter(e.parsed(index), e.asBuilt.scope(index), e.asBuilt.result(index))
	w.index, w.macros = index, macros
	return w
}

func (e *Engine) newFormWriter(d directive.Directive, scope directive.Scope, result *worked.Example) *formWriter {
	w := &formWriter{Directive: d, wording: wording{e.language(), e.kind(d.Kind)}, engine: e, scope: scope}
	w.index, w.sheet = noDirective, &sheet.Sheet{}
	if result != nil {
		w.sheet = result.Sheet
	}
	w.shows = func(parts []string) bool { return w.kind.Shows(d, scope, parts) }
	return w
}

// write makes fields for the head, then for the keys that the author wrote, then for the other keys of the kind.
func (w *formWriter) write() []Field {
	if label := w.headLabel(); label != nil && w.Subject != "" {
		w.head(label)
	}
	for _, v := range w.Body.Entries() {
		i := slices.IndexFunc(w.kind.Keys, func(key kind.Key) bool { return key.Name == v.Key })
		switch {
		case i < 0:
		case w.kind.Keys[i].Form.HasSteps:
			w.formulas(v)
		case w.label(w.kind.Keys[i]) != nil:
			w.written(w.kind.Keys[i], v, Field{path: []string{v.Key}}, w.labelWithSymbol(w.kind.Keys[i]))
		}
	}
	for i, key := range w.kind.Keys {
		isGiven := w.Body.Get(key.Name) != nil || key.Form.InHead || slices.Contains(w.elsewhere, key.Name)
		if isGiven || w.label(key) == nil {
			continue
		}
		f := Field{path: []string{key.Name}, pos: source.Pos{File: w.Pos.File, Line: 1, Col: 2 + i}}
		f.More = key.Form.Slider == nil || !w.shows(key.Form.Slider.Moves)
		w.add(w.declared(f, key), w.labelWithSymbol(key))
	}
	return w.fields
}

func (w *formWriter) head(label worked.Text) {
	written := fields.NewMapping(w.Pos, &source.Log{}, [2]string{headID, w.Subject}).Get(headID)
	f := Field{Value: w.typed(written, true), written: written, pos: w.Pos}
	if slices.ContainsFunc(w.kind.Keys, func(key kind.Key) bool { return key.Form.HasCases }) {
		f = w.declared(f, w.quantityKey())
	}
	w.add(f, label)
}

// quantityKey stands for the head of a sweep, which names quantities of a fit.
func (w *formWriter) quantityKey() kind.Key {
	const anyFit = "40 H7/k6"
	sample := Directive{Lang: w.language.Lang, Kind: directive.DefaultRecogniser(anyFit).Kind, Head: anyFit}
	fit, _ := directive.Find(sample.Kind, nil)
	result := fit.Evaluate(w.engine.parse("", sample), w.engine.scopeOf(sample), &source.Log{})
	key, phrases := kind.Key{Name: "quantity"}, map[string]string{}
	for _, step := range result.Sheet.Steps() {
		if step.Words == nil {
			continue
		}
		words := w.phrase(step.Words.Phrase)
		isListed := func(name string) bool { return w.phrase(phrases[name]) == words }
		if words != "" && !strings.Contains(words, "$") && !slices.ContainsFunc(key.Choices, isListed) {
			key.Choices, phrases[step.Name] = append(key.Choices, step.Name), step.Words.Phrase
		}
	}
	key.Required = true
	key.Form.Word = func(name string) method.Text { return method.Text{Phrase: phrases[name]} }
	return key
}

func (w *formWriter) add(f Field, label worked.Text) {
	f.ID, f.directive = w.prefix+cmp.Or(strings.Join(f.path, "/"), headID), w.index
	if f.Slot != "" {
		f.Slot = w.prefix + f.Slot
	}
	f.Label = w.html(label.Renamed(w.language.Symbols.For(w.kind.Name, w.kind.Symbols)))
	f.Fed = f.Choices == nil && f.names == "" && w.isFed(f.written)
	w.fields = append(w.fields, f)
}

func (w *formWriter) isFed(v *fields.Value) bool {
	if v.IsList() {
		return slices.ContainsFunc(v.List(), w.isFed)
	}
	return len(w.engine.references(w.index, v.Text())) > 0
}

func (w *formWriter) html(words worked.Text) string {
	html, _ := examplehtml.Text(words, w.language, htmlOptions(w.scope, w.macros))
	return html
}

func (w *formWriter) labelWithSymbol(key kind.Key) worked.Text {
	return w.withSymbol(w.label(key), key.Name, key.Choices == nil)
}

func (w *formWriter) withSymbol(words worked.Text, name string, isNumber bool) worked.Text {
	step, ok := w.sheet.Step(name)
	hasMath := slices.ContainsFunc(words, func(span worked.Span) bool { return span.Kind == worked.Math })
	switch {
	case len(words) == 0 && (!ok || step.Symbol == ""):
		return worked.Plain(name)
	case !ok || step.Symbol == "" || hasMath || !isNumber && len(words) > 0:
		return words
	case len(words) == 0:
		return worked.TeX(step.Symbol)
	}
	return worked.Join(words, worked.Plain("\u00a0"), worked.TeX(step.Symbol))
}

// written adds the fields for a value that the author wrote: one for a text or a list of texts, and otherwise one for
// each text inside it. The field has the path so far.
func (w *formWriter) written(key kind.Key, v *fields.Value, f Field, label worked.Text) {
	isNested := func(item *fields.Value) bool { return item.IsList() || item.IsMapping() }
	switch {
	case v.IsMapping():
		hasNames := len(f.path) == 1 && w.kind.HasNames != nil && w.kind.HasNames(v)
		for i, item := range v.Entries() {
			if slices.Contains(w.kind.QuotingKeys(w.Body), item.Key) {
				continue
			}
			inner, innerKey, innerLabel := f.inside(item.Key), key, w.innerLabel(label, item.Key)
			if hasNames { // a translation has other names
				inner.Slot = key.Name + "/" + strconv.Itoa(i)
			}
			if key.Form.HasCases && len(f.path) == 2 {
				innerKey = w.key(item.Key)
				innerLabel = worked.List(": ", label, w.label(innerKey))
			}
			w.written(innerKey, item, inner, innerLabel)
		}
	case v.IsList() && slices.ContainsFunc(v.List(), isNested):
		for i, item := range v.List() {
			w.written(key, item, f.inside(strconv.Itoa(i)), worked.List(" ", label, worked.Plain(strconv.Itoa(i+1))))
		}
	default:
		f.Value, f.written, f.pos, f.More = w.typed(v, false), v, v.Pos, len(f.path) > 2
		if key.Form.True != "" && fields.Vocabulary(w.language.Typed).Find(f.Value, "true") != "" {
			f.Value = key.Form.True
		}
		f, label = withNamesApart(f, label)
		w.add(w.declared(w.withUnitApart(f), key), label)
	}
}

// key returns the declaration of a key. The only one that a kind does not declare is the quantity of a case.
func (w *formWriter) key(name string) kind.Key {
	if i := slices.Index(kind.Names(w.kind.Keys), name); i >= 0 {
		return w.kind.Keys[i]
	}
	return w.quantityKey()
}

// formulas adds the data under "let". The formulas are the author's method, and get no fields.
func (w *formWriter) formulas(let *fields.Value) {
	for _, entry := range let.Entries() {
		v, path := formulaOf(entry), []string{let.Key, entry.Key}
		if v != entry {
			path = append(path, v.Key)
		}
		f := w.withUnitApart(Field{Value: w.typed(v, false), written: v, path: path, pos: entry.Pos})
		isNumber := kind.IsNumber(f.Value)
		if !isNumber && !quotedWord().MatchString(f.Value) {
			continue
		}
		if unit, err := measure.ParseUnit(entry.Get("unit").Text()); err == nil && f.Unit == "" && isNumber {
			f.Unit = unit.Spell(w.language.Plain.Unit)
		}
		w.add(f, w.withSymbol(worked.Parse(entry.Get("text").Text()), measure.Clean(entry.Key), true))
	}
}

// declared gives a field what its key declares, as far as that suits its value.
func (w *formWriter) declared(f Field, key kind.Key) Field {
	isNumber := f.Value == "" || kind.IsNumber(f.Value)
	if slider := key.Form.Slider; slider != nil && isNumber && (f.Unit == "" || key.Unit == measure.Percent) {
		f.Slider, f.Moves = []float64{slider.Min, slider.Max, slider.Step}, slider.Moves
	}
	if f.Unit == "" && !strings.ContainsFunc(f.Value, unicode.IsLetter) {
		f.Unit = key.Unit.Spell(w.language.Plain.Unit)
	}
	if len(f.path) == 1 {
		f.Default = key.Form.Default
	}
	if f.Default != "" && f.bareUnit != "" { // the default is not in the unit beside the field
		f.Default = strings.TrimSpace(f.Default + " " + key.Unit.Spell(w.language.Plain.Unit))
	}
	if key.Choices != nil {
		f.Choices, f.Value = w.choices(key, cmp.Or(f.Value, f.Default))
	}
	return f
}
