package gradebook

import (
	"crypto/sha256"
	"fmt"
	"slices"
	"strings"

	"fitbook/gen/internal/book"
	"fitbook/gen/internal/mark/rule"
	"fitbook/gen/internal/read/source"
	"fitbook/internal/lazy"
	"fitbook/internal/lists"
)

// directive is a directive of the task. One without an id is called by its place among those of its kind, fit2,
// and that changes when the lesson is rearranged. So a blank heads its columns with a tag too, "fit2.Smax #k4e07",
// which is a hash of what the directive says. It is in the heading because that is all that CSV or a web form keeps.
type directive struct {
	id, kind, tag string
	isNumbered    bool
}

var (
	headingTag = lazy.Regexp(`(?i)(\pL[\pL_-]*\d+_*)(\.\pL[\pL\d_]*) ?(#k[0-9a-f]{4})\b`)
	// wordingKey matches the lines of a directive that change none of its values.
	wordingKey = lazy.Regexp(`(?m)^(?:id|title|ask|show):.*$`)
)

// tagOf must give the same tag in every release, since blanks that were handed out have it.
func tagOf(e book.Placed) string {
	text := e.Kind + " " + e.Node.Attrs.Title + " " + wordingKey().ReplaceAllString(e.Node.Text, "")
	hash := sha256.Sum256([]byte(strings.Join(strings.Fields(text), " ")))
	return fmt.Sprintf("#k%x", hash[:2])
}

func idOf(name string) string {
	id, _, _ := strings.Cut(name, ".")
	return id
}

// heading is what a blank has above the column of a step.
func (t *Task) heading(name string) string {
	for _, d := range t.directives {
		if d.id == idOf(name) && d.isNumbered {
			return name + " " + d.tag
		}
	}
	return name
}

// followTags rewrites the tagged headings of a row with the names that their steps have today.
func (t *Task) followTags(h *header) []string {
	isClaimed := func(d directive) bool {
		return slices.ContainsFunc(h.row.Cells, func(cell string) bool {
			return strings.Contains(strings.ToLower(cell), d.tag)
		})
	}
	cells, warned := slices.Clone(h.row.Cells), map[string]bool{}
	for i, cell := range cells {
		m := headingTag().FindStringSubmatch(cell)
		if m == nil {
			continue
		}
		id, quantity, tag := strings.ToLower(m[1]), m[2], strings.ToLower(m[3])
		found := lists.Filter(t.directives, func(d directive) bool { return d.tag == tag })
		isEdited := len(found) == 0
		if isEdited {
			kind := strings.TrimRight(id, "0123456789_")
			found = lists.Filter(t.directives, func(d directive) bool { return d.kind == kind && !isClaimed(d) })
		}
		if own := slices.IndexFunc(found, func(d directive) bool { return d.id == id }); own >= 0 {
			found = found[own : own+1]
		}
		if len(found) == 0 || isEdited && len(found) > 1 {
			h.warnf(h.row.At(i), "%s no longer has the directive that %s stood for when the blank was made, "+
				"so this column is not marked; head it with the step's present name", t.Lesson.Name, id+quantity)
			cells[i] = ""
			continue
		}
		if isEdited && !warned[id] {
			h.warnf(h.row.At(i), "the directive that %s stood for has changed since the blank was made; "+
				"its columns are marked by %s as it is now", id, found[0].id)
			warned[id] = true
		}
		cells[i] = strings.Replace(cell, m[0], found[0].id+quantity, 1)
	}
	return cells
}

// doubtPlaces looks for exercises that have changed places in a table without tags. It warns where the answers
// for a numbered directive are right far more often for another of its kind.
func (c *Class) doubtPlaces(at source.Pos) {
	for _, d := range c.directives {
		for _, rival := range c.directives {
			if !d.isNumbered || rival.kind != d.kind || rival == d {
				continue
			}
			own, others := c.rightAs(d.id, d.id), c.rightAs(d.id, rival.id)
			if others > 2*own+1 || own == 0 && others > 0 && len(c.Students) == 1 {
				c.warnf(at, "the answers under %s suit %s better (right: %d, against %d); if the exercises have "+
					"changed places since the blank was made, rename these columns", d.id, rival.id, others, own)
			}
		}
	}
}

// rightAs counts the class's answers for one directive that would be right for another.
func (c *Class) rightAs(id, other string) (right int) {
	for _, s := range c.Students {
		var given []rule.Answer
		for _, a := range s.Answers {
			if step, ok := a.step.variant.steps[other+"."+a.Step.Name]; ok && idOf(a.Name) == id {
				given = append(given, rule.Answer{Example: step.example.Example, Step: step.Step, Stated: a.Stated})
			}
		}
		for _, mark := range rule.Judge(given) {
			if mark.Verdict == rule.Right && mark.Step.Value != 0 { // many directives share a zero
				right++
			}
		}
	}
	return right
}
