package pack

import (
	"fmt"
	"strings"
	"testing"

	"fitbook/gen/internal/book"
	"fitbook/gen/internal/live/engine"
)

// typeIn sends a text letter by letter, as the page does: the kind that read the last one is tried first.
func (r *reader) typeIn(text string) (response engine.Response) {
	for end := range text + " " {
		if end > 0 {
			response = r.ask(engine.Request{Type: "calculate", Text: text[:end], Kind: response.Kind})
			if said := fmt.Sprint(response.Messages); strings.Contains(said, "{d}") || response.Failure != "" {
				r.Errorf("%s: %s %s", text[:end], said, response.Failure)
			}
		}
	}
	return response
}

func TestCalculatorTellsDesignationsApart(t *testing.T) {
	r := liveSite(t, files{"a.md": "# A"}.fs()).open(t, book.CalculatorPage)
	for _, c := range []struct{ text, kind, shown, said string }{
		{"8x36x40", "spline", "8 × 36 × 40 × 7", ""},
		{"6 х 26 х 30 х 6", "spline", "light", ""},
		{"40 IT7", "calc", "25 µm", ""},
		{"ø60,5 it 8", "calc", "46 µm", ""},
		{"M12x1,5", "thread", "M12×1.5-6H/6g", "the usual fit"},
		{"шпонка 12х8х50", "key", "12×8×50", ""},
		{"12*8*50", "key", "12×8×50", ""},
		{"шпонка 12х8х52", "key", "", "the nearest are"},
		{"40x80x18", "bearing", "L0/k6", ""},
		{"6205-2Z/C3", "bearing", "25×52×15", ""},
		{"76-205", "bearing", "L6/k6", ""},
		{"підшипник 208", "bearing", "40×80×18", ""},
		{"7205", "bearing", "", "not covered"},
		{"Tr20x4", "thread", "", "not covered"},
		{"G1/2", "thread", "", "not covered"},
		{"40 А3/Х3", "fit", "", "not covered"},
		{"Ø40 H7/k6 ГОСТ 25347-82", "fit", "23 µm", ""},
		{"1000 H7/g6", "fit", "H7/g6", ""},
		{"100 h9", "limits", "99.913", ""},
		{"40 H7/x8", "fit", "H7/x8", ""},
	} {
		for _, got := range []engine.Response{r.ask(engine.Request{Type: "calculate", Text: c.text}), r.typeIn(c.text)} {
			said := fmt.Sprint(got.Messages)
			if got.Kind != c.kind || (got.HTML == "") != (c.shown == "") || !strings.Contains(said, c.said) {
				t.Errorf("%s is read as %s: %s", c.text, got.Kind, said)
			} else if c.shown != "" {
				r.wantShown(got, c.shown)
			}
		}
	}
}
