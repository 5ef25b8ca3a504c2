package book

import (
	"os"
	"testing"
)

// BenchmarkTextbookPools works out all the pools of the textbook, as a build does and as a preview's rebuild does.
func BenchmarkTextbookPools(b *testing.B) {
	textbook := Load(os.DirFS("../../../lessons"), Options{})
	fill := func(cache *PoolCache) {
		for _, l := range textbook.Lessons {
			l.pools = nil
		}
		textbook.fillPools(cache)
	}
	for name, cache := range map[string]*PoolCache{"afresh": nil, "cached": {}} {
		b.Run(name, func(b *testing.B) {
			if cache != nil {
				fill(cache)
			}
			for b.Loop() {
				fill(cache)
			}
		})
	}
}
