package moodle

import (
	"bytes"
	"html"
	"regexp"
	"strings"
	"testing"

	"fitbook/gen/internal/book"
	"fitbook/gen/internal/export/exporttest"
)

// piece is what PHP's parser hands over at a time: a CDATA section, a tag, an entity, or the text between them.
var piece = regexp.MustCompile(`(?s)<!\[CDATA\[(.*?)\]\]>|<[^>]*>|&[^;]*;|[^<&]+`)

// withoutBlankPieces drops each piece that is only white space, as Moodle's core\xml_parser does.
func withoutBlankPieces(file []byte) (kept []byte) {
	for _, m := range piece.FindAllSubmatch(file, -1) {
		content := m[0]
		if bytes.HasPrefix(content, []byte("<![CDATA[")) {
			content = m[1]
		} else if content[0] == '&' {
			content = []byte(html.UnescapeString(string(content)))
		}
		if len(bytes.Trim(content, " \t\r\n")) > 0 {
			kept = append(kept, m[0]...)
		}
	}
	return kept
}

func TestReaderDropsBlankPieces(t *testing.T) {
	const file = "<a>30&#xA;60 &gt; &lt;<![CDATA[30\n60]]><![CDATA[ ]]></a>"
	if got, want := string(withoutBlankPieces([]byte(file))), "<a>3060 &gt;&lt;<![CDATA[30\n60]]></a>"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

// asked returns the text of a question with this statement, as Moodle stores it.
func asked(t *testing.T, statement string) string {
	t.Helper()
	lesson := "::: exercise\n" + statement + "\n\n```fit Ø25 H7/g6\nask: [Smax, Smin]\n```\n:::\n"
	return importBank(t, exporttest.Lesson(t, lesson), book.Omit)[0].Text.HTML
}

func TestTextArrivesWhole(t *testing.T) {
	for statement, want := range map[string]string{
		"sizes 30\n60":       "30\n60",
		"*hole* **shaft**":   "<em>hole</em> <strong>shaft</strong>",
		"$a < b$ $c$":        `\(a &lt; b\) \(c\)`,
		"`a[b[0]]>1` holds":  "a[b[0]]&gt;1</code> holds",
		"page\x0cbreak here": "break here",
	} {
		if got := asked(t, statement); !strings.Contains(got, want) {
			t.Errorf("%q arrives as %q", statement, got)
		}
	}
}

// Moodle's MathJax filter escapes the tags between a { and the next }.
var escapedTag = regexp.MustCompile(`\{[^}]*<[^}]*\}`)

func TestNoTagStandsBetweenBraces(t *testing.T) {
	for _, statement := range []string{
		`$\left\{ x \right.$ and *then* $a_{1}$`, `$\text{\{}$ and *then* $a_{1}$`,
		"the set {1, *2*} and $a$", "a lone { and $a$",
	} {
		if got := escapedTag.FindString(asked(t, statement)); got != "" {
			t.Errorf("%s gives %q", statement, got)
		}
	}
	if got := asked(t, `$\{a\}$`); !strings.Contains(got, `\lbrace a\rbrace`) {
		t.Errorf("a set arrives as %q", got)
	}
}

func TestSlowTextbookLosesNoSpace(t *testing.T) {
	bank, err := Export(exporttest.Textbook(t), book.Show, nil, 0)
	if err != nil {
		t.Fatal(err)
	}
	texts := regexp.MustCompile(`(?s)<text>.*?</text>`).FindAll(bank.XML, -1)
	if len(texts) < 3*bank.Questions {
		t.Fatalf("%d texts in %d questions", len(texts), bank.Questions)
	}
	for _, text := range texts {
		if !bytes.Equal(withoutBlankPieces(text), text) || escapedTag.Match(text) {
			t.Fatalf("Moodle would change %.300s", text)
		}
	}
}
