package handin

import (
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"fitbook/gen/internal/book"
)

// Variant 1 is a clearance fit and variant 2 an interference fit.
const twoKinds = "variant,size,fit,note\n1,36,H7/g6,a\n2,60,H7/s6,b\n"

func load(t *testing.T, namesAndTexts ...string) *book.Book {
	t.Helper()
	files := fstest.MapFS{}
	for pair := range slices.Chunk(namesAndTexts, 2) {
		files[pair[0]] = &fstest.MapFile{Data: []byte(pair[1])}
	}
	b := book.Load(files, book.Options{})
	if b.Log.Errors() > 0 {
		t.Fatal(b.Log.Problems())
	}
	return b
}

func assignment(body string) string {
	return "---\nvariants: v.csv\n---\n::: solution\n```fit {{ variant.size }} {{ variant.fit }}\nid: hub\n" + body +
		"\n```\n:::\n"
}

func TestEveryVariantHasTheSameBoxes(t *testing.T) {
	for body, want := range map[string]string{
		"ask: [Td]":       "hub.es hub.ei hub.Td",
		"ask: [kind, Td]": "hub.es hub.ei hub.kind hub.Td",
		"ask: [T]":        "hub.ES hub.EI hub.es hub.ei hub.TD hub.Td hub.T",
		"```\n```calc\nid: c\nlet: {x: 2 * hub.Td}\nask: x": "hub.es hub.ei hub.Td c.x",
	} {
		template := load(t, "a.md", assignment(body), "v.csv", twoKinds).Lessons[0]
		forms := Forms(template)
		for _, l := range template.Variants {
			if got := strings.Join(forms[l].Names(), " "); got != want {
				t.Errorf("%q, variant %s: got %s", body, l.Variant.Number, got)
			}
		}
	}
}

func TestAFingerprintFollowsTheProblemAlone(t *testing.T) {
	of := func(lesson, table string) string {
		return load(t, "a.md", lesson, "v.csv", table).Lessons[0].Variants[0].Fingerprint()
	}
	const given = "\n```calc\nid: given\nlet: {k: {formula: 2, text: Twice}}\n```\n"
	lesson := assignment("```\n```calc\nlet: {x: given.k * hub.T}\nask: x") + given
	first := of(lesson, twoKinds)
	for _, c := range []struct {
		old, changed string
		isSame       bool
	}{
		{"id: hub", "id: hub # a remark\ntitle: The hub\nexpect: {EI: 0}", true},
		{"Twice", "Double", true},
		{"H7/g6,a", "H7/g6,c", true},
		{"2,60", "2,70", true},
		{"1,36", "1,37", false},
		{"id: hub", "id: hub\nmethod: shifted", false},
		{"id: hub", "id: hub\nask: T", false},
		{"formula: 2", "formula: 3", false},
	} {
		edit := strings.NewReplacer(c.old, c.changed).Replace
		if got := of(edit(lesson), edit(twoKinds)); (got == first) != c.isSame {
			t.Errorf("after %q: got %s, and before %s", c.changed, got, first)
		}
	}
}

// The value is the start of the SHA-256 of "fit {{ variant.size }} {{ variant.fit }} id hub ask T fit=H7/g6 size=36".
func TestAFingerprintIsTheSameInEveryLanguageAndRelease(t *testing.T) {
	b := load(t, "book.yaml", "translations: [uk]", "v.csv", twoKinds, "a.md", assignment("ask: [T]\ntitle: The hub"),
		"a.uk.md", "# А\n\n::: solution\n```fit\nid: hub\ntitle: Маточина\n```\n:::\n")
	for _, own := range []*book.Book{b, b.Translations[0]} {
		if got := own.Lessons[0].Variants[0].Fingerprint(); got != "kf270c753f7" {
			t.Errorf("%s: got %s", own.Locale.Lang, got)
		}
	}
}
