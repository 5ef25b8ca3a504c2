package importer

import (
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"fitbook/gen/internal/tex"
	"fitbook/internal/lazy"
)

// A layer is a style that wraps text. value is "" for a span without it.
type layer struct {
	value func(style) string
	// wrap sets text between the characters before and after it.
	wrap func(value, text string, before, after rune) string
}

func tagIf(isSet bool, tag string) string {
	if isSet {
		return tag
	}
	return ""
}

// layers go from the outside in.
var layers = []layer{
	{func(s style) string { return s.link }, link},
	{func(s style) string { return tagIf(s.italic, "i") }, emphasis},
	{func(s style) string { return tagIf(s.bold, "b") }, emphasis},
	{func(s style) string { return tagIf(s.underline, "u") }, tagged},
	{func(s style) string { return tagIf(s.strikeout, "s") }, tagged},
	{func(s style) string { return s.script }, script},
}

func tagged(tag, text string, _, _ rune) string { return "<" + tag + ">" + text + "</" + tag + ">" }

var inAddress = strings.NewReplacer(" ", "%20", "(", "%28", ")", "%29", "<", "%3C", ">", "%3E",
	`\`, "%5C", "|", "%7C", "$", "%24", "{", "%7B", `"`, "%22")

func link(address, text string, _, _ rune) string {
	return "[" + strings.NewReplacer("[", "&#91;", "]", "&#93;").Replace(text) + "](" + inAddress.Replace(address) + ")"
}

// emphasis uses stars where Markdown is sure to read them, and a tag elsewhere.
func emphasis(tag, text string, before, after rune) string {
	isClear := func(outer, inner rune) bool {
		return isWordly(inner) || unicode.IsSpace(outer) || unicode.IsPunct(outer)
	}
	if before == '*' || !isClear(before, firstRune(text)) || !isClear(after, lastRune(text)) ||
		strings.Contains(text, "*") && (isWordly(before) || isWordly(after)) {
		return tagged(tag, text, before, after)
	}
	stars := map[string]string{"i": "*", "b": "**"}[tag]
	return stars + text + stars
}

func script(tag, text string, before, after rune) string {
	sign := map[string]string{"sub": "~", "sup": "^"}[tag]
	if !isWordly(before) || isWordly(after) || strings.ContainsFunc(text, func(r rune) bool { return !isWordly(r) }) {
		return tagged(tag, text, before, after)
	}
	return sign + text + sign
}

// firstRune and lastRune return a space for an empty text.
func firstRune(text string) rune {
	r, _ := utf8.DecodeRuneInString(text + " ")
	return r
}

func lastRune(text string) rune {
	if text == "" {
		return ' '
	}
	r, _ := utf8.DecodeLastRuneInString(text)
	return r
}

// inline writes spans as one line, in which "\n" stands for a break.
func (w *writer) inline(spans []span) string {
	spans = tidy(spans)
	for i := 1; i < len(spans); i++ { // a script stays with its letter
		if s := &spans[i]; s.script != "" && !spans[i-1].isBlank() {
			s.bold, s.italic = spans[i-1].bold, spans[i-1].italic
		}
	}
	return w.layered(spans, layers, ' ', ' ')
}

// layered writes spans that stand between two characters.
func (w *writer) layered(spans []span, layers []layer, before, after rune) string {
	if len(layers) == 0 {
		return w.unstyled(spans)
	}
	out := ""
	for len(spans) > 0 {
		value, length := layers[0].group(spans)
		next := after
		if length < len(spans) {
			next = firstRune(spans[length].text)
		}
		if value == "" {
			out = join(out, w.layered(spans[:length], layers[1:], before, next))
		} else {
			out = join(out, layers[0].wrap(value, w.layered(spans[:length], layers[1:], ' ', ' '), before, next))
		}
		before, spans = lastRune(out), spans[length:]
	}
	return out
}

// group measures the spans at the start that are alike in this layer. A styled group has no space at its ends.
func (l layer) group(spans []span) (value string, length int) {
	if !spans[0].isBlank() {
		value = l.value(spans[0].style)
	}
	for i, s := range spans {
		switch {
		case s.isBlank() && value != "":
		case s.isBlank() || l.value(s.style) == value:
			length = i + 1
		default:
			return value, length
		}
	}
	return value, length
}

// join concatenates two pieces so that the characters that meet are not read as markup, as "![" or "$$" would be.
func join(left, right string) string {
	last, first := lastRune(left), firstRune(right)
	switch {
	case last == '!' && first == '[':
		return left[:len(left)-1] + `\!` + right
	case last == '$' && (first == '$' || unicode.IsDigit(first)):
		return left + " " + right
	}
	return left + right
}

func (w *writer) unstyled(spans []span) string {
	out := ""
	for len(spans) > 0 {
		length := slices.IndexFunc(spans, func(s span) bool { return s.isMath || s.note != nil })
		piece := ""
		switch s := spans[0]; {
		case s.isMath:
			piece, length = strings.TrimSpace(w.formula(s.text, "$")+" "+escape(s.number)), 1
		case s.note != nil:
			w.notes = append(w.notes, s.note)
			piece, length = "[^"+strconv.Itoa(len(w.notes))+"]", 1
		case length < 0:
			piece, length = escape(plain(spans)), len(spans)
		default:
			piece = escape(plain(spans[:length]))
		}
		if lastRune(out) == ']' && strings.ContainsRune("(:", firstRune(piece)) {
			piece = entity(piece[:1]) + piece[1:]
		}
		out, spans = join(out, piece), spans[length:]
	}
	return out
}

var looseEnds = lazy.Regexp(`^(?:\\ |\s)+|(?:\\ |\s)+$`)

// formula sets TeX between delimiters. What we cannot set is shown as code, behind a mark.
func (w *writer) formula(source, delimiter string) string {
	marks := ""
	source = strings.Map(func(r rune) rune {
		if isPlaceholder(r) {
			marks += string(r)
			return '?'
		}
		return r
	}, strings.ReplaceAll(source, "\n", " "))
	if source = looseEnds().ReplaceAllString(source, ""); source == "" {
		return marks
	}
	if w.inCell { // in a table, | would end the cell and \| means a single bar
		source = strings.TrimSpace(strings.NewReplacer(`\\`, `\\`, `\|`, `\Vert `, "|", `\vert `).Replace(source))
	}
	if _, _, err := tex.Append(nil, source, tex.Options{Display: delimiter == "$$"}); err != nil {
		return marks + w.lose(Formula) + " `` " + source + " ``"
	}
	return delimiter + source + delimiter + marks
}

var (
	special = lazy.Regexp("[`*_$^~{|@]|&[#\\w]+;")
	// A backslash before a bracket would start a formula, so the last sign of these becomes an entity.
	bracketed = lazy.Regexp(`\\|\][(:]|\[[\[!]`)
	doubled   = lazy.Regexp(`--+|%%+`)
	tagStart  = lazy.Regexp(`<(?:[A-Za-z/!?]|$)`)
	// blockStart is what would open a list, a heading, a quote, a box or a caption at the start of a line.
	blockStart = lazy.Regexp(`(?m)^(?:(?:\d+|[A-Za-z]|[IVXivx]+)[.)](?: |$)|Table:|[-+=:#>%?!])`)
)

func entity(sign string) string { return "&#" + strconv.Itoa(int(sign[0])) + ";" }

// escape keeps text from being read as markup.
func escape(text string) string {
	const backslash = "\x00" // no XML holds it
	text = special().ReplaceAllString(text, backslash+"${0}")
	text = doubled().ReplaceAllStringFunc(text, func(found string) string {
		return strings.Repeat(backslash+found[:1], len(found))
	})
	text = bracketed().ReplaceAllStringFunc(text, func(found string) string {
		return found[:len(found)-1] + entity(found[len(found)-1:])
	})
	text = tagStart().ReplaceAllString(text, backslash+"${0}")
	return strings.ReplaceAll(text, backslash, `\`)
}

// opening escapes the start of each line that Markdown would take for a list, a heading or another block.
func opening(lines string) string {
	return blockStart().ReplaceAllStringFunc(lines, func(found string) string {
		i := len(strings.TrimRight(found, " ")) - 1
		return found[:i] + `\` + found[i:]
	})
}
