package kind

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"fitbook/calc/measure"
	"fitbook/calc/sheet"
	"fitbook/gen/internal/language/locale"
	"fitbook/gen/internal/language/spell"
	"fitbook/gen/internal/read/source"
	"fitbook/gen/internal/worked"
	"fitbook/internal/lazy"
	"fitbook/internal/let"
	"fitbook/internal/lists"
)

// Scope is all that a directive or a {{ }} can reach.
type Scope struct {
	Locale *locale.Locale
	// Find returns the evaluated directive with an id such as "hub" or "02-fits#hub".
	Find func(id string) (*worked.Example, error)
	// Hyphenated lists the ids that a formula would otherwise read as subtractions.
	Hyphenated []string
	// Table reads a CSV file of the book.
	Table func(path string) (*source.Table, error)
	// Variant holds an individual assignment's values by their names; nil elsewhere.
	Variant map[string]string
	// Warn, if set, hears of formulas that compute but probably not what was meant.
	Warn func(message string)
	// Kinds are the book's own, which win over built-in ones of their names.
	Kinds []Kind
	// Later names the steps that formulas may use though their sheet does not have them yet.
	Later []string

	// took, if set, hears of each formula whose result is passed on as a bare number.
	took func(sheet.Step)
}

const variantID = "variant"

var (
	// placeholder matches {{ … }} and the sign of a power after it.
	placeholder = lazy.Regexp(`\{\{([^{}]*)\}\}(\s*(?:\^|\*\*|[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]))?`)
	// bareSum matches 10-40 and 85 +0.054, which are more likely a range or a toleranced size than a sum.
	bareSum           = lazy.Regexp(`^\s*[-+]?[\d.,]+(?:[^-+(e]*[^-+(e^*])?[-+]`)
	spreadsheetNumber = lazy.Regexp(`^[-+]?[\d.,]+[eE][-+]\d+( |$)`)
	// member matches a lone id.name, which may stand for words as well as for a number.
	member = lazy.Regexp(`^\s*((?:[^\s#]+#)?\pL[\pL\d_-]*)\.(\pL[\pL\d_]*)\s*$`)
)

// Evaluate adds a step with a formula to a sheet, after the values of other directives that it uses.
func (s Scope) Evaluate(onto *sheet.Sheet, step sheet.Step, text string) (sheet.Step, error) {
	step, err := s.ParseStep(onto, step, text)
	if err != nil {
		return step, err
	}
	if err := onto.Add(step); err != nil {
		return step, WithHint(err)
	}
	s.WarnOf(onto, step.Name)
	step, _ = onto.Step(step.Name)
	return step, nil
}

// WarnOf passes on the warnings about a step.
func (s Scope) WarnOf(on *sheet.Sheet, step string) {
	if s.Warn != nil {
		for _, message := range on.Warnings(step) {
			s.Warn(message)
		}
	}
}

// ParseStep reads "formula" or "formula -> unit" into a step, without evaluating it.
func (s Scope) ParseStep(onto *sheet.Sheet, step sheet.Step, text string) (sheet.Step, error) {
	r, err := let.CutUnit(text)
	if err != nil {
		return step, err
	}
	step.Unit = cmp.Or(r.Unit, step.Unit)
	step.Formula, err = s.parse(onto, r.Formula)
	return step, err
}

// parse reads a formula and borrows onto a sheet what it uses from other directives.
func (s Scope) parse(onto *sheet.Sheet, formula string) (*sheet.Formula, error) {
	f, err := sheet.Parse(formula, s.Hyphenated...)
	if err == nil {
		f, err = f.Among(slices.Concat(onto.Names(), s.Later))
	}
	if err != nil {
		return nil, WithHint(err)
	}
	for _, name := range f.Names() {
		dot := strings.LastIndexByte(name, '.')
		if _, have := onto.Step(name); have || dot < 0 {
			continue
		}
		step, err := s.lookUp(name[:dot], name[dot+1:])
		if err == nil {
			step.Words = nil // they would not say whose value it is
			err = onto.Borrow(name, step)
		}
		if err != nil {
			return nil, err
		}
	}
	return f, nil
}

func (s Scope) lookUp(id, name string) (sheet.Step, error) {
	if text, isCell, err := s.cell(id, name); isCell {
		if err != nil {
			return sheet.Step{}, err
		}
		if _, err := measure.Parse(text); err != nil {
			return sheet.Step{}, About(id+"."+name, err)
		}
		return Scope{Warn: s.Warn}.Evaluate(&sheet.Sheet{}, sheet.Step{Name: name}, text)
	}
	example, err := s.Find(id)
	if err != nil {
		return sheet.Step{}, err
	}
	step, ok := example.Sheet.Step(name)
	if !ok {
		return step, fmt.Errorf("%s has no quantity %q%s", id, name, hintFor(name, example))
	}
	step.Symbol = s.Locale.Symbols.For(example.Kind, example.SymbolScheme).TeX(step.Symbol)
	return step, nil
}

// cell returns a value of the lesson's variant or of a draw, as it was written. Any other id has no cells.
func (s Scope) cell(id, name string) (text string, isCell bool, err error) {
	cells := s.Variant
	if id != variantID {
		example, _ := s.Find(id)
		if example == nil || example.Drawn == nil {
			return "", false, nil
		}
		cells = example.Drawn
	}
	if cells == nil {
		return "", true, errors.New(`this lesson has no variants; name them under "variants" in its front matter`)
	}
	if text, ok := cells[name]; ok {
		return text, true, nil
	}
	// Case matters only where it tells two names apart, as with D and d.
	names := slices.Sorted(maps.Keys(cells))
	alike := lists.Filter(names, func(n string) bool { return strings.EqualFold(n, name) })
	switch {
	case len(alike) == 1:
		return cells[alike[0]], true, nil
	case id != variantID:
		return "", true, fmt.Errorf("%s has no quantity %q%s", id, name, spell.HintOrList(name, names, "it has"))
	}
	return "", true, fmt.Errorf("the variants have no %q (they have %s)%s",
		name, strings.Join(names, ", "), spell.Hint(name, names))
}

// fact returns what an expression stands for if that is words: a drawn cell or a directive's fact.
func (s Scope) fact(expression string) (fact worked.Fact, ok bool, err error) {
	m := member().FindStringSubmatch(expression)
	if m == nil {
		return fact, false, nil
	}
	if text, isCell, err := s.cell(m[1], m[2]); isCell {
		return worked.Fact{Name: m[2], Value: text, Words: text}, err == nil, err
	}
	// An unknown id may yet be a subtraction, as in d-hub.Smax; the formula will tell.
	if example, _ := s.Find(m[1]); example != nil {
		fact, ok = example.Fact(m[2])
	}
	return fact, ok, nil
}

// literal writes what an expression stands for so that it can be read again without loss.
// Of the filters only "bare" may follow, for a designation such as M12×2 that has no room for a unit.
func (s Scope) literal(expression string) (string, error) {
	before, filter, _ := strings.Cut(expression, "|")
	isBare := strings.TrimSpace(filter) == "bare"
	if isBare {
		expression = before
	}
	fact, isFact, err := s.fact(expression)
	// A spreadsheet may save 30 as 3.0E+01, which would not read as a size.
	needsRespelling := spreadsheetNumber().MatchString(fact.Value) || isBare && IsNumber(fact.Value)
	if err != nil || isFact && !needsRespelling {
		return fact.Value, err
	}
	n, err := s.Evaluate(&sheet.Sheet{}, sheet.Step{Name: "value"}, expression)
	s.noteTaken(n, err)
	digits := strconv.FormatFloat(measure.RoundSignificant(n.Value, 14), 'f', -1, 64)
	if isBare && err == nil && n.Unit != measure.Millimetre && n.Unit.SameKind(measure.Millimetre) {
		return "", fmt.Errorf(`this length is in %s, and a bare size is read in mm; put "-> mm" before the bar`, n.Unit)
	}
	if isBare {
		return digits, err
	}
	return strings.TrimSpace(digits + " " + n.Unit.String()), err
}

// IsDatum reports whether a formula is a number, or a lone value of another directive.
func IsDatum(f *sheet.Formula) bool {
	return len(f.Names()) == 0 && IsNumber(f.String()) || len(f.Names()) == 1 && member().MatchString(f.String())
}

// WithHint adds the likely spelling to an error about an unknown name.
func WithHint(err error) error {
	unknown, ok := errors.AsType[*sheet.NameError](err)
	switch {
	case !ok:
		return err
	case unknown.Name == "log":
		return fmt.Errorf("%w; write ln or lg", err)
	case flatUnit().MatchString(unknown.Name):
		_, err = measure.ParseUnit(unknown.Name)
		return err
	case !unknown.Function && productOf(unknown) != "":
		return fmt.Errorf("%w; to multiply, write %s", err, productOf(unknown))
	case !unknown.Function && len(unknown.Known) == 0:
		return fmt.Errorf("%w; a directive's value is written with its id, as in hub.%s", err, unknown.Name)
	}
	return fmt.Errorf("%w%s", err, spell.Hint(unknown.Name, unknown.Known))
}

// flatUnit is a length whose power was pasted without its superscript.
var flatUnit = lazy.Regexp(`^(?:mm|cm|мм|см|м)[234]$`)

// productOf spells an unknown name such as πd as the product of two known ones, or returns "".
func productOf(unknown *sheet.NameError) string {
	isKnown := func(name string) bool { return name == "π" || name == "pi" || slices.Contains(unknown.Known, name) }
	for cut := range unknown.Name {
		if first, second := unknown.Name[:cut], unknown.Name[cut:]; isKnown(first) && isKnown(second) {
			return first + " * " + second
		}
	}
	return ""
}

// HintAmong suggests the nearest of the names of a sheet and its facts, or lists them.
func HintAmong(name string, s *sheet.Sheet, facts ...worked.Fact) string {
	names := s.Names()
	for _, fact := range facts {
		names = append(names, fact.Name)
	}
	if len(names) == 0 {
		return ""
	}
	return spell.HintOrList(name, names, "it has")
}

// hintFor ends a message about a name that an example lacks.
func hintFor(name string, e *worked.Example) string {
	if e.Lacking != "" { // the name is probably right, and the data are not
		return "; " + e.Lacking
	}
	return HintAmong(name, e.Sheet, e.Facts...)
}
