package pack

import (
	"encoding/json"
	"maps"
	"slices"
	"strings"
	"testing"

	"fitbook/gen/internal/book"
	"fitbook/gen/internal/export/exporttest"
	"fitbook/gen/internal/live/engine"
	"fitbook/gen/internal/mark/rule"
)

func (r *reader) working(request string, parts ...engine.Part) (working engine.Working, raw string) {
	r.Helper()
	data, err := json.Marshal(engine.Request{Type: request, Working: parts})
	answer := r.engine.Answer(data)
	if err != nil || json.Unmarshal(answer, &working) != nil || len(working.Groups)+len(working.Marks) == 0 {
		r.Fatalf("%v: %s", err, answer)
	}
	return working, string(answer)
}

func (r *reader) part(example int, entries values) engine.Part {
	return engine.Part{Example: r.examples[example].Example, Check: r.examples[example].Check, Entries: entries}
}

func solution(directives ...string) string {
	return "\n::: exercise\n::: solution" + strings.Join(directives, "") + ":::\n:::\n"
}

// Ø36 H7/m6 has Sm = −4.5 and σ = 4.95 µm. With σ = 10 the ends 0 and 10 give z = 0.45 and 1.45.
func TestAWorkingIsFollowedIntoTheNextExercise(t *testing.T) {
	r := openLesson(t, solution(fence("fit Ø36 H7/m6", "id: hub", "ask: sigma"))+
		solution(fence("interval 0..10", "of: hub", "ask: P")))
	working, _ := r.working("mark", r.part(0, values{"sigma": "10"}), r.part(1, values{"z1": "0,45", "z2": "1.6"}))
	var got []string
	for _, m := range working.Marks {
		if m.Verdict != rule.Missing {
			got = append(got, m.Name+" "+string(m.Verdict))
		}
	}
	if want := []string{"sigma wrong", "z1 carried", "z2 wrong"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestAWorkingGivesNothingAway(t *testing.T) {
	r := openLesson(t, solution(fence("fit Ø36 H7/m6", "id: hub"),
		fence("calc", "title: The {{ hub.T }} rule",
			"let: {x: {formula: 1000 * hub.T, text: 'From {{ hub.T }}'}}", "ask: x"),
		fence("calc", "let: {afterthought: 2 * hub.T}")))
	parts := []engine.Part{r.part(0, values{"T": "7"}), r.part(1, values{"x": "1"}), r.part(2, nil)}
	working, boxes := r.working("steps", parts...)
	_, marks := r.working("mark", parts[:2]...)
	if len(working.Groups) != 2 || bare(working.Groups[1].Title) != bare("Part 2. The … rule") {
		t.Errorf("got %s", boxes)
	}
	told := strings.NewReplacer(parts[0].Example, "", parts[1].Example, "").Replace(bare(boxes + marks))
	for _, secret := range []string{"41", "7000", "m6", "afterthought"} {
		if strings.Contains(told, secret) {
			t.Errorf("the reader is told %s", secret)
		}
	}
}

func TestSlowEveryWorkingOfTheTextbookOpens(t *testing.T) {
	built, opened := liveTextbook(t), 0
	for _, page := range slices.Sorted(maps.Keys(built)) {
		panels := strings.Split(built[page], `<details class="working"`)[1:]
		if len(panels) == 0 || !strings.HasSuffix(page, ".html") || isPrintPage(page) {
			continue
		}
		r := built.open(t, page)
		for _, panel := range panels {
			solution, _, _ := strings.Cut(panel, `<section class="exercise"`)
			var parts []engine.Part
			for _, m := range marked.FindAllStringSubmatch(solution, -1) {
				parts = append(parts, engine.Part{Example: m[1], Check: m[2]})
			}
			if len(parts) == 0 {
				t.Fatalf("%s: no directive follows in %.300s", page, solution)
			}
			r.working("steps", parts...)
			opened++
		}
	}
	if opened < 50 {
		t.Errorf("only %d workings", opened)
	}
}

func TestSlowWhatTheTextbookPrintsIsRight(t *testing.T) {
	count := 0
	for _, l := range exporttest.Textbook(t).Evaluated() {
		var answers []rule.Answer
		for _, e := range l.Examples() {
			for _, step := range rule.Steps(e.Example) {
				answer := rule.Answer{Example: e.Example, Step: step}
				answer.Stated = answer.Right(l.Locale)
				answers = append(answers, answer)
			}
		}
		for _, m := range rule.Judge(answers) {
			if count++; m.Verdict != rule.Right {
				t.Errorf("%s: %s = %q is %s", m.Example.Pos, m.Step.Name, m.Stated, m.Verdict)
			}
		}
	}
	if count < 2000 {
		t.Errorf("only %d steps", count)
	}
}

func TestOnlyALiveEditionChecksAWorking(t *testing.T) {
	lesson := solution(fence("fit 45 H7/k6", "ask: Smax"))
	for config, edition := range map[string]book.Solutions{"live: false": book.Fold, "live: true": book.Omit} {
		rendered, err := Render(load(t, files{"book.yaml": config, "a.md": lesson}.fs()), edition)
		if page := byPath(t, rendered, err)["a.html"]; strings.Contains(page, `class="working"`) || page == "" {
			t.Errorf("%s, %s: the page is %s", config, edition, page)
		}
	}
}
