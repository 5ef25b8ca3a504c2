package markup

import (
	"cmp"
	"fmt"
	"strings"

	"fitbook/internal/lazy"
)

// braced is a block whose fence names it in braces: a directive of MyST, a chunk of Quarto, or pandoc's raw HTML.
type braced struct {
	fence, name, argument string
	options               map[string]string
	// skipped has a line break for each line of options, and body one before each of its lines.
	skipped, body string
	end           int
}

var (
	bracedLine  = lazy.Regexp("^(`{3,}|~{3,}|:{3,}) *\\{(=?[A-Za-z][\\w:-]*)([ ,][^}]*)?\\} *([^`]*|.*`.*)$")
	optionLine  = lazy.Regexp(`^\s*:([\w-]+):(?:\s+(.*?))?\s*$`)
	chunkOption = lazy.Regexp(`(?m)^#\| *(label|fig-cap|tbl-cap): *["']?(.*?)["']? *$`)
	notInID     = lazy.Regexp(`[^\pL\d_.:-]+`)
)

// labelID makes an id of another tool's label, which may have spaces.
func labelID(label string) string { return strings.Trim(notInID().ReplaceAllString(label, "-"), ".:-") }

func (s *state) bracedFence(start int, head string) {
	if !strings.HasPrefix(strings.TrimLeft(head, "`~: "), "{") {
		return
	}
	m := bracedLine().FindStringSubmatch(head)
	if m == nil || m[1][0] == ':' && m[3] != "" {
		return
	}
	b := braced{fence: m[1], name: strings.ToLower(m[2]), argument: m[4], options: map[string]string{}}
	lines, closed := s.fencedLines(start, &b)
	if !closed {
		return
	}
	b.readOptions(lines)
	e := edit{start: start, end: b.end, tentative: head[0] != ':'}
	if e.text = b.respelt(); e.text == "" {
		return
	}
	if b.name == "code-cell" {
		e.warning = notRun
	}
	s.respellBlock(e)
}

const notRun = "fitbook runs no code: this block is shown without its results"

func (s *state) fencedLines(start int, b *braced) (lines []string, closed bool) {
	depth := 0 // of boxes inside a box
	for l := range s.linesAfter(start, s.margin(start)) {
		text := strings.TrimSpace(l.text)
		isBare := strings.Trim(text, b.fence[:1]) == ""
		switch isBox := b.fence[0] == ':' && strings.HasPrefix(text, ":::"); {
		case isBox && !isBare:
			depth++
		case isBox && depth > 0:
			depth--
		case isBox || isBare && len(text) >= len(b.fence):
			b.end = l.end
			return lines, true
		}
		lines, b.end = append(lines, l.text), l.end
	}
	s.respeltTo = b.end // the block is reported as not closed, and there is no use in searching again
	return nil, false
}

// readOptions parts the options, as ":name: value" or as YAML between lines of dashes, from the body.
func (b *braced) readOptions(lines []string) {
	inYAML := false
	for i, text := range lines {
		if strings.TrimSpace(text) == "---" && (i == 0 || inYAML) {
			inYAML = !inYAML
		} else if inYAML {
			key, value, _ := strings.Cut(text, ":")
			b.options[strings.TrimSpace(key)] = strings.Trim(value, ` "'`)
		} else if m := optionLine().FindStringSubmatch(text); m != nil {
			b.options[m[1]] = m[2]
		} else {
			b.body = "\n" + strings.Join(lines[i:], "\n")
			return
		}
		b.skipped += "\n"
	}
}

func (b *braced) id() string { return labelID(cmp.Or(b.options["label"], b.options["name"])) }

// respelt returns the block in fitbook's Markdown, or "" if it has no such form.
func (b *braced) respelt() string {
	content := b.skipped + b.body + "\n"
	switch name := strings.TrimPrefix(b.name, "prf:"); {
	case name == "=html":
		return content
	case name == "figure" || name == "image":
		return b.figure()
	case name == "math":
		return b.equation()
	case name == "code" || name == "code-block" || name == "code-cell" || name == "sourcecode":
		fence := strings.ReplaceAll(b.fence, ":", "`")
		return b.options["caption"] + newLine + fence + "text" + b.body + "\n" + fence
	case name == "table":
		return content + newLine + b.caption()
	case name == "solution": // its argument is the label of its exercise
		return boxOpening(name, "", b.id(), false) + content + ":::"
	case isKnownBox(name) || layoutClasses[name]:
		return b.box(name, content)
	case b.fence[0] != ':' && strings.Contains(b.body, "#|"):
		return b.labelledChunk()
	}
	return ""
}

func (b *braced) box(name, content string) string {
	title, folded := b.argument, name == "dropdown" || name == "toggle"
	switch class, _ := boxNamed(name); {
	case name == "grid": // its argument counts columns
		title = ""
	case isCallout(class) && !titledBoxes[name] && title != "" && b.body == "":
		title, content = "", newLine+title+content // a short note stands on the line of its fence
	}
	for class := range strings.FieldsFuncSeq(b.options["class"], func(r rune) bool { return r == ' ' || r == ',' }) {
		if class == "dropdown" || class == "toggle" {
			folded = true
		} else if name == "admonition" && isKnownBox(class) {
			name = class
		}
	}
	return boxOpening(name, title, b.id(), folded) + content + ":::"
}

var titledBoxes = setOf("admonition dropdown toggle topic sidebar margin card tab-item grid-item-card")

func (b *braced) caption() string {
	if b.argument == "" && b.id() == "" {
		return ""
	}
	return ": " + b.argument + " " + attributeList(b.id(), "")
}

// figure takes the first paragraph for the caption, and leaves the rest below.
func (b *braced) figure() string {
	caption, legend, _ := strings.Cut(strings.TrimSpace(b.body), "\n\n")
	caption = strings.Join(strings.Fields(caption), " ")
	if strings.Count(caption, "[") != strings.Count(caption, "]") {
		caption, legend = "", strings.TrimSpace(b.body)
	}
	width := strings.ReplaceAll(cmp.Or(b.options["width"], b.options["figwidth"]), " ", "")
	image := fmt.Sprintf("![%s](<%s>)%s", caption, b.argument, attributeList(b.id(), width))
	return newLine + image + "\n" + b.skipped + "\n" + legend + "\n"
}

// equation drops blank lines, which part the rows of MyST's formula and would end ours.
func (b *braced) equation() string {
	rows := strings.Split(strings.TrimSpace(b.argument+b.body), "\n\n")
	formula := strings.Join(rows, ` \\`+"\n")
	if len(rows) > 1 {
		formula = `\begin{gathered}` + formula + `\end{gathered}`
	}
	return b.skipped + "```math " + attributeList(b.id(), "") + "\n" + formula + "\n```"
}

// labelledChunk makes a figure or a table of a Quarto chunk that would draw one, so that references to it hold.
func (b *braced) labelledChunk() string {
	var id, caption string
	code := chunkOption().ReplaceAllStringFunc(b.body, func(option string) string {
		if m := chunkOption().FindStringSubmatch(option); m[1] == "label" {
			id = labelID(m[2])
		} else {
			caption = m[2]
		}
		return ""
	})
	if !strings.HasPrefix(id, "fig-") && !strings.HasPrefix(id, "tbl-") {
		return ""
	}
	chunk := b.fence + "{" + b.name + "}" + code + "\n" + b.fence
	return "::: {#" + id + "}" + newLine + chunk + newLine + caption + newLine + ":::"
}

// attributeList leaves out an id that is empty and a width that is none of ours.
func attributeList(id, width string) string {
	var items []string
	if id != "" {
		items = append(items, "#"+id)
	}
	if widthValue().MatchString(width) {
		items = append(items, "width="+width)
	}
	if items == nil {
		return ""
	}
	return "{" + strings.Join(items, " ") + "}"
}

var (
	roleStart     = lazy.Regexp("^\\{([a-z][a-z:-]*)\\}`([^`]+)`")
	titledTarget  = lazy.Regexp(`^(.*?) *<([^<>]+)>$`)
	equationLabel = lazy.Regexp(`^ *\(([A-Za-z][\w:.-]*)\) *$`)
)

// role respells MyST's {eq}`label` and its kin.
func (s *state) role(rest string, start int) {
	m := roleStart().FindStringSubmatch(rest)
	if m == nil {
		return
	}
	name, content := m[1], m[2]
	words, target := "", content
	if parts := titledTarget().FindStringSubmatch(content); parts != nil {
		words, target = parts[1], parts[2]
	}
	var text string
	switch number := "[-@" + labelID(target) + "]"; {
	case name == "eq":
		text = number
	case name == "numref" && words != "":
		text = strings.NewReplacer("%s", number, "{number}", number).Replace(words)
	case name == "numref" || name == "prf:ref" || name == "ref" && words == "":
		text = "[@" + labelID(target) + "]"
	case name == "ref":
		text = "[" + words + "](" + labelID(target) + ")"
	case name == "doc" || name == "download":
		text = "[" + words + "](<" + target + ">)"
	case strings.HasPrefix(name, "cite"):
		text = "[@" + strings.ReplaceAll(strings.ReplaceAll(content, " ", ""), ",", "; @") + "]"
	case name == "math":
		text = `\(` + content + `\)`
	case name == "sub" || name == "sup" || name == "kbd":
		text = "<" + name + ">" + content + "</" + name + ">"
	default:
		s.warnf(start, "the role {%s} is not read, so it is shown as it is", name)
		return
	}
	s.respellTentatively(start, start+len(m[0]), text)
}

// labelAfter respells MyST's "$$ … $$ (label)". One plain word may be a remark, such as "(mm)".
func (s *state) labelAfter(equation *Node) {
	if equation.End == 0 || !strings.HasSuffix(s.src[:equation.End], "$$") {
		return
	}
	rest := s.src[equation.End:s.file.LineEnd(equation.End)]
	if !strings.Contains(rest, "(") {
		return
	}
	switch m := equationLabel().FindStringSubmatch(rest); {
	case m == nil:
	case strings.ContainsAny(m[1], "-_:") || strings.Contains(s.src, "}`"+m[1]+"`"):
		s.respell(equation.End, equation.End+len(rest), " {#"+labelID(m[1])+"}")
	default:
		s.warnf(equation.End, "(%s) is shown as text; to label the equation, write {#eq-%[1]s}", m[1])
	}
}
