package main

import (
	"path/filepath"
	"strings"
	"testing"
)

func TestLooseFormulaThatIsNoTeXStaysText(t *testing.T) {
	book, out := writeBook(t, map[string]string{"a.md": `a $ \nonsense $ b`}), filepath.Join(t.TempDir(), "out")
	wantText(t, buildFolder(t, book)["a.html"], `a $ \nonsense $ b`)
	if status, _, stderr := run("export", "markdown", book, "-o", out); status != 0 {
		t.Fatal(stderr)
	}
	files, err := readTree(out)
	if err != nil {
		t.Fatal(err)
	}
	wantText(t, files["a.md"], `a \$ \\nonsense \$ b`)
}

func TestNumbersAreCheckedInOtherToolsBlocks(t *testing.T) {
	for lesson, line := range map[string]int{
		"'''fit 45 H7/k6\nexpect: {Smax: 24}\n'''":                              2,
		"ёёёfit 45 H7/k6\nexpect: {Smax: 24}\nёёё":                              2,
		"!!! note\n    ```fit 45 H7/k6\n    expect: {Smax: 24}\n    ```":        3,
		"> [!note] *A*\n> ```fit 45 H7/k6\n> expect: {Smax: 24}\n> ```":         3,
		"````{note}\n:class: a\n```fit 45 H7/k6\nexpect: {Smax: 24}\n```\n````": 4,
		"```fit 45 H7/k6\nid: a\n```\n$ \\val{a.Smax = 24} $":                   4,
	} {
		wantProblem(t, check(t, writeBook(t, map[string]string{"a.md": lesson})), line, "it is 23")
	}
	wantProblem(t, checkLesson(t, "> [!soluton]\n> 5"), 1, `did you mean "solution"`)
	wantProblem(t, checkLesson(t, "::: вправв\n5\n:::"), 1, `did you mean "вправа"`)
}

func TestOtherToolsFiles(t *testing.T) {
	files := map[string]string{
		"a.qmd": "[b](b.qmd), [form](form.docx)", "b.qmd": "b", "b.docx": "", "form.docx": "",
		"Лекція.docx": "", "~$Лекція.docx": "",
	}
	wantText(t, buildBook(t, files)["a.html"], `href="b.html"`)
	problems := check(t, writeBook(t, files)).Problems
	if len(problems) != 1 || !strings.HasSuffix(problems[0].File, "Лекція.docx") ||
		!strings.Contains(problems[0].Message, "fitbook import") {
		t.Errorf("problems %+v; want advice on Лекція.docx alone", problems)
	}

	vault := map[string]string{"one/a.md": "![](a.png)", "media/a.png": "x"}
	wantProblem(t, check(t, writeBook(t, vault)), 1, "../media/a.png")
	vault[".obsidian/app.json"] = "{}"
	wantText(t, buildBook(t, vault)["one/a.html"], `src="../media/a.png"`)

	// One file under two spellings must not become two that Windows cannot tell apart.
	site := buildBook(t, map[string]string{"a.md": "![](img/A.png) ![](IMG/a.png)", "img/a.png": "x"})
	wantText(t, site["a.html"], "!img/A.png", "!IMG/a.png")
}

func TestQuartoBookBringsItsOrderAndReferences(t *testing.T) {
	site := buildBook(t, map[string]string{
		"_quarto.yml": "lang: uk\nbibliography: refs.bib\nbook:\n  title: Посадки\n  chapters:\n" +
			"    - z.qmd\n    - part: Two\n      chapters: [a.qmd]",
		"a.qmd": "@second [@first]",
		"z.qmd": "z",
		"refs.bib": `% a comment
@string{j = "Fits"}
@Book{first, title = {The {ISO} system, 1--2}, author = "M{\"u}ller, A.", year = 1999}
@article{second,
  author = {Ivanov, H. and P. Petrenko}, title = {Holes \& shafts}, journal = j, volume = 3, number = {2},
}`,
	})
	wantText(t, site["a.html"], `<span class="number">2</span>`, "Посадки", "Ivanov і Petrenko\u00a0[2]")
	wantText(t, site["bibliography.html"], "A. Müller.", "The ISO system, 1–2.", "1999",
		"Holes &amp; shafts", "Fits 3(2)")

	broken := map[string]string{"book.yaml": "references: r.bib", "a.md": "a", "r.bib": "\n@book{a, title = {b"}
	r := check(t, writeBook(t, broken))
	if len(r.Problems) != 1 || r.Problems[0].Line != 2 || !strings.Contains(r.Problems[0].Message, "left out") {
		t.Errorf("problems %+v; want a warning of the entry on line 2", r.Problems)
	}
}
