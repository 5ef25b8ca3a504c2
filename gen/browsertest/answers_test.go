package browsertest

import (
	"fmt"
	"testing"

	"github.com/chromedp/chromedp/kb"
)

// By ISO 286, Ø45 H7 is +25/0 µm and k6 is +18/+2 µm. So Smax = 25 − 2 = 23, Nmax = 18 and
// Sm = 12.5 − 10 = 2.5 µm; σ = √(25² + 16²)/6 = 4.947 µm and z = −Sm/σ = −0.505. A table of Laplace's
// function has Φ(0.50) = 0.1915 and Φ(0.51) = 0.1950, so by hand PS is 69.15 % or 69.50 %.
func TestAnswersAreMarked(t *testing.T) {
	t.Parallel()
	b := newTab(t, phone)
	site := onDisk(files{"a.md": "# A\n" + exercise(fence("fit Ø45 H7/k6", "ask: [Smax, Nmax, Sm, z, PS]"))}.build(t))
	b.open(site + "a.html")
	row := func(name string) string {
		return fmt.Sprintf(".answer:nth-of-type(%d)", map[string]int{"Smax": 1, "Nmax": 2, "Sm": 3, "z": 4, "PS": 5}[name])
	}
	const (
		right = "Correct."
		wrong = "Not correct. Check your working."
		sign  = "The magnitude is right, but check the sign."
	)
	for _, c := range []struct{ name, typed, want string }{
		{"Smax", "23", right},
		{"Sm", "2,5", right},
		{"Sm", "+2.5", right},
		{"z", "−0,51", right},
		{"z", "-0.50", right},
		{"PS", "69,5", right},
		{"PS", "69,15 %", right},
		{"Nmax", "18 µm", right},
		{"Nmax", "0,018 мм", right},
		{"Nmax", "-18", sign},
		{"z", "0,51", sign},
		{"Smax", "0,023", "This looks like millimetres. Give the answer in micrometres (1 mm = 1000 µm)."},
		{"Smax", "23 mm", "The unit “mm” does not fit here. Give the answer in µm."},
		{"PS", "0,695", "This looks like a fraction of one. Give the answer as a percentage."},
		{"Smax", "24", wrong},
		{"z", "-0,53", wrong},
		{"PS", "30,5", "Not correct. Perhaps Φz was taken with the wrong sign."}, // the share with interference
		{"Sm", "two", "Enter one number, such as 12.5."},
	} {
		b.click(row(c.name) + " input")
		eval[any](b, `document.activeElement.select()`)
		b.press(c.typed)
		b.wantTexts(row(c.name)+" output", "") // the mark of the last reply must go
		b.press(kb.Enter)
		if got := b.texts(row(c.name) + " output"); len(got) != 1 || got[0] != c.want {
			t.Errorf("%s = %s is told %q, want %q", c.name, c.typed, got, c.want)
		}
	}

	eval[any](b, `readerStore.write("answers:a.html", undefined)`)
	b.open(site + "a.html")
	b.click(row("Nmax") + " input")
	b.press("18")
	b.click(".ask [type=submit]")
	const empty = "Enter your answer."
	b.wantTexts(".answer output", empty, right, empty, empty, empty)
	b.want(`!document.querySelector(".solution").open`)
	b.wantQuiet(site)
}

func TestABoxAcceptsWhatItsSolutionPrints(t *testing.T) {
	t.Parallel()
	b := newTab(t, phone)
	const steps = "let: {size: 100 mm + 4 µm, atoms: 6.02214e23 * 1.5 / 1.5, growth: 23e-6 1/K / 2, load: 2.5 MN}\n"
	site := onDisk(files{"a.md": "# A\n" + exercise(fence("calc", steps+"ask: [size, atoms, growth, load]"))}.build(t))
	b.open(site + "a.html")
	for _, c := range []struct {
		row         int
		typed, want string
	}{
		{1, "100.004 mm", "Correct."},
		{1, "100.005", "Not correct. Check your working."},
		{2, "6.022·10²³", "Correct."},
		{3, "1.15·10⁻⁵ 1/K", "Correct."},
		{4, "2.5 MN", "Correct."},
		{4, "2.5 mN", "The unit “mN” does not fit here. Give the answer in MN."},
	} {
		row := fmt.Sprintf(".answer:nth-of-type(%d)", c.row)
		b.click(row + " input")
		eval[any](b, `document.activeElement.select()`)
		b.press(c.typed)
		b.press(kb.Enter)
		b.wantTexts(row+" output", c.want)
	}
	b.wantQuiet(site)
}
