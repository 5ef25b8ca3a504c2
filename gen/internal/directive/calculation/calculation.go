// Package calculation is the directive calc: the author's own formulas.
package calculation

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"fitbook/calc/measure"
	"fitbook/calc/sheet"
	"fitbook/gen/internal/directive/kind"
	"fitbook/gen/internal/directive/methods"
	"fitbook/gen/internal/directive/sizes"
	"fitbook/gen/internal/language/symbols"
	"fitbook/gen/internal/read/fields"
	"fitbook/gen/internal/tex"
	"fitbook/gen/internal/worked"
	"fitbook/internal/let"
	"fitbook/internal/lists"
)

// Kind is the directive calc.
var Kind = kind.Kind{
	Name: "calc", LockBy: kind.ByKindAlone, OwnSteps: true, Symbols: symbols.Authors,
	Keys:  []kind.Key{{Name: "let", Required: true, Form: kind.Form{HasSteps: true}}, {Name: "tables"}, sizes.JSKey},
	Parts: []string{"given", "steps"},
	Words: words,
	Run:   run,
}

func words(*fields.Value) map[string]kind.Words {
	step := kind.Words{Short: "formula", Keys: map[string]kind.Words{
		"text":   kind.Caption(),
		"symbol": {IsText: true, Optional: true, RarelyTranslated: true},
	}}
	return map[string]kind.Words{"let": {AnyKey: &step}}
}

const (
	maxSteps  = 500
	maxTables = 20
)

func run(in *kind.Reader, judge *kind.Judge, say *kind.Writer, layout *kind.Layout) {
	entries := in.Get("let").Entries()
	if len(entries) > maxSteps {
		in.Get("let").Errorf("a calc has at most %d steps; split it", maxSteps)
		return
	}
	s := &sheet.Sheet{}
	s.Use(sheet.Sources{Tables: readTables(in), JS: sizes.JS(in)})
	if in.Blocked {
		return
	}
	texts := map[string]worked.Text{}
	var names, broken []string
	for i, entry := range entries {
		name := measure.Clean(entry.Key)
		names, texts[name] = append(names, name), worked.Parse(entry.Get("text").Text())
		err := addStep(in, s, name, entry)
		unknown, isUnknown := errors.AsType[*sheet.NameError](err)
		defines := func(later *fields.Value) bool { return later.Key == unknown.Name }
		switch {
		case err == nil:
			continue
		case isUnknown && slices.Contains(broken, unknown.Name): // a consequence
		case isUnknown && slices.ContainsFunc(entries[i:], defines):
			entry.Errorf("%s uses %s before it is worked out; a step can use only the steps above it",
				name, unknown.Name)
		default:
			in.FailAt(entry.Pos, kind.About(name, err))
		}
		broken = append(broken, name)
	}
	for i := 0; i < len(entries) && !in.Failed(); i++ {
		addRules(in, s, names[i], entries[i])
	}
	if in.Failed() {
		return
	}
	var facts []worked.Fact
	for _, word := range s.Words() {
		facts = append(facts, worked.Fact{Name: word.Name, Value: word.Value, Words: word.Value})
		judge.OfferWord(word.Name, func(q *worked.Question) { q.Words = texts[word.Name] })
	}
	judge.CheckResult(s, facts...)
	layout.Example.Title, layout.Example.OwnTitle = worked.Parse(in.Subject), in.Subject != ""

	show := func(part, heading string, names []string) {
		s.Present()
		if len(names) == 0 || !layout.Shows(part) {
			return
		}
		s.Present(names...)
		steps := &worked.Steps{Sheet: s, Heading: heading, IsGiven: part == "given"}
		for _, name := range names {
			steps.Lines = append(steps.Lines, methods.Line(say, s, []string{name}, texts[name], nil))
		}
		layout.Add(part, steps)
	}
	// The leading steps that use none of the others are the given data.
	given := slices.IndexFunc(names, func(name string) bool {
		if word, isWord := s.Word(name); isWord {
			return strings.Contains(word.Formula.String(), "(")
		}
		return !kind.IsDatum(say.Step(name).Formula)
	})
	if given <= 0 {
		show("steps", "", names)
		return
	}
	show("given", say.Phrase("heading.given"), names[:given])
	show("steps", say.Phrase("heading.working"), names[given:])
}

// readTables reads the files that look-ups may use, which are named from the lesson's folder.
func readTables(in *kind.Reader) map[string]*sheet.Table {
	entries, tables := in.Get("tables").Entries(), map[string]*sheet.Table{}
	if len(entries) > maxTables {
		in.FailAt(entries[maxTables].KeyPos, fmt.Errorf("a calc has at most %d tables", maxTables))
		return nil
	}
	for _, entry := range entries {
		read, err := in.Scope.Table(entry.Text())
		if err == nil {
			tables[measure.Clean(entry.Key)], err = methods.LookupTable(read, in.Log)
		}
		in.FailAt(entry.Pos, err)
	}
	return tables
}

// addStep reads "name: formula", or a mapping with the formula and how to show it.
func addStep(in *kind.Reader, s *sheet.Sheet, name string, entry *fields.Value) error {
	if !sheet.IsName(name) {
		return errors.New("a step's name starts with a letter and has only letters, digits and _")
	}
	step, formula := sheet.Step{Name: name, Words: &sheet.Words{Text: entry.Get("text").Text()}}, entry
	if entry.IsMapping() {
		entry.Only(let.Keys()...)
		formula = cmp.Or(entry.Get("formula"), entry.Get("value"))
		if (entry.Get("formula") == nil) == (entry.Get("value") == nil) {
			return errors.New("give either its formula or its value")
		}
		step.Symbol = entry.Get("symbol").Text()
		if _, err := tex.Expand(step.Symbol, tex.Options{}); err != nil {
			return kind.About("symbol", err)
		}
		if decimals := entry.Get("digits").Int(0, 15, -1); decimals >= 0 {
			step.Notation, step.Decimals = sheet.Fixed, decimals
		}
	}
	written, err := readFormula(formula, entry.Get("unit"))
	if err != nil {
		return err
	}
	if written.Warning != nil {
		in.Log.Warnf(formula.Pos, "%v", written.Warning)
	}
	scope := in.At(formula.Pos)
	step.Unit = written.Unit
	if step, err = scope.ParseStep(s, step, written.Formula); err != nil {
		return err
	}
	if err := s.Put(step); err != nil {
		return kind.WithHint(err)
	}
	scope.WarnOf(s, name)
	return nil
}

func readFormula(formula, unit *fields.Value) (_ let.Reading, err error) {
	step := let.Step{Text: formula.Text(), HasUnitKey: unit != nil, PowerIsFormula: true}
	if unit != nil {
		if step.Unit, err = measure.ParseUnit(unit.Text()); err != nil {
			return let.Reading{}, err
		}
	}
	return let.Read(step)
}

// addRules reads "also" and "possible". They may name later steps, so it needs the finished sheet.
func addRules(in *kind.Reader, s *sheet.Sheet, name string, entry *fields.Value) {
	also := entry.Get("also")
	formulas := []*fields.Value{also}
	if also == nil || also.IsList() { // a lone formula may have semicolons of its own
		formulas = also.List()
	}
	rules, err := let.Rules(lists.Map(formulas, (*fields.Value).Text), entry.Get("possible").Text(), s.Has)
	in.FailAt(entry.Pos, kind.About(name, err))
	s.SetRules(name, rules)
	if err := s.CheckRules(name); err != nil {
		in.Log.Warnf(entry.Pos, "%v", kind.About(name, err))
	}
}
