package book

import (
	"strings"
	"testing"

	"fitbook/gen/internal/read/markup"
)

// shown joins what a lesson's references, links and formulas have become.
func shown(l *Lesson) string {
	var out strings.Builder
	l.Doc.Root.Walk(func(n *markup.Node) bool {
		for _, piece := range l.Pieces(n) {
			out.WriteString(piece.Text)
		}
		if to := l.Destination(n).Target; to != nil {
			out.WriteString(to.Page + "#" + to.Anchor)
		}
		if n.Kind == markup.Text {
			out.WriteString(n.Text)
		}
		out.WriteString(l.Formula(n).MathML)
		return true
	})
	return out.String()
}

func TestOtherToolsSpellings(t *testing.T) {
	for lesson, want := range map[string]string{
		"[@DBLP:conf/a/B20, p. 3; @ABC+19]": "[1, p. 3; 2]",
		"by @ABC+19.":                       "by Two\u00a0[2].",
		"[@ABC]":                            "[3]",
		`see \eqref{eq:gap}.`:               "see (2.1).",
		`see (\ref{eq:gap}).`:               "see (2.1).",
		`$\eqref{eq:gap}$`:                  ">(2.1)<",
		`$a \overset{\ref{eq:gap}}{=} b$`:   ">2.1<",
		`$\text{by \eqref{eq:gap}}$`:        "(2.1)",
		"[a](#my-label)":                    "b.html#my-label",
		"[](#my-label)":                     "b.html#my-label",
		"[a](#top)":                         "b.html#top",
		"[a](#eq:gap)":                      "b.html#eq:gap",
		"{ref}`a <my-label>`":               "b.html#my-label",
		`$\color{yellow} a$`:                `mathcolor="yellow"`,
		`$\textcolor{ForestGreen}{a}$`:      `mathcolor="green"`,
		`$\everywhere$`:                     ">7<",

		"---\nmath:\n  '\\own': '8'\n---\n$\\own$":                         ">8<",
		"---\nmath:\n  '\\own': {macro: '#1^2', title: a}\n---\n$\\own 9$": "<msup><mn>9<",
		`$\newcommand{\ref}[1]{#1} \ref{5}$`:                               ">5<",
	} {
		b := load(map[string]string{
			"a.md":      lesson,
			"b.md":      "(top)=\n# B\n\n(my-label)=\n## C\n\n$$S \\label{eq:gap}$$",
			"myst.yml":  "project:\n  math:\n    '\\everywhere': '7'\n",
			"book.yaml": "references: a.bib",
			"a.bib":     "@book{DBLP:conf/a/B20, title={One}}\n@book{ABC+19, title={Two}}\n@book{ABC, title={Three}}",
		})
		if got := shown(b.Lessons[0]); len(b.Log.Problems()) > 0 || !strings.Contains(got, want) {
			t.Errorf("%q gives %s and %v, want %s", lesson, got, b.Log.Problems(), want)
		}
	}
}

func TestWhatOtherToolsWouldNotFindIsTold(t *testing.T) {
	for _, lesson := range []string{`\eqref{nosuch}`, `$\eqref{nosuch}$`, "[a](#plain-heading)", `$\own$`} {
		other := "---\nmath: {'\\own': x}\n---\n# B\n\n## Plain heading"
		if got := problemsOf(map[string]string{"a.md": lesson, "b.md": other}); len(got) != 1 {
			t.Errorf("%q gives %v", lesson, got)
		}
	}
}

func TestALookUpFindsItsColumnInAnyCase(t *testing.T) {
	for table, want := range map[string]string{
		"d;Share\n1;5": "5", "d;SHARE, mm\n1;5": "5 mm", "d;Share;share\n1;5;6": "6",
	} {
		got := problemsOf(map[string]string{
			"methods/wear.yaml": "tables: {t: t.csv}\nlet:\n  w: lookup(t.share, 1)", "methods/t.csv": table,
			"a.md": "```wear\nexpect: {w: " + want + "}\n```",
		})
		if len(got) > 0 {
			t.Errorf("%q gives %v", table, got)
		}
	}
}
