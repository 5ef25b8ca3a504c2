package notebook

import (
	"bytes"
	"encoding/json"
	"maps"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"fitbook/gen/internal/book"
	"fitbook/gen/internal/language/locale"
	"fitbook/site"
)

// openBook is a notebook on a book in a temporary folder.
type openBook struct {
	testing.TB
	*Notebook
}

func openFiles(t testing.TB, files map[string]string) openBook {
	t.Helper()
	o := openFolder(t, t.TempDir())
	for name, text := range files {
		o.write(name, text)
	}
	o.rebuild()
	return o
}

func openFolder(t testing.TB, dir string) openBook {
	options := book.Options{Path: dir, Reserved: site.Reserved}
	fold := func(*book.Book) book.Solutions { return book.Fold }
	return openBook{t, New(Options{Dir: dir, Book: options, Edition: fold})}
}

func (o openBook) rebuild() *book.Book {
	b, publish := o.Build()
	publish()
	return b
}

func (o openBook) write(name, text string) {
	o.Helper()
	if err := os.WriteFile(filepath.Join(o.options.Dir, name), []byte(text), 0o666); err != nil {
		o.Fatal(err)
	}
}

func (o openBook) wantFile(name, want string) {
	o.Helper()
	if got, err := os.ReadFile(filepath.Join(o.options.Dir, name)); string(got) != want {
		o.Errorf("%s has %q, %v; want %q", name, got, err, want)
	}
}

func (o openBook) wantSound() {
	o.Helper()
	if b := o.rebuild(); b.Log.Errors() > 0 {
		o.Errorf("the book has errors: %v", b.Log.Problems())
	}
}

// at names the innermost block in which a text stands.
func (o openBook) at(file, text string) place {
	o.Helper()
	d := o.shown.Load().documents[file]
	offset := bytes.Index(d.file.Text, []byte(text))
	if offset < 0 {
		o.Fatalf("%s has no %q", file, text)
	}
	return place{file, d.blockAt(d.file.Pos(offset).Line).Key}
}

func (o openBook) request(action string, body any) *http.Request {
	data, _ := json.Marshal(body)
	r := httptest.NewRequest(http.MethodPost, "http://127.0.0.1:4300"+actionsPath+action, bytes.NewReader(data))
	r.Header.Set("Origin", "http://127.0.0.1:4300")
	r.Header.Set("Fitbook-Token", o.token)
	return r
}

func (o openBook) send(r *http.Request) *httptest.ResponseRecorder {
	answer := httptest.NewRecorder()
	o.ServeHTTP(answer, r)
	return answer
}

// do calls an action as a page would, and returns the answer.
func (o openBook) do(status int, action string, body any) string {
	o.Helper()
	answer := o.send(o.request(action, body))
	if answer.Code != status {
		o.Errorf("%s answers %d, want %d: %s", action, answer.Code, status, answer.Body)
	}
	return answer.Body.String()
}

func editing(at place, text string) editRequest { return editRequest{Parts: []part{{at, text, false}}} }
func adding(at place, text string) editRequest  { return editRequest{Parts: []part{{at, text, true}}} }

func TestOnlyTheOwnPageCanAct(t *testing.T) {
	o := openFiles(t, map[string]string{"a.md": "One.\n"})
	for name, spoil := range map[string]func(*http.Request){
		"no token":     func(r *http.Request) { r.Header.Del("Fitbook-Token") },
		"old token":    func(r *http.Request) { r.Header.Set("Fitbook-Token", New(o.options).token) },
		"no origin":    func(r *http.Request) { r.Header.Del("Origin") },
		"another port": func(r *http.Request) { r.Header.Set("Origin", "http://127.0.0.1:4301") },
		"a link":       func(r *http.Request) { r.Method = http.MethodGet },
		"another name": func(r *http.Request) {
			r.Host = "book.test:4300"
			r.Header.Set("Origin", "http://book.test:4300")
		},
	} {
		r := o.request("save", editing(o.at("a.md", "One"), "Two."))
		if spoil(r); o.send(r).Code != http.StatusForbidden {
			t.Errorf("%s is not refused", name)
		}
	}
	o.wantFile("a.md", "One.\n")
	for _, address := range []string{"/a.html", "/fitbook-assets/notebook.js"} {
		answer := o.send(httptest.NewRequest(http.MethodGet, "http://127.0.0.1:4300"+address, nil))
		if answer.Code != http.StatusOK || strings.Contains(answer.Body.String(), o.token) {
			t.Errorf("%s answers %d, or has the token", address, answer.Code)
		}
	}
}

func TestOnlyTextsOfTheBookAreEdited(t *testing.T) {
	o := openFiles(t, map[string]string{"a.md": "One.\n", "numbers.lock": "x", "open.cmd": "x", ".hidden.md": "x"})
	for _, name := range []string{"numbers.lock", "open.cmd", ".hidden.md", "../a.md"} {
		o.do(http.StatusUnprocessableEntity, "save", editing(place{name, ""}, "y"))
		state := o.do(http.StatusOK, "page", pageRequest{Files: []string{name}})
		if strings.Contains(state, `"lines"`) {
			t.Errorf("%s is given out: %s", name, state)
		}
	}
}

func TestAllLanguagesHaveAllPhrases(t *testing.T) {
	english := phrases()["en"]
	for lang, own := range phrases() {
		if got, want := slices.Sorted(maps.Keys(own)), slices.Sorted(maps.Keys(english)); !slices.Equal(got, want) {
			t.Errorf("%s has the phrases %q, want %q", lang, got, want)
		}
		for key, phrase := range own {
			got, want := slices.Clone(locale.Placeholders(phrase)), slices.Clone(locale.Placeholders(english[key]))
			if slices.Sort(got); !slices.Equal(got, slices.Sorted(slices.Values(want))) {
				t.Errorf("%s of %s has the placeholders %q, want %q", key, lang, got, want)
			}
		}
	}
	if english["save"] == "" || english["undo"] == "" || english["starter.fit"] == "" {
		t.Error("a file of phrases does not parse")
	}
}

func TestStartersWorkAsTheyAre(t *testing.T) {
	for lang, own := range phrases() {
		text := "# Starters\n"
		for key, starter := range own {
			if strings.HasPrefix(key, "starter.") {
				text += "\n" + starter + "\n"
			}
		}
		o := openFiles(t, map[string]string{"book.yaml": "lang: " + lang + "\n", "a.md": text})
		for _, p := range o.shown.Load().book.Log.Problems() {
			t.Errorf("%s: %q: %s", lang, strings.Split(text, "\n")[p.Line-1], p.Message)
		}
	}
}
