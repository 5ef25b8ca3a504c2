// Package sizes reads and names one toleranced size, for every kind that takes some.
package sizes

import (
	"cmp"
	"strings"
	"unicode"

	"fitbook/calc"
	"fitbook/calc/iso286"
	"fitbook/gen/internal/directive/kind"
	"fitbook/gen/internal/language/locale"
	"fitbook/gen/internal/read/fields"
	"fitbook/internal/designation"
	"fitbook/internal/lazy"
)

// JSKey chooses the convention for the classes js and JS.
var JSKey = kind.Key{Name: "js", Choices: []string{"exact", "rounded"}, Form: kind.Form{Default: "exact"}}

// SurfaceLast rewrites "80 отвір", "80 (отвір)" and "Отвір Ø80 H7" as calc reads them: the size,
// and then the English word.
func SurfaceLast(language *locale.Locale, text string) string {
	words := strings.Fields(designation.Clean(text))
	for cut := 1; cut < len(words); cut++ {
		before, after := strings.Join(words[:cut], " "), strings.Join(words[cut:], " ")
		if surface := surfaceNamed(language, after); surface != "" {
			return strings.TrimRight(before, ",") + " " + surface
		}
		if surface := surfaceNamed(language, before); surface != "" {
			return after + " " + surface
		}
	}
	return text
}

// A gauge stands for the surface that it checks: "Калібр-пробка Ø40 H7".
var (
	gaugeNoun      = lazy.Regexp(`^кал[іи]бр[- ]+| gauge$`)
	gaugedSurfaces = map[string]calc.Surface{
		"пробка": calc.SurfaceHole, "plug": calc.SurfaceHole, "скоба": calc.SurfaceShaft, "snap": calc.SurfaceShaft,
	}
)

func surfaceNamed(language *locale.Locale, words string) string {
	// The other languages are not loaded for the sake of a class or a unit.
	areWords := strings.ContainsFunc(words, unicode.IsLetter) && !strings.ContainsFunc(words, unicode.IsDigit)
	if !areWords || kind.IsNumber("1 "+words) {
		return ""
	}
	if surface, isGauge := gaugedSurfaces[gaugeNoun().ReplaceAllString(strings.ToLower(words), "")]; isGauge {
		return string(surface)
	}
	surfaces := []string{string(calc.SurfaceHole), string(calc.SurfaceShaft), string(calc.SurfaceOther)}
	return fields.Vocabulary(language.Typed).Find(strings.Trim(words, "():"), surfaces...)
}

// nextSize matches a comma that parts two sizes: no sign follows it, and no zero that stands alone.
var nextSize = lazy.Regexp(`, +((?:\pL[\pL\d_]* ?= ?)?\pL?(?:[1-9]|0[.,]\d*[1-9]))`)

// List lets the sizes on one line be parted by commas as well: "85 H8, 42 H7".
func List(v *fields.Value) *fields.Value {
	return v.Rewritten(func(text string) string {
		if strings.Count(text, "(") != len(bracketedDeviations().FindAllString(text, -1)) { // a formula
			return text
		}
		return nextSize().ReplaceAllString(text, "; $1")
	})
}

var bracketedDeviations = lazy.Regexp(`[\d ]\(`)

// JS reads the convention for the classes js and JS.
func JS(in *kind.Reader) iso286.JS {
	if in.Choice("js") == "rounded" {
		return iso286.JSRounded
	}
	if !in.Has("js") && roundingStandard().MatchString(in.Subject) && roundingMatters(in) {
		in.Log.Warnf(in.Pos, `this standard rounds the limits of js and JS to whole micrometres, and they are `+
			`shown exact; add "js: rounded" to follow it, or "js: exact" to keep them`)
	}
	return iso286.JSExact
}

// roundingStandard matches GOST 25346 and 25347, but not their editions of 2013, which follow ISO 286:2010.
var roundingStandard = lazy.Regexp(`\b2534[67](?: ?[-–—:] ?(?:19)?8\d)?\*?\)?$`)

func roundingMatters(in *kind.Reader) bool {
	head := designation.Clean(SurfaceLast(in.Scope.Locale, in.Subject))
	if d, err := iso286.Parse(head); err == nil {
		hole, shaft, _ := d.Zones(iso286.JSExact)
		roundedHole, roundedShaft, _ := d.Zones(iso286.JSRounded)
		return hole != roundedHole || shaft != roundedShaft
	}
	exact, _ := calc.NewLimits(head, iso286.JSExact)
	rounded, _ := calc.NewLimits(head, iso286.JSRounded)
	return exact.Upper != rounded.Upper
}

// Read reads the toleranced size in the head.
func Read(in *kind.Reader) (calc.Limits, bool) {
	limits, err := calc.NewLimits(SurfaceLast(in.Scope.Locale, in.Subject), JS(in))
	in.Doubt(in.Pos, in.Subject, limits.Doubt)
	return limits, !in.Fail(err)
}

// Name writes "Ø60 H7", or deviations in millimetres: "Ø74 ±0,05", "25 (0/−0,2)".
func Name(in *kind.Reader, say *kind.Writer, limits calc.Limits) string {
	tolerance := "(" + say.Signed(limits.Upper/1000, 6) + "/" + say.Signed(limits.Lower/1000, 6) + ")"
	if limits.Upper == -limits.Lower {
		tolerance = "±" + say.Digits(limits.Upper/1000, 6)
	}
	return NominalName(in, say, limits) + "\u00a0" + cmp.Or(limits.Class.String(), tolerance)
}

// NominalName gives a size without a class its diameter sign only if the head has one.
func NominalName(in *kind.Reader, say *kind.Writer, limits calc.Limits) string {
	if limits.Class.IsZero() && !strings.ContainsAny(in.Subject, designation.DiameterSigns) {
		return say.Digits(limits.Size, 5)
	}
	return say.Diameter(limits.Size)
}

// IsOne reports whether a head is for the kind limits rather than for fit. One that neither can
// read is for limits if it has deviations and no class, so that the message is about those.
func IsOne(head string) bool {
	if d, err := iso286.Parse(head); err == nil {
		return d.Hole.IsZero() != d.Shaft.IsZero()
	}
	if _, err := calc.NewLimits(SurfaceLast(locale.New("en", nil), head), iso286.JSExact); err == nil {
		return true
	}
	head = designation.Clean(head)
	return strings.ContainsAny(head, "+-±") && !twoParts().MatchString(head)
}

// twoParts matches a class or a bracket on each side of a fit's slash or dash.
var twoParts = lazy.Regexp(`(\pL ?\d+|\)) ?[-/] ?(\pL|\()`)
