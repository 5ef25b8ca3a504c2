package book

import (
	"strings"
	"testing"

	"fitbook/gen/internal/read/source"
)

func problemsOfTranslation(original, translated string) []source.Problem {
	return problemsOf(map[string]string{
		"book.yaml": "translations: [uk]",
		"a.md":      "# A\n\n" + original + hub, "a.uk.md": "# А\n\n" + translated + "\n\n```fit\nid: f\n```\n",
	})
}

func TestATranslationThatDiffersGetsAWarning(t *testing.T) {
	for _, c := range []struct{ original, translated, want string }{
		{"It is 35 µm.", "Це 20 мкм.", "this has “20 мкм” where the original (a.md:3) has “35 µm”"},
		{"It is 35 µm.", "Це 35 мм.", "“35 мм”"},
		{"It is 0.025.", "Це 0,25.", "“0,25”"},
		{"It is −7 µm.", "Це 7 мкм.", "“−7 µm”"},
		{"It is 5 µm.", "Це мало.", "lacks “5 µm”"},
		{"It is small.", "Це 12.", "has “12”, which"},
		{"It has 3 holes.", "Тут 4 отвори.", "“4”"},
		{"Take H7/k6.", "Візьміть H7/g6.", "“g6”"},
		{"$S = D - d$", "$S = d - D$", "“$S = d - D$”"},
		{"$$S = D - d$$", "$$S = D + d$$", "“$S = D + d$”"},
		{`$S_{\max} = 1$`, `$S_{\min} = 1$`, "min"},
		{`$T_D = 1$`, `$T_d = 1$`, "T_d"},
		{`$\frac{a}{b}$`, `$\frac{b}{a}$`, "frac"},
		{`$x^2 + 1$`, `$x^3 + 1$`, "x^3"},
		{`$x = 0.5$`, `$x = 0{,}05$`, "05"},
		{`$x \text{ at 20 degrees}$`, `$x \text{ за 25 градусів}$`, "“25"},
		{`$x = 35\,\text{µm}$`, `$x = 35\,\text{мм}$`, "мм"},
		{`$\mathrm{ES} = 1$`, `$\mathrm{EI} = 1$`, "EI"},
		{"The hole $D$.", "Отвір $d$.", "“$d$”"},
		{"So $a = b$.", "Отже.", "lacks “$a = b$”"},
		{"{{ f.Smax }}", "{{ f.Nmax }}", "f.Nmax"},
		{"## Grade 17", "## Квалітет 18", "“18”"},
		{"| a | b |\n|-|-|\n| 21 | 13 |", "| а | б |\n|-|-|\n| 13 | 21 |", "a.uk.md:5:"},
		{"| a |\n|-|\n| 21 |\n| 13 |", "| а |\n|-|\n| 13 |", "lacks a paragraph of its original (a.md:5)"},
		{"![At 20 mm](a.svg)", "![За 30 мм](a.svg)", "“30 мм”"},
		{"::: note At 20 mm\na\n:::", "::: note За 30 мм\nа\n:::", "“30 мм”"},
		{"a[^1]\n\n[^1]: 20 mm", "а[^1]\n\n[^1]: 30 мм", "“30 мм”"},
		{"```limits 25 H7\ntitle: At 20 mm\n```", "```limits\ntitle: За 30 мм\n```", "“30 мм”"},
		{"One 11.\n\nTwo.\n\nThree 33.", "Один 11.\n\nТри 33.", "a.uk.md:3:1: warning: after this"},
		{"One 11.\n\nTwo.\n\nThree.", "Один 11.", "lacks a paragraph of its original (a.md:5)"},
		{"a\n\n```c\nb\n```\n\nc", "", "lacks a paragraph of its original (a.md:3)"},
		{"- a 11\n- b 22", "- б 22", "(a.md:3)"},
		{"One 11.", "Один 11.\n\nДва.", "a.uk.md:5:1: warning: the original has no such paragraph"},
		{"11\n\n22", "<!-- differs -->\n12\n\n23", "“23”"},
	} {
		got := problemsOfTranslation(c.original, c.translated)
		if len(got) != 1 || !got[0].Warning || !strings.Contains(got[0].Error(), c.want) {
			t.Errorf("%q for %q gives %v, want %s", c.translated, c.original, got, c.want)
		}
	}
}

func TestATranslationMaySayTheSameOtherwise(t *testing.T) {
	for original, translated := range map[string]string{
		"It is 0.025 mm.":                   "Це 0,025 мм.",
		"Of 10,000 or 1,200.5 parts":        "З 10 000 чи 1200,5 деталей",
		"From 10 mm to 18 mm":               "10–18 мм",
		"It is -7, or +21.":                 "Це 21 або −7.",
		"Three holes":                       "3 отвори",
		"The 21st":                          "21-й",
		"It is $25$ mm.":                    "Це 25 мм.",
		"The size $D$ of it":                "Його розмір",
		"$x = 0.025$":                       "$x=0{,}025.$",
		`$S_m = S_{\text{mean}}$`:           `$S_{сер} = S_{\text{сер}}$`,
		`$x = 5\,\mathrm{mm} \text{ only}$`: `$x = 5\ \text{мм лише}$`,
		`$\mathrm{GO} = 5\,\mu\text{m}$`:    `$\text{ПР} = 5\,\text{мкм}$`,
		`$\tan a \le [0.5, 1.5]$`:           `$\tg a \leqslant [0,5; 1,5]$`,
		`$S = \val{f.Smax}$ {{ f.T/2.5 }}`:  `$S=\val{f.Smax = 28}$ {{ f.T / 2,5 | 1 }}`,

		"11 mm":               "<!-- differs: another standard -->\n12 мм",
		"12 mm":               "13 мм <!-- differs -->",
		"- 11\n- 12":          "<!-- differs -->\n- 13\n- 14",
		"11\n\nb\n\n33":       "11\n\n<!-- differs -->\n\n33",
		"11\n\nb":             "11\n\n<!-- differs -->",
		"11\n\n33":            "11\n\n<!-- differs -->\nб\n\n33",
		"11\n\n22\n\n33\n\n4": "<!-- differs below -->\n\n55\n\n66",
	} {
		if got := problemsOfTranslation(original, translated); len(got) > 0 {
			t.Errorf("%q for %q gives %v", translated, original, got)
		}
	}
}

func TestFreshTranslationsGetOneWarning(t *testing.T) {
	const lesson = "This sentence has more than enough words for one.\n\n```limits 25 H7\ntitle: The bore\n```\n"
	files := map[string]string{"book.yaml": "translations: [uk]", "a.md": lesson, "b.md": lesson, "c.md": lesson}
	skeletons, err := load(files).Skeletons("uk", nil)
	if err != nil {
		t.Fatal(err)
	}
	for _, file := range skeletons {
		files[file.Name] = string(file.Data)
	}
	if got := problemsOf(files); len(got) != 1 || !strings.Contains(got[0].Message, "original: 3") {
		t.Errorf("fresh files give %v", got)
	}
	files["c.uk.md"] = "Це речення має цілком достатньо слів для одного.\n\n```limits\ntitle: The bore\n```\n"
	if got := problemsOf(files); len(got) != 2 || !strings.HasSuffix(got[1].Message, "not translated: title") {
		t.Errorf("with one begun: %v", got)
	}
}
