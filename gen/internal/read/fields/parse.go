package fields

import (
	"errors"
	"io"
	"strconv"
	"strings"

	"go.yaml.in/yaml/v3"

	"fitbook/gen/internal/read/source"
	"fitbook/internal/lazy"
)

const (
	maxBytes  = 256 << 10
	maxDepth  = 20
	maxValues = 50_000 // after aliases are expanded
	maxQuoted = 100    // each value that quoteValue mends costs another reading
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
	p.lines = strings.Split(p.mend(text), "\n")
	document, second, err := p.decode()
	for tries := 0; err != nil && tries < maxQuoted && p.quoteValue(err); tries++ {
		document, second, err = p.decode()
	}
	if err != nil {
		p.explain(err)
		return empty
	}
	if !second.IsZero() {
		log.Errorf(p.pos(second), `a line of "---" would hide what follows it; remove it`)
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

// decode returns the first two documents of the lines; an absent one is a zero node.
func (p *parser) decode() (first, second *yaml.Node, err error) {
	first, second = &yaml.Node{}, &yaml.Node{}
	decoder := yaml.NewDecoder(strings.NewReader(strings.Join(p.lines, "\n")))
	if err = decoder.Decode(first); err == nil {
		err = decoder.Decode(second)
	}
	if errors.Is(err, io.EOF) {
		err = nil
	}
	return first, second, err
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
	if n.Style&yaml.FlowStyle != 0 && n.Line <= len(p.lines) {
		v.hasQuotes = strings.ContainsAny(p.lines[n.Line-1], `"\`)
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
		p.rejoin(n)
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

var yamlError = lazy.Regexp(`^yaml: (?:line (\d+): )?(?s)(.*)`)

// locate splits an error of the YAML reader into the index of its line and its words.
func (p *parser) locate(err error) (index int, message string) {
	m := yamlError().FindStringSubmatch(err.Error())
	if m == nil {
		return 0, err.Error()
	}
	line, _ := strconv.Atoi(m[1])
	return min(max(line, 1), len(p.lines)) - 1, m[2]
}

func (p *parser) explain(err error) {
	index, message := p.locate(err)
	advice := `each line is "key: value", and lines under a key are indented alike`
	switch {
	case strings.Contains(message, "mapping values"):
		advice = `a value that holds ": " must be in quotation marks, and lines under a key are indented alike`
	case strings.Contains(message, "expected ',' or"):
		index = p.lineOfOpenBracket()
		advice = `inside brackets, put a text that holds ": " or a bracket in quotation marks, and close every bracket`
	case strings.Contains(message, "escape"):
		advice = "put a value with backslashes in single quotation marks"
	case strings.Contains(message, "cannot start"), strings.Contains(message, "anchor"):
		advice = "put a value that starts with a sign such as @, %, * or ` in quotation marks"
	}
	at := p.start
	at.Line += index
	p.log.Errorf(at, "cannot read the YAML (%s): %s", message, advice)
}

// lineOfOpenBracket returns the index of the line that opens a faulty {…} or […]. For this error alone the YAML
// reader counts lines from 0, and it takes line 0 for no line; so it is asked again, with a blank line on top.
func (p *parser) lineOfOpenBracket() int {
	lowered := parser{lines: append([]string{""}, p.lines...)}
	_, _, err := lowered.decode()
	if err == nil {
		return 0
	}
	index, _ := p.locate(err)
	return index
}
