package message

import (
	"io/fs"
	"strings"
)

// An entry is an English format and its translations.
type entry struct {
	file  string
	texts map[string]string // by language
}

// continuation starts each further line of a text.
const continuation = "  |"

func readEntries(catalogues ...fs.FS) (entries []entry) {
	for _, catalogue := range catalogues {
		// Embedded files can always be listed and read.
		files, _ := fs.Glob(catalogue, "catalogue/*/*.txt")
		for _, file := range files {
			text, _ := fs.ReadFile(catalogue, file)
			entries = append(entries, parseEntries(file, string(text))...)
		}
	}
	return entries
}

func parseEntries(file, text string) (entries []entry) {
	var texts map[string]string
	var lang string
	for line := range strings.Lines(text) {
		line = strings.TrimRight(line, "\r\n")
		if line == "" || line[0] == '#' {
			continue
		}
		if rest, ok := strings.CutPrefix(line, continuation); ok {
			texts[lang] += "\n" + strings.TrimPrefix(rest, " ")
			continue
		}
		lang, line, _ = strings.Cut(line, ":")
		if lang == English {
			texts = map[string]string{}
			entries = append(entries, entry{file, texts})
		}
		texts[lang] = strings.TrimSpace(line)
	}
	return entries
}
