package notebook

import (
	"slices"
	"strings"

	"fitbook/gen/internal/edit/splice"
	"fitbook/gen/internal/read/source"
	"fitbook/gen/internal/render/pagehtml"
)

// editRequest is the text of one editor. It has two parts for a translated example: its words, then its data.
type editRequest struct {
	Page  string
	Parts []part
	// IsQuick asks "try" for the lesson alone, which tells nothing of the rest of the book.
	IsQuick bool
}

// part is a new text for a block, or with IsNew a block to add after it. An empty text deletes the block.
type part struct {
	place
	Text  string
	IsNew bool
}

// lines returns the typed text as whole lines, or "" if it is blank.
func (p part) lines() string {
	if strings.TrimSpace(p.Text) == "" {
		return ""
	}
	return strings.TrimSuffix(strings.ReplaceAll(p.Text, "\r\n", "\n"), "\n") + "\n"
}

// changesFor returns what a request does to the files, with what the lesson's other languages need to keep in step.
func (v *view) changesFor(r editRequest) ([]splice.Change, error) {
	var changes, following []splice.Change
	for _, p := range r.Parts {
		d, err := v.document(p.File)
		if err != nil {
			return nil, err
		}
		b, err := d.find(p.Key)
		switch lines := p.lines(); {
		case err != nil:
			return nil, err
		case p.IsNew && lines == "", !p.IsNew && lines == d.text(b):
		case p.IsNew:
			changes = append(changes, splice.In(d.file, d.adding(b, d.inItsLanguage(lines))))
			following = append(following, v.addedElsewhere(d, b, lines)...)
		case lines == "":
			changes = append(changes, splice.In(d.file, d.replacing(b, "")))
			following = append(following, v.deletedElsewhere(d, b)...)
		default:
			changes = append(changes, splice.In(d.file, splice.Narrowed(d.file.Text, d.replacing(b, lines))))
			following = append(following, v.headsElsewhere(d, b, lines)...)
		}
	}
	// Where the lecturer has changed both languages, that stands.
	isEdited := func(c splice.Change) bool {
		return slices.ContainsFunc(changes, func(own splice.Change) bool { return overlap(own, c) })
	}
	return append(changes, slices.DeleteFunc(following, isEdited)...), nil
}

func overlap(a, b splice.Change) bool {
	return a.File == b.File && a.Edits[0].From <= b.Edits[0].To && b.Edits[0].From <= a.Edits[0].To
}

// saved names the files that were written.
type saved struct {
	Files []string `json:"files"`
}

func (n *Notebook) save(say words, r editRequest) (saved, error) {
	changes, err := n.current().changesFor(r)
	if err != nil || len(changes) == 0 {
		return saved{[]string{}}, err
	}
	key := "step.changed"
	if r.Parts[0].IsNew {
		key = "step.added"
	} else if r.Parts[0].lines() == "" {
		key = "step.deleted"
	}
	return n.saveAs(say.phrase(key, "file", r.Parts[0].File), changes)
}

func (n *Notebook) saveAs(label string, changes []splice.Change) (saved, error) {
	files := []string{}
	for _, c := range changes {
		if !slices.Contains(files, c.File) {
			files = append(files, c.File)
		}
	}
	return saved{files}, n.change(label, changes...)
}

// trial is what an unsaved text comes to.
type trial struct {
	HTML string `json:"html"`
	// Here has the problems in the text itself, and Elsewhere those that it would cause in the rest of the book.
	Here      []problem `json:"here"`
	Elsewhere []problem `json:"elsewhere"`
}

// try evaluates the whole book with a change laid over it.
func (n *Notebook) try(say words, r editRequest) (trial, error) {
	before := n.current()
	changes, err := before.changesFor(r)
	if err != nil || len(r.Parts) == 0 {
		return trial{}, err
	}
	shown := n.shown.Load()
	after, focus := before, ""
	if d := before.documents[r.Parts[0].File]; d != nil && r.IsQuick {
		focus = d.lesson.Name
	}
	if len(changes) > 0 || before != shown {
		b, err := n.loadFor(focus, changes...)
		if err != nil {
			return trial{}, err
		}
		after = n.newView(b)
	}
	typed := map[string]block{}
	for _, p := range r.Parts {
		typed[p.File] = before.linesOf(p)
	}
	known := map[source.Problem]int{} // without their lines, which the change moves
	for _, p := range shown.book.Log.Problems() {
		p.Line, p.Col = 0, 0
		known[p]++
	}
	var here, elsewhere []source.Problem
	for _, p := range after.book.Log.Problems() {
		unplaced := source.Problem{Pos: source.Pos{File: p.File}, Message: p.Message, Warning: p.Warning}
		if known[unplaced]--; typed[p.File].holds(p.Line) {
			here = append(here, p)
		} else if known[unplaced] < 0 && focus == "" {
			elsewhere = append(elsewhere, p)
		}
	}
	html := n.show(after, r.Page, r.Parts[0].File, typed[r.Parts[0].File])
	return trial{html, after.problems(say, here), after.problems(say, elsewhere)}, nil
}

// linesOf tells which lines of its file a part will take. changesFor has found its block.
func (v *view) linesOf(p part) block {
	d, _ := v.document(p.File)
	b, _ := d.find(p.Key)
	if p.IsNew {
		return block{Line: b.Last + 2, Last: b.Last + 1 + strings.Count(d.inItsLanguage(p.lines()), "\n")}
	}
	b.Last = b.Line + strings.Count(p.lines(), "\n") - 1
	return b
}

// show returns the HTML of the blocks in some lines of a file, as a page shows them.
func (n *Notebook) show(v *view, address, name string, lines block) string {
	d, page := v.documents[name], v.pages[pagePath(address)]
	if page.Lesson == nil || page.Lesson.Doc.Written.Name != name || !page.HasText() {
		page = v.pages[v.homes[name]]
	}
	if d == nil || page.Lesson == nil || lines.Parent < 0 {
		return ""
	}
	var keys []string
	last := 0
	for i, b := range d.Blocks[1:] {
		isBoxAround := b.Line < lines.Line && i+2 < len(d.Blocks) && d.Blocks[i+2].Parent == i+1
		if b.Line > last && b.Line <= lines.Last && b.Last >= lines.Line && !isBoxAround {
			keys, last = append(keys, b.Key), b.Last
		}
	}
	// A text that cannot be shown has errors, and those are told.
	html, _ := unlessPanic(func() (string, error) {
		html, files := pagehtml.MarkedBlocks(page, keys)
		n.tried.Store(&files)
		return html, nil
	})
	return html
}
