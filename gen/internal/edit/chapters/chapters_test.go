package chapters

import (
	"math/rand/v2"
	"os"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"fitbook/gen/internal/book"
	"fitbook/gen/internal/edit/splice"
)

// shelf is a book on the disk, which is loaded anew after each change.
type shelf struct {
	*testing.T
	dir  string
	book *book.Book
}

func newShelf(t *testing.T, files map[string]string) *shelf {
	tree := fstest.MapFS{}
	for name, text := range files {
		tree[name] = &fstest.MapFile{Data: []byte(text)}
	}
	s := &shelf{T: t, dir: t.TempDir()}
	s.apply(nil, os.CopyFS(s.dir, tree))
	return s
}

func withParts(t *testing.T, settings string) *shelf {
	return newShelf(t, map[string]string{
		"book.yaml": settings, "index.md": "Welcome.\n",
		"a/1.md": "# One\n", "a/2.md": "# Two\n", "b/3.md": "# Three\n", "b/4.md": "# Four\n\n[One](../a/1.md)\n",
	})
}

func (s *shelf) apply(changes []splice.Change, err error) {
	s.Helper()
	if err == nil {
		_, err = splice.Apply(s.dir, nil, changes)
	}
	if s.book = book.Load(os.DirFS(s.dir), book.Options{}); err != nil || s.book.Log.Errors() > 0 {
		s.Fatal(err, s.book.Log.Problems())
	}
}

func (s *shelf) lesson(name string) *book.Lesson {
	l, err := Find(s.book, name)
	if err != nil {
		s.Fatal(err)
	}
	return l
}

func (s *shelf) wantFile(name, want string) {
	s.Helper()
	if got, _ := os.ReadFile(s.dir + "/" + name); string(got) != want {
		s.Errorf("%s is\n%q, want\n%q", name, got, want)
	}
}

func (s *shelf) wantContents(want string) {
	s.Helper()
	var got []string
	for _, l := range s.book.Lessons {
		if !l.IsIntro() {
			got = append(got, l.Part+l.PlainTitle())
		}
	}
	if strings.Join(got, " ") != want {
		s.Errorf("the contents are %q, want %q", got, want)
	}
}

func TestOrderKeepsCommentsAndLayout(t *testing.T) {
	for _, c := range [][2]string{
		{"title: T", "title: T\norder: [index.md, a/2.md]\n"},
		{"order: [index, a] # mine\r\n\r\nlang: en\n", "order: [index, a/2.md, a] # mine\r\n\r\nlang: en\n"},
		{
			"order: # why\n    - index.md\r\n    # first\n    - 'a/1' # easy\n    - a/2.md\n\n# next\nlang: en\n",
			"order: # why\n    - index.md\r\n    - a/2.md\n    # first\n    - 'a/1' # easy\n\n# next\nlang: en\n",
		},
		{"order: [\n  index.md, # front\n  a\n]\n", "order: [index.md, a/2.md, a]\n# front\n"},
	} {
		s := withParts(t, c[0])
		s.apply(Step(s.lesson("a/2.md"), -1))
		s.wantFile("book.yaml", c[1])
		s.wantContents("ATwo AOne BThree BFour")
	}
}

func TestMovingBetweenPartsMovesNoFile(t *testing.T) {
	s := withParts(t, "lang: en\n")
	s.apply(Step(s.lesson("a/2.md"), 1))
	s.wantContents("AOne BTwo BThree BFour")
	s.wantFile("book.yaml", "lang: en\npart_of:\n  a/2.md: b\n")
	s.apply(Step(s.lesson("a/2.md"), -1))
	s.wantFile("book.yaml", "lang: en\n")
	s.apply(MoveTo(s.lesson("a/1.md"), "b"))
	s.apply(MoveTo(s.lesson("b/3.md"), book.NoPart))
	s.wantContents("ATwo BFour BOne Three")
	if page := s.lesson("a/1.md").Page; page != "a/1.html" {
		t.Errorf("the lesson's address has become %s", page)
	}
}

func TestAnyOrderCanBeWritten(t *testing.T) {
	s, random := withParts(t, "order:\n  - b # keep me\n"), rand.New(rand.NewPCG(1, 2))
	for range 40 {
		wanted, file := names(s.book), readSettings(s.book)
		random.Shuffle(len(wanted), func(i, j int) { wanted[i], wanted[j] = wanted[j], wanted[i] })
		file.setOrder(wanted)
		s.apply(file.changes())
		if !slices.Equal(names(s.book), wanted) || !strings.Contains(file.text, "# keep me") {
			t.Fatalf("%q was written as\n%s", wanted, file.text)
		}
	}
}

func TestHidingAndShowing(t *testing.T) {
	s := withParts(t, "# Mine\nlang: en\n")
	s.apply(Hide(s.lesson("a/1.md"), true))
	s.wantContents("ATwo BThree BFour")
	s.apply(Hide(s.lesson("a/1.md"), false))
	s.wantFile("book.yaml", "# Mine\nlang: en\n")

	s = withParts(t, "hide: [b]\n")
	s.apply(Hide(s.lesson("b/3.md"), false))
	s.wantContents("AOne ATwo BThree")
}

func TestANewLessonAppearsLastInItsPart(t *testing.T) {
	s := withParts(t, "order: [b/4.md, b/3.md, a/1.md, a/2.md]\nhide: [b]\n")
	name, changes, err := Add(s.book, "b", " Різьба:\nM12 ", "Text.")
	s.apply(changes, err)
	s.wantFile(name, "# Різьба: M12\n\nText.\n")
	s.wantContents("BРізьба: M12 AOne ATwo")
	if name != "b/03-різьба-m12.md" || names(s.book)[2] != name {
		t.Errorf("%s is placed so: %q", name, names(s.book))
	}
}

func TestRenaming(t *testing.T) {
	for _, c := range [][2]string{
		{"# Old\r\n\r\nText.", "# New: 1\r\n\r\nText."},
		{"# Old {#sec-old}\n", "# New: 1 {#sec-old}\n"},
		{"# Old #\n", "# New: 1 #\n"},
		{"(target)=\n# Old\n", "(target)=\n# New: 1\n"},
		{"Old\n===\n", "New: 1\n===\n"},
		{"---\ntitle: Old # c\n---\n\n# Old\n", "---\ntitle: \"New: 1\" # c\n---\n\n# New: 1\n"},
		{"---\nnumbered: false\n---\nText.\n", "---\nnumbered: false\n---\n# New: 1\n\nText.\n"},
		{"Text.\n", "# New: 1\n\nText.\n"},
	} {
		s := newShelf(t, map[string]string{"old.md": c[0]})
		changes, _, err := Rename(s.lesson("old.md"), "New: 1")
		s.apply(changes, err)
		s.wantFile("old.md", c[1])
		s.wantContents("New: 1")
	}
}

func TestRenamingKeepsLinksRight(t *testing.T) {
	for _, settings := range []string{"lang: en\n", "hide: [a.md]\n"} {
		s := newShelf(t, map[string]string{
			"book.yaml": settings, "a.md": "# Old fits\n",
			"b.md": "# B\n\nЄ [“Old\nfits”](a.md), [Old fits](b.md), Old fits, [up](a.md#old-fits).\n",
		})
		changes, links, err := Rename(s.lesson("a.md"), "New")
		s.apply(changes, err)
		s.wantFile("a.md", "# New {#old-fits}\n")
		s.wantFile("b.md", "# B\n\nЄ [“New”](a.md), [Old fits](b.md), Old fits, [up](a.md#old-fits).\n")
		if links != 1 {
			t.Errorf("%d links were counted", links)
		}
	}
}

func TestDescribing(t *testing.T) {
	s := withParts(t, "title: \"No. #1\"  # short\nauthor:\n- A. One # head\n- B. Two\nlang: en\n")
	s.apply(Describe(s.book, `Fits: "all"`, []string{"A. One", " Three, C.", ""}))
	s.wantFile("book.yaml", "title: \"Fits: \\\"all\\\"\"  # short\nauthor:\n- A. One # head\n- \"Three, C.\"\nlang: en\n")
}

func TestSettingTheTitlePage(t *testing.T) {
	s := withParts(t, "title_page:\n  city: Lviv # ours\n  reviewers: [\"One, A.\", Two]\nlang: en\n")
	s.apply(SetTitlePage(s.book, map[string][]string{"city": {"Lviv"}, "year": {" 2026", ""}, "compilers": {"A", "B"}}))
	s.wantFile("book.yaml", "title_page:\n  city: Lviv # ours\n  year: 2026\n  compilers: [A, B]\n"+
		"  reviewers: [\"One, A.\", Two]\nlang: en\n")
}

func TestSettingsThatCannotBeChangedSafelyAreRefused(t *testing.T) {
	for _, files := range []map[string]string{
		{"book.yaml": "{title: T, lang: en}\n", "a.md": "# A\n"},
		{"_quarto.yml": "book:\n  chapters: [a.qmd]\n", "a.qmd": "# A\n"},
	} {
		if changes, err := Describe(newShelf(t, files).book, "New", nil); err == nil {
			t.Errorf("%q gets %v", files, changes)
		}
	}
}
