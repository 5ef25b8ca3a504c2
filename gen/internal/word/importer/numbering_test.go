package importer

import (
	"fmt"
	"strings"
	"testing"

	"fitbook/gen/internal/word/ooxml"
)

func level(n int, format, label, more string) string {
	return fmt.Sprintf(`<w:lvl w:ilvl="%d"><w:start w:val="1"/><w:numFmt w:val="%s"/><w:lvlText w:val="%s"/>%s</w:lvl>`,
		n, format, label, more)
}

func definition(id int, levels ...string) string {
	return fmt.Sprintf(`<w:abstractNum w:abstractNumId="%d">%s</w:abstractNum>`, id, strings.Join(levels, "")) +
		listOf(id, id, "")
}

func listOf(id, definition int, overrides string) string {
	return fmt.Sprintf(`<w:num w:numId="%d"><w:abstractNumId w:val="%d"/>%s</w:num>`, id, definition, overrides)
}

func inList(id, level int) string {
	return fmt.Sprintf(`<w:numPr><w:ilvl w:val="%d"/><w:numId w:val="%d"/></w:numPr>`, level, id)
}

func withProperties(properties string, content ...string) string {
	return par("<w:pPr>"+properties+"</w:pPr>", strings.Join(content, ""))
}

func entry(id, level int, words string) string { return withProperties(inList(id, level), text(words)) }

func inStyle(id, words string) string {
	return withProperties(`<w:pStyle w:val="`+id+`"/>`, text(words))
}

func paragraphStyle(id, name, properties string) string {
	return fmt.Sprintf(`<w:style w:type="paragraph" w:styleId="%s"><w:name w:val="%s"/><w:pPr>%s</w:pPr></w:style>`,
		id, name, properties)
}

func fileWithLists(t *testing.T, body string) ooxml.Parts {
	t.Helper()
	file := newFile(t, body)
	file["word/styles.xml"] = part("styles", paragraphStyle("List", "List Number", inList(1, 0))+
		paragraphStyle("H1", "heading 1", inList(2, 0))+
		paragraphStyle("H2", "heading 2", `<w:numPr><w:numId w:val="2"/></w:numPr>`)+
		paragraphStyle("Linked", "Linked", inList(4, 0)))
	file["word/numbering.xml"] = part("numbering",
		definition(1, level(0, "decimal", "%1.", ""), level(1, "lowerLetter", "%2)", ""), level(2, "bullet", "o", ""))+
			definition(2, level(0, "decimal", "%1", ""), level(1, "decimal", "%1.%2", `<w:pStyle w:val="H2"/>`))+
			definition(3, level(0, "upperRoman", "%1.", ""),
				level(1, "decimal", "%1.%2", `<w:isLgl/><w:lvlRestart w:val="0"/>`))+
			definition(4, level(0, "russianLower", "%1)", ""))+
			definition(5, `<w:numStyleLink w:val="Linked"/>`)+
			definition(6, level(0, "chineseCounting", "%1.", ""))+
			definition(9, level(0, "bullet", " ", ""))+
			listOf(7, 1, `<w:lvlOverride w:ilvl="0"><w:startOverride w:val="1"/></w:lvlOverride>`)+
			listOf(8, 4, `<w:lvlOverride w:ilvl="0">`+level(0, "decimalZero", "Task %1:", "")+"</w:lvlOverride>"))
	return file
}

func TestLabelsAreThoseThatWordShows(t *testing.T) {
	body, want := joined([]sample{
		{inStyle("List", "a") + inStyle("List", "b"), "1. a\n2. b"},
		{entry(7, 0, "restarted") + inStyle("List", "b") + inStyle("List", "c"), "1. restarted\n2. b\n3. c"},
		{entry(7, 0, "goes on") + entry(1, 1, "a") + entry(1, 2, "dot") + entry(1, 1, "b") +
			entry(1, 0, "e") + entry(1, 1, "a"),
			"4. goes on\n\n   a) a\n      - dot\n   b) b\n5. e\n\n   a) a"},
		{withProperties(`<w:pStyle w:val="List"/>`+inList(0, 0), text("switched off")), "switched off"},
		{"<w:tbl>" + row(entry(1, 0, ""), par(text("row"))) + "</w:tbl>", "| 6.  | row |\n|-----|-----|"},
		{inStyle("H1", "Holes") + inStyle("H1", "Shafts") + inStyle("H2", "Gauges"),
			"## 1 Holes\n\n## 2 Shafts\n\n### 2.1 Gauges"},
		{entry(3, 0, "a") + entry(3, 1, "b") + entry(3, 0, "c") + entry(3, 1, "d"),
			"I.  a\n\n    1.1 b\n\nII. c\n\n    2.2 d"},
		{entry(4, 0, "a") + entry(5, 0, "b") + entry(8, 0, "c"), "а) a\n\nб) b\n\nTask 03: c"},
	})
	expectText(t, fileWithLists(t, body), want)
}

func TestARestartInTheMiddleOfAList(t *testing.T) {
	body := entry(1, 0, "a") + entry(1, 0, "b") + entry(7, 0, "c")
	expectText(t, fileWithLists(t, body), "1. a\n2. b\n\n<!-- -->\n\n1. c")
}

func TestAParagraphWithABlankBulletContinuesItsItem(t *testing.T) {
	expectText(t, fileWithLists(t, entry(1, 0, "a")+entry(9, 0, "more")+entry(1, 0, "b")), "1. a\n\n   more\n\n2. b")
}

func TestBoldItemsAreHeadingsUnlessTheyMakeAList(t *testing.T) {
	bold := func(level int, words string) string { return withProperties(inList(2, level), styled("<w:b/>", words)) }
	body := bold(0, "Fits") + bold(1, "Gaps") + par(text("text")) + bold(1, "Hole") + bold(1, "Shaft")
	expectText(t, fileWithLists(t, body), "## 1 Fits\n\n## 1.1 Gaps\n\ntext\n\n1.2 **Hole**\n\n1.3 **Shaft**")
}

func TestDeletedParagraphsAreNotCounted(t *testing.T) {
	const deletedEnd = "<w:rPr><w:del/></w:rPr>"
	gone := withProperties(inList(1, 0)+deletedEnd, "<w:del>", run("<w:delText>old</w:delText>"), "</w:del>")
	runsOn := withProperties(inList(1, 0)+deletedEnd, text("one "))
	formerItem := withProperties("<w:pPrChange><w:pPr>"+inList(1, 0)+"</w:pPr></w:pPrChange>", text("text"))
	body := entry(1, 0, "a") + gone + runsOn + entry(1, 0, "item") + formerItem + gone
	expectText(t, fileWithLists(t, body), "1. a\n2. one item\n\ntext")
}

func TestAnUnknownFormatIsMarked(t *testing.T) {
	got := readParts(t, fileWithLists(t, entry(6, 0, "a"))).Lesson("media", english())
	if len(got.Losses) != 1 || got.Losses[0].Kind != Number || !strings.Contains(got.Text, "\n1. <mark>") {
		t.Error(got.Text, got.Losses)
	}
}

func TestFormatNumber(t *testing.T) {
	for _, c := range []struct {
		n            int
		format, want string
	}{{28, "lowerLetter", "bb"}, {9, "russianUpper", "И"}, {10, "russianLower", "к"}, {1994, "upperRoman", "MCMXCIV"}} {
		if got, _ := formatNumber(c.n, c.format); got != c.want {
			t.Errorf("%d in %s is %s, want %s", c.n, c.format, got, c.want)
		}
	}
}
