package rule

import (
	"math"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"

	"fitbook/calc/iso286"
	"fitbook/calc/measure"
	"fitbook/calc/sheet"
	"fitbook/gen/internal/language/locale"
	"fitbook/gen/internal/worked"
	"fitbook/internal/lists"
)

// Ø30 H7/g6 has ES = 21, EI = 0, es = −7, ei = −20 µm; in the next row they are 25, 0, −9 and −25.
// Ø36 H7/m6 has σ_D = 4.167, σ_d = 2.667 µm and Φ = 0.3185.
func TestMistakesAreNamed(t *testing.T) {
	examples := evaluate(t, "en", "fit Ø30 H7/g6\nid: g", "fit Ø36 H7/m6\nid: m", "key Ø38\nid: key",
		"chain\nid: c\nincreasing: {A1: 120 +0.2/0}\ndecreasing: {A2: 75 0/-0.19, A3: 40 0/-0.1}",
		"calc\nid: own\nlet:\n  d1: 30 mm\n  d2: 50 mm\n  A: pi * d2^2 / 4\n  u: sqrt((3 N)^2 + (7 N)^2)")
	for answers, want := range map[string]string{
		"g.ES=25":                      "neighbouring row",
		"g.ES=33":                      "neighbouring grade",
		"g.es=-20":                     "ei was taken for es",
		"key.shaftmin=10":              "was taken for",
		"g.Smax=50":                    "neighbouring row",
		"g.Smax=1":                     "ei was taken with the wrong sign",
		"g.Smax=28":                    "es was taken for ei",
		"g.Smax=7":                     "Smin was taken for Smax",
		"g.Smax=410":                   "decimal point",
		"g.Dmax=30.21":                 "ES was not turned into millimetres",
		"g.ES=22; g.Smax=29":           "es was taken for ei",
		"m.sigma=6.83":                 "their squares",
		"m.Phi=0.8185":                 "cumulative",
		"m.Phi=0.3185; m.PS=68.15":     "cumulative",
		"key.t1=4":                     "neighbouring row",
		"c.nominal=85":                 "A3 was counted on the wrong side",
		"own.A=707":                    "d1 was taken for d2",
		"own.u=10":                     "their squares",
		"g.Smax=42":                    "",
		"g.Smax=14":                    "",
		"g.ES=21; g.ei=-20; g.Smax=50": "", // the look-ups were shown to be right
	} {
		marks := judge(t, examples, answers)
		last := marks[len(marks)-1]
		hint := last.Hint(locale.New("en", nil))
		if last.Verdict != Wrong || !strings.Contains(hint, want) || (want == "") != (last.Mistake.Cause == "") {
			t.Errorf("%s is %s with the hint %q, want %q", answers, last.Verdict, hint, want)
		}
	}
}

func TestOneWrongRowIsOneSlip(t *testing.T) {
	examples := evaluate(t, "en", "fit Ø30 H7/g6\nid: g", "gauge Ø30 g6\nid: snap")
	for answers, want := range map[string]string{
		"g.ES=25; g.EI=0; g.es=-9; g.ei=-25; g.Smax=50": "wrong! right carried carried carried",
		"g.Smax=50; g.Smin=9":                           "wrong! carried",
		"g.ES=25; g.es=-6; g.ei=-17":                    "wrong! wrong carried",
		"g.es=-3; snap.upper=-3; snap.lower=-16":        "wrong! carried carried",
	} {
		if got := verdicts(judge(t, examples, answers)); got != want {
			t.Errorf("%s\n got %s\nwant %s", answers, got, want)
		}
	}
}

// slipUp works a fit by formulas that are written out here, with one mistake, which a student of this test knows by name.
func slipUp(size float64, hole, shaft iso286.Class, cause sheet.Cause) map[string]float64 {
	switch _, upTo, _ := iso286.SizeRange(size); cause {
	case sheet.WrongRow:
		size = upTo + 1
	case sheet.WrongGrade:
		hole.Grade++
	}
	h, _ := iso286.Deviations(size, hole, iso286.JSExact)
	s, _ := iso286.Deviations(size, shaft, iso286.JSExact)
	v := map[string]float64{"ES": h.Upper, "ei": s.Lower, "Smax": h.Upper - s.Lower, "T": h.Tolerance() + s.Tolerance()}
	v["sigma"] = math.Hypot(h.Tolerance(), s.Tolerance()) / 6
	v["Phi"] = math.Erf(math.Abs(h.Upper+h.Lower-s.Upper-s.Lower)/2/v["sigma"]/math.Sqrt2) / 2
	switch cause {
	case sheet.LostSign:
		return map[string]float64{"Smax": h.Upper + s.Lower}
	case sheet.WrongSibling:
		return map[string]float64{"Smax": h.Upper - s.Upper, "Smin": h.Lower - s.Lower}
	case sheet.PowerOfTen:
		return map[string]float64{"sigma": v["sigma"] * 10, "T": v["T"] / 10}
	case sheet.NoSquares:
		return map[string]float64{"sigma": v["T"] / 6, "t": v["T"]}
	case sheet.OtherLaplace:
		return map[string]float64{"Phi": v["Phi"] + 0.5}
	}
	return v
}

// markOne judges a number for one box, given alone or after the right answers to all boxes before it.
func markOne(boxes []Answer, at int, value float64, isAlone bool) Mark {
	answers := slices.Clone(boxes[:at+1])
	for i, a := range answers {
		answers[i].Stated = strconv.FormatFloat(measure.RoundSignificant(Shown(a.Step, a.Step.Value), 7), 'f', -1, 64)
	}
	answers[at].Stated = strconv.FormatFloat(measure.RoundSignificant(value, 7), 'f', -1, 64)
	if isAlone {
		answers = answers[at:]
	}
	marks := Judge(answers)
	return marks[len(marks)-1]
}

func TestTheRightCauseIsMostlyNamed(t *testing.T) {
	random := rand.New(rand.NewPCG(9, 10))
	causes := []sheet.Cause{sheet.WrongRow, sheet.WrongGrade, sheet.LostSign, sheet.WrongSibling, sheet.PowerOfTen,
		sheet.NoSquares, sheet.OtherLaplace}
	var slips, right, other float64
	for range 60 {
		fit := randomFit(random)
		d, _ := iso286.Parse(fit)
		boxes := problem{directives: []string{"fit " + fit + "\nshow: steps"}}.boxes(t)
		for _, cause := range causes {
			values := slipUp(d.Size, d.Hole, d.Shaft, cause)
			for at, box := range boxes {
				value, ok := values[box.Step.Name]
				if !ok {
					continue
				}
				m := markOne(boxes, at, measure.RoundSignificant(value, 4), true)
				if m.Verdict == Right {
					continue
				}
				if slips++; m.Mistake.Cause == cause {
					right++
				} else if m.Mistake.Cause != "" {
					other++
				}
			}
		}
	}
	t.Logf("of %.0f slips, %.1f %% got the right cause and %.1f %% another", slips, 100*right/slips, 100*other/slips)
	if right < 0.6*slips || other > 0.05*slips {
		t.Errorf("of %.0f slips, %.0f got the right cause and %.0f another", slips, right, other)
	}
}

// miscalculated makes a plain error of arithmetic in a value as it is shown: one digit a little off, two digits
// swapped, or a result that is some per cent off.
func miscalculated(random *rand.Rand, step sheet.Step) float64 {
	last := Shown(step, math.Pow10(-step.ShownDecimals()))
	units := math.Round(math.Abs(Shown(step, step.Value)) / last)
	digits := []byte(strconv.FormatFloat(units, 'f', 0, 64))
	places := len(digits)
	isSize := step.Notation == sheet.Size
	if isSize {
		places = 2 // nobody adds 21 µm to 25 mm and gets 27
	}
	sign := float64(1 - 2*random.IntN(2))
	switch way, i := random.IntN(3), len(digits)-1-random.IntN(places); {
	case way == 0 && i > 0:
		digits[i], digits[i-1] = digits[i-1], digits[i]
		units, _ = strconv.ParseFloat(string(digits), 64)
	case way == 1 && !isSize:
		units = math.Round(units * (1 + sign*(0.03+0.27*random.Float64())))
	default:
		units += sign * float64(1+random.IntN(2)) * math.Pow10(len(digits)-1-i)
	}
	return math.Copysign(units*last, step.Value)
}

func TestAnErrorOfArithmeticSeldomGetsACause(t *testing.T) {
	for name, isAlone := range map[string]bool{"in a box alone": true, "in a whole working": false} {
		random := rand.New(rand.NewPCG(11, 12))
		var errors, named float64
		for range 2 {
			for _, p := range problems(random) {
				boxes := p.boxes(t)
				for range 20 {
					at := random.IntN(len(boxes))
					if boxes[at].Step.Formula == nil || boxes[at].Step.IsLookedUp() {
						continue
					}
					if m := markOne(boxes, at, miscalculated(random, boxes[at].Step), isAlone); m.Verdict == Wrong {
						if errors++; m.Mistake.Cause != "" {
							named++
						}
					}
				}
			}
		}
		t.Logf("%s, %.1f %% of %.0f errors got a cause", name, 100*named/errors, errors)
		if named >= 0.05*errors || errors < 300 {
			t.Errorf("%s, %.0f of %.0f errors got a cause", name, named, errors)
		}
	}
}

func TestOutcomesAreThoseThatMarkingNames(t *testing.T) {
	e := evaluate(t, "en", "fit Ø30 H7/g6\nid: g")["g"]
	step, _ := e.Sheet.Step("Smax")
	outcomes := Outcomes(e, step)
	if !slices.ContainsFunc(outcomes, func(o Outcome) bool { return o.Value == 28 && o.Cause == sheet.WrongSibling }) {
		t.Errorf("ES − es = 28 is not among %v", outcomes)
	}
	for _, o := range outcomes {
		if m := markOne([]Answer{{Example: e, Step: step}}, 0, o.Value, true); m.Mistake.Cause != o.Cause {
			t.Errorf("%v is marked as %q", o, m.Mistake.Cause)
		}
	}
}

func TestHiddenMistakes(t *testing.T) {
	// At Ø40 the tolerances of H7 and h7 are equal; ES − EI and es − ei cannot be told apart in σ_D.
	examples := evaluate(t, "en", "fit Ø40 H7/h7\nid: same\nask: [sigmaD]", "fit Ø40 H7/h6\nid: other\nask: [sigmaD]")
	if same, other := HiddenMistakes(examples["same"]), HiddenMistakes(examples["other"]); len(same) != 1 || other != nil {
		t.Errorf("got %q and %q", same, other)
	}
	// Neither a condition nor the least of several values gives a student another way to the answer.
	examples = evaluate(t, "en", "fit Ø40 H9/f8\nid: a", "groups\nid: sorted\nof: a\nn: 3\nask: [Sgmin]",
		"press Ø55 H7/u6\nid: hub\nask: [holds]"+pressKeys)
	for _, id := range []string{"sorted", "hub"} {
		if hidden := HiddenMistakes(examples[id]); hidden != nil {
			t.Errorf("%s hides %q", id, hidden)
		}
	}
}

func TestHintsGoFromTheLightest(t *testing.T) {
	examples := evaluate(t, "en", "fit Ø30 H7/g6\nid: g", "key Ø40\nid: key",
		"calc\nid: c\nlet:\n  S: {value: g.Smax, symbol: 'S_{\\max}'}\n  good: g.Smax < 50 µm\nask: [good]")
	for name, want := range map[string][]string{
		"g.Smax": {"Find first: ", "Use Smax=ES−ei.", "H7 in the row over 18 up to 30 mm; g6 in", "Smax=21−(−20).", "=41"},
		"g.T":    {"Td (for that you need ES, EI, es, ei).", "Use T=TD+Td.", "T=21+13.", "=34"},
		"g.es":   {"g6 in the row over 18 up to 30 mm", "es=−7"},
		"key.t1": {"Find first: width", "the row 38 < d ≤ 44 mm", "=5"},
		"c.S":    {"Find first: upper deviation", "H7 in the row", "=41"},
		"c.good": {"Find first: ", "Check whether Smax<50", "With the numbers: 41", "The answer: yes."},
	} {
		id, quantity, _ := strings.Cut(name, ".")
		step, _ := examples[id].Sheet.Step(quantity)
		hints := lists.Map(Hints(examples[id], step, locale.New("en", nil)), func(hint worked.Text) string {
			return hint.Flat(nil)
		})
		withoutSpaces := strings.NewReplacer(" ", "").Replace
		isAsWanted := func(hint, part string) bool { return strings.Contains(withoutSpaces(hint), withoutSpaces(part)) }
		if !slices.EqualFunc(hints, want, isAsWanted) {
			t.Errorf("%s: got %q, want %q", name, hints, want)
		}
	}
}
