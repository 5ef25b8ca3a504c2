package splice

import (
	"bytes"
	"errors"
	"io/fs"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	"fitbook/gen/internal/read/source"
)

// A file is made of pieces, a character or a line end each, so the test knows where each is stored.
func TestEditsKeepEveryOtherByte(t *testing.T) {
	forms := []struct {
		encoding      encoding.Encoding
		mark, letters string
	}{
		{encoding.Nop, "", "aі Ø𝛿"},
		{encoding.Nop, "\ufeff", "aі Ø𝛿"},
		{unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM), "\ufeff", "aі Ø𝛿\u0a0d"},
		{unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM), "\ufeff", "aі Ø𝛿\u0d0a"},
		{utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM), "\ufeff", "aі Ø𝛿"},
		{charmap.Windows1251, "", "оаеін "},
	}
	random := rand.New(rand.NewPCG(1, 2))
	for range 3000 {
		form := forms[random.IntN(len(forms))]
		ends := [][]string{{"\n"}, {"\r\n"}, {"\r"}, {"\n", "\r\n"}}[random.IntN(4)]
		choices := append(strings.Split(form.letters, ""), ends...)
		some := func(most int) (pieces []string) {
			for range random.IntN(most) {
				pieces = append(pieces, choices[random.IntN(len(choices))])
			}
			return pieces
		}
		decoded := func(pieces []string) string {
			return strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(strings.Join(pieces, ""))
		}
		encoded := func(pieces ...string) []byte {
			data, _ := form.encoding.NewEncoder().String(strings.Join(pieces, ""))
			return []byte(data)
		}
		head := append([]string{"нота", ends[0]}, some(12)...)
		middle, typed, tail := some(6), some(6), some(12)
		before := slices.Concat(encoded(form.mark), encoded(slices.Concat(head, middle, tail)...))
		from := len(decoded(head))
		folder := source.Folder{Legacy: charmap.Windows1251}

		after, err := rewrite(folder, "a.md", before, []Edit{{from, from + len(decoded(middle)), decoded(typed)}})
		if err != nil {
			t.Fatalf("%q, %q for %q: %v", before, typed, middle, err)
		}
		start := slices.Concat(encoded(form.mark), encoded(head...))
		isKept := bytes.HasPrefix(after, start) && bytes.HasSuffix(after, encoded(tail...))
		if len(ends) == 1 {
			isKept = bytes.Equal(after, slices.Concat(start, encoded(typed...), encoded(tail...)))
		}
		if !isKept {
			t.Fatalf("%q with %q for %q became %q", before, typed, middle, after)
		}
	}
}

func TestTextAfterALastLineWithoutAnEnd(t *testing.T) {
	after, err := rewrite(source.Folder{}, "a.md", []byte("a\r\nb\x1a"), []Edit{{4, 4, "\nc\n"}})
	if want := "a\r\nb\r\n\r\nc\r\n\x1a"; string(after) != want {
		t.Errorf("got %q, %v; want %q", after, err, want)
	}
}

func bookWith(t *testing.T, files map[string]string) string {
	t.Helper()
	dir := t.TempDir()
	for name, text := range files {
		if err := os.WriteFile(filepath.Join(dir, name), []byte(text), 0o640); err != nil {
			t.Fatal(err)
		}
	}
	return dir
}

func listing(fsys fs.FS) string {
	var all []string
	_ = fs.WalkDir(fsys, ".", func(name string, entry fs.DirEntry, _ error) error {
		if data, _ := fs.ReadFile(fsys, name); !entry.IsDir() {
			all = append(all, name+"="+string(data))
		}
		return nil
	})
	return strings.Join(all, " ")
}

func TestOverlayApplyAndUndoAgree(t *testing.T) {
	dir := bookWith(t, map[string]string{"a.md": "\ufeffone\r\ntwo", "b.md": "b", "c.md": ""})
	text := source.NewFile("a.md", []byte("one\ntwo\n"))
	changes := []Change{
		In(text, Edit{4, 7, "2"}), In(text, Edit{0, 3, "1"}), Create("new/d.png", []byte("d")),
		{File: "b.md", Hash: Hash([]byte("b\n")), RenameTo: "e.md"}, {File: "c.md", Hash: Hash(nil), Remove: true},
	}
	const want = "a.md=\ufeff1\r\n2 e.md=b new/d.png=d"
	before := listing(os.DirFS(dir))
	changed, err := Overlay(source.NewFolder(os.DirFS(dir)), changes)
	if err != nil || listing(changed) != want || listing(os.DirFS(dir)) != before {
		t.Fatalf("the overlay has %q, %v", listing(changed), err)
	}
	undo, err := Apply(dir, nil, changes)
	if got := listing(os.DirFS(dir)); got != want {
		t.Fatalf("the book has %q, %v", got, err)
	}
	if _, err := Apply(dir, nil, changes); !errors.As(err, &ConflictError{}) {
		t.Errorf("the same changes again: %v", err)
	}
	_, err = Apply(dir, nil, undo)
	if got := listing(os.DirFS(dir)); got != before {
		t.Errorf("undone, the book has %q, %v", got, err)
	}
}

func TestRefusalsWriteNothing(t *testing.T) {
	dir := bookWith(t, map[string]string{"a.md": "a\n", "locked.md": "a\n", "old.md": "\xe2\xe0\xeb\n"})
	outside := bookWith(t, map[string]string{"a.md": "a\n"})
	if err := os.Chmod(filepath.Join(dir, "locked.md"), 0o444); err != nil {
		t.Fatal(err)
	}
	edit := func(name, old string, edits ...Edit) Change { return In(source.NewFile(name, []byte(old)), edits...) }
	cases := map[string]Change{
		"read-only":        edit("locked.md", "a\n", Edit{0, 1, "b"}),
		"meanwhile":        edit("a.md", "other\n", Edit{0, 1, "b"}),
		"has no Ø":         edit("old.md", "вал\n", Edit{0, 0, "Ø"}),
		"overlap":          edit("a.md", "a\n", Edit{0, 2, "b"}, Edit{1, 2, "c"}),
		"read back":        edit("a.md", "a\n", Edit{0, 0, "\x00"}),
		"already has":      Create("A.md", nil),
		`"../a.md" is not`: Create("../a.md", nil),
		`"run.cmd" is not`: Create("run.cmd", nil),
		`".git/a.md" is`:   Create(".git/a.md", nil),
		"device":           Create("con.md", nil),
	}
	if os.Symlink(outside, filepath.Join(dir, "out")) == nil && os.Symlink("a.md", filepath.Join(dir, "in.md")) == nil {
		cases["leaves the book"] = edit("out/a.md", "a\n", Edit{0, 1, "b"})
		cases["through links"] = edit("in.md", "a\n", Edit{0, 1, "b"})
	}
	before := listing(os.DirFS(dir)) + listing(os.DirFS(outside))
	for want, change := range cases {
		_, err := Apply(dir, charmap.Windows1251, []Change{Create("first.md", nil), change})
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
		if after := listing(os.DirFS(dir)) + listing(os.DirFS(outside)); after != before {
			t.Fatalf("%s: the files became %q", want, after)
		}
	}
}
