package rule

import (
	_ "embed"
	"regexp"
	"strings"
	"sync"

	"go.yaml.in/yaml/v3"

	"fitbook/calc/measure"
)

//go:embed reply.yaml
var replyRulesFile []byte

// readingRules is reply.yaml, which explains the fields. The answer boxes get the same fields as JSON.
type readingRules struct {
	Blank        pattern            `json:"blank"`
	Rewrites     []rewrite          `json:"rewrites"`
	Hedge        pattern            `json:"hedge"`
	Number       pattern            `json:"number"`
	Angle        pattern            `json:"angle"`
	Working      pattern            `json:"working"`
	UnitRewrites []rewrite          `json:"unitRewrites" yaml:"unitRewrites"`
	UnitWord     pattern            `json:"unitWord"     yaml:"unitWord"`
	Symbol       *regexp.Regexp     `json:"symbol"`
	Counted      pattern            `json:"counted"`
	UnitWords    map[string]pattern `json:"unitWords"    yaml:"unitWords"`
	Scales       []float64          `json:"scales"`
	MaxLength    int                `json:"maxLength"    yaml:"maxLength"`
	MaxUnitWords int                `json:"maxUnitWords" yaml:"maxUnitWords"`
	// Spellings has each one-word spelling that calc/measure knows, with the symbol that it stands for.
	Spellings map[string]string `json:"spellings" yaml:"-"`
}

// rewrite replaces each match of Find. In Put, $0 is the match and $1 to $3 are its groups.
type rewrite struct {
	Find pattern `json:"find"`
	Put  string  `json:"put"`
}

// pattern is a regular expression that ignores case.
type pattern struct{ *regexp.Regexp }

// UnmarshalText compiles a pattern.
func (p *pattern) UnmarshalText(text []byte) (err error) {
	p.Regexp, err = regexp.Compile("(?i)" + string(text))
	return err
}

// replyRules reads the embedded file. A fault in it is a bug that any test of marking meets.
var replyRules = sync.OnceValue(func() *readingRules {
	var file yaml.Node
	var named struct{ Lists map[string][]string }
	rules := &readingRules{Spellings: unitSpellings()}
	must := func(err error) {
		if err != nil {
			panic(err)
		}
	}
	must(yaml.Unmarshal(replyRulesFile, &file))
	must(file.Decode(&named))
	var pairs []string
	for name, items := range named.Lists {
		pairs = append(pairs, "<"+name+">", "(?:"+strings.Join(items, "|")+")")
	}
	expandLists(&file, strings.NewReplacer(pairs...))
	must(file.Decode(rules))
	for symbol, words := range rules.UnitWords {
		rules.UnitWords[symbol] = pattern{regexp.MustCompile("^(?:" + words.String() + ")$")}
	}
	return rules
})

func expandLists(node *yaml.Node, lists *strings.Replacer) {
	node.Value = strings.ReplaceAll(lists.Replace(node.Value), "…", `\p{L}*`)
	for _, inner := range node.Content {
		expandLists(inner, lists)
	}
}

// unitSpellings writes a symbol such as N·m as Nm, so that it stays one word under a power or a division.
func unitSpellings() map[string]string {
	spellings := map[string]string{}
	for _, symbol := range strings.Fields("mm L rad N Pa J K s Hz kg W %") {
		kind, _ := measure.ParseUnit(symbol)
		for _, spelling := range measure.Spellings(kind) {
			if unit, _ := measure.ParseUnit(spelling); !strings.ContainsAny(spelling, "·/") {
				spellings[spelling] = strings.ReplaceAll(unit.String(), "·", "")
			}
		}
	}
	return spellings
}

// bracedGroups lets a letter follow a group's number, which Go would take for part of a name.
var bracedGroups = strings.NewReplacer("$1", "${1}", "$2", "${2}", "$3", "${3}")

func rewritten(text string, rewrites []rewrite) string {
	for _, r := range rewrites {
		if r.Find.MatchString(text) {
			text = r.Find.ReplaceAllString(text, bracedGroups.Replace(r.Put))
		}
	}
	return text
}
