package gradebook

import (
	"bytes"
	"cmp"
	_ "embed"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/text/unicode/norm"

	"fitbook/gen/internal/render/examplehtml"
	"fitbook/gen/internal/tex"
	"fitbook/internal/lazy"
	"fitbook/site"
)

// The files of an output folder.
const (
	MarksFile   = "marks.xlsx"
	SummaryFile = "index.html"
	feedbackDir = "feedback"
)

const themeStyles, themeFonts = "fitbook-assets/style.css", "fitbook-assets/fonts/"

//go:embed pages.css
var ownStyles string

// Files returns the spreadsheet, the summary and a page of feedback for each student.
func (c *Class) Files() ([]site.File, error) {
	workbook, err := c.workbook()
	if err != nil {
		return nil, err
	}
	paths := c.feedbackPaths()
	pages := []site.Page{c.summaryPage(paths)}
	for i, s := range c.Students {
		if s.Answers != nil {
			pages = append(pages, c.feedbackFor(s, paths[i]))
		}
	}
	b := c.Lesson.Book
	themed, err := site.Render(site.Book{
		Title: b.Title, Lang: c.Lesson.Locale.Lang, CSS: tex.CSS + ownStyles, Intro: pages[0], Pages: pages[1:],
	})
	if err != nil {
		return nil, err
	}
	// Only the site's styles and fonts are taken, since its contents and search would list the other students.
	files := []site.File{{Path: MarksFile, Parts: [][]byte{workbook}}}
	var styles []byte
	for _, f := range themed {
		if f.Path == themeStyles {
			styles = slices.Concat(f.Parts...)
		} else if strings.HasPrefix(f.Path, themeFonts) {
			files = append(files, f)
		}
	}
	for _, page := range pages {
		files = append(files, c.standalone(page, styles))
	}
	forMoodle, err := c.moodleFiles(pages[1:], styles)
	if err != nil {
		return nil, err
	}
	files = append(files, forMoodle...)
	record, err := c.record(files)
	return append(files, record), err
}

// standalone gives a page its styles, so that it can be sent by itself. It then only lacks the fonts.
func (c *Class) standalone(page site.Page, styles []byte) site.File {
	b, escape := c.Lesson.Book, examplehtml.Escape
	fonts := strings.Repeat("../", strings.Count(page.Path, "/")) + themeFonts
	styles = bytes.ReplaceAll(styles, []byte(`url("fonts/`), []byte(`url("`+fonts))
	head := `<!doctype html>
<html lang="` + escape(cmp.Or(page.Lang, c.Lesson.Locale.Lang)) + `">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="generator" content="fitbook">
<title>` + escape(page.Title) + `</title>
<link rel="icon" href="data:,">
<style>
`
	top := "</style>\n</head>\n" + `<body><div class="page marks"><main>` + "\n" +
		`<p class="part">` + escape(cmp.Or(page.Part, b.Title)) + "</p>\n"
	bookStyles := bytes.ReplaceAll(b.Stylesheet.Data, []byte("</"), []byte(`<\/`))
	return site.File{Path: page.Path, Parts: [][]byte{
		[]byte(head), styles, bookStyles, []byte(top), page.Body, []byte("</main></div></body>\n</html>\n"),
	}}
}

// nameWord keeps an apostrophe inside a word, as in Мар’яна.
var nameWord = lazy.Regexp(`[\pL\p{Nd}]+(?:’\pL+)*`)

// feedbackPaths names each page by the words of the student's name and variant alone.
func (c *Class) feedbackPaths() []string {
	const maxLetters = 40
	paths, taken := make([]string, len(c.Students)), map[string]bool{}
	slug := func(text string) string {
		words := nameWord().FindAllString(strings.ReplaceAll(norm.NFC.String(text), "'", "’"), -1)
		letters := []rune(strings.Join(words, "-"))
		return string(letters[:min(len(letters), maxLetters)])
	}
	for i, s := range c.Students {
		// With the ending, a student called Con does not get a file name that Windows reserves.
		stem := cmp.Or(slug(s.Name), studentHeading) + "-" + cmp.Or(slug(s.Variant), "marks")
		name := stem
		for n := 2; taken[strings.ToLower(name)]; n++ {
			name = stem + "-" + strconv.Itoa(n)
		}
		taken[strings.ToLower(name)], paths[i] = true, feedbackDir+"/"+name+".html"
	}
	return paths
}
