package notices

import (
	"slices"
	"strings"
	"testing"
	"testing/fstest"
)

func TestNoticesFollowWhatIsLinked(t *testing.T) {
	on := func(system string) string {
		text, err := Of("fitbook/gen/cmd/fitbook", "GOOS="+system)
		if err != nil {
			t.Fatal(err)
		}
		return string(text)
	}
	linux, windows := on("linux"), on("windows")
	for _, want := range []string{
		"Go's runtime", "The Go Authors", "github.com/spf13/cobra", "gonum.org/v1/plot", "SIL Open Font License",
		"codeberg.org/go-pdf/fpdf", "sbinet/gg", "licenses/ftl.txt", "under the FreeType License, not under the GPL",
	} {
		if !strings.Contains(linux, want) {
			t.Errorf("the notices lack %q", want)
		}
	}
	// The first is for tests alone, and cobra needs the second on Windows alone.
	if strings.Contains(linux, "pgregory.net/rapid") || strings.Contains(linux, "mousetrap") || !strings.Contains(windows, "mousetrap") {
		t.Error("the notices do not follow what each platform links")
	}
}

func TestLicenceFiles(t *testing.T) {
	module := fstest.MapFS{
		"LICENSE": {}, "SIL-LICENSE": {}, "THIRD_PARTY_LICENSES/Cephes": {}, "license.go": {},
		"a/NOTICE.txt": {}, "a/b/b.go": {}, "unlinked/LICENSE": {},
	}
	got, err := licenceFiles(module, []string{"a/b"})
	if want := []string{"LICENSE", "SIL-LICENSE", "THIRD_PARTY_LICENSES/Cephes", "a/NOTICE.txt"}; !slices.Equal(got, want) {
		t.Errorf("got %v, %v; want %v", got, err, want)
	}
	if _, err := licenceFiles(fstest.MapFS{"a.go": {}}, nil); err == nil {
		t.Error("a module with no licence was accepted")
	}
}
