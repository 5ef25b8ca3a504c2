package notebook

import (
	"cmp"
	"errors"
	"slices"
	"strconv"
	"strings"

	"fitbook/gen/internal/book"
	"fitbook/gen/internal/book/imprint"
	"fitbook/gen/internal/edit/chapters"
	"fitbook/gen/internal/edit/splice"
	"fitbook/gen/internal/read/source"
)

// fromPage is the part of a request that says which page asks, and so which language of the book is meant.
type fromPage struct {
	Page string `json:"page"`
}

// in returns the book, or the translation that the page belongs to.
func (p fromPage) in(b *book.Book) *book.Book {
	for _, t := range b.Translations {
		if strings.HasPrefix(p.Page, "/"+t.Subfolder+"/") {
			return t
		}
	}
	return b
}

type chapterList struct {
	Title   string   `json:"title"`
	Authors []string `json:"authors"`
	// TitlePage has every key of the title page, in order.
	TitlePage []titleLines `json:"titlePage"`
	Parts     []partItem   `json:"parts"`
	Chapters  []chapterRow `json:"chapters"`
	// Done says what has just been changed, and Lesson in which lesson.
	Done   string `json:"done"`
	Lesson string `json:"lesson"`
}

type titleLines struct {
	Key   string   `json:"key"`
	Lines []string `json:"lines"`
}

type partItem struct {
	Folder string `json:"folder"`
	Title  string `json:"title"`
}

type chapterRow struct {
	Name     string `json:"name"`
	Page     string `json:"page"`
	Number   string `json:"number"`
	Title    string `json:"title"`
	Written  string `json:"written"`
	Part     string `json:"part"`
	IsHidden bool   `json:"isHidden"`
}

func listChapters(b *book.Book, say words) chapterList {
	list := chapterList{Title: b.Title, Authors: append([]string{}, b.Authors...), Chapters: []chapterRow{}}
	for _, key := range imprint.Keys() {
		list.TitlePage = append(list.TitlePage, titleLines{key, append([]string{}, b.TitlePage[key]...)})
	}
	for _, folder := range append(b.PartFolders(), book.NoPart) {
		list.Parts = append(list.Parts, partItem{folder, cmp.Or(b.PartTitle(folder), say.phrase("chapters.no_part"))})
	}
	for _, l := range b.AllLessons() {
		if !l.IsIntro() {
			list.Chapters = append(list.Chapters, chapterRow{
				Name: l.Name, Page: "/" + strings.TrimPrefix(b.Subfolder+"/"+l.Page, "/"), Number: l.Number,
				Title: l.PlainTitle(), Written: chapters.WrittenTitle(l), Part: b.PartOf(l), IsHidden: l.IsHidden,
			})
		}
	}
	return list
}

// loadFolder is load for the actions that need a book of several lessons.
func (n *Notebook) loadFolder(say words) (*book.Book, error) {
	if n.options.Book.Only != "" {
		return nil, errors.New(say.phrase("chapters.single"))
	}
	return n.load()
}

func (n *Notebook) chapters(say words, request fromPage) (chapterList, error) {
	b, err := n.loadFolder(say)
	if err != nil {
		return chapterList{}, err
	}
	return listChapters(request.in(b), say), nil
}

type arrangement struct {
	fromPage
	// Do is add, describe, title_page, rename, up, down, move, hide or show.
	Do        string            `json:"do"`
	Lesson    string            `json:"lesson"`
	Title     string            `json:"title"`
	Part      string            `json:"part"`
	Authors   []string          `json:"authors"`
	TitlePage imprint.TitlePage `json:"titlePage"`
}

// arrange makes one change to the list of chapters, unless it would give the book a new error.
func (n *Notebook) arrange(say words, request arrangement) (chapterList, error) {
	before, err := n.loadFolder(say)
	if err != nil {
		return chapterList{}, err
	}
	label, changes, err := request.plan(before, say)
	if err != nil {
		return chapterList{}, err
	}
	after, err := n.load(changes...)
	if err != nil {
		return chapterList{}, err
	}
	if after.Log.Errors() > before.Log.Errors() {
		return chapterList{}, errors.New(say.phrase("chapters.would_break", "why", say.message(newError(before, after))))
	}
	list := listChapters(request.in(after), say)
	if list.Lesson = request.Lesson; len(changes) > 0 {
		list.Done = label
	}
	return list, n.change(label, changes...)
}

func newError(before, after *book.Book) string {
	known, problems := before.Log.Problems(), after.Log.Problems()
	isNew := func(p source.Problem) bool {
		return !slices.ContainsFunc(known, func(q source.Problem) bool { return q.Message == p.Message })
	}
	return problems[max(slices.IndexFunc(problems, isNew), 0)].Message
}

// plan sets Lesson if it adds one. Titles belong to the page's language, and the arrangement to the whole book.
func (a *arrangement) plan(b *book.Book, say words) (label string, changes []splice.Change, err error) {
	named := func(title string) string { return say.phrase("chapters.did."+a.Do, "title", title) }
	switch a.Do {
	case "add":
		a.Lesson, changes, err = chapters.Add(b, a.Part, a.Title, say.phrase("chapters.first_paragraph"))
		return named(a.Title), changes, err
	case "title_page":
		changes, err = chapters.SetTitlePage(a.in(b), a.TitlePage)
		return named(""), changes, err
	case "describe":
		changes, err = chapters.Describe(a.in(b), a.Title, a.Authors)
		return named(a.Title), changes, err
	}
	l, err := chapters.Find(b, a.Lesson)
	shown, errShown := chapters.Find(a.in(b), a.Lesson)
	if err = cmp.Or(err, errShown); err != nil {
		return "", nil, err
	}
	label = named(shown.PlainTitle())
	switch a.Do {
	case "rename":
		var links int
		changes, links, err = chapters.Rename(shown, a.Title)
		if label = named(a.Title); links > 0 {
			label += say.phrase("chapters.links", "count", strconv.Itoa(links))
		}
	case "up":
		changes, err = chapters.Step(l, -1)
	case "down":
		changes, err = chapters.Step(l, 1)
	case "move":
		changes, err = chapters.MoveTo(l, a.Part)
	case "hide", "show":
		changes, err = chapters.Hide(l, a.Do == "hide")
	}
	return label, changes, err
}
