package markup

import (
	"fmt"
	"strings"
	"testing"

	"fitbook/gen/internal/read/source"
)

var kindsInOutlines = map[Kind]string{
	Paragraph: "p", Heading: "heading", Quote: "quote", List: "list", Item: "item", CodeBlock: "codeblock",
	Table: "table", Row: "row", Cell: "cell", Figure: "figure", Directive: "directive", Container: "box",
	Footnote: "footnote", Equation: "equation", Emphasis: "em", Strong: "strong", Subscript: "sub",
	Superscript: "sup", Code: "code", Link: "link", Image: "image", Math: "math", Value: "value",
	Reference: "ref", Citation: "cite", FootnoteRef: "note",
}

// outline writes nodes as kind.class#id(text and children), and plain text as it is.
func outline(nodes []*Node) string {
	var out strings.Builder
	for _, n := range nodes {
		if n.Kind == Text {
			out.WriteString(n.Text)
			continue
		}
		out.WriteString(kindsInOutlines[n.Kind])
		if n.Attrs != nil && n.Attrs.Class != "" {
			out.WriteString("." + n.Attrs.Class)
		}
		if n.Attrs != nil && n.Attrs.ID != "" {
			out.WriteString("#" + n.Attrs.ID)
		}
		fmt.Fprintf(&out, "(%s%s)", strings.TrimSpace(n.Text), outline(n.Children))
	}
	return out.String()
}

func parseLesson(t *testing.T, lesson string) *Document {
	t.Helper()
	log := &source.Log{}
	doc := Parse(source.NewFile("a.md", []byte(lesson)), Options{Kinds: []string{"fit"}}, log)
	if problems := log.Problems(); len(problems) > 0 {
		t.Errorf("%q: problems %v", lesson, problems)
	}
	return doc
}

func TestEachConstructHasItsTree(t *testing.T) {
	for lesson, want := range map[string]string{
		"## Fits {#sec-fits}":               "heading#sec-fits(Fits)",
		"*a* **b** `c` d~1~ m^2^":           "p(em(a) strong(b) code(c) dsub(1) msup(2))",
		"> a\n\n- b\n- c":                   "quote(p(a))list(item(p(b))item(p(c)))",
		"$a_1 * b_2 * c$":                   "p(math(a_1 * b_2 * c))",
		"$$ a = b $$ {#eq-a}":               "equation#eq-a(a = b)",
		"{{ hub.Smax | mm }} `{{ a }}`":     "p(value(hub.Smax | mm) code({{ a }}))",
		"```fit 45 H7/k6\nid: hub\n```":     "directive.fit(id: hub)",
		"```python\nx\n```":                 "codeblock.python(x)",
		"::: note\na\n:::":                  "box.note(p(a))",
		"| a |\n|-|\n| b |\n\n: c {#tbl-a}": "table#tbl-a(row(cell(a))row(cell(b)))",
		"See @fig-a [@one; @two], a@b.org":  "p(See ref(fig-a) cite(ref(one)ref(two)), a@b.org)",
		"[](b.md#top) and ![](a.png)":       "p(link(b.md#top) and image(a.png))",
		"![](a.png){#fig-a}":                "figure#fig-a(image(a.png))",
		"a[^1]\n\n[^1]: b":                  "p(anote(1))footnote(1p(b))",
		"---\ntitle: A\n---\nb":             "p(b)",

		"::: exercise\na\n\n::: solution\nb\n:::\n:::": "box.exercise(p(a)box.solution(p(b)))",
	} {
		if got := outline(parseLesson(t, lesson).Root.Children); got != want {
			t.Errorf("%q is %s, want %s", lesson, got, want)
		}
	}
}

func TestADirectiveKnowsItsSubjectAndLines(t *testing.T) {
	doc := parseLesson(t, "---\ntitle: A\n---\n- item\n\n  ```fit Ø45 H7/k6\n  id: hub\n  ```\n")
	found := doc.Root.All(Directive)
	if len(found) != 1 {
		t.Fatalf("the tree is %s", outline(doc.Root.Children))
	}
	n := found[0]
	head, body := doc.File.Pos(n.Start).Line, doc.File.Pos(n.Attrs.InnerStart).Line
	if n.Attrs.Title != "Ø45 H7/k6" || head != 6 || body != 7 {
		t.Errorf("%q stands on line %d, with its keys from line %d", n.Attrs.Title, head, body)
	}
}
