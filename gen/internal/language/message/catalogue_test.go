package message

import (
	"fmt"
	"maps"
	"os"
	"path"
	"regexp"
	"slices"
	"strings"
	"testing"
)

var (
	// A reader who edits an example can meet the messages of these files, so they need Russian too.
	metByReaders = regexp.MustCompile(`^(calc|internal)/|` +
		`^gen/internal/(directive|read/fields|live/engine|language/spell|render/examplehtml)/`)
	// The exceptions judge a method's file, or printed numbers, which a reader's copy drops.
	metByAuthorsOnly = regexp.MustCompile(`^calc/method/(load|reader|results|step|text)\.go|` +
		`/directive/(methods/own|kind/printed|sweep/checks|sweep/errata)\.go`)
	// The entries of these files stand in no source of ours, so they cannot be found stale.
	handMade = regexp.MustCompile(`/(joined|outside)\.txt$`)
)

func (l literal) isForReaders() bool {
	return metByReaders.MatchString(l.file) && !metByAuthorsOnly.MatchString(l.file)
}

// catalogueFile names the file for a message's entry after its package.
func (l literal) catalogueFile() string {
	folder := "books"
	if l.isForReaders() {
		folder = "examples"
	}
	name := path.Base(path.Dir(l.file))
	for _, group := range []string{"directive", "export", "method"} { // each of these has one file for its folders
		if strings.Contains(l.file, "/"+group+"/") {
			name = group
		}
	}
	return path.Join("catalogue", folder, name+".txt")
}

func (l literal) blankEntry() string {
	blank := "en: " + strings.ReplaceAll(l.text, "\n", "\n"+continuation+" ") + "\nuk:\n"
	if l.isForReaders() {
		blank += "ru:\n"
	}
	return strings.ReplaceAll(blank, " \n", "\n")
}

func isOfExamples(e entry) bool { return strings.Contains(e.file, "/examples/") }

// exemptions returns the beginnings of the strings that read as English but need no entry of their own.
func exemptions(t *testing.T) (starts []string) {
	text, err := os.ReadFile("testdata/exempt.txt")
	if err != nil {
		t.Fatal(err)
	}
	for line := range strings.Lines(string(text)) {
		if line = strings.TrimSpace(line); line != "" && !strings.HasPrefix(line, "//") {
			starts = append(starts, line)
		}
	}
	return starts
}

// TestCatalogueFollowsSource prints the entries that are missing, ready to fill in.
func TestCatalogueFollowsSource(t *testing.T) {
	entries := map[string]entry{}
	for _, e := range readEntries(ofExamples, ofBooks) {
		if other, isTwice := entries[e.texts[English]]; isTwice {
			t.Errorf("%s repeats an entry of %s: %s", e.file, other.file, e.texts[English])
		}
		entries[e.texts[English]] = e
	}
	literals, exempt := sourceLiterals(t), exemptions(t)
	// A message that both meet goes with the readers'.
	slices.SortStableFunc(literals, func(a, b literal) int {
		return strings.Compare(path.Dir(b.catalogueFile()), path.Dir(a.catalogueFile()))
	})
	missing, seen := map[string]string{}, map[string]bool{}
	for _, l := range literals {
		e, hasEntry := entries[l.text]
		isExempt := slices.ContainsFunc(exempt, func(start string) bool {
			start, isCut := strings.CutSuffix(start, "…")
			return l.text == start || isCut && strings.HasPrefix(l.text, start)
		})
		switch {
		case !l.isMessage || isExempt:
		case !hasEntry && !seen[l.text]:
			missing[l.catalogueFile()] += "\n" + l.blankEntry()
		case hasEntry && l.isForReaders() && !isOfExamples(e):
			t.Errorf("move to %s, with Russian: %s", l.catalogueFile(), l.text)
		case hasEntry:
			checkNested(t, e, l.nested)
		}
		seen[l.text] = seen[l.text] || l.isMessage || hasEntry
	}
	for _, file := range slices.Sorted(maps.Keys(missing)) {
		fmt.Printf("\n# Add to %s\n%s", file, missing[file]) // t.Log would indent them
		t.Errorf("%s lacks the entries above; what is no message goes into testdata/exempt.txt", file)
	}
	for text, e := range entries {
		if !seen[text] && !handMade.MatchString(e.file) {
			t.Errorf("%s has an entry that the program no longer says: %s", e.file, text)
		}
	}
}

func placeholders(translation string) (all []placeholder) {
	for {
		_, p, after, found := cutPlaceholder(translation)
		if !found {
			return all
		}
		all, translation = append(all, p), after
	}
}

func checkNested(t *testing.T, e entry, nested []int) {
	for _, translation := range e.texts {
		for _, p := range placeholders(translation) {
			if p.mark == 0 && slices.Contains(nested, p.index) {
				t.Errorf("%s: {%d} is an error or a hint, so write {%[2]d*}: %s", e.file, p.index+1, translation)
			}
		}
	}
}

func TestEntriesAreWhole(t *testing.T) {
	for _, e := range readEntries(ofExamples, ofBooks) {
		languages := []string{English, "uk"}
		if isOfExamples(e) || e.texts["ru"] != "" { // what the notebook says of saving has Russian too
			languages = []string{English, "ru", "uk"}
		}
		if got := slices.Sorted(maps.Keys(e.texts)); !slices.Equal(got, languages) {
			t.Errorf("%s has %v, want %v: %s", e.file, got, languages, e.texts[English])
		}
		for _, lang := range languages[1:] {
			if fault := faultOf(e.texts[English], e.texts[lang], lang); fault != "" {
				t.Errorf("%s: %s\nen: %s\n%s: %s", e.file, fault, e.texts[English], lang, e.texts[lang])
			}
		}
	}
}

var foreignLetters = map[string]string{"uk": "ыэъё", "ru": "іїєґ"}

func faultOf(english, translation, lang string) string {
	isUsed := make([]bool, len(parseFormat(english).verbs))
	for _, p := range placeholders(translation) {
		isPlural := p.mark == markChoice && !strings.Contains(p.options[0], "=")
		switch {
		case p.index >= len(isUsed):
			return fmt.Sprintf("the English has no value %d", p.index+1)
		case !slices.Contains([]byte{0, markMessage, markPhrase, markList, markChoice}, p.mark):
			return fmt.Sprintf("%c is no mark", p.mark)
		case isPlural && len(p.options) != 3:
			return "a plural has three forms"
		}
		isUsed[p.index] = isUsed[p.index] || !isPlural
	}
	switch unused := slices.Index(isUsed, false); {
	case translation == "":
		return "the translation is empty"
	case unused >= 0:
		return fmt.Sprintf("{%d} is left out", unused+1)
	case len(parseFormat(translation).verbs) > 0 || strings.Contains(translation, "%%"):
		return "a translation has {1} for a verb, and a single % for the sign"
	case strings.ContainsAny(translation, foreignLetters[lang]):
		return "it has a letter of the other language"
	}
	return ""
}
