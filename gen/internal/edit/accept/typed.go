package accept

import (
	"bytes"
	"math"
	"strconv"
	"strings"

	"fitbook/calc/measure"
	"fitbook/gen/internal/book"
	"fitbook/gen/internal/read/markup"
	"fitbook/internal/lazy"
)

var (
	computed  = lazy.Regexp(`\{\{[^{}]*\}\}|\\(?:val|label|tag|ref|eqref)\s*\{[^{}]*\}`)
	titleLine = lazy.Regexp(`(?m)^\s*(?:title|caption):.*$`)
)

// proseOf returns a lesson's source with all but the words and formulas that the author typed for readers blanked
// out, so that offsets in it are those of the file.
func proseOf(l *book.Lesson) string {
	text := l.Doc.File.Text
	prose := bytes.Repeat([]byte{blank}, len(text))
	keep := func(at int, piece string) { copy(prose[min(at, len(prose)):], piece) }
	l.Doc.Root.Walk(func(n *markup.Node) bool {
		switch n.Kind {
		case markup.Text:
			keep(n.Start, n.Text)
		case markup.Math, markup.Equation:
			keep(n.Start, string(text[n.Start:max(n.Start, n.End)]))
		case markup.Container:
			if i := bytes.Index(text[n.Start:l.Doc.File.LineEnd(n.Start)], []byte(n.Attrs.Title)); i >= 0 {
				keep(n.Start+i, n.Attrs.Title)
			}
		case markup.Directive:
			for _, at := range titleLine().FindAllIndex(text[n.Start:n.End], -1) {
				keep(n.Start+at[0], string(text[n.Start+at[0]:n.Start+at[1]]))
			}
		}
		return n.Kind != markup.Citation
	})
	return computed().ReplaceAllStringFunc(string(prose), func(s string) string {
		return strings.Repeat(string(blank), len(s))
	})
}

const blank = '|'

// typedNumber is a number in the prose.
type typedNumber struct {
	measure.Number
	offset   int
	written  string
	isSigned bool
	// showsUnit is false for a size after Ø, which is in millimetres all the same.
	showsUnit bool
}

const gap = `(?:[\s\x{a0}\x{202f}\x{2009}$~]|\\[,;: ])*`

var (
	numeral    = lazy.Regexp(`\d+(?:(?:[.,]|\{,\})\d+)*`)
	sizeSign   = lazy.Regexp(`(?:[⌀Øø∅]|\\varnothing|\\diameter)` + gap + `$|(?:^|\PL)[MМ]$`)
	signBefore = lazy.Regexp(`(?:^|[\s\x{a0}({$=|])([-+−])$`)
	unitAfter  = lazy.Regexp(`^` + gap + `(?:\\(?:text|mathrm)\{\s*)?\\?([%°]|\pL[\pL/·²³]*)`)
	listBefore = lazy.Regexp(`\d[,;]\s$`)
	// A name, an index, a power, or the number of a figure or a standard.
	namedBefore = lazy.Regexp(`(?:[\pL_/#@]|[_^]\{?|\pL-|\d:|(?:^|\PL)(?i:fig(?:ures?)?|tables?|examples?|exercises?|` +
		`chapters?|sections?|equations?|steps?|variants?|pages?|pp?|no|iso|gost|din|§|№|гост|дсту|с|` +
		`(?:рис|табл|прикл|пример|задач|розд|разд|глав|формул|варіант|вариант|крок)\pL*)\.?` + gap + `\(?)$`)
)

// numbersIn lists the numbers of the prose that may be values. 0, 1 and 2 are everywhere, so they are left out.
func numbersIn(prose string) []typedNumber {
	var found []typedNumber
	for _, at := range numeral().FindAllStringIndex(prose, -1) {
		const reach = 40
		before, after := prose[max(at[0]-reach, 0):at[0]], prose[at[1]:min(at[1]+reach, len(prose))]
		t := typedNumber{offset: at[0], written: strings.ReplaceAll(prose[at[0]:at[1]], "{,}", ",")}
		var err error
		t.Number, err = measure.Parse(t.written)
		isSize := sizeSign().MatchString(before)
		isTrivial := t.Value == 0 || t.Decimals == 0 && t.Value <= 2
		if err != nil || isTrivial || !isSize && namedBefore().MatchString(before) {
			continue
		}
		if m := signBefore().FindStringSubmatch(before); m != nil {
			t.isSigned, t.written = true, m[1]+t.written
			if m[1] != "+" {
				t.Value = -t.Value
			}
		}
		m := unitAfter().FindStringSubmatch(after)
		switch {
		case isSize:
			t.Unit = measure.Millimetre
		case m != nil && designatesClass().MatchString(after):
			t.Unit = measure.Millimetre
		case m != nil:
			t.Unit, err = measure.ParseUnit(m[1])
			t.showsUnit = err == nil
			if err != nil && m[0] == m[1] { // a factor or a name, as in 3σ and 6g
				continue
			}
		}
		if !t.Unit.IsZero() || !listBefore().MatchString(before) {
			found = append(found, t)
		}
	}
	return found
}

var designatesClass = lazy.Regexp(`^` + gap + `[A-Za-zНК]{1,2}\d{1,2}\b`)

// stands reports whether the number can be read as a value: exactly, or rounded if it has digits enough to tell.
func (t typedNumber) stands(value float64, unit measure.Unit) bool {
	if !t.Unit.IsZero() {
		converted, err := measure.Convert(value, unit, t.Unit)
		if err != nil || unit.IsZero() && t.Unit != measure.Percent {
			return false
		}
		value = converted
	}
	if !t.isSigned {
		value = math.Abs(value)
	}
	digits := math.Round(math.Abs(t.Value) / t.LastDigit())
	isExact := math.Abs(value-t.Value) <= 1e-9*math.Abs(t.Value)
	isRounded := math.Abs(measure.Round(value, t.Decimals)-t.Value) < t.LastDigit()/2
	if t.Unit.IsZero() {
		return isExact && (digits >= 10 || t.Decimals > 0) || isRounded && digits >= 10 && t.Decimals > 0
	}
	return isExact || isRounded && digits >= 10 && (t.Decimals > 0 || t.Unit != measure.Millimetre)
}

// like writes a value in the unit of the typed number, and with its digits unless a few more make it exact.
func (t typedNumber) like(value float64, unit measure.Unit) string {
	if !t.Unit.IsZero() {
		value, _ = measure.Convert(value, unit, t.Unit) // stands has converted the old value
		unit = t.Unit
	}
	if short := measure.Round(value, t.Decimals+3); math.Abs(short-value) < 1e-9 {
		value = short
	} else {
		value = measure.Round(value, t.Decimals)
	}
	return strings.TrimSpace(strconv.FormatFloat(value, 'f', -1, 64) + " " + unit.String())
}
