package tex

import (
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// Plain returns a formula roughly as Unicode text, for titles, search and the terminal: S_{\max} gives Smax. An
// unknown command gives its name, and a formula that cannot be parsed comes back as typed.
func Plain(src string) string {
	p := newParser(Options{Value: func(expr string) (string, error) { return `\text{` + EscapeText(expr) + `}`, nil }})
	defer p.release()
	p.lenient, p.style.display = true, true
	if p.read(src) != nil {
		return strings.Join(strings.Fields(src), " ")
	}
	return plainText(p.root)
}

func plainText(n *node) string {
	return strings.Join(strings.Fields(nodeText(n)), " ")
}

// nodeText is the text of n, with a space for each of its gaps.
func nodeText(n *node) string {
	parts := make([]string, 0, 8)
	for child := n.first; child != nil; child = child.next {
		parts = append(parts, nodeText(child))
	}
	text := combine(n, parts)
	if n.gaps.left > 0 {
		text = " " + text
	}
	if n.gaps.right > 0 {
		text += " "
	}
	return text
}

func combine(n *node, parts []string) string {
	switch n.tag {
	case "mi", "mn":
		return strings.Map(unstyled, n.text)
	case "mo", "mtext":
		return n.text
	case "mspace":
		if strings.HasPrefix(n.attr, " width") {
			return " "
		}
	case "mphantom":
		return ""
	case "mfrac":
		if n.attr == noRule {
			return parts[0] + ", " + parts[1]
		}
		return bracket(parts[0]) + "/" + bracket(parts[1])
	case "msqrt":
		return "√" + bracket(parts[0])
	case "mroot":
		return raise(parts[1]) + "√" + bracket(parts[0])
	case "msup", "mover", "munder":
		if n.attr != "" {
			return accented(parts[0], parts[1])
		}
		if n.tag != "munder" {
			return parts[0] + raise(parts[1])
		}
		return parts[0] + "(" + parts[1] + ")"
	case "msubsup":
		if strings.ContainsAny(parts[1]+parts[2], "+−") && n.first.tag == "mn" {
			return parts[0] + "(" + parts[2] + "/" + parts[1] + ")" // a size with its deviations
		}
		return parts[0] + parts[1] + raise(parts[2])
	case "munderover":
		return parts[0] + "(" + parts[1] + "…" + parts[2] + ")"
	case "mtr":
		return strings.TrimSpace(strings.Join(parts, " "))
	case "mtable":
		return strings.Join(parts, "; ")
	}
	return strings.Join(parts, "")
}

// unstyled turns a bold or italic letter back into the one that is searched for.
func unstyled(r rune) rune {
	if r < 0x1D400 || r > 0x1D7FF {
		return r
	}
	return []rune(norm.NFKC.String(string(r)))[0]
}

// bracket encloses anything but one name or number.
func bracket(s string) string {
	s = strings.TrimSpace(s)
	product := s != "" && isDigit(s[0]) && strings.ContainsFunc(s, unicode.IsLetter)
	if product || strings.ContainsFunc(s, func(r rune) bool {
		return !unicode.In(r, unicode.Letter, unicode.Number, unicode.Mark) && r != '.' && r != ','
	}) {
		return "(" + s + ")"
	}
	return s
}

// raise writes s in superscript characters, or after a ^ if some of it has none.
func raise(s string) string {
	plain, raised := []rune("0123456789+−n′∗"), []rune("⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ⁿ′*")
	out := []rune(s)
	for i, r := range out {
		k := slices.Index(plain, r)
		if k < 0 {
			return "^" + bracket(s)
		}
		out[i] = raised[k]
	}
	return string(out)
}

// accented puts the combining form of mark on a single letter.
func accented(base, mark string) string {
	if len([]rune(base)) != 1 {
		return base
	}
	return base + map[string]string{
		"¯": "\u0304", "‾": "\u0304", "ˆ": "\u0302", "˜": "\u0303", "˙": "\u0307", "¨": "\u0308", "→": "\u20d7",
	}[mark]
}
