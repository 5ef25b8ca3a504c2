package importer

import "testing"

func TestRaisedAndLoweredText(t *testing.T) {
	at := func(position, words string) string { return styled(`<w:position w:val="`+position+`"/>`, words) }
	const lowered = "25<sub>-0,021</sub>"
	body, want := joined([]sample{
		{par(text("25"), at("-6", "-0,021")), lowered},
		{par(text("25"), at("-6", "-"), at("-6", "0"), at("-6", ","), at("-6", "021")), lowered},
		{par(text("25"), at("-3pt", "-0,021")), lowered},
		{par(text("25"), at("-2", "-0,021")), lowered},
		{par(text("25"), styled(`<w:rStyle w:val="Derived"/>`, "-0,021")), lowered},
		{par(text("25"), styled(`<w:position w:val="-6"/><w:vertAlign w:val="baseline"/>`, "-0,021")), lowered},
		{par(text("25"), styled(`<w:position w:val="-14"/><w:vertAlign w:val="superscript"/>`, "-0,021")), lowered},
		{par(at("6", "25"), at("-2", "-0,021")), lowered},
		{par(text("25"), at("8", "+0,033"), at("-8", "+0,012")), "25<sup>+0,033</sup><sub>+0,012</sub>"},
		{par(text("d"), at("-6", "nominal")), "d~nominal~"},
		{par(at("-6", "12")), "12"},
		{par(text("a "), at("-10", "sentence that was lowered by chance")), "a sentence that was lowered by chance"},
	})
	file := newFile(t, body)
	file["word/styles.xml"] = part("styles",
		`<w:style w:type="character" w:styleId="Low"><w:name w:val="Low"/>`+
			`<w:rPr><w:position w:val="-6"/></w:rPr></w:style>`+
			`<w:style w:type="character" w:styleId="Derived"><w:name w:val="Derived"/>`+
			`<w:basedOn w:val="Low"/></w:style>`)
	expectText(t, file, want)
}
