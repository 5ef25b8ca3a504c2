package tex

import (
	"errors"
	"strings"
	"testing"
)

func TestExpand(t *testing.T) {
	value := func(expr string) (string, error) {
		if expr != "a | 2 % #{x}" && expr != "a" {
			return "", errors.New("no such value")
		}
		return "-1.5", nil
	}
	for src, want := range map[string]string{
		`a_1  + \frac12`:                      `a_1  + \frac12`,
		`0.25 + 0,5 + 0{,}75 + 1,2,3`:         `0{,}25 + 0{,}5 + 0{,}75 + 1,2,3`,
		`\text{1.2}\hspace{0.5em}\tag{1.2}`:   `\text{1.2}\hspace{0.5em}\tag{1.2}`,
		`x^\val{a | 2 % #{x}}`:                `x^{-1{,}5}`,
		`\text{is \val{a}}`:                   `\text{is $-1{,}5$}`,
		"\\val{a} %\n+1":                      "{-1{,}5} \\%\n+1",
		`\newcommand{\p}[2]{#2^{#1}}\p{ab}c`:  `c^{ab}`,
		`\newcommand\r[2][3]{#1#2}\r x\r[4]y`: `3x4y`,
		`\def\s#1{\sigma#1}\s{x}`:             `\sigma x`,
		`\def\b#1{(#1)}\def\a{\b}\a{x}`:       `(x)`,
		`\def\мкм{\text{мкм}}5\мкм`:           `5\text{мкм}`,
		`\providecommand{\pi}{3}\pi`:          `\pi`,
		`\renewcommand{\phi}{\varphi}\phi`:    `\varphi`,
		`\DeclareMathOperator*{\E}{E}\E`:      `\operatorname*{E}`,
		` \def\a{b} `:                         ``,
	} {
		if got, err := Expand(src, Options{DecimalComma: true, Value: value}); got != want || err != nil {
			t.Errorf("Expand(%s) = %q, %v; want %q", src, got, err, want)
		}
	}
	var e *Error
	if _, err := Expand(`1+\val{b}`, Options{Value: value}); !errors.As(err, &e) || *e != (Error{2, "no such value"}) {
		t.Errorf("got %#v for a value that fails", err)
	}
}

func TestDefinitionsLastInTheirOwnSet(t *testing.T) {
	book := NewMacros()
	if err := book.Define(`\half`, `\frac{#1}{2}`); err != nil {
		t.Fatal(err)
	}
	lesson := Options{Macros: book.Clone()}
	if got := convert(t, `\newcommand{\T}{\half{T}}`, lesson); got != "" {
		t.Errorf("a definition showed %s", got)
	}
	if got, want := convert(t, `\T`, lesson), convert(t, `\frac{T}{2}`, Options{}); got != want {
		t.Errorf("got %s, want %s", got, want)
	}
	for _, other := range []*Macros{book, (*Macros)(nil).Clone()} {
		if _, _, err := Append(nil, `\T`, Options{Macros: other}); err == nil {
			t.Error("a definition leaked into another set")
		}
	}
}

func TestDefineRefuses(t *testing.T) {
	for _, c := range []struct{ name, body, want string }{
		{"S1", "x", "cannot name"}, {"", "x", "cannot name"}, {"val", "x", "cannot be redefined"},
		{"a", "{x", "braces"}, {"a", "x}{", "braces"}, {"a", `x\`, "braces"},
	} {
		if err := NewMacros().Define(c.name, c.body); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("Define(%q, %q) = %v, want %q", c.name, c.body, err, c.want)
		}
	}
}
