package fields

import (
	"errors"
	"io"
	"regexp"
	"strconv"
	"strings"

	"go.yaml.in/yaml/v3"

	"fitbook/gen/internal/source"
)

const (
	maxBytes  = 256 << 10
	maxDepth  = 20
	maxValues = 50_000 // after aliases are expanded
)

// Parse reads YAML whose first character stands at start. It always returns a value; after a
// mistake, which goes to the log, that is an empty mapping.
func Parse(text string, start source.Pos, log *source.Log) *Value {
	empty := NewMapping(start, log)
	if strings.TrimSpace(text) == "" {
		return empty
	}
	if len(text) > maxBytes {
		log.Errorf(start, "this YAML is longer than the limit of %d KB; put long data in a CSV file", maxBytes>>10)
		return empty
	}
	p := parser{start: start, log: log}
	text = p.mend(text)
	p.lines = strings.Split(text, "\n")
	var document, second yaml.Node
	decoder := yaml.NewDecoder(strings.NewReader(text))
	err := decoder.Decode(&document)
	if err == nil {
		if err = decoder.Decode(&second); err == nil {
			log.Errorf(p.pos(&second), `a line of "---" would hide what follows it; remove it`)
			return empty
		}
	}
	if !errors.Is(err, io.EOF) {
		p.explain(err)
		return empty
	}
	if len(document.Content) == 0 {
		return empty
	}
	root := p.convert(document.Content[0], "", start, 0)
	if p.overflowed || root.Entries() == nil {
		return empty
	}
	return root
}

type parser struct {
	start        source.Pos
	log          *source.Log
	lines        []string
	placeholders []string
	values       int
	overflowed   bool
}

func (p *parser) pos(n *yaml.Node) source.Pos {
	return source.Pos{File: p.start.File, Line: p.start.Line + n.Line - 1, Col: p.start.Col + n.Column - 1}
}

func (p *parser) convert(n *yaml.Node, key string, keyPos source.Pos, depth int) *Value {
	v := &Value{Pos: p.pos(n), Key: key, KeyPos: keyPos, log: p.log}
	p.values++
	if p.values > maxValues || depth > maxDepth {
		if !p.overflowed {
			v.Errorf("this YAML is past the limit of %d levels or %d values, aliases included", maxDepth, maxValues)
		}
		p.overflowed = true
		return v
	}
	switch n.Kind {
	case yaml.AliasNode:
		return p.convert(n.Alias, key, keyPos, depth+1)
	case yaml.SequenceNode:
		v.shape = list
		p.checkCommas(n)
		for i := 0; i < len(n.Content) && !p.overflowed; i++ {
			v.items = append(v.items, p.convert(n.Content[i], key, keyPos, depth+1))
		}
	case yaml.MappingNode:
		v.shape = mapping
		p.checkCommas(n)
		seen := map[string]bool{}
		for i := 0; i+1 < len(n.Content) && !p.overflowed; i += 2 {
			name, at := p.restore(n.Content[i].Value), p.pos(n.Content[i])
			if seen[name] {
				p.log.Errorf(at, "the key %q is given twice", name)
			}
			seen[name] = true
			v.items = append(v.items, p.convert(n.Content[i+1], name, at, depth+1))
		}
	default:
		v.text = strings.TrimSpace(p.restore(n.Value))
		if n.Style&(yaml.LiteralStyle|yaml.FoldedStyle) != 0 {
			v.Pos.Line++ // the text starts under the "|"
		}
		if n.Style&yaml.TaggedStyle != 0 {
			v.Errorf(`a value that starts with "!" must be in quotation marks`)
		}
		if comment := n.LineComment; len(comment) > 1 && comment[1] != ' ' && n.Style == 0 {
			p.log.Warnf(v.Pos, "%q is read as a comment; put the whole value in quotation marks to keep it", comment)
		}
	}
	return v
}

// checkCommas refuses [0,5, 1], which YAML would read as three numbers.
func (p *parser) checkCommas(n *yaml.Node) {
	if n.Style&yaml.FlowStyle == 0 {
		return
	}
	for i := 1; i < len(n.Content); i++ {
		before, after := n.Content[i-1], n.Content[i]
		if before.Style != 0 || after.Style != 0 || before.Value == "" || after.Value == "" || before.Line != after.Line {
			continue
		}
		adjacent := after.Column == before.Column+len([]rune(before.Value))+1
		if adjacent && isDigit(before.Value[len(before.Value)-1]) && isDigit(after.Value[0]) {
			p.log.Errorf(p.pos(before), "the comma in %s,%s is ambiguous inside brackets: write %[1]s.%[2]s for one number, or put a space after the comma for two",
				before.Value, after.Value)
			return
		}
	}
}

func isDigit(b byte) bool { return '0' <= b && b <= '9' }

var yamlError = regexp.MustCompile(`^yaml: (?:line (\d+): )?(?s)(.*)`)

func (p *parser) explain(err error) {
	at, message := p.start, err.Error()
	if m := yamlError.FindStringSubmatch(message); m != nil {
		line, _ := strconv.Atoi(m[1])
		at.Line, message = at.Line+min(max(line, 1), len(p.lines))-1, m[2]
	}
	advice := `each line is "key: value", and lines under a key are indented alike`
	switch {
	case strings.Contains(message, "mapping values"):
		advice = `a value that holds ": " must be in quotation marks, and lines under a key are indented alike`
	case strings.Contains(message, "escape"):
		advice = "put a value with backslashes in single quotation marks"
	case strings.Contains(message, "cannot start"), strings.Contains(message, "anchor"):
		advice = "put a value that starts with a sign such as @, %, * or ` in quotation marks"
	}
	p.log.Errorf(at, "cannot read the YAML (%s): %s", message, advice)
}
