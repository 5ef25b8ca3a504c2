package importer

import (
	"bytes"
	"image/png"
	"strings"
	"testing"

	"fitbook/gen/internal/host/office"
	"fitbook/gen/internal/host/pandoc"
	"fitbook/gen/internal/word/mtef/mteftest"
	"fitbook/gen/internal/word/ooxml"
)

func object(program, id string) string {
	return run(`<w:object><v:shape style="width:1in;height:36pt"><v:imagedata r:id="wmf"/></v:shape>` +
		`<o:OLEObject ProgID="` + program + `" r:id="` + id + `"/></w:object>`)
}

// fileWithObjects has the objects "sure" and "unsure", whose picture shows x=1.
func fileWithObjects(t *testing.T, body string) ooxml.Parts {
	t.Helper()
	parts := newFile(t, body)
	parts["word/media/b.wmf"] = mteftest.Picture("x=1")
	parts["word/a.bin"] = mteftest.Object(mteftest.Formula(mteftest.Typed("x=1")))
	parts["word/b.bin"] = mteftest.Object(mteftest.Formula(mteftest.Typed("|x|=\ue123")))
	links := []byte(`<Relationships><Relationship Id="wmf" Target="media/b.wmf"/>` +
		`<Relationship Id="sure" Target="a.bin"/><Relationship Id="unsure" Target="b.bin"/></Relationships>`)
	parts["word/_rels/document.xml.rels"], parts["word/_rels/footnotes.xml.rels"] = links, links
	return parts
}

func TestOldFormulasStandWhereTheyStood(t *testing.T) {
	formula := object("Equation.3", "sure")
	step := func(name string) string { return run(`<w:fldChar w:fldCharType="` + name + `"/>`) }
	code := func(words string) string { return run(`<w:instrText xml:space="preserve">` + words + `</w:instrText>`) }
	counter := func(shown string) string {
		return step("begin") + code(` SEQ MTEqn \c `) + step("separate") + code(shown) + step("end")
	}
	number := step("begin") + code(` MACROBUTTON MTPlaceRef \* MERGEFORMAT `) +
		step("begin") + code(` SEQ MTEqn \h `) + step("end") +
		code("(") + counter("2") + code(".") + counter("7") + code(")") + step("end")
	parts := fileWithObjects(t, par(text("If "), formula, text(", then"), run(`<w:footnoteReference w:id="2"/>`))+
		par(object("", "sure"), text("."))+
		par(formula, text(", (1.2)"))+
		par(formula, run("<w:tab/>"), number)+
		"<w:tbl><w:tblGrid><w:gridCol/><w:gridCol/></w:tblGrid><w:tr>"+cell("", "a")+"<w:tc>"+par(formula)+
		"</w:tc></w:tr><w:tr>"+cell("", "b")+cell("", "c")+"</w:tr></w:tbl>")
	parts["word/footnotes.xml"] = part("footnotes", `<w:footnote w:id="2">`+par(text("Or "), formula)+"</w:footnote>")
	expectText(t, parts, `If $x=1$, then[^1]

$$x=1.$$

$$x=1, \tag{1.2}$$

$$x=1 \tag{2.7}$$

| a   | $x=1$ |
|-----|-------|
| b   | c     |

[^1]: Or $x=1$`)
}

func TestAnUnsureFormulaIsMarkedWithWhatWasRead(t *testing.T) {
	got := readParts(t, fileWithObjects(t, par(text("So "), object("Equation.3", "unsure")))).Lesson("media", english())
	want := "# Notes\n\nSo <mark>⚠ MathType equation</mark> `` \\vert x\\vert =? ``\n"
	if got.Text != want || len(got.Losses) != 1 {
		t.Errorf("got %q, %v", got.Text, got.Losses)
	}
}

func TestSlowLibreOfficeDrawsMetafiles(t *testing.T) {
	var programs Programs
	programs.Pandoc, _ = pandoc.Find()
	programs.Office, _ = office.Find()
	if programs.Pandoc == "" || programs.Office == "" {
		t.Skip("pandoc and LibreOffice are needed")
	}
	body := par(text("A "), object("Visio", "none")) + par(text("B "), object("Equation.3", "none"))
	data, err := fileWithObjects(t, body).Pack()
	if err != nil {
		t.Fatal(err)
	}
	d, err := Read(t.Context(), programs, "Notes", data)
	if err != nil {
		t.Fatal(err)
	}
	got := d.Lesson("media", english())
	const shown = "![](<media/1.png>){width=96px}"
	if !strings.HasSuffix(got.Text, "A "+shown+"\n\nB <mark>⚠ MathType equation</mark>"+shown+"\n") {
		t.Fatal(got.Text)
	}
	size, err := png.DecodeConfig(bytes.NewReader(got.Pictures[0].Data))
	if err != nil || size.Width/10 != 28 || size.Height/10 != 14 {
		t.Errorf("an inch by half an inch became %d by %d pixels: %v", size.Width, size.Height, err)
	}
}
