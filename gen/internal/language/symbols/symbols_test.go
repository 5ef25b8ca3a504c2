package symbols_test

import (
	"io/fs"
	"os"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
	"testing/fstest"

	"fitbook/gen/internal/book"
	"fitbook/gen/internal/directive"
	"fitbook/gen/internal/language/symbols"
	"fitbook/gen/internal/read/fields"
	"fitbook/gen/internal/read/source"
	"fitbook/gen/internal/render/examplehtml"
	"fitbook/gen/internal/tex"
	"fitbook/gen/internal/worked"
)

func read(text string) (symbols.Notation, []source.Problem) {
	log := &source.Log{}
	v := fields.Parse(text, source.Start("uk.yaml"), log)
	symbols.Check(v, directive.WithBuiltInSymbols())
	return symbols.Read(v), log.Problems()
}

func TestFormulas(t *testing.T) {
	const swaps = "S_m: S_сер\nN: X\nS_max: N_max\nN_max: S_max\nT: W_a\nES: B\n" +
		"'\\sigma_D': s^*\nsample: {T: Y}\nP_S: Q"
	notation, problems := read(swaps)
	if len(problems) > 0 {
		t.Fatal(problems)
	}
	for _, c := range [][3]string{
		{"fit", `\frac{S_m}{S_{m}} - S_{\min}`, "Sсер/Sсер−Smin"},
		{"fit", `S_{\max} + [N_{\max}]`, "Nmax+[Smax]"},
		{"fit", `N = 5\,\text{N}`, "X=5N"},
		{"fit", `T + T_D + T_{T}`, "Wa+TD+TT"},
		{"fit", `\sigma_D^{2}`, "s*²"},
		{"sample", `T`, "Y"},
		{"sweep", `\Delta P_S`, "ΔQ"},
		{"groups", `S_{\max 12} + \mathit{ES}_{1}`, "Nmax12+B1"},
		{"chain", `T_{A_{1}} + T_\Delta`, "WaA1+TΔ"},
		{"calc", `S_m`, "Sm"},
	} {
		k, _ := directive.Find(c[0], nil)
		if got := strings.ReplaceAll(tex.Plain(notation.For(k.Name, k.Symbols).TeX(c[1])), " ", ""); got != c[2] {
			t.Errorf("%s in %s reads %s, want %s", c[1], c[0], got, c[2])
		}
	}
}

func TestMistakes(t *testing.T) {
	for text, want := range map[string]string{
		"S_mm: x": "no built-in directive writes", "Smax: x": `"S_max"`, "S_m:": "needs a replacement",
		`S_m: \nosuch`: "the replacement of S_m", "fitt: {T: x}": `"fit"`, "fit: x": "indented lines",
		"σ: a\n\\sigma: b": "changed twice", "S_m: _x": "needs a replacement",
	} {
		if _, problems := read(text); len(problems) != 1 || !strings.Contains(problems[0].Message, want) {
			t.Errorf("%q gives %v, want %q", text, problems, want)
		}
	}
}

func TestEveryDirectiveIsListed(t *testing.T) {
	for _, name := range directive.Kinds() {
		if slices.Contains(directive.WithBuiltInSymbols(), name) == (name == "calc" || name == "plot" || name == "draw") {
			t.Errorf("%s is listed wrongly", name)
		}
	}
}

func TestBorrowedSymbolsChangeAndTheAuthorsStay(t *testing.T) {
	lesson := "```fit 45 H7/k6\nid: hub\n```\n\n```calc\nlet:\n  S_m: 1 µm\n  x: hub.Sm + S_m\n```"
	l := book.Load(fstest.MapFS{
		"a.md": {Data: []byte(lesson)}, "locales/en.yaml": {Data: []byte("symbols: {S_m: Q}")},
	}, book.Options{}).Lessons[0]
	if got := tex.Plain(l.Examples()[1].Sheet.Working("x", l.Locale.TeX)[1]); got != "Q + Sm" {
		t.Errorf("got %q", got)
	}
}

// The textbook is built with every symbol changed to a numbered Ж, so any other letter was missed.
func TestSlowNoOldSymbolIsLeft(t *testing.T) {
	files, lessons := fstest.MapFS{}, os.DirFS("../../../../lessons")
	err := fs.WalkDir(lessons, ".", func(name string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() {
			var data []byte
			data, err = fs.ReadFile(lessons, name)
			files[name] = &fstest.MapFile{Data: showLine.ReplaceAll(data, []byte("$1\nshow: all"))}
		}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	phrases := "symbols:\n"
	for i, name := range append(symbols.Known(), "B_Δ", "B_Δm", "B_Δmax", "B_Δmin", "B_Δpmax", "B_Δpmin") {
		phrases += "  " + name + ": Ж_" + strconv.Itoa(i) + "\n"
	}
	files["locales/en.yaml"] = &fstest.MapFile{Data: []byte(phrases)}
	b := book.Load(files, book.Options{})
	if problems := b.Log.Problems(); len(problems) > 0 {
		t.Fatal(problems)
	}
	unseen := slices.Clone(directive.WithBuiltInSymbols())
	for _, l := range b.Lessons {
		for _, e := range l.Examples() {
			if !slices.Contains(directive.WithBuiltInSymbols(), e.Kind) || e.OwnSteps {
				continue
			}
			unseen = slices.DeleteFunc(unseen, func(name string) bool { return name == e.Kind })
			if left := oldSymbols(t, l, *e.Example); len(left) > 0 {
				t.Errorf("%s %s still has %q", e.Kind, e.Subject, left)
			}
		}
	}
	if len(unseen) > 0 {
		t.Errorf("the textbook has no %v", unseen)
	}
}

var (
	showLine = regexp.MustCompile("(?m)^(```(?:fit|chain|dependent|sample|groups|thread).*(?:\n[^`\n].*)*)\nshow: .*")
	letter   = regexp.MustCompile(`<mi[^>]*>([^<]+)</mi>|<tspan[^>]*(?:italic|class="i")[^>]*>([^<]+)<|(σ)`)
	// notSymbols matches a new symbol with its index, and functions.
	notSymbols = regexp.MustCompile(`<msub><mtext>Ж.*?</msub>|>(?:Ж|max|min|tan|π|cos|sin|exp|round)<`)
)

func oldSymbols(t *testing.T, l *book.Lesson, e worked.Example) []string {
	t.Helper()
	if e.OwnTitle {
		e.Title = nil
	}
	e.Blocks = slices.Clone(e.Blocks)
	for _, q := range e.Questions {
		e.Blocks = append(e.Blocks, &worked.Paragraph{Text: worked.Join(q.Words, worked.TeX(q.Symbol))})
	}
	html, err := examplehtml.Render(&e, l.Locale, examplehtml.Options{Value: func(string) string { return "1" }})
	if err != nil {
		t.Fatal(err)
	}
	var left []string
	for _, m := range letter.FindAllStringSubmatch(notSymbols.ReplaceAllString(html, "><"), -1) {
		left = append(left, m[1]+m[2]+m[3])
	}
	// The links have the author's names; a sweep's Δ is "the change in", and a gauge's IT a function.
	others := map[string][]string{"chain": {"A", "B"}, "sweep": {"Δ"}, "gauge": {"IT"}}[e.Kind]
	left = slices.DeleteFunc(left, func(s string) bool { return slices.Contains(others, s) })
	return slices.Compact(slices.Sorted(slices.Values(left)))
}
