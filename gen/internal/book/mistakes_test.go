package book

import (
	"slices"
	"strings"
	"testing"

	"fitbook/gen/internal/read/source"
)

// In these lessons three apostrophes stand for a fence.
func TestMistakesNameTheirLineAndCause(t *testing.T) {
	for _, c := range []struct {
		lesson string
		line   int
		words  string
	}{
		{"'''fit 40 Н7/п6\n'''", 1, "п"},
		{"'''fit 60 h7/K6\n'''", 1, "H7/k6"},
		{"'''fit 60 H7/K6\n'''", 1, "H7/k6"},
		{"'''fit 60 h7/k6\n'''", 1, "H7/k6"},
		{"'''fit Ø60 H7(+0,025)/m6\n'''", 1, "H7"},
		{"'''limits 20 t6\n'''", 1, "24"},
		{"'''limits 600 a11\n'''", 1, "500"},
		{"'''limits 1 h14\n'''", 1, "1 mm"},
		{"'''limits 0 H7\n'''", 1, "3150"},
		{"'''limits 4000 H7\n'''", 1, "3150"},
		{"'''fit\n'''", 1, "needs a size"},
		{"'''fit 60 H7/k6\nk: 0\n'''", 2, "above zero"},
		{"'''fit 60 H7/k6\n\nalpha_hole: 0,7\n'''", 3, "from -0.5 to 0.5"},
		{"'''fit 60 H7/k6\nmetod: shifted\n'''", 2, `did you mean "method"`},
		{"'''fit 60 H7/k6\nmethod: shiftd\n'''", 2, `did you mean "shifted"`},
		{"'''fit 60 H7/k6\nmethod:shifted\n'''", 2, "space after each colon"},
		{"'''fit 60 H7/k6\nk: 5\nk: 6\n'''", 3, "twice"},
		{"'''fit 60 H7/k6\nexpect:\n  smax: 28\n'''", 3, `did you mean "Smax"`},
		{"'''fit 60 H7/k6\nexpect:\n  Smax: 0,028\n'''", 3, "if you meant mm"},
		{"'''fit 60 H7/k6\nexpect:\n  Smax: 28 MPa\n'''", 3, "cannot be converted"},
		{"'''fit 60 H7/k6\nexpect:\n  Smax:\n'''", 3, "not a number"},
		{"'''fit 60 H7/k6\nexpect:\n  kind: clearance\n'''", 3, "it is transition"},
		{"'''fit 60 H7/k6\nprinted:\n  Smax: 29\n'''", 3, "is wrong: it is 28"},
		{"'''fit 60 H7/k6\nprinted:\n  Smax: 28\nerrata:\n  Smax: a slip\n'''", 5, "is not wrong"},
		{"'''fit 60 H7/k6\nerrata:\n  Smax: a slip\n'''", 3, "no such number"},
		{"'''fit 60 H7/k6\nshow: [zone]\n'''", 2, `did you mean "zones"`},
		{"'''fit 60 H7/k6\nask: [Smx]\n'''", 2, "Smx"},
		{"'''sweep PS\nfit: H7/k6\nsize: [0,5, 1]\n'''", 3, "ambiguous"},
		{"'''calc\nlet:\n  x: max(0,5)\n'''", 3, "ambiguous"},
		{"'''calc\nlet:\n  x: sqrt(-1)\n  y: 2 * x\n'''", 3, "negative"},
		{"'''calc\nlet:\n  x: 1/0\n'''", 3, "division by zero"},
		{"'''calc\nlet:\n  x: 1 mm + 1 MPa\n'''", 3, "cannot add"},
		{"'''calc\nlet:\n  x: y\n  y: 1\n'''", 3, "before it is worked out"},
		{"'''calc\nid: a\nlet:\n  x: b.x\n'''\n'''calc\nid: b\nlet:\n  x: a.x\n'''", 9, "cycle: a → b → a"},
		{"'''interval 5..-5\n'''", 1, "smaller end"},
		{"'''fit 60 H7/k6\nid: hub\n'''\n'''interval 0..5\nof: hob\n'''", 5, `did you mean "hub"`},
		{"'''limits 5 H7\nid: a\n'''\n'''limits 6 H7\nid: a\n'''", 4, "already used on line 1"},
		{"text\n\n'''fitt 60 H7/k6\n'''", 3, `did you mean "fit"`},
		{"'''fit60 H7/k6\n'''", 1, `did you mean "fit"`},
		{"'''посадка 60 H7/k6\n'''", 1, `did you mean "fit"`},
		{"text\n\n'''fit 60 H7/k6\nk: 5\n", 3, "not closed"},
		{"'''fit 60 H7/k6\n\ntext\n\n'''fit 50 H7/k6\n'''", 1, "not closed"},
		{"::: exercise\ntext", 1, "not closed"},
		{"::: soluton\ntext\n:::", 1, `did you mean "solution"`},
		{"text\n\n:::", 3, "closes nothing"},
		{"$$\na = b\n\ntext", 1, "not closed"},
		{"text\n$\\alhpa$", 2, `\alpha`},
		{"$$\na\n\\nonsense\n$$", 3, `\nonsense`},
		{"'''fit 60 H7/k6\nid: hub\n'''\n{{ hub.Smax = 29 }}", 4, "it is 28"},
		{"'''fit 60 H7/k6\nid: hub\n'''\n$\\val{hub.Smax = 29}$", 4, "it is 28"},
		{"{{ hub.Smax", 1, "not closed"},
		{"| a |\n|---|\n| 1 | 2 |", 3, "2 cells"},
		{"see @fig-none", 1, "fig-none"},
		{"see [@nobody]", 1, "nobody"},
		{"a note[^1]", 1, "has no text"},
		{"[next](b.md)", 1, "no lesson b.md"},
		{"## Head\n[up](#haed)", 2, `did you mean "head"`},
		{"![x](none.png)", 1, "no file none.png"},
		{"![x](../secret.png)", 1, "leaves the book"},
		{"![x](C:\\\\pictures\\\\a.png)", 1, "absolute"},
		{"![x](https://example.org/a.png)", 1, "offline"},
		{"'''sample 25 h7\nfile: ../data.csv\n'''", 2, "leaves the book"},
		{"---\ntitel: A\n---\n", 2, `did you mean "title"`},
		{"---\nlang: pl\n---\n", 2, "locales/pl.yaml"},
		{"'''select 45\nSmax: 10–40\n'''", 2, "10..40"},
		{"'''select 45\nrunout: 0.05\nK: 2\n'''", 2, "write the unit"},
		{"'''simulate 45 H7/k6\nn: 100,000\n'''", 2, "ambiguous"},
		{"'''fit 45 H7/k6\nprinted: {PS: 10 %}\nwithin: 1\n'''", 3, "100 percentage points"},
		{"'''fit 45 H7/k6\nprinted: {kind: clearance}\n'''", 2, "under expect only"},
		{"$x = {{ hub.Smax = 24 }}$", 1, `\val`},
		{`\val{hub.Smax = 24}`, 1, "inside a formula only"},
		{"<br>\n'''fit 45 H7/k6\nexpect: {Smax: 24}\n'''", 3, "it is 23"},
		{"<!-- x --> {{ 1 + 1 = 3 }}", 1, "it is 2"},
		{"<div>\n'''fit 45 H7/k6\n'''\n</div>", 1, "inside HTML"},
		{"\t'''fit 45 H7/k6\n\t'''", 1, "indented"},
		{"a[^1]\n\n[^1]: b\n\n    '''fit 45 H7/k6\n    '''", 5, "footnote"},
		{"'''simulation 45 H7/k6\n'''", 1, `did you mean "simulate"`},
		{"'''calculate\n'''", 1, `did you mean "calc"`},
		{"<!-- draft\n\ntext", 1, "not closed"},
	} {
		t.Run(c.lesson, func(t *testing.T) {
			problems := load(map[string]string{"a.md": strings.ReplaceAll(c.lesson, "'''", "```")}).Log.Problems()
			errors := slices.DeleteFunc(slices.Clone(problems), func(p source.Problem) bool { return p.Warning })
			if len(errors) != 1 || errors[0].Line != c.line || !strings.Contains(errors[0].Message, c.words) {
				t.Errorf("problems %+v; want one error on line %d with %q", problems, c.line, c.words)
			}
		})
	}
}
