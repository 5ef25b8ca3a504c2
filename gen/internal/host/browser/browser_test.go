package browser

import (
	"os"
	"runtime"
	"slices"
	"strings"
	"testing"
)

func TestNamedBrowserComesFirst(t *testing.T) {
	program, err := os.Executable()
	if err != nil {
		t.Fatal(err)
	}
	t.Setenv(Variable, program)
	if got, err := Find(""); got != program {
		t.Errorf("got %q, %v", got, err)
	}
	if _, err := Find("no-such-browser"); err == nil || !strings.Contains(err.Error(), `"no-such-browser"`) {
		t.Errorf("got %v", err)
	}
}

func TestNoBrowser(t *testing.T) {
	if runtime.GOOS != "linux" {
		t.Skip("other systems have browsers outside the PATH")
	}
	t.Setenv("PATH", t.TempDir())
	t.Setenv(Variable, "")
	if _, err := Find(""); err == nil || !strings.Contains(err.Error(), "no Chrome, Chromium or Edge was found") {
		t.Errorf("got %v", err)
	}
}

func TestUsualPlaces(t *testing.T) {
	env := map[string]string{"ProgramFiles(x86)": `C:\Program Files (x86)`, "LocalAppData": `C:\Users\a\AppData\Local`}
	for _, c := range []struct{ system, want string }{
		{"windows", `C:\Program Files (x86)\Microsoft\Edge\Application\msedge.exe`},
		{"windows", `C:\Users\a\AppData\Local\Google\Chrome\Application\chrome.exe`},
		{"darwin", "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome"},
		{"linux", "chromium"},
	} {
		if got := candidates(c.system, func(name string) string { return env[name] }); !slices.Contains(got, c.want) {
			t.Errorf("%s: %q lacks %q", c.system, got, c.want)
		}
	}
}
