// Package benchbook generates the lessons that the benchmarks build.
package benchbook

import (
	"fmt"
	"math/rand/v2"
	"strings"
)

// Files returns a book whose lessons are named 1.md, 2.md and so on.
func Files(lessons int, withFits bool) map[string]string {
	files := map[string]string{}
	for number := 1; number <= lessons; number++ {
		files[fmt.Sprintf("%d.md", number)] = lesson(number, withFits)
	}
	return files
}

// lesson has 600 words, 30 formulas, 3 tables and, if asked, 3 fits with their 6 figures.
func lesson(number int, withFits bool) string {
	r := rand.New(rand.NewPCG(uint64(number), 0))
	vocabulary := strings.Fields("розмір отвір вал зазор натяг допуск size hole shaft clearance interference tolerance")
	fits := strings.Fields("H7/g6 H8/e8 H7/js6 H7/k6 H8/m7 H7/n6 K7/h6 H7/s6")
	var out strings.Builder
	words := func() {
		for range 20 {
			out.WriteString(vocabulary[r.IntN(len(vocabulary))] + " ")
		}
	}
	value := func() float64 { return 100 * r.Float64() }
	fmt.Fprintf(&out, "# Lesson %d\n\n", number)
	for paragraph := 1; paragraph <= 10; paragraph++ {
		words()
		fmt.Fprintf(&out, `$T_d = es - ei = %.3f$ `, value())
		words()
		fmt.Fprintf(&out, `$N_{\min} = %.3f\,\text{мкм}$ `, value())
		words()
		fmt.Fprintf(&out, "\n\n$$ z = \\frac{%.3f}{\\sqrt{%.3f^2 + %.3f^2}} $$\n\n", value(), value(), value())
		if paragraph%3 != 0 {
			continue
		}
		fmt.Fprintf(&out, "## Section %d\n\n| a | b | c | d | e |\n|--:|--:|--:|--:|--:|\n", paragraph/3)
		for range 6 {
			fmt.Fprintf(&out, "| %.3f | %.3f | %.3f | %.3f | %.3f |\n", value(), value(), value(), value(), value())
		}
		if withFits {
			fmt.Fprintf(&out, "\n```fit %d %s\nalpha_hole: %.3f\n```\n",
				4+r.IntN(496), fits[r.IntN(len(fits))], r.Float64()/5)
		}
		out.WriteString("\n")
	}
	return out.String()
}
