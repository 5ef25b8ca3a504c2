package markup_test

import (
	"bytes"
	"os/exec"
	"slices"
	"strings"
	"testing"

	"fitbook/gen/internal/book"
	"fitbook/gen/internal/export/markdown"
	"fitbook/site"
)

// dialectCase is a lesson as another tool writes it, with ”' for a fence. Its page must have what
// is wanted, and lack what follows a "!".
type dialectCase struct {
	lesson string
	wanted []string
}

func reads(lesson string, wanted ...string) dialectCase { return dialectCase{lesson, wanted} }

func dialectBook(lesson string) *book.Book {
	return load(map[string]string{
		"a.md": fenced(lesson), "Other note.md": "(far)=\n# Far away\n\n## Deep", "a.png": "x", "plug gauge.png": "x",
		"files/deep.png": "x", "Gauge.PNG": "x", "и\u0306.png": "x", "old.wmf": "x",
	})
}

func afterTitle(page string) string {
	_, page, _ = strings.Cut(page, "</h1>")
	return page
}

var wordCases = []dialectCase{
	reads("d~1~, mm^2^, x~1~^2^, 10^-3^м, H~2~O", "d<sub>1</sub>", "mm<sup>2</sup>", "x<sub>1</sub><sup>2</sup>",
		"10<sup>-3</sup>м", "H<sub>2</sub>O", "!<del"),
	reads(`р*~п~*∙ S~*max*~ T~a\ b~`, "р<em><sub>п</sub></em>∙", "S<sub><em>max</em></sub>", "T<sub>a\u00a0b</sub>"),
	reads("p^n-1^q^m^ and ∑^n^~1~", "p<sup>n-1</sup>q<sup>m</sup>", "∑<sup>n</sup><sub>1</sub>"),
	reads("40^+0.025^mm, e^-x/2^dx", "40<sup>+0.025</sup>mm, e<sup>-x/2</sup>dx"),
	reads("*курсив,*далі **(a)**і **\u00a0пробіл\u00a0**x, x**2+(y)**2 * 3", "<em>курсив,</em>далі <strong>(a)</strong>і",
		"<strong>\u00a0пробіл\u00a0</strong>x, x**2+(y)**2"),
	reads("one\\\ntwo\\\n\\\n\nin C:\\", "one<br>\ntwo</p>", `in C:\</p>`),
	reads("a.  one\nb.  two\n\n    more\n\ntext\n\nIV. four\nV.  five\n\nA. Ivanov",
		`<li type="a" value="2"><p>two`, "!<pre",
		`<li type="I" value="4">four`, `<li type="I" value="5">five`, "<p>A. Ivanov"),
	reads("  Size\n  ------\n  1\n  2", "<th>Size</th>", "<td>2</td>"),
	reads("x^2+y^2, m^2/s^2, ~5 to ~8, ~~gone~~", "x^2+y^2, m^2/s^2, ~5 to ~8, <del>gone</del>"),
	reads("**Відповідь:**7 and 2*(3+4)*5", "<strong>Відповідь:</strong>7", "2*(3+4)*5"),
	reads(`on \[*a; b*\] see \[3\], \[3, с. 45\], \[σ\], \[0; 1\] \[$\alpha$; 1\]`,
		"on [<em>a; b</em>] see [3], [3, с. 45], [σ], [0; 1] [<math", "!equation"),
	reads("see\n\\[3\\]\nand\n\\[x~1~;\nx~2~\\] or\n\\[0; 1) too", "[3]", "[x<sub>1</sub>;", "[0; 1) too", "!<math"),
	reads(`\[1\] Ivanov`, "[1] Ivanov"),
	reads(`so \[a^2 = b\] and \[\alpha\] or \[a+b\]`, "<p>so </p>", "<p> and </p>", "<p> or </p>"),
	reads("![](a.png){width=\"2.5in\"\nheight=\"1in\"}", `style="width:2.5in"`, "!height"),
	reads("> ![](a.png){width=\"2.5in\"\n> height=\"1in\"}", `style="width:2.5in"`, "!height"),
	reads("a --- b, 5--8, п -- число, --help, `a---b`", "a — b, 5–8, п – число, --help, <code>a---b</code>"),
	reads("[under *it*]{.underline} []{#_Toc1 .anchor} [go](#_Toc1)", "<u>under <em>it</em></u>", `id="_Toc1"`),
	reads("a`<!-- -->`{=html}5\n\n'''{=html}\n<!-- -->\n'''", "<p>a5</p>", "!html"),
	reads("a^[a short note] b", "footnote-ref", "a short note", "!^"),
	reads("  Size   Count\n  ------ -------\n  20,5   3\n  21     $a|b$\n\n  : Sizes\n\nafter",
		"<th>Size</th><th>Count</th>", "<td>20,5</td><td>3</td>", "<td>21</td><td><math", "Sizes</figcaption>", "<p>after"),
	reads("     Size Count\n  ------- -----\n        1 2", `<td class="right">1</td><td>2</td>`),
	reads("  --- ---\n  x   1\n  p   0,5\n  --- ---", "<td>x</td><td>1</td>", "<td>p</td><td>0,5</td>", "!<th"),
	reads("  -------------\n  х      Long\n         head\n  ------ ------\n  р      one\n         two\n\n"+
		"  q      3\n  -------------",
		"<th>х</th><th>Long head</th>", "<td>р</td><td>one two</td>", "<td>q</td><td>3</td>"),
	reads("+-----+------+\n| Вал | Б    |\n+=====+=====:+\n| a   | 1    |\n|     |      |\n| b   |      |\n+-----+------+",
		"<th>Вал</th>", `<td>a<br>b</td><td class="right">1</td>`),
	reads("- item\n\n  +---+---+\n  | a | b |\n  +---+---+\n\n- next",
		"<td>a</td><td>b</td></tr>\n</tbody></table></div>\n</li>"),
	reads("Title\n-----\ntext\n\n-----\nmore\n-----\n\n- - -", "<h2", "<hr>", "!<table"),
}

var formulaCases = []dialectCase{
	reads(`$S_{\max} $, $ d_1 $, $\delta\ $of, $\approx$5, $ x $, $ es $ and $ F = ma $`, "!$", "</math>of", "</math>5"),
	reads("$5 and $8, 5 $ і 8 $ or $ 5, $ 8", "!<math"),
	reads("$5-$8; $5 + $8; $HOME and $PATH; $a, $b", "!<math"),
	reads("costs $5 and $x$ is free", "costs $5 and <math"),
	reads("text $$D\n- d$$ so", `display="block"`, "!<li>", "!$"),
	reads("> text $$D\n> + d\n> =\n> 1. x$$", `display="block"`, "!<li>", "!<h1", "!$", "!&gt;"),
	reads("$$\nf(x,\ny) = 0\n$$\n\n$g(x,\nz) = 0$", "<mi>y</mi>", "<mi>z</mi>", "!<mn>2"),
	reads("costs $5\n- or 6$", "<li>"),
	reads("$$a$$ {#eq-one}\n\n$$b \\text{ by @eq-one}$$", "Equation\u00a0(1.1)", "!@"),
	reads("![A](a.png){#fig-a}\n\nі@fig-a, me@fig-a.org", `і<a href="#fig-a">`, "me@fig-a.org"),
	reads(`\\( a\_1 \\) and \\[ \begin{matrix} a \\\\ b \end{matrix} \\]`, "<msub>", "<mtable", `!\`),
	reads("$`a_1`$", "<msub>", "!<code"),
}

var boxCases = []dialectCase{
	reads("::: {#fig-a .center}\n![](a.png)\n\nA *gauge*\n:::\n\n@fig-a",
		`<figure id="fig-a">`, "</span> A <em>gauge</em></figcaption>", `<a href="#fig-a">Figure`),
	reads("::: {#tbl-a}\n| a |\n|-|\n| 1 |\n\nSizes\n:::\n\n@tbl-a",
		"</span> Sizes</figcaption>", `<a href="#tbl-a">Table`),
	reads(":::: columns\n::: {.column width=\"50%\"}\nleft\n:::\n::::", "<p>left</p>", "!callout"),
	reads("::: {#thm-a}\n## Limit\ntext\n:::\n\n@thm-a", "Theorem\u00a01.1. <span", `<a href="#thm-a">Theorem`),
	reads("::: {.callout-tip title=«Увага «тут»» collapse=\"true\"}\nx\n:::",
		`<summary class="heading">Увага «тут»</summary>`),
	reads("::: вправа\nx\n::: Розв'язання\ny\n:::\n:::\n::: {.совет}\nz\n:::",
		`class="exercise"`, `class="solution"`, "callout tip"),
	reads(":::{note}\nx\n:::", `class="callout note"`, "<p>x</p>"),
	reads("::::{admonition} My title\n:class: tip, dropdown\n\n:::{hint}\nx\n:::\n::::",
		">My title</summary>", ">Hint</p>", "!:class"),
	reads("`'''{warning}\n'''{math}\n:label: sum\na\n'''\n`'''\n\n{eq}`sum`",
		"callout warning", `<a href="#sum">(1.1)</a>`),
	reads("> [!note]\n> x\n\n> [!WARNING] Mind *this*\n> y\n\n> plain",
		"callout note", "callout warning", "<em>this</em>", "![!"),
	reads("- a\n  > [!tip]- Try\n  > > [!info]\n  > > x\n- b", ">Try</summary>", ">Info</p>", "</details>\n</li>"),
	reads("!!! note \"Title\"\n\n    a\n\n    - b\n\nafter", ">Title</p>", "<li>b", "</div>\n<p>after", "!<pre"),
	reads("!!! wow", "wow", "!callout"),
	reads("'''text\n> [!note]\n!!! note\nd~1~ --- [[a]]\n'''", "&gt; [!note]\n!!! note\nd~1~ --- [[a]]"),
}

var linkCases = []dialectCase{
	reads("![](plug gauge.png)", `src="plug%20gauge.png"`),
	reads("![](a)", `src="a.png"`),
	reads("![[a.png]] ![[deep.png|120]]", `src="a.png"`, `src="files/deep.png" alt="" style="width:120px"`),
	reads("[[Other note]] [[Other note#Deep|there]] x[[i]] [[1, 2]]", `href="Other-note.html">Other note</a>`,
		`href="Other-note.html#deep">there</a>`, "x[[i]] [[1, 2]]"),
	reads("![](gauge.png) ![](й.png)", `src="Gauge.PNG"`, `src="%D0%B9.png"`),
	reads("'''{figure} a.png\n:name: plug\n:width: 50%\n\nA plug\n'''\n\n{numref}`plug`",
		`<figure id="plug">`, "width:50%", `href="#plug">Figure`),
	reads("[go](far), [](far), {ref}`it <far>`", `href="Other-note.html#far">go</a>`, `#far">Chapter`, `#far">it</a>`),
	reads("$$\na\n$$ (my-sum)\n\n{eq}`my-sum`", `<a href="#my-sum">(1.1)</a>`, "!(my-sum)"),
	reads("<p align=center>\n<img src=\"a.png\" alt=\"A [b]\" width=\"90\">\n</p>",
		`<p><img src="a.png" alt="A [b]" style="width:90px"></p>`),
	reads("<figure>\n<img src=\"a.png\" style=\"width:2in;height:1in\">\n<figcaption>A plug</figcaption>\n</figure>",
		"A plug</figcaption>", "width:2in"),
	reads("<a name=\"here\"></a>\n\n[go](#here)", `id="here"`, "!&lt;"),
	reads("<details>\n<summary>Answer</summary>\n$x$\n</details>\n\nafter", ">Answer</summary>", "</details>\n<p>after"),
	reads("## Plain {-}\n\n[a](a.png){target=\"_blank\"} ==hot==\n\n- [x] done",
		"Plain</h2>", "!target", "<mark>hot</mark>", "☑"),
}

func eachDialectCase(t *testing.T, test func(*testing.T, dialectCase)) {
	for _, cases := range [][]dialectCase{wordCases, formulaCases, boxCases, linkCases} {
		for _, c := range cases {
			t.Run(c.lesson, func(t *testing.T) { test(t, c) })
		}
	}
}

func TestOtherToolsMarkdownIsRead(t *testing.T) {
	eachDialectCase(t, func(t *testing.T, c dialectCase) {
		b := dialectBook(c.lesson)
		if problems := b.Log.Problems(); len(problems) > 0 {
			t.Errorf("problems %+v", problems)
		}
		wantText(t, afterTitle(pageOf(t, b)), c.wanted...)
	})
}

// Pandoc must find in the export the formulas, images, cells and scripts that the page has.
func TestSlowOtherToolsMarkdownIsExported(t *testing.T) {
	if _, err := exec.LookPath("pandoc"); err != nil {
		t.Skip("pandoc is not installed")
	}
	eachDialectCase(t, func(t *testing.T, c dialectCase) {
		b := dialectBook(c.lesson)
		page := afterTitle(pageOf(t, b))
		files := markdown.Export(b, book.Fold, markdown.Pictures{})
		lesson := files[slices.IndexFunc(files, func(f site.File) bool { return f.Path == "a.md" })]
		pandoc := exec.Command("pandoc", "-f", "commonmark_x", "--mathml")
		pandoc.Stdin = bytes.NewReader(slices.Concat(lesson.Parts...))
		exported, err := pandoc.Output()
		if err != nil {
			t.Fatal(err)
		}
		for _, piece := range []string{"<math", "<img", "<td", "<sub>", "<em>", ":::", "$"} {
			if strings.Count(page, piece) != strings.Count(string(exported), piece) {
				t.Errorf("the page and the export differ in %q:\n%s\n%s", piece, page, exported)
			}
		}
	})
}

func TestACommandIsToldFromWordsByItsLine(t *testing.T) {
	lesson := "See the [TOC]\n\n[TOC]: https://example.org\n"
	if problems := load(map[string]string{"a.md": lesson}).Log.Problems(); len(problems) > 0 {
		t.Errorf("a link is reported: %+v", problems)
	}
}

func TestWhatIsNotReadIsReportedAtItsLine(t *testing.T) {
	const table = "+---+---+\n| a | b |\n|   |   |\n| c |   |\n+---+---+\n"
	for _, c := range []struct {
		lesson string
		line   int
		words  string
	}{
		{"---\ntitle: A\nformat:\n  html: default\n---", 3, `"format" has no effect`},
		{"---\nsubtitle: A\n---", 2, "no effect"},
		{"a\n\n![](old.wmf)", 3, "PNG or SVG"},
		{"a\n\n::: epigram\nx\n:::", 3, "ordinary text"},
		{"'''{r}\nx\n'''\n'''{r}\ny\n'''", 1, "runs no code"},
		{"a\n\n'''{toctree}\nx\n'''", 3, "shown as code"},
		{"a\n{term}`b`", 2, "{term}"},
		{"a\n{{< include b.qmd >}}", 2, "another program"},
		{"a\n\n[TOC]", 3, "[TOC] is a command"},
		{"a\n\n*[IT]: standard tolerance", 3, "*[IT] is a command"},
		{"Fit\n: two zones", 2, "lists of definitions"},
		{"a\n\\newpage", 2, "outside a formula"},
		{"Term\n\n: its meaning", 3, "definitions"},
		{"Term\n:   its meaning", 2, "definitions"},
		{"a\n**bold ** b", 2, "bold words"},
		{"(i) a\n\n    $\\alpha$", 3, "indented"},
		{"a ~wrong~ word", 1, "struck out"},
		{"$$a$$ (mm)", 1, "shown as text"},
		{"+---+---+\n| both  |\n+---+---+\n| a | b |\n+---+---+", 1, "merged"},
		{"a\n\n’’’fit 45 H7/k6", 3, "backticks"},
		// These were text to CommonMark, so a book that has them keeps building.
		{"a\n![[absent.png]]", 2, "no file"},
		{"a\n![](no such.png)", 2, "no file"},
		{"a\n$ \\nonsense $", 2, `\nonsense`},
		{"a\n{eq}`absent`", 2, "nothing has the label"},
		// Lines are the author's, whatever was respelt above them.
		{table + "\n> [!note]\n> !!! tip\n>     a --- b\n\n![](a.png){width=1in\nheight=1in}\n![](old.wmf)", 13, "PNG"},
		{"+---+---------+\n| a | b       |\n|   |         |\n+---+---------+\n| c | \\alpha  |\n+---+---------+",
			5, "outside"},
	} {
		problems := dialectBook(c.lesson).Log.Problems()
		if len(problems) != 1 || !problems[0].Warning || problems[0].Line != c.line ||
			!strings.Contains(problems[0].Message, c.words) {
			t.Errorf("%q: problems %+v; want one warning on line %d with %q", c.lesson, problems, c.line, c.words)
		}
	}
}
