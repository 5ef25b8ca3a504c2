package markup

import (
	"cmp"
	"maps"
	"slices"
	"strings"
	"sync"
	"unicode/utf8"

	"fitbook/calc/measure"
	"fitbook/gen/internal/language/locale"
	"fitbook/gen/internal/language/spell"
)

func setOf(words string) map[string]bool {
	set := map[string]bool{}
	for word := range strings.FieldsSeq(words) {
		set[word] = true
	}
	return set
}

var (
	containerClasses = slices.Concat([]string{Exercise, Solution, Example}, Callouts)

	// labelKinds has Quarto's prefix for each class that is numbered. An id with the prefix implies the class.
	labelKinds = map[string]string{
		Exercise: "exr", Example: "exm", FigureBox: "fig", TableBox: "tbl",
		"theorem": "thm", "lemma": "lem", "corollary": "cor", "proposition": "prp", "definition": "def",
	}

	// otherCallouts lists the boxes of other tools under the nearest of ours. Their names become their titles.
	otherCallouts = map[string]map[string]bool{
		"note": setOf("info abstract summary tldr todo seealso question help faq quote cite remark " +
			"admonition dropdown toggle details topic sidebar margin card tab-item grid-item-card"),
		"tip":     setOf("hint success check done"),
		"warning": setOf("attention увага внимание"),
		"caution": setOf("danger error failure fail missing bug"),
	}

	// layoutClasses only arrange what is in them, so nothing is lost when they are ignored.
	layoutClasses = setOf("center centered columns column column-margin column-page column-body cell aside " +
		"cell-output cell-output-display cell-output-stdout panel-tabset tab-set grid grid-item div container " +
		"epigraph incremental nonincremental smaller small")
)

func isCallout(class string) bool { return slices.Contains(Callouts, class) }

// LabelKind returns the prefix of a container's number, such as "exr", or "" if it has none. A
// theorem or its like is numbered only if it has an id.
func (n *Node) LabelKind() string {
	if n.Attrs.ID == "" && !n.Is(Exercise) && !n.Is(Example) {
		return ""
	}
	return labelKinds[n.Attrs.Class]
}

// BoxPhrase returns the key of the word that a book prints for a class of box.
func BoxPhrase(class string) string {
	if kind := labelKinds[class]; kind != "" {
		return "label." + kind
	}
	if class == Solution {
		return "label.solution"
	}
	return "callout." + class
}

// printedBoxes maps the words that books print, in every language, to their classes.
var printedBoxes = sync.OnceValue(func() map[string]string {
	classes := map[string]string{"розвязок": Solution, "вправа": Exercise, "упражнение": Exercise}
	for _, lang := range locale.Languages {
		language := locale.New(lang, nil)
		for _, class := range slices.Concat(containerClasses, statements) {
			classes[foldBoxName(language.Say(BoxPhrase(class)))] = class
		}
	}
	return classes
})

// foldBoxName drops what people type in several ways: case, apostrophes and a closing stop.
func foldBoxName(name string) string {
	name = strings.Map(func(r rune) rune {
		if strings.ContainsRune("'’ʼ`{}.", r) {
			return -1
		}
		return r
	}, strings.ToLower(name))
	return strings.TrimSuffix(strings.TrimPrefix(measure.Clean(name), "callout-"), ":")
}

// boxNamed returns the class of box that a word names, or "", and the title that the word implies.
func boxNamed(written string) (class, title string) {
	name := foldBoxName(written)
	if slices.Contains(containerClasses, name) || slices.Contains(statements, name) {
		return name, ""
	}
	for class, names := range otherCallouts {
		if names[name] && (titledBoxes[name] || name == "details") {
			return class, ""
		} else if names[name] {
			return class, Capitalised(strings.Replace(name, "seealso", "see also", 1))
		}
	}
	if utf8.RuneCountInString(name) < len(name) {
		return printedBoxes()[name], ""
	}
	return "", ""
}

func isKnownBox(name string) bool {
	class, _ := boxNamed(name)
	return class != ""
}

// Capitalised makes the first letter a capital.
func Capitalised(word string) string {
	_, size := utf8.DecodeRuneInString(word)
	return strings.ToUpper(word[:size]) + word[size:]
}

// classify turns the class that the author wrote, or the lack of one, into a class of Container.
func (s *state) classify(attrs *Attrs, start int) {
	written := attrs.Class
	class, title := boxNamed(written)
	name := foldBoxName(written)
	attrs.Class, attrs.word = cmp.Or(class, classOfID(attrs.ID)), title
	if attrs.Class != "" {
		return
	}
	attrs.Class = Division
	if name == "" || layoutClasses[name] {
		return
	}
	// A misspelt "solution" must be an error, or the answer would be published. "notes" is no misspelling of "note",
	// but pandoc's class for a speaker's notes.
	known := slices.Concat(containerClasses, slices.Sorted(maps.Keys(printedBoxes())))
	if hint := spell.Hint(name, known); hint != "" && name != "notes" {
		s.errorf(start, "unknown box %q%s", written, hint)
		return
	}
	s.warnf(start, "unknown box %q, so what is in it is shown as ordinary text; the boxes are %s",
		written, strings.Join(containerClasses, ", "))
}

func classOfID(id string) string {
	prefix, _, found := strings.Cut(id, "-")
	if prefix == "sol" {
		return Solution
	}
	for class, kind := range labelKinds {
		if kind == prefix && found {
			return class
		}
	}
	return ""
}

// boxOpening writes the first line of a box for another tool's, where any word may name one.
func boxOpening(name, title, id string, folded bool) string {
	class, implied := boxNamed(name)
	switch {
	case layoutClasses[name]:
		class = "div"
	case class == "" && spell.Nearest(foldBoxName(name), []string{Solution}) != "":
		class = name // to be reported
	case class == "":
		class, implied = "note", Capitalised(strings.ToLower(name))
	}
	title = cmp.Or(strings.TrimSpace(title), implied)
	head := "::: {." + class
	if id != "" {
		head += " #" + id
	}
	if folded {
		head += " collapse=true"
	}
	if class != Solution && strings.ContainsAny(title, "*`[<:") { // only a heading's words are Markdown
		return head + "}" + newLine + "###### " + title
	}
	return head + "} " + title
}

// finishBox settles the title and the caption of a container once its children are known.
func finishBox(n *Node) {
	if n.Attrs.Title == "" && (len(n.Children) == 0 || n.Children[0].Kind != Heading) {
		n.Attrs.Title = n.Attrs.word
	}
	last := len(n.Children) - 1
	if !n.Is(FigureBox) && !n.Is(TableBox) || last < 1 || n.Children[last].Kind != Paragraph {
		return
	}
	if words := n.Children[last].Children; len(words) > 0 && words[0].Kind != Image {
		n.Attrs.Caption, n.Children = words, n.Children[:last]
	}
}
