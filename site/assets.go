package site

import (
	"bytes"
	"embed"
	"encoding/json"
	"slices"

	"fitbook/site/internal/fonts"
)

//go:embed theme
var theme embed.FS

// themeFiles reads scripts or styles that are compiled in. A wrong name is a bug that any test meets.
func themeFiles(dir string, names ...string) [][]byte {
	parts := make([][]byte, len(names))
	for i, name := range names {
		source, err := theme.ReadFile(dir + "/" + name)
		if err != nil {
			panic(err)
		}
		parts[i] = withoutComments(source)
	}
	return parts
}

// withoutComments drops indentation, empty lines and the comments that start a line. That needs no parser,
// since no string of the theme spans lines; ESLint holds the scripts to that.
func withoutComments(source []byte) []byte {
	left := make([]byte, 0, len(source))
	for {
		source = bytes.TrimLeft(source, " \t\r\n")
		switch {
		case len(source) == 0:
			return left
		case bytes.HasPrefix(source, []byte("/*")):
			_, source, _ = bytes.Cut(source[2:], []byte("*/"))
		case bytes.HasPrefix(source, []byte("//")):
			_, source, _ = bytes.Cut(source, []byte("\n"))
		default:
			var line []byte
			line, source, _ = bytes.Cut(source, []byte("\n"))
			left = append(append(left, line...), '\n')
		}
	}
}

func (e *edition) contentsScript() (File, error) {
	contents, err := json.Marshal(struct {
		Title string `json:"title"`
		Parts []part `json:"parts"`
	}{e.Title, groupByPart(e.links[1:])})
	return newFile(assetsDir+"/contents.js", []byte("window.fitbookContents = "), contents, []byte(";\n")), err
}

// assets are the files that the pages of all languages share.
func (e *edition) assets() ([]File, error) {
	stix, err := fonts.Load()
	if err != nil {
		return nil, err
	}
	styles := themeFiles("theme/styles", "base.css", "layout.css", "search.css", "text.css", "lesson.css", "answers.css",
		"choices.css", "print.css")
	scripts := themeFiles("theme/scripts", "common.js", "store.js", "navigation.js",
		"folds.js", "reading.js", "place.js", "search.js", "answerrules.js", "answers.js",
		"classrules.js", "choices.js",
		"entries.js", "hints.js", "solved.js")
	if len(e.Translations) > 0 {
		styles = append(styles, themeFiles("theme/styles", "languages.css")...)
		scripts = append(scripts, themeFiles("theme/scripts", "languages.js")...)
	}
	const dir = assetsDir + "/"
	files := []File{
		{dir + "style.css", slices.Concat([][]byte{stix.CSS}, styles, [][]byte{[]byte(e.CSS)})},
		{dir + "theme.js", themeFiles("theme/scripts", "theme.js")},
		{dir + "site.js", scripts},
	}
	// Few visits need these, so site.js loads them on request.
	for _, name := range []string{"matching.js", "zones.js"} {
		files = append(files, File{dir + name, themeFiles("theme/scripts", name)})
	}
	for _, font := range stix.Files {
		files = append(files, newFile(dir+"fonts/"+font.Name, font.Data))
	}
	return files, nil
}
