package importer

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"

	"github.com/beevik/etree"

	"fitbook/gen/internal/word/ooxml"
	"fitbook/internal/lazy"
)

// A Word file does not hold the numbers of its lists and headings, only the rules for counting them (ECMA-376, part 1,
// 17.9). Pandoc follows few of those rules, so we count here.

const listLevels = 9

// item is what Word shows before a paragraph of a list or a numbered heading.
type item struct {
	level    int
	isBullet bool
	// label is such as "2.1." or "б)". A paragraph with neither a label nor a bullet continues the item above it.
	label string
}

// numbering counts the paragraphs of a document as they come.
type numbering struct {
	styles             styleSheet
	lists, definitions map[string]*etree.Element // w:num and w:abstractNum, by id
	// counts has the last number at each level that has begun. Lists with one definition share their counts.
	counts map[*etree.Element]map[int]int
	// restarted has the w:startOverride elements that have taken effect, which each does once.
	restarted map[*etree.Element]bool
}

func newNumbering(root *etree.Element, styles styleSheet) *numbering {
	n := &numbering{
		styles: styles, lists: map[string]*etree.Element{}, definitions: map[string]*etree.Element{},
		counts: map[*etree.Element]map[int]int{}, restarted: map[*etree.Element]bool{},
	}
	for _, e := range root.SelectElements("num") {
		n.lists[e.SelectAttrValue("numId", "")] = e
	}
	for _, e := range root.SelectElements("abstractNum") {
		n.definitions[e.SelectAttrValue("abstractNumId", "")] = e
	}
	return n
}

// wordList is a list with the definition that it may override in part.
type wordList struct{ own, definition *etree.Element }

func (n *numbering) list(id string) (wordList, bool) {
	definitionOf := func(id string) *etree.Element {
		if own := n.lists[id]; own != nil {
			return n.definitions[ooxml.Value(own, "abstractNumId")]
		}
		return nil
	}
	definition := definitionOf(id)
	if definition == nil {
		return wordList{}, false
	}
	if link := ooxml.Value(definition, "numStyleLink"); link != "" && n.styles.byID[link] != nil {
		definition = cmp.Or(definitionOf(ooxml.Value(n.styles.byID[link], "pPr/numPr/numId")), definition)
	}
	return wordList{n.lists[id], definition}, true
}

func (l wordList) override(level int, tag string) *etree.Element {
	return l.own.FindElement(fmt.Sprintf("lvlOverride[@ilvl='%d']/%s", level, tag))
}

// rules returns the w:lvl of a level, which is empty if the list lacks it.
func (l wordList) rules(level int) *etree.Element {
	defined := l.definition.FindElement(fmt.Sprintf("lvl[@ilvl='%d']", level))
	return cmp.Or(l.override(level, "lvl"), defined, etree.NewElement("w:lvl"))
}

func (l wordList) start(level int) int {
	if override := l.override(level, "startOverride"); override != nil {
		return integer(override.SelectAttrValue("val", ""))
	}
	return integer(ooxml.Value(l.rules(level), "start"))
}

func integer(text string) int {
	n, _ := strconv.Atoi(text)
	return n
}

// place returns the list and the level of a paragraph. Each may be its own or come from its style.
func (n *numbering) place(paragraph *etree.Element) (list wordList, level int, ok bool) {
	id, stated := ooxml.Value(paragraph, "pPr/numPr/numId"), ooxml.Value(paragraph, "pPr/numPr/ilvl")
	styles := n.styles.ofParagraph(paragraph)
	for _, style := range styles {
		id = cmp.Or(id, ooxml.Value(style, "pPr/numPr/numId"))
	}
	if list, ok = n.list(id); !ok || id == "0" {
		return list, 0, false
	}
	for _, style := range styles {
		for _, rules := range list.definition.SelectElements("lvl") {
			if ooxml.Value(rules, "pStyle") == style.SelectAttrValue("styleId", "") {
				stated = cmp.Or(stated, rules.SelectAttrValue("ilvl", ""))
			}
		}
		stated = cmp.Or(stated, ooxml.Value(style, "pPr/numPr/ilvl"))
	}
	return list, min(max(integer(stated), 0), listLevels-1), true
}

// count advances a list at a level, and returns the numbers of all levels down to it.
func (n *numbering) count(list wordList, level int) map[int]int {
	if n.counts[list.definition] == nil {
		n.counts[list.definition] = map[int]int{}
	}
	counts := n.counts[list.definition]
	for l := range level + 1 {
		if override := list.override(l, "startOverride"); override != nil && l == level && !n.restarted[override] {
			n.restarted[override] = true
			delete(counts, l)
		}
		if _, hasBegun := counts[l]; !hasBegun {
			counts[l] = list.start(l)
		} else if l == level {
			counts[l]++
		}
	}
	for deeper := level + 1; deeper < listLevels; deeper++ {
		// w:lvlRestart names, from 1, the deepest level that restarts this one; 0 is none.
		if after := ooxml.Value(list.rules(deeper), "lvlRestart"); after == "" || level < integer(after) {
			delete(counts, deeper)
		}
	}
	return counts
}

var levelNumber = lazy.Regexp(`%[1-9]`)

// next counts a paragraph and returns its item, or nil. isExact is false if digits stand for an unknown format.
func (n *numbering) next(paragraph *etree.Element) (it *item, isExact bool) {
	list, level, ok := n.place(paragraph)
	if !ok {
		return nil, true
	}
	counts, rules := n.count(list, level), list.rules(level)
	if ooxml.Value(rules, ".//numFmt") == "bullet" {
		isPicture := rules.SelectElement("lvlPicBulletId") != nil
		hasSign := strings.TrimSpace(ooxml.Value(rules, "lvlText")) != ""
		return &item{level: level, isBullet: isPicture || hasSign}, true
	}
	isExact = true
	label := levelNumber().ReplaceAllStringFunc(ooxml.Value(rules, "lvlText"), func(found string) string {
		l := integer(found[1:]) - 1
		if l > level {
			return ""
		}
		format := ooxml.Value(list.rules(l), ".//numFmt")
		if isSet(rules.SelectElement("isLgl")) && format != "decimalZero" {
			format = "decimal"
		}
		text, isKnown := formatNumber(counts[l], format)
		isExact = isExact && isKnown
		return text
	})
	return &item{level: level, label: strings.TrimSpace(label)}, isExact
}

// alphabets has the letters that Word counts with. After the last it doubles them: aa, bb.
var alphabets = map[string]string{
	"lowerLetter": "abcdefghijklmnopqrstuvwxyz", "upperLetter": "ABCDEFGHIJKLMNOPQRSTUVWXYZ",
	"russianLower": "абвгдежзиклмнопрстуфхцчшщыэюя", "russianUpper": "АБВГДЕЖЗИКЛМНОПРСТУФХЦЧШЩЫЭЮЯ",
}

func formatNumber(n int, format string) (text string, isKnown bool) {
	const mostInLetters = 3999
	switch letters := []rune(alphabets[format]); {
	case format == "" || format == "decimal":
		return strconv.Itoa(n), true
	case format == "decimalZero":
		return fmt.Sprintf("%02d", n), true
	case format == "none" || format == "bullet":
		return "", true
	case n < 1 || n > mostInLetters:
	case len(letters) > 0:
		return strings.Repeat(string(letters[(n-1)%len(letters)]), (n-1)/len(letters)+1), true
	case format == "upperRoman":
		return roman(n), true
	case format == "lowerRoman":
		return strings.ToLower(roman(n)), true
	}
	return strconv.Itoa(n), false
}

func roman(n int) string {
	signs := strings.Fields("M CM D CD C XC L XL X IX V IV I")
	text := ""
	for i, value := range []int{1000, 900, 500, 400, 100, 90, 50, 40, 10, 9, 5, 4, 1} {
		text, n = text+strings.Repeat(signs[i], n/value), n%value
	}
	return text
}
