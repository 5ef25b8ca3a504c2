package pagehtml

import (
	"strings"
	"testing"
	"testing/fstest"

	"fitbook/gen/internal/book"
	"fitbook/gen/internal/tools/benchbook"
)

func load(files map[string]string) *book.Book {
	folder := fstest.MapFS{}
	for name, text := range files {
		folder[name] = &fstest.MapFile{Data: []byte(text)}
	}
	return book.Load(folder, book.Options{})
}

// TestEditionsShareTheirMacros has the macro that is in force after a solution, which one edition omits.
func TestEditionsShareTheirMacros(t *testing.T) {
	b := load(map[string]string{"a.md": `$\def\k{1}$

::: note $\k$
a
:::

::: solution
$\def\k{2}$ {{ 1 + 1 = 3 }}
:::

::: note $\k$
b
:::`})
	for _, edition := range []book.Solutions{book.Omit, book.Fold} {
		before, after, _ := strings.Cut(string(Render(b, edition).Pages[0].Body), "<p>a</p>")
		if !strings.Contains(before, "<mn>1</mn>") || !strings.Contains(after, "<mn>2</mn>") {
			t.Errorf("%s: %s%s", edition, before, after)
		}
		if b.Log.Errors() != 1 {
			t.Errorf("%s: the wrong sum must count once, not %d times", edition, b.Log.Errors())
		}
	}
}

func BenchmarkRender(b *testing.B) {
	full := load(benchbook.Files(100, true))
	for b.Loop() {
		Render(full, book.Fold)
	}
}
