package gradebook

import (
	"archive/zip"
	"bytes"
	"encoding/json"
	"fmt"
	"io/fs"
	"os"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding/charmap"

	"fitbook/gen/internal/mark/handin"
	"fitbook/gen/internal/read/xlsx"
	"fitbook/internal/lists"
)

// Variant 1 is Ø36 H7/m6, with es = 25, ei = 9 and Td = 16 µm. Variant 2 is Ø60 H7/k6.
func sheetTask(t *testing.T) *Task {
	t.Helper()
	lesson := "---\nvariants: v.csv\n---\n```fit {{ variant.size }} {{ variant.fit }}\nid: hub\nask: [Td]\n```\n"
	return taskOf(t, "task.md", lesson, "v.csv", twoVariants)
}

// savedBy is a file of variant 1 with the right answers, after some replacements in it.
func savedBy(task *Task, name string, oldAndNew ...string) string {
	text := "\ufefffitbook-answers,1\r\nstudent," + name + "\r\ngroup,\r\ntask,task.md\r\nvariant,1\r\nfingerprint," +
		task.variants[0].lesson.Fingerprint() + "\r\nsaved,2026-03-02T10:00:00.000Z\r\n" +
		"hub.es,25\r\nhub.ei,9\r\nhub.Td,16\r\n"
	return strings.NewReplacer(oldAndNew...).Replace(text)
}

func markFiles(t *testing.T, task *Task, options HandInOptions, pathsAndTexts ...string) *Class {
	t.Helper()
	var files []handin.File
	for pair := range slices.Chunk(pathsAndTexts, 2) {
		files = append(files, handin.File{Path: pair[0], Data: []byte(pair[1])})
	}
	handIns, err := ReadHandIns("class", files, nil)
	if err != nil {
		t.Fatal(err)
	}
	options.CarriedWorth = 1
	class, err := task.MarkHandIns(handIns, options)
	if err != nil {
		t.Fatal(err)
	}
	return class
}

// wantClass compares the scores, and then each problem with a part of its text.
func wantClass(t *testing.T, c *Class, scores string, problems ...string) {
	t.Helper()
	got := lists.Map(c.Students, func(s Student) string {
		if s.Answers == nil {
			return s.Name + " -"
		}
		return fmt.Sprintf("%s %.0f", s.Name, 100*c.score(s))
	})
	isAlike := len(c.Problems) == len(problems) && strings.Join(got, ", ") == scores
	for i := 0; isAlike && i < len(problems); i++ {
		isAlike = strings.Contains(c.Problems[i].Error(), problems[i])
	}
	if !isAlike {
		t.Errorf("got %q with %v\nwant %s with %q", got, c.Problems, scores, problems)
	}
}

func TestNoFileAndNoStudentVanishes(t *testing.T) {
	task := sheetTask(t)
	const ann, bob = "Ann Lee_12_assignsubmission_file/", "Bob Fox_13_assignsubmission_file/"
	const slip, later, noMark = "hub.ei,2", "T11:00", "has no mark"
	right := savedBy(task, "Lee Ann")
	edited := func(oldAndNew ...string) string { return savedBy(task, "Lee Ann", oldAndNew...) }
	for _, c := range []struct {
		name, scores    string
		files, problems []string
	}{
		{"a slip is carried", "Lee Ann 67", []string{"a", edited("hub.ei,9", slip, "Td,16", "Td,23")}, nil},
		{"a photo beside the file", "Ann Lee 100", []string{ann + "a", right, ann + "b.jpg", "\xff\xd8\x00"},
			[]string{"b.jpg:1:1: warning: b.jpg was not saved"}},
		{"only a Word file", "Ann Lee -", []string{ann + "a.docx", "PK\x03\x04"}, []string{noMark, "a.docx was not"}},
		{"a stray file in a folder", "Lee Ann 100", []string{"a", right, "b.pdf", "%PDF"}, []string{"b.pdf was not"}},
		{"an unreadable answer in an earlier file", "Lee Ann 100",
			[]string{"a", edited("T10:00", later), "b", edited("ei,9", "ei,nine")}, []string{"later or the same"}},
		{"an edited variant", "Lee Ann -", []string{"a", edited("variant,1", "variant,2")},
			[]string{noMark, "names variant 2, but was saved from the sheet of variant 1"}},
		{"a later file", "Ann Lee 100",
			[]string{ann + "a", edited("T10:00", later), ann + "b", edited("hub.ei,9", slip)},
			[]string{"b:1:1: warning: \"Ann Lee\" also handed in"}},
		{"a later file with fewer answers", "Lee Ann 67, Lee Ann 100",
			[]string{"a", right, "b", edited("T10:00", later, "Td,16", "Td,")}, []string{"both files are marked"}},
		{"one file twice", "Lee Ann 100", []string{"a", right, "a (1)", right}, []string{"later or the same"}},
		{"namesakes in two groups", "Lee Ann 100, Lee Ann 100",
			[]string{"a", right, "b", edited("group,", "group,21", "T10:00", later)}, nil},
		{"one file from two students", "Ann Lee 100, Bob Fox 100", []string{ann + "a", right, bob + "a", right},
			[]string{"the same file", "the same file", `the name in it is "Lee Ann"`}},
		{"the same mistakes", "Lee Ann 67, Bob 67",
			[]string{"a", edited("Td,16", "Td,3"), "b", savedBy(task, "Bob", "Td,16", "Td,3", "T10:00", later)},
			[]string{"the wrong ones too", "the wrong ones too"}},
		{"hidden names", "Lee Ann 100", []string{"Participant_12_assignsubmission_file_a", right}, nil},
		{"no name", "a.csv 100", []string{"a.csv", savedBy(task, "")}, []string{"no student's name"}},
		{"another task", "Lee Ann -", []string{"a", edited("task.md", "b.md", "print,k", "print,k0")},
			[]string{noMark, `a:4:1: warning: this file is for "b.md"`}},
		{"a renamed task", "Lee Ann 100", []string{"a", edited("task.md", "b.md")}, nil},
		{"an older task", "Lee Ann -", []string{"a", edited("print,k", "print,k0")},
			[]string{noMark, "--accept-older"}},
		{"an unknown variant", "Lee Ann -", []string{"a", edited("variant,1", "variant,9")}, []string{noMark, `"9"`}},
		{"a later format", "Lee Ann -", []string{"a", edited("answers,1", "answers,2")},
			[]string{noMark, "later version"}},
		{"lines taken out and put in", "Lee Ann 67", []string{"a", edited("hub.Td,16", "hub.TD,25\nhub.es,1")},
			[]string{"no line for hub.Td", "no box hub.TD", "another value for hub.es"}},
	} {
		t.Run(c.name, func(t *testing.T) {
			wantClass(t, markFiles(t, task, HandInOptions{}, c.files...), c.scores, c.problems...)
		})
	}
	older := edited("print,k", "print,k0", "hub.ei,9\r\n", "")
	wantClass(t, markFiles(t, task, HandInOptions{AcceptOlder: true}, "a", older), "Lee Ann 100", "as it is now")
	wantClass(t, markFiles(t, task, HandInOptions{OptionalSteps: true}, "a", edited("ei,9", "ei,", "Td,16", "Td,")),
		"Lee Ann 50")
}

// The script of a sheet is tested on the same cases.
func TestAFileIsReadAfterASpreadsheetHasSavedIt(t *testing.T) {
	var cases struct {
		Want  map[string]string
		Files map[string]string
	}
	data, err := os.ReadFile("testdata/saved.json")
	if err != nil || json.Unmarshal(data, &cases) != nil {
		t.Fatal("cannot read the cases", err)
	}
	rows := [][]xlsx.Cell{{{Value: savedMark}, {Value: 1}}}
	for name, text := range cases.Want {
		rows = append(rows, textCells(name, text))
	}
	workbook, _ := xlsx.Write(xlsx.Sheet{Name: "a", Rows: rows})
	cases.Files["a workbook"] = string(workbook)
	cases.Files["a code page"], _ = charmap.Windows1251.NewEncoder().String(cases.Files["as saved"])
	for how, text := range cases.Files {
		f := readSaved(handin.File{Path: "a", Data: []byte(text)}, nil)
		for name, want := range cases.Want {
			if got := f.text(name); got != want {
				t.Errorf("%s: %s is %q, want %q", how, name, got, want)
			}
		}
	}
}

func TestGradesAndFeedbackGoBackToMoodle(t *testing.T) {
	task := sheetTask(t)
	const rows = "Identifier,Full name,Grade,Maximum Grade,Modified\nParticipant 1,Ann,@,30.00,-\n" +
		"Participant 2,Bob,5.00,30.00,-\nParticipant 3,Cat,,30.00,-\nParticipant 4,Dan,,30.00,-\n" +
		"Participant 5,Eve,,30.00,-\n"
	worksheet, err := handin.ReadWorksheet("w.csv", []byte(strings.ReplaceAll(rows, "@", "")))
	if err != nil {
		t.Fatal(err)
	}
	class := markFiles(t, task, HandInOptions{Worksheet: worksheet},
		"Ann_1_assignsubmission_file/a", savedBy(task, "Ann", "Td,16", "Td,3"),
		"Bob_2_assignsubmission_file/a", savedBy(task, "Bob", "T10", "T02"),
		"Cat_3_assignsubmission_file/a", savedBy(task, "Cat", "T10", "T03"),
		"Cat_3_assignsubmission_file/b", savedBy(task, "Cat", "T10", "T03", "Td,16", "Td,4"),
		"Team_5_assignsubmission_file/a", savedBy(task, "Team", "T10", "T05"),
		"Zoe_9_assignsubmission_file/a", savedBy(task, "Zoe", "T10", "T09"))
	wantClass(t, class, "Ann 67, Bob 100, Cat 100, Cat 67, Team 100, Zoe 100", "not clear which", "no participant with",
		"keeps the grade 5.00 that the worksheet has; the file earns 30.00", "several of their files", "has no file",
		`those of "Team"`)
	files, err := class.Files()
	if err != nil {
		t.Fatal(err)
	}
	written := map[string][]byte{}
	for _, f := range files {
		written[f.Path] = slices.Concat(f.Parts...)
	}
	if got := string(written[GradesFile]); got != strings.ReplaceAll(rows, "@", "20.00") {
		t.Errorf("the worksheet is %s", got)
	}
	archive, err := zip.NewReader(bytes.NewReader(written[FeedbackArchive]), int64(len(written[FeedbackArchive])))
	if err != nil || len(archive.File) != len(class.Students) {
		t.Fatalf("got %v, %v", archive, err)
	}
	page, _ := fs.ReadFile(archive, "Bob_2_assignsubmission_file/feedback.html")
	if !bytes.Contains(page, []byte("<h1>Bob</h1>")) || bytes.Contains(page, []byte("fitbook-assets")) {
		t.Errorf("Bob's page is another's, or needs other files: %.200s", page)
	}
}

func TestAFileThatWasCutShortGetsNoGrade(t *testing.T) {
	task := taskOf(t, "task.md", "---\nvariants: v.csv\n---\n```fit {{ variant.size }} {{ variant.fit }}\n"+
		"id: hub\nask: [TD, Td]\n```\n", "v.csv", twoVariants)
	const rows = "Identifier,Full name,Grade,Maximum Grade,Modified\nParticipant 1,Ann,,30.00,-\n"
	worksheet, _ := handin.ReadWorksheet("w.csv", []byte(rows))
	cut, _, _ := strings.Cut(savedBy(task, "Ann"), "hub.ei")
	class := markFiles(t, task, HandInOptions{Worksheet: worksheet}, "Ann_1_assignsubmission_file/a", cut)
	wantClass(t, class, "Ann 17", "no line for 5 of the 6 boxes", "their file is incomplete")
	if got := string(worksheet.Bytes()); got != rows {
		t.Errorf("the worksheet is %s", got)
	}
}

func TestFeedbackIsInTheLanguageOfTheSheet(t *testing.T) {
	const lesson = "---\nvariants: v.csv\n---\n# Hub\n```fit {{ variant.size }} {{ variant.fit }}\n" +
		"id: hub\nask: [Td]\n```\n"
	task := taskOf(t, "book.yaml", "translations: [uk]", "task.md", lesson, "v.csv", twoVariants,
		"task.uk.md", "# Маточина\n```fit\nid: hub\n```\n")
	class := markFiles(t, task, HandInOptions{}, "a", savedBy(task, "Ann"),
		"b", savedBy(task, "Мар'яна", "group,", "language,uk\r\ngroup,", "Td,16", "Td,3"))
	files, err := class.Files()
	if err != nil {
		t.Fatal(err)
	}
	written := map[string]string{}
	for _, f := range files {
		written[f.Path] = string(slices.Concat(f.Parts...))
	}
	for path, wants := range map[string][]string{
		"feedback/Ann-1.html":     {`lang="en"`, "Hub"},
		"feedback/Мар’яна-1.html": {`lang="uk"`, "Маточина", "16\u00a0мкм"},
		SummaryFile:               {`lang="en"`},
	} {
		for _, want := range wants {
			if !strings.Contains(written[path], want) {
				t.Errorf("%s lacks %q", path, want)
			}
		}
	}
}
