package xlsx

import (
	"archive/zip"
	"bytes"
	"fmt"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"
)

const first = "Sheet1"

// workbook saves rows on the first sheet, after the changes.
func workbook(t *testing.T, rows [][]any, changes ...func(*excelize.File) error) []byte {
	t.Helper()
	f := excelize.NewFile()
	for i, row := range rows {
		must(t, f.SetSheetRow(first, fmt.Sprint("A", i+1), &row))
	}
	for _, change := range changes {
		must(t, change(f))
	}
	saved, err := f.WriteToBuffer()
	must(t, err)
	return saved.Bytes()
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func describe(data []byte, sheet string) string {
	table, err := Read("a.xlsx", data, sheet)
	if err != nil {
		return err.Error()
	}
	text := fmt.Sprintf("%q", table.Header.Cells)
	for _, row := range table.Rows {
		text += fmt.Sprintf(" %d%q", row.Pos.Line, row.Cells)
	}
	return text + fmt.Sprint(" ", table.Warnings)
}

func want(t *testing.T, got string, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if !strings.Contains(got, part) {
			t.Errorf("%s\nlacks %s", got, part)
		}
	}
}

func TestFormatsAddMeaningButTakeNoDigits(t *testing.T) {
	for _, c := range []struct {
		style excelize.Style
		code  string
		value any
		want  string
	}{
		{value: 40.0149999999999999, want: "40.015"},
		{value: 0.1 + 0.2, want: "0.3"},
		{value: 1e-7, want: "0.0000001"},
		{value: " 12,5 ", want: "12,5"},
		{value: true, want: "TRUE"},
		{code: "0.0", value: 40.015, want: "40.015"},
		{code: "0.000", value: 40.0, want: "40.000"},
		{code: "00", value: 7, want: "07"},
		{code: "#,##0;[Red]-#,##0", value: -1200, want: "-1200"},
		{code: `0.0" мкм"`, value: 12, want: "12.0 µm"},
		{code: `General\ \m\m`, value: 12, want: "12 mm"},
		{code: `0.00E+00`, value: 210000, want: "210000"},
		{code: "[$-422]dd/mmm", value: 45789, want: "2025-05-12"},
		{style: excelize.Style{NumFmt: 16}, value: 45789, want: "2025-05-12"},
		{style: excelize.Style{NumFmt: 9}, value: 0.07, want: "7 %"},
	} {
		data := workbook(t, [][]any{{"x"}, {c.value}}, func(f *excelize.File) error {
			if c.code != "" {
				c.style.CustomNumFmt = &c.code
			}
			style, err := f.NewStyle(&c.style)
			must(t, err)
			return f.SetCellStyle(first, "A2", "A2", style)
		})
		want(t, describe(data, ""), fmt.Sprintf(`["x"] 2[%q] []`, c.want))
	}
}

// withSheet replaces the cells of a workbook's first sheet, to get what the library cannot write.
func withSheet(t *testing.T, rows string) []byte {
	t.Helper()
	blank := workbook(t, nil)
	archive, err := zip.NewReader(bytes.NewReader(blank), int64(len(blank)))
	must(t, err)
	var out bytes.Buffer
	w := zip.NewWriter(&out)
	for _, part := range archive.File {
		if part.Name != "xl/worksheets/sheet1.xml" {
			must(t, w.Copy(part))
			continue
		}
		sheet, err := w.Create(part.Name)
		must(t, err)
		_, err = fmt.Fprintf(sheet, `<worksheet xmlns="%s"><sheetData>%s</sheetData></worksheet>`,
			excelize.NameSpaceSpreadSheet.Value, rows)
		must(t, err)
	}
	must(t, w.Close())
	return out.Bytes()
}

func TestFormulas(t *testing.T) {
	data := withSheet(t, `<row r="1"><c r="A1" t="inlineStr"><is><t>e</t></is></c></row>
		<row r="2"><c r="A2"><f>400.001-400</f><v>9.9999999997635314E-4</v></c></row>
		<row r="3"><c r="A3"><f>AVERAGE(Other!A1:A2)</f><v>3</v></c></row>
		<row r="4"><c r="A4" t="e"><f>1/0</f><v>#DIV/0!</v></c></row>
		<row r="5"><c r="A5"><f>A2*2</f></c></row>
		<row r="6"><c r="A6" t="str"><f>""</f><v></v></c></row>
		<row r="7"><c r="A7"><f>MAX($A$2:A3)</f><v>3</v></c></row>`)
	want(t, describe(data, ""), `["e"] 2["0.001"] 3["3"] 4["#DIV/0!"] 5["=A2*2"] 7["3"] []`)
	table, err := Read("a.xlsx", data, "")
	must(t, err)
	if rows, warnings := table.DataRows(0); len(rows) != 4 || len(warnings) != 1 || warnings[0].Line != 7 {
		t.Errorf("%d rows of data, and %v", len(rows), warnings)
	}
}

func TestMergedHiddenAndStrayCells(t *testing.T) {
	data := workbook(t, [][]any{
		{"Group 21"}, {"№", "Joint"}, {nil, "size,\nmm", "fit"},
		{1, 30, "H7/g6", nil, "checked"}, {2, 40}, {3, 50, "H7/k6"},
	}, func(f *excelize.File) error {
		for _, area := range [][2]string{{"A1", "C1"}, {"A2", "A3"}, {"B2", "C2"}, {"C4", "C5"}} {
			must(t, f.MergeCell(first, area[0], area[1]))
		}
		must(t, f.SetColVisible(first, "B", false))
		return f.SetRowVisible(first, 6, false)
	})
	want(t, describe(data, ""), `["№" "size, mm" "fit"] 4["1" "30" "H7/g6"] 5["2" "40" "H7/g6"] 6["3" "50" "H7/k6"]`,
		"a.xlsx:4:5: warning: this cell is in a column without a name",
		"a.xlsx:6:1: warning: this row is hidden", "column B is hidden")
}

func TestSheets(t *testing.T) {
	data := workbook(t, nil, func(f *excelize.File) error {
		for i, name := range []string{"Old", "Вали", "Отвори"} {
			_, err := f.NewSheet(name)
			must(t, err)
			must(t, f.SetSheetCol(name, "B2", &[]any{"d", i}))
		}
		return f.SetSheetVisible("Old", false)
	})
	want(t, describe(data, ""), `3["1"]`, "several sheets (Вали; Отвори)", "a.xlsx#Вали")
	want(t, describe(data, "отвори"), `3["2"] []`)
	want(t, describe(data, "Отвір"), `no sheet "Отвір"`, "Отвори")
	want(t, describe(workbook(t, nil), ""), "no visible sheet")
}

func TestWhatCannotBeRead(t *testing.T) {
	whole := workbook(t, [][]any{{"d"}, {1}})
	var wide strings.Builder
	for row := 1; row <= 100; row++ {
		fmt.Fprintf(&wide, `<row r="%d"><c r="XFD%[1]d" s="0"/></row>`, row)
	}
	for words, data := range map[string][]byte{
		"is damaged":         whole[:len(whole)/2],
		"no Excel workbook":  []byte("d\n1\n"),
		"has a password":     []byte("\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1"),
		"the limit of 32 MB": withSheet(t, strings.Repeat(" ", maxUnpackedBytes)),
		"a sheet that spans": withSheet(t, wide.String()),
		"save it as .xlsx": withSheet(t,
			`<row r="1"><c r="A1"><v>1</v></c></row><row r="2"><c r="A2"><v>2</c></row>`),
	} {
		want(t, describe(data, ""), words)
	}
}
