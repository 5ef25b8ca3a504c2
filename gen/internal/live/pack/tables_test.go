package pack

import (
	"strings"
	"testing"

	"fitbook/gen/internal/book"
	"fitbook/gen/internal/live/engine"
)

func TestCopiesLinkOnlyToTablesThatTheBookHas(t *testing.T) {
	site := liveSite(t, files{"book.yaml": "live: true\ntables: true", "part/a.md": "# A" + fence("fit Ø60 H7/k6")}.fs())
	lesson := site.open(t, "part/a.html")
	if got := lesson.ask(lesson.examples[0]); !strings.Contains(got.HTML, `href="../tables.html#shaft-k6-80"`) {
		t.Errorf("the reader's copy has no link: %s %v", got.Failure, got.Messages)
	}
	calculator := site.open(t, book.CalculatorPage)
	for text, anchor := range map[string]string{"200 H8/u8": "shaft-u8-200", "1000 H7/g6": "", "M12": ""} {
		got := calculator.ask(engine.Request{Type: "calculate", Text: text}).HTML
		if got == "" || strings.Contains(got, `href="tables.html#`+anchor) != (anchor != "") {
			t.Errorf("%s: wrong links, or no example", text)
		}
	}
}
