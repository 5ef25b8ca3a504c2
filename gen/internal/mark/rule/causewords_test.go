package rule

import (
	"encoding/json"
	"os"
	"strings"
	"testing"

	"fitbook/gen/internal/language/locale"
)

// gen/browsertest types the same cases into answer boxes.
func TestMarkNamesTheCauseThatABoxDoes(t *testing.T) {
	var cases []struct {
		Directive, Ask string
		Says           map[string]string
	}
	text, err := os.ReadFile("testdata/causes.json")
	if err == nil {
		err = json.Unmarshal(text, &cases)
	}
	if err != nil {
		t.Fatal(err)
	}
	for _, c := range cases {
		examples := evaluate(t, "en", c.Directive+"\nid: it")
		for typed, want := range c.Says {
			got := judge(t, examples, "it."+c.Ask+"="+typed)[0].Hint(locale.New("en", nil))
			if !strings.Contains(got, want) || want == "" && got != "" {
				t.Errorf("%s: %s = %s is told %q, want %q", c.Directive, c.Ask, typed, got, want)
			}
		}
	}
}
