package pack

import (
	"html"
	"maps"
	"regexp"
	"slices"
	"strings"
	"sync"
	"testing"

	"fitbook/gen/internal/directive"
	"fitbook/gen/internal/directive/kind"
	"fitbook/gen/internal/live/engine"
)

var (
	mathML   = regexp.MustCompile(`(?s)<math.*?</math>`)
	anyTag   = regexp.MustCompile(`<[^>]*>`)
	anyWord  = regexp.MustCompile(`\pL[\pL\d_]*`)
	idName   = regexp.MustCompile(`[A-Za-z_]\w*\.[A-Za-z]\w*|\{\{|\w_\w`)
	formula  = regexp.MustCompile(`[a-z]\(|[*^=<>]|\pL [-+/] \pL`)
	keywords = regexp.MustCompile(`\b(true|false|Sm|Nm|PS|PN|KS|KN|TD|Td|[SN]p?(max|min))\b`)
	latin    = regexp.MustCompile(`\b[a-z]{3,}\b`)
)

// authorsText returns the first thing in a field that is the author's notation and not the reader's. In English a key's
// name may be a plain word, so it counts only as a whole part of a label; in Ukrainian any English word counts.
func authorsText(f engine.Field, isEnglish bool) string {
	words := func(label string) string {
		return html.UnescapeString(anyTag.ReplaceAllString(mathML.ReplaceAllString(label, " "), ""))
	}
	texts := []string{words(f.Label), words(f.Group)}
	for _, choice := range f.Choices {
		texts = append(texts, choice.Label)
	}
	// A column is called what the table of measurements calls it.
	if f.Choices == nil && !strings.HasSuffix(f.ID, "column") {
		texts = append(texts, f.Value, f.Default)
	}
	for _, text := range texts {
		for _, pattern := range []*regexp.Regexp{idName, formula, keywords} {
			if pattern.MatchString(text) {
				return text
			}
		}
		if !isEnglish && latin.MatchString(text) {
			return text
		}
	}
	for part := range strings.SplitSeq(texts[0], ": ") {
		if slices.Contains(keyNames(), part) && len(part) > 1 || anyWord.FindString(f.Label) == "" {
			return texts[0]
		}
	}
	return ""
}

var keyNames = sync.OnceValue(func() (names []string) {
	for _, name := range directive.Kinds() {
		k, _ := directive.Find(name, nil)
		names = append(names, kind.Names(k.Keys)...)
	}
	return names
})

func TestTheAuthorsNotationIsRecognised(t *testing.T) {
	for _, f := range []engine.Field{
		{Label: "Case: tails"}, {Label: "alpha_hole"}, {Label: "Load", Value: "hub.Nmax"}, {Label: "Quantity", Value: "PS"},
		{Label: "Ratio", Value: "cos(30°)"}, {Label: "Tolerance", Value: "ES - EI"}, {Label: "Axis", Value: "z = 0..4"},
	} {
		if authorsText(f, true) == "" {
			t.Errorf("%+v passes", f)
		}
	}
	if authorsText(engine.Field{Label: "Ланка", Value: "22 shaft"}, false) == "" {
		t.Error("an English word passes in Ukrainian")
	}
}

func slotsOf(form []engine.Field) (slots []string) {
	for _, f := range form {
		if f.Slot != "" {
			f.ID = f.Slot
		}
		slots = append(slots, f.ID)
	}
	return slots
}

func TestSlowFormsOfTheTextbookShowOnlyQuantities(t *testing.T) {
	built, checked := liveTextbook(t), 0
	for _, page := range slices.Sorted(maps.Keys(built)) {
		isExamples := dataName.MatchString(built[page]) && !isPrintPage(page) && !laterVariant.MatchString(page)
		if !isExamples || strings.HasPrefix(page, "uk/") {
			continue
		}
		english, ukrainian := built.open(t, page), built.open(t, "uk/"+page)
		for i := range english.examples {
			forms := [][]engine.Field{english.try(i, nil).Fields, ukrainian.try(i, nil).Fields}
			for language, form := range forms {
				for _, f := range form {
					if checked++; authorsText(f, language == 0) != "" {
						t.Errorf("%s, example %d, %s: %q", page, i, f.ID, authorsText(f, language == 0))
					}
				}
			}
			if !slices.Equal(slotsOf(forms[0]), slotsOf(forms[1])) {
				t.Errorf("%s, example %d: values of %v are lost in %v", page, i, slotsOf(forms[0]), slotsOf(forms[1]))
			}
		}
	}
	if checked < 2000 {
		t.Errorf("only %d fields", checked)
	}
}

// By ISO 286-2, at 45 mm H7 is +25/0 µm and s6 +59/+43; at 60 mm they are +30/0 and +72/+53.
func TestAnExampleOffersTheDataThatFeedIt(t *testing.T) {
	r := openLesson(t, fence("calc Loads", "id: load", "let:", "  d: 45 mm", "  unused: 7", "  u: 3 µm", "  N: 2 * u")+
		fence("fit Ø{{ load.d | bare }} H7/s6", "id: hub", "show: [limits, conclusion]")+
		fence("calc", "let:", "  d: load.d", "  spare: hub.Nmax - load.N")+
		fence("select {{ load.d }}", "Nmin: load.N", "Nmax: hub.Nmax + 1 µm"))
	for example, want := range map[int]string{
		1: "_head=Ø45 H7/s6, from/load/let/d=45 mm",
		2: "from/load/let/d=45 mm, from/load/let/u=3 µm, from/hub/_head=Ø45 H7/s6",
		3: "Nmin=6 µm, Nmax=60 µm, from/load/let/d=45 mm, from/load/let/u=3 µm, from/hub/_head=Ø45 H7/s6",
	} {
		if got := describe(r.try(example, nil).Fields); got != want {
			t.Errorf("form %d is %s, want %s", example, got, want)
		}
	}
	changed := values{"from/load/let/d": "60", "from/load/let/u": "5"}
	r.wantShown(r.try(2, changed), "72 − 10 = 62 µm")
	following := r.try(3, changed).Following
	if following["Nmin"] != "10" || following["Nmax"] != "73" || following["from/hub/_head"] != "Ø60 H7/s6" {
		t.Errorf("the fed fields show %v", following)
	}
	r.wantShown(r.try(2, values{"let/d": "50"}), "d = 50 mm") // a link to a field that is now hidden
	r.wantShown(r.try(2, nil), "59 − 6 = 53 µm")
	for _, bad := range []string{"wide", "-45"} {
		got := r.try(3, values{"from/load/let/d": bad})
		if got.HTML != "" || len(got.Messages) != 1 || got.Messages[0].Field != "from/load/let/d" {
			t.Errorf("%s: %v", bad, got.Messages)
		}
	}
}

func TestNamesStayOutOfAFieldButMayBeTyped(t *testing.T) {
	r := openLesson(t, fence("plot z^2", "x: z = 0..4"))
	if got := describe(r.try(0, nil).Fields); got != "x=0..4" {
		t.Errorf("the form is %s", got)
	}
	for _, typed := range []string{"0..30", "z = 0..30"} {
		r.wantShown(r.try(0, values{"x": typed}), "800")
	}
}

func TestResultsStandInForAConclusion(t *testing.T) {
	r := openLesson(t, fence("calc", "let: {a: 2 mm, b: a * 3}")+fence("fit 45 H7/k6"))
	if got := bare(r.try(0, values{"let/a": "4"}).Summary); got != "b=12mm" {
		t.Errorf("the summary is %q", got)
	}
	if got := r.try(1, nil); got.Summary != "" || !slices.Equal(got.Figures, []string{"zones", "curve"}) {
		t.Errorf("summary %q, figures %v", got.Summary, got.Figures)
	}
}
