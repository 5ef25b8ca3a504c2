package docx

import (
	"bytes"
	"slices"
	"strings"
	"testing"

	"github.com/beevik/etree"

	"fitbook/gen/internal/book"
	"fitbook/gen/internal/export/exporttest"
	"fitbook/gen/internal/export/markdown"
	"fitbook/gen/internal/export/pdf"
	"fitbook/gen/internal/export/picture"
	"fitbook/gen/internal/host/office"
	"fitbook/gen/internal/host/pandoc"
	"fitbook/gen/internal/word/ooxml"
)

// converted returns the parts of a book's Word file with its sheets, and the warnings.
func converted(t *testing.T, b *book.Book, options Options) (parts ooxml.Parts, warnings []string) {
	t.Helper()
	program, err := pandoc.Find()
	if err != nil {
		t.Skip(err)
	}
	warn := func(message string) { warnings = append(warnings, message) }
	files := markdown.Document(b, book.Fold, book.Printing{Lessons: true, Sheets: true, DSTU: options.DSTU != nil},
		markdown.Pictures{Whole: picture.NewAlbum(picture.PNG, nil, warn)})
	data, err := Convert(t.Context(), program, files, options, warn)
	if err == nil {
		parts, err = ooxml.Open(data)
	}
	if err != nil {
		t.Fatal(err)
	}
	return parts, warnings
}

func requirePaths(t *testing.T, parts ooxml.Parts, name string, paths ...string) {
	t.Helper()
	root, err := parts.Read(name)
	for _, path := range paths {
		if err != nil || root.FindElement(path) == nil {
			t.Errorf("%s has no %s (%v)", name, path, err)
		}
	}
}

// outline writes each paragraph as "Style: text", on a line of its own.
func outline(parts ooxml.Parts) string {
	document, _ := parts.Read(ooxml.Document)
	var lines []string
	var visit func(e *etree.Element)
	visit = func(e *etree.Element) {
		if e.FullTag() == "w:p" {
			lines = append(lines, styleOf(e)+": "+strings.ReplaceAll(ooxml.Text(e), "\u00a0", " "))
		}
		for _, child := range e.ChildElements() {
			visit(child)
		}
	}
	visit(document)
	return "\n" + strings.Join(lines, "\n") + "\n"
}

func requireOnce(t *testing.T, text string, pieces ...string) {
	t.Helper()
	for _, piece := range pieces {
		if count := strings.Count(text, piece); count != 1 {
			t.Errorf("%q stands %d times", piece, count)
		}
	}
}

// The lengths are 1440 to the inch: 25 mm is 1417, 10 mm 567, 20 mm 1134 and 12.5 mm 709.
func TestDSTU(t *testing.T) {
	b := exporttest.Guide(t, "")
	parts, warnings := converted(t, b, Options{DSTU: &b.Layout})
	if len(warnings) != 1 || !strings.Contains(warnings[0], "no page numbers yet") {
		t.Error(warnings)
	}
	requirePaths(t, parts, ooxml.Document,
		"body/sectPr/pgMar[@left='1417'][@right='567'][@top='1134'][@bottom='1134']",
		"body/sectPr/pgSz[@w='11906'][@h='16838']", "body/sectPr/headerReference", "body/p/pPr/sectPr/pgMar",
		"body/tbl/tr/trPr/tblHeader", "body/tbl/tr/tc/p/oMathPara", "body/p/pPr/framePr[@yAlign='bottom']")
	requirePaths(t, parts, ooxml.Styles,
		"style[@styleId='Normal']/rPr/rFonts[@ascii='Times New Roman']", "style[@styleId='Normal']/rPr/sz[@val='28']",
		"style[@styleId='Normal']/pPr/spacing[@line='360']", "style[@styleId='BodyText']/pPr/ind[@firstLine='709']",
		"style[@styleId='BodyText']/pPr/jc[@val='both']", "style[@styleId='Heading1']/pPr/pageBreakBefore",
		"style[@styleId='Heading1']/pPr/jc[@val='center']", "style[@styleId='Heading1']/rPr/b",
		"style[@styleId='ImageCaption']/pPr/jc[@val='center']")
	requirePaths(t, parts, "word/page-numbers.xml", "p/pPr/jc[@val='right']", "p/fldSimple[@instr='PAGE']")
	requirePaths(t, parts, "word/settings.xml", "updateFields")
	if bytes.Count(parts[ooxml.Document], []byte("headerReference")) != 1 {
		t.Error("the title page has a number")
	}
	text := outline(parts)
	requireOnce(t, text,
		"\nIssuer: МІНІСТЕРСТВО\nTitle: ПОСАДКИ\nSubtitle: Вказівки <b>\nPlace: Місто – 2026\n", "\nTitle:",
		"Imprint: УДК 621.753", "TOCHeading: ЗМІСТ\nTOC1: 1 ПОСАДКА H7/k6\nTOC2: 1.1 Зазор\n", "Heading2: 1.2 Натяг",
		"Formula: \nFormula: (1.1)\n", "TableCaption: Таблиця 1.1 – Коротка\nTableText: Клітинка",
		"Figure: \nImageCaption: Рисунок 1.1 – ",
		"200 с.\nHeading1: ДОДАТОК А Довідка\nTableCaption: Таблиця А.1 – Довга",
		": 1. Прізвище І. Б. Назва. Місто : Видавництво, 2020. 200 с.")
	if t.Failed() {
		t.Log(text)
	}
}

func TestDepartmentsSettings(t *testing.T) {
	b := exporttest.Guide(t, "print: {margins: {left: 30}, page_number: bottom-center, font_size: 12, spacing: 1}")
	parts, _ := converted(t, b, Options{DSTU: &b.Layout})
	requirePaths(t, parts, ooxml.Document, "body/sectPr/pgMar[@left='1701']", "body/sectPr/footerReference")
	requirePaths(t, parts, ooxml.Styles,
		"style[@styleId='Normal']/rPr/sz[@val='24']", "style[@styleId='Normal']/pPr/spacing[@line='240']")
	requirePaths(t, parts, "word/page-numbers.xml", "p/pPr/jc[@val='center']")

	reference, _ := parts.Pack()
	b = exporttest.Guide(t, "")
	for _, options := range []Options{{Reference: reference}, {Reference: reference, DSTU: &b.Layout}} {
		options.HeadingPages = func([]byte) (map[string]int, error) {
			t.Error("a file with a reference's parts was given to another program")
			return nil, nil
		}
		parts, _ = converted(t, b, options)
		requirePaths(t, parts, ooxml.Document, "body/sectPr/pgMar[@left='1701']", "body/sectPr/footerReference")
		requirePaths(t, parts, ooxml.Styles, "style[@styleId='Normal']/rPr/sz[@val='24']")
	}
}

func TestPlainAssignment(t *testing.T) {
	parts, _ := converted(t, exporttest.Guide(t, ""), Options{})
	text := outline(parts)
	requireOnce(t, text, "Вал Ø[Розмір] мм", "Вал Ø45 мм", "ЗРАЗКОВИЙ", "Таблиця 1.1 – Коротка\nCompact: Клітинка",
		"за варіантами\nCompact: Варіант\nCompact: Розмір, мм\nCompact: 1\nCompact: 20\nCompact: 2\nCompact: 45\n")
	if strings.Contains(text, "ТАЄМНИЦЯ") || strings.Contains(text, "Варіант 1") {
		t.Error(text)
	}
}

func TestSlowContentsHasPages(t *testing.T) {
	program, _ := office.Find()
	if program == "" || testing.Short() {
		t.Skip("this needs LibreOffice, and some seconds")
	}
	b := exporttest.Guide(t, "")
	headingPages := func(file []byte) (map[string]int, error) {
		printed, err := program.PDF(t.Context(), file)
		return pdf.HeadingPages(printed), err
	}
	parts, warnings := converted(t, b, Options{DSTU: &b.Layout, HeadingPages: headingPages})
	// The title page, its reverse and the contents take a page each.
	if lines := strings.Split(outline(parts), "\n"); len(warnings) > 0 || !slices.Contains(lines, "TOC2: 1.1 Зазор4") {
		t.Error(warnings, lines)
	}
}
