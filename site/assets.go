package site

import (
	"embed"
	"encoding/json"
	"slices"
)

//go:embed theme
var theme embed.FS

// themeFiles reads files that are compiled in; a wrong name is a bug that any test meets.
func themeFiles(dir string, names ...string) [][]byte {
	parts := make([][]byte, len(names))
	for i, name := range names {
		var err error
		if parts[i], err = theme.ReadFile(dir + "/" + name); err != nil {
			panic(err)
		}
	}
	return parts
}

func (e *edition) contentsScript() (File, error) {
	contents, err := json.Marshal(struct {
		Title string `json:"title"`
		Parts []part `json:"parts"`
	}{e.Title, groupByPart(e.links[1:])})
	return newFile(assetsDir+"/contents.js", []byte("window.fitbookContents = "), contents, []byte(";\n")), err
}

// assets are the files that the pages of all languages share.
func (e *edition) assets() []File {
	styles := themeFiles("theme/styles", "base.css", "layout.css", "search.css", "text.css", "lesson.css", "print.css")
	scripts := themeFiles("theme/scripts", "common.js", "navigation.js",
		"reading.js", "matching.js", "search.js", "answerrules.js", "answers.js")
	if len(e.Translations) > 0 {
		styles = append(styles, themeFiles("theme/styles", "languages.css")...)
		scripts = append(scripts, themeFiles("theme/scripts", "languages.js")...)
	}
	const dir = assetsDir + "/"
	return []File{
		{dir + "style.css", slices.Concat([][]byte{fontRules()}, styles, [][]byte{[]byte(e.CSS)})},
		{dir + "theme.js", themeFiles("theme/scripts", "theme.js")},
		{dir + "site.js", scripts},
	}
}
