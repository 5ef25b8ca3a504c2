package markup

import (
	"strings"

	"github.com/yuin/goldmark/v2/ast"
	"github.com/yuin/goldmark/v2/parser"
	"github.com/yuin/goldmark/v2/text"

	"fitbook/internal/lazy"
)

// foreignBlocks sees a line before the other block parsers do. It opens nothing, and only notes edits.
type foreignBlocks struct{}

// The last three bytes start ё, ´ and ’ in UTF-8.
func (foreignBlocks) Trigger() []byte             { return []byte("!?=>`~:(+-*#0123456789'\xd1\xc2\xe2") }
func (foreignBlocks) CanInterruptParagraph() bool { return true }
func (foreignBlocks) CanAcceptIndentedLine() bool { return false }

func (foreignBlocks) Continue(ast.Node, text.Reader, parser.Context) parser.State {
	return parser.Close
}
func (foreignBlocks) Close(ast.Node, text.Reader, parser.Context) {}

func (foreignBlocks) Open(parent ast.Node, reader text.Reader, pc parser.Context) (ast.Node, parser.State) {
	s := stateOf(pc)
	_, segment := reader.PeekLine()
	start := segment.Start + max(pc.BlockOffset()-segment.Padding, 0)
	if start < s.respeltTo || start >= segment.Stop {
		return nil, parser.NoChildren
	}
	if above, ok := pc.LastOpenedBlock().Node.(*ast.Paragraph); ok && above.Parent() == parent {
		if s.joinFormula(above, start) {
			return nil, parser.NoChildren
		}
		if strings.HasPrefix(s.src[start:], ": ") &&
			!strings.Contains(s.src[s.lineStart(s.lineStart(start)-1):start], "|") {
			s.warnf(start, "%s", notADefinition)
		}
	}
	switch head := strings.TrimRight(s.src[start:segment.Stop], " \t\n"); {
	case len(head) < 3:
	case strings.HasPrefix(head, "!!!"), strings.HasPrefix(head, "???"), strings.HasPrefix(head, "=== "):
		s.admonition(start, head)
	case head[0] == '>':
		s.alert(start, head)
	case strings.HasPrefix(head, "```"), strings.HasPrefix(head, "~~~"), strings.HasPrefix(head, ":::"):
		s.bracedFence(start, head)
	case head[0] == '#':
		s.headingWithoutSpace(start, head)
	case head[0] == '(':
		s.target(start, head)
	case head[0] == '+':
		s.gridTable(start, head)
	case strings.HasPrefix(head, "--"):
		s.dashedTable(start, head, parent.Kind() == ast.KindListItem)
	default:
		s.mistypedFence(start, head)
	}
	return nil, parser.NoChildren
}

// joinFormula puts on one line a formula of a paragraph whose next line, at start, would open a
// list or underline a heading.
func (s *state) joinFormula(above *ast.Paragraph, start int) bool {
	lines := above.Source()
	if len(lines) == 0 || !strings.ContainsRune("-+*=>0123456789", rune(s.src[start])) {
		return false
	}
	for at := lines[max(len(lines)-maxMathLines, 0)].Start; at < start; {
		length := 1
		switch s.src[at] {
		case '`':
			length = strings.IndexByte(s.src[at+1:start], '`') + 2
		case '$', '\\':
			ahead := s.ahead(at, maxJoinedBytes)
			opener, found := mathLength(s.file.Text[at : at+len(ahead)])
			if at+found > start && (opener == 2 || strings.ContainsAny(ahead[:found], `\_^=`)) {
				s.respellTentatively(at, at+found, s.oneLine(at, at+found))
				s.respeltTo = at + found
				return true
			}
			if length = max(found, opener); s.src[at] == '\\' {
				length = max(length, 2)
			}
		}
		at += max(length, 1)
	}
	return false
}

const maxJoinedBytes = 4000

var (
	admonitionLine = lazy.Regexp(`^(!!!|\?\?\?\+?|===) *(?:([\pL][\pL'’ʼ-]*)(?: +[a-z]+)*)? *(?:"(.*)")?$`)
	alertLine      = lazy.Regexp(`^> *\[!([\pL][\pL'’ʼ-]*)(?:\|[^\]]*)?\]([-+]?)(?: +(.*))?$`)
	targetLine     = lazy.Regexp(`^\(([^()]+)\)=$`)
	// mistypedLine matches a fence typed in the wrong keyboard layout: the backtick's key gives an apostrophe in a
	// Ukrainian layout, and ё in a Russian one.
	mistypedLine = lazy.Regexp(`^(['’‘´ё]{3,}) *([A-Za-z]*)`)
)

// admonition respells the boxes and tabs of MkDocs: `!!! note "Title"` above indented text.
func (s *state) admonition(start int, head string) {
	m := admonitionLine().FindStringSubmatch(head)
	if m == nil || m[2]+m[3] == "" {
		if head[0] == '!' && isKnownBox(strings.Fields(head[3:] + " .")[0]) {
			s.warnf(start,
				`this is shown as text; a box opens with a line such as "::: note Title" and ends with ":::"`)
		}
		return
	}
	end, body, blanks := start+len(head), "", ""
	for l := range s.linesAfter(start, s.margin(start)) {
		if l.isBlank() {
			blanks += "\n"
			continue
		}
		inner, indented := strings.CutPrefix(l.text, "    ")
		if !indented {
			if inner, indented = strings.CutPrefix(l.text, "\t"); !indented {
				break
			}
		}
		end, body, blanks = l.end, body+blanks+"\n"+inner, ""
	}
	if body == "" && !isKnownBox(m[2]) {
		return // an exclamation
	}
	e := edit{start: start, end: end, tentative: true}
	if body == "" && m[3] == "" {
		e.warning = "this box is empty; indent its text by four spaces"
	}
	e.text = boxOpening(m[2], m[3], "", m[1] == "???") + body + newLine + ":::"
	s.respellBlock(e)
}

// alert respells the boxes of GitHub and Obsidian: a quote that starts "[!note] Title".
func (s *state) alert(start int, head string) {
	if !strings.Contains(head, "[!") {
		return
	}
	m := alertLine().FindStringSubmatch(head)
	if m == nil {
		return
	}
	var body strings.Builder
	end, inParagraph := start+len(head), true
	for l := range s.linesAfter(start, s.margin(start)) {
		inner, quoted := cutMargin(l.text, "> ")
		if !quoted {
			// A paragraph goes on without the mark of its quote.
			if !inParagraph || l.isBlank() || strings.ContainsRune("#`~:-*+", rune(l.text[0])) {
				break
			}
			inner = l.text
		}
		body.WriteString("\n" + inner)
		end, inParagraph = l.end, strings.Trim(inner, " `~") != ""
	}
	opening := boxOpening(m[1], m[3], "", m[2] == "-")
	s.respellBlock(edit{start: start, end: end, text: opening + body.String() + newLine + ":::"})
}

// target respells MyST's "(label)=", which names the heading below it or else the place where it stands.
func (s *state) target(start int, head string) {
	if !strings.HasSuffix(head, ")=") {
		return
	}
	m := targetLine().FindStringSubmatch(head)
	if m == nil {
		return
	}
	id, breaks := labelID(m[1]), ""
	for l := range s.linesAfter(start, s.margin(start)) {
		breaks += "\n"
		if l.isBlank() {
			continue
		}
		if strings.HasPrefix(l.text, "#") && !strings.Contains(l.text, "{#") {
			s.respellBlock(edit{start: start, end: l.end, text: breaks + l.text + " {#" + id + "}", tentative: true})
			return
		}
		break
	}
	if len(id) > 2 && !strings.ContainsAny(m[1], "+*/^, ") { // not "(a+b)=", of a sum that goes on below
		s.respellBlock(edit{start: start, end: start + len(head), text: "::: {#" + id + "}" + newLine + ":::"})
	}
}

// mistypedFence reads a directive between lines of apostrophes, so that its checks are not skipped.
func (s *state) mistypedFence(start int, head string) {
	if strings.TrimLeft(head, "'’‘´ё") == head {
		return
	}
	m := mistypedLine().FindStringSubmatch(head)
	if m == nil {
		return
	}
	if _, subject, _ := strings.Cut(head, m[2]); !s.looksLikeDirective(m[2], subject) && m[2] != "math" {
		return
	}
	const advice = "a block opens and closes with three backticks (```), which that key types in an English layout"
	block := "```" + head[len(m[1]):]
	for l := range s.linesAfter(start, s.margin(start)) {
		closer := strings.TrimSpace(l.text)
		if closer != "" && strings.Trim(closer, "'’‘´ё`") == "" {
			warning := m[1] + " is read as ```; " + advice
			s.respellBlock(edit{start: start, end: l.end, text: block + "\n```", warning: warning})
			return
		}
		if strings.HasPrefix(closer, "```") || strings.HasPrefix(closer, m[1]) {
			break
		}
		block += "\n" + l.text
	}
	s.warnf(start, "%s%s is shown as text, and nothing in it is checked; %s", m[1], m[2], advice)
}
