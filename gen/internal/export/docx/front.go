package docx

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/beevik/etree"

	"fitbook/gen/internal/book/imprint"
	"fitbook/gen/internal/word/ooxml"
)

// setFront makes the title page and its reverse a section without page numbers, and writes the contents.
// A file of sheets alone has none of these.
func setFront(body *etree.Element) {
	paragraphs := body.SelectElements("p")
	find := func(style string) int {
		return slices.IndexFunc(paragraphs, func(p *etree.Element) bool { return styleOf(p) == style })
	}
	contents := find("TOCHeading")
	if contents < 0 {
		return
	}
	// Pandoc opens with the title and the authors of the metadata, which we need only for the file's properties.
	for i, p := range paragraphs[:contents] {
		if i == 0 || styleOf(p) == "Author" {
			body.RemoveChild(p)
		}
	}
	if reverse := find(string(imprint.Entry)); reverse >= 0 {
		setParagraph(paragraphs[reverse], `<w:pageBreakBefore/>`)
	}
	if place := find(string(imprint.Place)); place >= 0 {
		// The frame stands on the page of the paragraph after it.
		setParagraph(paragraphs[place], atFoot)
		body.InsertChildAt(paragraphs[place].Index()+1, etree.NewElement("w:p"))
	}
	unnumbered := body.SelectElement("sectPr").Copy()
	ooxml.Remove(unnumbered, "headerReference")
	ooxml.Remove(unnumbered, "footerReference")
	ooxml.Remove(body, "sectPr/titlePg")
	ooxml.Remove(body, "sectPr/pgNumType")
	end := etree.NewElement("w:p")
	end.CreateElement("w:pPr").AddChild(unnumbered)
	body.InsertChildAt(paragraphs[contents].Index(), end)
	writeContents(paragraphs[contents], paragraphs[contents+1:])
}

const (
	// atFoot is a frame. LibreOffice does not take one from a style.
	atFoot = `<w:framePr w:w="8000" w:wrap="around" w:vAnchor="margin" w:hAnchor="margin" ` +
		`w:xAlign="center" w:yAlign="bottom"/>`

	fieldStart = `<w:r><w:fldChar w:fldCharType="begin"/></w:r><w:r><w:instrText xml:space="preserve"> %s ` +
		`</w:instrText></w:r><w:r><w:fldChar w:fldCharType="separate"/></w:r>`
	fieldEnd = `<w:r><w:fldChar w:fldCharType="end"/></w:r>`

	// contentsMark starts the names of the bookmarks of headings.
	contentsMark = "Toc"
	// firstBookmark is far above the ids of pandoc's own.
	firstBookmark = 1_000_000
)

// writeContents adds a field that Word can update, with an entry for each heading of the first two levels.
// Its page numbers are left for numberContents.
func writeContents(after *etree.Element, paragraphs []*etree.Element) {
	var headings []*etree.Element
	for _, p := range paragraphs {
		if level := styleOf(p); level == "Heading1" || level == "Heading2" && isNumbered(p) {
			headings = append(headings, p)
		} else if level == "Heading2" {
			setStyle(p, "Heading3") // which looks the same, and which Word too leaves out of the contents
		}
	}
	for i, heading := range headings {
		name, id := contentsMark+strconv.Itoa(i+1), strconv.Itoa(firstBookmark+i)
		open, end := "", ""
		if i == 0 {
			open = fmt.Sprintf(fieldStart, `TOC \o "1-2" \h \z`)
		}
		if i == len(headings)-1 {
			end = fieldEnd
		}
		entry := element(`<w:p>` + open + `<w:hyperlink w:anchor="` + name + `"><w:r><w:tab/></w:r>` +
			fmt.Sprintf(fieldStart, "PAGEREF "+name+` \h`) + `<w:r><w:t/></w:r>` + fieldEnd +
			`</w:hyperlink>` + end + `</w:p>`)
		setStyle(entry, "TOC"+strings.TrimPrefix(styleOf(heading), "Heading"))
		for k, words := range wordsOf(heading) {
			entry.SelectElement("hyperlink").InsertChildAt(k, words)
		}
		after.Parent().InsertChildAt(after.Index()+1, entry)
		after = entry
		heading.InsertChildAt(1, element(`<w:bookmarkStart w:id="`+id+`" w:name="`+name+`"/>`))
		heading.AddChild(element(`<w:bookmarkEnd w:id="` + id + `"/>`))
	}
}

// isNumbered reports whether a heading starts as "2.1", "А.1" or, in a book of one lesson, "1" do.
func isNumbered(heading *etree.Element) bool {
	first, _, _ := strings.Cut(ooxml.Text(heading), " ")
	_, err := strconv.Atoi(first[strings.LastIndexByte(first, '.')+1:])
	return err == nil
}

// wordsOf copies the text and the formulas of a heading, as one line.
func wordsOf(heading *etree.Element) []*etree.Element {
	var words []*etree.Element
	for _, child := range heading.ChildElements() {
		switch {
		case child.Tag == "hyperlink":
			words = append(words, wordsOf(child)...)
		case child.Tag == "oMath", child.Tag == "r" && child.SelectElement("t") != nil:
			words = append(words, child.Copy())
		}
	}
	return words
}

// numberContents fills in the page of each entry, by its bookmark. It reports whether all were known.
func numberContents(document *etree.Element, pages map[string]int) bool {
	isWhole := true
	for _, link := range document.FindElements("body/p/hyperlink") {
		if name := link.SelectAttrValue("anchor", ""); strings.HasPrefix(name, contentsMark) && pages[name] > 0 {
			texts := link.FindElements("r/t")
			texts[len(texts)-1].SetText(strconv.Itoa(pages[name]))
		} else if strings.HasPrefix(name, contentsMark) {
			isWhole = false
		}
	}
	return isWhole
}

// updateOnOpening asks Word to number the contents itself, since its pages may break elsewhere than LibreOffice's.
func updateOnOpening(settings *etree.Element) {
	ooxml.Remove(settings, "updateFields")
	later := strings.Fields("hdrShapeDefaults footnotePr endnotePr compat docVars rsids mathPr themeFontLang")
	at := len(settings.Child)
	for _, child := range slices.Backward(settings.ChildElements()) {
		if slices.Contains(later, child.Tag) {
			at = child.Index()
		}
	}
	settings.InsertChildAt(at, element(`<w:updateFields w:val="true"/>`))
}
