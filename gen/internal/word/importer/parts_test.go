package importer

import (
	"errors"
	"strings"
	"testing"

	"fitbook/gen/internal/word/ooxml"
)

// Each spelling is the same document to Word.
func TestSpellingsOfOneDocument(t *testing.T) {
	const (
		mathNamespace = ` xmlns:m="` + officeXML + `math"`
		mainNamespace = "http://schemas.openxmlformats.org/wordprocessingml/2006/main"
	)
	for name, changes := range map[string][]string{
		"declared on each equation": {mathNamespace, "", "<m:oMathPara>", "<m:oMathPara" + mathNamespace + ">"},
		"other prefixes":            {"xmlns:w=", "xmlns:m=", "xmlns:m=", "xmlns:w=", "w:", "m:", "m:", "w:"},
		"default namespace": {
			"xmlns:w=", `xmlns="` + mainNamespace + `" xmlns:x=`, "<w:", "<", "</w:", "</", " w:", " x:",
		},
		"Strict OOXML": {
			mainNamespace, "http://purl.oclc.org/ooxml/wordprocessingml/main",
			officeXML, "http://purl.oclc.org/ooxml/officeDocument/",
		},
		"Word Online":   {"document.xml", "document2.xml", `Target="word/`, `Target="/word/`},
		"other folders": {"word/", "Text/", `Target="word/`, `Target="text/`, "footnotes.xml", "notes.xml"},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			file := newFile(t, par(display(signs("a")))+par(text("see"), run(`<w:footnoteReference w:id="2"/>`))+
				"<w:tbl>"+row(par(display(signs("b"))), par(drawing("png", "")))+"</w:tbl>"+
				par(run("<w:pict><w:txbxContent>"+par(display(signs("c")))+"</w:txbxContent></w:pict>")))
			file["word/footnotes.xml"] = part("footnotes",
				`<w:footnote w:id="2">`+par(display(signs("d")))+"</w:footnote>")
			file["word/_rels/document.xml.rels"] = []byte(`<Relationships>` +
				`<Relationship Id="png" Target="media/a.png"/>` +
				`<Relationship Id="n" Type="` + officeXML + `relationships/footnotes" Target="footnotes.xml"/>` +
				`</Relationships>`)
			respelled, respell := ooxml.Parts{}, strings.NewReplacer(changes...).Replace
			for name, content := range file {
				if !strings.Contains(name, "media") {
					content = []byte(respell(string(content)))
				}
				respelled[respell(name)] = content
			}
			got := readParts(t, respelled).Lesson("media", english())
			for _, want := range []string{
				"\n$$a$$\n", "see[^1]", "| $b$ | ![](<media/1.png>)", "\n$$c$$\n", "[^1]: $$d$$",
			} {
				if !strings.Contains(got.Text, want) {
					t.Errorf("no %q in\n%s", want, got.Text)
				}
			}
			if len(got.Losses) != 1 || got.Losses[0].Kind != TextBox {
				t.Error(got.Losses)
			}
		})
	}
}

func TestATitleOfTwoLinesReachesPandocAsOneParagraph(t *testing.T) {
	file := newFile(t, inStyle("T", "Limits")+par()+inStyle("T", "and fits")+par(text("Text")))
	file[ooxml.Styles] = part("styles", paragraphStyle("T", "Title", ""))
	if got := readParts(t, file).Lesson("media", english()); got.Text != "# Limits and fits\n\nText\n" {
		t.Error(got.Text)
	}
	data, err := (&Document{}).prepare(file)
	if err != nil {
		t.Fatal(err)
	}
	prepared, err := ooxml.Open(data)
	if n := strings.Count(string(prepared[ooxml.Document]), `<w:pStyle w:val="T"/>`); n != 1 || err != nil {
		t.Errorf("pandoc gets %d titles; %v", n, err)
	}
}

func TestLimits(t *testing.T) {
	if CheckSize(MaxBytes) != nil || CheckSize(MaxBytes+1) == nil {
		t.Error("the size of the file is not checked at the limit")
	}
	for name, body := range map[string]string{
		"markup":   strings.Repeat("<w:p/>", maxMarkup),
		"text":     par(text(strings.Repeat("a", maxText+1))),
		"words":    par(text(strings.Repeat("a ", maxWords+1))),
		"prepared": strings.Repeat(par(`<w:bookmarkStart w:name="`+strings.Repeat("a", 1000)+`"/>`), maxPrepared/1000),
	} {
		if _, err := (&Document{}).prepare(newFile(t, body)); !errors.Is(err, errTooLong) {
			t.Errorf("too much %s gave %v", name, err)
		}
	}
	data, err := newFile(t, par(text(strings.Repeat("a", 2<<20)))).Pack()
	if err != nil {
		t.Fatal(err)
	}
	if _, err := ooxml.OpenWithin(data, 2<<20); err == nil || !strings.Contains(err.Error(), "more than 2 MB") {
		t.Errorf("a file that unpacks past the limit gave %v", err)
	}
}
