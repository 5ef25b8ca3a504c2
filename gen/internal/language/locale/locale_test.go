package locale

import (
	"regexp"
	"slices"
	"strings"
	"testing"

	"go.yaml.in/yaml/v3"

	"fitbook/calc/sheet"
	"fitbook/gen/internal/tex"
)

func placeholders(phrase string) []string {
	names := slices.DeleteFunc(placeholder().FindAllString(phrase, -1), func(s string) bool { return s[0] == '$' })
	return slices.Compact(slices.Sorted(slices.Values(names)))
}

func TestLanguagesAgree(t *testing.T) {
	english := New("en", nil).Phrases()
	for _, lang := range Languages {
		var parsed map[string]string
		if err := yaml.Unmarshal(Source(lang), &parsed); err != nil {
			t.Fatal(lang, err)
		}
		phrases := New(lang, nil).Phrases()
		if len(phrases) != len(english) || len(phrases) != len(parsed) {
			t.Errorf("%s has %d phrases of %d, English %d", lang, len(phrases), len(parsed), len(english))
		}
		for key, original := range english {
			phrase := phrases[key]
			if phrase == "" || phrase != parsed[key] || !slices.Equal(placeholders(phrase), placeholders(original)) {
				t.Errorf("%s: %s is %q, against %q", lang, key, phrase, original)
			}
			if lang != "en" && phrase == original && regexp.MustCompile(`[a-z]{4}`).MatchString(placeholder().ReplaceAllString(phrase, "")) {
				t.Errorf("%s: %s is not translated", lang, key)
			}
			for _, found := range placeholder().FindAllString(phrase, -1) {
				if _, err := tex.Expand(strings.Trim(found, "$"), tex.Options{}); err != nil {
					t.Errorf("%s: %s: %v", lang, key, err)
				}
			}
		}
	}
}

func TestSayFillsEachPlaceholderOnce(t *testing.T) {
	got := New("en-GB", nil).Say("variant.title", "title", "{number}", "number", "7")
	if want := "{number}: variant 7"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestWordsThatBooksHavePrintedCanBeTyped(t *testing.T) {
	for option, words := range map[string][]string{
		"hole": {"охоплювальна", "охватывающее"}, "shaft": {"охоплювана", "охватываемое"},
		"worst":    {"метод максимуму-мінімуму", "метод максимума-минимума"},
		"shares":   {"частки з’єднань", "частки партії", "деталі без пари", "доли соединений"},
		"probable": {"ймовірні значення"},
	} {
		for _, word := range words {
			if !slices.Contains(New("en", nil).Typed(option), word) {
				t.Errorf("%q does not mean %s", word, option)
			}
		}
	}
}

func TestFunctionsHaveLocalNames(t *testing.T) {
	formula, err := sheet.Parse("tan(30°)")
	var s sheet.Sheet
	if err != nil || s.Add(sheet.Step{Name: "x", Formula: formula}) != nil {
		t.Fatal("the formula was refused", err)
	}
	for lang, want := range map[string]string{"en": `\tan(`, "uk": `\operatorname{tg}(`} {
		if got := s.Working("x", New(lang, nil).TeX)[1]; !strings.HasPrefix(got, want) {
			t.Errorf("%s writes %s", lang, got)
		}
	}
}
