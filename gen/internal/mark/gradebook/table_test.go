package gradebook

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"fitbook/gen/internal/read/source"
)

func TestVariantsAsStudentsTypeThem(t *testing.T) {
	task := taskOf(t, "task.md", "---\nvariants: v.csv\n---\n```limits {{ variant.size }} h6\n```\n",
		"v.csv", "variant,size\n3,10\n7,20\n10,30\n12,40\n12в,50\nA,60\n")
	for want, spellings := range map[string][]string{
		"7":   {"7 варіант", "07", "7,0", "ВАРІАНТ№7", "вар. 7", "7-ий вар.", "В-7", "v7", "7в", "7th", "#7."},
		"3":   {"3-й", "3й вариант", "3rd variant", "№ 3", "Variant no. 3", "3-ій"},
		"10":  {"10", "010", "10.0"},
		"12в": {"12 В", "варіант 12-в"},
		"A":   {"a", "Variant A"},
		"":    {"", "варіант", "3 або 7", "3-7", "7а", "1.2", "1 0", "70", "7,5"},
	} {
		for _, typed := range spellings {
			got := ""
			if v := task.findVariant(typed); v != nil {
				got = v.number
			}
			if got != want {
				t.Errorf("%q is variant %q, want %q", typed, got, want)
			}
		}
	}
}

func TestThePlainestHeadingNamesTheStudent(t *testing.T) {
	task := testTask(t)
	for headings, want := range map[string]string{
		"Студент;Група студента":                      "a",
		"Студент;File name":                           "a",
		"Name;Pet name":                               "a",
		"Group name;Name of the group;Student":        "c",
		"Name and group;Notes":                        "a",
		"ПIБ студента;ПІБ викладача":                  "a",
		"Здобувач освіти;Номер залікової книжки":      "a",
		"Прізвище, ім'я, по батькові;Назва файлу":     "a",
		"Фамилия;Имя;Отчество":                        "a b",
		"First name;Middle name;Last name":            "c a",
		"Ім’я та прізвище;Підпис студента":            "a",
		"Vorname;Nachname":                            "b a",
		"Student ID;Full name;Student's phone number": "b",
		"Student ID;Notes":                            "a",
	} {
		cells := strings.Join([]string{"a", "b", "c"}[:strings.Count(headings, ";")+1], ";")
		class := markBy(t, task, headings+";Варіант;hub.TD\n"+cells+";1;25")
		if got := class.Students[0].Name; got != want {
			t.Errorf("under %s the name is %q, want %q", headings, got, want)
		}
	}
	class := markBy(t, task,
		"Студент;Група студента;Варіант;hub.TD;File name;\nАнна;М-21;1;25;a.pdf;x\n;М-21;1;25;b.pdf;")
	got := []string{class.Students[1].Name, class.Listed(AsStudent), class.Listed(AsDetail), class.Listed(Unread)}
	want := []string{"No name, row 3", `"Студент"`, `"Група студента"`, `"File name", "#6"`}
	if !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestUnitsOfColumns(t *testing.T) {
	task := testTask(t)
	for heading, answer := range map[string]string{
		"Допуск отвору, мм (hub.TD)": "0,025",
		"hub.TD [mm]": "0.025",
		"hub.TD мм":   "0,025",
		"Знайдіть hub.TD у міліметрах.":         "0,025",
		"Tolerance (in mm) of the hole: hub.TD": "0.025",
		"hub.TD, мм":                            "25 мкм",
		"hub.TD for a hole of 36 mm":            "25",
		"hub.TD (to 0.001 mm)":                  "25",
		"hub.TD of the hole for shaft m":        "25",
		"hub.TD (mm)":                           "TD = 0,025",
		"hub.TD, mm":                            "~0,025",
		"hub.TD: mm":                            "0,025 мм",
		"Clearance（mm）hub.TD":                   "0,025",
		"Допуск hub.TD – мм":                    "0,025",
		"hub.TD, N":                             "25",
	} {
		if got := outcome(markBy(t, task, "student;variant;"+heading+"\nA;1;"+answer)); got != "A/1 right" {
			t.Errorf("%s under %q: %s", answer, heading, got)
		}
	}
	checkTables(t, task, []tableCase{
		{"bare numbers", "student;variant;hub.TD, mm\nA;1;25\nB;1;-", "A/1 wrong; B/1 missing"},
		{"12.5 mm made a date is not 12.5 µm", "student;variant;hub.Em, mm\nA;1;12.май", "A/1 wrong; 2:5"},
		{"two units", "student;variant;hub.TD (sizes in mm), µm\nA;1;25", "A/1 right; 1:17"},
		{"two branches", "student;variant;hub.TD, mm;hub.TD, µm\nA;1;0,025;\nB;1;-;25", "A/1 right; B/1 right"},
		{"a row of units", "student;variant;hub.TD;hub.T\n;;мм;[мкм]\nA;1;0,025;41", "A/1 right right"},
		{"with a label", "student;variant;hub.TD\nОд. виміру;-;мм\nA;1;0,025", "A/1 right"},
		{"against the heading", "student;variant;hub.TD, µm\n;;mm\nA;1;0,025", "A/1 right; 2:3"},
		{"a student who typed a unit", "student;variant;hub.TD\nA;1;mm\nB;1;25", "A/1 wrong; B/1 right; 2:5"},
	})
	plain := taskOf(t, "task.md", "```fit 36 H7/m6\nid: hub\n```\n")
	checkTables(t, plain, []tableCase{
		{"a comma in each row", "Студент;Допуск, мм (hub.TD)\nA;0,025", "A/ right"},
	})
}

func TestTheOrderOfTimestamps(t *testing.T) {
	for _, pair := range [][2]string{
		{"2026/11/03 9:10:00 дп GMT+2", "2026/11/03 2:10:00 пп GMT+2"},
		{"2026/11/03 12:10:00 PM EET", "2026/11/03 1:10:00\u202fPM EET"},
		{"2026/11/03 12:10:00 a.m. PST", "2026/11/03 1:10:00 a.m. PST"},
		{"2026/10/25 3:50:00 AM EEST", "2026/10/25 3:10:00 AM EET"},
		{"2026-11-03T14:10:00+02:00", "2026-11-03T12:30:00.5Z"},
		{"2026-11-03 14:00", "2026-11-03 10:00 GMT-5"},
		{"30.11.2026 14:10", "01.12.2026 9:10"},
		{"11/30/26 14:10:00", "12/1/26 9:10:00"},
		{"30/11/2026", "1/12/2026"},
		{"3 November 2026  9:10 AM", "3 November 2026, 2:10 PM"},
		{"середа, 30 вересня 2026 р., 14:10", "3 листопада 2026 9:10"},
		{"Nov 3, 2026 at 9:10", "3 декабря 2026 г. в 8:00"},
	} {
		if order, ok := calendarOf(pair[:]).compare(pair[0], pair[1]); !ok || order >= 0 {
			t.Errorf("%q is not found to be before %q", pair[0], pair[1])
		}
	}
	for _, pair := range [][2]string{
		{"3/4/2026", "4/3/2026"},
		{"2026/11/03 12:10 nachm.", "2026/11/03 1:10 nachm."},
		{"2026/11/03 12:10 ip", "2026/11/03 1:10 ip"},
		{"2026/11/03 2:10 PST", "2026/11/03 3:10 EST"},
		{"2026/11/03 2:10", ""},
	} {
		if _, ok := calendarOf(pair[:]).compare(pair[0], pair[1]); ok {
			t.Errorf("%q and %q are given an order", pair[0], pair[1])
		}
	}
}

func TestAttemptsAndNamesakes(t *testing.T) {
	const form = "Позначка часу;ПІБ;Група;Варіант;hub.TD\n"
	checkTables(t, testTask(t), []tableCase{
		{"the later attempt stands higher",
			form + "2026/11/03 2:10:00 пп GMT+2;Ann;М-21;1;25\n2026/11/03 9:10:00 дп GMT+2;Ann;м21;1;52",
			"Ann/1 right; 3:1"},
		{"another student's date tells the month", form + "4/3/26;A;;1;25\n3/4/26;A;;1;52\n3/25/26;B;;1;25",
			"A/1 right; B/1 right; 3:1"},
		{"unreadable times", form + "вчора;A;;1;25\nсьогодні;A;;1;52", "A/1 right; A/1 wrong; 3:1"},
		{"an empty attempt", form + "1.11.2026;A;;1;25\n2.11.2026;A;;1;", "A/1 right; 3:1"},
		{"namesakes in two groups", form + "1.11.2026;A;М-21;1;25\n2.11.2026;A;М-22;1;52", "A/1 right; A/1 wrong; 3:1"},
		{"two variants", form + "1.11.2026;A;;1;25\n2.11.2026;A;;2;30", "A/1 right; A/2 right; 3:1"},
		{"namesakes in a typed list", "student,variant,hub.TD\nA,1,25\nA,1,52", "A/1 right; A/1 wrong; 3:1"},
		{"two student numbers", "timestamp,student,Student ID,variant,hub.TD\n1.11.26,A,7,1,25\n2.11.26,A,8,1,52",
			"A/1 right; A/1 wrong; 3:1"},
		{"one student number and no times", "student,№ залікової,variant,hub.TD\nA,7,1,52\nA,7,1,25", "A/1 right; 2:1"},
		{"two addresses", "timestamp,student,email,variant,hub.TD\n1.11.26,A,a@x,1,25\n2.11.26,A,b@x,1,52",
			"A/1 right; A/1 wrong; 3:1"},
		{"no address, in Ukrainian", "student,email,variant,hub.TD\nA,анонімний,1,25\nB,анонімний,1,25",
			"A/1 right; B/1 right"},
		{"one address and no times", "student,email,variant,hub.TD\nA,a@x,1,52\nA,A@x,1,25", "A/1 right; 2:1"},
		{"names that may be something else", "timestamp,Pet name,variant,hub.TD\n1.11.26,A,1,25\n2.11.26,A,1,52",
			"A/1 right; A/1 wrong; 3:1"},
	})
}

func TestShapesOfTables(t *testing.T) {
	checkTables(t, testTask(t), []tableCase{
		{"a header of two rows", "Студент;Варіант;Відповіді;\n;;hub.TD;hub.T\nA;1;25;41", "A/1 right right"},
		{"a second table with its own order",
			"student,variant,hub.TD,hub.T\nA,1,25,41\nhub.T,hub.TD,Name,variant\n49,30,B,2",
			"A/1 right right; B/2 right right"},
		{"a student sorted above the header", "A,1,25\nstudent,variant,hub.TD\nZ,2,30", "A/1 right; Z/2 right"},
		{"a row with only a note", "student,variant,hub.TD,note\nA,1,25,\n,,,ill\n,2,,", "A/1 right; 3:1"},
	})
}

func TestTheLimitOfRows(t *testing.T) {
	task := testTask(t)
	table := func(rows int) string {
		var text strings.Builder
		text.WriteString("Group 21\nAutumn\nstudent,variant,hub.TD\n")
		for i := range rows {
			fmt.Fprintf(&text, "s%d,9,25\n", i)
		}
		return text.String()
	}
	for _, rows := range []int{5000, 5100} {
		if _, err := tryMark(task, table(rows)); err == nil || !strings.Contains(err.Error(), "5000 rows or more") {
			t.Errorf("%d rows: %v", rows, err)
		}
	}
	if class := markBy(t, task, table(4999)); class.Rows != 4999 || len(class.Problems) != 4999 {
		t.Errorf("of 4999 rows with an unknown variant, %d are counted and %d named", class.Rows, len(class.Problems))
	}
}

// Ø36 H7/m6 is a transition fit, whose solution has no least clearance. That of Ø60 H7/f7 has: 30 µm.
func TestABlankForAnotherVariantIsNotMissing(t *testing.T) {
	task := taskOf(t,
		"task.md", "---\nvariants: v.csv\n---\n```fit {{ variant.size }} {{ variant.fit }}\nid: hub\n```\n",
		"v.csv", "variant,size,fit\n1,36,H7/m6\n2,60,H7/f7\n")
	class := markBy(t, task, "student,variant,hub.TD,hub.Smin\nA,1,25,\nB,1,25,-\nC,2,30,\nD,2,30,30")
	if want := "A/1 right; B/1 right; C/2 right missing; D/2 right right"; outcome(class) != want {
		t.Errorf("got %s, want %s", outcome(class), want)
	}
	if full, half := class.score(class.Students[0]), class.score(class.Students[2]); full != 1 || half != 0.5 {
		t.Errorf("the scores are %v and %v, want 1 and 0.5", full, half)
	}
	class = markBy(t, task, "student,variant,hub.Smin,hub.T\nA,1,,41")
	if got := sheetText(t, class, "Marks"); !strings.HasSuffix(got, "|hub.Smin|hub.T|A|1|100%|1|0|0|0|||41") {
		t.Errorf("an answer is not under its heading: %s", got)
	}
}

func fillSheet(file *excelize.File, sheet string, rows ...string) {
	_, _ = file.NewSheet(sheet)
	for i, row := range rows {
		cells := strings.Split(row, ",")
		_ = file.SetSheetRow(sheet, fmt.Sprint("A", i+1), &cells)
	}
}

func saved(t *testing.T, file *excelize.File) string {
	t.Helper()
	data, err := file.WriteToBuffer()
	if err != nil {
		t.Fatal(err)
	}
	return data.String()
}

func TestSheetsAndMergedCells(t *testing.T) {
	file := excelize.NewFile()
	fillSheet(file, "Sheet1", "Group,Student,Variant,hub.TD", ",,,mm", "M-21,A,1,0.025", ",B,2,0.03", ",,1,")
	for _, area := range [][2]string{{"A1", "A2"}, {"B1", "B2"}, {"C1", "C2"}, {"A3", "A5"}} {
		_ = file.MergeCell("Sheet1", area[0], area[1])
	}
	fillSheet(file, "M-22", "hub.TD,variant,student", "25,1,C", "25,9,D")
	fillSheet(file, "Old", "student,variant,hub.TD", "E,1,25")
	fillSheet(file, "Other", "student,variant,hub.T", "F,1,41")
	_ = file.SetSheetVisible("Old", false)
	class := markBy(t, testTask(t), saved(t, file))
	if want := "A/1 right; B/2 right; C/1 right; D/9; 3:2; 1:1; 1:1"; outcome(class) != want || class.Rows != 4 {
		t.Fatalf("got %s of %d rows, want %s of 4\n%v", outcome(class), class.Rows, want, class.Problems)
	}
	for i, want := range []string{`class#M-22:3:2: "D"`, `"Old" is hidden`, `"Other" is not marked`} {
		if got := class.Problems[i].Error(); !strings.Contains(got, want) {
			t.Errorf("%s lacks %s", got, want)
		}
	}
	if class.Students[1].Group != "M-21" || class.rowName(class.Problems[0].Pos) != "3 (M-22)" {
		t.Errorf("the group is %q and the row %q", class.Students[1].Group, class.rowName(class.Problems[0].Pos))
	}
}

// randomTable draws from few values, so that names, addresses and times often coincide. It returns the lines of
// the rows that have more in them than a variant's number.
func randomTable(random *rand.Rand) (rows []string, filled []int) {
	values := map[string][]string{
		"Студент": {"Ann", "ann", "Bob", "Student 5", "", "Коваль І."},
		"Варіант": {"1", "1", "2", "1-й", "variant 2", "9", ""},
		"hub.TD":  {"25", "52", "", "-", "x", "12.май", "hub.TD = 25", "25 kg"},
		"hub.T":   {"41", "68", ""},
		"Група":   {"М-21", "М-22", ""},
		"Email":   {"a@example.org", "b@example.org", "anonymous", ""},
		"Дата":    {"1.11.2026 9:00", "2.11.2026 9:00", "3/4/26", "4/3/26", "вчора", ""},
		"Notes":   {"", "", "late"},
	}
	headings := []string{"Студент", "Варіант", "hub.TD"}
	for _, optional := range []string{"hub.T", "Група", "Email", "Дата", "Notes"} {
		if random.IntN(2) == 0 {
			headings = append(headings, optional)
		}
	}
	random.Shuffle(len(headings), func(i, k int) { headings[i], headings[k] = headings[k], headings[i] })
	rows = append(slices.Repeat([]string{"A title"}, random.IntN(3)), strings.Join(headings, ","))
	for n := range 1 + random.IntN(25) {
		var cells []string
		isFilled, isSparse := false, random.IntN(4) == 0
		for _, heading := range headings {
			cell := values[heading][random.IntN(len(values[heading]))]
			if n == 0 && heading == "Студент" {
				cell = "Ann"
			} else if isSparse && random.IntN(3) > 0 {
				cell = ""
			}
			cells, isFilled = append(cells, cell), isFilled || cell == "9" || cell != "" && heading != "Варіант"
		}
		if random.IntN(10) == 0 {
			cells, isFilled = append(cells, "5"), true
		}
		if rows = append(rows, strings.Join(cells, ",")); isFilled {
			filled = append(filled, len(rows))
		}
	}
	return rows, filled
}

func TestEveryRowIsMarkedOrNamedInAProblem(t *testing.T) {
	task, random := testTask(t), rand.New(rand.NewPCG(1, 2))
	for n := range 200 {
		rows, filled := randomTable(random)
		table := strings.ReplaceAll(strings.Join(rows, "\n"), ",", []string{",", ";", "\t"}[n%3])
		if n%10 == 0 {
			file := excelize.NewFile()
			fillSheet(file, "Sheet1", rows...)
			table = saved(t, file)
		}
		class := markBy(t, task, table)
		for _, line := range filled {
			isMarked := slices.ContainsFunc(class.Students, func(s Student) bool {
				return s.row.Pos.Line == line && s.Answers != nil
			})
			isNamed := slices.ContainsFunc(class.Problems, func(p source.Problem) bool {
				return p.Line == line && strings.Contains(p.Message, "not marked")
			})
			if isMarked == isNamed {
				t.Fatalf("row %d: marked %v, said not to be %v\n%s", line, isMarked, isNamed, strings.Join(rows, "\n"))
			}
		}
		if class.Rows != len(filled) {
			t.Fatalf("%d rows are counted, want %d\n%s", class.Rows, len(filled), strings.Join(rows, "\n"))
		}
	}
}
