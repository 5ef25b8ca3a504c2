package gradebook

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"fitbook/gen/internal/mark/rule"
	"fitbook/site"
)

func fileNamed(t *testing.T, class *Class, path string) []byte {
	t.Helper()
	files, err := class.Files()
	at := slices.IndexFunc(files, func(f site.File) bool { return f.Path == path })
	if err != nil || at < 0 {
		t.Fatal("no ", path, err)
	}
	return slices.Concat(files[at].Parts...)
}

func sheetText(t *testing.T, class *Class, sheet string) string {
	t.Helper()
	rows, err := openWorkbook(t, fileNamed(t, class, MarksFile), nil).GetRows(sheet)
	if err != nil {
		t.Fatal(err)
	}
	return strings.Join(slices.Concat(rows...), "|")
}

func TestAUkrainianClassGetsItsProblemsInUkrainian(t *testing.T) {
	task := taskOf(t, "book.yaml", "lang: uk\n", "v.csv", twoVariants,
		"task.md", "---\nvariants: v.csv\n---\n```fit {{ variant.size }} {{ variant.fit }}\nid: hub\n```\n")
	class := markBy(t, task, "ПІБ;Варіант;hub.TD, мм;hub.Smx\nА;1;не знаю\nБ;9;25\nВ;1;25 кг\nВ;1;25")
	page, sheet := string(fileNamed(t, class, SummaryFile)), sheetText(t, class, "Зауваження до таблиці")
	for _, want := range []string{"відповідь hub.TD не зараховано", "немає варіанта", "немає кроку", "не підходить"} {
		if !strings.Contains(page, want) || !strings.Contains(sheet, want) {
			t.Errorf("the page or the sheet lacks %q: %s", want, sheet)
		}
	}
	if strings.Contains(page, `<span lang="en"`) || !strings.Contains(page, "hub.TD, мм</td>") {
		t.Errorf("a problem stays English, or the column's unit is not shown: %s", sheet)
	}
}

// One right, one wrong, one carried and one missing: (1 + 0.4) / 4 = 35 %.
func TestTheWorthOfACarriedStep(t *testing.T) {
	class := markBy(t, testTask(t), "student,variant,hub.TD,hub.Td,hub.T,hub.PS\nAnn,1,52,16,68,")
	class.CarriedWorth = 0.4
	if got := sheetText(t, class, "Marks"); !strings.Contains(got, "Ann|1|35%|1|1|1|1|") {
		t.Errorf("the marks are %s", got)
	}
	if got := sheetText(t, class, "How the table was read"); !strings.Contains(got, "carried step earns 40") {
		t.Errorf("the workbook says %s", got)
	}
}

func TestEarlierMarksAreKeptUnlessNothingWouldBeLost(t *testing.T) {
	const table = "student,variant,hub.TD\nAnn,1,25"
	task := testTask(t)
	for name, c := range map[string]struct {
		edited, removed, next string
		otherLesson           string
		isKept                bool
	}{
		"the same table":             {next: table},
		"a page was removed":         {removed: "feedback/Ann-1.html", next: table},
		"a page was edited":          {edited: "feedback/Ann-1.html", next: table, isKept: true},
		"another table of that name": {next: table + "0", isKept: true},
		"another assignment":         {otherLesson: "resit.md", next: table, isKept: true},
		"a folder without a record":  {removed: recordFile, next: table, isKept: true},
	} {
		dir := t.TempDir()
		files, err := markBy(t, task, table).Files()
		if err != nil || site.Write(dir, files) != nil {
			t.Fatal("the marks were not written: ", err)
		}
		if c.edited != "" {
			_ = os.WriteFile(filepath.Join(dir, c.edited), []byte("Well done"), 0o666)
		} else if c.removed != "" {
			_ = os.Remove(filepath.Join(dir, c.removed))
		}
		before, _ := os.ReadFile(filepath.Join(dir, "feedback", "Ann-1.html"))
		second := task
		if c.otherLesson != "" {
			second = taskOf(t, c.otherLesson, "```fit 60 H7/k6\nid: hub\n```\n")
		}
		kept, err := markBy(t, second, c.next).KeepEarlier(dir)
		copied, _ := os.ReadFile(filepath.Join(kept, "feedback", "Ann-1.html"))
		if err != nil || (kept != "") != c.isKept || c.isKept && !slices.Equal(before, copied) {
			t.Errorf("%s: kept in %q, with %d of %d bytes of the page; %v", name, kept, len(copied), len(before), err)
		}
	}
}

func TestTheSummaryPutsTheWorstStepFirst(t *testing.T) {
	class := markBy(t, testTask(t), "student,variant,hub.TD,hub.Td,hub.T\nA,1,25,17,99\nB,1,25,16,99")
	var got []string
	for _, step := range class.Summary() {
		got = append(got, fmt.Sprint(step.Name, " ", step.Verdicts[rule.Wrong], " ", step.First))
	}
	if want := []string{"hub.T 2 1", "hub.Td 1 1", "hub.TD 0 0"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestNamesakesGetPagesOfTheirOwn(t *testing.T) {
	paths := markBy(t, testTask(t), "student,variant,hub.TD\nAnn,1,25\nANN,1,52").feedbackPaths()
	if want := []string{"feedback/Ann-1.html", "feedback/ANN-1-2.html"}; !slices.Equal(paths, want) {
		t.Errorf("got %q, want %q", paths, want)
	}
}

func TestEarlyRoundingIsNotChargedAsACarriedStep(t *testing.T) {
	task := taskOf(t, "task.md", "```calc\nid: a\nlet: {x: 1000 / 7, y: x - 140}\nask: [y]\n```\n")
	class := markBy(t, task, "student;a.x;a.y\nAnn;143;3\nBob;150;10\n")
	class.CarriedWorth = 0.5
	if ann, bob := class.score(class.Students[0]), class.score(class.Students[1]); ann != 1 || bob != 0.25 {
		t.Errorf("the scores are %v and %v, want 1 and 0.25", ann, bob)
	}
}
