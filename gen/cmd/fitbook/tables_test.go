package main

import (
	"fmt"
	"math"
	"os/exec"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"
	"golang.org/x/text/encoding/charmap"
)

// describeProblems lists a report's problems, one to a line.
func describeProblems(r checkReport) string {
	var text strings.Builder
	for _, p := range r.Problems {
		fmt.Fprintf(&text, "%s:%d: %s: %s\n", p.File, p.Line, p.Severity, p.Message)
	}
	return text.String()
}

// wantReported requires problems that have all the given words, or none at all for the empty word.
func wantReported(t *testing.T, input string, r checkReport, words ...string) {
	t.Helper()
	problems := describeProblems(r)
	for _, word := range words {
		if !strings.Contains(problems, word) || word == "" && problems != "" {
			t.Errorf("%q: want %q in the problems:\n%s", input, word, problems)
		}
	}
}

func TestVariantsKeepTheTablesNumbers(t *testing.T) {
	const lesson = "---\nvariants: v.csv\n---\nØ{{ variant.size }}\n"
	for _, c := range []struct{ table, numberOf40, warning string }{
		{"№ варіанта;size\n0;30\n1;40\n2;50", "1", ""},
		{"Номер варианта;size\n0;30\n1;40\n2;50", "1", ""},
		{"Вар.;size\n11;30\n15;40\n12;50", "15", ""},
		{"Остання цифра шифру;size\n1;30\n2;50\n0;40", "0", ""},
		{"Nr;size\n00;30\n01;40", "01", ""},
		{";size\n0.;30\n1.;40\n2.;50", "1", ""},
		{"Прізвище;k;size\nА;0;30\nБ;1;40\nВ;2;50", "1", ""},
		{"Код варіанта;size\nА;30\nБ;40", "Б", ""},
		{"n;size\n0;30\n1;40\n2;50\nРозміри в мм;", "1", "v.csv:5: warning: this row is left out"},
		{"n;size\n21;30\n22;40\n23;50", "22", `"n" is taken for the variants' numbers`},
		{"n;size\n0;30\n1;40\n1;50\n2;60\n3;70", "2", "counted by row"},
		{"Шифр;size\n104;30\n230;40", "2", "counted by row"},
		{"size;fit\n39;a\n40;b\n41;c", "2", ""},
		{"size;fit\n0;a\n40;b\n41;c", "2", "counted by row"},
		{"№;Вар.;size\n1;0;30\n2;1;40", "2", `if "Вар." has their numbers`},
	} {
		files := map[string]string{"a.md": lesson, "v.csv": c.table}
		wantReported(t, c.table, check(t, writeBook(t, files)), c.warning)
		if page := buildBook(t, files)["a-variant-"+c.numberOf40+".html"]; !strings.Contains(page, "Ø40") {
			t.Errorf("%q: variant %s does not have the size 40", c.table, c.numberOf40)
		}
	}
}

func TestVariantsCellsThatAreNoNumbers(t *testing.T) {
	const lesson = "---\nvariants: v.csv\n---\n{{ variant.size }}\n"
	for table, warning := range map[string]string{
		"variant;size\n1;30\n2;\n3;50":             "v.csv:3: warning: size is empty",
		"variant;size\n1;30\n2;12.трав\n3;50":      `v.csv:3: warning: size is a column of numbers, but "12.трав" is a date`,
		"variant;size\n1;Май.25\n2;12.05.2026":     "v.csv:3: warning: size is a column of numbers",
		"variant;size\n1;30\n2;4О\n3;50":           `"4О" is not a number`,
		"variant;size\n1;30\n2;#DIV/0!":            "v.csv:3: warning",
		"variant;size;note\n1;M12;\n2;M16;by hand": "",
		"variant;0;1;2\nsize;30;40;50":             "transpose the table",
	} {
		wantReported(t, table, check(t, writeBook(t, map[string]string{"a.md": lesson, "v.csv": table})), warning)
	}
}

// checkSample returns the report on a sample of Ø10 h8 and requires its count and mean deviation.
func checkSample(t *testing.T, keys, table string, n, mean float64) checkReport {
	t.Helper()
	r := check(t, writeBook(t, map[string]string{"a.md": fenced("'''sample 10 h8\n" + keys + "\n'''"), "d.csv": table}))
	if !r.OK || r.Examples[0].Values["n"] != n || math.Abs(r.Examples[0].Values["Em"]-mean) > 1e-9 {
		t.Errorf("%q with %q: %+v; want %v parts with the mean %v", keys, table, r, n, mean)
	}
	return r
}

func TestSampleReadsATableByItsShape(t *testing.T) {
	const oneColumn = "e, мкм\n-12,9\n-15,8\n-10\n-11,3\n-5,0\n"
	wantReported(t, oneColumn, checkSample(t, "file: d.csv\ncolumn: e\nas: deviations", oneColumn, 5, -11), "")
	const noted = "№;d;note\n1;9,985;min\n2;9,988;\n3;9,991;\n4;9,992;\n5;9,994;max\n"
	wantReported(t, noted, checkSample(t, "file: d.csv\ncolumn: d", noted, 5, -10), "")
	for _, last := range []string{"Среднее арифметическое;9,990", "x̄;9,99", "Номінал;10"} {
		r := checkSample(t, "file: d.csv\ncolumn: d", "№;d\n1;9,985\n2;9,988\n3;9,991\n4;9,992\n5;9,994\n"+last, 5, -10)
		wantReported(t, last, r, "d.csv:7: warning: the row", "is left out")
	}
}

func TestPlotReadsATableByItsShape(t *testing.T) {
	files := map[string]string{
		"a.md":  fenced("'''plot\ndata: d.csv\nx: s\ncurves: F\n'''"),
		"d.csv": "run,s,F\n1,10,950.5\n2,20,\"1,200\"\n3,30,990\nTogether,60,3140.5\n",
	}
	wantReported(t, "a plot", check(t, writeBook(t, files)), "d.csv:3: warning", "1,200 is 1200", "d.csv:5: warning")
	wantText(t, buildBook(t, files)["a.html"], "1200")
}

// By hand: the middles −17.5, −12.5, −7.5 and −2.5 µm with the counts 2, 8, 6 and 4 have the mean −9.5.
func TestSampleInClasses(t *testing.T) {
	for keys, table := range map[string]string{
		"sizes:\n  9,98..9,985: 2\n  9,985–9,99: 8\n  9.99 - 9.995: 6\n  св. 9,995 до 10 мм: 4":   "",
		"sizes: 9,9825 9,9875 9,9925 9,9975\ncounts: 2 8 6 4":                                     "",
		"sizes: -20..-15; -15 – -10; -10...-5; від -5 до 0\ncounts: [2, 8, 6, 4]\nas: deviations": "",
		"file: d.csv\ncounts: m": "d, мм;m\n9,98-9,985;2\n9,985-9,99;8\n9,99-9,995;6\n9,995-10;4\nРазом;20",
		"file: d.csv\ncolumn: e\ncounts: f\nas: deviations": "i,e,f\n1,[-20; -15),2\n2,[-15; -10),8\n" +
			"3,\"[-10, -5)\",6\n4,\"[-5, 0]\",4\n,,20\n",
		"file: d.csv\ncolumn: от..до\ncounts: частота\nas: deviations\nunit: mm": "от;до;Частота\n0;-0,005;4\n" +
			"-0,005;-0,01;6\n-0,01;-0,015;8\n-0,015;-0,02;2\n-0,02;-0,025;–\nСумма;;20",
	} {
		wantReported(t, keys, checkSample(t, keys, table, 20, -9.5), "")
	}
	const frequencies = "d;m\n9,984;1\n9,987;4\n9,990;7\n9,993;3\n9,996;1\n"
	wantReported(t, frequencies, checkSample(t, "file: d.csv\ncolumn: d", frequencies, 5, -10), `add "counts: m"`)
	wantReported(t, "a limit in a class", checkSample(t, "sizes: {9.97..9.98: 3, 9.98..9.99: 3}", "", 6, -20),
		"the limit of 9.978 mm lies inside this class")

	for keys, message := range map[string]string{
		"sizes: 9,98..9,99 9,99..10":                  `say under "counts"`,
		"sizes: 9,98..9,99 9,99..10\ncounts: 4 5 6":   "there are 3 counts, but 2",
		"sizes: 9,98..9,99 9,99..10\ncounts: 0,4 0,6": "a whole number of parts",
		"sizes: 9,98..9,992 9,99..10\ncounts: 4 6":    "overlaps",
		"sizes: {до 9.99: 4, 9.99..10: 6}":            "is not a number",
		"file: d.csv\ncounts: m":                      "d.csv:4: error: this row has no size, and is not the total",
	} {
		files := map[string]string{
			"a.md": fenced("'''sample 10 h8\n" + keys + "\n'''"), "d.csv": "d;m\n9,98;4\n9,99;5\nTotal;10",
		}
		wantReported(t, keys, check(t, writeBook(t, files)), message)
	}
}

func TestSampleOfASizeWithoutAClass(t *testing.T) {
	for head, tolerance := range map[string]float64{"Ø25 ±0,05": 100, "25 0/-0.2": 200, "25 ±IT14/2": 520} {
		r := checkLesson(t, "'''sample "+head+"\nsizes: 24,96 24,97 24,98 24,99 24,95\n'''")
		if !r.OK || math.Abs(r.Examples[0].Values["k"]*r.Examples[0].Values["sigma"]-tolerance) > 1e-9 {
			t.Errorf("%s: %+v", head, r)
		}
	}
}

func TestWorkbooksServeEveryReader(t *testing.T) {
	f := excelize.NewFile()
	for sheet, rows := range map[string][][]any{
		"Sheet1":   {{"№", "d, мм"}, {1, 9.985}, {2, 9.988}, {3, 9.991}, {4, 9.992}, {5, 9.994}, {"x̄", 9.99}},
		"Група 21": {{"Вар.", "size"}, {0, 12.5}, {1, 40}},
	} {
		if _, err := f.NewSheet(sheet); err != nil {
			t.Fatal(err)
		}
		for i, row := range rows {
			if err := f.SetSheetRow(sheet, fmt.Sprint("A", i+1), &row); err != nil {
				t.Fatal(err)
			}
		}
	}
	saved, err := f.WriteToBuffer()
	if err != nil {
		t.Fatal(err)
	}
	files := map[string]string{
		"book.yaml": "lang: uk", "d.XLSX": saved.String(),
		"a.md": fenced("'''sample 10 h8\nfile: d.XLSX#Sheet1\ncolumn: d\nexpect: {n: 5, mean: 9.990}\n'''\n" +
			"'''plot\ndata: d.XLSX#Група 21\n'''"),
		"b.md": "---\nvariants: d.XLSX#Група 21\n---\nØ{{ variant.size }}",
	}
	wantReported(t, "a workbook", check(t, writeBook(t, files)), "d.XLSX:7: warning: the row")
	wantText(t, buildBook(t, files)["b-variant-0.html"], "Ø12,5")

	for name, c := range map[string]struct{ data, advice string }{
		"d.xls":  {"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1\x00", "in Excel choose"},
		"d.ods":  {"PK\x03\x04\x00mimetypeapplication/vnd.oasis.opendocument.spreadsheet", "in LibreOffice choose"},
		"d.csv":  {saved.String(), "give it the extension .xlsx"},
		"e.xls":  {"x\ty\n1\t2\n3\t4\n", ""},
		"e.xlsx": {"x;y\n1;2\n", "no Excel workbook"},
	} {
		book := writeBook(t, map[string]string{"a.md": fenced("'''plot\ndata: " + name + "\n'''"), name: c.data})
		wantReported(t, name, check(t, book), c.advice)
	}
}

func TestDirectivesDoNotNeedTheWorkbookLibrary(t *testing.T) {
	imports, err := exec.CommandContext(t.Context(), "go", "list", "-deps", "fitbook/gen/internal/directive").Output()
	if list := string(imports); !strings.Contains(list, "read/source") || strings.Contains(list, "excelize") {
		t.Errorf("%v\n%s", err, imports)
	}
}

func TestAnotherCyrillicEncodingIsNamed(t *testing.T) {
	for name, page := range map[string]*charmap.Charmap{"CP866": charmap.CodePage866, "KOI8-R": charmap.KOI8R} {
		files := map[string]string{
			"book.yaml": "lang: ru",
			"a.md":      encoded(t, page, "---\nvariants: v.csv\n---\nДиаметр вала {{ variant.размер }}."),
			"v.csv":     encoded(t, page, "вариант;размер\n1;40\n"),
		}
		wantReported(t, name, check(t, writeBook(t, files)),
			"a.md:4: warning: the file's encoding seems to be "+name, "v.csv:1: warning: the file's encoding seems to be "+name)
		wantText(t, buildBook(t, files)["a-variant-1.html"], "Диаметр вала 40")
	}
}
