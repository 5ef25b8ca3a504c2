package mention

import (
	"math"
	"slices"
	"strings"

	"fitbook/internal/designation"
	"fitbook/internal/lazy"
)

// Used is what a solution works with. It errs on the side of too much, so that a warning is seldom false.
type Used struct {
	numbers []float64
	classes []string
	// hasSize is set if some of its data are written as a size. Plain formulas may do without the nominal size.
	hasSize bool
}

var anyNumber = lazy.Regexp(number)

// AddData adds every number and class in a text.
func (u *Used) AddData(text string) {
	for _, digits := range anyNumber().FindAllString(text, -1) {
		u.AddLength(readNumber(digits))
		for part := range strings.SplitSeq(digits, ",") { // it may be a list
			u.AddLength(readNumber(part))
		}
	}
	u.AddClasses(text)
	u.hasSize = u.hasSize || slices.ContainsFunc(Find(text), func(m Mention) bool { return m.Size > 0 && !m.IsLength })
}

// AddHead is AddData for the head of a directive, where any number is a size.
func (u *Used) AddHead(head string) {
	u.AddData(head)
	u.hasSize = u.hasSize || anyNumber().MatchString(head) && !strings.Contains(head, "..")
}

// AddClasses adds the classes in a text, and none of its numbers.
func (u *Used) AddClasses(text string) {
	for _, m := range slices.Concat(classesIn(strings.NewReplacer("x", " x").Replace(text)), threadsIn(text)) {
		if m.Class != "" {
			u.classes = append(u.classes, m.Class)
		}
	}
	if threadClass().FindString(text) == text && text != "" {
		u.classes = append(u.classes, designation.Latin(text))
	}
}

// AddLength adds a number of millimetres.
func (u *Used) AddLength(value float64) { u.numbers = append(u.numbers, value) }

// Has reports whether the size or the class of a mention is used.
func (u *Used) Has(m Mention) bool {
	isSize := func(value float64) bool { return math.Abs(value-m.Size) < 1e-9 }
	return m.Size > 0 && slices.ContainsFunc(u.numbers, isSize) || m.Class != "" && slices.Contains(u.classes, m.Class)
}

// Unused lists those of a text's mentions that the solution should use, but does not.
func (u *Used) Unused(text string, mentions []Mention) []Mention {
	namesOwnClass := slices.ContainsFunc(mentions, func(m Mention) bool { return m.Size == 0 && u.Has(m) })
	var unused []Mention
	for i, m := range mentions {
		isAlike := func(class string) bool { return isHole(class) == isHole(m.Class) }
		switch {
		case m.IsLength || u.Has(m):
		case m.Size > 0 && !u.hasSize, m.Size == 0 && len(u.classes) == 0:
		// A shaft may be named beside the hole that is asked for, as a given or as its mate.
		case m.Size == 0 && namesOwnClass && !slices.ContainsFunc(u.classes, isAlike):
		case m.Size == 0 && u.isCandidate(text, mentions, i):
		default:
			unused = append(unused, m)
		}
	}
	return unused
}

func isHole(class string) bool { return class != strings.ToLower(class) }

// enumerating matches what stands between the items of a list.
var enumerating = lazy.Regexp(`^[\s\x{a0}]*[,;]?[\s\x{a0}]*(?:(?:and|or|та|і|й|або|чи|и|или)[\s\x{a0}]+)?$`)

// isCandidate reports whether a class stands in a list of classes or fits of which one is used whole.
func (u *Used) isCandidate(text string, mentions []Mention, index int) bool {
	gapAfter := func(i int) string { return text[min(mentions[i].end(), mentions[i+1].Offset):mentions[i+1].Offset] }
	isJoined := func(i int) bool {
		return mentions[i].Class != "" && mentions[i+1].Class != "" &&
			(gapAfter(i) == "/" || enumerating().MatchString(gapAfter(i)))
	}
	for index > 0 && isJoined(index-1) {
		index--
	}
	for isUsed := true; ; index++ {
		isUsed = isUsed && u.Has(mentions[index])
		isLast := index == len(mentions)-1 || !isJoined(index)
		if !isLast && gapAfter(index) == "/" {
			continue
		}
		if isUsed || isLast {
			return isUsed
		}
		isUsed = true
	}
}
