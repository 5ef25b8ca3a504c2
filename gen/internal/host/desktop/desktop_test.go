package desktop

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"fitbook/gen/internal/language/locale"
)

func TestLaunchersFollowTheProgramAndKeepTheAuthors(t *testing.T) {
	dir, ukrainian := t.TempDir(), locale.New("uk", nil)
	own := filepath.Join(dir, "Створити документ Word.cmd")
	if err := os.WriteFile(own, []byte("mine"), 0o666); err != nil {
		t.Fatal(err)
	}
	first, err := WriteLaunchers(dir, `C:\old\fitbook.exe`, ukrainian)
	if len(first) != len(launchers)-1 || err != nil {
		t.Fatal(first, err)
	}
	if added, err := WriteLaunchers(dir, `D:\Мої 100% книги\fitbook.exe`, ukrainian); added != nil || err != nil {
		t.Fatal(added, err)
	}
	if kept, _ := os.ReadFile(own); string(kept) != "mine" {
		t.Error("the author's file was replaced")
	}
	script, _ := os.ReadFile(first[0])
	if !strings.Contains(string(script), `set "fitbook=%~dp0`) {
		t.Errorf("the program is not looked for from the book: %q", script)
	}
	before, after, _ := strings.Cut(string(script), "chcp 65001")
	if strings.ContainsFunc(before, func(r rune) bool { return r > 127 }) ||
		!strings.Contains(after, "\r\n"+`set "fitbook=D:\Мої 100%% книги\fitbook.exe"`+"\r\n") {
		t.Errorf("got %q", script)
	}
}

func TestNoBookIsStartedInTheTemporaryFolder(t *testing.T) {
	dir, other := t.TempDir(), t.TempDir()
	program, documents := filepath.Join(dir, "fitbook.exe"), filepath.Join("home", "Documents", "fitbook")
	if got := Shelf(program, other, "home"); got != dir {
		t.Error(got)
	}
	if got := Shelf(program, filepath.Dir(dir), "home"); got != documents {
		t.Error(got)
	}
	if got := Shelf(filepath.Join(dir, "unwritable", "fitbook.exe"), other, "home"); got != documents {
		t.Error(got)
	}
}

func TestACommandIsNoDrop(t *testing.T) {
	if dir := t.TempDir(); !IsDrop(nil) || !IsDrop([]string{dir}) || IsDrop([]string{"build", dir}) {
		t.Error("a drop is nothing but full paths")
	}
}
