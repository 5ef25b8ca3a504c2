package importer

import (
	"encoding/json"
	"slices"
	"strings"
	"testing"
)

func omml(tag string, content ...string) string {
	return "<m:" + tag + ">" + strings.Join(content, "") + "</m:" + tag + ">"
}

func signs(text string) string         { return omml("r", omml("t", text)) }
func inLine(content ...string) string  { return omml("oMath", content...) }
func display(content ...string) string { return omml("oMathPara", inLine(content...)) }

func stack(upper, lower string) string {
	return omml("f", omml("fPr", `<m:type m:val="noBar"/>`), omml("num", signs(upper)), omml("den", signs(lower)))
}

func numbered(formula, number string) string {
	return omml("e", signs(formula+"#"), omml("d", omml("e", signs(number))))
}

func row(paragraphs ...string) string {
	return "<w:tr><w:tc>" + strings.Join(paragraphs, "</w:tc><w:tc>") + "</w:tc></w:tr>"
}

func fieldStep(name string) string { return `<w:fldChar w:fldCharType="` + name + `"/>` }

func field(code ...string) string {
	runs := run(fieldStep("begin"))
	for _, piece := range code {
		runs += run(`<w:instrText xml:space="preserve">` + piece + "</w:instrText>")
	}
	return runs + run(fieldStep("end"))
}

// A sample is a piece of a document's body and the Markdown that it must become.
type sample struct{ xml, want string }

// joined puts samples into one document, since starting pandoc takes most of a test's time.
func joined(samples []sample) (body, want string) {
	var texts []string
	for _, s := range samples {
		body, texts = body+par(text("next"))+s.xml, append(texts, "next", s.want)
	}
	return body, strings.Join(texts, "\n\n")
}

func expectSamples(t *testing.T, samples []sample) {
	t.Helper()
	body, want := joined(samples)
	expectText(t, newFile(t, body), want)
}

func TestAStackOfOtherThingsHasNoBar(t *testing.T) {
	got := read(t, par(inLine(omml("d", omml("e", stack("n", "k")))))).Lesson("media", english())
	if !strings.Contains(got.Text, `$\begin{pmatrix} n \\ k `) { // pandoc's versions end the last row differently
		t.Error(got.Text)
	}
}

func TestStacks(t *testing.T) {
	const deviations = `$45_{+ 0,009}^{+ 0,025}$`
	expectSamples(t, []sample{
		{par(inLine(signs("45"), stack("+0,025", "+0,009"))), deviations},
		{par(inLine(signs("45"), omml("eqArr", omml("e", signs("+0,025")), omml("e", signs("+0,009"))))), deviations},
		{par(text("45"), inLine(stack("0", "-0,016"))), `45${}_{- 0,016}^{0}$`},
		{par(field(` E`, `Q 45\a\al(+0,025`, `;+0,009) `)), deviations},
		{par(field(`eq 45\o(\s\up6(+0,025),\s\do4(+0,009))`)), deviations},
		{par(`<w:fldSimple w:instr="EQ 45\s(+0,025;+0,009)"/>`), deviations},
		{par(field(`EQ \f(T;\r(;3))`)), `$\frac{T}{\sqrt{3}}$`},
		{par(text("45"), styled(`<w:eastAsianLayout w:combine="1"/>`, "+0,2 +0,1")), `45${}_{+ 0,1}^{+ 0,2}$`},
	})
}

func TestUnclearEQFieldsAreNotGuessed(t *testing.T) {
	for _, code := range []string{
		`\a(+0,025)`, `\a(+0,025,+0,009)`, `\a\co2(1;2)`, `\o(O;/)`, `\f(1;2`, `\f(1;2;3)`, ``,
	} {
		if readEQ(code) != nil {
			t.Errorf("%s was read", code)
		}
	}
}

func TestNumberedEquations(t *testing.T) {
	counter := omml("r", fieldStep("begin")) + signs(" SEQ Equation ") + omml("r", fieldStep("separate")) +
		signs("4") + omml("r", fieldStep("end"))
	array := display(omml("eqArr", numbered("S=D", "2.1")))
	expectSamples(t, []sample{
		{par(array), `$$S = D \tag{2.1}$$`},
		{par(display(omml("eqArr", omml("e", signs("a")), omml("e", signs("(2.3)"))))), `$$a \tag{2.3}$$`},
		{par(display(omml("eqArr", omml("e", signs("a#"), omml("d", omml("e", counter)))))), `$$a \tag{4}$$`},
		{par(display(omml("eqArr", omml("e", signs("a#[5]"))))), `$$a \qquad \text{[5]}$$`},
		{
			par(display(omml("eqArr", numbered("a&amp;=1", "6"), numbered("b", "7")))),
			"$$a = 1 \\tag{6}$$\n\n$$b \\tag{7}$$",
		},
		{par(inLine(signs("a")), text(","), run("<w:tab/>"), text("(2.2)")), `$$a, \tag{2.2}$$`},
		{"<w:tbl>" + row(par(), par(display(signs("a"))), par(text("(3)"))) + "</w:tbl>", `$$a \tag{3}$$`},
		{
			"<w:tbl>" + row(par(text("gap")), par(array)) + "</w:tbl>",
			"| gap | $S = D$ (2.1) |\n|-----|---------------|",
		},
	})
}

func TestEquationsKeepTheirParts(t *testing.T) {
	sum := omml("naryPr", `<m:chr m:val="∑"/><m:subHide m:val="1"/><m:supHide m:val="1"/>`)
	expectSamples(t, []sample{
		{par(inLine(omml("nary", sum, "<m:sub/><m:sup/><m:e/>"), signs("T"))), `$\sum_{}^{}{}T$`},
		{par(inLine(omml("nary", sum, omml("sub", signs("9"))))), `$\sum_{}^{}{}$`},
		{par(inLine(omml("rad", omml("e", signs("2"))))), `$\sqrt{2}$`},
		{par(text("so"), display(signs("a")), text("and"), display(signs("b"))), "so\n\n$$a$$\n\nand\n\n$$b$$"},
		{par(omml("oMathPara", inLine(signs("a")), inLine(signs("b")))), "$$a$$\n\n$$b$$"},
		{par(`<w:hyperlink w:anchor="a">`, inLine(signs("a")), "</w:hyperlink>"), "$a$"},
		{display(signs("a")), "$$a$$"},
	})
}

func TestTrackedChangesInEquations(t *testing.T) {
	gone := func(text string) string { return "<w:del>" + signs(text) + "</w:del>" }
	deleted := omml("fPr", omml("ctrlPr", "<w:del><w:rPr/></w:del>"))
	expectSamples(t, []sample{
		{par(inLine(signs("a"), omml("f", deleted, omml("num", gone("1")), omml("den", gone("2"))))), "$a$"},
		{par(inLine(omml("f", deleted, omml("num", signs("b")), omml("den", gone("2"))))), "$b$"},
		{par(inLine(omml("r", "<w:del><m:t>1</m:t></w:del>"), omml("r", "<w:ins><m:t>2</m:t></w:ins>"))), "$2$"},
		{par(text("none"), display(gone("1"))), "none"},
	})
}

func TestAnUnknownLossInAnEquationIsMarked(t *testing.T) {
	got := read(t, par(text("cut "), inLine(signs("a"), omml("unknown", signs("7"))))).Lesson("media", english())
	if !slices.Equal(got.Losses, []Loss{{Equation, 3, "Notes cut"}}) || !strings.Contains(got.Text, "</mark>$a$") {
		t.Error(got.Text, got.Losses)
	}
}

func TestEquationsAndItemsThatPandocDropsAreMarked(t *testing.T) {
	d := &Document{name: "Notes"}
	lost, label := d.hold(held{loss: Equation, equation: &equation{}}), d.hold(held{item: &item{label: "2)"}})
	d.paragraphs = []string{"same" + lost, label + "same"}
	var tree any
	if err := json.Unmarshal([]byte(`[{"t":"Para","c":[{"t":"Str","c":"same`+lost+`"}]}]`), &tree); err != nil {
		t.Fatal(err)
	}
	d.blocks = node{tree}.list()
	d.missing = d.skipped(d.blocks)
	got := d.Lesson("media", english())
	if len(got.Losses) != 2 || got.Losses[0].Kind != Equation || !strings.HasSuffix(got.Text, "</mark> 2) same\n") {
		t.Error(got.Text, got.Losses)
	}
}
