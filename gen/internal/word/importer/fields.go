package importer

import (
	"strconv"
	"strings"

	"github.com/beevik/etree"

	"fitbook/internal/lazy"
)

// Most fields hold their result as text, which pandoc reads. Those handled here hold none: Word draws them itself.

// openField is a field whose end has not come yet.
type openField struct {
	// pieces has the children of runs that it consists of. Word splits a code into runs at any letter.
	pieces []*etree.Element
	code   string
	// isPlain is false if the code has scripts, objects or other fields in it.
	isPlain bool
	// resultAt is where the result starts in code, or 0. Inside the code of another field, a result is stored as code.
	resultAt int
}

// replaceFields puts text, an equation or a mark in the place of each field of a paragraph that Word draws itself.
func (p preparer) replaceFields(paragraph *etree.Element) {
	var open []*openField
	for _, run := range descendants(paragraph, "w:r") {
		for _, piece := range run.ChildElements() {
			step := piece.SelectAttrValue("fldCharType", "")
			if step == "begin" {
				for _, outer := range open {
					outer.isPlain = false
				}
				open = append(open, &openField{isPlain: true})
			}
			if len(open) == 0 || piece.Tag == "rPr" {
				continue
			}
			for _, f := range open {
				f.pieces = append(f.pieces, piece)
			}
			f := open[len(open)-1]
			p.addToCode(f, piece)
			if step == "end" {
				if open = open[:len(open)-1]; len(open) > 0 && f.resultAt > 0 {
					open[len(open)-1].code += f.code[f.resultAt:]
				}
				f.replaceWith(p.field(f.code, f.isPlain), run)
			}
		}
	}
}

func (p preparer) addToCode(f *openField, piece *etree.Element) {
	run := piece.Parent()
	switch piece.Tag {
	case "instrText":
		if font := p.styles.value(run, "rFonts", "ascii"); isSymbolFont(font) {
			f.code += p.letters(piece.Text(), font)
		} else {
			f.code += piece.Text()
		}
		f.isPlain = f.isPlain && !strings.HasSuffix(p.styles.value(run, "vertAlign", "val"), "script")
	case "fldChar":
		if piece.SelectAttrValue("fldCharType", "") == "separate" {
			f.resultAt = len(f.code)
		}
	case "sym":
		f.code += p.symbol(piece)
	case "noBreakHyphen":
		f.code += "-"
	case "object", "drawing", "pict":
		f.isPlain = false
	}
}

func (f *openField) replaceWith(instead, lastRun *etree.Element) {
	if instead == nil {
		return
	}
	lastRun.Parent().InsertChildAt(lastRun.Index(), instead)
	for _, piece := range f.pieces {
		if piece.Parent() != nil {
			replace(piece)
		}
	}
}

var (
	fieldName   = lazy.Regexp(`(?s)^\s*([A-Za-z]*)(.*)`)
	symbolField = lazy.Regexp(`(?i)^\s*(\d+)(?:.*\\f\s*"?([^"\\]+))?`)
	// mathTypeNumber finds what MathType shows as an equation's number, or as a reference to one.
	mathTypeNumber = lazy.Regexp(`^\s*(?:MTPlaceRef|ZEqnNum\d+)\s*(?:\\\*\s*MERGEFORMAT)?\s*(.*?)\s*$`)
)

// field returns the run or the equation that stands for a field, or nil if the field holds its result.
func (p preparer) field(code string, isPlain bool) *etree.Element {
	found := fieldName().FindStringSubmatch(code)
	switch name, rest := strings.ToUpper(found[1]), found[2]; name {
	case "EQ":
		if math := readEQ(rest); math != nil && isPlain {
			return math
		}
		return newRun(p.lose(OldEquation))
	case "SYMBOL":
		if m := symbolField().FindStringSubmatch(rest); m != nil {
			sign, _ := strconv.ParseUint(m[1], 10, 16)
			return newRun(p.letters(string(rune(sign)), strings.TrimSpace(m[2])))
		}
	case "MACROBUTTON", "GOTOBUTTON":
		if m := mathTypeNumber().FindStringSubmatch(rest); m != nil && strings.ContainsAny(m[1], "0123456789") {
			return newRun(p.letters(m[1], ""))
		} else if m != nil {
			return newRun(p.lose(Number))
		}
	case "AUTONUM", "AUTONUMLGL", "AUTONUMOUT", "LISTNUM":
		return newRun(p.lose(Number))
	}
	return nil
}
