package gradebook

import (
	"strings"
	"testing"
)

// The largest clearances are 16, 28 and 41 µm.
const (
	fitA = "```fit 36 H7/m6\nask: [Smax]\n```\n\n"
	fitB = "```fit 60 H7/k6\nask: [Smax]\n```\n\n"
	fitC = "```fit 25 H7/g6\nask: [Smax]\n```\n\n"
)

func TestABlankKnowsWhatItsColumnsStoodFor(t *testing.T) {
	before, columns := taskOf(t, "task.md", fitA+fitB), []string{"fit1.Smax", "fit2.Smax"}
	text, err := before.BlankCSV(columns)
	if err != nil {
		t.Fatal(err)
	}
	data, err := before.BlankWorkbook(columns)
	file := openWorkbook(t, data, err)
	_ = file.SetSheetRow("Answers", "A2", &[]string{"Ann", "", "16", "28"})
	for _, c := range []struct{ name, lesson, want, warning string }{
		{"unchanged", fitA + fitB, "Ann/ right right", ""},
		{"swapped", fitB + fitA, "Ann/ right right", ""},
		{"another put first", fitC + fitA + fitB, "Ann/ right right", ""},
		{"given an id", fitB + strings.Replace(fitA, "ask", "id: hub\nask", 1), "Ann/ right right", ""},
		{"swapped and one edited", fitB + strings.Replace(fitA, "36", "35", 1), "Ann/ right right", "has changed"},
		{"the first removed", fitB, "Ann/ right", "no longer has the directive"},
	} {
		for _, table := range []string{string(text) + "Ann,,16,28\n", saved(t, file)} {
			class := markBy(t, taskOf(t, "task.md", c.lesson), table)
			got, _, _ := strings.Cut(outcome(class), ";")
			isSaid := len(class.Problems) == 1 && strings.Contains(class.Problems[0].Message, c.warning)
			if got != c.want || c.warning == "" && len(class.Problems) > 0 || c.warning != "" && !isSaid {
				t.Errorf("%s: got %s, want %s\n%v", c.name, got, c.want, class.Problems)
			}
		}
	}
}

// The tag is the start of: printf 'fit 36 H7/m6' | sha256sum
func TestTagsStayTheSame(t *testing.T) {
	if got := taskOf(t, "task.md", fitA).heading("fit1.Smax"); got != "fit1.Smax #ke4e7" {
		t.Errorf("the heading is %q", got)
	}
}

func TestATableWithoutTagsIsDoubtedIfItSuitsOtherExercises(t *testing.T) {
	const table = "student,fit1.Smax,fit2.Smax\nAnn,16,28\nBob,16,28\nEve,28,16\nJoe,16,28\nMay,16,28"
	if class := markBy(t, taskOf(t, "task.md", fitA+fitB), table); len(class.Problems) > 0 {
		t.Errorf("one student's mix-up gives %v", class.Problems)
	}
	class := markBy(t, taskOf(t, "task.md", fitB+fitA), table)
	if len(class.Problems) != 2 || !strings.Contains(class.Problems[0].Message, "under fit1 suit fit2 better") {
		t.Errorf("swapped exercises give %v", class.Problems)
	}
}
