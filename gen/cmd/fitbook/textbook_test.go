package main

import (
	"encoding/csv"
	"maps"
	"math"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"fitbook/gen/internal/language/locale"
)

const textbook = repository + "/lessons"

// testdata/printed.csv lists the four papers' printed results, each recomputed and judged
// independently of this project. The textbook must check every one, once, with that verdict.
func TestTextbookChecksEveryPrintedNumber(t *testing.T) {
	file, err := os.Open("testdata/printed.csv")
	if err != nil {
		t.Fatal(err)
	}
	defer file.Close()
	rows, err := csv.NewReader(file).ReadAll()
	if err != nil || len(rows) != 1+438 {
		t.Fatal(len(rows), err)
	}
	type key struct{ source, cell, name, stated, verdict string }
	r := check(t, textbook)
	computed := map[key][]float64{}
	for _, e := range r.Examples {
		for _, c := range e.Checks {
			if c.Type == "printed" {
				k := key{e.Source, c.Cell, c.Name, c.Stated, c.Verdict}
				computed[k] = append(computed[k], c.Computed)
			}
		}
	}
	for _, row := range rows[1:] {
		k := key{source: row[0] + ", " + row[1], name: row[3], stated: row[4], verdict: row[7]}
		if row[0] == "kobelev" {
			k.cell = row[2]
		}
		want, _ := strconv.ParseFloat(row[5], 64)
		if len(computed[k]) == 0 || math.Abs(computed[k][0]-want) > 1e-6*math.Abs(want)+1e-12 {
			t.Errorf("%v: computed %v", row, computed[k])
		} else {
			computed[k] = computed[k][1:]
		}
	}
	for k, left := range computed {
		if len(left) > 0 {
			t.Errorf("%v is in the textbook but not in the list", k)
		}
	}
	if len(r.Problems) > 0 {
		t.Errorf("the textbook has problems: %+v", r.Problems)
	}
}

func TestSlowTextbookIsSoundInEveryLanguage(t *testing.T) {
	files, err := readTree(filepath.FromSlash(textbook))
	if err != nil {
		t.Fatal(err)
	}
	english := buildFolder(t, textbook)
	t.Run("the same bytes twice", func(t *testing.T) {
		if !maps.Equal(english, buildFolder(t, textbook)) {
			t.Error("two builds of the textbook differ")
		}
	})
	files["book.yaml"] = strings.Replace(files["book.yaml"], "lang: en", "lang: ru", 1)
	// Either build has the Ukrainian translation too.
	for lang, site := range map[string]map[string]string{"en": english, "ru": buildBook(t, files)} {
		wantSoundLinks(t, site)
		for name, content := range site {
			for _, fault := range []string{locale.Missing, "NaN", "+Inf", "{{", `\frac`} {
				if filepath.Ext(name) == ".html" && strings.Contains(content, fault) {
					t.Errorf("%s in %s has %q", name, lang, fault)
				}
			}
		}
	}
	wantSoundLinks(t, buildFolder(t, textbook, "--solutions", "omit"))
}

func TestEveryChapterEndsWithExercises(t *testing.T) {
	files, err := readTree(filepath.FromSlash(textbook))
	if err != nil {
		t.Fatal(err)
	}
	for name, text := range files {
		isChapter := filepath.Ext(name) == ".md" && !strings.HasPrefix(name, "index.")
		lastSection := text[max(strings.LastIndex(text, "\n## "), 0):]
		if isChapter && !strings.Contains(lastSection, "::: solution") {
			t.Errorf("%s does not end with exercises", name)
		}
	}
}
