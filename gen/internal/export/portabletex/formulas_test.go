package portabletex

import "testing"

func TestRewrite(t *testing.T) {
	for _, c := range []struct{ formula, number, want string }{
		{"a\n+ b \\label{eq-a}", "2.1", `a + b \qquad\text{(2.1)}`},
		{`a \tag{*} = b`, "*", `a  = b \qquad\text{(*)}`},
		{`\begin{align*}a&=b\tag{1}\\c&=d\notag\end{align*}`,
			"", `\begin{aligned}a&=b\qquad\text{(1)}\\c&=d \end{aligned}`},
		{`\begin{equation}a\end{equation}`, "", `a`},
		{`a \\ b`, "1", `\begin{gathered}a \\ b\end{gathered} \qquad\text{(1)}`},
		{`\sum_{\substack{i \\ j}}`, "", `\sum_{\substack{i \\ j}}`},
		{`\tg x + \theta + \thinspace 5\degree`, "", `\operatorname{tg} x + \theta + \, 5\text{°}`},
		{`S_{\rm max} + {a \over b}`, "", `S_{\mathrm{max}} + {\frac{a }{ b}}`},
		{`\begin{matrix}\bf 1 & 2\end{matrix}`, "", `\begin{matrix}\mathbf{1 }& 2\end{matrix}`},
		{`{a \atop b}`, "", `{\begin{matrix}a \\  b\end{matrix}}`},
		{`5\,\text{\%}`, "", `5\,\%`},
		{`x_\text{if $a>0$ мкм}`, "", `x_{\text{if }{a>0}\text{ мкм}}`},
		{`\textcolor{red}{a}\hspace{2mm}b\ `, "", `{a}\;b\;`},
		{`a<b [c](d)`, "", `a< b [c] (d)`},
		{`\left\{a\right\}b`, "", `\left\lbrace a\right\rbrace b`},
		{`{\small a}\color{DarkRed}b`, "", `{  a} b`},
		{`a\xRightarrow[c]{d}b`, "", `a\overset{{d}}{\underset{c}{\Longrightarrow}}b`},
		{`\begin{rcases}a\end{rcases}b`, "", `\left.\begin{array}{ll}a\end{array}\right\rbrace b`},
		{``, "1", ``},
	} {
		if got := rewrite(c.formula, c.number); got != c.want {
			t.Errorf("%s\n got %s\nwant %s", c.formula, got, c.want)
		}
	}
}
