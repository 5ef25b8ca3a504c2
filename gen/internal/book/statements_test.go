package book

import (
	"strings"
	"testing"
	"testing/fstest"

	"fitbook/gen/internal/read/source"
	"fitbook/internal/lists"
)

func fenced(directive string) string { return "```" + directive + "\n```\n" }

// exerciseWith writes an exercise. Its draw may be "".
func exerciseWith(draw, statement, solution string) string {
	if draw != "" {
		draw = fenced("draw\nid: task\n" + draw)
	}
	return "::: exercise\n" + draw + statement + "\n\n::: solution\n" + fenced(solution) + ":::\n:::\n"
}

func loadTexts(texts map[string]string) *Book {
	fsys := fstest.MapFS{}
	for name, text := range texts {
		fsys[name] = &fstest.MapFile{Data: []byte(text)}
	}
	return Load(fsys, Options{})
}

func messagesOf(b *Book) string {
	return strings.Join(lists.Map(b.Log.Problems(), func(p source.Problem) string { return p.Message }), "\n")
}

func TestAStatementIsHeldAgainstItsSolution(t *testing.T) {
	const earlier = "```fit Ø45 H7/m6\nid: hub\n```\n"
	for _, c := range []struct{ statement, solution, unused string }{
		{"Find Ø30 H7/g6.", "fit Ø30 H7/g6", ""},
		{"Find Ø30 H7/g6.", "fit Ø55 H7/g6", "Ø30"}, // where IT7 is 30 µm
		{"Find **Ø30** H7/k6.", "fit Ø30 H7/g6", "k6"},
		{"Find 30H8/f7.", "fit Ø55 H7/g6", "30; H8; f7"},
		{"Знайдіть Ф30 Н7/р6.", "fit Ø30 H7/p6", ""},
		{"Знайдіть Ф32,5 Н8/р6.", "fit Ø30 H7/p6", "Ф32,5; Н8"},
		{"Вал діаметром 30 мм.", "limits Ø55 g6", "30"},
		{`Find $\varnothing 30\,H7/g6$.`, "fit Ø55 H7/g6", "∅30"},
		{`Find $\varnothing 30\frac{H7}{k6}$.`, "fit Ø30 H7/g6", "k6"},
		{`Find $\varnothing 52{,}5^{+0.030}$.`, "limits Ø52.5 H7", ""},
		{"Find the shaft Ø40 f7.", "limits Ø40 F7", "f7"},
		{"Given Ø40 f7, find Ø40 F8.", "limits Ø40 F8", ""},
		{"Find the bolt M10-6g.", "thread M12-6g", "M10"},
		{"Болт М12×1,25-6е.", "thread M12×1.5-6g", "1,25; 6е"},
		{"Find M12×1.75-6H/6g.", "thread M12-6H/6g", ""},
		{"Find the hole Ø20 M7.", "limits Ø20 M7", ""},
		{"Find Ø30 H7/g6 and Ø40 H7/k6.", "fit Ø30 H7/g6", "Ø40; k6"},
		{"Find Ø30 H7/g6, unlike Ø40 H7/k6.", "fit Ø30 H7/g6\nmentions: Ø40; k6", ""},
		{"Find Ø30 H7/g6.", "fit Ø55 H7/g6\ntitle: Ø30", "Ø30"},
		{"Which of H7/k6, H8/f7 or H7/g6 suits Ø30?", "fit Ø30 H7/g6", ""},
		{"Which of H7/k6 or H8/f7 suits Ø30?", "fit Ø30 H7/g6", "k6; H8; f7"},
		{"Take Ø45 H7/m6 again.", "interval 5..15\nof: hub", ""},
		{"Take Ø50 H7/m6 again.", "interval 5..15\nof: hub", "Ø50"},
		{"Shafts Ø40 f7 have a mean of 39.966 mm.", "calc\nlet: {mean: 39.966 mm}", ""},
		{`On A4, with $A_9$, $d_6$, $\varphi_1$, z1, R5 and steel C45, find Ø30 H7/g6.`, "fit Ø30 H7/g6", ""},
	} {
		got := messagesOf(loadTexts(map[string]string{"a.md": earlier + exerciseWith("", c.statement, c.solution)}))
		isNamed := strings.HasPrefix(got, "the statement names "+c.unused+", which")
		if !isNamed && c.unused+got != "" {
			t.Errorf("%s, solved by %q: want %q unused, got %q", c.statement, c.solution, c.unused, got)
		}
	}
}

func TestATranslatedStatementIsHeldAgainstItsSolution(t *testing.T) {
	b := loadTexts(map[string]string{
		"book.yaml": "translations: [uk]",
		"a.md":      "# A\n" + exerciseWith("", "Find Ø30 H7/g6.", "fit Ø30 H7/g6"),
		"a.uk.md":   "# А\n" + exerciseWith("", "Знайдіть\nØ30 Н8/g6.", "fit Ø30 H7/g6"),
	})
	for _, p := range b.Log.Problems() {
		if strings.Contains(p.Message, "the statement names Н8") && p.File == "a.uk.md" && p.Line == 4 && p.Warning {
			return
		}
	}
	t.Errorf("got %v", b.Log.Problems())
}

func TestAStatementDoesNotTypeWhatItsDrawVaries(t *testing.T) {
	const draw, solution = "size: [30, 12, 45, 80]\nfit: [H7/g6, H7/f7]", "fit Ø{{ task.size }} {{ task.fit }}"
	for statement, want := range map[string]string{
		"Find Ø{{ task.size }} {{ task.fit }}, whose hole is H7.": "",
		"Find Ø30 {{ task.fit }}.":                                "has Ø30 typed in",
		"Find {{ task.fit }} on a shaft of 30 mm.":                "has 30 typed in",
		"Find Ø{{ task.size }} H7/g6.":                            "as in {{ task.fit }}",
	} {
		got := messagesOf(loadTexts(map[string]string{"a.md": exerciseWith(draw, statement, solution)}))
		if !strings.Contains(got, want) || want == "" && got != "" {
			t.Errorf("%s: want %q, got %q", statement, want, got)
		}
	}
}
