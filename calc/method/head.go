package method

import (
	"cmp"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"fitbook/calc/iso286"
	"fitbook/calc/measure"
	"fitbook/internal/designation"
)

const (
	maxHeadBytes = 300
	classPattern = `\pL{1,2} ?\d{1,2}`
)

// head matches the words after a directive's name. Its groups are the inputs, in order.
type head struct {
	pattern *regexp.Regexp
	inputs  []string
	// otherwise, if it is set, reads what the pattern does not.
	otherwise headReader
}

// A headReader gives what was typed for each input, from a head that is too free for a pattern.
type headReader func(typed string) (map[string]string, error)

func (r *reader) readHead(n *Node) {
	if n == nil {
		return
	}
	r.m.Head = n.Text
	if n.isMapping() && len(n.Items) == 1 && n.Items[0].Text == "" { // YAML reads a lone {d} as a mapping
		r.m.Head = "{" + n.Items[0].Key + "}"
	} else if r.scalar(n) == "" {
		return
	}
	var err error
	if r.m.head, err = r.m.compileHead(measure.Clean(r.m.Head)); err != nil {
		r.errorf(n.Pos, "head: %w", err)
	} else if r.isBuiltIn {
		r.m.head.otherwise = map[string]headReader{"bearing": readBearing, "key": readKey}[r.m.Name]
	}
}

// compileHead turns a pattern into a regular expression in which spaces are free.
func (m *Method) compileHead(written string) (*head, error) {
	if len(written) > maxHeadBytes {
		return nil, fmt.Errorf("it is longer than %d bytes", maxHeadBytes)
	}
	h, depth := &head{}, 0
	var out strings.Builder
	for rest := written; rest != "" && depth >= 0; {
		c, size := utf8.DecodeRuneInString(rest)
		rest = rest[size:]
		switch c {
		case ' ':
		case '[':
			depth++
			out.WriteString("(?:")
		case ']':
			depth--
			out.WriteString(")?")
		case '{':
			name, after, isClosed := strings.Cut(rest, "}")
			in, ok := m.Input(strings.TrimSpace(name))
			switch {
			case !isClosed || strings.HasPrefix(name, "{"):
				return nil, errors.New("an input stands in one pair of braces, as in {d}")
			case !ok:
				return nil, fmt.Errorf("there is no input %q", name)
			case slices.Contains(h.inputs, in.Name):
				return nil, fmt.Errorf("%s is there twice", in.Name)
			}
			h.inputs, rest = append(h.inputs, in.Name), after
			out.WriteString("(" + in.pattern() + ") *")
		default:
			out.WriteString(signPattern(c) + " *")
		}
	}
	if depth != 0 {
		return nil, errors.New("its square brackets do not match")
	}
	var err error
	if h.pattern, err = regexp.Compile("^" + out.String() + "$"); err != nil {
		return nil, errors.New("it is too complex")
	}
	return h, nil
}

// signPattern matches a character of a pattern and what people type for it.
func signPattern(c rune) string {
	switch {
	case strings.ContainsRune("⌀Øø∅", c):
		return "[" + designation.DiameterSigns + "]?"
	case c == '×':
		return "[" + designation.TimesSigns + "]"
	case c == '-' || c == '—':
		return "[-—]"
	}
	return twinsPattern(string(c))
}

func twinsPattern(word string) string {
	var out strings.Builder
	for _, c := range designation.Latin(word) {
		if twins := designation.Lookalikes(c); twins != "" {
			out.WriteString("[" + string(c) + twins + "]")
		} else {
			out.WriteString(regexp.QuoteMeta(string(c)))
		}
	}
	return out.String()
}

func (in Input) pattern() string {
	switch {
	case in.Type.IsNumeric():
		return `(?:[` + designation.DiameterSigns + `] *)?[-+]??\d+(?:[.,]\d+)?` + unitPattern(in.Unit)
	case in.Type == Class:
		return classPattern
	case in.Type == Fit:
		return classPattern + ` *[-/\\] *` + classPattern
	case len(in.Choices) == 0:
		return `\S.*?`
	}
	choices := slices.SortedFunc(slices.Values(in.Choices), longerFirst)
	for i, choice := range choices {
		choices[i] = twinsPattern(choice)
	}
	return "(?i:" + strings.Join(choices, "|") + ")"
}

func longerFirst(a, b string) int { return cmp.Compare(len(b), len(a)) }

// unitPattern matches an optional unit. A lone letter counts only if it is the input's own: m is a class.
func unitPattern(unit measure.Unit) string {
	if unit.IsZero() {
		return ""
	}
	spellings := []string{regexp.QuoteMeta(unit.String())}
	for _, spelling := range measure.Spellings(unit) {
		if named, _ := measure.ParseUnit(spelling); named == unit || utf8.RuneCountInString(spelling) > 1 {
			spellings = append(spellings, regexp.QuoteMeta(spelling))
		}
	}
	slices.SortStableFunc(spellings, longerFirst)
	return `(?: *(?:` + strings.Join(spellings, "|") + `))?`
}

// WithoutStandard removes the number of a standard from the end of a designation: "Ø40 H7 ГОСТ 24853-81".
func WithoutStandard(text string) string { return designation.Clean(text) }

// readHead returns what was typed for each input of the head.
func (m *Method) readHead(typed string, js iso286.JS) (map[string]string, error) {
	text := strings.TrimSpace(measure.Clean(typed))
	switch {
	case text == "":
		return nil, nil
	case m.head == nil:
		return nil, callError("", "%s takes nothing after its name", m.Name)
	case len(text) > maxHeadBytes:
		return nil, callError("", "the words after %s are longer than %d bytes", m.Name, maxHeadBytes)
	}
	for _, spelling := range []string{text, designation.Clean(text)} {
		if values := m.head.match(spelling); values != nil {
			return values, nil
		}
	}
	if m.head.otherwise != nil {
		values, err := m.head.otherwise(typed)
		if err != nil {
			return nil, callError("", "%v", err)
		}
		return values, nil
	}
	plain, err := plainSpelling(text, js)
	if err != nil {
		return nil, callError("", "%v", err)
	}
	if values := m.head.match(plain); values != nil {
		return values, nil
	}
	return nil, callError("", "cannot read %q: write %s %s%s", typed, m.Name, m.headForm(), m.headChoices())
}

// plainSpelling rewrites a size with classes as patterns have it, once the deviations beside them have been
// checked: "H7(+0,025) Ø40" is "40 H7". It returns any other text as it is.
func plainSpelling(text string, js iso286.JS) (string, error) {
	d, err := iso286.Parse(text)
	if err == nil && d.Size != 0 {
		_, _, err = d.Zones(js)
		return d.String(), err
	}
	if designation.IsFitOfOST(text) {
		return "", err
	}
	if one, err := iso286.ParseDimension(text, js); err == nil && !one.Class.IsZero() {
		return iso286.Designation{Size: one.Size, Hole: one.Class}.String(), nil
	}
	return text, nil
}

// match returns nil for a text that the pattern does not read.
func (h *head) match(text string) map[string]string {
	bounds := h.pattern.FindStringSubmatchIndex(text)
	if bounds == nil {
		return nil
	}
	values := map[string]string{}
	for i, name := range h.inputs {
		start, end := bounds[2*i+2], bounds[2*i+3]
		if start < 0 {
			continue
		}
		if end < len(text) && unicode.IsDigit(rune(text[end-1])) && unicode.IsDigit(rune(text[end])) {
			return nil // two inputs may not split one number, as 40 into 4 and 0
		}
		values[name] = text[start:end]
	}
	return values
}

// headForm writes the pattern for a message, in which braces would be taken for something to type.
func (m *Method) headForm() string { return strings.NewReplacer("{", "<", "}", ">").Replace(m.Head) }

func (m *Method) headChoices() string {
	var out strings.Builder
	for _, name := range m.head.inputs {
		if in, _ := m.Input(name); len(in.Choices) > 0 {
			fmt.Fprintf(&out, "; %s is one of %s", name, strings.Join(in.Choices, ", "))
		}
	}
	return out.String()
}
