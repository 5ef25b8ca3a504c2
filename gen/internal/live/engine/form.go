package engine

import (
	"cmp"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"fitbook/calc/measure"
	"fitbook/calc/sheet"
	"fitbook/gen/internal/directive"
	"fitbook/gen/internal/directive/kind"
	"fitbook/gen/internal/read/fields"
	"fitbook/gen/internal/read/source"
	"fitbook/gen/internal/render/examplehtml"
	"fitbook/gen/internal/tex"
	"fitbook/gen/internal/worked"
)

// formOf makes an example's form. That of an example which is "of" another starts with the other's fields.
func (e *Engine) formOf(original *example) []Field {
	own := e.formWriter(original.index, original.macros)
	index, isOfAnother := e.lesson.Directives[original.index].Uses[own.Body.Get("of").Text()]
	if !isOfAnother {
		return own.write()
	}
	other := e.formWriter(index, original.macros)
	other.prefix, other.shows = "of/", own.shows
	own.elsewhere = kind.Names(other.kind.Keys)
	return slices.Concat(other.write(), own.write())
}

// formWriter makes the fields of one directive from the declarations of its kind.
type formWriter struct {
	directive.Directive
	wording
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
	w := &formWriter{Directive: d, wording: wording{e.language(), e.kind(d.Kind)}, scope: scope, sheet: &sheet.Sheet{}}
	if result != nil {
		w.sheet = result.Sheet
	}
	w.shows = func(parts []string) bool { return w.kind.Shows(d, scope, parts) }
	return w
}

// write makes fields for the head, then for the keys that the author wrote, then for the other keys of the kind.
func (w *formWriter) write() []Field {
	if label := w.headLabel(); label != nil && w.Subject != "" {
		w.add(Field{Value: w.scope.AsTyped(w.Subject), pos: w.Pos}, label)
	}
	for _, v := range w.Body.Entries() {
		i := slices.IndexFunc(w.kind.Keys, func(key kind.Key) bool { return key.Name == v.Key })
		switch {
		case i < 0:
		case w.kind.Keys[i].Form.HasSteps:
			w.formulas(v)
		case w.label(w.kind.Keys[i]) != nil:
			w.written(w.kind.Keys[i], v, []string{v.Key}, w.labelWithSymbol(w.kind.Keys[i]))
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

func (w *formWriter) add(f Field, label worked.Text) {
	f.ID, f.directive = w.prefix+cmp.Or(strings.Join(f.path, "/"), headID), w.index
	label = label.Renamed(w.language.Symbols.For(w.kind.Name, w.kind.Symbols))
	f.Label, _ = examplehtml.Text(label, w.language, htmlOptions(w.scope, w.macros))
	w.fields = append(w.fields, f)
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
// each text inside it.
func (w *formWriter) written(key kind.Key, v *fields.Value, path []string, label worked.Text) {
	isNested := func(item *fields.Value) bool { return item.IsList() || item.IsMapping() }
	switch {
	case v.IsMapping():
		for _, item := range v.Entries() {
			if !slices.Contains(w.kind.QuotingKeys(w.Body), item.Key) {
				w.written(key, item, slices.Concat(path, []string{item.Key}), w.innerLabel(label, item.Key))
			}
		}
	case v.IsList() && slices.ContainsFunc(v.List(), isNested):
		for i, item := range v.List() {
			w.written(key, item, slices.Concat(path, []string{strconv.Itoa(i)}), label)
		}
	default:
		f := w.declared(w.withUnitApart(Field{Value: w.typed(v), path: path, pos: v.Pos}), key)
		f.More = len(path) > 2
		w.add(f, label)
	}
}

// typed writes a text or a list on one line.
func (w *formWriter) typed(v *fields.Value) string {
	if !v.IsList() {
		return w.scope.AsTyped(strings.ReplaceAll(v.Text(), "\n", "; "))
	}
	var items []string
	for _, item := range v.List() {
		items = append(items, w.typed(item))
	}
	return strings.Join(items, "; ")
}

// formulas adds the steps under "let": the data in view, and the formulas folded away.
func (w *formWriter) formulas(let *fields.Value) {
	for _, entry := range let.Entries() {
		v, path := entry, []string{let.Key, entry.Key}
		if inner := cmp.Or(entry.Get("value"), entry.Get("formula")); inner != nil {
			v, path = inner, append(path, inner.Key)
		}
		f := w.withUnitApart(Field{Value: w.typed(v), path: path, pos: entry.Pos})
		f.More = !kind.IsNumber(f.Value)
		if unit, err := measure.ParseUnit(entry.Get("unit").Text()); err == nil && f.Unit == "" && !f.More {
			f.Unit = unit.Spell(w.language.Plain.Unit)
		}
		w.add(f, w.withSymbol(worked.Parse(entry.Get("text").Text()), measure.Clean(entry.Key), true))
	}
}

var numberWithUnit = regexp.MustCompile(`^([-+−]?\d[\d.,]*)[\s\x{a0}\x{202f}]*([\pL%°].*)$`)

// withUnitApart moves the unit of "70 mm" out of the field, so that the reader changes the number alone.
func (w *formWriter) withUnitApart(f Field) Field {
	if m := numberWithUnit.FindStringSubmatch(f.Value); m != nil && kind.IsNumber(f.Value) {
		if unit, err := measure.ParseUnit(m[2]); err == nil {
			f.Value, f.bareUnit, f.Unit = m[1], m[2], unit.Spell(w.language.Plain.Unit)
		}
	}
	return f
}

// declared gives a field what its key declares, as far as that suits its value.
func (w *formWriter) declared(f Field, key kind.Key) Field {
	isNumber := f.Value == "" || kind.IsNumber(f.Value)
	if slider := key.Form.Slider; slider != nil && isNumber && (f.Unit == "" || key.Unit == measure.Percent) {
		f.Slider = []float64{slider.Min, slider.Max, slider.Step}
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
