package importer

import (
	"slices"
	"strings"
	"unicode"

	"github.com/beevik/etree"

	"fitbook/gen/internal/word/ooxml"
	"fitbook/internal/lazy"
)

// This file rewrites Word's equations (OMML) where pandoc would misread them.

// placeEquations makes each equation of a paragraph an inline one, after a placeholder that records what it was.
// Some versions of pandoc drop the rest of a paragraph that has a displayed equation.
func (p preparer) placeEquations(paragraph *etree.Element) {
	for _, math := range descendants(paragraph, "m:oMath") {
		p.placeEquation(math, enclosing(math, "m:oMathPara") != nil)
	}
	for _, display := range descendants(paragraph, "m:oMathPara") {
		replace(display, mathContent(display)...)
	}
}

func (p preparer) placeEquation(math *etree.Element, isDisplay bool) {
	dropFieldCodes(math)
	mend(math)
	var instead []*etree.Element
	for _, line := range numberedLines(math) {
		if isBlankMath(line.math) && line.number == "" {
			continue
		}
		e := &equation{isDisplay: isDisplay || line.number != "", number: line.number, text: mathText(line.math)}
		instead = append(instead, newRun(p.hold(held{loss: Equation, equation: e})), line.math)
	}
	replace(math, instead...)
}

func isProperties(e *etree.Element) bool { return strings.HasSuffix(e.Tag, "Pr") }

// mathContent returns the children of a slot or an equation, without properties and bookmarks.
func mathContent(e *etree.Element) []*etree.Element {
	return slices.DeleteFunc(e.ChildElements(), func(child *etree.Element) bool {
		return isProperties(child) || len(child.Child) == 0 && child.Tag != "nary"
	})
}

// mathText joins the characters of an equation, with the brackets that Word draws.
func mathText(e *etree.Element) string {
	if e.Tag == "t" {
		return e.Text()
	}
	text := ""
	for _, child := range e.ChildElements() {
		text += mathText(child)
	}
	if e.FullTag() == "m:d" {
		return bracket(e, "begChr", "(") + text + bracket(e, "endChr", ")")
	}
	return text
}

func bracket(brackets *etree.Element, side, usual string) string {
	if stated := brackets.FindElement("dPr/" + side); stated != nil {
		return stated.SelectAttrValue("val", "")
	}
	return usual
}

func isBlankMath(e *etree.Element) bool {
	return strings.TrimSpace(mathText(e)) == "" && e.FindElement(".//nary") == nil
}

// dropFieldCodes leaves only the results of an equation's fields, whose codes Word may store as ordinary text.
func dropFieldCodes(math *etree.Element) {
	inCode := false
	for _, run := range descendants(math, "m:r") {
		for _, piece := range run.ChildElements() {
			if piece.Tag == "fldChar" {
				inCode = piece.SelectAttrValue("fldCharType", "") == "begin"
			} else if inCode {
				run.RemoveChild(piece)
			}
		}
	}
}

// slots has the slots of each structure. Word treats a missing one as empty, but pandoc drops the whole structure.
var slots = map[string][]string{
	"nary": {"sub", "sup", "e"}, "rad": {"deg", "e"}, "f": {"num", "den"}, "func": {"fName", "e"},
	"sSub": {"e", "sub"}, "sSup": {"e", "sup"}, "sSubSup": {"e", "sub", "sup"}, "sPre": {"sub", "sup", "e"},
	"limLow": {"e", "lim"}, "limUpp": {"e", "lim"}, "acc": {"e"}, "bar": {"e"}, "groupChr": {"e"},
}

func mend(e *etree.Element) {
	for _, child := range e.ChildElements() {
		mend(child)
	}
	for _, name := range slots[e.Tag] {
		if isSet(e.FindElement(e.Tag + "Pr/" + name + "Hide")) {
			ooxml.Remove(e, name)
		}
		if e.SelectElement(name) == nil {
			e.CreateElement("m:" + name)
		}
	}
	switch {
	case e.FullTag() == "w:r": // ordinary text inside an equation
		e.Space = "m"
		e.InsertChildAt(0, newElement("m:rPr", newElement("m:nor")))
	case e.FullTag() == "m:r" && e.FindElement("t") == nil && e.FindElement("fldChar") == nil:
		replace(e)
	case e.Tag == "f" && ooxml.Value(e, "fPr/type") == "noBar":
		unstack(e)
	case e.Tag == "eqArr" && e.PrevSibling() != nil && unicode.IsDigit(lastRune(mathText(e.PrevSibling()))):
		// LibreOffice saves a stack as an array.
		if rows := e.SelectElements("e"); len(rows) == 2 && areDeviations(rows[0], rows[1]) {
			setAsScripts(e, rows[0], rows[1])
		}
	}
}

func newStack(upper, lower []*etree.Element) *etree.Element {
	properties := newElement("m:fPr", newProperty("m:type", "noBar"))
	return newElement("m:f", properties, newElement("m:num", upper...), newElement("m:den", lower...))
}

var (
	signedNumber = lazy.Regexp(`^\s*[-+−–±∓]\s*\d[\d.,\s°′″]*$`)
	blankOrZero  = lazy.Regexp(`^[\s\x{a0}\x{200b}]*(?:0[.,]?0*)?\s*$`)
)

// unstack rewrites a fraction without a bar, to which pandoc 2 gives one. Two deviations become the scripts of the size
// before them, and anything else a column.
func unstack(stack *etree.Element) {
	upper, lower := stack.SelectElement("num"), stack.SelectElement("den")
	if areDeviations(upper, lower) {
		setAsScripts(stack, upper, lower)
		return
	}
	upper.Tag, lower.Tag = "e", "e"
	replace(stack, newElement("m:m", newElement("m:mr", upper), newElement("m:mr", lower)))
}

func areDeviations(upper, lower *etree.Element) bool {
	isSigned := func(slot *etree.Element) bool { return signedNumber().MatchString(mathText(slot)) }
	isZero := func(slot *etree.Element) bool { return blankOrZero().MatchString(mathText(slot)) }
	return isSigned(upper) && (isSigned(lower) || isZero(lower)) || isZero(upper) && isSigned(lower)
}

func setAsScripts(stack, upper, lower *etree.Element) {
	base := newElement("m:e")
	if size := stack.PrevSibling(); size != nil && size.Tag == "r" && !isBlankMath(size) {
		base.AddChild(size)
	}
	upper.Tag, lower.Tag = "sup", "sub"
	replace(stack, newElement("m:sSubSup", base, lower, upper))
}

var bracketedNumber = lazy.Regexp(`^\(\d+(?:\.\d+)*\)$`)

type numberedLine struct {
	math   *etree.Element
	number string
}

// numberedLines takes the numbers out of an equation. Word stores a numbered equation as an array whose row has "#"
// before the number. An array with several numbers becomes one equation for each row.
func numberedLines(math *etree.Element) []numberedLine {
	content := mathContent(math)
	if len(content) != 1 || content[0].Tag != "eqArr" {
		return []numberedLine{{math: math.Copy()}}
	}
	rows := content[0].SelectElements("e")
	if len(rows) == 2 && bracketedNumber().MatchString(mathText(rows[1])) { // LibreOffice saves "#" as the end of a row
		return []numberedLine{{newElement("m:oMath", mathContent(rows[0])...), mathText(rows[1])}}
	}
	var numbers, found []string
	for _, row := range rows {
		number := cutNumber(row)
		if numbers = append(numbers, number); number != "" {
			found = append(found, number)
		}
	}
	if len(found) == 0 || len(found) == 1 && len(rows) > 1 {
		return []numberedLine{{math.Copy(), strings.Join(found, "")}}
	}
	var lines []numberedLine
	for i, row := range rows {
		for _, text := range row.FindElements("r/t") { // in an array, & only aligns the rows
			text.SetText(strings.ReplaceAll(text.Text(), "&", ""))
		}
		lines = append(lines, numberedLine{newElement("m:oMath", mathContent(row)...), numbers[i]})
	}
	return lines
}

// cutNumber removes "#" and all that follows it from a row, and returns the latter as text.
func cutNumber(row *etree.Element) string {
	number, isCut := "", false
	for _, e := range mathContent(row) {
		if isCut {
			number += mathText(e)
			row.RemoveChild(e)
		} else if before, after, ok := strings.Cut(mathText(e), "#"); ok && e.Tag == "r" {
			ooxml.Remove(e, "t")
			e.AddChild(newText("m", before))
			number, isCut = after, true
		}
	}
	return strings.TrimSpace(number)
}
