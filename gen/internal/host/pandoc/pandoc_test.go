package pandoc

import (
	"slices"
	"testing"
)

func TestLooksWhereTheWindowsInstallerPutsIt(t *testing.T) {
	env := map[string]string{"LocalAppData": `C:\Users\Олена\AppData\Local`, "ProgramFiles": `C:\Program Files`}
	got := candidates("windows", func(name string) string { return env[name] }, "own")[2:]
	want := []string{`C:\Users\Олена\AppData\Local\Pandoc\pandoc.exe`, `C:\Program Files\Pandoc\pandoc.exe`}
	if !slices.Equal(got, want) {
		t.Error(got)
	}
}
