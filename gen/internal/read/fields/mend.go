package fields

import (
	"slices"
	"strconv"
	"strings"

	"fitbook/internal/lazy"
)

var (
	oddSpaces = strings.NewReplacer("\t", " ", "\u00a0", " ", "\u202f", " ",
		"\u2009", " ", "\u2007", " ", "\u200b", "", "\ufeff", "")

	// Curly quotes count as quotes only around a whole value; inside a text they stay as typed.
	curlyValue = lazy.Regexp(`^(\s*(?:-\s+)?(?:[^:]+:\s+)?)(?:[“„”]([^“”„"]*)[”“]|[‘’]([^‘’']*)’)(\s*)$`)
	curlyItem  = lazy.Regexp(`[“„”]([^“”„"]*)[”“]|‘([^‘’']*)’`)
	flowValue  = lazy.Regexp(`^\s*(?:-\s+)?(?:[^:]+:\s+)?[\[{]`)
	// Word processors turn the hyphen of a list into a dash.
	dashBullet = lazy.Regexp(`^(\s*)[–—] `)

	// YAML would take the ">" of "PN: >= 60 %" for the start of folded text.
	comparison = lazy.Regexp(`(?m)^([ \t]*[^\s:]+:[ \t]+)(>(?:=|[ \t]+[^\s#]|\d\S)[^'\n]*)$`)

	placeholder = lazy.Regexp(`\{\{[^{}\n]*\}\}`)
	marker      = lazy.Regexp("\ue000(\\d+)\ue001")
)

// mend undoes what editors do to YAML: tabs, no-break spaces, curly quotes. It also sets {{ … }}
// aside, which YAML would take for a mapping. Lines keep their numbers.
func (p *parser) mend(text string) string {
	if strings.Contains(text, "{{") {
		text = placeholder().ReplaceAllStringFunc(text, func(found string) string {
			p.placeholders = append(p.placeholders, found)
			return "\ue000" + strconv.Itoa(len(p.placeholders)-1) + "\ue001"
		})
	}
	if strings.Contains(text, ">") {
		text = comparison().ReplaceAllString(text, "$1'$2'")
	}
	if !strings.ContainsFunc(text, func(r rune) bool { return r == '\t' || r == '\u00a0' || r >= 0x2000 }) {
		return text
	}
	// Among spaces a tab is as wide as editors show it. Alone it may stand for the two of "- ".
	tab := "  "
	if strings.Contains("\n"+text, "\n ") {
		tab = "    "
	}
	var out strings.Builder
	for line := range strings.Lines(text) {
		body := strings.TrimLeft(line, " \t\u00a0")
		indent := strings.ReplaceAll(line[:len(line)-len(body)], "\t", tab)
		line = dashBullet().ReplaceAllString(oddSpaces.Replace(indent+body), "$1- ")
		if flowValue().MatchString(line) {
			line = curlyItem().ReplaceAllString(line, `"$1$2"`)
		} else if m := curlyValue().FindStringSubmatch(line); m != nil {
			line = m[1] + "'" + strings.ReplaceAll(m[2]+m[3], "'", "''") + "'" + m[4]
		}
		out.WriteString(line)
	}
	return out.String()
}

func (p *parser) restore(text string) string {
	if p.placeholders == nil {
		return text
	}
	return marker().ReplaceAllStringFunc(text, func(found string) string {
		if i, err := strconv.Atoi(strings.Trim(found, "\ue000\ue001")); err == nil && i < len(p.placeholders) {
			return p.placeholders[i]
		}
		return found
	})
}

// colonInValue matches a line such as "title: Приклад 1: шків", and a comment after it.
var colonInValue = lazy.Regexp(`^(\s*(?:- +)?[^\s:#'"{\[][^:]*: +)([^\s'"{\[|>#].*?:(?: .*?)??)( +# .*|\s*)$`)

// afterQuotes matches a line whose value goes on after a quoted start: title: "Вал" і отвір.
var afterQuotes = lazy.Regexp(`^(\s*(?:- +)?[\pL\d_]+: +)("[^"\\]*" *[^\s#].*?)(\s*)$`)

// quoteValue puts a value in quotation marks, if the YAML reader stopped for want of them.
func (p *parser) quoteValue(err error) bool {
	index, message := p.locate(err)
	var m []string
	if strings.Contains(message, "mapping values") {
		m = colonInValue().FindStringSubmatch(p.lines[index])
	} else if index = slices.IndexFunc(p.lines, afterQuotes().MatchString); index >= 0 { // its line is not reported
		m = afterQuotes().FindStringSubmatch(p.lines[index])
	}
	if m == nil {
		return false
	}
	p.lines[index] = m[1] + "'" + strings.ReplaceAll(m[2], "'", "''") + "'" + m[3]
	return true
}
