package mtef

import (
	"slices"
	"strings"

	"fitbook/internal/lazy"
)

// writer writes records as TeX. It goes on after a doubt, so that the rest can be shown.
type writer struct {
	doubt error
}

// unsure records a doubt, and returns what stands in its place.
func (w *writer) unsure(err error) string {
	if w.doubt == nil {
		w.doubt = err
	}
	return "?"
}

func (w *writer) formula(records []record) string {
	if len(records) > 1 {
		w.unsure(errLeftOver)
	}
	if len(records) == 1 && records[0].kind == pileRecord {
		return w.pile(records[0], true)
	}
	return w.line(records)
}

// row is the TeX of a line as it grows.
type row struct {
	text string
	// These tell what its last piece has.
	hasSub, hasSup bool
	isBarred       bool
}

var endsInCommand = lazy.Regexp(`\\[A-Za-z]+$`)

// join keeps a command apart from a letter or a digit after it.
func join(pieces ...string) string {
	const longestCommand = 24
	var out strings.Builder
	for _, piece := range pieces {
		end := out.String()[max(0, out.Len()-longestCommand):]
		if piece != "" && (isLatin(rune(piece[0])) || isDigit(rune(piece[0])) || piece[0] >= 0x80) &&
			endsInCommand().MatchString(end) {
			out.WriteByte(' ')
		}
		out.WriteString(piece)
	}
	return out.String()
}

func (r *row) add(piece string) {
	if piece == "" {
		return
	}
	isBarred := strings.HasPrefix(piece, `\overline`)
	if isBarred && r.isBarred { // or two bars would be read as one
		r.text += `\,`
	}
	*r = row{text: join(r.text, piece), isBarred: isBarred}
}

// addClosed adds a piece that may end in scripts of its own.
func (r *row) addClosed(piece string) {
	if r.add(piece); strings.HasSuffix(piece, "}") || strings.HasSuffix(piece, "'") {
		r.hasSub, r.hasSup = true, true
	}
}

// addScripts sets scripts at the last piece, or after it where TeX would refuse them.
func (r *row) addScripts(sub, sup string) {
	if sub == "" && sup == "" {
		return
	}
	if r.text == "" || r.hasSub && sub != "" || r.hasSup && sup != "" {
		r.add("{}")
	}
	r.text += script("_", sub) + script("^", sup)
	r.hasSub, r.hasSup = r.hasSub || sub != "", r.hasSup || sup != ""
}

func (r *row) addPrimes(primes string) {
	if r.text == "" || r.hasSup && !strings.HasSuffix(r.text, "'") {
		r.add("{}")
	}
	r.text, r.hasSup = r.text+primes, true
}

func script(sign, content string) string {
	if content == "" {
		return ""
	}
	return sign + "{" + content + "}"
}

var outerSpaces = lazy.Regexp(`^(?:\\[ ,:;]|\\quad ?)+|(?:\\[ ,:;]|\\quad)+$`)

// maxDrop is the nudge, four points, beyond which a character may be meant for a script.
const maxDrop = 4 * 32

func (w *writer) line(records []record) string {
	var out row
	isSingle := len(records) == 1
	// Small characters among large ones were made so by hand, often to stand for an index.
	hasLarge := slices.ContainsFunc(records, func(r record) bool { return r.kind == charRecord && !r.isSmall })
	for _, r := range records {
		if r.kind == charRecord && max(r.drop, -r.drop) >= maxDrop {
			w.unsure(errMoved)
		}
	}
	for len(records) > 0 {
		length := 1
		switch first := records[0]; first.kind {
		case charRecord:
			for length < len(records) && records[length].kind == charRecord &&
				records[length].isSmall == first.isSmall {
				length++
			}
			if first.isSmall && hasLarge {
				out.add(join(`{\scriptstyle`, w.line(records[:length]), "}"))
			} else {
				w.characters(&out, records[:length])
			}
		case templateRecord:
			if first.template.shape == slashed && !isSingle { // in a line, 2½ would become 21/2
				first.template = with(fraction, `\frac`)
			}
			w.template(&out, first)
		case lineRecord:
			out.add(w.line(first.children))
		case pileRecord:
			out.add(w.pile(first, false))
		case matrixRecord:
			out.add(w.matrix(first))
		default:
			out.add(w.unsure(errRecord))
		}
		records = records[length:]
	}
	return outerSpaces().ReplaceAllString(out.text, "")
}

// The alignments of piles and matrices. Lines that meet at a relation or at a decimal point are set to the left.
const (
	alignCentre = 2
	alignRight  = 3
)

func columnFor(align int) string {
	switch align {
	case alignCentre:
		return "c"
	case alignRight:
		return "r"
	}
	return "l"
}

// environment sets rows, in which a bracket or a star at the start would be taken for an option of \\.
func environment(name, columns string, rows []string) string {
	for i, row := range rows {
		if strings.HasPrefix(row, "[") || strings.HasPrefix(row, "*") {
			rows[i] = "{}" + row
		}
	}
	return `\begin{` + name + "}" + script("", columns) + " " + strings.Join(rows, ` \\ `) + ` \end{` + name + "}"
}

func (w *writer) each(records []record) []string {
	lines := make([]string, len(records))
	for i := range records {
		lines[i] = w.line(records[i : i+1])
	}
	return lines
}

// pile sets a stack of lines. One that is the whole formula keeps its fractions large.
func (w *writer) pile(pile record, isWhole bool) string {
	lines, column := w.each(pile.children), columnFor(pile.align)
	for len(lines) > 0 && isWhole && lines[len(lines)-1] == "" {
		lines = lines[:len(lines)-1]
	}
	switch {
	case len(lines) <= 1:
		return strings.Join(lines, "")
	case pile.isSmall:
		return environment("subarray", strings.Replace(column, "r", "c", 1), lines)
	case !isWhole || column == "r":
		return environment("array", column, lines)
	case column == "c":
		return environment("gathered", "", lines)
	}
	for i := range lines {
		lines[i] = "&" + lines[i]
	}
	return environment("aligned", "", lines)
}

func (w *writer) matrix(m record) string {
	cells := w.each(m.children)
	if len(cells) == 0 || len(cells) != m.rows*m.columns {
		return w.unsure(errSlot) + strings.Join(cells, " ")
	}
	rule := func(isDrawn bool, text string) string {
		if isDrawn {
			return text
		}
		return ""
	}
	var rows []string
	for cells := range slices.Chunk(cells, m.columns) {
		rows = append(rows, rule(m.rowRules[len(rows)], `\hline `)+strings.Join(cells, " & "))
	}
	if m.rowRules[m.rows] {
		rows = append(rows, `\hline`)
	}
	columns := rule(m.columnRules[0], "|")
	for _, isDrawn := range m.columnRules[1:] {
		columns += columnFor(m.align) + rule(isDrawn, "|")
	}
	if strings.Trim(columns, "c") == "" && !slices.Contains(m.rowRules, true) {
		return environment("matrix", "", rows)
	}
	return environment("array", columns, rows)
}
