package book

import (
	"strings"
	"testing"
)

// TestHintsWorkWhenFollowed makes the change that each message asks for, and expects no message after it.
func TestHintsWorkWhenFollowed(t *testing.T) {
	limits := func(body string) string { return "```limits 25 H7\n" + body + "\n```" }
	for _, c := range []struct{ lesson, hint, followed string }{
		{"a\n\n\tЗазор дорівнює {{ f.Smax }}.", "remove the Tab", "a\n\nЗазор дорівнює {{ f.Smax }}."},
		{"a\n\n    S = {{ f.Smax }}", "remove the Tab", "a\n\nS = {{ f.Smax }}"},
		{"a\n\n\tЗазор $S$ додатний.", "move it to the margin", "a\n\nЗазор $S$ додатний."},
		{"#Тема", "# Тема", "# Тема"},
		{"a\n##1.2 Посадки", "## 1.2 Посадки", "a\n## 1.2 Посадки"},
		{"#\u00a0тема", "# тема", "# тема"},
		{"a { f.Smax } b", "{{ f.Smax }}", "a {{ f.Smax }} b"},
		{"| a |\n|-|\n| {f.Smax = 28} |", "{{ f.Smax = 28 }}", "| a |\n|-|\n| {{ f.Smax = 28 }} |"},
		{"a {2 * f.Smax}}", "{{ 2 * f.Smax }}", "a {{ 2 * f.Smax }}"},
		{"d\tES\tEI\n25\t21\t0", "line |---|---|---|", "d|ES|EI\n|---|---|---|\n25|21|0"},
		{"a <mark>⚠ b</mark>\n\n<mark>⚠ c</mark>", "in this lesson: 2", "a $b$\n\n$c$"},
		{`a \val{f.Smax}`, "write {{ … }}", "a {{ f.Smax }}"},
		{"$x = {{ f.Smax }}$", `\val{…}`, `$x = \val{f.Smax}$`},
		{"a {{ b", `write \{\{`, `a \{\{ b`},
		{"a @somebody", `write \@`, `a \@somebody`},
		{"a[^1]", `"[^1]: "`, "a[^1]\n\n[^1]: b"},
		{"$$x$$ (one)", "{#eq-one}", "$$x$$ {#eq-one}"},
		{"a %% b", "<!-- … -->", "a <!-- b -->"},
		{"<div>a</div>", `"html: true"`, "---\nhtml: true\n---\n<div>a</div>"},
		{"---\nhtml: true\n---\n<div>\n{{ f.Smax }}\n</div>", "a blank line after the tag",
			"---\nhtml: true\n---\n<div>\n\n{{ f.Smax }}\n</div>"},
		{"::: note\na", `":::"`, "::: note\na\n:::"},
		{"```fitt 60 H7/k6\n```", "```text", "```text\n```"},
		{"| a |\n|-|\n| b | c |", `\|`, "| a |\n|-|\n| b \\| c |"},
		{"$a & b$", `\&`, `$a \& b$`},
		{"$a # b$", `\#`, `$a \# b$`},
		{limits("title: [a] b"), "YAML", limits(`title: "[a] b"`)},
		{limits("title: {a: b}"), "in quotation marks", limits(`title: "{a: b}"`)},
		{limits(`title: {class: "H7"}`), "single quotation marks", limits(`title: '{class: "H7"}'`)},
		{limits(`title: "$\sigma$"`), "single quotation marks", limits(`title: '$\sigma$'`)},
		{limits("title: a #1"), "whole value in quotation marks", limits(`title: "a #1"`)},
		{limits("title: !a"), "in quotation marks", limits(`title: "!a"`)},
		{limits("expect:\nIT: 21"), "two spaces", limits("expect:\n  IT: 21")},
	} {
		got := problemsOf(map[string]string{"a.md": c.lesson + hub})
		if len(got) == 0 || !strings.Contains(got[0].Message, c.hint) {
			t.Errorf("%q gives %v, want the hint %s", c.lesson, got, c.hint)
		}
		if got := problemsOf(map[string]string{"a.md": c.followed + hub}); len(got) > 0 {
			t.Errorf("%q gives %v", c.followed, got)
		}
	}
}

func TestCodeAndPlainTextGetNoHint(t *testing.T) {
	for _, lesson := range []string{
		"a\n\n    <p>{{ user.name }}</p>", "a\n\n\tint a[1][1] = {{ p.x }};",
		"```\n{{ f.Smax }}\n#Тема\na\tb\nc\td\n```",
		"`{ f.Smax }`", `\{ f.Smax }`, "the set {a.b, c.d}", "a\n\n    Run $HOME/bin/a and then $HOME/bin/b",
		"#include <a.h>", "#tag", "#One #Two", "#1 is fixed", "#FF0000", "a #Тема", `\#Тема`,
		"•\ta\n•\tb", "а)\tвал\nб)\tотвір", "a\tb", "| a\t| b |\n|-|-|\n| c\t| d |", "⚠ Mind the sign",
	} {
		if got := problemsOf(map[string]string{"a.md": lesson + hub}); len(got) > 0 {
			t.Errorf("%q gives %v", lesson, got)
		}
	}
	if got := problemsOf(map[string]string{"a.md": "#Тема", ".obsidian/app.json": "{}"}); len(got) > 0 {
		t.Errorf("a tag of Obsidian gives %v", got)
	}
}
