package methods

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"fitbook/calc/method"
	"fitbook/calc/sheet"
	"fitbook/gen/internal/directive/kind"
	"fitbook/gen/internal/directive/sizes"
	"fitbook/gen/internal/language/spell"
	"fitbook/gen/internal/language/symbols"
	"fitbook/gen/internal/read/fields"
	"fitbook/gen/internal/read/source"
	"fitbook/gen/internal/tex"
	"fitbook/gen/internal/worked"
)

// Book is what a method can use of the book that has it.
type Book struct {
	// Table reads a table that the method names.
	Table  func(path string) (*source.Table, error)
	Macros *tex.Macros
}

// Read makes the directive of a book's own method, whose mistakes go to the log. A method that has some is
// a directive all the same, so that its calls say what is wrong and are not taken for listings.
func Read(name string, file *source.File, book Book, log *source.Log) kind.Kind {
	var own source.Log
	body := fields.Parse(quoteHead(string(file.Text)), source.Start(file.Name), &own)
	if own.Errors() == 0 && cmp.Or(body.Get("inputs"), body.Get("let"), body.Get("sections")) == nil {
		// It may be a file of another program, in a folder that happens to have this name.
		log.Warnf(source.Start(file.Name), `this is not a method: it has neither "inputs" nor steps under "let"`)
		return Broken(name, source.Start(file.Name))
	}
	var m *method.Method
	if own.Errors() == 0 {
		m = parse(name, body, book, &own)
	}
	log.Add(own.Problems()...)
	if own.Errors() > 0 {
		problems := own.Problems()
		return Broken(name, problems[slices.IndexFunc(problems, func(p source.Problem) bool { return !p.Warning })].Pos)
	}
	k := Declare(m)
	k.OwnSteps, k.Symbols, k.Run = true, symbols.Authors, runner(m, m.Run)
	return k
}

// quoteHead lets a head start with an input, as in "head: {d} {class}", which YAML would take for a mapping.
func quoteHead(text string) string {
	lines := strings.Split(text, "\n")
	for i, line := range lines {
		value, isHead := strings.CutPrefix(line, "head:")
		value, _, _ = strings.Cut(value, " #")
		if value = strings.TrimSpace(value); isHead && strings.IndexAny(value, "{[") == 0 {
			lines[i] = "head: " + strconv.Quote(value)
		}
	}
	return strings.Join(lines, "\n")
}

// Broken returns a directive whose calls fail, and point at a mistake in its method.
func Broken(name string, mistake source.Pos) kind.Kind {
	return kind.Kind{Name: name, Broken: fmt.Errorf("the directive %s cannot be worked out: "+
		"its method has a mistake at %s:%d", name, mistake.File, mistake.Line)}
}

func parse(name string, body *fields.Value, book Book, log *source.Log) *method.Method {
	root := nodeOf(body)
	checkTeX(root, book.Macros, log)
	m, err := method.New(name, root, func(path string) (*sheet.Table, error) {
		read, err := book.Table(path)
		if err != nil {
			return nil, err
		}
		return LookupTable(read, log)
	})
	mistakes, _ := errors.AsType[method.Errors](err)
	for _, mistake := range mistakes {
		log.Report(source.Pos(mistake.Pos), withHint(mistake.Err))
	}
	if inputs := body.Get("inputs"); inputs.IsMapping() {
		for _, input := range inputs.Entries() {
			if kind.IsCommonKey(input.Key) || input.Key == sizes.JSKey.Name {
				log.Errorf(input.KeyPos, "an input cannot be named %s: every method has that key already", input.Key)
			}
		}
	}
	return m
}

func withHint(err error) error {
	if key, ok := errors.AsType[*method.KeyError](err); ok {
		return fmt.Errorf("%w%s", err, spell.HintOrList(key.Key, key.Known, "the keys here are"))
	}
	if name, ok := errors.AsType[*sheet.NameError](err); ok && len(name.Known) == 0 {
		return err
	}
	return kind.WithHint(err)
}

func nodeOf(v *fields.Value) *method.Node {
	n := &method.Node{Pos: method.Pos(v.Pos), Key: v.Key, KeyPos: method.Pos(v.KeyPos), IsList: v.IsList()}
	var items []*fields.Value
	switch {
	case v.IsList():
		items = v.List()
	case v.IsMapping():
		items = v.Entries()
	default:
		n.Text = v.Text()
	}
	for _, item := range items {
		n.Items = append(n.Items, nodeOf(item))
	}
	return n
}

// checkTeX finds broken symbols and formulas in texts here, where their lines are known.
func checkTeX(n *method.Node, macros *tex.Macros, log *source.Log) {
	text := worked.Parse(n.Text)
	if n.Key == "symbol" {
		text = worked.TeX(strings.Trim(n.Text, "$"))
	}
	for _, span := range text {
		if span.Kind != worked.Math || strings.Contains(span.Text, `\val{`) { // the method refuses a value there
			continue
		}
		if _, err := tex.Expand(span.Text, tex.Options{Macros: macros.Clone()}); err != nil {
			log.Errorf(source.Pos(n.Pos), "in $%s$: %v", span.Text, err)
		}
	}
	for _, item := range n.Items {
		if n.Key == "symbol" && !n.IsList && item.Key != "when" { // a version in one language
			item = &method.Node{Pos: item.Pos, Key: n.Key, Text: item.Text}
		}
		checkTeX(item, macros, log)
	}
}
