package rule

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"fitbook/calc/sheet"
	"fitbook/gen/internal/worked"
	"fitbook/internal/lists"
)

// judgeWords is judge for answers of which some are words.
func judgeWords(t *testing.T, examples map[string]*worked.Example, answers string) []Mark {
	t.Helper()
	var all []Answer
	for answer := range strings.SplitSeq(answers, "; ") {
		name, stated, _ := strings.Cut(answer, "=")
		id, quantity, _ := strings.Cut(name, ".")
		steps := Markable(examples[id])
		i := slices.IndexFunc(steps, func(step sheet.Step) bool { return step.Name == quantity })
		if i < 0 {
			t.Fatal("no step", name)
		}
		all = append(all, Answer{examples[id], steps[i], stated})
	}
	return Judge(all)
}

// By ISO 286, Ø25 H7 is +21/0 µm, g6 −7/−20 and k6 +15/+2; at Ø40, k6 is +18/+2 and j6 +11/−5; at Ø50, H7 is +25/0,
// r6 +50/+34, s6 +59/+43. A load of 3 kN
// on a rating of 30 kN is a normal duty, and one of 0.3 kN a light one.
func TestWordsAreMarked(t *testing.T) {
	examples := evaluate(t, "uk", "fit Ø25 H7/g6\nid: g\nask: [kind, zones]", "fit Ø25 H7/k6\nid: k\nask: [kind]",
		"bearing 40×80×18\nid: b\nload: 3\nrating: 30\nask: [duty, shaft, kind_shaft]",
		"select Ø50\nid: s\nNmin: 15\nNmax: 60\ncandidates: [H7/r6, H7/s6]\nask: [fit]",
		"calc\nid: c\nlet:\n  a: 6 * 7\n  b: 2 * a\n  safe: b < 100\n  part: if(safe, \"good\", \"scrap\")\n"+
			"  fee: if(part == \"good\", 5, 70)\nask: [safe, part]")
	for answers, want := range map[string]string{
		"g.kind=clearance; k.kind=Перехідна":                    "right right",
		"g.kind=посадка с зазором; k.kind=transition fit.":      "right right",
		"g.kind=interference; k.kind=":                          "wrong! missing",
		"g.kind=clearance or transition; k.kind=2":              "wrong:not_choice! wrong:not_choice",
		"g.Smin=-7; g.kind=transition":                          "wrong:sign! carried",
		"g.Smin=-7; g.kind=interference":                        "wrong:sign! wrong",
		"g.Smin=-7; g.kind=clearance":                           "wrong:sign! right",
		"k.Smax=19; k.Nmax=-3; k.kind=clearance":                "right wrong! carried",
		"g.ES=21; g.es=4; g.ei=-9; g.kind=transition":           "right wrong! carried carried",
		"g.ES=3; g.EI=1; g.es=77; g.ei=55; g.kind=press fit":    "wrong! wrong wrong wrong wrong:from_guesses",
		"b.ratio=0.01; b.duty=легкий; b.ES_housing=30":          "wrong! carried right",
		"b.ratio=0.01; b.shaft=j6; b.es_shaft=11":               "wrong! carried carried",
		"b.shaft=j6; b.es_shaft=11; b.ei_shaft=-5":              "wrong! carried carried",
		"b.shaft=j6; b.es_shaft=9":                              "wrong! wrong",
		"b.shaft=к6; b.kind_shaft=interference":                 "right right",
		"b.es_shaft=18; b.ei_shaft=-2; b.kind_shaft=transition": "right wrong:sign! carried",
		"s.fit=H7/r6; s.es=50; s.ei=34; s.Nmin=9":               "wrong! carried carried carried",
		"s.fit=H7/r6; s.Nmax=50":                                "wrong! carried",
		"c.a=420; c.safe=ні; c.part=scrap; c.fee=70":            "wrong! carried carried carried",
		"c.safe=виконується; c.part=good":                       "right right",
		"c.safe=no; c.part=scrap":                               "wrong! wrong:from_guesses",
	} {
		if got := verdicts(judgeWords(t, examples, answers)); got != want {
			t.Errorf("%s\n got %s\nwant %s", answers, got, want)
		}
	}
	names := lists.Map(Needed(examples["k"]), func(step sheet.Step) string { return step.Name })
	if got := strings.Join(names, " "); got != "ES EI es ei kind" {
		t.Error("the kind of a fit needs", got)
	}
}

// A row that agrees with itself, and was made with no look at the problem, must not earn the kind of fit.
func TestInventedWorkingsCarryNoKind(t *testing.T) {
	random, rows, carried := rand.New(rand.NewPCG(1, 2)), 0, 0
	for _, size := range []int{8, 25, 45, 70, 110} {
		for _, fit := range []string{"H7/g6", "H8/f7", "H7/k6", "H7/n6", "H7/s6", "K7/h6", "F8/h6", "P7/h6"} {
			examples := evaluate(t, "en", fmt.Sprintf("fit %d %s\nid: f\nask: [kind]", size, fit))
			for range 25 {
				upper, ei := 10+random.IntN(40), random.IntN(100)-50
				es, kind := ei+5+random.IntN(25), "transition"
				if es <= 0 {
					kind = "clearance"
				} else if ei >= upper {
					kind = "interference"
				}
				row := fmt.Sprintf("f.ES=%d; f.EI=0; f.es=%d; f.ei=%d; f.Smax=%d; f.kind=%s",
					upper, es, ei, upper-ei, kind)
				if rows++; judgeWords(t, examples, row)[5].Verdict == Carried {
					carried++
				}
			}
		}
	}
	if t.Logf("%d of %d", carried, rows); carried*50 > rows {
		t.Error("over 2 % are carried")
	}
}
