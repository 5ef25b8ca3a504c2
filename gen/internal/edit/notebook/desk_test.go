package notebook

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
	"testing/fstest"

	"fitbook/gen/internal/book"
	"fitbook/gen/internal/host/pandoc"
)

func deskOf(t *testing.T, lesson string) (n *Notebook, path string) {
	t.Helper()
	dir := t.TempDir()
	if err := os.CopyFS(dir, fstest.MapFS{"a.md": {Data: []byte(lesson)}}); err != nil {
		t.Fatal(err)
	}
	n = New(Options{Dir: dir, Edition: func(*book.Book) book.Solutions { return book.Fold }})
	_, publish := n.Build()
	publish()
	return n, filepath.Join(dir, "a.md")
}

func TestOnlyNumbersThatWereShownAreAccepted(t *testing.T) {
	const lesson = "```fit 50 H7/f7\nexpect:\n  Smax: 50\n```\n"
	for text, wantsAccepted := range map[string]bool{lesson: true, strings.Replace(lesson, "f7", "e8", 1): false} {
		n, path := deskOf(t, lesson)
		shown, _ := n.numbers("en", struct{}{})
		if err := os.WriteFile(path, []byte(text), 0o666); err != nil {
			t.Fatal(err)
		}
		isAccepted, err := n.acceptNumbers("en", struct{ Stamp string }{shown.Stamp})
		if wantsAccepted {
			text = strings.Replace(text, "Smax: 50", "Smax: 75", 1)
		}
		if now, _ := os.ReadFile(path); isAccepted != wantsAccepted || string(now) != text {
			t.Errorf("accepted: %v, %v; the lesson is %q", isAccepted, err, now)
		}
	}
}

func TestPrintedNumbersAreNotAccepted(t *testing.T) {
	n, _ := deskOf(t, "```fit 50 H7/f7\nprinted:\n  Smax: 50\n```\n")
	shown, _ := n.numbers("en", struct{}{})
	if _, err := n.acceptNumbers("en", struct{ Stamp string }{shown.Stamp}); err == nil || len(shown.Obstacles) == 0 {
		t.Errorf("it was accepted: %+v", shown)
	}
}

func TestAnArrangementThatBreaksTheBookIsRefused(t *testing.T) {
	n, path := deskOf(t, "# The only lesson\n")
	_, err := n.arrange("en", arrangement{Do: "hide", Lesson: "a.md"})
	if files, _ := os.ReadDir(filepath.Dir(path)); err == nil || len(files) != 1 {
		t.Errorf("the book has %v, after %v", files, err)
	}
}

func TestOrdersBecomeCommands(t *testing.T) {
	for order, want := range map[fileOrder]string{
		{Format: "zip", Omit: "keys", IsDSTU: true}: "build --keys omit -o out -- course",
		{Format: "pdf", IsDSTU: true}:               "export pdf --lang uk --style dstu -o out -- course",
		{Format: "docx", Omit: "solutions"}:         "export docx --lang uk --solutions omit -o out -- course",
		{Format: "zip", Omit: "key"}:                "",
	} {
		if args, _ := order.arguments("course", "uk", "out"); strings.Join(args, " ") != want {
			t.Errorf("%+v gives %q", order, args)
		}
	}
}

func TestAMissingProgramIsNamed(t *testing.T) {
	t.Setenv(pandoc.Variable, filepath.Join(t.TempDir(), "absent"))
	n, _ := deskOf(t, "# A\n")
	if lacks, _ := n.lacking("ru", struct{}{}); !strings.Contains(lacks["docx"], "программа pandoc") {
		t.Errorf("the page is told %q", lacks)
	}
}
