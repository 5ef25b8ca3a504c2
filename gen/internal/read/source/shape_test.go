package source

import (
	"fmt"
	"strings"
	"testing"

	"golang.org/x/text/encoding/charmap"
)

func mustParseTable(t *testing.T, text string) *Table {
	t.Helper()
	table, err := ParseTable(NewFile("a.csv", []byte(text)))
	if err != nil {
		t.Fatalf("%q: %v", text, err)
	}
	return table
}

// describeColumn lists a column's cells, and after "!" the line of each warning.
func describeColumn(rows []Row, column int, warnings []Problem) string {
	var words []string
	for _, row := range rows {
		words = append(words, row.Cells[column])
	}
	for _, warning := range warnings {
		words = append(words, fmt.Sprint("!", warning.Line))
	}
	return strings.Join(words, " ")
}

func TestCommaPartsColumnsOrDecimals(t *testing.T) {
	for text, want := range map[string]string{
		"e, мкм\n12,9\n15,8\n14\n":             "12,9 15,8 14",
		"e, мкм\n12,9\n13,1\n14,5\n":           "12,9 13,1 14,5",
		"Партія 3\nДіаметр, d, мм\n9,9\n9,8\n": "9,9 9,8",
		"Force, kN\n-1,5\n2,25\n":              "-1,5 2,25",
		"e, µm\n12.9\n15.8\n":                  "12.9 15.8",
		"d,mm\n25,01\n25,12\n":                 "25,01 25,12",
		"\"t, s\"\n1,5\n2,5\n":                 "1,5 2,5",
		"d,mm\n25,11\n25,12\n":                 "25,11 25,12 !1",
		"e, мкм\n1,5\n2,7\n":                   "1,5 2,7 !1",
		"part,mm\n1,25\n2,26\n":                "1 2 !1",
		"F, N\n20,5\n40,5\n":                   "20 40 !1",
		"Діаметр, вал\n25,01\n25,12\n":         "25 25 !1",
		"n, d, mm\n1,25.01\n2,25.02\n":         "1 2 !1",
		"t,s\n10,5\n20,7\n":                    "10 20",
		"x, y\n10, 5\n20, 7\n":                 "10 20",
		"inch,mm\n1,25.4\n2,50.8\n":            "1 2",
		"x,N\n1,5\n2,7\n":                      "1 2",
	} {
		table := mustParseTable(t, text)
		if got := describeColumn(table.Rows, 0, table.Warnings); got != want {
			t.Errorf("%q\ngot  %s\nwant %s", text, got, want)
		}
	}
}

func TestThousands(t *testing.T) {
	for text, want := range map[string]string{
		"x,F\n1,950.5\n2,\"1,200\"\n3,\"12,000\"\n": "950.5 1200 12000 !3",
		"x,F\n0.5,950\n1,\"1,200\"\n":               "950 1200 !3",
		"F,G\n1,\"1,200.5\"\n2,\"2,400\"\n":         "1200.5 2400 !3",
		"x;F\n1;1.200,5\n2;3\n":                     "1200,5 3",
		"x,F\n1,950\n2,\"1,200\"\n":                 "950 1,200 !3",
		"x,F\n0.5,\"1,200\"\n1,\"2,400\"\n":         "1,200 2,400 !2",
		"x,F\n1,\"1,200\"\n2,\"2,400\"\n":           "1,200 2,400 !2",
		"x,d\n1,24.991\n2,\"24,989\"\n":             "24.991 24,989 !3",
		"x;F\n1;950,5\n2;1.200\n":                   "950,5 1.200 !3",
		"x;F\n1;950.5\n2;1,200\n":                   "950.5 1,200 !3",
		"x,d\n1,\"24,99\"\n2,\"24,989\"\n":          "24,99 24,989",
		"x;d\n1;24,991\n2;25\n":                     "24,991 25",
		"x,d\n1,950\n2,1.200\n":                     "950 1.200",
	} {
		table := mustParseTable(t, text)
		if got := describeColumn(table.Rows, 1, append(table.Warnings, table.CommaDoubt(1)...)); got != want {
			t.Errorf("%q\ngot  %s\nwant %s", text, got, want)
		}
	}
}

func TestSummaryRowsAreToldByShape(t *testing.T) {
	// The mean of these is 15.4.
	const values = "12 17 14 19 15"
	under := func(labels string, rest string) string {
		text := "part;e\n"
		for i, label := range strings.Split(labels, "|") {
			text += label + ";" + strings.Fields(values)[i] + "\n"
		}
		return text + rest
	}
	const numbers, names = "1|2|3|4|5", "Ann|Bob|Eve|Ian|Joy"
	for text, want := range map[string]string{
		under(numbers, ""): "",
		under(numbers, "Среднее арифметическое;15,4"):                 " !7",
		under(numbers, "x̄;15\ns;2,7\n3s;8,1"):                        " !7 !8 !9",
		under(numbers, "Номінал;0"):                                   " !7",
		under(numbers, "Mittelwert von 5;15"):                         " !7",
		under(numbers, "6σ;16"):                                       " !7",
		under(numbers, "Σ;77\nПідпис;"):                               " !7",
		under(numbers, "a;1\nb;2\nc;3\nd;4\ne;5\nf;6"):                " !7 !8 !9 !10 !11 !12",
		under(numbers, ";15,4\n;2,7"):                                 " !7 !8",
		under("Вал 1|Вал 2|Вал 3|Вал 4|Вал 5", "Допуск;25"):           " !7",
		under("1.|2.|3.|4.|5.", "Допуск;25"):                          " !7",
		under("104|230|231|407|90", "Допуск;25"):                      " !7",
		under("8:00|8:30|9:00|9:30|10:00", "за зміну;15"):             " !7",
		under(names, "Everyone;15,4"):                                 " !7",
		under("||||", ";15,4"):                                        " !7",
		under(names, "Everyone;15"):                                   " 15 !7",
		under(numbers, ";18"):                                         " 18 !7",
		under(numbers, "6;15,4"):                                      " 15,4",
		under(numbers, "5а;18"):                                       " 18",
		under("A1|A2|A3|A4|A5", "B1;18"):                              " 18",
		under(names, "Kim;18"):                                        " 18",
		"№;e\nНомінал;0\n1;12\n2;17\n3;14\nразом;43\n4;19\n5;15":      " !2 !6",
		"№;хто;e\n1;А;12\n2;А;17\n3;Б;14\n4;Б;19\n5;Б;15\n;Номінал;0": " !7",
		"№;хто;e\n1;А;12\n2;А;17\n3;Б;14\n4;Б;19\n;Б;15":              " !6",
		"a, µm;e\n1;12\n2;17\n3;14\nбрак;19\n4;15":                    "",
		";e\n1;12\n2;17\n3;14\n4;19\n5;15\nx̄;15":                     " !7",
		"a;e\n1,5;12\n2,5;17\n3,5;14\nбрак;19\n4,5;15":                "",
	} {
		table := mustParseTable(t, text)
		column := len(table.Header.Cells) - 1
		rows, warnings := table.Measurements(column)
		if got := describeColumn(rows, column, warnings); got != values+want {
			t.Errorf("%q\ngot  %s\nwant %s", text, got, values+want)
		}
	}
}

func TestCellsKnowTheirPlace(t *testing.T) {
	table := mustParseTable(t, "sep=;\nназва;d\n\"вал\nдовгий\";12.трав\n")
	if got := table.Rows[0].At(1).String(); got != "a.csv:4:9" {
		t.Errorf("the cell is at %s", got)
	}
}

func TestCyrillicCodePagesAreToldApart(t *testing.T) {
	texts := []string{
		"# Зазор\n", "Посадки с натягом.\n", "вариант;диаметр;посадка\n1;25;H7/k6\n", "Размер, мм\n9,9\n",
		"ДОПУСКИ И ПОСАДКИ ГЛАДКИХ СОЕДИНЕНИЙ\n", "Вал и втулка, $S_{ср}$ по ГОСТ 25346.\n",
	}
	for _, text := range texts {
		for _, page := range cyrillicPages[:3] {
			data, err := page.charmap.NewEncoder().Bytes([]byte(text))
			if err != nil {
				t.Fatal(err)
			}
			file, err := Decode("a.md", data, charmap.Windows1251)
			if err != nil {
				t.Fatal(err)
			}
			isNamed := strings.Contains(fmt.Sprint(file.Warnings), "encoding: "+page.name)
			if string(file.Text) != text || isNamed == (page.charmap == charmap.Windows1251) {
				t.Errorf("%q in %s gave %q, %v", text, page.name, file.Text, file.Warnings)
			}
			if _, err := Decode("a.md", data, nil); !strings.Contains(fmt.Sprint(err), "encoding: "+page.name) {
				t.Errorf("%q in %s, with no code page to assume: %v", text, page.name, err)
			}
		}
	}
}

func TestOddWindows1251IsLeftAlone(t *testing.T) {
	for _, text := range []string{
		"№\n", "±5 °C — «ЇЖ»\n", "ДСТУ, ЄСКД, ЕСДП, ЧПУ, ШХ15\n", "Ще є їхні ґудзики\n", "40 Н7/р6\n", "кН, МПа, кВт\n",
	} {
		data, _ := charmap.Windows1251.NewEncoder().Bytes([]byte(text))
		if file, err := Decode("a.md", data, charmap.Windows1251); err != nil || string(file.Text) != text {
			t.Errorf("%q gave %+v, %v", text, file, err)
		}
	}
}
