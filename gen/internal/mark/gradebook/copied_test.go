package gradebook

import (
	"slices"
	"strings"
	"testing"
)

// Variant 1 is Ø36 H7/m6 (25, 0, 25, 9 µm), variant 2 is Ø100 H7/k6 (35, 0, 25, 3) and variant 3 is Ø60 H7/m6 (30, 0, 30, 11).
func TestAnotherVariantsWorkingCarriesNothing(t *testing.T) {
	lesson := "---\nvariants: v.csv\n---\n```fit {{ variant.size }} {{ variant.fit }}\nid: a\nask: [T]\n```\n"
	task := taskOf(t, "task.md", lesson, "v.csv", "variant,size,fit\n1,36,H7/m6\n2,100,H7/k6\n3,60,H7/m6\n")
	class := markBy(t, task, "student;variant;a.ES;a.ei;a.TD;a.Td;a.Smax;a.T\n"+
		"Copier;1;35;3;35;22;32;57\nMisreader;1;30;11;30;19;19;49\nSlipper;1;35;9;35;16;26;51\n")
	for i, want := range []float64{0, 5.0 / 6, 5.0 / 6} {
		if got := class.score(class.Students[i]); got != want {
			t.Errorf("%s scores %v, want %v", class.Students[i].Name, got, want)
		}
	}
	if len(class.Problems) != 1 || !strings.Contains(class.Problems[0].Message, "those of variant 2") {
		t.Errorf("got the problems %v", class.Problems)
	}
}

func TestALaterRowWithFewerAnswersReplacesNothing(t *testing.T) {
	const head = "Timestamp;student;variant;hub.TD;hub.Td\n2026-11-03 10:00;Ann Lee;1;25;16\n2026-11-03 11:00;"
	for later, want := range map[string]int{"Ann Lee;1;-;see above": 1, "Ann Lee;1;;16": 2, "Lee Ann;1;25;16": 1} {
		class := markBy(t, testTask(t), head+later+"\n")
		if len(class.Students) != want || class.score(class.Students[0]) != 1 || len(class.Problems) != 1 {
			t.Errorf("%s: %d students, with the problems %v", later, len(class.Students), class.Problems)
		}
	}
}

func TestTheClassesMistakesAreCounted(t *testing.T) {
	class := markBy(t, testTask(t), "student;variant;hub.TD;hub.sigma\nAnn;1;25;6.83\nBob;1;250;44.33\nEve;1;26;5.09\n")
	want := []mistakeTally{{"squares", 2, 2}, {"power", 1, 1}}
	if got := class.mistakes(); !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
	var out strings.Builder
	if err := class.WriteJSON(&out); err != nil || strings.Count(out.String(), `"mistake": "squares"`) != 2 {
		t.Errorf("%v: %s", err, &out)
	}
}
