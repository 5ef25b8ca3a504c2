package rule

import (
	"bytes"
	"cmp"
	"encoding/json"
	"flag"
	"fmt"
	"maps"
	"math"
	"math/rand/v2"
	"os"
	"os/exec"
	"slices"
	"strings"
	"testing"

	"fitbook/calc/measure"
)

var update = flag.Bool("update", false, "write the answer boxes' copy of the rules anew")

const scripts = "../../../../site/theme/scripts/"

// question is an entry of testdata/replies.json, which site/scripts.test.mjs reads too.
type question struct {
	Answer    float64 `json:"answer"`
	Tolerance float64 `json:"tolerance"`
	Unit      string  `json:"unit"`
	// Marks has the replies that earn each mark.
	Marks map[string][]string `json:"marks,omitempty"`
}

func readQuestions(t *testing.T) []question {
	t.Helper()
	var questions []question
	data, err := os.ReadFile("testdata/replies.json")
	if err := cmp.Or(err, json.Unmarshal(data, &questions)); err != nil {
		t.Fatal(err)
	}
	return questions
}

// mark names the phrase that an answer box would show.
func (q question) mark(typed string) (string, reply) {
	unit, _ := measure.ParseUnit(q.Unit)
	r, truth := readReply(typed, unit), target{value: q.Answer, allowance: q.Tolerance, unit: unit}
	switch {
	case r.isBlank:
		return "empty", r
	case !r.isNumber():
		return string(r.fault), r
	case truth.takes(r.value):
		return "right", r
	}
	return cmp.Or(string(r.slipAgainst(truth)), "wrong"), r
}

func TestRepliesEarnTheirMarks(t *testing.T) {
	for _, q := range readQuestions(t) {
		for want, replies := range q.Marks {
			for _, typed := range replies {
				if got, _ := q.mark(typed); got != want {
					t.Errorf("%q for %v %s is %s, want %s; it was rewritten to %q",
						typed, q.Answer, q.Unit, got, want, rewritten(typed, replyRules().Rewrites))
				}
			}
		}
	}
}

func TestEveryUnitOfALessonCanBeTyped(t *testing.T) {
	for spelling := range replyRules().Spellings {
		unit, _ := measure.ParseUnit(spelling)
		if r := readReply("2,5 "+spelling, unit); !r.isNumber() || r.value != 2.5 {
			t.Errorf("2,5 %s is read as %+v", spelling, r)
		}
	}
	root := measure.Millimetre.Pow(0.5).Named()
	if r := readReply("2,5 мм^0,5", root); !r.isNumber() || r.value != 2.5 {
		t.Errorf("2,5 %s is read as %+v", root, r)
	}
}

// unitSize gives a unit's size in mm, N, s, K and rad, and then the powers of those five.
func unitSize(t *testing.T, symbol string) []float64 {
	t.Helper()
	parse := func(symbol string) measure.Unit {
		unit, _ := measure.ParseUnit(symbol)
		return unit
	}
	unit := parse(symbol)
	if size, err := measure.Convert(1, unit, measure.Radian); err == nil {
		return []float64{size, 0, 0, 0, 0, 1}
	}
	bases := []measure.Unit{parse("mm"), parse("N"), parse("s"), parse("K")}
	const powers = 6 // from -2 to 3
	for i := range powers * powers * powers * powers {
		size, base := []float64{0, 0, 0, 0, 0, 0}, measure.Unit{}
		for j := range bases {
			size[j+1], i = float64(i%powers-2), i/powers
			base = base.Mul(bases[j].Pow(size[j+1]))
		}
		if unit.SameKind(base) {
			size[0], _ = measure.Convert(1, unit, base)
			return size
		}
	}
	t.Fatal("no size for", symbol)
	return nil
}

// TestPageHasTheRules keeps answerrules.js equal to reply.yaml and the units of calc/measure.
func TestPageHasTheRules(t *testing.T) {
	page := struct {
		*readingRules
		Sizes map[string][]float64 `json:"sizes"`
	}{replyRules(), map[string][]float64{}}
	for _, symbol := range page.Spellings {
		page.Sizes[symbol] = unitSize(t, symbol)
	}
	var data bytes.Buffer
	encoder := json.NewEncoder(&data)
	encoder.SetEscapeHTML(false)
	if err := encoder.Encode(page); err != nil {
		t.Fatal(err)
	}
	// JavaScript takes the flag apart from the pattern, and calls the whole match $&.
	rules := strings.NewReplacer("(?i)", "", "$0", "$&").Replace(strings.TrimSpace(data.String()))
	want := "// Code generated from gen/internal/mark/rule/reply.yaml, which says how to renew it. DO NOT EDIT.\n" +
		"/* exported answerRules */\nconst answerRules = " + rules + ";\n"
	if *update {
		if err := os.WriteFile(scripts+"answerrules.js", []byte(want), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	if got, _ := os.ReadFile(scripts + "answerrules.js"); strings.ReplaceAll(string(got), "\r", "") != want {
		t.Error("answerrules.js is stale; run this test with -update")
	}
}

// garbled joins pieces of the cases, and cuts and changes them, to reach what no case thought of.
func garbled(random *rand.Rand, replies []string) string {
	pick := func() []rune { return []rune(replies[random.IntN(len(replies))]) }
	text := pick()
	for range random.IntN(3) {
		other, at := pick(), random.IntN(len(text)+1)
		switch from := random.IntN(len(other) + 1); random.IntN(4) {
		case 0:
			text = slices.Concat(text[:at], other[from:])
		case 1:
			text = slices.Concat(text, []rune("="), other)
		case 2:
			text = slices.Insert(text, at, other[from:min(from+1, len(other))]...)
		default:
			text = slices.Delete(text, at, min(at+1, len(text)))
		}
	}
	return string(text)
}

const markInNode = `
const { readFileSync } = require("node:fs");
const scope = { document: { addEventListener() {} } };
const source = process.argv.slice(1).map((name) => readFileSync(name, "utf8")).join("");
require("node:vm").runInNewContext(source, scope);
console.log(JSON.stringify(JSON.parse(readFileSync(0, "utf8")).map(({ typed, question }) => {
  const reply = scope.readReply(typed, question.unit);
  return { mark: scope.judge(reply, question), value: reply.fault ? 0 : reply.value };
})));`

func TestTheBoxesReadAsMarkDoes(t *testing.T) {
	node, err := exec.LookPath("node")
	if err != nil {
		t.Skip("this needs node")
	}
	type trial struct {
		Typed    string   `json:"typed"`
		Question question `json:"question"`
	}
	var trials []trial
	var all []string
	random := rand.New(rand.NewPCG(5, 6))
	for _, q := range readQuestions(t) {
		var own []string
		for _, mark := range slices.Sorted(maps.Keys(q.Marks)) {
			own = append(own, q.Marks[mark]...)
		}
		all, q.Marks = append(all, own...), nil
		for range 50 {
			trials = append(trials, trial{garbled(random, own), q}, trial{garbled(random, all), q})
		}
	}
	input, _ := json.Marshal(trials)
	command := exec.Command(node, "-e", markInNode, scripts+"answerrules.js", scripts+"answers.js")
	command.Stdin, command.Stderr = bytes.NewReader(input), os.Stderr
	output, err := command.Output()
	var boxes []struct {
		Mark  string
		Value float64
	}
	if err := cmp.Or(err, json.Unmarshal(output, &boxes)); err != nil {
		t.Fatal(err)
	}
	for i, trial := range trials {
		mark, r := trial.Question.mark(trial.Typed)
		if mark != boxes[i].Mark || r.isNumber() && math.Abs(r.value-boxes[i].Value) > 1e-12*math.Abs(r.value) {
			t.Errorf("%q for %v: mark has %s, the box %v",
				trial.Typed, trial.Question, fmt.Sprint(mark, " ", r.value), boxes[i])
		}
	}
}

func BenchmarkReadReply(b *testing.B) {
	for _, typed := range []string{"19", "0,019 мм", "Smax = ES − ei = 21 − 2 = 19 мікрон"} {
		b.Run(typed, func(b *testing.B) {
			for b.Loop() {
				readReply(typed, measure.Micrometre)
			}
		})
	}
}
