package calc_test

import (
	"flag"
	"testing"

	"pgregory.net/rapid"
)

// seeded checks a property on the same sample in every run.
func seeded(t *testing.T, property func(*rapid.T)) {
	if err := flag.Set("rapid.seed", "1"); err != nil {
		t.Fatal(err)
	}
	rapid.Check(t, property)
}
