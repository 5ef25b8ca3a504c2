package markup

import (
	"math/rand/v2"
	"strings"
	"testing"

	"fitbook/gen/internal/read/source"
)

var scraps = []string{
	"\n", "\n", "\n", "\n\n", "\n\n", " ", "  ", "    ", "\t", "> ", "- ", "1. ",
	"a.  ", "II. ", "a", "й", "5", "\u00a0", "# ",
	"*", "**", "~", "^", "$", "$$", `\`, `\[`, `\]`, `\\(`, `\\)`, `\alpha`,
	"[", "]", "[[", "]]", "![", "](", ")", "a b.png",
	"{", "}", "{.mark}", "{#a}", "{-}", "{eq}", "{=html}", "`",
	"```", "'''", "fit", ":::", "{note}", "{figure}", "{math}",
	":name: a", "(a-b)", "=", "==", "!!! note", "> [!tip]",
	"+---+---+", "| a | b |", "+===+", "|", "---", "--- ---", "  ----",
	":   ", "^[", "<details>", "</details>", "<img src=a>", "<a name='a'>", "</a>", "@fig-a", "[ ] ",
}

// Whatever is respelt above it, a place keeps the author's line, and the text below is not lost.
func TestRespellingKeepsLines(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 20_000 {
		var above strings.Builder
		for range 1 + random.IntN(24) {
			above.WriteString(scraps[random.IntN(len(scraps))])
		}
		lesson := above.String() + "\n\nEND\n"
		log := &source.Log{}
		func() {
			defer func() {
				if failure := recover(); failure != nil {
					t.Errorf("%q: %v", lesson, failure)
				}
			}()
			file := Parse(source.NewFile("a.md", []byte(lesson)), Options{Kinds: []string{"fit"}}, log).File
			at := strings.Index(string(file.Text), "END")
			if want := strings.Count(lesson, "\n"); at < 0 || file.Pos(at).Line != want {
				t.Errorf("%q became %q, with its end on line %d, not %d", lesson, file.Text, file.Pos(at).Line, want)
			}
		}()
		for _, p := range log.Problems() {
			if strings.Contains(p.Message, "too deep") {
				t.Errorf("%q is respelt without end", lesson)
			}
		}
	}
}
