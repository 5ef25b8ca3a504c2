package markup

import (
	"strings"
	"testing"

	"fitbook/gen/internal/read/source"
)

func TestSignsBetweenDigitsAreKept(t *testing.T) {
	for lesson, want := range map[string]string{
		"Шпонка 12*8*50.":      "p(Шпонка 12*8*50.)",
		"*12*8* і 2*a*":        "p(em(12*8) і 2em(a))",
		"5~7 мкм або 8~9":      "p(5~7 мкм або 8~9)",
		"5~7,8~9":              "p(5~7,8~9)",
		"101~2~ d~1~2 `1*2*3`": "p(101sub(2) dsub(1)2 code(1*2*3))",
	} {
		if got := outline(parseLesson(t, lesson).Root.Children); got != want {
			t.Errorf("%q is %s, want %s", lesson, got, want)
		}
	}
}

func TestSignsThatAreLostGetAWarning(t *testing.T) {
	for lesson, want := range map[string]string{
		"T=2*a*b":                 "stars of *a*",
		"a*b + c*d":               "stars of *b + c*",
		"v = π*d*n/1000":          "stars of *d*",
		"5мм~7мм або 8мм~9мм":     "struck out",
		"- 0,020 мм":              "write -0,020",
		"Верхнє:\n+ 0,025 мм":     "write +0,025",
		"+ 25 мкм\n+ 9 мкм":       "write +25",
		"> - 0.02 is the lower\n": "write -0.02",
	} {
		log := &source.Log{}
		Parse(source.NewFile("a.md", []byte(lesson)), Options{}, log)
		if got := log.Problems(); len(got) != 1 || !strings.Contains(got[0].Message, want) {
			t.Errorf("%q: %v; want one with %q", lesson, got, want)
		}
	}
}

func TestOrdinaryListsAndItalicsGetNoWarning(t *testing.T) {
	for _, lesson := range []string{
		"- 0,5 мм\n- 1,0 мм", "- 3 отвори", "- 2.1 Fits", "* 0,020 мм", "+ 5 мм\n+ вал", "- -0,020 мм",
		"за*м*ок", "abso*bloody*lutely", "2*a* + 3*b*", "*a*b", "a~~b c~~d",
	} {
		parseLesson(t, lesson)
	}
}

func TestCyrillicItemsKeepTheirLines(t *testing.T) {
	for lesson, want := range map[string]int{
		"2) другий\n   а) один;\n   б) $x$\n   в) три": 3,
		"2) другий\nа) один":                           1,
		"Схема (рис. 1,\nа) показує":                   0,
	} {
		if got := len(parseLesson(t, lesson).Root.All(Break)); got != want {
			t.Errorf("%q has %d breaks, want %d", lesson, got, want)
		}
	}
}

func TestRomanItemsAreSpacedAsPandocNeeds(t *testing.T) {
	doc := parseLesson(t, "I.  a\nII. b\n\n    c\n    - d\nIII. e\n\nf\n")
	if got, want := string(doc.File.Text), "I.  a\nII.  b\n\n     c\n     - d\nIII.  e\n\nf\n"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}
