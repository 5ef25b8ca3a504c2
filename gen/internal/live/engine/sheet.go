package engine

import (
	"errors"
	"slices"

	"fitbook/gen/internal/mark/rule"
)

// markSheet judges the boxes of a variant's sheet. Each part's Example is the Key of a directive, and its Entries
// have all its boxes, the blank ones too. The page has no Check for these directives, so none of them can be opened.
func (e *Engine) markSheet(r Request) (Working, error) {
	var answers []rule.Answer
	var working Working
	for _, part := range r.Working {
		index := slices.IndexFunc(e.lesson.Directives, func(d Directive) bool { return d.Key == part.Example })
		if index < 0 || e.asBuilt.result(index) == nil {
			return Working{}, errors.New(e.language().Say("live.differs"))
		}
		example := e.asBuilt.result(index)
		for _, step := range rule.Steps(example) {
			if stated, isBox := part.Entries[step.Name]; isBox {
				answers = append(answers, rule.Answer{Example: example, Step: step, Stated: stated})
				working.Marks = append(working.Marks, Mark{Example: part.Example, Name: step.Name})
			}
		}
	}
	for i, mark := range rule.Judge(answers) {
		working.Marks[i].Verdict, working.Marks[i].Hint = mark.Verdict, mark.Hint(e.language())
	}
	return working, nil
}
