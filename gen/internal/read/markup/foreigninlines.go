package markup

import (
	"cmp"
	"fmt"
	"path"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/yuin/goldmark/v2/ast"
	"github.com/yuin/goldmark/v2/parser"
	"github.com/yuin/goldmark/v2/text"

	"fitbook/internal/lazy"
)

// foreignInlines sees a sign before the other inline parsers do. It takes nothing, and only notes edits.
type foreignInlines struct{}

func (foreignInlines) Trigger() []byte { return []byte("![]{\\*^$") }

func (foreignInlines) Parse(_ ast.Node, reader text.Reader, pc parser.Context) ast.Node {
	s := stateOf(pc)
	_, segment := reader.PeekLine()
	start := segment.Start
	switch rest := s.src[start:min(segment.Stop, start+maxInlineBytes)]; {
	case len(rest) < 2:
	case (start == 0 || s.src[start-1] == '\n') && commandLine().MatchString(rest):
		s.warnOfCommand(start, rest[:strings.IndexByte(rest, ']')+1])
	case rest[0] == '*' && s.isBetweenDigits(start):
		s.keepSign(start)
	case rest[0] == '*':
		s.looseEmphasis(rest, start)
	case rest[0] == '{':
		s.braces(rest, start)
	case strings.HasPrefix(rest, "[["), strings.HasPrefix(rest, "![["):
		s.wikiLink(rest, start)
	case strings.HasPrefix(rest, "]("):
		s.spacedAddress(rest, start)
	case strings.HasPrefix(rest, `\\(`), strings.HasPrefix(rest, `\\[`):
		s.doubledFormula(start)
	case strings.HasPrefix(rest, `\ `) && start > 0 && !isSpace(s.src[start-1]):
		s.respell(start, start+2, "\u00a0")
	case strings.HasPrefix(rest, `\eqref{`), strings.HasPrefix(rest, `\ref{`):
		s.texReference(rest, start)
	case strings.HasPrefix(rest, "^["):
		s.inlineNote(start)
	case strings.HasPrefix(rest, "$`"): // GitHub's
		if formula, _, closed := strings.Cut(rest[2:], "`$"); closed && !strings.Contains(formula, "`") {
			s.respellTentatively(start, start+len(formula)+4, `\(`+formula+`\)`)
		}
	}
	return nil
}

// commandLine is a line of MkDocs: [TOC], or an abbreviation such as *[IT]: standard tolerance.
var commandLine = lazy.Regexp(`^(?:\[TOC\]\s*|\*\[[^\]]+\]: [^*]*)$`)

func (s *state) warnOfCommand(start int, command string) {
	s.warnf(start, "%s is a command of another program, so it is shown as it is", command)
}

// joiner is an invisible character, whose entity CommonMark takes for punctuation. Text nodes leave it out.
const joiner, joinerText = "&#8288;", "\u2060"

// looseEmphasis mends pandoc's x*~n~* and **Answer:**5. CommonMark sees no emphasis in stars that
// have a no-break space on the inner side, or punctuation there and a letter on the outer.
func (s *state) looseEmphasis(rest string, start int) {
	stars := rest[:len(rest)-len(strings.TrimLeft(rest, "*"))]
	before, _ := utf8.DecodeLastRuneInString(s.src[:start])
	after, _ := utf8.DecodeRuneInString(rest[len(stars):])
	mayOpen, mayClose := isLoose(before, after, stars), isLoose(after, before, stars)
	if !mayOpen && !mayClose || before == '*' {
		return
	}
	opener := s.openStars(start, stars)
	switch {
	case mayOpen && opener < 0 && (len(stars) > 1 || strings.ContainsRune("~^", after)):
		if strings.Contains(s.ahead(start+len(stars), maxSpanBytes), stars) {
			s.respell(start, start+len(stars), joinerIf(isWordRune(before))+stars+joinerIf(after == noBreakSpace))
		}
	case mayClose && opener >= 0:
		// a*b+*c is no emphasis, but *b+*c is.
		if outside, _ := utf8.DecodeLastRuneInString(s.src[:opener]); len(stars) > 1 || !isWordRune(outside) {
			s.respell(start, start+len(stars), joinerIf(before == noBreakSpace)+stars+joinerIf(isWordRune(after)))
		}
	}
}

const noBreakSpace = '\u00a0'

func joinerIf(needed bool) string {
	if needed {
		return joiner
	}
	return ""
}

// isLoose reports whether CommonMark would pass over stars between these characters that pandoc takes for emphasis.
func isLoose(outer, inner rune, stars string) bool {
	switch {
	case inner == noBreakSpace:
		return len(stars) > 1 && outer != noBreakSpace
	case !isWordRune(outer) || !unicode.IsPunct(inner) && !unicode.IsSymbol(inner) || inner == utf8.RuneError:
		return false
	}
	return outer >= utf8.RuneSelf || !strings.ContainsRune("()[]-", inner) // (a+b)*c and x**-1 are arithmetic
}

// openStars returns where the paragraph so far leaves a run of such stars open, or -1.
func (s *state) openStars(end int, stars string) int {
	from := max(end-maxSpanBytes, 0)
	from += strings.LastIndex(s.src[from:end], "\n\n") + 1
	opener := -1
	for at := from; at < end; at++ {
		if s.src[at] == '\\' {
			at++
			continue
		}
		run := end - at - len(strings.TrimLeft(s.src[at:end], "*"))
		isSign := run == 1 && isSpace(s.src[at+1]) && (at == 0 || isSpace(s.src[at-1])) // a bullet, or a * b
		if matches := run > 1 && len(stars) > 1 || run%2 == 1 && len(stars) == 1 && !isSign; matches && opener < 0 {
			opener = at
		} else if matches {
			opener = -1
		}
		at += max(run-1, 0)
	}
	return opener
}

func isWordRune(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) }

// braces looks at what starts with "{": attributes that run over lines or are spelt otherwise, and roles.
func (s *state) braces(rest string, start int) {
	switch {
	case rest[1] == '{':
	case rest[1] == '%':
		s.warnOfCommand(start, "{% … %}")
	case strings.HasPrefix(rest, "{-}") && s.src[s.lineStart(start)] == '#':
		s.respell(start, start+len("{-}"), "{.unnumbered}")
	case strings.HasPrefix(rest, "{:"): // MkDocs and Jekyll
		if _, length := parseAttrs("{" + rest[2:]); length > 0 {
			s.respell(start, start+2, "{")
		}
	case strings.HasPrefix(rest, "{=html}") && strings.HasSuffix(s.src[:start], "`"): // pandoc's `<b>`{=html}
		if opening := strings.LastIndexByte(s.src[:start-1], '`'); opening >= s.lineStart(start) {
			s.respell(opening, start+len("{=html}"), s.src[opening+1:start-1])
		}
	case strings.Contains(rest, "}`"):
		s.role(rest, start)
	}
	if strings.Contains(rest, "}") {
		return
	}
	if end := strings.IndexByte(s.ahead(start, maxInlineBytes), '}'); end > 0 {
		joined := s.oneLine(start, start+end+1)
		if _, length := parseAttrs(joined); length > 0 {
			s.respell(start, start+end+1, joined)
		}
	}
}

var (
	wikiLink  = lazy.Regexp(`^(!?)\[\[([^\[\]|<>]*?)(?:\\?\|([^\[\]]*))?\]\]`)
	imageSize = lazy.Regexp(`(?:^|\|) *(\d+)(?:x\d+)? *$`)
	imageType = setOf(".png .jpg .jpeg .gif .svg .webp .avif .bmp .wmf .emf .tif .tiff")
)

// wikiLink respells Obsidian's [[Lesson#Heading|words]] and ![[image.png|300]].
func (s *state) wikiLink(rest string, start int) {
	m := wikiLink().FindStringSubmatch(rest)
	before, _ := utf8.DecodeLastRuneInString(s.src[:start])
	afterOperand := isWordRune(before) && before < utf8.RuneSelf || before == ']' || before == ')'
	isIndex := rest[0] == '[' && afterOperand // x[[i]]
	if m == nil || isIndex || !strings.ContainsFunc(m[2], unicode.IsLetter) ||
		strings.HasPrefix(rest[len(m[0]):], "(") {
		return
	}
	target, words := strings.TrimSpace(m[2]), m[3]
	e := edit{start: start, end: start + len(m[0]), tentative: true}
	if m[1] != "" && imageType[strings.ToLower(path.Ext(target))] {
		width := ""
		if size := imageSize().FindStringSubmatch(words); size != nil {
			width, words = size[1], strings.TrimSuffix(words, size[0])
		}
		e.text = fmt.Sprintf("![%s](<%s>)%s", words, target, attributeList("", width))
	} else {
		e.text = fmt.Sprintf("[%s](<%s>)", cmp.Or(words, strings.TrimPrefix(target, "#")), target)
		if m[1] != "" {
			e.warning = "only an image can be embedded, so this is shown as a link"
		}
	}
	s.edits = append(s.edits, e)
}

var spacedAddress = lazy.Regexp(`^\]\(((?:[^()<>"\n]|\([^()<>\n]*\))+` +
	`\.[A-Za-z][A-Za-z0-9]{1,7}(?:#[^()<>"\n]*)?)( +"[^"]*")?\)`)

// spacedAddress respells ![](plug gauge.png), which CommonMark reads only with <> around the name.
func (s *state) spacedAddress(rest string, start int) {
	m := spacedAddress().FindStringSubmatch(rest)
	if m != nil && strings.Contains(strings.TrimSpace(m[1]), " ") {
		s.respellTentatively(start, start+len(m[0]), "](<"+strings.TrimSpace(m[1])+">"+m[2]+")")
	}
}

// In mdBook a formula passes through Markdown first, so its backslashes are doubled.
var undouble = strings.NewReplacer(`\\\\`, `\\`, `\\ `, `\\ `, `\\`, `\`, `\_`, "_", `\*`, "*")

func (s *state) doubledFormula(start int) {
	ahead := s.ahead(start, maxJoinedBytes)
	closer, open, shut := `\\)`, `\(`, `\)`
	if ahead[2] == '[' {
		closer, open, shut = `\\]`, "$$", "$$"
	}
	if length := strings.Index(ahead, closer); length > len(closer) {
		formula := undouble.Replace(s.oneLine(start+len(closer), start+length))
		s.respellTentatively(start, start+length+len(closer), open+formula+shut)
	} else {
		s.warnf(start, "%s is not closed by %s, so it is shown as text", ahead[:3], closer)
	}
}

// texReference respells \eqref{label} and \ref{label} outside a formula.
func (s *state) texReference(rest string, start int) {
	written, after, closed := strings.Cut(rest, "}")
	command, label, _ := strings.Cut(written, "{")
	if !closed || labelID(label) == "" {
		return
	}
	end := start + len(written) + 1
	isBracketed := strings.HasSuffix(s.src[:start], "(") && strings.HasPrefix(after, ")")
	if isBracketed && command == `\ref` { // an equation's number brings its own brackets
		start, end = start-1, end+1
	}
	s.respellTentatively(start, end, "[-@"+labelID(label)+"]")
}

// inlineNote moves pandoc's ^[a note] to the end of the lesson.
func (s *state) inlineNote(start int) {
	closing := closingBracket(s.ahead(start+1, maxSpanBytes))
	end := start + closing + 2
	goesOn := strings.IndexByte("(^{", byteAt(s.file.Text, end)) >= 0
	if closing < 0 || !strings.Contains(s.src[start:end], " ") || goesOn {
		return // a power, such as e^[x]
	}
	at := s.file.Pos(start)
	label := fmt.Sprintf("[^inline-%d-%d]", at.Line, start)
	s.edits = append(s.edits, edit{start: start, end: end, text: label, note: label + ": " + s.oneLine(start+2, end-1)})
}

// inlineChunk reports Quarto's `r expression`.
func (s *state) inlineChunk(code *Node) {
	if language, _, _ := strings.Cut(code.Text, " "); s.hasChunks && language != code.Text &&
		(language == "r" || language == "{r}" || language == "{python}") {
		s.warnf(code.Start, "fitbook runs no code: this is shown in place of its value")
	}
}
