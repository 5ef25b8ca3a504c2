package method

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"fitbook/calc/iso286"
	"fitbook/calc/measure"
	"fitbook/calc/sheet"
)

const (
	maxInputs   = 100
	maxTables   = 20
	maxSections = 50
	maxSteps    = 500  // each case counts
	maxFormulas = 3000 // of steps, conditions and values in texts together
)

// reader turns a file into a Method. It goes on after a mistake, to find them all.
type reader struct {
	table func(file string) (*sheet.Table, error)
	// isBuiltIn makes texts phrases, and isTrusted skips the rehearsal.
	isBuiltIn, isTrusted bool

	m         *Method
	rehearsal *sheet.Rehearsal
	errors    Errors
	// atEnd has the checks of what may use any step, such as the values in a text.
	atEnd           []func()
	stepNames       []string
	defined         map[string]definition
	steps, formulas int
	lacksTable      bool
}

func (r *reader) method(name string, root *Node) (*Method, error) {
	r.m, r.defined = &Method{Name: name}, map[string]definition{}
	r.only(root, "title", "head", "inputs", "tables", "words", "given", "let", "lines", "sections",
		"results", "conclusion", "zones")
	r.m.title = r.phrasing(root.get("title"), "title")
	r.readTables(root.get("tables"))
	r.rehearsal = sheet.NewRehearsal(sheet.Sources{Tables: r.m.tables})
	r.readWords(root.get("words"))
	r.readInputs(root)
	r.readSections(root)
	r.readHead(root.get("head"))
	r.m.given = r.lines(root.get("given"))
	r.m.results = r.results(root.get("results"))
	r.m.conclusion = r.phrasing(root.get("conclusion"), "")
	r.m.zones = r.zones(root.get("zones"))
	for _, check := range r.atEnd {
		check()
	}
	if len(r.errors) > 0 {
		slices.SortStableFunc(r.errors, func(a, b *Error) int { return a.Line - b.Line })
		return nil, r.errors
	}
	return r.m, nil
}

func (r *reader) errorf(at Pos, format string, args ...any) {
	r.errors = append(r.errors, &Error{at, fmt.Errorf(format, args...)})
}

func (n *Node) get(key string) *Node {
	if n.isMapping() {
		for _, entry := range n.Items {
			if entry.Key == key {
				return entry
			}
		}
	}
	return nil
}

func (n *Node) isMapping() bool { return n != nil && !n.IsList && len(n.Items) > 0 }

// entries returns those of a mapping, which may be absent or empty.
func (r *reader) entries(n *Node, most int, what string) []*Node {
	switch {
	case n == nil:
		return nil
	case n.IsList || n.Text != "":
		r.errorf(n.Pos, `expected indented lines of "name: …" here, with a space after each colon`)
		return nil
	case len(n.Items) > most:
		r.errorf(n.Items[most].KeyPos, "a method has at most %d %s", most, what)
		return nil
	}
	return n.Items
}

// items returns those of a list; anything else counts as a list of one.
func (r *reader) items(n *Node, most int, what string) []*Node {
	switch {
	case n == nil:
		return nil
	case !n.IsList:
		return []*Node{n}
	case len(n.Items) > most:
		r.errorf(n.Items[most].Pos, "a method has at most %d %s", most, what)
		return nil
	}
	return n.Items
}

// KeyError reports a key that has no meaning in its place.
type KeyError struct {
	Key string
	// Known lists the keys that would have been valid.
	Known []string
}

func (e *KeyError) Error() string { return fmt.Sprintf("unknown key %q", e.Key) }

func (r *reader) only(n *Node, known ...string) {
	for _, entry := range r.entries(n, maxNodes, "keys") {
		if !slices.Contains(known, entry.Key) {
			r.errorf(entry.KeyPos, "%w", &KeyError{entry.Key, known})
		} else if n.get(entry.Key) != entry {
			r.errorf(entry.KeyPos, "the key %q is given twice", entry.Key)
		}
	}
}

func (r *reader) scalar(n *Node) string {
	if n == nil {
		return ""
	}
	if n.IsList || n.isMapping() {
		r.errorf(n.Pos, "expected a single value here; put text with a colon or a bracket in quotation marks")
	}
	return n.Text
}

func (r *reader) choice(n *Node, options ...string) string {
	text := r.scalar(n)
	if n != nil && !slices.Contains(options, text) {
		r.errorf(n.Pos, "%s is one of %s, not %q", n.Key, strings.Join(options, ", "), text)
		return ""
	}
	return text
}

func (r *reader) unit(n *Node) measure.Unit {
	if n == nil {
		return measure.Unit{}
	}
	unit, err := measure.ParseUnit(r.scalar(n))
	if err != nil {
		r.errorf(n.Pos, "%w", err)
	}
	return unit
}

// name reads the key of an entry that formulas will refer to.
func (r *reader) name(entry *Node) string {
	name := measure.Clean(entry.Key)
	if !sheet.IsName(name) {
		r.errorf(entry.KeyPos, "%q cannot be a name: start with a letter, and use only letters, digits and _", name)
	}
	return name
}

// formula is a formula with its place. The zero formula is an absent one, or one that could not be read.
type formula struct {
	*sheet.Formula
	pos Pos
}

func (r *reader) parse(text string, at Pos) formula {
	if r.formulas++; r.formulas > maxFormulas {
		if r.formulas == maxFormulas+1 {
			r.errorf(at, "a method has at most %d formulas, counting conditions and values in texts", maxFormulas)
		}
		return formula{}
	}
	f, err := sheet.Parse(text)
	if err != nil {
		r.errorf(at, "%w", err)
		return formula{}
	}
	return formula{f, at}
}

func (r *reader) formula(n *Node) formula {
	if n == nil {
		return formula{}
	}
	if text := r.scalar(n); len(n.Items) == 0 {
		return r.parse(text, n.Pos)
	}
	return formula{}
}

// condition reads a formula that may use what has been declared so far.
func (r *reader) condition(n *Node) formula {
	f := r.formula(n)
	r.checkCondition(f)
	return f
}

func (r *reader) checkCondition(f formula) {
	if r.rehearses(f) {
		r.report(f.pos, "", r.rehearsal.Condition(f.Formula))
	}
}

func (r *reader) checkValue(f formula, unit measure.Unit) {
	if r.rehearses(f) {
		r.report(f.pos, "", r.rehearsal.Value(f.Formula, unit))
	}
}

// rehearses reports whether a formula can be checked. One that uses a table which failed to load is skipped, since
// that failure has been reported already.
func (r *reader) rehearses(f formula) bool {
	if f.Formula == nil || r.isTrusted {
		return false
	}
	return !r.lacksTable || !strings.Contains(f.String(), "lookup") && !strings.Contains(f.String(), "interpolate")
}

// report records the outcome of a rehearsal. The cause of an unknown name is told at the end, when all are known.
func (r *reader) report(at Pos, step string, err error) {
	if err == nil {
		return
	}
	var unknown *sheet.NameError
	if !errors.As(err, &unknown) {
		r.errorf(at, "%w", inStep(step, err))
		return
	}
	mistake := &Error{at, inStep(step, err)}
	r.errors = append(r.errors, mistake)
	explain := func() {
		if better := r.explainName(unknown.Name); better != nil {
			mistake.Err = inStep(step, better)
		}
	}
	explain()
	r.atEnd = append(r.atEnd, explain)
}

func (r *reader) explainName(name string) error {
	_, notClass := iso286.ParseClass(name)
	isChoice := slices.ContainsFunc(r.m.Inputs, func(in Input) bool { return slices.Contains(in.Choices, name) })
	switch {
	case slices.Contains(r.rehearsal.Names(), name):
		return fmt.Errorf("%s is used before it is worked out; a formula can use only what stands above it", name)
	case strings.Contains(name, "."):
		return fmt.Errorf("unknown name %q; a method sees only its inputs, and its tables through lookup", name)
	case isChoice, notClass == nil && name[0] != 'D' && name[0] != 'd':
		return fmt.Errorf(`unknown name %q; in a formula a word stands in quotation marks, `+
			`and a step that is just a word is written {word: %[1]s}; `+
			`a formula that is only a word takes both kinds of quotation marks, as in '"%[1]s"'`, name)
	}
	return nil
}

func inStep(name string, err error) error {
	if name == "" {
		return err
	}
	return fmt.Errorf("%s: %w", name, err)
}

func (r *reader) readTables(n *Node) {
	r.m.tables, r.m.tableTitles = map[string]*sheet.Table{}, map[string]phrasing{}
	for _, entry := range r.entries(n, maxTables, "tables") {
		name, file := r.name(entry), entry
		if entry.isMapping() {
			r.only(entry, "file", "text", "name")
			file = entry.get("file")
		}
		r.m.tableTitles[name] = r.fixedPhrasing(entry.get("text"), "table."+name)
		if r.scalar(file) == "" {
			r.errorf(entry.KeyPos, "the table %s needs the name of its file", name)
			r.lacksTable = true
			continue
		}
		table, err := r.table(file.Text)
		if inTable := (*sheet.TableError)(nil); errors.As(err, &inTable) {
			r.errorf(Pos{inTable.File, inTable.Line, 1}, "%s", inTable.Reason)
		} else if err != nil {
			r.errorf(file.Pos, "%w", err)
		} else if inErrors := entry.get("name"); inErrors != nil {
			r.m.tables[name] = table.Named(r.scalar(inErrors))
		} else {
			r.m.tables[name] = table
		}
		r.lacksTable = r.lacksTable || err != nil
	}
}

func (r *reader) readWords(n *Node) {
	r.m.words = map[string]phrasing{}
	for _, entry := range r.entries(n, maxSteps, "words") {
		r.m.words[measure.Clean(entry.Key)] = r.fixedPhrasing(entry, "")
	}
}
