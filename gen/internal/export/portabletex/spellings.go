package portabletex

import (
	"strings"
	"sync"

	"fitbook/internal/lazy"
)

// synonyms pairs each command that lessons may use, but that pandoc or MathJax does not know,
// with the nearest that both do.
const synonyms = `degree \text{°}  textdegree \text{°}  celsius \text{°C}  diameter \varnothing  permil \text{‰}
	textperthousand \text{‰}  upmu \text{µ}  textmu \text{µ}  micro \text{µ}  uppi \text{π}  updelta \text{δ}
	ohm \Omega  AA \text{Å}  O \text{Ø}  o \text{ø}  S \text{§}  copyright \text{©}  textnumero \text{№}
	P \text{¶}  pounds \text{£}  textregistered \text{®}  dag \dagger  ddag \ddagger
	textendash \text{–}  textemdash \text{—}  textbackslash \backslash  textasciitilde \sim
	textasciicircum \text{^}  omicron {o}
	varGamma \Gamma  varDelta \Delta  varTheta \Theta  varLambda \Lambda  varXi \Xi  varPi \Pi  varSigma \Sigma
	varUpsilon \Upsilon  varPhi \Phi  varPsi \Psi  varOmega \Omega
	coloneq :=  coloneqq :=  eqqcolon =:  llbracket ⟦  rrbracket ⟧  oiint ∯
	cfrac \dfrac  dbinom \binom  tbinom \binom  Bbb \mathbb  bm \boldsymbol  widecheck \check
	overbracket \overbrace  underbracket \underbrace
	Bigl \Big  bigm \big  Bigm \Big  biggm \bigg  Biggm \Bigg  cr \\  newline \\
	thinspace \,  medspace \:  thickspace \;  enspace \;  space \;  nobreakspace ~
	negthinspace \!  negmedspace \!  negthickspace \!
	hphantom \phantom  hbox \text  mbox \text  textrm \text  textnormal \text  textup \text  textmd \text
	textsl \textit  emph \textit`

// functions are names that only fitbook knows as commands.
const functions = `tg ctg cotg cosec arctg arcctg sh ch th cth sgn sign erf erfc grad rot const arccot argmax argmin`

// needless commands only fine-tune the layout or the numbering.
const needless = `allowbreak nobreak relax notag nonumber strut mathstrut smash ensuremath mathnormal
	tiny Tiny scriptsize footnotesize small normalsize large Large LARGE huge Huge`

var spellings = sync.OnceValue(func() map[string]string {
	all := map[string]string{`\ `: `\;`} // at the end of a formula, "\ " would escape its closing dollar
	// Moodle's MathJax filter takes everything from a { to the next } for TeX, tags included.
	all[`\{`], all[`\}`] = `\lbrace `, `\rbrace `
	all[`"`], all["`"] = `\text{"}`, `\text{‘}`
	pairs := strings.Fields(synonyms)
	for i := 0; i < len(pairs); i += 2 {
		all[`\`+pairs[i]] = pairs[i+1]
	}
	for name := range strings.FieldsSeq(functions) {
		all[`\`+name] = `\operatorname{` + name + `}`
	}
	for name := range strings.FieldsSeq(needless) {
		all[`\`+name] = " "
	}
	return all
})

var (
	// fontSwitches and infixes are plain TeX's forms, which act on the rest or the whole of their group.
	fontSwitches = map[string]string{
		`\rm`: `\mathrm`, `\bf`: `\mathbf`, `\it`: `\mathit`, `\sf`: `\mathsf`, `\tt`: `\mathtt`, `\cal`: `\mathcal`,
	}
	infixes = map[string]string{
		`\over`: `\frac{%s}{%s}`, `\choose`: `\binom{%s}{%s}`, `\atop`: `\begin{matrix}%s\\ %s\end{matrix}`,
	}
	textCommands = map[string]bool{`\text`: true, `\textbf`: true, `\textit`: true, `\textsf`: true, `\texttt`: true}
	// labelledArrows are those that pandoc or MathJax knows only without their labels.
	labelledArrows = map[string]string{
		`\xleftrightarrow`: `\longleftrightarrow`, `\xRightarrow`: `\Longrightarrow`, `\xLeftarrow`: `\Longleftarrow`,
		`\xLeftrightarrow`: `\Longleftrightarrow`, `\xmapsto`: `\longmapsto`,
	}
	bracedAtRight = map[string]string{
		`\begin{rcases}`: `\left.\begin{array}{ll}`, `\end{rcases}`: `\end{array}\right\rbrace `,
	}

	// innerEnvironments stand in for those that LaTeX allows only outside a formula.
	innerEnvironments = map[string]string{
		"align": "aligned", "flalign": "aligned", "eqnarray": "aligned", "split": "aligned", "alignat": "alignedat",
		"gather": "gathered", "multline": "gathered", "dcases": "cases", "drcases": "rcases",
	}

	// decoration is colour, and rules in arrays, which Word's equations do not have.
	decoration = lazy.Regexp(`\\(?:text)?color\s*\{[A-Za-z]+\}|\\hline\b`)
	// measuredSpace is replaced by a fixed one.
	measuredSpace = lazy.Regexp(`\\(?:hspace\*?|hskip|kern|mkern|mskip|mspace)\s*` +
		`(?:\{[^{}]*\}|[-+]?[\d.,]+\s*[a-z]{2})`)
)
