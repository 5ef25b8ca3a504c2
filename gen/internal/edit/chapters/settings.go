package chapters

import (
	"errors"
	"fmt"
	"io/fs"
	"slices"
	"strconv"
	"strings"

	"fitbook/gen/internal/book"
	"fitbook/gen/internal/edit/splice"
	"fitbook/gen/internal/read/fields"
	"fitbook/gen/internal/read/source"
	"fitbook/internal/lazy"
	"fitbook/internal/lists"
)

const settingsName = "book.yaml"

// A new book.yaml would put all of _quarto.yml out of use.
var errQuarto = errors.New("this book takes its settings from _quarto.yml; change them there in a text editor")

// settings is YAML in which keys are set by rewriting their own lines only. Comments are never dropped.
type settings struct {
	name string
	// file is nil if it does not exist yet.
	file *source.File
	text string
	// err is the first failure; nothing is changed after it.
	err error
}

// readSettings opens book.yaml, or the book.LANG.yaml of a translation.
func readSettings(b *book.Book) *settings {
	s := &settings{name: settingsName}
	if b.Subfolder != "" {
		s.name = "book." + b.Subfolder + ".yaml"
	}
	switch file, err := b.Folder.Text(s.name); {
	case err == nil:
		s.file, s.text = file, string(file.Text)
	case !errors.Is(err, fs.ErrNotExist):
		s.err = err
	case s.name == settingsName && b.Folder.Find("_quarto.yml") != "":
		s.err = errQuarto
	}
	return s
}

func (s *settings) changes() ([]splice.Change, error) {
	switch {
	case s.err != nil || s.file == nil && s.text == "":
		return nil, s.err
	case s.file == nil:
		return []splice.Change{splice.Create(s.name, []byte(s.text))}, nil
	}
	return []splice.Change{splice.In(s.file, lineEdits(string(s.file.Text), s.text, 0)...)}, nil
}

// lineEdits turns one text into another without touching the lines that stay, which so keep their own line ends.
func lineEdits(before, after string, start int) []splice.Edit {
	var edits []splice.Edit
	rest := slices.Collect(strings.Lines(after))
	edit := splice.Edit{From: start, To: start}
	for line := range strings.Lines(before) {
		i := slices.Index(rest, line)
		if i < 0 {
			edit.To += len(line)
			continue
		}
		if edit.Text = strings.Join(rest[:i], ""); edit.Text != "" || edit.From < edit.To {
			edits = append(edits, edit)
		}
		rest, edit = rest[i+1:], splice.Edit{From: edit.To + len(line), To: edit.To + len(line)}
	}
	edit.Text = strings.Join(rest, "")
	return append(edits, edit)
}

func parse(text string) (*fields.Value, bool) {
	var log source.Log
	return fields.Parse(text, source.Start(""), &log), log.Errors() == 0
}

func (s *settings) get(key string) *fields.Value {
	root, _ := parse(s.text) // set refuses faulty YAML
	return root.Get(key)
}

func (s *settings) list(key string) []string {
	return lists.Map(s.get(key).List(), (*fields.Value).Text)
}

// set replaces the lines of a key by what write makes of them, or adds a new key at the end. It reads the result
// back, and refuses it unless the key is as wanted and all others are as they were.
func (s *settings) set(key string, write func(old entry) string, isWanted func(*fields.Value) bool) {
	root, isSound := parse(s.text)
	if s.err != nil || isSound && isWanted(root.Get(key)) {
		return
	}
	lines := slices.Collect(strings.Lines(s.text))
	from, to := linesOf(root, key, lines)
	old := entry{key: key, value: root.Get(key), lines: lines[from:to], firstLine: from + 1}
	text := strings.Join(lines[:from], "") + write(old) + strings.Join(lines[to:], "")
	reread, isStillSound := parse(text)
	isRestKept := slices.Equal(root.Without(key).Lines(), reread.Without(key).Lines())
	if !isSound || !isStillSound || !isRestKept || !isWanted(reread.Get(key)) {
		s.err = fmt.Errorf("%s has a mistake or an unusual layout, so %s is not changed; use a text editor", s.name, key)
		return
	}
	s.text = text
}

// linesOf bounds a key's lines, without the blank lines and comments that lead to the next key.
func linesOf(root *fields.Value, key string, lines []string) (from, to int) {
	from, to = len(lines), len(lines)
	if root.Get(key) == nil {
		return from, to
	}
	from = root.Get(key).KeyPos.Line - 1
	for _, other := range root.Entries() {
		if line := other.KeyPos.Line - 1; line > from {
			to = min(to, line)
		}
	}
	for to > from+1 && isRemark(lines[to-1]) {
		to--
	}
	return from, to
}

func (s *settings) setText(key, text string) {
	write := func(old entry) string { return old.onOneLine(quoted(text)) }
	s.set(key, write, func(v *fields.Value) bool { return v.Text() == text })
}

// setList removes the key if there are no items.
func (s *settings) setList(key string, items []string) {
	const longestLine = 100
	write := func(old entry) string {
		spelled := lists.Map(items, quoted)
		flow := "[" + strings.Join(spelled, ", ") + "]"
		if len(items) > 0 && !old.isBlock() && len(flow) <= longestLine {
			return old.onOneLine(flow)
		}
		return old.asBlock(lists.Map(spelled, func(item string) string { return "- " + item }))
	}
	s.set(key, write, func(v *fields.Value) bool { return slices.Equal(lists.Map(v.List(), (*fields.Value).Text), items) })
}

// setPair sets one key of a mapping, or removes it if the text is "".
func (s *settings) setPair(key, name, text string) {
	var pairs []string
	for _, v := range s.get(key).Entries() {
		if v.Key != name {
			pairs = append(pairs, spellItem(v, true))
		}
	}
	if text != "" {
		pairs = append(pairs, quoted(name)+": "+quoted(text))
	}
	write := func(old entry) string { return old.asBlock(pairs) }
	s.set(key, write, func(v *fields.Value) bool { return v.Get(name).Text() == text && len(v.Entries()) == len(pairs) })
}

var plainScalar = lazy.Regexp(`^[\pL\d]([\pL\d ./_’ʼ()-]*[\pL\d.)])?$`)

func quoted(text string) string {
	if plainScalar().MatchString(text) && !strings.EqualFold(text, "null") {
		return text
	}
	return strconv.Quote(text)
}
