package main

import (
	"fmt"
	"strings"
	"testing"
)

// Each input is just past a limit in docs/limits.md, or would be ruinous without one.
func TestLimitsAreRefusedClearly(t *testing.T) {
	repeat := strings.Repeat
	aliases := "a0: &a0 [x, x, x, x, x, x, x, x, x]\n"
	for i := 1; i < 12; i++ {
		aliases += fmt.Sprintf("a%d: &a%[1]d [%s]\n", i, repeat(fmt.Sprintf("*a%d, ", i-1), 9))
	}
	var steps strings.Builder
	for i := range 501 {
		fmt.Fprintf(&steps, "  x%d: 1\n", i)
	}
	for name, c := range map[string]struct{ lesson, words string }{
		"file size":       {repeat("word ", 500_000), "limit of 2 MB"},
		"lines":           {repeat("a\n\n", 25_001), "50000 lines"},
		"markup":          {repeat("[", 200_001), "signs of markup"},
		"run of lines":    {repeat("[a]: b\n", 10_001), "no blank one"},
		"directives":      {repeat("'''limits 5 H7\n'''\n", 2001), "at most 2000 directives"},
		"problems":        {repeat("{{ a.b }} ", 5000), "more than 1000 problems"},
		"variant work":    {"---\nvariants:\n  count: 500\n  draw: {a: [1]}\n---\n" + repeat("'''limits 5 H7\n'''\n", 11), "together"},
		"nested quotes":   {repeat("> ", 100_000) + "a", "levels deep"},
		"nested lists":    {repeat("- ", 100_000) + "a", "levels deep"},
		"nested boxes":    {repeat("::: note\n", 5000), "levels deep"},
		"nested emphasis": {repeat("*a _b ", 500) + "c" + repeat("_ d*", 500), "levels deep"},
		"table cells":     {repeat("|a", 1000) + "\n" + repeat("|-", 1000) + "\n" + repeat("|b\n", 1000), "cells"},
		"nested TeX":      {"$$" + repeat("{", 5000) + "a" + repeat("}", 5000) + "$$", "nested"},
		"macro expansion": {`$\def\a{\a\a}\a$`, "macro"},
		"macros in all":   {`$\def\a{` + repeat("x+", 5000) + `}$ ` + repeat(`$\a\a\a\a$ `, 5000), "more than 16 MB"},
		"nested YAML":     {"'''calc\nlet: " + repeat("[", 100) + repeat("]", 100) + "\n'''", "limit of 20 levels"},
		"YAML aliases":    {"'''calc\n" + aliases + "'''", "aliases"},
		"YAML size":       {"'''calc\n" + repeat("# a comment that goes on and on\n", 9000) + "'''", "limit of 256 KB"},
		"nested formula":  {"'''calc\nlet:\n  x: " + repeat("(", 500) + "1" + repeat(")", 500) + "\n'''", "levels deep"},
		"calc steps":      {"'''calc\nlet:\n" + steps.String() + "'''", "at most 500 steps"},
		"variants":        {"---\nvariants:\n  count: 501\n  draw: {a: [1]}\n---\n", "from 1 to 500"},
	} {
		t.Run(name, func(t *testing.T) {
			r := checkLesson(t, c.lesson)
			if r.OK || !strings.Contains(fmt.Sprint(r.Problems), c.words) {
				t.Errorf("problems %.300v; want %q", fmt.Sprint(r.Problems), c.words)
			}
		})
	}
}
