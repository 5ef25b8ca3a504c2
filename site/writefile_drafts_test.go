package site

import (
	"os"
	"path/filepath"
	"testing"
)

func TestWriteFileRemovesTheDraftOfAKilledRun(t *testing.T) {
	dir := t.TempDir()
	for _, of := range []string{"a.md", "b.md"} {
		if err := os.WriteFile(filepath.Join(dir, draftPrefix(of)+"X.tmp"), nil, 0o644); err != nil {
			t.Fatal(err)
		}
	}
	if err := WriteFile(filepath.Join(dir, "a.md"), []byte("a"), nil); err != nil {
		t.Fatal(err)
	}
	left, _ := os.ReadDir(dir)
	if len(left) != 2 || left[0].Name() != draftPrefix("b.md")+"X.tmp" || left[1].Name() != "a.md" {
		t.Errorf("the folder has %v", left)
	}
}
