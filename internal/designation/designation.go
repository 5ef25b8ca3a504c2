// Package designation cleans what people type for a size, a fit or a standard part, before any kind reads it.
package designation

import (
	"regexp"
	"slices"
	"strings"
	"sync"

	"fitbook/calc/measure"
)

const (
	// DiameterSigns are ⌀ and what keyboards offer in its place. D is not one: D7 is a class.
	DiameterSigns = "⌀Øø∅φϕΦФф"
	// TimesSigns are × and what keyboards offer in its place.
	TimesSigns = "×xXхХ*·"
)

func pattern(expression string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(expression) })
}

var (
	standardNames = []string{"ГОСТ", "ДСТУ", "СТ СЭВ", "СТ РЕВ", "GOST", "DSTU", "ISO", "ИСО", "DIN", "EN"}

	standard = `(?:(?:` + strings.Join(standardNames, "|") + `)(?:/R| Р| R)? ?)+\d[-\d.:/ ]*\*?`
	// StandardEnding matches the number of a standard at the end of a text, if case is ignored.
	StandardEnding = `[ ,;(]+(?:(?:по|за|згідно з|to|per) )?` + standard + `\)?$`
	standardEnding = pattern(`(?i)` + StandardEnding)
)

// Clean leaves single plain spaces and one spelling of the minus sign, and drops the numbers of standards
// from the end, and the word for a fit from the start: "Посадка Ø40 H7/k6 ГОСТ 25347-82".
func Clean(typed string) string {
	text := strings.Join(strings.Fields(measure.Clean(typed)), " ")
	if noun, rest, _ := strings.Cut(text, " "); rest != "" && strings.EqualFold(noun, "посадка") {
		text = rest
	}
	for namesStandard(text) {
		at := standardEnding().FindStringIndex(text)
		if at == nil {
			break
		}
		text = text[:at[0]]
	}
	return text
}

// namesStandard spares the pattern for the many designations that have no such ending.
func namesStandard(text string) bool {
	capitals := strings.ToUpper(text)
	return slices.ContainsFunc(standardNames, func(name string) bool { return strings.Contains(capitals, name) })
}

// The words that may stand before the designation of a bearing and of a key.
const (
	BearingNoun = `(?i:(?:ball )?bearing|(?:шарико)?п[іоi]дшипник)`
	KeyNoun     = `(?i:(?:parallel )?key|(?:призмат\pL+ )?шпонка(?: призмат\pL+)?)`
)

// Sizes matches two or three plain sizes with signs of multiplication between them, and has a group for each.
const Sizes = size + times + size + `(?:` + times + size + `)?`

const (
	size  = `(\d+(?:[.,]\d+)?)(?: ?(?i:mm|мм))?`
	times = ` ?[` + TimesSigns + `] ?`
)
