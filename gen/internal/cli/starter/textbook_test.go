package starter

import (
	"io/fs"
	"os"
	"regexp"
	"testing"
	"testing/fstest"

	"fitbook"
	"fitbook/gen/internal/book"
	"fitbook/gen/internal/render/pagehtml"
)

func TestTheWholeFolderIsEmbedded(t *testing.T) {
	err := fs.WalkDir(os.DirFS("../../../../lessons"), ".", func(name string, _ fs.DirEntry, _ error) error {
		if name == "numbers.lock" || name != "." && book.IsIgnored(name) {
			return nil
		}
		_, err := fs.Stat(fitbook.Textbook(), name)
		return err
	})
	if err != nil {
		t.Error(err)
	}
}

// A translation that was made a book of its own shows the same pages, but for the anchors of its headings.
func TestSlowUkrainianTextbookStandsAlone(t *testing.T) {
	files, err := Textbook("uk")
	if err != nil {
		t.Fatal(err)
	}
	folder := fstest.MapFS{}
	for _, f := range files {
		folder[f.Name] = &fstest.MapFile{Data: f.Data}
	}
	alone := book.Load(folder, book.Options{})
	if problems := alone.Log.Problems(); len(problems) > 0 || alone.Locale.Lang != "uk" || len(alone.Translations) > 0 {
		t.Fatal(alone.Locale.Lang, problems)
	}
	translation, _ := book.Load(fitbook.Textbook(), book.Options{}).In("uk")
	got, want := pagehtml.Render(alone, book.Show), pagehtml.Render(translation, book.Show)
	if got.Title != want.Title || len(got.Pages) != len(want.Pages) {
		t.Fatalf("%q has %d pages, want %q with %d", got.Title, len(got.Pages), want.Title, len(want.Pages))
	}
	tags := regexp.MustCompile(`<[^>]*>`)
	for i, page := range want.Pages {
		if !page.Untranslated && string(tags.ReplaceAll(page.Body, nil)) != string(tags.ReplaceAll(got.Pages[i].Body, nil)) {
			t.Errorf("%s differs", page.Path)
		}
	}
}
