package message

import (
	"strconv"
	"strings"
)

// A placeholder is where a translation takes a value of the English, such as {2} or {1|hole=отвору|shaft=вала}.
type placeholder struct {
	index   int  // of the verb, from 0
	mark    byte // 0 for a value that stays as it is
	options []string
}

const (
	markMessage = '*'
	markPhrase  = '?'
	markList    = ','
	markChoice  = '|'
)

// cutPlaceholder cuts a translation around its first placeholder. Other braces are text.
func cutPlaceholder(text string) (before string, p placeholder, after string, found bool) {
	for i := 0; i+2 < len(text); i++ {
		if text[i] != '{' || text[i+1] < '1' || text[i+1] > '9' {
			continue
		}
		inside, after, _ := strings.Cut(text[i+1:], "}")
		marked := strings.TrimLeft(inside, "0123456789")
		number, _ := strconv.Atoi(strings.TrimSuffix(inside, marked))
		p.index = number - 1
		if marked != "" {
			p.mark, p.options = marked[0], strings.Split(marked[1:], "|")
		}
		return text[:i], p, after, true
	}
	return text, p, "", false
}

// choose picks the option that translates a word, or the one of three that agrees with a number.
func (p placeholder) choose(value string) attempt {
	if !strings.Contains(p.options[0], "=") {
		n, err := strconv.ParseUint(strings.TrimPrefix(value, "-"), 10, 64)
		return attempt{text: p.options[pluralForm(n)], ok: err == nil}
	}
	for _, option := range p.options {
		if english, translation, _ := strings.Cut(option, "="); english == value {
			return attempt{translation, len(english), true}
		}
	}
	return attempt{}
}

// pluralForm is the same in Ukrainian and Russian: 0 as for 1 and 21, 1 as for 2 and 34, 2 as for 5 and 11.
func pluralForm(n uint64) int {
	switch last := n % 10; {
	case n%100/10 == 1 || last == 0 || last > 4:
		return 2
	case last == 1:
		return 0
	}
	return 1
}
