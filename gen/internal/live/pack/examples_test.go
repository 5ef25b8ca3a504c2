package pack

import (
	"maps"
	"path"
	"regexp"
	"slices"
	"strings"
	"testing"

	"fitbook/gen/internal/book"
	"fitbook/gen/internal/directive"
	"fitbook/gen/internal/language/locale"
	"fitbook/gen/internal/live/engine"
)

// The deviations in these tests are those of ISO 286-2. At 45 mm H7 is +25/0 µm and k6 +18/+2; at 60 mm they are
// +30/0 and +21/+2, and g6 is −10/−29.

func TestCopyFollowsTheReaderAndDropsTheAuthors(t *testing.T) {
	r := openLesson(t, fence("fit Ø45 H7/k6", "title: The gear", "source: Notes", "method: shifted",
		"expect: {Smax: 23}", "printed: {Nmax: 18}"))
	opened := r.try(0, nil)
	r.wantShown(opened, "25 − 2 = 23 µm", "Fit Ø45 H7/k6", "!The gear", "!Notes", "!Printed")
	if got, want := describe(opened.Fields), "_head=Ø45 H7/k6, method=shifted, alpha_hole~=, alpha_shaft~=, k~="; got != want {
		t.Errorf("the form is %s, want %s", got, want)
	}
	if got := opened.Defaults["alpha_hole"]; got != -0.1 {
		t.Errorf("the shifted method's alpha is shown as %v", got)
	}
	r.wantShown(r.try(0, values{"_head": "60 H7/k6"}), "30 − 2 = 28 µm")
	r.wantShown(r.try(0, values{"_head": "60 H7/k6", "k": "3"}), "303 = 10 µm") // σ = 30/3
	r.wantShown(r.try(0, nil), "25 − 2 = 23 µm")
}

func TestBadInputIsBlamedOnItsField(t *testing.T) {
	r := openLesson(t, fence("fit Ø45 H7/k6", "k: 5")+fence("calc", "let: {a: 2 mm, b: a * 2}"))
	for _, c := range []struct {
		example     int
		field, text string
	}{{0, "_head", "45 H7/q6"}, {0, "_head", ""}, {0, "k", "-1"}, {0, "alpha_hole", "7"}, {0, "ksum", "{{ x.y }}"}, {1, "let/a", "two"}} {
		got := r.try(c.example, values{c.field: c.text})
		if got.HTML != "" || len(got.Messages) != 1 || got.Messages[0].Field != c.field || got.Messages[0].Warning {
			t.Errorf("%v: %d bytes of HTML, messages %v", c, len(got.HTML), got.Messages)
		}
	}
}

func TestALinkChangesOnlyFieldsAndStaysText(t *testing.T) {
	const markup = `<img src=x onerror=alert(1)>`
	r := openLesson(t, fence("calc", "let:", `  w: '"a"'`, "  b: 2")+fence("fit 45 H7/k6"))
	got := r.try(0, values{"let/w": `"` + markup + `"`})
	if strings.Contains(got.HTML, "<img") || !strings.Contains(got.HTML, "&lt;img") {
		t.Errorf("messages %v, result %s", got.Messages, got.HTML)
	}
	r.wantShown(r.try(1, values{"title": "Forged", "show": "none"}), "Fit Ø45 H7/k6", "!Forged")
	if got := r.try(1, values{"k": "6\ntitle: Forged"}); got.HTML != "" {
		t.Error("a value was read as YAML")
	}
}

func TestADifferenceFromTheBuildIsRefused(t *testing.T) {
	built := liveSite(t, files{"a.md": fence("fit Ø45 H7/k6")}.fs())
	for name, text := range built {
		if strings.Contains(name, "engine-pages") {
			built[name] = strings.Replace(text, "H7/k6", "H7/m6", 1)
		}
	}
	got := built.open(t, "a.html").try(0, nil)
	if got.HTML != "" || got.Fields != nil || got.Failure != locale.New("en", nil).Say("live.differs") {
		t.Errorf("got %+v", got)
	}
}

func TestAnExampleCarriesAllThatItNeeds(t *testing.T) {
	built := liveSite(t, files{
		"book.yaml":       "live: true\nlang: uk\nmacros: {wear: 'W_1'}",
		"locales/uk.yaml": "heading.given: Маємо",
		"methods/wear.yaml": "head: Ø{d}\ninputs:\n  d: {unit: mm, text: Діаметр}\n" +
			"  share: {default: 0.5, min: 0, max: 1, text: Частка}\ntables: {duty: duty.csv}\n" +
			"let:\n  W: share * lookup(duty.c, d) * IT(7, d) -> µm\nconclusion: Знос $\\wear$ {{ W }}.",
		"methods/duty.csv": "over,upto,c\n0,50,2\n50,100,3\n",
		"a.md":             fence("fit 60 H7/g6", "id: far"),
		"b.md": "---\nvariants: v.csv\n---\n$\\newcommand{\\own}{Q_7}$\n" + fence("wear Ø{{ variant.d }}", "id: worn") +
			fence("calc", "id: sum", "let:", "  a: {value: far.Smax, text: '$\\own$ з {{ worn.W }}'}",
				"  b: {value: 2 µm}", "  c: {formula: a + b, text: '{{ sum.b }} більше'}") +
			fence("interval 10..20", "of: far") + fence("sample Ø10 h8", "file: sizes.csv", "column: x"),
		"v.csv":     "variant,d\n1,45\n",
		"sizes.csv": "x,y\n9.981,9.991\n9.983,9.993\n9.985,9.995\n9.987,9.997\n9.989,9.999\n",
	}.fs())
	r := built.open(t, "b-variant-1.html")
	for example, want := range []string{
		"_head=Ø45", "let/a/value=59 мкм, let/b/value=2 мкм, from/far/_head=60 H7/g6",
		"of/_head=60 H7/g6, of/alpha_hole~=, of/alpha_shaft~=, of/k~=, _head=10..20", "_head=Ø10 h8, column=x",
	} {
		if got := describe(r.try(example, nil).Fields); got != want {
			t.Errorf("the form is %s, want %s", got, want)
		}
	}
	r.wantShown(r.try(0, nil), "Маємо", "Знос W1 25 мкм")                         // 0.5 · 2 · 25
	r.wantShown(r.try(0, values{"_head": "60", "share": "0,1"}), "Знос W1 9 мкм") // 0.1 · 3 · 30
	r.wantShown(r.try(1, values{"let/b/value": "5"}), "Q7 з 25 мкм", "5 мкм більше", "59 + 5 = 64 мкм")
	r.wantShown(r.try(2, values{"of/_head": "60 H7/k6"}), "H7/k6", "!H7/g6")
	r.wantShown(r.try(3, values{"column": "y"}), "9,995")
}

var laterVariant = regexp.MustCompile(`-([2-9]|\d\d+)\.html$`)

// The print page of each language repeats the lessons, and is not live.
func isPrintPage(page string) bool { return path.Base(page) == "print.html" }

func TestSlowEveryExampleOfTheTextbookOpens(t *testing.T) {
	built, opened := liveTextbook(t), 0
	for _, page := range slices.Sorted(maps.Keys(built)) {
		// The browser's test takes every variant; here the first stands for all.
		if !dataName.MatchString(built[page]) || isPrintPage(page) || laterVariant.MatchString(page) {
			continue
		}
		r := built.open(t, page)
		for i := range r.examples {
			got := r.try(i, nil)
			if opened++; got.HTML == "" || len(got.Fields) == 0 {
				t.Fatalf("%s, example %d: %s %v, %d fields", page, i, got.Failure, got.Messages, len(got.Fields))
			}
			// What a field shows must be fit to be typed into it.
			same := values{}
			for _, f := range got.Fields {
				if f.Value != "" && f.Value != f.Default {
					same[f.ID] = f.Value
				}
			}
			if again := r.try(i, same); again.HTML == "" {
				t.Errorf("%s, example %d: %v gives %v", page, i, same, again.Messages)
			}
		}
	}
	if opened < 150 {
		t.Errorf("only %d examples", opened)
	}
}

func TestEveryKeyHasALabelOrNoPlaceInAForm(t *testing.T) {
	unoffered := strings.Fields(`of let tables file unit rows columns fold digits x along caption
		y curves data shade marks gaps alt together where pool`)
	phrases := locale.New("en", nil).Phrases()
	for _, name := range directive.Kinds() {
		k, _ := directive.Find(name, nil)
		for _, key := range k.Keys {
			label := phrases["field."+name+"."+key.Name] + phrases["field."+key.Name]
			if input := key.Form.Input; input != nil {
				label += phrases[input.Text.Phrase]
			}
			if label == "" && !key.Form.InHead && !slices.Contains(unoffered, key.Name) {
				t.Errorf("add the phrase field.%s.%s to live.yaml", name, key.Name)
			}
		}
	}
}

func TestCalculator(t *testing.T) {
	built := liveSite(t, files{"a.md": "# A", "methods/pin.yaml": "head: pin {d}\ninputs: {d: {unit: mm}}\nlet: {r: d / 2}"}.fs())
	r := built.open(t, book.CalculatorPage)
	calculate := func(text, kind string, typed values) engine.Response {
		return r.ask(engine.Request{Type: "calculate", Text: text, Kind: kind, Values: typed})
	}
	kinds := strings.Fields("fit limits limits fit thread spline bearing")
	for i, sample := range engine.Samples() {
		for _, before := range []string{"", "fit", "limits", "thread", "spline"} {
			if got := calculate(sample, before, nil); got.Kind != kinds[i] || got.HTML == "" {
				t.Errorf("%s after %q is read as %s: %v", sample, before, got.Kind, got.Messages)
			}
		}
	}
	r.wantShown(calculate("ф60 Н7/к6", "", nil), "30 − 2 = 28 µm")
	r.wantShown(calculate("60 H7/k6", "fit", values{"k": "3"}), "303 = 10 µm")
	r.wantShown(calculate("pin 8", "fit", values{"k": "3"}), "= 4 mm")
	for text, kind := range map[string]string{"M12-9z": "thread", "M12-6": "thread", "60 H7/q6": "fit", "25 +": "limits", "40": "fit"} {
		if got := calculate(text, "limits", nil); got.Kind != kind || got.HTML != "" || len(got.Messages) == 0 {
			t.Errorf("%s is read as %s: %v", text, got.Kind, got.Messages)
		}
	}
	if got := calculate("60 H7/k6", "fit", values{"k": "0"}); len(got.Messages) != 1 || got.Messages[0].Field != "k" {
		t.Errorf("got %v", got.Messages)
	}
	for text, want := range map[string]string{"Ø60 H7": "limits gauge", "Ø40": "select key", "40 H8/f8": "fit gauge groups"} {
		var got []string
		for _, reading := range r.ask(engine.Request{Type: "readings", Text: text}).Readings {
			got = append(got, reading.Value)
		}
		if strings.Join(got, " ") != want {
			t.Errorf("%s can be read as %v, want %s", text, got, want)
		}
	}
}

func TestOnlyALiveEditionHasAnythingOfIt(t *testing.T) {
	lesson := fence("fit 45 H7/k6", "ask: Smax")
	for config, edition := range map[string]book.Solutions{"live: false": book.Fold, "live: true": book.Omit} {
		rendered, err := Render(load(t, files{"book.yaml": config, "a.md": lesson}.fs()), edition)
		for name, text := range byPath(t, rendered, err) {
			for _, trace := range []string{"assets/engine", "assets/live", "calculator", "data-live", `"live.`} {
				if strings.Contains(name, trace) || strings.HasSuffix(name, ".html") && strings.Contains(text, trace) {
					t.Errorf("%s, %s: %s has %q", config, edition, name, trace)
				}
			}
		}
	}
}

func BenchmarkChangeAFit(b *testing.B) {
	r := openLesson(b, fence("fit Ø45 H7/k6"))
	for b.Loop() {
		r.try(0, values{"_head": "60 H7/k6"})
	}
}
