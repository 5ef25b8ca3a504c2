package main

import (
	"fmt"
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
)

// fenced writes ”' as a fence, which a Go raw string cannot hold.
func fenced(text string) string { return strings.ReplaceAll(text, "'''", "```") }

func checkLesson(t *testing.T, text string) checkReport {
	t.Helper()
	return check(t, writeBook(t, map[string]string{"a.md": fenced(text)}))
}

// wantProblem requires exactly one error, at a line and with certain words.
func wantProblem(t *testing.T, r checkReport, line int, words string) {
	t.Helper()
	problems := r.Problems[:0:0]
	for _, p := range r.Problems {
		if p.Severity == "error" {
			problems = append(problems, p)
		}
	}
	if r.OK || len(problems) != 1 || problems[0].Line != line || !strings.Contains(problems[0].Message, words) {
		t.Errorf("problems %+v; want one error on line %d with %q", r.Problems, line, words)
	}
}

// The deviations are those of ISO 286.
func TestDesignationsAsTyped(t *testing.T) {
	for want, heads := range map[[4]float64][]string{
		{30, 0, 21, 2}: {
			"60H7/k6", "Ø60 H7 / k6", "ø 60 H7-k6", "⌀60 H7/k6", "∅60 H7/k6", "φ60 H7/k6", "Φ60 H7/k6", "60 mm H7/k6",
			"H7/k6 60", "60 H7/k 6", "Ø\u00a060\u00a0H7/k6", "60\nhole: +0,030/0 mm\nshaft: +21/+2 мкм", "60 H7\nshaft: +21/+2",
		},
		{90, 0, 56, 0}:    {"1 000 H7/k6", "H7/k6 1 000"},
		{25, 0, 42, 26}:   {"40 Н7/р6"},
		{46, 0, -30, -60}: {"50,5 H8/f7"},
		{15, -15, 0, -19}: {"60 Js7/h6"},
		{30, 0, 30, 11}:   {"Ø60 H7(+0,030)/m6(+0,030/+0,011)"},
		{30, 0, 8, -8}:    {"Ø60\nhole: +0,030/0 mm\nshaft: ±8 µm"},
		{25, 0, 0, -25}:   {"50 H7/h7"},
		{30, 0, 0, -30}:   {"50,001 H7/h7"},
		{21, 0, 10, -10}:  {"25 H7/js7\njs: rounded"},
	} {
		for _, head := range heads {
			r := checkLesson(t, "'''fit "+head+"\n'''\n")
			if !r.OK {
				t.Errorf("%q: %+v", head, r.Problems)
			} else if v := r.Examples[0].Values; [4]float64{v["ES"], v["EI"], v["es"], v["ei"]} != want {
				t.Errorf("%q gave %v, want %v", head, v, want)
			}
		}
	}
}

// A source that gets the sign of the mean wrong shades the other side: 0.5 − 0.4215, not 0.5 + 0.4215.
func TestCarriedFollowsThePrintedSign(t *testing.T) {
	const lesson = "'''fit 45 H7/k6\nerrata: {Sm: sign}\nprinted:\n  Sm: -7\n  z: 1.415\n  Phi: 0.4215\n  PS: %s\n'''"
	for stated, want := range map[string]string{"7.85 %": "carried", "92.15 %": "wrong"} {
		if got := checkLesson(t, fmt.Sprintf(lesson, stated)).Examples[0].Checks[3].Verdict; got != want {
			t.Errorf("%s is %s, want %s", stated, got, want)
		}
	}
}

func TestSampleRefusesASpreadsheetsOwnStatistics(t *testing.T) {
	wantProblem(t, check(t, writeBook(t, map[string]string{
		"a.md":  fenced("'''sample 40 H7\nfile: d.csv\ncolumn: d\n'''"),
		"d.csv": "n;d\n1;40,01\n2;40,02\n3;40,01\n4;40,015\n5;40,02\n\nСереднє;40,015\n",
	})), 8, "no measured part")
}

func TestNumbersAsTyped(t *testing.T) {
	for _, stated := range []string{"−1,4", "–1,4", "-1.4 µm", "-1,4 μm", "-1.4um", "-1,4 мкм", "-0.0014 mm", "−0,0014 мм"} {
		if r := checkLesson(t, "'''fit 60 H7/k6\nmethod: shifted\nexpect:\n  Sm: "+stated+"\n  Em: +15\n'''"); !r.OK || len(r.Examples[0].Checks) != 2 {
			t.Errorf("%s: %+v", stated, r)
		}
	}
}

var cleanLesson = fenced(`---
title: Зазор і натяг
---

Текст.

'''fit 45 H7/k6
id: hub
source: "Лекції, приклад 7"
printed:
  Smax: 23
'''

Зазор {{ hub.Smax = 23 }}.
`)

func encoded(t *testing.T, e encoding.Encoding, text string) string {
	out, err := e.NewEncoder().String(text)
	if err != nil {
		t.Fatal(err)
	}
	return out
}

func TestFilesAsSaved(t *testing.T) {
	const config = "title: Допуски\nlang: uk\nreferences:\n  - id: a\n    title: Б\n"
	want := buildBook(t, map[string]string{"a.md": cleanLesson, "book.yaml": config})
	wantReport := check(t, writeBook(t, map[string]string{"a.md": cleanLesson}))
	replace := func(pairs ...string) func(string) string { return strings.NewReplacer(pairs...).Replace }
	encode := func(e encoding.Encoding) func(string) string {
		return func(s string) string { return encoded(t, e, s) }
	}
	for name, save := range map[string]func(string) string{
		"BOM":                 encode(unicode.UTF8BOM),
		"UTF-16LE":            encode(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)),
		"UTF-16BE":            encode(unicode.UTF16(unicode.BigEndian, unicode.UseBOM)),
		"UTF-16 with no mark": encode(unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)),
		"Windows-1251":        encode(charmap.Windows1251),
		"CRLF":                replace("\n", "\r\n"),
		"CR":                  replace("\n", "\r"),
		"no final newline":    strings.TrimSpace,
		"tabs":                replace("  ", "\t", "Smax: ", "Smax:\t"),
		"no-break spaces":     replace("  Smax: ", "\u00a0\u00a0Smax:\u00a0", "fit 45", "fit\u00a045"),
		"curly quotes":        replace(`"Л`, "“Л", `7"`, "7”"),
		"capital":             replace("```fit", "```Fit"),
		"tildes":              replace("```", "~~~"),
	} {
		t.Run(name, func(t *testing.T) {
			files := map[string]string{"a.md": save(cleanLesson), "book.yaml": save(config)}
			if got := buildBook(t, files); !reflect.DeepEqual(got, want) {
				t.Error("the site differs from the clean file's")
			}
			if got := check(t, writeBook(t, files)); !reflect.DeepEqual(got, wantReport) {
				t.Errorf("got  %+v\nwant %+v", got, wantReport)
			}
		})
	}
	for _, name := range []string{"a.MD", "a.markdown"} {
		if got := buildBook(t, map[string]string{name: cleanLesson, "book.yaml": config}); !reflect.DeepEqual(got, want) {
			t.Errorf("%s differs from a.md", name)
		}
	}
}

func TestLegacyEncodingIsNeverGuessed(t *testing.T) {
	lesson := encoded(t, charmap.Windows1251, cleanLesson)
	wantProblem(t, check(t, writeBook(t, map[string]string{"a.md": lesson})), 2, "encoding")
	mixed := map[string]string{"a.md": cleanLesson + "\xe0", "book.yaml": "lang: uk"}
	wantProblem(t, check(t, writeBook(t, mixed)), 15, "mixes UTF-8")
	for name, e := range map[string]encoding.Encoding{"windows-1251": charmap.Windows1251, "KOI8-U": charmap.KOI8U} {
		site := buildBook(t, map[string]string{"a.md": encoded(t, e, cleanLesson), "book.yaml": "encoding: " + name})
		wantText(t, site["a.html"], "Зазор і натяг")
	}
}

func TestDirectivesInListsAndQuotes(t *testing.T) {
	for _, lesson := range []string{
		"- '''fit 45 H7/k6\n  expect:\n    Smax: 24\n  '''",
		"> '''fit 45 H7/k6\n> expect:\n>   Smax: 24\n> '''",
		"1.\t'''fit 45 H7/k6\n\texpect:\n\t\tSmax: 24\n\t'''",
	} {
		wantProblem(t, checkLesson(t, lesson), 3, "it is 23")
	}
}

func TestFileNames(t *testing.T) {
	site := buildBook(t, map[string]string{
		"вал.md": "[далі](<Частина 2/Лекція 10.md#зазор>)", "Частина 2/Лекція 10.md": "## Зазор\n[назад](../вал.md)", "Частина 2/Лекція 2.md": "",
		".#a.md": "{{", "~$a.md": "{{", "a.md~": "{{",
	})
	wantText(t, site["Частина-2/Лекція-10.html"], `href="../%D0%B2%D0%B0%D0%BB.html"`)
	wantText(t, site["вал.html"], `-2/%D0%9B%D0%B5%D0%BA%D1%86%D1%96%D1%8F-10.html#%D0%B7`)
	if second, tenth := strings.Index(site["index.html"], "Лекція 2"), strings.Index(site["index.html"], "Лекція 10"); second < 0 || second > tenth {
		t.Error("Лекція 2 does not come before Лекція 10")
	}
	for _, other := range []string{"a-b.md", "a b.markdown"} {
		wantProblem(t, check(t, writeBook(t, map[string]string{"a b.md": "", other: ""})), 1, "both become the page a-b.html")
	}
	wantProblem(t, check(t, writeBook(t, map[string]string{"index.md": "# {{ 1 + 1 = 3 }}"})), 1, "it is 2")
	if r := check(t, writeBook(t, map[string]string{"a.md": "", "b.md.txt": ""})); !r.OK || len(r.Problems) != 1 || r.Problems[0].File != "b.md.txt" {
		t.Errorf("no warning about b.md.txt: %+v", r.Problems)
	}
	wantProblem(t, check(t, writeBook(t, map[string]string{"print.md": ""})), 1, "for itself")
}

func TestLinksCannotLeaveTheBook(t *testing.T) {
	outside := writeBook(t, map[string]string{"secret.png": "secret", "secret.md": "secret"})
	for name, files := range map[string]map[string]string{"secret.png": {"a.md": "![x](secret.png)"}, "secret.md": {"a.md": ""}} {
		dir := writeBook(t, files)
		if err := os.Symlink(filepath.Join(outside, name), filepath.Join(dir, name)); err != nil {
			t.Skip("cannot make a symbolic link:", err)
		}
		wantProblem(t, check(t, dir), 1, "leaves the book")
	}
}

func TestTablesAsSpreadsheetsSaveThem(t *testing.T) {
	const lesson = "---\nvariants: v.csv\n---\n'''fit {{ variant.size }} {{ variant.fit }}\n'''\n"
	values := func(csv string) string {
		r := check(t, writeBook(t, map[string]string{"a.md": fenced(lesson), "v.csv": csv}))
		var all []string
		for _, e := range r.Examples {
			all = append(all, fmt.Sprint(e.Values["D"], e.Values["Smax"]))
		}
		return fmt.Sprint(all, r.Problems)
	}
	for _, csv := range []string{
		"size,fit\n50.5,H8/f7\n45,H7/k6\n",
		"\ufeffSize;FIT\r\n50,5;H8/f7\r\n45;H7/k6\r\n",
		"Group 21;\n;\nsize;fit\n50,5;H8/f7\n;\n\n45;H7/k6\n;\n",
		"Group 21\nsize\tfit\n50,5\tH8/f7\n45\tH7/k6",
		"Size, мм;fit\n50,5;H8/f7\n45;H7/k6\n",
		"size;fit\n5,05E+01;H8/f7\n4.5E+01;H7/k6\n",
		"sep=;\nsize;fit;\n 50,5 ; H8/f7;\n45;H7/k6;\n",
		"size,fit\n\"50,5\",\"H8/f7\"\n45,H7/k6\n",
	} {
		if got := values(csv); got != "[50.5 106 45 23] []" {
			t.Errorf("%q gave %s", csv, got)
		}
	}
	if got := values("size,fit\n50,5,H8/f7\n45,H7/k6\n40,H7/k6\n"); !strings.Contains(got, "decimal comma") {
		t.Errorf("an unquoted decimal comma gave %s", got)
	}
}
