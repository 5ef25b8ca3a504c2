package examplehtml_test

import (
	"cmp"
	"os/exec"
	"regexp"
	"strings"
	"testing"
	"testing/fstest"

	"fitbook/gen/internal/book"
	"fitbook/gen/internal/language/locale"
	"fitbook/gen/internal/render/examplehtml"
	"fitbook/gen/internal/render/pagehtml"
	"fitbook/gen/internal/worked"
)

func TestStaysSmallEnoughForABrowser(t *testing.T) {
	command := exec.Command("go", "list", "-deps", ".", "../../directive")
	command.Env = append(command.Environ(), "GOOS=js", "GOARCH=wasm")
	out, err := command.Output()
	if err != nil || !strings.Contains(string(out), "internal/tex\n") {
		t.Fatalf("go list: %v\n%s", err, out)
	}
	heavy := regexp.MustCompile(`(?m)^(.*/(book|site|xlsx|picture)|net/http|.*(goldmark|excelize).*)$`)
	if found := heavy.FindAllString(string(out), -1); found != nil {
		t.Errorf("a directive needs %q to become HTML", found)
	}
}

func TestAloneAsInABook(t *testing.T) {
	const lesson = "---\nlang: uk\n---\n```fit 45 H7/k6\nid: hub\nshow: all\nsource: Notes, p. 3\n" +
		"title: A <hub> with $S = 0.5$ and {{ hub.Smax }}\nprinted: {Smax: 23}\n```"
	b := book.Load(fstest.MapFS{"a.md": {Data: []byte(lesson)}}, book.Options{})
	l := b.Lessons[0]
	e := l.Examples()[0]
	got, err := examplehtml.Render(e.Example, l.Locale, examplehtml.Options{
		Value: func(inside string) string { return l.Value(inside).Plain },
		Label: func(of any) examplehtml.Label {
			label := cmp.Or(l.Label(of), l.Label(e.Node))
			return examplehtml.Label{Name: l.LabelName(label), Anchor: label.Anchor}
		},
	})
	_, want, _ := strings.Cut(string(pagehtml.Render(b, book.Fold).Pages[0].Body), "</h1>\n")
	if err != nil || got != want || !strings.Contains(got, "<svg") {
		t.Errorf("error %v; alone:\n%s\nin a book:\n%s", err, got, want)
	}

	bare, err := examplehtml.Render(e.Example, l.Locale, examplehtml.Options{})
	if err != nil || strings.Contains(bare, `class="label"`) || !strings.Contains(bare, "A &lt;hub&gt; with <math") {
		t.Errorf("error %v; without labels:\n%s", err, bare)
	}
}

func TestBrokenFormula(t *testing.T) {
	e := &worked.Example{Blocks: []worked.Block{&worked.Paragraph{Text: worked.TeX(`\nosuch`)}}}
	if _, err := examplehtml.Render(e, locale.New("en", nil), examplehtml.Options{}); err == nil {
		t.Error("no error")
	}
}
