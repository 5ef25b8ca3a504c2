package importer

import (
	"bytes"
	"errors"
	"flag"
	"fmt"
	"html"
	"image"
	"image/png"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"fitbook/gen/internal/host/pandoc"
	"fitbook/gen/internal/language/locale"
	"fitbook/gen/internal/read/markup"
	"fitbook/gen/internal/read/source"
	"fitbook/gen/internal/word/ooxml"
)

const (
	officeXML  = "http://schemas.openxmlformats.org/officeDocument/2006/"
	namespaces = `xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main" xmlns:m="` + officeXML +
		`math" xmlns:r="` + officeXML + `relationships" xmlns:v="v" xmlns:o="o" xmlns:a="a" xmlns:pic="pic" xmlns:c="c"`
)

// read makes a Word file with a body and reads it.
func read(t *testing.T, body string) *Document {
	t.Helper()
	return readParts(t, newFile(t, body))
}

func readParts(t *testing.T, parts ooxml.Parts) *Document {
	t.Helper()
	program, err := pandoc.Find()
	if err != nil {
		t.Skip(err)
	}
	data, err := parts.Pack()
	if err != nil {
		t.Fatal(err)
	}
	d, err := Read(t.Context(), Programs{Pandoc: program}, "Notes", data)
	if err != nil {
		t.Fatal(err)
	}
	return d
}

// expectText checks that a file becomes a text with no marks, under the title Notes.
func expectText(t *testing.T, parts ooxml.Parts, want string) {
	t.Helper()
	got := readParts(t, parts).Lesson("media", english())
	if got.Text != "# Notes\n\n"+want+"\n" || got.Losses != nil {
		t.Errorf("got\n%s\nwant\n%s\n%v", got.Text, want, got.Losses)
	}
}

func part(root, content string) []byte {
	return []byte("<w:" + root + " " + namespaces + ">" + content + "</w:" + root + ">")
}

// newFile makes a Word file with a body, a picture of 40 by 20 pixels and a metafile.
func newFile(t *testing.T, body string) ooxml.Parts {
	t.Helper()
	var picture bytes.Buffer
	if err := png.Encode(&picture, image.NewGray(image.Rect(0, 0, 40, 20))); err != nil {
		t.Fatal(err)
	}
	return ooxml.Parts{
		ooxml.Document: part("document", "<w:body>"+body+"</w:body>"),
		"_rels/.rels": []byte(`<Relationships><Relationship Id="a" Type="` + officeXML +
			`relationships/officeDocument" Target="word/document.xml"/></Relationships>`),
		"word/_rels/document.xml.rels": []byte(`<Relationships><Relationship Id="png" Target="media/a.png"/>` +
			`<Relationship Id="wmf" Target="media/b.wmf"/></Relationships>`),
		"word/media/a.png": picture.Bytes(), "word/media/b.wmf": {1},
	}
}

func par(runs ...string) string { return "<w:p>" + strings.Join(runs, "") + "</w:p>" }
func text(words string) string  { return styled("", words) }
func run(inside string) string  { return "<w:r>" + inside + "</w:r>" }

func styled(properties, words string) string {
	return run("<w:rPr>" + properties + `</w:rPr><w:t xml:space="preserve">` + html.EscapeString(words) + "</w:t>")
}

func cell(properties, words string) string {
	return "<w:tc><w:tcPr>" + properties + "</w:tcPr>" + par(text(words)) + "</w:tc>"
}

func drawing(id, crop string) string {
	return run(`<w:drawing><pic:pic><pic:blipFill><a:blip r:embed="` + id + `"/><a:srcRect ` + crop +
		`/></pic:blipFill></pic:pic></w:drawing>`)
}

func english() *locale.Locale { return locale.New("en", nil) }

func TestWhatIsCarried(t *testing.T) {
	const bold, symbol = "<w:b/>", `<w:rFonts w:ascii="Symbol"/>`
	fraction := "<m:oMath><m:f><m:num><m:r><m:t>T</m:t></m:r></m:num>" +
		"<m:den><m:r><m:t>6</m:t></m:r></m:den></m:f></m:oMath>"
	got := read(t, par(text("Лекція 3."))+par(text("Тема. "), styled(bold, "Посадки."))+
		par(styled(bold, "1. Допуски розмірів."))+
		par(styled(bold, "Приклад 1"))+
		par(text("   d"), styled(`<w:vertAlign w:val="subscript"/>`, "max"), text("\u00a0  and 10"),
			styled(`<w:position w:val="6"/>`, "3"), text(" and "), fraction)+
		par("<m:oMathPara>", fraction, "</m:oMathPara>")+
		par(styled(symbol, "s £ 5´mD"), run(`<w:sym w:font="Symbol" w:char="F0C6"/>`),
			`<w:fldSimple w:instr='SYMBOL 177 \f "Symbol"'/>`, `<w:fldSimple w:instr="SEQ a">`, text("7"), "</w:fldSimple>")+
		par("<w:del>", run("<w:delText>old</w:delText>"), "</w:del><w:ins>", text("• new"), "</w:ins>")+
		"<w:tbl><w:tr>"+cell(`<w:vMerge w:val="restart"/>`, "Size")+cell(`<w:gridSpan w:val="2"/>`, "Hole")+
		"</w:tr><w:tr>"+cell("<w:vMerge/>", "")+cell("", "ES")+cell("", "a|b")+"</w:tr></w:tbl>",
	).Lesson("media", english())
	want := `---
numbered: false
---

# Лекція 3. Посадки

## 1. Допуски розмірів

**Приклад 1**

d~max~ and 10^3^ and $\frac{T}{6}$

$$\frac{T}{6}$$

σ ≤ 5×μΔ∅±7

- new

| Size | Hole | <<<  |
|------|------|------|
| ^^^  | ES   | a\|b |
`
	if got.Text != want || got.Losses != nil {
		t.Errorf("got  %+q\nwant %+q\n%v", got.Text, want, got.Losses)
	}
}

func TestLossesAreMarkedAndListed(t *testing.T) {
	lost := []struct {
		kind Kind
		xml  string
	}{
		{OldEquation, run(`<w:object><o:OLEObject ProgID="Equation.DSMT4"/></w:object>`)},
		{OldEquation, run(`<w:fldChar w:fldCharType="begin"/>`) + run(`<w:instrText>EQ \i(1;2;x)</w:instrText>`) +
			run(`<w:fldChar w:fldCharType="end"/>`)},
		{Object, run(`<w:object><v:shape><v:imagedata r:id="wmf"/></v:shape><o:OLEObject ProgID="Visio"/></w:object>`)},
		{Metafile, drawing("wmf", "")},
		{Picture, drawing("absent", "")},
		{Chart, run("<w:drawing><c:chart/></w:drawing>")},
		{Shape, run("<w:pict><v:line/></w:pict><w:pict><v:oval/></w:pict>")},
		{Sign, run(`<w:sym w:font="Wingdings" w:char="F0FC"/>`)},
		{Hidden, styled("<w:vanish/>", "secret")},
		{TextBox, run("<w:pict><w:txbxContent>" + par(text("boxed words")) + "</w:txbxContent></w:pict>")},
	}
	var body string
	var want []Loss
	for i, l := range lost {
		words := fmt.Sprintf("this is place number %d", i)
		body += par(text(words+" "), l.xml)
		want = append(want, Loss{l.kind, 3 + 2*i, words})
	}
	got := read(t, body+"<w:unknown>"+par(text("passed over"))+"</w:unknown>").Lesson("media", english())
	if n := len(want); len(got.Losses) != n+1 || !slices.Equal(got.Losses[:n], want) || got.Losses[n].Kind != Skipped {
		t.Errorf("got %v\nwant %v", got.Losses, want)
	}
	for _, loss := range got.Losses {
		if line := strings.Split(got.Text, "\n")[loss.Line-1]; strings.Count(line, "<mark>⚠ ") != 1 {
			t.Errorf("%v is not marked once: %s", loss, line)
		}
	}
	if !strings.Contains(got.Text, "\nboxed words\n") || !strings.HasSuffix(got.Text, "passed over\n") ||
		strings.Contains(got.Text, "secret") {
		t.Error(got.Text)
	}
}

func TestPicturesAreCroppedAndNothingIsReplaced(t *testing.T) {
	dir, body := t.TempDir(), par(drawing("png", `l="25000" b="50000"`), drawing("png", ""), drawing("png", ""))
	if err := os.Mkdir(filepath.Join(dir, "a-media"), 0o777); err != nil {
		t.Fatal(err)
	}
	d := read(t, body)
	got, err := d.Save(dir, "a.md", english())
	if err != nil || len(got.Pictures) != 2 || strings.Count(got.Text, "![](<a-media-2/2.png>)") != 2 {
		t.Fatal(got.Text, err)
	}
	if size, _ := png.DecodeConfig(bytes.NewReader(got.Pictures[0].Data)); size.Width != 30 || size.Height != 10 {
		t.Errorf("the cropped picture is %d by %d", size.Width, size.Height)
	}
	if _, err := d.Save(dir, "a.md", english()); !errors.Is(err, ErrExists) {
		t.Errorf("a second import gave %v", err)
	}
}

// The codes are those of Adobe's Symbol encoding.
func TestSymbolFont(t *testing.T) {
	for code, want := range map[rune]rune{
		0x44: 'Δ', 0x61: 'α', 0x7E: '∼', 0xA3: '≤', 0xB1: '±', 0xBB: '≈', 0xC6: '∅', 0xD7: '⋅', 0xE5: '∑', 0xE6: 0, 0xF2: '∫',
	} {
		if got := inSymbol(code); got != want {
			t.Errorf("%#x is %q, want %q", code, got, want)
		}
	}
}

func TestLanguage(t *testing.T) {
	for words, want := range map[string]string{"Посадки із зазором H7": "uk", "Размеры вала": "ru", "Fits": "en"} {
		if got := Language([]*Document{{paragraphs: []string{words}}}); got != want {
			t.Errorf("%q is in %s, want %s", words, got, want)
		}
	}
}

func TestLessonName(t *testing.T) {
	for name, want := range map[string]string{
		"Лекція 1.docx": "Лекція 1.md", "_к.р..DOCX": "к.р.md", "print.docx": "print-1.md",
	} {
		if got := LessonName(name); got != want {
			t.Errorf("%s becomes %s, want %s", name, got, want)
		}
	}
}

// Whatever was typed, and however it was styled, a lesson reads it back as that text.
func TestTextStaysText(t *testing.T) {
	pieces := strings.Split(`a|я|1| | |.|)|(|[|]|!|*|_|$|^|~|{{|}}|@fig-a|\|<|>|-|--|#|:|&amp;|%|=|+|"|`+"`", "|")
	if err := errors.Join(flag.Set("rapid.seed", "1"), flag.Set("rapid.nofailfile", "true")); err != nil {
		t.Fatal(err)
	}
	rapid.Check(t, func(t *rapid.T) {
		var spans []span
		for range rapid.IntRange(1, 5).Draw(t, "runs") {
			s := style{
				bold: rapid.Bool().Draw(t, "bold"), italic: rapid.Bool().Draw(t, "italic"),
				script: rapid.SampledFrom([]string{"", "", "sub", "sup"}).Draw(t, "script"),
			}
			spans = append(spans, words(strings.Join(rapid.SliceOfN(rapid.SampledFrom(pieces), 1, 4).Draw(t, "text"), ""), s)...)
		}
		w := writer{Document: &Document{}, depth: 1}
		written, log, got := w.paragraphs(spans)[0], &source.Log{}, ""
		file := source.NewFile("a.md", []byte(written))
		markup.Parse(file, markup.Options{}, log).Root.Walk(func(n *markup.Node) bool {
			switch n.Kind {
			case markup.Text:
				got += n.Text
			case markup.HTMLBlock:
				got += "(a block of HTML)"
			}
			return true
		})
		if want := plain(tidy(spans)); got != want || len(log.Problems()) > 0 {
			t.Fatalf("%s is read as %q, want %q; %v", written, got, want, log.Problems())
		}
	})
}
