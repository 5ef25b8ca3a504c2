package chapters

import (
	"slices"
	"strings"

	"fitbook/gen/internal/read/fields"
	"fitbook/internal/lazy"
)

// entry is a key of the settings as it is written. A new key has no value and no lines.
type entry struct {
	key       string
	value     *fields.Value
	lines     []string
	firstLine int
}

func isRemark(line string) bool {
	text := strings.TrimSpace(line)
	return text == "" || text[0] == '#'
}

// quotedOrComment finds quoted texts too, so that a # inside one is passed over.
var quotedOrComment = lazy.Regexp(`(?:^|[\s\[{,])(?:"(?:[^"\\]|\\.)*"|'(?:[^']|'')*')|((?:^|\s+)#.*)`)

// comment returns the end of a line from the spaces before its #, or "".
func comment(line string) string {
	for _, match := range quotedOrComment().FindAllStringSubmatch(line, -1) {
		if match[1] != "" {
			return match[1]
		}
	}
	return ""
}

// commentsOf returns the comments of lines that are dropped, each on a line of its own.
func commentsOf(lines []string, indent string) string {
	var kept strings.Builder
	for _, line := range lines {
		if text := strings.TrimSpace(comment(line)); text != "" {
			kept.WriteString(indent + text + "\n")
		}
	}
	return kept.String()
}

// onOneLine writes the key with a value that is spelled already.
func (e entry) onOneLine(value string) string {
	if len(e.lines) == 0 {
		return e.key + ": " + value + "\n"
	}
	return e.key + ": " + value + comment(e.lines[0]) + "\n" + commentsOf(e.lines[1:], "")
}

// isBlock reports whether the key has a line to itself, and its items follow on theirs.
func (e entry) isBlock() bool {
	if len(e.lines) < 2 || !e.value.IsList() && !e.value.IsMapping() {
		return false
	}
	head := strings.TrimSuffix(strings.TrimSuffix(e.lines[0], "\n"), comment(e.lines[0]))
	return strings.HasSuffix(strings.TrimSpace(head), ":") && e.value.Pos.Line > e.firstLine &&
		!strings.ContainsAny(strings.TrimSpace(e.lines[e.value.Pos.Line-e.firstLine])[:1], "[{")
}

func spellItem(v *fields.Value, isPair bool) string {
	if isPair {
		return quoted(v.Key) + ": " + quoted(v.Text())
	}
	return "- " + quoted(v.Text())
}

// asBlock writes the key with an item on each line. An item that it had keeps its line and the comments above it.
func (e entry) asBlock(items []string) string {
	if len(items) == 0 {
		return commentsOf(e.lines, "")
	}
	head, indent, written := e.key+":\n"+commentsOf(e.lines, "  "), "  ", map[string]string{}
	if e.isBlock() {
		head = e.lines[0]
		old, done := e.value.List(), 1
		if e.value.IsMapping() {
			old = e.value.Entries()
		}
		for _, v := range old {
			end := max(v.Pos.Line-e.firstLine+1, done)
			own, last := e.lines[done:end], e.lines[end-1]
			indent, done = last[:len(last)-len(strings.TrimLeft(last, " "))], end
			if item := spellItem(v, e.value.IsMapping()); slices.Contains(items, item) && written[item] == "" {
				written[item] = strings.Join(own, "")
			} else {
				head += commentsOf(own, indent)
			}
		}
	}
	var text strings.Builder
	text.WriteString(head)
	for _, item := range items {
		if written[item] == "" {
			written[item] = indent + item + "\n"
		}
		text.WriteString(written[item])
	}
	return text.String()
}
