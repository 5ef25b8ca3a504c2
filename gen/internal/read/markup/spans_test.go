package markup

import (
	"fmt"
	"testing"

	"fitbook/gen/internal/read/source"
)

func TestOnlyRectanglesAreMerged(t *testing.T) {
	const table = "| a | <<< | b | <<< |\n|-|-|-|-|\n| ^^^ | <<< | ^^^ | c |\n| <<< | << | d | ^^^ |\n"
	doc := Parse(source.NewFile("a.md", []byte(table)), Options{}, &source.Log{})
	const want = "[[{2 2} {0 0} {1 2} {0 0}] [{0 0} {0 0} {1 1} {2 1}] [{1 1} {1 1} {1 1} {0 0}]]"
	if got := fmt.Sprint(doc.Root.Children[0].Extents()); got != want {
		t.Error(got)
	}
}
