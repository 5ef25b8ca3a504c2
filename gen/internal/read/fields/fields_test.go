package fields

import (
	"strings"
	"testing"

	"fitbook/gen/internal/read/source"
)

func messages(log *source.Log) string {
	var all []string
	for _, p := range log.Problems() {
		all = append(all, p.Message)
	}
	return strings.Join(all, "\n")
}

func TestCommasAndColonsStayInTheirValue(t *testing.T) {
	for yaml, want := range map[string]string{
		"a: Приклад 1: шків":                 "Приклад 1: шків",
		"b: x: y\na: It's so: a: b # note\n": "It's so: a: b",
		"b: 1\na: \"Вал\" і отвір":           `"Вал" і отвір`,
		"a: Дано:":                           "Дано:",
		"a: |\n  x: y: z\nb: c: d":           "x: y: z",
		"{a: Діаметр, мм}":                   "Діаметр, мм",
		"{b: 1,5, a: -0,5 %, c: 2,5}":        "-0,5 %",
		"{a: max(x, 2,5), b: 1}":             "max(x, 2,5)",
		"{a: Сила {{ f }}, Н, b: }":          "Сила {{ f }}, Н",
	} {
		var log source.Log
		if got := Parse(yaml, source.Start("a"), &log).Get("a").Text(); got != want || messages(&log) != "" {
			t.Errorf("%q: %q, %s; want %q", yaml, got, messages(&log), want)
		}
	}
}

func TestMistakesNameTheirCause(t *testing.T) {
	for yaml, want := range map[string]string{
		"a: [0,5, 1]":        "ambiguous",
		"a: {b: 1,5: 2}":     "ambiguous",
		"a: x\n  b: y":       "indented alike",
		"a: {b: c: d}":       "inside brackets",
		"a:\nSmax: 1":        "Smax is not indented under a",
		"a:\n  b: 1\nzzz: 1": "if it belongs under a",
		"а: 1":               `the letter "а" is Cyrillic`,
	} {
		var log source.Log
		Parse(yaml, source.Start("a"), &log).Only("a")
		if !strings.Contains(messages(&log), want) {
			t.Errorf("%q: %s; want %q", yaml, messages(&log), want)
		}
	}
}

func TestALoneDecimalThatMayBeAList(t *testing.T) {
	for text, offer := range map[string]string{
		"10,50": "10; 50", "54,21 µm": "54 µm; 21 µm", "6,8": "6; 8", "10,20,30": "10; 20; 30", "-15,-8": "-15; -8",
		"50,5": "", "4,5": "", "25,4": "", "0,25": "", "1,15": "", "85,021": "", "95,25": "",
		"10,50; 80": "", "10, 50": "",
	} {
		var log source.Log
		Parse("a: "+text, source.Start("a"), &log).Get("a").List()
		if got := messages(&log); !strings.Contains(got, offer) || offer == "" && got != "" || log.Errors() > 0 {
			t.Errorf("%s: %q; want the offer %q", text, got, offer)
		}
	}
}

func TestAnOpenBracketIsReportedOnItsLine(t *testing.T) {
	for yaml, line := range map[string]int{
		"a: {b: 1":                   1,
		"a: {b: 1\nc: 2\nd: 3\n":     1,
		"a: 1\nb: {c: 1\n":           2,
		"a: 1\nb: 2\nc: [1, 2\nd: 3": 3,
		"a:\n  b: {c: 1\n  d: 2\n":   2,
	} {
		var log source.Log
		Parse(yaml, source.Pos{File: "a", Line: 11, Col: 1}, &log)
		if got := log.Problems(); len(got) != 1 || got[0].Line != 10+line {
			t.Errorf("%q: %v; want one problem, on line %d", yaml, got, 10+line)
		}
	}
}
