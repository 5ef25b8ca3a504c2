// Package chapters works out the changes that add, rename, move and hide a book's lessons. No file is ever moved: the
// arrangement is written into book.yaml, so addresses, links and what students have stored stay as they are.
package chapters

import (
	"errors"
	"fmt"
	"path"
	"slices"
	"strings"
	"unicode"

	"fitbook/gen/internal/book"
	"fitbook/gen/internal/edit/splice"
	"fitbook/internal/lists"
)

// Find returns a lesson by its path, hidden or not.
func Find(b *book.Book, name string) (*book.Lesson, error) {
	for _, l := range b.AllLessons() {
		if l.Name == name {
			return l, nil
		}
	}
	return nil, splice.ConflictError{File: name}
}

func names(b *book.Book) []string {
	return lists.Map(b.AllLessons(), func(l *book.Lesson) string { return l.Name })
}

// Hide hides a lesson, or shows it again.
func Hide(l *book.Lesson, isHidden bool) ([]splice.Change, error) {
	s := readSettings(l.Book)
	var items []string
	for _, item := range s.list("hide") {
		if isHidden || !book.IsListedAs(item, l.Name) {
			items = append(items, item)
			continue
		}
		// The rest of a hidden folder stays hidden.
		items = append(items, lists.Filter(listedBy(item, names(l.Book)), func(n string) bool { return n != l.Name })...)
	}
	if isHidden && !l.IsHidden {
		items = append(items, l.Name)
	}
	s.setList("hide", items)
	return s.changes()
}

// Step moves a lesson one place up (-1) or down (1). From the edge of its part it steps into the next part.
func Step(l *book.Lesson, by int) ([]splice.Change, error) {
	b := l.Book
	movable := lists.Filter(b.AllLessons(), func(other *book.Lesson) bool { return !other.IsIntro() })
	at := slices.Index(movable, l)
	if at < 0 || at+by < 0 || at+by >= len(movable) {
		return nil, nil
	}
	s, neighbour := readSettings(b), movable[at+by]
	if part := b.PartOf(neighbour); part != b.PartOf(l) {
		s.setPart(l.Name, part)
		return s.changes()
	}
	order := names(b)
	i, j := slices.Index(order, l.Name), slices.Index(order, neighbour.Name)
	order[i], order[j] = order[j], order[i]
	s.setOrder(order)
	return s.changes()
}

// MoveTo puts a lesson at the end of a folder's part.
func MoveTo(l *book.Lesson, part string) ([]splice.Change, error) {
	s := readSettings(l.Book)
	s.setPart(l.Name, part)
	s.setOrder(atEndOf(l.Book, part, l.Name))
	return s.changes()
}

// Add starts a lesson with a title and a first paragraph at the end of a part, and returns its path.
func Add(b *book.Book, part, title, paragraph string) (string, []splice.Change, error) {
	if title = oneLine(title); title == "" {
		return "", nil, errNoTitle
	}
	name := freeName(b, part, title)
	changes, err := Place(b, part, name)
	return name, append(changes, splice.Create(name, fmt.Appendf(nil, "# %s\n\n%s\n", title, paragraph))), err
}

var errNoTitle = errors.New("type a title first")

// Place makes a lesson that is about to be added in a part's folder come last in that part, and be shown.
func Place(b *book.Book, part, name string) ([]splice.Change, error) {
	s := readSettings(b)
	if errors.Is(s.err, errQuarto) { // such a book shows new lessons last by itself
		return nil, nil
	}
	var hidden []string
	for _, item := range s.list("hide") {
		if book.IsListedAs(item, name) {
			hidden = append(hidden, listedBy(item, names(b))...)
		} else {
			hidden = append(hidden, item)
		}
	}
	s.setList("hide", hidden)
	s.setOrder(atEndOf(b, part, name))
	return s.changes()
}

// freeName numbers the file after those of its folder, so that most books need no "order" for it.
func freeName(b *book.Book, folder, title string) string {
	const mostLetters = 40
	isSeparator := func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) }
	words := []rune(strings.Join(strings.FieldsFunc(strings.ToLower(title), isSeparator), "-"))
	stem := string(words[:min(len(words), mostLetters)])
	isSibling := func(l *book.Lesson) bool { return path.Dir(l.Name) == folder && !l.IsIntro() }
	for number := len(lists.Filter(b.AllLessons(), isSibling)) + 1; ; number++ {
		name := path.Join(folder, strings.TrimRight(fmt.Sprintf("%02d-%s", number, stem), "-")+".md")
		if b.Folder.Find(name) == "" {
			return name
		}
	}
}

// Describe sets the title and the authors of a book, or of a translation.
func Describe(b *book.Book, title string, authors []string) ([]splice.Change, error) {
	if title = oneLine(title); title == "" {
		return nil, errNoTitle
	}
	s := readSettings(b)
	if title != b.Title {
		s.setText("title", title)
	}
	authors = lists.Filter(lists.Map(authors, oneLine), func(author string) bool { return author != "" })
	if !slices.Equal(authors, b.Authors) {
		key, other := "authors", "author"
		if s.get(key) == nil && s.get(other) != nil {
			key, other = other, key
		}
		s.setList(key, authors)
		s.setList(other, nil)
	}
	return s.changes()
}

func oneLine(text string) string {
	isGap := func(r rune) bool { return r == ' ' || unicode.IsControl(r) }
	return strings.Join(strings.FieldsFunc(text, isGap), " ")
}
