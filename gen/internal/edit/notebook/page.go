package notebook

import (
	"cmp"
	"strings"

	"fitbook/gen/internal/read/source"
)

// pageRequest names a page by its address. Files are other texts that its editors have open.
type pageRequest struct {
	Page  string
	Files []string
}

// pageState is what a page's script needs to edit it.
type pageState struct {
	// File is the lesson that the page shows, or "".
	File      string               `json:"file"`
	Documents map[string]*document `json:"documents"`
	// Problems are those of the whole book.
	Problems []problem `json:"problems"`
}

// problem is an error or a warning, with the way to its block. Key is "" if its file cannot be edited.
type problem struct {
	place
	Line    int    `json:"line"`
	Message string `json:"message"`
	Warning bool   `json:"warning"`
	// Lesson is the title of the lesson, or else the name of the file. Page is its path in the site, or "".
	Lesson string `json:"lesson"`
	Page   string `json:"page"`
}

const maxProblems = 200

func (n *Notebook) page(say words, r pageRequest) (pageState, error) {
	v := n.shown.Load()
	state := pageState{Documents: map[string]*document{}, Problems: v.problems(say, v.book.Log.Problems())}
	if p, ok := v.pages[pagePath(r.Page)]; ok {
		state.File = p.Lesson.Doc.Written.Name
		r.Files = append(r.Files, state.File, p.Lesson.Name)
	}
	for _, name := range r.Files {
		if d, err := v.document(name); err == nil { // an editor whose file has gone keeps its text, and says so
			state.Documents[name] = d
		}
	}
	return state, nil
}

// pagePath turns the path of an address into that of a file of the site.
func pagePath(address string) string {
	if strings.HasSuffix(address, "/") {
		address += "index.html"
	}
	return strings.TrimPrefix(address, "/")
}

func (v *view) problems(say words, found []source.Problem) []problem {
	problems := []problem{}
	for _, p := range found[:min(len(found), maxProblems)] {
		one := problem{
			place: place{File: p.File}, Line: p.Line, Message: say.message(p.Message), Warning: p.Warning,
			Lesson: p.File, Page: v.homes[p.File],
		}
		if d, err := v.document(p.File); err == nil {
			one.Key = d.blockAt(p.Line).Key
			if d.lesson != nil {
				one.Lesson = cmp.Or(d.lesson.PlainTitle(), p.File)
			}
		}
		problems = append(problems, one)
	}
	return problems
}
