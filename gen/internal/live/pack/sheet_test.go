package pack

import (
	"slices"
	"strconv"
	"strings"
	"testing"

	"fitbook"
	"fitbook/gen/internal/book"
	"fitbook/gen/internal/export/markdown"
	"fitbook/gen/internal/export/moodle"
	"fitbook/gen/internal/live/engine"
	"fitbook/gen/internal/live/wasm"
	"fitbook/gen/internal/mark/handin"
	"fitbook/gen/internal/mark/rule"
)

// In variant 1, Ø36 H7/m6 has Td = 16 µm, so x is 16 · 4321 = 69136. What must stay closed says SECRET.
func assignmentBook(front string) files {
	return files{
		"book.yaml": "live: true\ntranslations: [uk]",
		"v.csv":     "variant,size,fit,answer,note\n1,36,H7/m6,69136,SECRET\n2,60,H7/k6,82099,SECRET\n",
		"1.md":      "# Chapter\n" + solution(fence("fit Ø45 H7/g6", "ask: T"), "\nOPEN\n"),
		"a.md": "---\nvariants: v.csv\n" + front + "---\n# Task\n" + fence("limits Ø{{ variant.size }} h9") + solution(
			fence("fit {{ variant.size }} {{ variant.fit }}", "id: hub # SECRET", "title: SECRET", "slips: SECRET"),
			fence("calc", "id: c", "let: {x: 4321 * hub.Td}", "ask: x", "expect: {x: '{{ variant.answer }}'}"),
			"\nSECRET {{ c.x }}\n"),
		"a.uk.md": "# Завдання\n" + fence("limits") + solution(
			fence("fit", "id: hub", "# SECRET", "title: SECRET", "slips: SECRET"), fence("calc", "id: c"),
			"\nSECRET {{ c.x }}\n"),
	}
}

func closedSite(t *testing.T, b *book.Book) files {
	t.Helper()
	b.OmitKeys()
	rendered, err := renderLive(b, book.Fold, wasm.Bundle{})
	return byPath(t, rendered, err)
}

func (f files) holding(text string) (paths []string) {
	for path, content := range f {
		if strings.Contains(path+strings.NewReplacer("\u202f", "", "\u00a0", "").Replace(content), text) {
			paths = append(paths, path)
		}
	}
	return paths
}

func TestWithoutKeysNoFileHasAnAnswerOfAVariant(t *testing.T) {
	b := load(t, assignmentBook("").fs())
	open, closed := liveSite(t, assignmentBook("").fs()), closedSite(t, b)
	for path, content := range byPath(t, markdown.Export(b, book.Fold, markdown.Pictures{}), nil) {
		closed["export/"+path] = content
	}
	bank, err := moodle.Export(b, book.Omit, nil, 0)
	if closed["moodle.xml"] = string(bank.XML); err != nil {
		t.Fatal(err)
	}
	for _, secret := range []string{"SECRET", "69136", "82099", "a-key.", "a-key-"} {
		if found := closed.holding(secret); len(found) > 0 || len(open.holding(secret)) == 0 {
			t.Errorf("%s is in %q; with keys, in %q", secret, found, open.holding(secret))
		}
	}
	if !strings.Contains(closed["1.html"], "OPEN") || closed.open(t, "1.html").try(0, nil).HTML == "" {
		t.Error("the chapter has lost its solution or its live example")
	}
	if found := closed.holding(`data-live="`); slices.ContainsFunc(found, func(path string) bool {
		return strings.HasPrefix(strings.TrimPrefix(path, "uk/"), "a")
	}) || !strings.Contains(open["a-variant-1.html"], `data-live="`) {
		t.Errorf(`an assignment offers "Try it" only with its keys; without them it is in %q`, found)
	}
}

func TestASheetIsCheckedButNotSolved(t *testing.T) {
	r := closedSite(t, load(t, assignmentBook("").fs())).open(t, "uk/a-variant-1.html")
	working, raw := r.working("sheet",
		engine.Part{Example: "hub", Entries: values{"es": "25", "ei": "-9", "Td": "34"}},
		engine.Part{Example: "c", Entries: values{"x": ""}})
	var got []string
	for _, m := range working.Marks {
		got = append(got, m.Name+" "+string(m.Verdict)+" "+strconv.FormatBool(m.Hint != ""))
	}
	if strings.Join(got, ", ") != "es right false, ei wrong true, Td carried false, x missing false" ||
		strings.ContainsAny(raw, "0123456789") {
		t.Errorf("got %s", raw)
	}
	if opened := r.ask(engine.Request{Type: "open", Example: "hub"}); opened.HTML != "" {
		t.Errorf("the solution can be opened: %s", opened.HTML)
	}
}

func TestAnAssignmentCanForbidChecking(t *testing.T) {
	for front, isChecked := range map[string]bool{"": true, "checking: false\n": false} {
		closed := closedSite(t, load(t, assignmentBook(front).fs()))
		hasButton := strings.Contains(closed["uk/a-variant-1.html"], `class="check"`)
		if found := closed.holding("4321"); hasButton != isChecked || len(found) > 0 != isChecked {
			t.Errorf("with %q: a button: %v; the formula is in %q", front, hasButton, found)
		}
	}
}

func TestSlowEverySheetOfTheTextbookTakesItsRightAnswers(t *testing.T) {
	b, checked := load(t, fitbook.Textbook()), 0
	closed := closedSite(t, b)
	for l, form := range handin.Forms(b.Lessons...) {
		var parts []engine.Part
		for _, p := range form.Parts {
			entries := values{}
			for _, step := range p.Steps {
				entries[step.Name] = strconv.FormatFloat(rule.Shown(step, step.Value), 'g', 10, 64)
			}
			for _, q := range p.Questions {
				if entries[q.Name] = strconv.FormatFloat(q.Answer, 'g', 10, 64); q.Word != nil {
					entries[q.Name] = q.Word.Value
				}
			}
			parts = append(parts, engine.Part{Example: p.Name, Entries: entries})
		}
		working, raw := closed.open(t, l.Page).working("sheet", parts...)
		if checked++; len(working.Marks) != len(form.Names()) || strings.Count(raw, `"right"`) != len(working.Marks) {
			t.Errorf("%s has %d boxes: %s", l.Page, len(form.Names()), raw)
		}
	}
	if checked == 0 {
		t.Error("no sheet has boxes")
	}
}
