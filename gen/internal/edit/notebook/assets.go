package notebook

import (
	"bytes"
	"embed"
	"encoding/json"
	"fmt"
	"io/fs"
	"path"
	"slices"
	"strings"
	"sync"

	"fitbook/gen/internal/book"
	"fitbook/site"
)

//go:embed scripts styles phrases
var embedded embed.FS

// assets joins all scripts, and all styles, each with its core first and the rest by name. The scripts share one
// scope, which keeps the token from the page's global names.
var assets = sync.OnceValue(func() []site.File {
	joined := func(core string) (parts [][]byte) {
		names, _ := fs.Glob(embedded, path.Dir(core)+"/*"+path.Ext(core))
		others := slices.DeleteFunc(names, func(name string) bool { return name == core })
		for _, name := range append([]string{core}, others...) {
			data, _ := embedded.ReadFile(name)
			parts = append(parts, data)
		}
		return parts
	}
	all, _ := json.Marshal(phrases()) // strings always have their JSON
	start, end := fmt.Appendf(nil, "\"use strict\";\n(() => {\nconst editorPhrases = %s;\n", all), []byte("})();\n")
	script := slices.Concat([][]byte{start}, joined("scripts/core.js"), [][]byte{end})
	return []site.File{
		{Path: "fitbook-assets/notebook.js", Parts: script},
		{Path: "fitbook-assets/notebook.css", Parts: joined("styles/core.css")},
	}
})

// withEditor adds the editor to the pages of a site, but for those that are to be printed.
func (n *Notebook) withEditor(b *book.Book, files []site.File) []site.File {
	for i, f := range files {
		if path.Ext(f.Path) != ".html" || path.Base(f.Path) == "print.html" || len(f.Parts) == 0 {
			continue
		}
		lang := b.Locale.Lang
		for _, t := range b.Translations {
			if strings.HasPrefix(f.Path, t.Subfolder+"/") {
				lang = t.Locale.Lang
			}
		}
		head, rest, found := bytes.Cut(f.Parts[0], []byte("</head>"))
		if !found || !bytes.Contains(head, []byte("fitbook-assets/site.js")) { // a file that a lesson links to
			continue
		}
		added := fmt.Appendf(nil, editorTags, n.id, wordsIn(lang))
		files[i].Parts = slices.Concat([][]byte{head, added, rest}, f.Parts[1:])
	}
	return append(files, assets()...)
}

const editorTags = `<link rel="stylesheet" href="/fitbook-assets/notebook.css">
<script defer src="/fitbook-assets/notebook.js" data-book="%s" data-lang="%s"></script>
</head>`
