package site

import (
	"bytes"
	"html/template"
	"strings"
	"sync"
)

var layout = sync.OnceValue(func() *template.Template {
	return template.Must(template.ParseFS(theme, "theme/layout.html"))
})

// A frame is what the layout needs to draw the surroundings of a body.
type frame struct {
	Page
	Kind            string // "front", "lesson" or "print"
	BookTitle       string
	Authors         string
	Root, URL       string // Root leads up to the front page of the page's language
	Top             string // and Top to the files that all languages share
	FrameLang       string // the language of all but the body
	Languages       []switchLink
	Stylesheet      string
	Logo            string
	Calculator      string
	Headings        []Heading
	Contents        []part
	Previous, Next  *link
	Say             map[string]string // the layout's phrases
	PhrasesInScript Words
}

func (e *edition) frame(p Page, kind string) *frame {
	f := &frame{
		Page: p, Kind: kind, BookTitle: e.Title, Authors: strings.Join(e.Authors, ", "),
		Root: rootFrom(p.Path), URL: urlOf(p.Path), Stylesheet: urlOf(e.Stylesheet), Logo: urlOf(e.Logo),
		Say: map[string]string{}, PhrasesInScript: Words{},
		Top: rootFrom(e.folder + p.Path), FrameLang: p.Lang, Languages: e.switchLinks(p.Path),
	}
	if p.Untranslated {
		f.FrameLang = e.Lang
	}
	keys := strings.Fields("skip contents outline previous next neighbours print print_now search dark close")
	if e.Calculator != "" && kind != "print" {
		f.Calculator, keys = urlOf(e.Calculator), append(keys, "calculator")
	}
	for _, key := range keys {
		f.Say[key] = p.Words.say(key)
	}
	// Phrases in groups, such as site.answer.right, are spoken by the scripts.
	for key, phrase := range p.Words {
		name, ok := strings.CutPrefix(key, "site.")
		if !p.Sheet && strings.HasPrefix(name, "handin.") {
			continue
		}
		if ok && strings.Contains(name, ".") && (f.Calculator != "" || !strings.HasPrefix(name, "live.")) {
			f.PhrasesInScript[name] = phrase
		}
	}
	return f
}

func (e *edition) page(i int) (File, error) {
	p := e.all[i]
	f := e.frame(p, "lesson")
	if p.Path == indexPath {
		f.Kind, f.Contents = "front", groupByPart(e.links[1:])
	}
	if place, listed := e.place[p.Path]; listed {
		if place > 0 {
			f.Previous = &e.links[place-1]
		}
		if place+1 < len(e.links) {
			f.Next = &e.links[place+1]
		}
	}
	for _, h := range p.Outline {
		if h.Level == 2 || h.Level == 3 {
			f.Headings = append(f.Headings, h)
		}
	}
	top, bottom, err := f.draw()
	return newFile(p.Path, top, p.Body, bottom), err
}

// draw gives what stands before and after the body.
func (f *frame) draw() (top, bottom []byte, err error) {
	if top, err = f.execute("top"); err != nil {
		return nil, nil, err
	}
	bottom, err = f.execute("bottom")
	return top, bottom, err
}

func (f *frame) execute(name string) ([]byte, error) {
	var out bytes.Buffer
	err := layout().ExecuteTemplate(&out, name, f)
	return out.Bytes(), err
}
