package portabletex

import (
	"strings"
	"testing"
)

// Each formula on the left was seen to fail in LibreOffice 7.4, and its spelling on the right to work.
func TestForOffice(t *testing.T) {
	for formula, want := range map[string]string{
		`\bar X + \bar{y}_1`:                `\overline X + \overline{y}_1`,
		`25{}^{+0.021}`:                     `25{\text{}}^{+0.021}`,
		`\left(^{+0.021}_{0}\right)`:        `\left(\text{}^{+0.021}_{0}\right)`,
		`5\,^{\circ}`:                       `5\,\text{}^{\circ}`,
		`{}^{+0.021}`:                       "\\text{\u00a0}^{+0.021}",
		`_{-0.2}`:                           "\\text{\u00a0}_{-0.2}",
		`25^{\phantom{-}0}`:                 "25^{\\text{\u2007}0}",
		`d \quad (1.2)`:                     "d \\text{\u00a0\u00a0\u00a0\u00a0} (1.2)",
		`= 5`:                               `\text{}= 5`,
		`a +`:                               `a +\text{}`,
		`A_* + B^{+}`:                       `A_{\text{}*\text{}} + B^{+\text{}}`,
		`[0; 1)`:                            `\text{[}0; 1\text{)}`,
		`\left[a\right]`:                    `\lbrack a\rbrack`,
		`P(A|B) + \lvert x\rvert`:           `P(A\text{∣}B) + \text{∣} x\text{∣}`,
		`\left\lfloor\frac ab\right\rfloor`: `\lfloor\frac ab\rfloor`,
		`\begin{matrix}a&b\\c\end{matrix}`:  `\begin{matrix}a&b\\c&\text{}\end{matrix}`,
		`\lim_n a`:                          `\lim\limits_n a`,
		`\begin{cases}a&b\\c&\end{cases}`:   `\begin{cases}a&b\\c&\text{}\end{cases}`,

		`\begin{aligned}a&=b\\&=c\end{aligned}`: `\begin{aligned}a&\text{}=b\\\text{}&\text{}=c\end{aligned}`,
	} {
		if got := forOffice(formula); got != want {
			t.Errorf("%s\n got %s\nwant %s", formula, got, want)
		}
	}
}

func TestForOfficeLeavesTheRest(t *testing.T) {
	for _, formula := range strings.Split(`a = -b + (-c)^2 \cdot x_1^{-1}
\sqrt[3]{x} \xrightarrow[a]{b} \text{[a|b] =}
\left[\frac{a}{b}\right] = \big[c\big] = \left(d\right)
A = \begin{array}{c|c}1&2\\[1ex]3&4\end{array} = B
\begin{matrix}a\\b\\\end{matrix}^2`, "\n") {
		if got := forOffice(formula); got != formula {
			t.Errorf("%s becomes %s", formula, got)
		}
	}
}
