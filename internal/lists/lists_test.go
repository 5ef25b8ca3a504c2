package lists

import (
	"slices"
	"strconv"
	"testing"
)

func TestMap(t *testing.T) {
	if got := Map([]int{3, 1}, strconv.Itoa); !slices.Equal(got, []string{"3", "1"}) {
		t.Errorf("got %q", got)
	}
	if Map(nil, strconv.Itoa) == nil {
		t.Error("an empty result is nil, which JSON would write as null")
	}
}

func TestFilterLeavesItsInputAlone(t *testing.T) {
	items := []int{1, 2, 3, 4}
	even := Filter(items, func(n int) bool { return n%2 == 0 })
	if !slices.Equal(even, []int{2, 4}) || !slices.Equal(items, []int{1, 2, 3, 4}) {
		t.Errorf("got %v, and left %v", even, items)
	}
}
