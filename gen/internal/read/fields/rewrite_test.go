package fields

import (
	"strings"
	"testing"
)

func TestRewriteLeavesCommentsAndLayout(t *testing.T) {
	for _, c := range []struct{ before, path, text, after string }{
		{"l:   60  # the hub\nM: 60\n", "l", "70,5", "l:   70,5  # the hub\nM: 60\n"},
		{"a: {x: 1, y: 1} # c\n", "a/y", "2", "a: {x: 1, y: 2} # c\n"},
		{"a: {x: {{ b.c }}, y: 0,5}\n", "a/y", "0,7", "a: {x: {{ b.c }}, y: 0,7}\n"},
		{"let:\n\td: 50 mm\n\tE: 5\n", "let/d", "55 mm", "let:\n\td: 55 mm\n\tE: 5\n"},
		{"p: [10, 10,  10]\n", "p", "10; 2,5; 10", "p: [10, '2,5',  10]\n"},
		{"p: [1, 2]  # c\n", "p", "1; 2; 3", "p: 1; 2; 3  # c\n"},
		{"p:\n  - 1 # one\n  - 2\nq: 1\n", "p", "3; 2", "p:\n  - 3 # one\n  - 2\nq: 1\n"},
		{"p:\n  - 1 # one\n  - 2\nq: 1\n", "p", "5", "# one\np: 5\nq: 1\n"},
		{"p: |\n  1 2\n  3\nq: 1\n", "p", "1 2; 4", "p: 1 2; 4\nq: 1\n"},
		{"PN: '>= 60 %'\n", "PN", ">= 70 %", "PN: '>= 70 %'\n"},
		{"a: 1\n", "a", "x: y # z", "a: 'x: y # z'\n"},
		{"  a: 1\n", "k", "2", "  a: 1\n  k: 2\n"},
		{"", "k", "2", "k: 2\n"},
		{"a: 1 # why\nb: 2\n", "a", "", "# why\nb: 2\n"},
		{"b: 2\n", "a", "", "b: 2\n"},
	} {
		if got, ok := Rewrite(c.before, strings.Split(c.path, "/"), c.text); got != c.after || !ok {
			t.Errorf("%q with %s = %q gives %q, %v; want %q", c.before, c.path, c.text, got, ok, c.after)
		}
	}
	for _, yaml := range []string{"a: &x 1\nb: *x\nc: *x\n", "a: [1\n"} {
		if got, ok := Rewrite(yaml, []string{"a"}, "2"); ok {
			t.Errorf("%q, which cannot be changed in place, became %q", yaml, got)
		}
	}
}
