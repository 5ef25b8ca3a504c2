package notebook

import (
	"path"
	"path/filepath"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"

	"fitbook/gen/internal/book"
)

// The stories hold most kinds of mistake, and other tools' Markdown. Each of their lessons must still get its page,
// and blocks that neither overlap nor leave their box.
func TestSlowEveryLessonOfTheStoriesCanBeEdited(t *testing.T) {
	stories, _ := filepath.Glob("../../../cmd/fitbook/testdata/script/*.txtar")
	lessons := 0
	for _, story := range stories {
		archive, err := txtar.ParseFile(story)
		if err != nil {
			t.Fatal(err)
		}
		for _, file := range archive.Files {
			if !book.IsLessonName(file.Name) {
				continue
			}
			name := path.Base(story) + " " + file.Name
			v := openFiles(t, map[string]string{"book.yaml": "live: true\n", "a.md": string(file.Data)}).shown.Load()
			d := v.documents["a.md"]
			if d == nil {
				continue
			}
			if lessons++; !v.hasFile["a.html"] {
				t.Errorf("%s has no page", name)
			}
			for i, b := range d.Blocks[1:] {
				box, above := d.Blocks[b.Parent], d.Blocks[i]
				if b.Line > b.Last || !box.holds(b.Line) || !box.holds(b.Last) || b.Parent != i && b.Line <= above.Last {
					t.Errorf("%s has the block %+v after %+v", name, b, above)
				}
			}
		}
	}
	if t.Log(lessons, "lessons"); lessons < 100 {
		t.Error("too few lessons were found")
	}
}
