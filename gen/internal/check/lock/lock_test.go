package lock

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"fitbook/gen/internal/book"
)

// folder is a book on disk whose lesson a.md the tests rewrite.
type folder struct {
	*testing.T
	dir string
}

func newFolder(t *testing.T) folder { return folder{t, t.TempDir()} }

func (f folder) write(name, content string) {
	if err := os.WriteFile(filepath.Join(f.dir, name), []byte(content), 0o644); err != nil {
		f.Fatal(err)
	}
}

func (f folder) lock() string {
	data, err := os.ReadFile(filepath.Join(f.dir, Name("")))
	if err != nil {
		f.Fatal(err)
	}
	return string(data)
}

func (f folder) load(lesson string) *book.Book {
	f.write("a.md", lesson)
	b := book.Load(os.DirFS(f.dir), book.Options{})
	if b.Log.Errors() > 0 {
		f.Fatal(b.Log.Problems())
	}
	return b
}

func (f folder) update(lesson string) Outcome {
	outcome, err := Update(f.load(lesson), f.dir, Name(""))
	if err != nil {
		f.Fatal(err)
	}
	return outcome
}

// expect requires one problem for each pattern, in order; "…" in a pattern stands for any text.
func (f folder) expect(lesson string, patterns ...string) {
	f.Helper()
	problems := Check(f.load(lesson), Name(""))
	if len(problems) != len(patterns) {
		f.Fatalf("got %q, want %q", problems, patterns)
	}
	for i, p := range problems {
		rest, found := p.Error(), false
		for piece := range strings.SplitSeq(patterns[i], "…") {
			_, rest, found = strings.Cut(rest, piece)
			if !found {
				f.Fatalf("got %q, want %q", p.Error(), patterns[i])
			}
		}
	}
}

// block writes a directive of four lines and more.
func block(head string, body ...string) string {
	return "```" + head + "\n" + strings.Join(body, "\n") + "\n```\n\n"
}

func let(steps ...string) string { return block("calc", "let: {"+strings.Join(steps, ", ")+"}") }

// The deviations are those of ISO 286-2: at 60 mm, H7 is +30/0, k6 +21/+2 and m6 +30/+11.
func TestMatching(t *testing.T) {
	plain, k4, k5 := block("fit 60 H7/k6"), block("fit 60 H7/k6", "k: 4"), block("fit 60 H7/k6", "k: 5")
	named := func(id, fit string) string { return block("fit "+fit, "id: "+id) }
	for _, c := range []struct {
		name, before, after string
		want                []string
	}{
		{"reordered twins", plain + k4 + k5, k5 + plain + k4, nil},
		{"an id added", plain, named("a", "60 H7/k6"), nil},
		{"an id renamed", named("a", "60 H7/k6"), named("b", "60 H7/k6"), nil},
		{"a range respelt", block("interval -1..1"), block("interval −1 .. +1"), nil},
		{"one twin changed", plain + k4 + k5, k5 + block("fit 60 H7/k6", "k: 3") + plain,
			[]string{"a.md:5:1: fit 60 H7/k6 has…: k 4 → 3,"}},
		{"twins changed and swapped", block("fit 60 H7/k6", "form: A") + k4,
			block("fit 60 H7/k6", "k: 3") + block("fit 60 H7/k6", "form: A", "ksum: 1.2"),
			[]string{": k 4 → 3,", ": ksum 1 → 1.2,"}},
		{"a twin removed", plain + plain, plain, []string{"numbers.lock:…no longer in the book: fit 60 H7/k6;"}},
		{"a twin added", plain, plain + plain, []string{"a.md:5:1: not in numbers.lock yet: fit 60 H7/k6;"}},
		{"a head changed", plain, block("fit 60 H7/m6"), []string{"fit 60 H7/m6 (was fit 60 H7/k6)…ei 2 → 11 µm"}},
		{"ids swapped", named("a", "60 H7/k6") + named("b", "60 H7/m6"),
			named("b", "60 H7/k6") + named("a", "60 H7/m6"),
			[]string{"fit #b…ei 11 → 2 µm", "fit #a…ei 2 → 11 µm"}},
		{"a fact changed", named("a", "60 H7/k6"), named("a", "60 H7/h6"), []string{`kind "transition" → "clearance"`}},
		{"a step added", let("x: 1"), let("x: 1", "y: 2"), []string{"y is new (2)"}},
		{"a step removed", let("x: 1", "y: 2"), let("x: 1"), []string{"y is gone (was 2)"}},
		{"a unit changed", let("x: 1 mm"), let("x: 1 m"), []string{"x 1 mm → 1 m"}},
		{"a small change", let("x: 1.0000001"), let("x: 1.0000002"), []string{"x 1.0000001 → 1.0000002"}},
		{"a tiny input", let("x: 2e-12"), let("x: 3e-12"), []string{"x 2e-12 → 3e-12"}},
		{"an unrelated calc", let("x: 1"), let("y: 2"), []string{"yet: calc (y = 2)", "book: calc (x = 1)"}},
		{"an expression changed", named("a", "60 H7/k6") + "{{ a.ES / 2 }}", named("a", "60 H7/k6") + "{{ a.ES / 3 }}",
			[]string{"a.md:5:…text a.ES/3 (was text a.ES/2)…value 15 → 10 µm"}},
		{"many added", plain, strings.Repeat(plain, 9), []string{"and 3 more"}},
	} {
		t.Run(c.name, func(t *testing.T) {
			f := newFolder(t)
			f.update(c.before)
			f.expect(c.before)
			f.expect(c.after, c.want...)
			if outcome := f.update(c.after); c.want != nil && len(outcome.Changes) == 0 {
				t.Error("the update told of no change")
			}
			f.expect(c.after)
			if f.update(c.after).Written {
				t.Error("a second update wrote again")
			}
		})
	}
}

func TestOrderLeavesNoTrace(t *testing.T) {
	blocks := []string{let("x: 2"), let("x: 1"), block("fit 60 H7/k6", "k: 4"),
		block("fit 60 H7/k6"), block("limits 25 H7")}
	f, g := newFolder(t), newFolder(t)
	f.update(strings.Join(blocks, ""))
	slices.Reverse(blocks)
	g.update(strings.Join(blocks, ""))
	if f.lock() != g.lock() || !slices.IsSorted(slices.Collect(strings.Lines(f.lock()))) {
		t.Errorf("the locks differ or are not sorted:\n%s\n%s", f.lock(), g.lock())
	}
}

func TestAnotherProcessorIsNoDrift(t *testing.T) {
	f := newFolder(t)
	// The first lies on a boundary of the stored digits, and the others are what is left of 0.
	f.update(let("a: 1.0000000000049999", "b: 0", "c: 0.1 + 0.2 - 0.3", "d: 1"))
	before := f.lock()
	after := []string{"a: 1.0000000000050001", "b: (60.03 - 60 - 0.03) * 1000", "c: 0.3 - 0.1 - 0.2"}
	f.expect(let(append(after, "d: 1")...))
	f.update(let(append(after, "d: 2")...))
	if want := strings.Replace(before, "| d | 1", "| d | 2", 1); f.lock() != want {
		t.Errorf("got\n%s\nwant\n%s", f.lock(), want)
	}
}

func TestUpdateKeepsTheLabelsOfOthers(t *testing.T) {
	f := newFolder(t)
	f.update(let("x: 2") + let("y: 3"))
	before := f.lock()
	f.update(let("a: 1") + let("x: 2") + let("y: 3"))
	if f.lock() != before+"calc ~3 | a | 1\n" {
		t.Errorf("got\n%s", f.lock())
	}
}

// The fixture has only some quantities of each built-in kind, as a lock from an earlier release would.
func TestVersion1(t *testing.T) {
	fixture, err := os.ReadFile("testdata/version1.lock")
	if err != nil {
		t.Fatal(err)
	}
	lesson := block("fit Ø45 H7/k6", "id: hub") + block("limits 60 s6") +
		let("x: 2 mm", "y: x / 3") + let("tiny: 2.5e-9") + "{{ hub.T / 2 }}"
	for _, text := range []string{string(fixture), "\ufeff" + strings.ReplaceAll(string(fixture), "\n", "\r\n")} {
		f := newFolder(t)
		f.write("task.md", "---\nvariants: v.csv\n---\n"+block("fit {{ variant.size }} H7/g6"))
		f.write("v.csv", "variant;size\n7;25\n")
		f.write(Name(""), text)
		f.expect(lesson)
		f.expect(strings.Replace(lesson, "s6", "r6", 1), "lower 53 → 41 µm")
		f.update(lesson)
		if !strings.Contains(f.lock(), "fit #hub | Smin | -18 µm") ||
			strings.Contains(f.lock(), "\r") != strings.Contains(text, "\r") {
			t.Errorf("the update must add the new quantities and keep the line ends:\n%q", f.lock())
		}
	}
}

func TestLargeLock(t *testing.T) {
	f := newFolder(t)
	var lesson strings.Builder
	for i := range 100 {
		lesson.WriteString(block("fit 60 H7/k6", fmt.Sprintf("id: %s%d", strings.Repeat("a", 600), i), "show: none"))
	}
	f.update(lesson.String())
	if len(f.lock()) <= 2<<20 {
		t.Fatalf("the lock has only %d bytes", len(f.lock()))
	}
	f.expect(lesson.String())
}

func TestFaultyLocks(t *testing.T) {
	const top = header + "1\n"
	for text, want := range map[string]string{
		"":                               ":1:1: this file is not a lock",
		"notes\n":                        ":1:1: this file is not a lock",
		"\x00\x01binary":                 ":1:1: this is not a text file",
		header + "2\nanything\n":         ":1:1: the lock has version 2…newer fitbook",
		header + "one\n":                 ":1:1: the lock is damaged",
		"<<<<<<< HEAD\n" + top:           ":1:1: …merge conflict",
		top + "calc | x | 1\n=======\n":  ":3:1: …merge conflict",
		top + "calc | x\n":               ":2:1: the lock is damaged",
		top + "calc | x | NaN\n":         ":2:1: the lock is damaged",
		top + "calc | x | 1,5\n":         ":2:1: the lock is damaged",
		top + "calc | x | \"open\n":      ":2:1: the lock is damaged",
		top + "?? | x | 1\n":             ":2:1: the lock is damaged",
		top + "a | x | 1\n\na | x | 2\n": ":4:1: …x of a twice",
	} {
		f := newFolder(t)
		f.write(Name(""), text)
		f.expect(let("x: 1"), "numbers.lock"+want)
		if _, err := Update(f.load(let("x: 1")), f.dir, Name("")); err == nil || f.lock() != text {
			t.Errorf("%q was replaced", text)
		}
	}
}

// FuzzParse requires that what is read can be written, and reads back the same.
func FuzzParse(f *testing.F) {
	f.Add(header + "1\nvariant 7: fit #a ~2 | x | 1e-9 µm\ncalc | kind | \"a | b\"\n")
	f.Fuzz(func(t *testing.T, text string) {
		records, err := parse("lock", []byte(text), "")
		if err != nil {
			return
		}
		again, err := parse("lock", format(records), "")
		if err != nil || slices.ContainsFunc(match(records, again), pair.drifted) {
			t.Errorf("%q does not read back: %v", format(records), err)
		}
	})
}
