//go:build promises

package promisetest

import (
	"encoding/json"
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"
)

// checkAnswerTables marks the release's blanks, filled in, and the table of its story.
func checkAnswerTables(t *testing.T, released, current version) {
	story := unpack(t, released.story("mark")) // one of its directives has no id
	compareMarks(t, released, current, story, "class.csv")
	dirs := []string{story}
	for _, lang := range languages {
		dirs = append(dirs, t.TempDir())
		run(t, dirs[len(dirs)-1], released.program, "init", "book", "--lang", lang)
	}
	for _, dir := range dirs {
		run(t, dir, released.program, "mark", "book", "--blank", "blank.csv", "--steps", "all")
		fillCSV(t, filepath.Join(dir, "blank.csv"))
		compareMarks(t, released, current, dir, "blank.csv")
		run(t, dir, released.program, "mark", "book", "--blank", "blank.xlsx")
		fillWorkbook(t, filepath.Join(dir, "blank.xlsx"))
		compareMarks(t, released, current, dir, "blank.xlsx")
	}

	// No correction of the rule can change these verdicts. By hand, Ø36 H7/m6 has TD = 25 and T = 41 µm.
	writeFile(t, filepath.Join(story, "plain.csv"), "Timestamp,E-mail,Full name,Variant,\"hub.TD, mm\",hub.T\n"+
		"2026-03-04 09:00,a@example.org,Ann,1,0.052,68\n2026-03-04 09:05,b@example.org,Bob,1,0.025,\n")
	for _, loss := range losses("", marksOf(t, released, story, "plain.csv"), marksOf(t, current, story, "plain.csv")) {
		t.Errorf("plain.csv: %s", loss)
	}
}

// filled gives a row of a blank a name, and in each column another number, so that a shifted column shows.
func filled(row []string, number, width int) []string {
	cells := []string{fmt.Sprint("Learner ", number), row[1]}
	for column := 2; column < width; column++ {
		cells = append(cells, fmt.Sprint(number+column))
	}
	return cells
}

func fillCSV(t *testing.T, name string) {
	lines, separator := strings.Split(strings.TrimSpace(readFile(t, name)), "\r\n"), ","
	if strings.Contains(lines[0], ";") {
		separator = ";"
	}
	for i := 1; i < len(lines); i++ {
		row := strings.Split(lines[i], separator)
		lines[i] = strings.Join(filled(row, i, len(row)), separator)
	}
	writeFile(t, name, strings.Join(lines, "\r\n"))
}

func fillWorkbook(t *testing.T, name string) {
	file, err := excelize.OpenFile(name)
	if err != nil {
		t.Fatal(err)
	}
	defer file.Close()
	sheet := file.GetSheetName(0)
	rows, err := file.GetRows(sheet)
	for i := 1; i < len(rows) && err == nil; i++ {
		cells := filled(rows[i], i, len(rows[0]))
		err = file.SetSheetRow(sheet, fmt.Sprint("A", i+1), &cells)
	}
	if err != nil || file.Save() != nil {
		t.Fatal(name, " was not filled in: ", err)
	}
}

// marksOf passes over the status, which is 1 if any row is not marked.
func marksOf(t *testing.T, v version, dir, table string) (marks map[string]any) {
	t.Helper()
	text, problems, _ := try(dir, v.program, "mark", "book", table, "--json")
	if json.Unmarshal([]byte(text), &marks) != nil || len(objects(marks["students"])) == 0 {
		t.Fatalf("nobody in %s is marked:\n%s", table, problems)
	}
	return marks
}

func objects(list any) (all []map[string]any) {
	items, _ := list.([]any)
	for _, item := range items {
		object, _ := item.(map[string]any)
		all = append(all, object)
	}
	return all
}

// compareMarks wants every field of the release's JSON, with its value. Only a verdict may be corrected, a message
// reworded, and a warning come or go.
func compareMarks(t *testing.T, released, current version, dir, table string) {
	t.Helper()
	old, now := marksOf(t, released, dir, table), marksOf(t, current, dir, table)
	for _, marks := range []map[string]any{old, now} {
		var failures []any
		for _, problem := range objects(marks["problems"]) {
			if _, ok := problem["message"].(string); ok && problem["severity"] == "error" {
				problem["message"], failures = "", append(failures, problem)
			}
		}
		marks["problems"] = failures
		for _, student := range objects(marks["students"]) {
			checkAndDropVerdicts(t, student)
		}
	}
	for _, loss := range losses("", old, now) {
		t.Errorf("%s in %s: %s", table, dir, loss)
	}
}

func checkAndDropVerdicts(t *testing.T, student map[string]any) {
	var firstWrong any
	for _, answer := range objects(student["answers"]) {
		if !slices.Contains([]any{"right", "carried", "wrong", "missing"}, answer["verdict"]) {
			t.Errorf("%v has the verdict %v", answer["name"], answer["verdict"])
		}
		if firstWrong == nil && answer["verdict"] == "wrong" {
			firstWrong = answer["name"]
		}
		delete(answer, "verdict")
	}
	if student["first_wrong"] != firstWrong {
		t.Errorf("first_wrong is %v, but the first wrong answer is %v", student["first_wrong"], firstWrong)
	}
	delete(student, "first_wrong")
}

// checkFolderOfMarks marks into a folder that the release wrote, in which a lecturer has changed the marks.
func checkFolderOfMarks(t *testing.T, released, current version) {
	dir := unpack(t, released.story("mark"))
	writeFile(t, filepath.Join(dir, "class.csv"), "student,variant,hub.TD\nAnn,1,25\n")
	run(t, dir, released.program, "mark", "book", "class.csv")
	writeFile(t, filepath.Join(dir, "marks", "marks.xlsx"), "edited")
	run(t, dir, current.program, "mark", "book", "class.csv")
	checkHas(t, filepath.Join(dir, "marks", "earlier-1", "marks.xlsx"), "edited")
	checkHas(t, filepath.Join(dir, "marks", "feedback", "Ann-1.html"), "Ann")
}
