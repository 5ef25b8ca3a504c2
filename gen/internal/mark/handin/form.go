// Package handin says which boxes the sheet of a variant has, and reads the files that students save from it.
package handin

import (
	"reflect"
	"slices"
	"strconv"

	"fitbook/calc/sheet"
	"fitbook/gen/internal/book"
	"fitbook/gen/internal/mark/rule"
	"fitbook/gen/internal/worked"
	"fitbook/internal/lists"
	"fitbook/internal/parallel"
)

// Form is what a student fills in on the sheet of a variant.
type Form struct {
	Lesson      *book.Lesson
	Fingerprint string
	// Parts has the directives that have boxes, in order.
	Parts []Part
}

// Part is a directive of a solution. Its questions have boxes, and so have its Steps.
type Part struct {
	book.Placed
	// Name starts the names of its boxes: hub in hub.TD.
	Name string
	// Steps lead to something that is asked, and are not asked themselves. One whose words would tell the variants
	// apart has none here.
	Steps []sheet.Step
}

// Names lists the boxes as id.quantity.
func (f *Form) Names() (names []string) {
	for _, p := range f.Parts {
		for _, step := range p.Steps {
			names = append(names, p.Name+"."+step.Name)
		}
		for _, q := range p.Questions {
			names = append(names, p.Name+"."+q.Name)
		}
	}
	return names
}

// IDs calls a directive without an id by its kind and its number among those of that kind: fit2.
func IDs(examples []book.Placed) []string {
	ids, counts := lists.Map(examples, func(e book.Placed) string { return e.ID }), map[string]int{}
	for i, e := range examples {
		if counts[e.Kind]++; e.ID == "" {
			id := e.Kind + strconv.Itoa(counts[e.Kind])
			for slices.Contains(ids, id) {
				id += "_"
			}
			ids[i] = id
		}
	}
	return ids
}

// Forms returns the form of each variant of the assignments among some lessons. One that asks nothing has none.
func Forms(lessons ...*book.Lesson) map[*book.Lesson]*Form {
	byLesson := map[*book.Lesson]*Form{}
	for _, template := range lessons {
		forms := make([]*Form, len(template.Variants))
		parallel.Each(len(forms), func(i int) { forms[i] = newForm(template.Variants[i]) })
		makeAlike(forms)
		for _, f := range forms {
			f.Parts = slices.DeleteFunc(f.Parts, func(p Part) bool { return len(p.Steps)+len(p.Questions) == 0 })
			if len(f.Parts) > 0 {
				byLesson[f.Lesson] = f
			}
		}
	}
	return byLesson
}

func newForm(l *book.Lesson) *Form {
	f, examples := &Form{Lesson: l, Fingerprint: l.Fingerprint()}, l.Examples()
	isNeeded := leadingToAsked(examples)
	for i, id := range IDs(examples) {
		e := examples[i]
		if !e.InSolution {
			continue
		}
		// Which steps are worked out depends on a result in words, as on the kind of a fit. The look-ups do not.
		hasOnlyLookUps := slices.ContainsFunc(e.Questions, func(q worked.Question) bool {
			_, isNumber := e.Sheet.Step(q.Name)
			return !isNumber
		})
		steps := lists.Filter(rule.Steps(e.Example), func(s sheet.Step) bool {
			return isNeeded[s.Place()] && !rule.IsAsked(e.Example, s.Name) && (!hasOnlyLookUps || s.IsLookedUp())
		})
		f.Parts = append(f.Parts, Part{e, id, steps})
	}
	return f
}

// leadingToAsked finds the steps from which the answers are worked out, in whichever directive they are.
func leadingToAsked(examples []book.Placed) map[sheet.Place]bool {
	isNeeded := map[sheet.Place]bool{}
	var need func(sheet.Step) float64
	need = func(step sheet.Step) float64 {
		if !isNeeded[step.Place()] {
			isNeeded[step.Place()] = true
			step.Follow(need)
		}
		return step.Value
	}
	for _, e := range examples {
		for _, q := range e.Questions {
			if step, ok := e.Sheet.Step(q.Name); ok {
				need(step)
			}
		}
	}
	return isNeeded
}

// makeAlike leaves the steps that every variant has, and the words that every variant has for them. A box for the
// least interference would otherwise tell a student the kind of the fit, and give the variants different weights.
func makeAlike(forms []*Form) {
	alike := map[string][]sheet.Step{}
	for _, f := range forms {
		for _, p := range f.Parts {
			for _, step := range p.Steps {
				alike[p.Name+"."+step.Name] = append(alike[p.Name+"."+step.Name], step)
			}
		}
	}
	for _, f := range forms {
		for i, p := range f.Parts {
			var kept []sheet.Step
			for _, step := range p.Steps {
				all := alike[p.Name+"."+step.Name]
				hasOtherSymbol := func(other sheet.Step) bool { return other.Symbol != step.Symbol }
				hasOtherWords := func(other sheet.Step) bool { return !reflect.DeepEqual(other.Words, step.Words) }
				if len(all) < len(forms) || slices.ContainsFunc(all, hasOtherSymbol) {
					continue
				}
				if slices.ContainsFunc(all, hasOtherWords) {
					step.Words = nil
				}
				kept = append(kept, step)
			}
			f.Parts[i].Steps = kept
		}
	}
}
