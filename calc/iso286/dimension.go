package iso286

import (
	"cmp"
	"errors"
	"fmt"
	"regexp"
	"strings"
	"sync"

	"fitbook/calc/measure"
	"fitbook/internal/designation"
)

// Dimension is a nominal size with one tolerance zone.
type Dimension struct {
	Size float64 // in millimetres
	// Class is zero for a zone that was not given by a class.
	Class Class
	// Zone is zero for a size that was written alone.
	Zone
	// Doubt, if it is not empty, tells the author what had to be assumed and how to settle it.
	Doubt string
}

// ParseDimension reads a toleranced size as a drawing gives it: "Ø60 H7", "Ø74 ±0,05", "25 0/-0.2",
// "30 +120 µm", "25^{+0,1}_{-0,2}", "100 ±IT14/2", "9,5 (9,475..9,496)", or a size alone.
//
// Deviations without a unit are millimetres. Where they are too large for that, the error asks for
// the unit; where they would do as micrometres too, [Dimension.Doubt] does.
func ParseDimension(s string, js JS) (Dimension, error) {
	text, err := tidy(s)
	if err != nil {
		return Dimension{}, quoting(s, err)
	}
	d, err := parseDimension(flatten(text), js)
	return d, quoting(s, err)
}

// ParseTolerance reads the tolerance of a size that is known already. It takes all that
// [ParseDimension] does, with or without the size: "K7", "+0,025 mm", "9,475..9,496", "Ø25 -0,2".
//
// Away from a size, whole numbers and halves without a unit are micrometres, as in tables, and
// numbers too fine for that are millimetres. For the rest there is an error or a [Dimension.Doubt].
func ParseTolerance(s string, size float64, js JS) (Dimension, error) {
	text, err := tidy(s)
	if err != nil {
		return Dimension{}, quoting(s, err)
	}
	text = flatten(text)
	d, err := readTolerance(text, size, js, written.asInTable)
	if err == nil {
		return d, nil
	}
	whole, notWhole := parseDimension(text, js)
	switch {
	case notWhole == nil && whole.Size == size && whole.Zone != (Zone{}):
		return whole, nil
	case notWhole == nil && whole.Zone != (Zone{}) && !errors.Is(err, errFarLimits):
		err = fmt.Errorf("the nominal size is %s mm here, not %s mm", decimal(size), decimal(whole.Size))
	case notWhole != nil && startsWithDiameterSign(text):
		err = notWhole
	}
	return Dimension{}, quoting(s, err)
}

var (
	errNoSize = errors.New("write a size that is not negative, then a class or deviations, as in 100 H11 or 20 ±0.1")
	errFit    = errors.New("this is a fit; write a size with one class, such as Ø60 H7")
)

func parseDimension(text string, js JS) (Dimension, error) {
	if startsWithClass(text) { // the size may follow its class
		return readClass(text, 0, js)
	}
	text = strings.TrimLeft(text, designation.DiameterSigns+" ")
	if first, second, ok := readPair(text, ".."); ok {
		return betweenLimits(first, second)
	}
	n, rest, ok := measure.Scan(text)
	if !ok || n.Value < 0 {
		return Dimension{}, errNoSize
	}
	rest, err := skipMillimetres(rest)
	if err != nil || rest == "" {
		return Dimension{Size: n.Value}, err
	}
	if n.Value == 0 && startsWithClass(rest) {
		return Dimension{}, checkSize(0)
	}
	return readTolerance(rest, n.Value, js, written.asOnDrawing)
}

// A unitRule settles deviations that have no unit.
type unitRule func(w written, size float64) (Dimension, error)

// readTolerance reads what stands after a size.
func readTolerance(text string, size float64, js JS, bare unitRule) (Dimension, error) {
	text = bracketed(unlabelled(unbracketed(text)))
	if m := gradeShare().FindStringSubmatch(strings.ReplaceAll(plusMinus.Replace(text), " ", "")); m != nil {
		return readGradeShare(m[1], m[2] != "" || m[4] != "", m[3], size, js)
	}
	if startsWithClass(text) {
		return readClass(text, size, js)
	}
	if d, isLimits, err := readLimits(text, size); isLimits {
		return d, err
	}
	w, err := readDeviationRange(text)
	if err != nil {
		return Dimension{}, err
	}
	if w.hasUnit() {
		return Dimension{Size: size, Zone: w.zone(measure.Micrometre)}, nil
	}
	return bare(w, size)
}

// readClass reads one class. The size is taken from the text where it has one.
func readClass(text string, size float64, js JS) (Dimension, error) {
	d, err := parse(text)
	switch {
	case err != nil:
		return Dimension{}, err
	case !d.Hole.IsZero() && !d.Shaft.IsZero():
		return Dimension{}, errFit
	case size != 0 && d.Size != 0 && d.Size != size:
		return Dimension{}, leftOver(decimal(d.Size))
	}
	d.Size = cmp.Or(d.Size, size)
	hole, shaft, err := d.Zones(js)
	if err != nil {
		return Dimension{}, err
	}
	return Dimension{Size: d.Size, Class: cmp.Or(d.Hole, d.Shaft), Zone: cmp.Or(hole, shaft)}, nil
}

// gradeShare matches the notes for unmarked sizes: ±IT14/2, ±0,5IT14, +IT14 and -IT14.
var gradeShare = lazily(`^([±+-]?)(0[.,]5[·*]?|½)?[IІ][TТ](\d+)(/2)?$`)

func readGradeShare(sign string, halved bool, number string, size float64, js JS) (Dimension, error) {
	grade, err := readGrade(number)
	if err != nil {
		return Dimension{}, err
	}
	if sign == "" || halved != (sign == "±") {
		return Dimension{}, fmt.Errorf("say where the tolerance lies: ±%s/2, +%[1]s or -%[1]s", grade.name())
	}
	letter := map[string]string{"±": "js", "+": "H", "-": "h"}[sign]
	zone, err := Deviations(size, Class{letter, grade}, js)
	return Dimension{Size: size, Zone: zone}, err
}

// readDeviationRange is readDeviations that also takes "a..b", with the ends in either order.
func readDeviationRange(text string) (written, error) {
	first, second, ok := readPair(text, "..")
	if !ok {
		return readDeviations(text, true)
	}
	w := written{upper: second, lower: first}
	switch tolerance := w.zone(measure.Micrometre).Tolerance(); {
	case tolerance == 0:
		return written{}, errEqualEnds
	case tolerance < 0:
		return written{upper: first, lower: second}, nil
	}
	return w, nil
}

var errAddUnit = errors.New("add the unit, mm or µm")

// asOnDrawing takes deviations that follow their size to be millimetres.
func (w written) asOnDrawing(size float64) (Dimension, error) {
	if !w.couldBeMillimetres(size) {
		return Dimension{}, fmt.Errorf(
			"the deviations would be millimetres, which is very much for a size of %s mm; %w",
			decimal(size), errAddUnit)
	}
	d := Dimension{Size: size, Zone: w.zone(measure.Millimetre)}
	if w.couldBeMicrometres() && w.zone(measure.Micrometre).Tolerance() >= nearestTolerance(size, finestForParts) {
		d.Doubt = "the deviations are read as millimetres, as on a drawing; " + errAddUnit.Error()
	}
	return d, nil
}

// asInTable takes deviations that stand alone to be micrometres, unless no grade is that fine.
func (w written) asInTable(size float64) (Dimension, error) {
	d := Dimension{Size: size, Zone: w.zone(measure.Micrometre)}
	switch {
	case w.couldBeMicrometres() && w.couldBeMillimetres(size):
		d.Doubt = "the deviations are read as micrometres; " + errAddUnit.Error()
	case w.couldBeMicrometres():
	case w.couldBeMillimetres(size) && d.Tolerance() < nearestTolerance(size, finestGrade):
		d.Zone = w.zone(measure.Millimetre)
	default:
		return Dimension{}, errAddUnit
	}
	return d, nil
}

// finestForParts is where the grades of gauges end and those of machine parts begin.
const finestForParts Grade = 3

func (w written) couldBeMillimetres(size float64) bool {
	zone := w.zone(measure.Millimetre)
	return max(zone.Upper, -zone.Lower) <= nearestTolerance(size, coarsestGrade)
}

// nearestTolerance returns the standard tolerance of a grade, at a nearby size if the standard has none at this one.
// It serves to judge whether a typed deviation is plausible.
func nearestTolerance(size float64, g Grade) float64 {
	it, ok := standardTolerance(min(max(size, smallSize), largestSize), g)
	if !ok {
		it, _ = standardTolerance(mediumSize, g)
	}
	return it.micrometres()
}

func lazily(pattern string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(pattern) })
}
