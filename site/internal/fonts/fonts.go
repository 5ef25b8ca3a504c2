// Package fonts holds the site's fonts and the CSS that declares them.
//
// Each face is shipped whole, and cut down to its common characters. A browser fetches the whole font only
// for a page that has some other character. "go generate" cuts the fonts and packs them as WOFF2; a program
// that was compiled without that cuts them when it runs, and leaves them unpacked.
package fonts

import (
	"embed"
	"fmt"
	"sync"

	"codeberg.org/go-fonts/stix/stix2mathregular"
	"codeberg.org/go-fonts/stix/stix2textbold"
	"codeberg.org/go-fonts/stix/stix2textitalic"
	"codeberg.org/go-fonts/stix/stix2textregular"

	"fitbook/site/internal/subset"
)

//go:generate go run ./generate

//go:embed built
var built embed.FS

//go:embed licence.txt
var licence []byte

type face struct {
	name, family string
	// style is CSS for all its fonts, and rare limits the characters for which the whole one is fetched.
	style, rare string
	whole       []byte
	common      string
}

// The characters that the textbook and the worked examples use, in all built-in languages. A dash
// stands for a range. An italic letter of a formula needs its upright twin too, by which Chromium picks the font.
const (
	commonText = " -~\u00a0§©«\u00ad°-¹»×Øéø÷ēΔΣΦαδλμξσχωЁЄІЇА-яёєіїҐґ\u2000-\u2027\u202f′″\u2060-\u2064⁰-⁻№−"
	commonMath = " -~\u00a0¬¯°±µ·×Ø÷ˆ˙˜\u0302-\u0307ΓΔΣΦΩα-ω\u2000-‖†‡…\u202f′″‾\u2060-\u2064ℎ←-↔↩⇐⇒⇔∂∅∈∑-∓∗-√∞∣∥∧∨∫" +
		"∼≈≠≡≤≥⊥⋅⋯⌀⌈-⌋△○●✓✗⟂⟨⟩𝐴-𝑧𝛥𝛷𝛼-𝜕𝜖𝜙"
	// The text fonts have few mathematical signs. They are all in the cut font, or a browser would fetch
	// the whole one to learn that it must turn to the font of formulas.
	signs    = "\u2190-\u2bff"
	notSigns = " unicode-range: U+0-218F, U+2C00-10FFFF;"
)

// features are those that browsers apply by themselves, and those that our styles ask for. The forms for
// indices ("ssty"), which only Firefox would use, are a third of the font of formulas; the styles turn them off.
var features = []string{"ccmp", "locl", "liga", "dtls", "flac", "smcp", "onum", "pnum", "ss04"}

func faces() []face {
	const text, math = "STIX Two Text", "STIX Two Math"
	const common = commonText + signs
	return []face{
		{"STIXTwoText-Regular", text, "", notSigns, stix2textregular.TTF, common},
		{"STIXTwoText-Italic", text, " font-style: italic;", notSigns, stix2textitalic.TTF, common},
		{"STIXTwoText-Bold", text, " font-weight: bold;", notSigns, stix2textbold.TTF, common},
		{"STIXTwoMath-Regular", math, "", "", stix2mathregular.TTF, commonMath},
	}
}

// ranges reads a list of characters, in which "a-z" is a range.
func ranges(list string) []subset.Range {
	var all []subset.Range
	for rest := []rune(list); len(rest) > 0; rest = rest[1:] {
		r := subset.Range{First: rest[0], Last: rest[0]}
		if len(rest) > 2 && rest[1] == '-' {
			r.Last, rest = rest[2], rest[2:]
		}
		all = append(all, r)
	}
	return all
}

// Cut returns every cut font as OpenType, by the name of its file without the extension.
func Cut() (map[string][]byte, error) {
	fonts := map[string][]byte{}
	for _, f := range faces() {
		var err error
		if fonts[f.cutName()], err = f.cutDown(); err != nil {
			return nil, err
		}
	}
	return fonts, nil
}

func (f face) cutName() string { return f.name + "-common" }

func (f face) cutDown() ([]byte, error) {
	font, err := subset.Font(f.whole, ranges(f.common), features...)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", f.name, err)
	}
	return font, nil
}

// A File belongs in the folder "fonts" beside the stylesheet.
type File struct {
	Name string
	Data []byte
}

func (f face) cutFile() (File, error) {
	name := f.cutName()
	if packed, err := built.ReadFile("built/" + name + ".woff2"); err == nil {
		return File{name + ".woff2", packed}, nil
	}
	font, err := f.cutDown()
	return File{name + ".otf", font}, err
}

func (f face) rule(file, style string) string {
	const rule = `@font-face { font-family: %q; src: url("fonts/%s"); font-display: swap;%s }`
	return fmt.Sprintf(rule, f.family, file, style)
}

// A Set is the fonts with their licence, and the CSS that declares them.
type Set struct {
	Files []File
	CSS   []byte
}

// Load returns the fonts, which the caller must not change.
var Load = sync.OnceValues(func() (Set, error) {
	set := Set{Files: []File{{"LICENCE.txt", licence}}}
	for _, f := range faces() {
		// Of two fonts for one face, a browser tries the later first.
		set.Files = append(set.Files, File{f.name + ".otf", f.whole})
		set.CSS = fmt.Appendln(set.CSS, f.rule(f.name+".otf", f.style+f.rare))
		file, err := f.cutFile()
		if err != nil {
			return Set{}, err
		}
		set.Files, set.CSS = append(set.Files, file), fmt.Appendln(set.CSS, f.rule(file.Name, f.style))
	}
	return set, nil
})
