package gradebook

import (
	"bytes"
	"fmt"
	"slices"
	"strings"
	"testing"
	"testing/fstest"
	"time"

	"github.com/xuri/excelize/v2"
	"golang.org/x/text/encoding/charmap"

	"fitbook/gen/internal/book"
)

// Variant 1 is Ø36 H7/m6, with TD = 25, Td = 16, Em = 12.5 and σ = 4.95 µm. Variant 2 is Ø60 H7/k6, with TD = 30 µm.
func testTask(t *testing.T) *Task {
	t.Helper()
	lesson := "---\nvariants: v.csv\n---\n```fit {{ variant.size }} {{ variant.fit }}\nid: hub\nask: [T, sigma]\n```\n"
	return taskOf(t, "task.md", lesson, "v.csv", twoVariants)
}

const twoVariants = "variant,size,fit\n1,36,H7/m6\n2,60,H7/k6\n"

// taskOf takes the names and texts of a book's files, and returns its first lesson.
func taskOf(t *testing.T, namesAndTexts ...string) *Task {
	t.Helper()
	files := fstest.MapFS{}
	for pair := range slices.Chunk(namesAndTexts, 2) {
		files[pair[0]] = &fstest.MapFile{Data: []byte(pair[1])}
	}
	b := book.Load(files, book.Options{})
	if b.Log.Errors() > 0 {
		t.Fatal(b.Log.Problems())
	}
	return NewTask(b.Lessons[0])
}

func tryMark(task *Task, table string) (*Class, error) {
	answers, err := Read("class", []byte(table), charmap.Windows1251)
	if err != nil {
		return nil, err
	}
	return task.Mark(answers, 1)
}

func markBy(t *testing.T, task *Task, table string) *Class {
	t.Helper()
	class, err := tryMark(task, table)
	if err != nil {
		t.Fatal(err)
	}
	return class
}

func mark(t *testing.T, data []byte) *Class {
	t.Helper()
	return markBy(t, testTask(t), string(data))
}

// tableCase is a table, and the outcome that it must have.
type tableCase struct{ name, table, want string }

func checkTables(t *testing.T, task *Task, cases []tableCase) {
	t.Helper()
	for _, c := range cases {
		t.Run(c.name, func(t *testing.T) {
			if class := markBy(t, task, c.table); outcome(class) != c.want {
				t.Errorf("got  %s\nwant %s\n%v", outcome(class), c.want, class.Problems)
			}
		})
	}
}

// outcome lists each student's verdicts, and then the places of the problems.
func outcome(c *Class) string {
	var parts []string
	for _, s := range c.Students {
		part := s.Name + "/" + s.Variant
		for _, a := range s.Answers {
			part += " " + string(a.Verdict)
		}
		parts = append(parts, part)
	}
	for _, p := range c.Problems {
		parts = append(parts, fmt.Sprintf("%d:%d", p.Line, p.Col))
	}
	return strings.Join(parts, "; ")
}

func TestTablesAsProgramsSaveThem(t *testing.T) {
	checkTables(t, testTask(t), []tableCase{
		{"a Google quiz", `"Timestamp","Username","Total score","Your name","Your name [Score]","Variant",` +
			`"Find hub.TD, in µm","Find hub.TD, in µm [Score]","Find hub.TD, in µm [Feedback]"
"2026/03/04 1:05:00 PM GMT+2","a@example.org","0 / 1","Ann","-- / 0","1","25","0.00 / 1",""
"2026/03/04 9:05:00 AM GMT+2","a@example.org","0 / 1","ann","-- / 0","1","52","0.00 / 1",""
"2026/03/04 9:06:00 AM GMT+2","b@example.org","0 / 1","","-- / 0","2","","0.00 / 1",""`,
			"Ann/1 right; b@example.org/2 missing; 3:1"},
		{"a Microsoft quiz", "ID,Start time,Completion time,Email,Name,Student ID,Full name,Points - Full name," +
			"Variant,Points - Variant,Q1-hub.TD,Points - Q1-hub.TD\n" +
			"1,3/4/26 9:00:00,3/4/26 9:05:00,anonymous,,77,Ann,0,1,0,52,1\n" +
			"2,3/4/26 9:10:00,3/4/26 9:15:00,anonymous,,77,Ann,0,1,0,25,0\n" +
			"3,3/4/26 9:10:00,3/4/26 9:15:00,b@example.org,Bob,,,0,2,0,30,0",
			"Ann/1 right; Bob/2 right; 2:1"},
		{"Ukrainian headings under a title",
			"sep=;\nГрупа 21\nПрізвище;Ім’я;Група;№ варіанта;\"Допуск\nHUB.T (мм)\"\n" +
				"Коваль;Іван;21;1;0,041", "Коваль Іван/1 right; 3:32"},
		{"tabs, and columns in any order",
			"hub.T\thub.TD\tФИО\tВариант\n68\t52\tИванов\t1.0", "Иванов/1 wrong carried"},
		{"capitals that hide whether TD or Td is meant", "STUDENT,VARIANT,HUB.SMAX,HUB.TD\nAnn,1,,25",
			"Ann/1 right missing; 1:26"},
		{"namesakes", "student,variant,hub.TD\nAnn,1,25\nAnn,2,30", "Ann/1 right; Ann/2 right; 3:1"},
		{"numbers made dates",
			"student;variant;hub.Em;hub.sigma\nA;1;12.май;Apr-95\nB;1;12.05.2026;01.04.1995\nC;1;13.тра;",
			"A/1 right right; B/1 right right; C/1 wrong missing; 2:5; 2:12; 3:5; 3:16; 4:5"},
		{"broken rows", "student,variant,hub.TD\n\"A,1,25\nB,1,25,5\nC,,25\n,1,25\n,2,\nD\",2,30\nE,1",
			"'A/1 right; B/1; C/; No name, row 5/1 right; D\"/2 right; E/1 missing; 2:1; 3:8; 4:3; 5:1"},
		{"Windows-1251", "student;variant;hub.TD\n\xc8\xe2\xe0\xed\xee\xe2;1;25 \xec\xea\xec", "Иванов/1 right"},
	})
}

func openWorkbook(t *testing.T, data []byte, err error) *excelize.File {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
	file, err := excelize.OpenReader(bytes.NewReader(data))
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = file.Close() })
	return file
}

func TestTheBlankWorkbookComesBackAndTextStaysText(t *testing.T) {
	blank, err := testTask(t).BlankWorkbook([]string{"hub.TD", "hub.Em", "hub.PS"})
	file := openWorkbook(t, blank, err)
	const name, cell = `=HYPERLINK("x","y")`, "=SUM(1,2)"
	twelfthOfMay := time.Date(2026, 5, 12, 0, 0, 0, 0, time.UTC)
	percent, _ := file.NewStyle(&excelize.Style{NumFmt: 10})
	date, _ := file.NewStyle(&excelize.Style{NumFmt: 16})
	_ = file.SetSheetRow("Answers", "A2", &[]any{name, 1, cell, twelfthOfMay, 0.1815})
	_ = file.SetCellStyle("Answers", "D2", "D2", date)
	_ = file.SetCellStyle("Answers", "E2", "E2", percent)
	filled, _ := file.WriteToBuffer()
	class := mark(t, filled.Bytes())
	if want := name + "/1 wrong right right; 2:3; 2:4"; outcome(class) != want {
		t.Errorf("got %s, want %s", outcome(class), want)
	}

	data, err := class.workbook()
	marks := openWorkbook(t, data, err)
	for at, want := range map[string]string{"A2": name, "C2": "67%", "H2": "hub.TD", "I2": cell} {
		got, _ := marks.GetCellValue("Marks", at)
		if formula, _ := marks.GetCellFormula("Marks", at); got != want || formula != "" {
			t.Errorf("%s holds %q and the formula %q, want only %q", at, got, formula, want)
		}
	}
}
