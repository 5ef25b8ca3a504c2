package site

import (
	"fmt"
	"net/url"
	"path"
	"strings"
	"testing"

	"golang.org/x/net/html"
)

const sharedBody = `<h2 id="example">Example</h2><p>Text<sup class="footnote-ref"><a ` +
	`id="ref-1" href="#note-1">1</a></sup></p>` +
	`<details class="solution"><summary>S</summary></details><ol><li id="note-1"><a href="#ref-1">↩</a></li></ol>`

func sampleBook() Book {
	return Book{
		Title: "Fits", Authors: []string{"A", "B"}, Lang: "en", Words: Words{
			"site.contents": "Contents", "site.answer.right": "Correct.",
		},
		Intro: Page{Body: []byte(`<p id="welcome">Welcome to <a href="one.html#example">fits</a>.</p>`)},
		Pages: []Page{
			{
				Path: "one.html", Number: "1", Title: "One", Outline: []Heading{
					{2, "example", "Example"}, {3, "note-1", "Note"}, {4, "deep", "Deep"},
				},
				Body: []byte(`<h1>One</h1>` + sharedBody + `<a ` +
					`href="part/%D0%B2%D0%B0%D0%BB%202.html#example">on</a><a href="sheet.html">sheet</a>`),
				Sections: []Section{{"example", "Example", "The \"largest\"\nclearance"}},
			},
			{Path: "sheet.html", Title: "Variant", Body: []byte(`<h1>Sheet body</h1>`), Unlisted: true},
			{
				Path: "part/вал 2.html", Number: "2", Title: "Вал", Part: "Shafts", Lang: "uk",
				Words: Words{"site.contents": "Зміст"},
				Body: []byte(`<h1>Вал</h1>` + sharedBody + `<img src="pic.png" ` +
					`alt=""><a href="../index.html#welcome">home</a>`),
			},
			{Path: "c;#1 & 100%.html", Title: "Odd", Body: []byte(`<h1>Odd</h1>`)},
		},
		Files: tree{"part/pic.png": "png", "my style.css": "css", "logo.svg": "svg"}.files(),
		CSS:   "math{color:red}", Stylesheet: "my style.css", Logo: "logo.svg",
	}
}

// attributes reads a page with a real HTML parser, independent of the print page's scan.
func attributes(t *testing.T, page string, names ...string) []string {
	t.Helper()
	document, err := html.Parse(strings.NewReader(page))
	must(t, err)
	var values []string
	for node := range document.Descendants() {
		for _, attribute := range node.Attr {
			for _, name := range names {
				if attribute.Key == name {
					values = append(values, attribute.Val)
				}
			}
		}
	}
	return values
}

// Windows cannot hold such a name, so it is not in the sample book.
func TestAColonInANameMakesNoScheme(t *testing.T) {
	if got := urlOf("c:1?.html"); got != "c%3A1%3F.html" {
		t.Errorf("got %s", got)
	}
}

func TestEveryLinkIsRelativeAndLeadsSomewhere(t *testing.T) {
	site := render(t, sampleBook())
	ids := map[string]bool{}
	for name, page := range site {
		if !isPage(name) {
			continue
		}
		ids[name+"#"] = true
		for _, id := range attributes(t, page, "id") {
			if ids[name+"#"+id] {
				t.Errorf("%s has the id %q twice", name, id)
			}
			ids[name+"#"+id] = true
		}
	}
	for name, page := range site {
		if !isPage(name) {
			continue
		}
		for _, address := range attributes(t, page, "href", "src") {
			target, err := url.Parse(address)
			must(t, err)
			file := name
			if target.Path != "" {
				file = path.Join(path.Dir(name), target.Path)
			}
			if _, exists := site[file]; !exists || target.IsAbs() || path.IsAbs(target.Path) ||
				isPage(file) && !ids[file+"#"+target.Fragment] {
				t.Errorf("%s has the broken link %q", name, address)
			}
		}
	}
}

func TestTheStylesheetsFontsAreShippedWithTheirLicence(t *testing.T) {
	site := render(t, sampleBook())
	style := site["fitbook-assets/style.css"]
	fonts := strings.Split(style, `url("`)[1:]
	for _, rest := range fonts {
		name, _, _ := strings.Cut(rest, `"`)
		if font := site["fitbook-assets/"+name]; !strings.HasPrefix(strings.TrimPrefix(font, "wOF2"), "OTTO") {
			t.Errorf("%s is not an OpenType font of the site", name)
		}
	}
	if len(fonts) != 8 || !strings.HasSuffix(style, "math{color:red}") {
		t.Errorf("%d fonts, and the stylesheet ends with %q", len(fonts), style[len(style)-30:])
	}
	// The notice must be the one in the font's name table, which is in UTF-16.
	notice, _, _ := strings.Cut(site["fitbook-assets/fonts/LICENCE.txt"], "\n")
	if !strings.Contains(site["fitbook-assets/fonts/STIXTwoMath-Regular.otf"],
		strings.Join(strings.Split(notice, ""), "\x00")) {
		t.Errorf("the font does not say %q", notice)
	}
}

func TestNavigation(t *testing.T) {
	site := render(t, sampleBook())
	wantAll(t, site["index.html"], "<h1>Fits</h1>", "A, B", "Welcome", "<h3>Shafts</h3>", `rel="next" href="one.html"`)
	wantAll(t, site["one.html"], `<html lang="en">`, `rel="prev" href="index.html"`,
		`rel="next" href="part/%D0%B2%D0%B0%D0%BB%202.html"`,
		`<li class="minor"><a href="#note-1">`, `{"answer.right":"Correct."}`)
	wantNone(t, site["one.html"], "Deep")
	wantAll(t, site["part/вал 2.html"], `<html lang="uk">`, "Зміст",
		`rel="prev" href="../one.html"`, `<p class="part">Shafts</p>`)
	wantNone(t, site["c;#1 & 100%.html"], `rel="next"`)
	wantAll(t, site["sheet.html"], "Sheet body")
	wantNone(t, site["sheet.html"], `rel="next"`, `rel="prev"`)
	wantNone(t, site["index.html"]+site["print.html"]+site["fitbook-assets/contents.js"]+site[searchJS],
		"Variant", "Sheet body")
	wantAll(t, site[searchJS], `{"url":"one.html","number":"1","title":"One","lang":"en","sections":[["example","Example","The \"largest\"\nclearance"]]}`)
}

func TestAPageDoesNotGrowWithTheBook(t *testing.T) {
	wantTree(t, tree{"": render(t, largeBook(300, 1))["p1.html"]}, tree{"": render(t, largeBook(3, 1))["p1.html"]})
}

func TestRenderGivesTheSameBytes(t *testing.T) {
	b := sampleBook()
	wantTree(t, render(t, b), render(t, b))
}

func TestAuthorsTextStaysText(t *testing.T) {
	const text = `"></script><blink>`
	words := Words{"site.contents": text, "site.search.none": text}
	page := Page{
		Path: "a.html", Number: text, Title: text, Part: text, Lang: text,
		Outline: []Heading{{2, text, text}, {2, "b", text}}, Sections: []Section{{text, text, text}},
	}
	for name, content := range render(t,
		Book{Title: text, Authors: []string{text}, Lang: text, Words: words, Pages: []Page{page}}) {
		if strings.Contains(content, "<blink") {
			t.Errorf("markup in %s", name)
		}
	}
}

func TestRenderRefusesClashingPaths(t *testing.T) {
	for want, b := range map[string]Book{
		`"Index.html" for itself`:       {Pages: []Page{{Path: "Index.html"}}},
		`"print.html" for itself`:       {Pages: []Page{{Path: "print.html"}}},
		`"fitbook-assets/a" for itself`: {Files: []File{{Path: "fitbook-assets/a"}}},
		"would be one file":             {Pages: []Page{{Path: "a.html"}, {Path: "A.html"}}},
		"cannot be the name":            {Pages: []Page{{Path: "../a.html"}}},
		`"logo.png" is not among`:       {Logo: "logo.png"},
	} {
		_, err := Render(b)
		wantError(t, err, want)
	}
	if Reserved("part/index.html") {
		t.Error("only the top index.html is the site's")
	}
}

// largeBook has pages of about the given kilobytes, as rich in attributes as real ones.
func largeBook(pages, kilobytes int) Book {
	block := sharedBody + strings.Repeat(`<math><mi mathvariant="normal">S</mi><mo>=</mo><mn>23</mn></math><path `+
		`class="s1" d="m0 147.7h388.1v92.3h-388z"/>`, 7)
	b := Book{Title: "Large", Lang: "en"}
	for i := range pages {
		b.Pages = append(b.Pages, Page{
			Path: fmt.Sprintf("p%d.html",
				i), Number: fmt.Sprint(i), Title: "Lesson", Body: []byte(strings.Repeat(block, kilobytes)),
			Outline:  []Heading{{2, "a", "A"}, {2, "b", "B"}, {2, "c", "C"}},
			Sections: []Section{{Text: strings.Repeat("допуск clearance ", 4*kilobytes)}},
		})
	}
	return b
}

func BenchmarkRender100Pages(b *testing.B) {
	book := largeBook(100, 100)
	b.ReportAllocs()
	for b.Loop() {
		_, err := Render(book)
		must(b, err)
	}
}

func BenchmarkWrite100Pages(b *testing.B) {
	files, err := Render(largeBook(100, 100))
	must(b, err)
	for b.Loop() {
		must(b, Write(b.TempDir(), files))
	}
}
