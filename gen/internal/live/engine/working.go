package engine

import (
	"cmp"
	"slices"
	"strconv"

	"fitbook/gen/internal/mark/rule"
	"fitbook/gen/internal/render/examplehtml"
	"fitbook/gen/internal/worked"
	"fitbook/internal/lists"
)

// Part is a directive in the solution of an exercise, with what the reader has entered by the names of its steps.
type Part struct {
	Example, Check string
	Entries        map[string]string
}

// Working is the answer to "steps", "mark" and "hints". Only the hints have values of the solution.
type Working struct {
	Groups []Group `json:"groups,omitempty"`
	Marks  []Mark  `json:"marks,omitempty"`
	// Hints has the items of a list, as HTML.
	Hints string `json:"hints,omitempty"`
}

// Group has the boxes for one Part. Title and the labels are HTML.
type Group struct {
	Example string `json:"example"`
	Title   string `json:"title,omitempty"`
	Boxes   []Box  `json:"boxes"`
}

// Box asks for a step.
type Box struct {
	Name  string `json:"name"`
	Label string `json:"label"`
	Unit  string `json:"unit,omitempty"`
	Asked bool   `json:"asked,omitempty"`
	// Input names the answer box that asks for the same.
	Input string `json:"input,omitempty"`
	// Choices are set if the answer is one of them.
	Choices []Choice `json:"choices,omitempty"`
}

// Mark is the verdict on a Box, with a hint in plain text.
type Mark struct {
	Example string       `json:"example"`
	Name    string       `json:"name"`
	Verdict rule.Verdict `json:"verdict"`
	Hint    string       `json:"hint,omitempty"`
}

// steps lists the boxes of an exercise.
func (e *Engine) steps(r Request) (Working, error) {
	examples, err := e.examplesOf(r.Working)
	if err != nil {
		return Working{}, err
	}
	// What follows the last question is the author's comment on the answer.
	for i, x := range slices.Backward(examples) {
		if len(x.Questions) > 0 {
			examples = examples[:i+1]
			break
		}
	}
	asking := lists.Filter(examples, func(x *example) bool { return len(x.Questions) > 0 })
	hasNoSteps := func(x *example) bool { return len(rule.Steps(x.Example)) == 0 }
	examples = slices.DeleteFunc(examples, hasNoSteps)
	var working Working
	for i, x := range examples {
		number := worked.Plain(e.language().Say("working.part", "number", strconv.Itoa(i+1)))
		if len(examples) == 1 {
			number = nil
		}
		group, err := e.group(x, number, slices.Index(asking, x))
		if err != nil {
			return Working{}, err
		}
		working.Groups = append(working.Groups, group)
	}
	return working, nil
}

func (e *Engine) examplesOf(parts []Part) ([]*example, error) {
	var examples []*example
	for _, part := range parts {
		x, err := e.example(Request{Example: part.Example, Check: part.Check})
		if err != nil {
			return nil, err
		}
		if !slices.Contains(examples, x) {
			examples = append(examples, x)
		}
	}
	return examples, nil
}

// withholding returns the options for words that stand before an example's solution.
func (e *Engine) withholding(x *example) examplehtml.Options {
	options := htmlOptions(e.asBuilt.scope(x.index), x.macros)
	options.Value = examplehtml.Withheld
	return options
}

// group makes the boxes of an example. part is its place among the examples that have questions.
func (e *Engine) group(x *example, title worked.Text, part int) (group Group, err error) {
	language, options := e.language(), e.withholding(x)
	write := func(text worked.Text) string {
		html, mistake := examplehtml.Text(text, language, options)
		err = cmp.Or(err, mistake)
		return html
	}
	// A generated title may hold a result too, such as the fit that was chosen.
	if title != nil && x.OwnTitle {
		title = worked.List(". ", title, x.Title)
	}
	group = Group{Example: e.lesson.Directives[x.index].Key, Title: write(title)}
	for _, step := range rule.Steps(x.Example) {
		box := Box{
			Name: step.Name, Label: write(rule.Describe(x.Example, step, language)),
			Unit: step.ShownUnit().Spell(language.Plain.Unit), Asked: rule.IsAsked(x.Example, step.Name),
		}
		if word := rule.WordOf(x.Example, step); word != nil && !word.IsTyped {
			for _, choice := range word.Choices {
				box.Choices = append(box.Choices, Choice{choice.Value, choice.Words})
			}
		}
		if box.Asked {
			box.Input = examplehtml.InputName(part, step.Name)
		}
		group.Boxes = append(group.Boxes, box)
	}
	return group, err
}

// hints gives those of the step that the request's Text names, in its one Part.
func (e *Engine) hints(r Request) (working Working, err error) {
	examples, err := e.examplesOf(r.Working)
	for _, x := range examples {
		if step, ok := rule.StepNamed(x.Example, r.Text); ok {
			working.Hints, err = examplehtml.Hints(x.Example, step, e.language(), e.withholding(x))
		}
	}
	return working, err
}

// mark judges what has been entered. The parts may include those of other exercises, which this one builds on.
func (e *Engine) mark(r Request) (Working, error) {
	var answers []rule.Answer
	var working Working
	for _, part := range r.Working {
		x, err := e.example(Request{Example: part.Example, Check: part.Check})
		if err != nil {
			return Working{}, err
		}
		for _, step := range rule.Steps(x.Example) {
			answers = append(answers, rule.Answer{Example: x.Example, Step: step, Stated: part.Entries[step.Name]})
			working.Marks = append(working.Marks, Mark{Example: part.Example, Name: step.Name})
		}
	}
	for i, mark := range rule.Judge(answers) {
		working.Marks[i].Verdict, working.Marks[i].Hint = mark.Verdict, mark.Hint(e.language())
	}
	return working, nil
}
