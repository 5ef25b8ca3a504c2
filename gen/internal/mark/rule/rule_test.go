package rule

import (
	"fmt"
	"math"
	"math/rand/v2"
	"strconv"
	"strings"
	"testing"

	"fitbook/calc/measure"
	"fitbook/calc/sheet"
	"fitbook/gen/internal/directive"
	"fitbook/gen/internal/language/locale"
	"fitbook/gen/internal/read/fields"
	"fitbook/gen/internal/read/source"
	"fitbook/gen/internal/worked"
)

// evaluate works out directives, each a head and its body, and returns them by id.
func evaluate(t *testing.T, lang string, directives ...string) map[string]*worked.Example {
	t.Helper()
	examples := map[string]*worked.Example{}
	scope := directive.Scope{
		Locale: locale.New(lang, nil),
		Find:   func(id string) (*worked.Example, error) { return examples[id], nil },
	}
	for _, text := range directives {
		var log source.Log
		head, body, _ := strings.Cut(text, "\n")
		kind, subject, _ := strings.Cut(head, " ")
		d := directive.Directive{Kind: kind, Subject: subject, Body: fields.Parse(body, source.Start("a.md"), &log)}
		e := directive.Evaluate(d, scope, &log)
		if len(log.Problems()) > 0 {
			t.Fatal(text, log.Problems())
		}
		examples[e.ID] = e
	}
	return examples
}

// judge marks answers such as "hub.TD=52", which are parted by semicolons.
func judge(t *testing.T, examples map[string]*worked.Example, answers string) []Mark {
	t.Helper()
	var all []Answer
	for answer := range strings.SplitSeq(answers, "; ") {
		name, stated, _ := strings.Cut(answer, "=")
		id, quantity, _ := strings.Cut(name, ".")
		step, ok := examples[id].Sheet.Step(quantity)
		if !ok {
			t.Fatal("no step", name)
		}
		all = append(all, Answer{examples[id], step, stated})
	}
	return Judge(all)
}

func verdicts(marks []Mark) string {
	var words []string
	for _, m := range marks {
		word := strings.TrimSuffix(string(m.Verdict)+":"+string(m.Slip), ":")
		if m.First {
			word += "!"
		}
		words = append(words, word)
	}
	return strings.Join(words, " ")
}

// Ø36 H7/m6 has ES = 25, EI = 0, es = 25, ei = 9 µm. So Sm = −4.5 and σ = √(25² + 16²)/6 = 4.947 µm,
// z = 0.910, Φ = 0.3185 and PS = 18.15 %. The carried values below were worked by hand in the same way.
func TestVerdicts(t *testing.T) {
	examples := evaluate(t, "en", "fit Ø36 H7/m6\nid: hub",
		"interval 0..10\nid: best\nof: hub",
		"interval hub.Sm..{{ hub.Smax }}\nid: upper\nof: hub",
		"calc\nid: own\nlet:\n  N: hub.Nmax\n  F: 2 * N / (1 µm)\n  r: 100 / F\n  q: '{{ hub.T }}'\n  h: q / 2",
		"calc\nid: seat\nlet:\n  P: 2 * 300\n  c: if(P > 1000, \"m6\", \"k6\")\n  es: upper(c, 36 mm)",
		"calc\nid: loose\nlet: {a: 100 / 3, b: 2 * a}\nwithin: {a: 2}")
	for answers, want := range map[string]string{
		"hub.TD=25; hub.T=41; hub.PS=18,15":                      "right right right",
		"hub.TD=52; hub.T=68; hub.Smax=16; hub.Td=":              "wrong! carried right missing",
		"hub.TD=52; hub.T=41":                                    "wrong! right",
		"hub.TD=52; hub.T=69; hub.KS=-0.130":                     "wrong! wrong carried",
		"hub.TD=52; hub.sigmaD=; hub.sigma=9.07; hub.PS=31":      "wrong! missing carried carried",
		"hub.Sm=4.5; hub.PS=81.85; hub.PN=18.15":                 "wrong:sign! carried carried",
		"hub.Nm=9; hub.z=1.82":                                   "wrong! carried",
		"hub.sigma=10; best.z1=0.45; best.z2=1.45; best.P=25.3":  "wrong! carried carried carried",
		"best.z2=1.45; hub.sigma=10":                             "carried wrong!",
		"hub.Smax=20; upper.z2=4.95":                             "wrong! carried",
		"hub.es=30; own.F=60":                                    "wrong! carried",
		"hub.TD=52; own.h=34":                                    "wrong! carried",
		"own.F=0; own.r=0":                                       "wrong! wrong",
		"seat.P=6000; seat.es=25":                                "wrong! carried",
		"hub.TD=twenty; hub.T=41; hub.Td=—":                      "wrong:not_number! right missing",
		"hub.TD=0.025; hub.Td=20; hub.T=45":                      "wrong:mm_for_um! wrong carried",
		"loose.a=35; loose.b=70":                                 "right carried",
		"hub.Sm=−4,5 мкм; hub.TD=0,025 MM; hub.Dmax=36025 um":    "right right right",
		"hub.TD=25.; hub.Td=1,6·10^1; hub.T=≈ 41; hub.z=,91":     "right right right right",
		"hub.PS=0.18; hub.Dmax=36025; hub.dmin=36.0":             "wrong:fraction! wrong:um_for_mm wrong:coarse",
		"hub.TD=25 kg; hub.z=0.91 mm; hub.Td=16 mm; hub.T=41 Mm": "wrong:unit! wrong:no_unit wrong:unit wrong:unit",
		"hub.TD=25 16; hub.T=NaN; hub.Td=1e999":                  "wrong:not_number! wrong:not_number wrong:not_number",
	} {
		if got := verdicts(judge(t, examples, answers)); got != want {
			t.Errorf("%s\n got %s\nwant %s", answers, got, want)
		}
	}
}

// Ø25 H7/k6 has ES = 21, EI = 0, es = 15, ei = 2 µm; Ø35 G7/h6 has ES = 34, EI = 9, es = 0, ei = −16 µm.
// The carried values were worked by hand.
func TestOtherRoutesAndImpossibleStates(t *testing.T) {
	examples := evaluate(t, "en", "fit Ø25 H7/k6\nid: k", "fit Ø25 H7/k6\nid: again\nmethod: shifted",
		"key Ø36\nid: key", "fit Ø25 H7/g6\nid: other",
		"calc\nid: hidden\nwithin: {w: 8}\nlet: {x: 100 / 3, y: x + 1000, z: 100 * (y - 1000), w: 2 * x,\n"+
			"  a: 2 * 10 µm, b: 3 * 10 µm, c: a + b}",
		"fit Ø35 G7/h6\nid: g", "press Ø55\nid: press\ncandidates: [H7/u6, H7/v6]"+strings.ReplaceAll(pressKeys, "350", "700"),
		"chain\nid: chain\nincreasing: {A1: 120}\ndecreasing: {A2: 79 shaft, A3: 40 shaft}\nlimits: 1..1.5\nadjust: A1",
		"select Ø25\nid: pick\nrunout: 40\nK: 2\ncandidates: [H7/k6, H7/m6, H7/n6]",
		"calc\nid: own\nlet:\n  d: 40 mm\n  r: {formula: d / 2, possible: r > 0}\n  c: pi * d\n"+
			"  A: {formula: pi * r^2, also: [c * r / 2, c^2 / (4 * pi)]}")
	for answers, want := range map[string]string{
		"k.Dmax=25,028; k.dmin=25,002; k.Smax=26":             "wrong! right carried",
		"k.Smax=26; k.Nmax=15; k.T=41":                        "wrong! right carried",
		"k.Smax=26; k.Nmax=15; k.T=42":                        "wrong! right wrong",
		"k.Smax=26; k.Sm=5.5; k.z=-1.336":                     "wrong! carried carried",
		"k.Nmax=11; k.z=-0.972":                               "wrong! carried",
		"k.Smin=-11; k.Nmax=11":                               "wrong! carried",
		"k.es=21; k.ei=8; k.Td=13; k.Smax=13":                 "wrong! carried right carried",
		"k.Dmax=25,028; k.Em=14; k.Sm=5.5":                    "wrong! carried carried",
		"k.PN=40; k.PS=60":                                    "wrong! carried",
		"k.ES=33; again.ES=33; again.Sm=3.4":                  "wrong! carried carried",
		"k.ES=33; again.Sm=3.4":                               "wrong! carried",
		"k.ES=33; g.Smax=49":                                  "wrong! wrong",
		"pick.Sallowed=13.3; pick.ei=8; pick.es=21":           "wrong! carried carried",
		"pick.Sallowed=13.3; pick.Smax=13":                    "wrong! carried",
		"pick.Sallowed=2; pick.Smax=6":                        "wrong! wrong",
		"press.Nmin_allowed=60; press.ei=102; press.Nmin=72":  "wrong! carried carried",
		"chain.units=110; chain.grade=11; chain.EI_A2=-190":   "wrong! carried carried",
		"key.ES_shaft=0; key.EI_shaft=0; key.shaftmin=10.000": "right wrong:impossible! wrong:from_impossible",
		"k.es=21; k.ei=-21":                                   "wrong! wrong",
		"k.TD=31; other.TD=31":                                "wrong! wrong",
		"hidden.x=35.5; hidden.y=1035; hidden.z=3550":         "wrong! right carried",
		"hidden.a=0.02; hidden.b=36; hidden.c=56":             "wrong:mm_for_um! wrong carried",
		"hidden.x=50; hidden.w=107":                           "wrong! carried",
		"own.c=120; own.A=1200":                               "wrong! carried",
		"own.c=120; own.A=1146":                               "wrong! carried",

		"k.es=2; k.ei=15; k.Td=-13; k.Smax=6":       "wrong:impossible! wrong:impossible wrong:sign wrong:from_impossible",
		"k.ei=15; k.es=15; k.dmin=25.015":           "wrong:impossible! right wrong:from_impossible",
		"k.ei=14; k.es=15; k.dmin=25.014":           "wrong! right carried",
		"k.ei=20; k.es=15; k.em=17.5; k.Sm=-7":      "wrong:impossible! right wrong:from_impossible wrong:from_impossible",
		"k.TD=0; k.T=13":                            "wrong:impossible! wrong:from_impossible",
		"k.Smax=-20; k.T=-5":                        "wrong! wrong:impossible",
		"k.sigma=-3; k.t=-18":                       "wrong:impossible! wrong:from_impossible",
		"k.ei=20; k.sigmad=-0.83":                   "wrong! wrong:from_impossible",
		"k.PN=120; k.PS=-20":                        "wrong:impossible! wrong:from_impossible",
		"own.r=-3; own.A=28.3":                      "wrong:impossible! wrong:from_impossible",
		"k.Sm=0; k.Nm=0; k.z=0":                     "wrong! wrong wrong",
		"k.Sm=0; k.Nm=0; k.z=0; k.PS=50":            "wrong! carried carried carried",
		"k.TD=21; k.Smax=7; k.Em=7; k.em=7; k.Sm=0": "right wrong! wrong wrong wrong:from_impossible",

		"g.ES=0,034; g.EI=0,009; g.es=0; g.ei=-0,016; g.Smax=0,009; g.Smin=0,05; g.T=0": "wrong:mm_for_um! " +
			"wrong:mm_for_um right wrong:mm_for_um wrong wrong wrong:impossible",
		"g.ES=0,034; g.EI=0,009; g.es=0; g.ei=-0,016; g.Smax=0,05; g.T=0,041; g.sigma=0,00495": "wrong:mm_for_um! " +
			"wrong:mm_for_um right wrong:mm_for_um carried carried carried",
		"g.ES=0,034; g.ei=-0,016; g.Smax=0,051": "wrong:mm_for_um! wrong:mm_for_um wrong",
	} {
		if got := verdicts(judge(t, examples, answers)); got != want {
			t.Errorf("%s\n got %s\nwant %s", answers, got, want)
		}
	}
}

func TestEarlyRoundingIsToldFromASlip(t *testing.T) {
	examples := evaluate(t, "en", "calc\nid: a\nlet: {x: 1000 / 7, y: x - 140, z: 2 * y}")
	for answers, want := range map[string]bool{"a.x=143; a.y=3; a.z=6": true, "a.x=150; a.y=10; a.z=20": false} {
		for _, m := range judge(t, examples, answers)[1:] {
			if m.Verdict != Carried || m.FromRounding != want {
				t.Errorf("%s: %s is %s, from rounding: %v", answers, m.Step.Name, m.Verdict, m.FromRounding)
			}
		}
	}
}

func TestStepsLeaveOutTheData(t *testing.T) {
	examples := evaluate(t, "en", "fit Ø30 H7/g6\nid: hub\nshow: none\nask: [Sm]",
		"calc\nid: own\nlet: {d: 40 mm, S: hub.Smax, r: d / 2, ok: r > S}",
		"fit Ø30 H7/g6\nid: part\nshow: [limits]\nask: [Smax]")
	for id, want := range map[string]string{
		"hub": "ES EI es ei Em em Sm", "own": "r", "part": "ES EI es ei Dmax Dmin dmax dmin TD Td Smax Smin T",
	} {
		var names []string
		for _, step := range Steps(examples[id]) {
			names = append(names, step.Name)
		}
		if got := strings.Join(names, " "); got != want {
			t.Errorf("%s: got %s, want %s", id, got, want)
		}
	}
}

func randomFit(random *rand.Rand) string {
	fits := strings.Fields("H7/g6 H7/js6 H7/k6 H7/m6 H7/n6 H7/p6 H7/s6 H8/f7 K7/h6 N7/h6 H11/d11")
	return fmt.Sprintf("Ø%d %s", 4+random.IntN(400), fits[random.IntN(len(fits))])
}

func TestWhatTheSolutionPrintsIsRight(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for i := range 150 {
		lang, fit := locale.Languages[i%3], randomFit(random)
		language := locale.New(lang, nil)
		examples := evaluate(t, lang, "fit "+fit+"\nid: a\nmethod: shifted", "interval -5..12\nid: b\nof: a",
			"groups\nid: c\nof: a\nn: 3", "calc\nid: d\nlet: {p: a.sigma / 7 mm * 210000 MPa, F: p * 13 mm^2 -> kN}")
		var answers []Answer
		for _, id := range []string{"a", "b", "c", "d"} {
			for _, step := range Steps(examples[id]) {
				answers = append(answers, Answer{examples[id], step, language.Plain.Value(step)})
			}
		}
		for _, m := range Judge(answers) {
			if m.Verdict != Right {
				t.Errorf("%s in %s: %s = %q is %s", fit, lang, m.Step.Name, m.Stated, m.Verdict)
			}
		}
	}
}

// handWorking is a student who works a centred fit and an interval by the textbook's formulas, written out
// here without the sheet. Each value passes through write, which returns the number to go on from.
func handWorking(fit *sheet.Sheet, write func(name string, value float64) float64) {
	lookUp := func(name string) float64 {
		step, _ := fit.Step(name)
		return write("a."+name, step.Value)
	}
	holeUpper, holeLower, shaftUpper, shaftLower := lookUp("ES"), lookUp("EI"), lookUp("es"), lookUp("ei")
	hole, shaft := write("a.TD", holeUpper-holeLower), write("a.Td", shaftUpper-shaftLower)
	write("a.Smax", holeUpper-shaftLower)
	write("a.Nmax", shaftUpper-holeLower)
	write("a.T", hole+shaft)
	mean := write("a.Sm", write("a.Em", (holeUpper+holeLower)/2)-write("a.em", (shaftUpper+shaftLower)/2))
	sigma := write("a.sigma", math.Hypot(write("a.sigmaD", hole/6), write("a.sigmad", shaft/6)))
	write("a.Spmin", mean-write("a.t", 6*sigma)/2)
	z1, z2 := write("b.z1", (-5-mean)/sigma), write("b.z2", (12-mean)/sigma)
	write("b.P", 50*math.Abs(math.Erf(z2/math.Sqrt2)-math.Erf(z1/math.Sqrt2)))
}

func TestSlowOneSlipCarriedThroughIsOneWrong(t *testing.T) {
	random, carried := rand.New(rand.NewPCG(3, 4)), 0
	for range 1500 {
		fit := randomFit(random)
		examples := evaluate(t, "en", "fit "+fit+"\nid: a\nshow: steps", "interval -5..12\nid: b\nof: a\nshow: steps")
		slipAt, blanks, keepsDigits := random.IntN(20), random.Float64(), random.IntN(2) == 0
		var answers []string
		var slipped string
		own := map[string]float64{}
		handWorking(examples["a"].Sheet, func(name string, value float64) float64 {
			isSlip := len(answers) == slipAt
			if isSlip {
				value, slipped = math.Round(value+(3+math.Abs(value))*(0.5+random.Float64())), name
			}
			own[name] = value
			if !isSlip && random.Float64() < blanks {
				answers = append(answers, name+"=")
				return value
			}
			written := measure.RoundSignificant(value, 5)
			answers = append(answers, name+"="+strconv.FormatFloat(written, 'f', -1, 64))
			if keepsDigits {
				return value
			}
			return written
		})
		if own["a.ES"] <= own["a.EI"] || own["a.es"] <= own["a.ei"] {
			continue // nothing is carried from such a state
		}
		for i, m := range judge(t, examples, strings.Join(answers, "; ")) {
			if (m.Verdict == Wrong) != (i == slipAt) || m.First != (i == slipAt) {
				t.Fatalf("%s with a slip in %s: %s is %s\n%s", fit, slipped, answers[i], m.Verdict, answers)
			}
			if m.Verdict == Carried {
				carried++
			}
		}
	}
	if carried < 1000 {
		t.Errorf("only %d answers were carried, so the slips hardly spread", carried)
	}
}
