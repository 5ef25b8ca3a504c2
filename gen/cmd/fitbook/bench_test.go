package main

import (
	"os"
	"path/filepath"
	"testing"

	"fitbook/gen/internal/tools/benchbook"
)

func BenchmarkBuild(b *testing.B) {
	for _, c := range []struct {
		name string
		book func(testing.TB) string
	}{
		{"prose", func(tb testing.TB) string { return writeBook(tb, benchbook.Files(100, false)) }},
		{"full", func(tb testing.TB) string { return writeBook(tb, benchbook.Files(100, true)) }},
		{"tenfold", func(tb testing.TB) string { return writeBook(tb, benchbook.Files(1000, true)) }},
		{"textbook", func(testing.TB) string { return textbook }},
	} {
		b.Run(c.name, func(b *testing.B) {
			book, out := c.book(b), filepath.Join(b.TempDir(), "out")
			for b.Loop() {
				if status, _, stderr := run("build", book, "-o", out); status != 0 {
					b.Fatal(stderr)
				}
				b.StopTimer()
				if err := os.RemoveAll(out); err != nil {
					b.Fatal(err)
				}
				b.StartTimer()
			}
		})
	}
}
