package markdown

import (
	"bytes"
	"testing"
	"testing/fstest"

	"fitbook/gen/internal/book"
	"fitbook/gen/internal/render/pagehtml"
)

// FuzzExport requires that any lesson which passes the check exports, and that the students'
// edition has no secret that their site lacks.
func FuzzExport(f *testing.F) {
	for _, seed := range []string{
		"a[^1] [b] ![c](a.png){#fig-c}\n\n::: solution\nSECRET[^2] [d]\n:::\n\n[^2]: SECRET\n\n[^1]: b\n\n" +
			"[b]: https://b\n[d]: https://SECRET\n",
		"> - T\n>   ===\n>   $$\n>   a\n>   $$ b <!-- SECRET\n>   --> <i>\n\n|a|\n|-|\n|$b|c$|\n\n: d {#tbl-d}\n",
		"- ::: note\n  # A #\n  ```limits 25 H7\n  ask: [upper]\n  ```\n  :::\n\n<div>\n\n![a [b](#a)](<a.png> 't')\n",
	} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		b := book.Load(fstest.MapFS{"a.md": {Data: []byte(text)}, "a.png": {}}, book.Options{})
		pages := pagehtml.Render(b, book.Omit).Pages
		if b.Log.Errors() > 0 {
			return
		}
		Export(b, book.Show, Pictures{})
		for _, file := range Export(b, book.Omit, Pictures{}) {
			if secret := []byte("SECRET"); bytes.Contains(file.Parts[0], secret) &&
				!bytes.Contains(pages[0].Body, secret) {
				t.Errorf("%s has:\n%s", file.Path, file.Parts[0])
			}
		}
	})
}
