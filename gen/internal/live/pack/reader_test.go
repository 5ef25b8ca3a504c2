package pack

import (
	"encoding/json"
	"io/fs"
	"regexp"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"fitbook/gen/internal/book"
	"fitbook/gen/internal/export/exporttest"
	"fitbook/gen/internal/live/engine"
	"fitbook/gen/internal/live/wasm"
	"fitbook/site"
)

// These tests stand in for the browser: they read a site's files, and put its requests to the engine's Go.

type files map[string]string

type values = map[string]string

func fence(head string, body ...string) string {
	return "\n```" + strings.Join(append([]string{head}, body...), "\n") + "\n```\n"
}

func (f files) fs() fs.FS {
	fsys := fstest.MapFS{"book.yaml": {Data: []byte("live: true")}}
	for name, text := range f {
		fsys[name] = &fstest.MapFile{Data: []byte(text)}
	}
	return fsys
}

func load(t testing.TB, fsys fs.FS) *book.Book {
	t.Helper()
	b := book.Load(fsys, book.Options{})
	if b.Log.Errors() > 0 {
		t.Fatal(b.Log.Problems())
	}
	return b
}

func byPath(t testing.TB, rendered []site.File, err error) files {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
	all := files{}
	for _, f := range rendered {
		all[f.Path] = string(slices.Concat(f.Parts...))
	}
	return all
}

func liveSite(t testing.TB, fsys fs.FS) files {
	t.Helper()
	rendered, err := renderLive(load(t, fsys), book.Fold, wasm.Bundle{})
	return byPath(t, rendered, err)
}

// renderedTextbook is shared by tests that do not run in parallel.
var renderedTextbook files

func liveTextbook(t testing.TB) files {
	t.Helper()
	if renderedTextbook == nil {
		rendered, err := renderLive(exporttest.Textbook(t), book.Fold, wasm.Bundle{})
		renderedTextbook = byPath(t, rendered, err)
	}
	return renderedTextbook
}

// A reader has one page open.
type reader struct {
	testing.TB
	engine   engine.Engine
	examples []engine.Request
}

var (
	dataName = regexp.MustCompile(`data-engine="([^"]+)"`)
	marked   = regexp.MustCompile(`data-live="(\w+)" data-check="(\w+)"`)
)

func (f files) open(t testing.TB, page string) *reader {
	t.Helper()
	_, script, _ := strings.Cut(f["fitbook-assets/"+dataName.FindStringSubmatch(f[page])[1]], "= ")
	request := engine.Request{Type: "load"}
	if err := json.Unmarshal([]byte(strings.TrimSuffix(script, ";\n")), &request); err != nil {
		t.Fatal(err)
	}
	r := &reader{TB: t}
	r.ask(request)
	for _, m := range marked.FindAllStringSubmatch(f[page], -1) {
		r.examples = append(r.examples, engine.Request{Type: "open", Example: m[1], Check: m[2]})
	}
	return r
}

func openLesson(t testing.TB, lesson string) *reader {
	t.Helper()
	return liveSite(t, files{"a.md": lesson}.fs()).open(t, "a.html")
}

func (r *reader) ask(request engine.Request) (response engine.Response) {
	r.Helper()
	data, err := json.Marshal(request)
	if err == nil {
		err = json.Unmarshal(r.engine.Answer(data), &response)
	}
	if err != nil {
		r.Fatal(err)
	}
	return response
}

// try opens an example of the page with some values.
func (r *reader) try(example int, typed values) engine.Response {
	r.Helper()
	request := r.examples[example]
	request.Values = typed
	return r.ask(request)
}

var tag = regexp.MustCompile(`<[^>]*>|[\s\x{a0}\x{202f}\x{2061}-\x{2064}]`)

// bare drops markup and spaces.
func bare(html string) string { return tag.ReplaceAllString(html, "") }

// wantShown takes words that the result must have and, after "!", words that it must not.
func (r *reader) wantShown(response engine.Response, wanted ...string) {
	r.Helper()
	for _, want := range wanted {
		words, isUnwanted := strings.CutPrefix(want, "!")
		if response.HTML == "" || strings.Contains(bare(response.HTML), bare(words)) == isUnwanted {
			r.Errorf("want %q; failure %q, messages %v, result %.1500s",
				want, response.Failure, response.Messages, bare(response.HTML))
		}
	}
}

// describe writes a form as "id=value unit" in order, with ~ after a slider and without what is folded away.
func describe(form []engine.Field) string {
	var fields []string
	for _, f := range form {
		if f.Slider != nil {
			f.ID += "~"
		}
		if !f.More && !f.Hidden {
			fields = append(fields, strings.TrimSpace(f.ID+"="+f.Value+" "+f.Unit))
		}
	}
	return strings.Join(fields, ", ")
}
