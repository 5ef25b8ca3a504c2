package fields

import (
	"strings"
	"unicode/utf8"

	"fitbook/internal/lazy"
)

// lineWidth is how long a list or a mapping may be to stand on one line.
const lineWidth = 100

// Lines writes a mapping or a list as YAML that Parse reads as the same.
func (v *Value) Lines() []string {
	var lines []string
	for _, item := range v.items {
		head := "-"
		if v.shape == mapping {
			head = spelt(item.Key, false) + ":"
		}
		var below []string
		switch line := item.flow(); {
		case item.shape == scalar && strings.Contains(item.text, "\n"):
			head, below = head+" |", strings.Split(item.text, "\n")
		case item.IsEmpty():
		case item.shape == scalar:
			head += " " + spelt(item.text, false)
		case utf8.RuneCountInString(line) <= lineWidth && !strings.Contains(line, "\n"):
			head += " " + line
		case v.shape == list:
			below = item.Lines()
			head, below = head+" "+below[0], below[1:]
		default:
			below = item.Lines()
		}
		lines = append(lines, head)
		for _, line := range below {
			lines = append(lines, strings.TrimRight("  "+line, " "))
		}
	}
	return lines
}

func (v *Value) flow() string {
	var items []string
	for _, item := range v.items {
		text := item.flow()
		if v.shape == mapping {
			text = spelt(item.Key, true) + ": " + text
		}
		items = append(items, text)
	}
	switch v.shape {
	case mapping:
		return "{" + strings.Join(items, ", ") + "}"
	case list:
		return "[" + strings.Join(items, ", ") + "]"
	}
	return spelt(v.text, true)
}

var (
	plainStart   = lazy.Regexp(`^(?:[-+]?[\pL\d]|[$(±−])`)
	endsPlain    = lazy.Regexp(`:(?:\s|$)|\s#`)
	valueOrQuote = lazy.Regexp(`\{\{.*?\}\}|'`)
)

// spelt puts a text in quotation marks if it needs them. Parse takes what stands in {{ }} as it is.
func spelt(text string, inFlow bool) string {
	endsItem := inFlow && strings.ContainsAny(text, ",[]{}?")
	if plainStart().MatchString(text) && !endsPlain().MatchString(text) && !endsItem {
		return text
	}
	return "'" + valueOrQuote().ReplaceAllStringFunc(text, func(found string) string {
		if found == "'" {
			return "''"
		}
		return found
	}) + "'"
}
