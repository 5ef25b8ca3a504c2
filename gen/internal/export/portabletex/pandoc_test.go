package portabletex

import (
	"os"
	"os/exec"
	"slices"
	"strings"
	"testing"

	"fitbook/gen/internal/tex"
)

// unknownToPandoc are the commands that the manual says pandoc 2.17 leaves as TeX.
var unknownToPandoc = strings.Fields(`cancel bcancel xcancel cancelto sout`)

// everyFormula gives each command in a formula of its own, and then the converter's samples.
func everyFormula(t *testing.T) (formulas []string) {
	samples, err := os.ReadFile("../../tex/testdata/formulas.txt")
	if err != nil {
		t.Fatal(err)
	}
	var sources []string
	for _, name := range slices.Sorted(slices.Values(tex.Commands())) {
		sources = append(sources, `x \`+name+`{a}{b}`, `x \`+name+`( y`)
	}
	for _, source := range append(sources, strings.Split(string(samples), "\n")...) {
		isKnown := !slices.ContainsFunc(unknownToPandoc, func(name string) bool { return strings.Contains(source, `\`+name) })
		isSensible := !strings.HasSuffix(source, "( y") || strings.Contains(strings.ToLower(source), `\big`)
		if expanded, err := tex.Expand(source, tex.Options{}); err == nil && expanded != "" && isKnown && isSensible {
			formulas = append(formulas, rewrite(expanded, ""))
		}
	}
	return formulas
}

func TestPandocReadsEveryCommand(t *testing.T) {
	if _, err := exec.LookPath("pandoc"); err != nil {
		t.Skip("pandoc is not installed")
	}
	var document, warnings strings.Builder
	formulas := everyFormula(t)
	for _, formula := range formulas {
		document.WriteString("$$" + forOffice(formula) + "$$\n\n")
	}
	pandoc := exec.Command("pandoc", "-f", "commonmark_x", "--mathml")
	pandoc.Stdin, pandoc.Stderr = strings.NewReader(document.String()), &warnings
	page, err := pandoc.Output()
	if got := strings.Count(string(page), "<math"); err != nil || got != len(formulas) || got < 700 {
		t.Errorf("%d of %d formulas are converted (%v):\n%s", got, len(formulas), err, &warnings)
	}
}
