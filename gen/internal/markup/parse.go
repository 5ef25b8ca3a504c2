// Package markup parses a lesson into a plain tree: CommonMark with tables and footnotes, by
// goldmark, and fitbook's own math, values, directives, containers and references.
package markup

import (
	"bytes"
	"regexp"
	"slices"
	"sync"

	"github.com/yuin/goldmark/v2/ast"
	"github.com/yuin/goldmark/v2/extension"
	"github.com/yuin/goldmark/v2/parser"
	"github.com/yuin/goldmark/v2/util"

	"fitbook/gen/internal/fields"
	"fitbook/gen/internal/source"
)

// Document is a parsed lesson.
type Document struct {
	File *source.File
	// Front is the front matter, an empty mapping if there is none. It ends at FrontEnd.
	Front    *fields.Value
	FrontEnd int
	Root     *Node
}

var markdown = sync.OnceValue(func() parser.Parser {
	return parser.New(
		parser.WithExtensions(extension.NewTableParser(), extension.NewFootnoteParser(), extension.NewStrikethroughParser()),
		parser.WithBlockParsers(
			util.Prioritized[parser.BlockParser](equationParser{}, 650),
			util.Prioritized[parser.BlockParser](containerParser{}, 660),
			util.Prioritized[parser.BlockParser](fenceParser{parser.NewFencedCodeBlockParser()}, 690),
			util.Prioritized[parser.BlockParser](taggedParagraph{parser.NewParagraphParser()}, 890),
		),
		parser.WithInlineParsers(util.Prioritized[parser.InlineParser](inlineParser{}, 90)),
		parser.WithParagraphTransformers(util.Prioritized[parser.ParagraphTransformer](cellGuard{}, 150)),
	)
})

// state is what the parsers of one lesson share.
type state struct {
	file *source.File
	src  string
	log  *source.Log
	// kinds lists the directives; other fences are code.
	kinds []string
	// fenceEnds maps a fenced block that was closed to the end of its closing line.
	fenceEnds   map[ast.Node]int
	spare       []Node
	saidTooDeep bool
}

var stateKey = parser.NewContextKey()

func stateOf(pc parser.Context) *state { return pc.Get(stateKey).(*state) }

func (s *state) errorf(offset int, format string, args ...any) {
	s.log.Errorf(s.file.Pos(offset), format, args...)
}

func (s *state) warnf(offset int, format string, args ...any) {
	s.log.Warnf(s.file.Pos(offset), format, args...)
}

// Parse reads a lesson. Fences that open with one of the kinds become directives.
func Parse(file *source.File, kinds []string, log *source.Log) *Document {
	s := &state{file: file, src: string(file.Text), log: log, kinds: kinds, fenceEnds: map[ast.Node]int{}}
	doc := &Document{File: file, Root: &Node{}}
	doc.Front, doc.FrontEnd = s.frontMatter()
	if s.isPastLimits() {
		return doc
	}
	// goldmark reads a copy in which some bytes are masked, so offsets hold for the original.
	masked := slices.Clone(file.Text)
	copy(masked, bytes.Repeat([]byte{'\n'}, doc.FrontEnd))
	pc := parser.NewContext()
	pc.Set(stateKey, s)
	doc.Root.Children = s.children(markdown().Parse(masked, parser.WithContext(pc)), 0)
	s.checkFootnotes(doc.Root)
	return doc
}

var (
	frontStart = regexp.MustCompile(`\A\s*---[ \t]*\n(?:(?:#.*)?\n)*[\pL_][\pL\d_-]*:`)
	frontEnd   = regexp.MustCompile(`(?m)^(?:---|\.\.\.)[ \t]*$\n?`)
)

// frontMatter takes "---" for front matter only if a key follows; otherwise it is a rule.
func (s *state) frontMatter() (*fields.Value, int) {
	none := fields.NewMapping(source.Start(s.file.Name), s.log)
	text := s.file.Text
	if !bytes.HasPrefix(bytes.TrimSpace(text), []byte("---")) || !frontStart.Match(text) {
		return none, 0
	}
	opening := bytes.Index(text, []byte("---"))
	start := opening + bytes.IndexByte(text[opening:], '\n') + 1
	end := frontEnd.FindIndex(text[start:])
	if end == nil {
		s.errorf(opening, `the front matter is not closed; end it with a line of "---"`)
		return none, 0
	}
	return fields.Parse(s.src[start:start+end[0]], s.file.Pos(start), s.log), start + end[1]
}

// block and inline carry our own nodes through goldmark's tree.
type block struct {
	ast.BaseBlock
	node   *Node
	closer string // of an equation
	tex    []byte
}

type inline struct {
	ast.BaseInline
	node *Node
}

var carrierKind = ast.NewNodeKind("fitbook")

func newBlock(node *Node) *block {
	b := &block{node: node}
	b.Init(b)
	return b
}

func newInline(node *Node) *inline {
	n := &inline{node: node}
	n.Init(n)
	return n
}

func (*block) Kind() ast.NodeKind           { return carrierKind }
func (b *block) Dump([]byte) *ast.NodeDump  { return ast.NewNodeDump(b, nil) }
func (*inline) Kind() ast.NodeKind          { return carrierKind }
func (n *inline) Dump([]byte) *ast.NodeDump { return ast.NewNodeDump(n, nil) }
