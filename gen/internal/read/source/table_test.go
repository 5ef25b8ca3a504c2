package source

import (
	"fmt"
	"strings"
	"testing"
)

func describeTable(text string) string {
	file, err := Decode("a.csv", []byte(text), nil)
	if err != nil {
		return err.Error()
	}
	table, err := ParseTable(file)
	if err != nil {
		return err.Error()
	}
	out := fmt.Sprint(table.Header.Cells)
	for _, row := range table.Rows {
		out += fmt.Sprint(" ", row.Pos.Line, row.Cells)
	}
	return out
}

func TestParseTable(t *testing.T) {
	for text, want := range map[string]string{
		"d\n25,01\n25\n":                       "[d] 2 [25,01] 3 [25]",
		"Batch 3, Monday\n\nd\n25,01\n24,9\n":  "[d] 4 [25,01] 5 [24,9]",
		"Batch 3\nd\n25.01\n":                  "[d] 3 [25.01]",
		"d\n2S.01\n25.02\n":                    "[d] 2 [2S.01] 3 [25.02]",
		"d\nO.01\n25.02\n":                     "[d] 2 [O.01] 3 [25.02]",
		"25.01\n25.02\n":                       "[] 1 [25.01] 2 [25.02]",
		"x,y\n1,5\n2,7\n":                      "[x y] 2 [1 5] 3 [2 7]",
		"Batch;3\nx;y\n1;5\n2;7\n":             "[x y] 3 [1 5] 4 [2 7]",
		";x;y\n;1;\n;2;7\n":                    "[x y] 2 [1 ] 3 [2 7]",
		"fit\nH7/k6\nH7/g6\n":                  "[fit] 2 [H7/k6] 3 [H7/g6]",
		";d;fit\n0;30;H7\n1;40;H8\n":           "[# d fit] 2 [0 30 H7] 3 [1 40 H8]",
		"d;;fit\n30;1;H7\n40;2;H8\n":           "a.csv:2:1: this row has a value",
		"n;d;fit\n-;[мм];\n0;30;H7\n1;40;H8\n": "[n d, мм fit] 3 [0 30 H7] 4 [1 40 H8]",
		"1,5\n2,7\n":                           "a.csv:1:1: the comma is ambiguous",
		"x,y\n1,5,2,7\n3,5,4,5\n":              "a.csv:2:1: this row has a value in a column without a name",
		"x;y\n1;2;3\n4;5\n":                    "a.csv:2:1: this row has a value",
		"x;x\n1;2\n":                           "a.csv:1:1: two columns",
		"x;y\n1;\"2\n":                         "a.csv:2:1: a quotation mark",
		"\n;\n":                                "a.csv:1:1: the table is empty",
		"PK\x03\x04\x00\x00 and so on":         "a.csv:1:5: this is not a text file",
	} {
		if got := describeTable(text); !strings.HasPrefix(got, want) || want[0] == '[' && got != want {
			t.Errorf("%q\ngot  %s\nwant %s", text, got, want)
		}
	}
}

func TestColumn(t *testing.T) {
	table := &Table{Header: Row{Cells: []string{"D, mm", "d (мкм)", "Force [kN]", "Note, short", "ab", "AB", "E, МКМ"}}}
	for name, want := range map[string]string{"D": "0 mm", "d": "1 µm", "force": "2 kN", "FORCE [KN]": "2 kN",
		"note, short": "3 ", "Ab": "error", "x": "error", "e": "6 µm"} {
		column, err := table.Column(name)
		if got := fmt.Sprint(column.Index, " ", column.Unit); (err != nil) != (want == "error") ||
			err == nil && got != want {
			t.Errorf("%s: %s, %v; want %s", name, got, err, want)
		}
	}
}

func FuzzTable(f *testing.F) {
	f.Add("Title\nx;y\n1,5;\"a\"\n")
	f.Add("sep=,\nd\n1,5\n")
	f.Fuzz(func(t *testing.T, text string) {
		file, err := Decode("a.csv", []byte(text), nil)
		if err != nil {
			return
		}
		table, err := ParseTable(file)
		if err != nil {
			return
		}
		for _, row := range table.Rows {
			if len(row.Cells) != len(table.Rows[0].Cells) ||
				table.Header.Cells != nil && len(row.Cells) != len(table.Header.Cells) {
				t.Fatalf("the table is ragged: %v", table)
			}
		}
	})
}
