package markup

import (
	"cmp"
	"slices"
	"strings"

	"github.com/agnivade/levenshtein"
	"github.com/yuin/goldmark/v2/ast"
	"github.com/yuin/goldmark/v2/parser"
	"github.com/yuin/goldmark/v2/text"

	"fitbook/calc/iso286"
	"fitbook/calc/measure"
	"fitbook/gen/internal/language/spell"
	"fitbook/internal/lazy"
)

// fenceParser is goldmark's, but notes whether a fence was closed: CommonMark lets the end of the
// file close one silently.
type fenceParser struct{ parser.BlockParser }

func (p fenceParser) Continue(node ast.Node, reader text.Reader, pc parser.Context) parser.State {
	_, line := reader.PeekLine()
	next := p.BlockParser.Continue(node, reader, pc)
	if next&parser.Close != 0 {
		stateOf(pc).fenceEnds[node] = line.Stop
	}
	return next
}

var innerFence = lazy.Regexp("(?m)^ {0,3}(```|~~~)")

// fence converts a block of code, which may turn out to be a directive or an equation.
func (s *state) fence(from *ast.CodeBlock) *Node {
	n := newNode(CodeBlock, from.Pos())
	n.Text, n.Attrs = from.Value.Str(s.file.Text), &Attrs{}
	if from.CodeBlockKind != ast.CodeBlockKindFenced {
		return n
	}
	head := strings.TrimSpace(from.Info.Str(s.file.Text))
	word, subject, _ := strings.Cut(measure.Clean(head), " ")
	n.Attrs.Class, subject = word, strings.TrimSpace(subject)
	n.Attrs.InnerStart = n.Start + strings.IndexByte(s.src[n.Start:], '\n') + 1
	if lines := from.Value.Segments(); len(lines) > 0 {
		n.Attrs.InnerStart = lines[0].Start
	}
	end, closed := s.fenceEnds[from]
	n.End = end

	switch kind := strings.ToLower(word); {
	case kind == "math":
		attrs, _ := parseAttrs(subject)
		n.Kind, n.Attrs.ID = Equation, attrs.ID
	case s.isOldKind(kind) || s.isNewer(kind) && s.isCall(kind, subject, n.Text):
		n.Kind, n.Attrs.Class, n.Attrs.Title = Directive, kind, subject
		closed = closed && !innerFence().MatchString(n.Text)
	default:
		meant := s.misspeltKind(kind, subject)
		if s.isNewer(meant) && (!isDesignation(subject) || s.needsID(meant)) {
			if meant == kind || hasDigit(subject) {
				s.warnShownAsCode(n, meant)
			}
			meant = ""
		}
		switch {
		case meant != "":
			s.errorf(n.Start, "unknown directive %q; "+
				"did you mean %q? (To show it as code, open the block with ```text.)", word, meant)
		case !closed:
			s.warnf(n.Start, "this block of code is not closed, so all that follows is shown as code")
		case strings.HasPrefix(kind, "{") || kind == "mermaid":
			s.foreignCode(n)
		}
		return n
	}
	if !closed {
		marks := s.src[n.Start:min(n.Start+3, len(s.src))]
		s.errorf(n.Start, "the %s block is not closed; end it with a line of %s", word, marks)
		n.Kind = CodeBlock
	}
	return n
}

var chunkLanguages = setOf("r python julia ojs bash sql stan")

// foreignCode reports a block that another program would run or draw.
func (s *state) foreignCode(n *Node) {
	name, _, _ := strings.Cut(strings.Trim(n.Attrs.Class, "{}"), ",")
	switch {
	case strings.HasPrefix(name, ".") && !isKnownBox(name): // pandoc's way to name the language
	case chunkLanguages[strings.ToLower(name)]:
		s.hasChunks = true
		s.warnOnce(n.Start, "fitbook runs no code: this block and those like it below are shown without their results")
	default:
		s.warnf(n.Start, "a block of {%s} is not read, so it is shown as code", name)
		n.Text = strings.TrimLeft(s.src[n.Start:s.file.LineEnd(n.Start)], "`~ ") + "\n" + n.Text
	}
}

// lookalikes are languages whose names are a slip away from a directive's.
var lookalikes = strings.Fields("git lit plt plotly call simple")

// misspeltKind returns the directive that a fence was most likely meant to be, or "".
func (s *state) misspeltKind(word, subject string) string {
	if word == "" || len(word) > 40 || word == "text" || slices.Contains(lookalikes, word) && subject == "" {
		return ""
	}
	bare := strings.Trim(word, "{}.:")
	for _, kind := range s.kinds {
		rest, glued := strings.CutPrefix(bare, kind)
		// "calculate" and "simulation" are the same word in another form.
		isKin := len(kind) > 3 && strings.HasPrefix(bare, kind[:max(len(kind)-1, 4)])
		lacksSpace := glued && (rest == "" || rest[0] < 'a' || rest[0] > 'z')
		if isKin || lacksSpace || levenshtein.ComputeDistance(bare, kind) <= 1+len(kind)/8 {
			return kind
		}
	}
	nearest := spell.Nearest(bare, s.kinds)
	letters := func(word string) []rune { return slices.Sorted(slices.Values([]rune(word))) }
	if nearest != "" && slices.Equal(letters(bare), letters(nearest)) {
		return nearest // two letters swapped
	}
	return cmp.Or(kindFor(subject), kindFor(word+" "+subject))
}

// kindFor returns the directive that takes a size with its classes, or "" if the text is none.
func kindFor(designation string) string {
	switch d, err := iso286.Parse(designation); {
	case err != nil || d.Size <= 0 || d.Hole.IsZero() && d.Shaft.IsZero():
		return ""
	case d.Hole.IsZero() || d.Shaft.IsZero():
		return "limits"
	}
	return "fit"
}
