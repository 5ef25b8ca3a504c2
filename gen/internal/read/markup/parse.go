// Package markup parses a lesson into a plain tree: CommonMark with tables and footnotes, by
// goldmark, and fitbook's own math, values, directives, containers and references.
package markup

import (
	"bytes"
	"slices"
	"strings"
	"sync"

	"github.com/yuin/goldmark/v2/ast"
	"github.com/yuin/goldmark/v2/extension"
	"github.com/yuin/goldmark/v2/parser"
	"github.com/yuin/goldmark/v2/util"

	"fitbook/gen/internal/read/fields"
	"fitbook/gen/internal/read/source"
	"fitbook/internal/lazy"
)

// Document is a parsed lesson.
type Document struct {
	// File has the text that the nodes' offsets count in, with other tools' Markdown respelt.
	File *source.File
	// Written is the text as its author wrote it. The places that File gives name its lines.
	Written *source.File
	// Front is the front matter, an empty mapping if there is none. It ends at FrontEnd.
	Front    *fields.Value
	FrontEnd int
	Root     *Node
	// AllowsHTML lets raw HTML through.
	AllowsHTML bool
	// Referring lists the formulas that have an @, a \ref or an \eqref in them.
	Referring []*Node
	Doubts    []Doubt
}

var markdown = sync.OnceValue(func() parser.Parser {
	return parser.New(
		parser.WithExtensions(extension.NewTableParser(), extension.NewFootnoteParser(),
			extension.NewStrikethroughParser()),
		parser.WithBlockParsers(
			util.Prioritized[parser.BlockParser](foreignBlocks{}, 50),
			util.Prioritized[parser.BlockParser](equationParser{}, 650),
			util.Prioritized[parser.BlockParser](containerParser{}, 660),
			util.Prioritized[parser.BlockParser](fenceParser{parser.NewFencedCodeBlockParser()}, 690),
			util.Prioritized[parser.BlockParser](taggedParagraph{parser.NewParagraphParser()}, 890),
		),
		parser.WithInlineParsers(
			util.Prioritized[parser.InlineParser](foreignInlines{}, 80),
			util.Prioritized[parser.InlineParser](inlineParser{}, 90),
			util.Prioritized[parser.InlineParser](pairParser{}, 95),
		),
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
	newer Newer
	// citationKeys and hasTags are those of Options.
	citationKeys []string
	hasTags      bool
	// fenceEnds maps a fenced block that was closed to the end of its closing line.
	fenceEnds   map[ast.Node]int
	saidTooDeep bool
	said        map[string]bool
	frontEnd    int
	referring   []*Node
	doubts      []Doubt
	// closers has the pairs that are open, by the offset of their closing marks.
	closers map[int]*pair
	// edits respell other tools' Markdown. The last that covers whole lines ends at respeltTo.
	edits     []edit
	respeltTo int
	// strayLine is one past the start of the last line that was reported for TeX outside a formula.
	strayLine int

	allowsHTML, hasSpans, hasTabs, hasChunks, hasTentative bool
}

var stateKey = parser.NewContextKey()

func stateOf(pc parser.Context) *state { return pc.Get(stateKey).(*state) }

func (s *state) errorf(offset int, format string, args ...any) {
	s.log.Errorf(s.file.Pos(offset), format, args...)
}

func (s *state) warnf(offset int, format string, args ...any) {
	s.log.Warnf(s.file.Pos(offset), format, args...)
}

// Options say what a lesson may have.
type Options struct {
	// Kinds lists the directives; other fences are code.
	Kinds []string
	Newer Newer
	// HTML lets raw HTML through, unless the front matter says otherwise.
	HTML bool
	// CitationKeys lists the ids of references that have signs which would end a label, such as / and +.
	CitationKeys []string
	// HasTags says that #Word is a tag, as in Obsidian.
	HasTags bool
}

// Parse reads a lesson.
func Parse(file *source.File, options Options, log *source.Log) *Document {
	doc := &Document{File: file, Written: file, Root: &Node{}}
	s := &state{file: file, src: string(file.Text), log: log}
	doc.Front, doc.FrontEnd = s.frontMatter()
	doc.AllowsHTML = options.HTML && doc.Front.Get("html") == nil || doc.Front.Get("html").Bool()
	var respelt respelling
	for pass := 1; ; pass++ {
		// Only the last pass sees the lesson as it is meant, so only its problems count.
		s = &state{
			file: doc.File, src: s.src, log: &source.Log{},
			kinds: options.Kinds, newer: options.Newer, allowsHTML: doc.AllowsHTML, frontEnd: doc.FrontEnd,
			citationKeys: options.CitationKeys, hasTags: options.HasTags,
		}
		doc.Root.Children = s.parse()
		if len(s.edits) == 0 {
			break
		}
		if pass == maxPasses {
			s.warnf(s.edits[0].start, "this is nested too deep to be read, so it is shown as it is")
			break
		}
		doc.File = respelt.apply(s, log)
		s.src = string(doc.File.Text)
	}
	s.checkFootnotes(doc.Root)
	log.Add(s.log.Problems()...)
	warnOfImportMarks(file, log)
	doc.Referring, doc.Doubts = s.referring, s.doubts
	if s.hasTentative || len(respelt.tentativeLines) > 0 {
		respelt.markTentative(doc, log)
	}
	return doc
}

func (s *state) parse() []*Node {
	if s.isPastLimits() {
		return nil
	}
	s.fenceEnds, s.closers, s.said = map[ast.Node]int{}, map[int]*pair{}, map[string]bool{}
	s.hasSpans, s.hasTabs = strings.Contains(s.src, "]{"), strings.Contains(s.src, "\t")
	// goldmark reads a copy in which some bytes are masked, so offsets hold for the original.
	masked := slices.Clone(s.file.Text)
	copy(masked, bytes.Repeat([]byte{'\n'}, s.frontEnd))
	maskLetters(masked)
	pc := parser.NewContext()
	pc.Set(stateKey, s)
	return s.children(markdown().Parse(masked, parser.WithContext(pc)), 0)
}

var (
	frontStart = lazy.Regexp(`\A\s*---[ \t]*\n(?:(?:#.*)?\n)*[\pL_][\pL\d_-]*:`)
	frontEnd   = lazy.Regexp(`(?m)^(?:---|\.\.\.)[ \t]*$\n?`)
)

// frontMatter takes "---" for front matter only if a key follows; otherwise it is a rule.
func (s *state) frontMatter() (*fields.Value, int) {
	none := fields.NewMapping(source.Start(s.file.Name), s.log)
	text := s.file.Text
	if !bytes.HasPrefix(bytes.TrimSpace(text), []byte("---")) || !frontStart().Match(text) {
		return none, 0
	}
	opening := bytes.Index(text, []byte("---"))
	start := opening + bytes.IndexByte(text[opening:], '\n') + 1
	end := frontEnd().FindIndex(text[start:])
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
