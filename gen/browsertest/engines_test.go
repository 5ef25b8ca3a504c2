package browsertest

import (
	_ "embed"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/chromedp/chromedp/kb"
)

//go:embed testdata/formulas.js
var formulaFaults string

// An engine is what a reader can do in both Chromium and Firefox.
type engine interface {
	open(url string)
	resize(width int64)
	click(selector string)
	press(keys string)
	list(script string) []string
}

func inEachEngine(t *testing.T, test func(*testing.T, engine)) {
	t.Run("Chromium", func(t *testing.T) { test(t, newTab(t, phone)) })
	t.Run("Firefox", func(t *testing.T) {
		f := newFirefox(t)
		f.resize(phone)
		test(t, f)
	})
}

const equations = `
$$ S_{\max} = ES - ei = 30 - 2 = 28\,\text{µm} $$

$$ f(x) = \frac{1}{\sigma\sqrt{2\pi}} \exp\left(-\frac{(x - m)^2}{2\sigma^2}\right) \tag{1} $$

$$ T = \frac{T_1}{2} + \frac{T_2}{2} = \frac{120}{2} + \frac{160}{2} = 60 + 80 = \frac{280}{2} = \frac{1400}{10}
= 140 $$

$$ d_\text{mean} = d^{\text{upper}}_{\text{lower}} + \underbrace{a + b}_{\text{both parts}} $$

$$ \begin{aligned} T &= T_D + T_d \\ \sigma &= \frac{T}{6} \end{aligned} $$

In the line, $S_\text{mean} = (S_{\max} + S_{\min})/2$ is the mean clearance,
and $\frac{\text{good}}{\text{all}} = \sqrt[\text{count}]{p}$ is a share.
`

// shortFormulas are so many that some meet the end of a line.
var shortFormulas = "\n" + strings.Repeat("If $N(a, b)$ or $2xyz$, then ", 12) + "\n"

func TestSlowFormulasAreSetAsInABook(t *testing.T) {
	t.Parallel()
	own := onDisk(files{"a.md": "# A\n" + equations + shortFormulas + fence("fit Ø45 H7/k6")}.build(t))
	textbook := onDisk(builtTextbook(t))
	inEachEngine(t, func(t *testing.T, e engine) {
		for _, width := range []int64{phone, desktop} {
			e.resize(width)
			for _, page := range []string{own + "a.html", textbook + "2-probability/02-probable-clearances.html"} {
				e.open(page)
				if len(e.list(textsOf(".equation math"))) == 0 || len(e.list(textsOf(".formula math"))) == 0 {
					t.Fatalf("%s lacks equations or worked steps", page)
				}
				for _, fault := range slices.Concat(e.list(formulaFaults), e.list(layoutFaults)) {
					t.Errorf("at %d px: %s", width, fault)
				}
			}
		}
	})
}

// By ISO 286, Ø45 H7 is +25/0 µm and k6 is +18/+2 µm, so Smax = 23 and Sm = 2.5 µm.
func TestAnswerBoxesInEachEngine(t *testing.T) {
	t.Parallel()
	site := onDisk(files{"a.md": "# A\n" + exercise(fence("fit Ø45 H7/k6", "ask: [Smax, Sm]"))}.build(t))
	inEachEngine(t, func(t *testing.T, e engine) {
		e.open(site + "a.html")
		for i, typed := range []string{"-23", "2,5" + kb.Enter} {
			e.click(fmt.Sprintf(".answer:nth-of-type(%d) input", i+1))
			e.press(typed)
		}
		e.click(".ask [type=submit]")
		want := []string{"The magnitude is right, but check the sign.", "Correct."}
		if got := e.list(textsOf(".answer output")); !slices.Equal(got, want) {
			t.Errorf("the marks are %q, want %q", got, want)
		}
		e.click(".solution > summary")
		if len(e.list(textsOf(".solution .formula"))) == 0 {
			t.Error("the solution does not open")
		}
		for _, fault := range slices.Concat(e.list(formulaFaults), e.list(layoutFaults)) {
			t.Error(fault)
		}
	})
}
