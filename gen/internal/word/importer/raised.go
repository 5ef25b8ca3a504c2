package importer

import (
	"cmp"
	"math"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/beevik/etree"

	"fitbook/gen/internal/word/ooxml"
	"fitbook/internal/lazy"
)

// Word moves text off the line in two ways: as a script (w:vertAlign), or by a distance (w:position). Pandoc reads only
// the first, so that 10³ could become 103, and a size with its lower deviation a subtraction.

// stretch is a row of runs at one height. Word splits even a single number into several runs.
type stretch struct {
	runs []*etree.Element
	text string
	// shift and size are in half points.
	shift, size float64
	script      string
}

// setScripts states on each run of a paragraph whether it is seen as a subscript or a superscript.
func (p preparer) setScripts(paragraph *etree.Element) {
	stretches := p.stretches(paragraph)
	line := baseline(stretches, paragraph.FindElement(".//oMath") != nil)
	for i, s := range stretches {
		isAttached := i > 0 && !unicode.IsSpace(lastRune(stretches[i-1].text)) && !unicode.IsSpace(firstRune(s.text))
		script := s.seenAs(line, isAttached)
		for _, run := range s.runs {
			if script != "" {
				ooxml.Remove(run, "rPr/vertAlign")
				if run.SelectElement("w:rPr") == nil {
					run.InsertChildAt(0, etree.NewElement("w:rPr"))
				}
				run.SelectElement("w:rPr").AddChild(newProperty("w:vertAlign", script))
			}
		}
	}
}

func (p preparer) stretches(paragraph *etree.Element) []stretch {
	const usualSize = 20
	var all []stretch
	for _, run := range descendants(paragraph, "w:r") {
		s := stretch{
			runs: []*etree.Element{run}, text: ooxml.Text(run),
			shift: halfPoints(p.styles.value(run, "position", "val")),
			size:  cmp.Or(halfPoints(p.styles.value(run, "sz", "val")), usualSize),
		}
		if script := p.styles.value(run, "vertAlign", "val"); script != "baseline" {
			s.script = script
		}
		switch last := len(all) - 1; {
		case s.text == "":
		case isPlaceholder(firstRune(s.text)): // Word lowers pictures and objects to align them with the line
			all = append(all, stretch{text: s.text, size: s.size})
		case last >= 0 && all[last].shift == s.shift && all[last].script == s.script:
			all[last].runs, all[last].text = append(all[last].runs, run), all[last].text+s.text
		default:
			all = append(all, s)
		}
	}
	return all
}

// halfPoints reads a length, which in Strict OOXML may have a unit.
func halfPoints(length string) float64 {
	units := map[string]float64{"pt": 2, "pc": 24, "pi": 24, "in": 144, "cm": 144 / 2.54, "mm": 144 / 25.4}
	for unit, size := range units {
		if amount, ok := strings.CutSuffix(length, unit); ok {
			return number(amount) * size
		}
	}
	return number(length)
}

// baseline returns the stretch that the others are raised or lowered against. A whole paragraph may be shifted.
func baseline(stretches []stretch, hasEquation bool) stretch {
	isInLine := func(s stretch) bool { return s.script == "" && strings.TrimSpace(s.text) != "" }
	if i := slices.IndexFunc(stretches, func(s stretch) bool { return isInLine(s) && s.shift == 0 }); i >= 0 {
		return stretches[i]
	}
	if i := slices.IndexFunc(stretches, isInLine); i >= 0 && !hasEquation {
		return stretches[i]
	}
	return stretch{}
}

var startsAsNumber = lazy.Regexp(`^\(?(?:[-+−–—‑±∓]\s*\d|[\d.,]+$)`)

// seenAs returns "subscript", "superscript" or "". isAttached says that no space parts it from the text before.
func (s stretch) seenAs(line stretch, isAttached bool) string {
	const (
		leastShift, clearShift = 2, 4 // half points
		shortText, longText    = 4, 30
	)
	// A script is itself about a third of the size above the line, or a seventh below it.
	height := s.shift - line.shift + s.size*map[string]float64{"superscript": 1.0 / 3, "subscript": -1.0 / 7}[s.script]
	text := strings.TrimSpace(s.text)
	length := utf8.RuneCountInString(text)
	isNumberOrSmall := length <= longText && (startsAsNumber().MatchString(text) || s.size < line.size)
	isIndex := strings.ContainsFunc(text, isWordly) &&
		(length <= shortText || isAttached && !strings.Contains(text, " "))
	isScript := s.script != "" || isNumberOrSmall || isIndex && math.Abs(height) >= clearShift
	switch {
	case !isScript || math.Abs(height) < leastShift:
		return s.script
	case height < 0:
		return "subscript"
	}
	return "superscript"
}

// twoLinesInOne returns the equation for a run in Word's layout "Two Lines in One", or nil.
func twoLinesInOne(run *etree.Element) *etree.Element {
	layout, lines := run.FindElement("rPr/eastAsianLayout"), strings.Fields(ooxml.Text(run))
	if layout == nil || !isOn(layout, "combine", "") || len(lines) != 2 {
		return nil
	}
	upper, lower := []*etree.Element{newMathRun(lines[0])}, []*etree.Element{newMathRun(lines[1])}
	return newElement("m:oMath", newStack(upper, lower))
}
