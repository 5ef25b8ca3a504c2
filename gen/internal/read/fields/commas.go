package fields

import (
	"strconv"
	"strings"

	"go.yaml.in/yaml/v3"

	"fitbook/internal/lazy"
)

// rejoin repairs {z: 0,71} and {text: Діаметр, мм}, which YAML cuts at the comma, taking "71" and "мм" for keys. A
// key with no colon after it is joined back to the value before it.
func (p *parser) rejoin(n *yaml.Node) {
	if n.Style&yaml.FlowStyle == 0 {
		return
	}
	var kept []*yaml.Node
	var previous *yaml.Node // the last piece of the last value
	for i := 0; i+1 < len(n.Content); i += 2 {
		key, value := n.Content[i], n.Content[i+1]
		if previous == nil || !isPlain(previous) || !isPlain(key) || value.Value != "" || p.hasColon(key) {
			whole := *value
			kept, previous = append(kept, key, &whole), value
			continue
		}
		comma := ", "
		if isAdjacent(previous, key) {
			comma = ","
		}
		kept[len(kept)-1].Value += comma + key.Value
		previous = key
	}
	n.Content = kept
}

func isPlain(n *yaml.Node) bool { return n.Kind == yaml.ScalarNode && n.Style == 0 && n.Value != "" }

// isAdjacent reports whether nothing but one comma parts two plain values.
func isAdjacent(before, after *yaml.Node) bool {
	return before.Line == after.Line && after.Column == before.Column+len([]rune(before.Value))+1
}

func (p *parser) hasColon(key *yaml.Node) bool {
	if key.Line > len(p.lines) { // YAML also counts rarer breaks as lines
		return true
	}
	line := []rune(p.lines[key.Line-1])
	after := string(line[min(key.Column-1+len([]rune(key.Value)), len(line)):])
	return strings.HasPrefix(strings.TrimSpace(after), ":") || strings.Contains(key.Value, ":")
}

// checkCommas refuses [0,5, 1], which YAML would read as three numbers.
func (p *parser) checkCommas(n *yaml.Node) {
	if n.Style&yaml.FlowStyle == 0 {
		return
	}
	for i := 1; i < len(n.Content); i++ {
		before, after := n.Content[i-1], n.Content[i]
		if !isPlain(before) || !isPlain(after) || !isAdjacent(before, after) {
			continue
		}
		if isDigit(before.Value[len(before.Value)-1]) && isDigit(after.Value[0]) {
			p.log.Errorf(p.pos(before), "the comma in %s,%s is ambiguous inside brackets: "+
				"write %[1]s.%[2]s for one number, or put a space after the comma for two",
				before.Value, after.Value)
			return
		}
	}
}

func isDigit(b byte) bool { return '0' <= b && b <= '9' }

// tightCommas matches whole numbers with nothing but commas between them, and perhaps a unit.
var tightCommas = lazy.Regexp(`^([-+−]?\d{1,9})((?:,[-+−]?\d{1,9})+)( ?[\pL%]+)?$`)

// warnOfList warns where a key that takes a list has one number, such as 10,50, that may be meant as several.
func (v *Value) warnOfList(mayBeTwo func(first, second int) bool) {
	m := tightCommas().FindStringSubmatch(v.text)
	if m == nil {
		return
	}
	pieces, unit := strings.Split(m[1]+m[2], ","), m[3]
	asList := strings.Join(pieces, unit+"; ") + unit
	if len(pieces) > 2 || !isDigit(pieces[1][0]) {
		v.log.Warnf(v.Pos, "%s: the values of a list are parted by semicolons, as in %s", v.Key, asList)
		return
	}
	first, _ := strconv.Atoi(strings.ReplaceAll(pieces[0], "−", "-"))
	second, _ := strconv.Atoi(pieces[1])
	if pieces[1][0] != '0' && mayBeTwo(first, second) {
		v.log.Warnf(v.Pos, "%s: %s is read as one number; write %s for two, or %s.%s%s for one",
			v.Key, v.text, asList, pieces[0], pieces[1], unit)
	}
}

// looksLikeTwo guesses whether the digits around a comma are two list items, as in 10,50 and 6,8, rather than one
// decimal number, as in 0,25, 1,15, 50,5 and 25,4. It only decides whether to warn.
func looksLikeTwo(first, second int) bool {
	switch {
	case first == 0:
		return false
	case second%10 == 0: // the decimal 10,50 would usually be typed 10,5
		return true
	case first == 1 || first == -1 || second == 5:
		return false
	case second > first:
		return true
	}
	return second > 10 && second != 25 && second != 75 && first < 10*second
}
