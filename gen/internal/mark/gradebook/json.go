package gradebook

import (
	"io"

	"fitbook/calc/sheet"
	"fitbook/gen/internal/check/report"
	"fitbook/gen/internal/mark/rule"
)

// jsonVersion changes only if a field is removed or changes its meaning.
const jsonVersion = 1

type jsonClass struct {
	Version      int                  `json:"version"`
	Task         string               `json:"task"`
	Rows         int                  `json:"rows"`
	CarriedWorth float64              `json:"carried_worth"`
	Columns      []Column             `json:"columns"`
	Students     []jsonStudent        `json:"students"`
	Problems     []report.JSONProblem `json:"problems"`
}

type jsonStudent struct {
	Student     string       `json:"student"`
	Variant     string       `json:"variant"`
	Email       string       `json:"email,omitempty"`
	FirstWrong  string       `json:"first_wrong,omitempty"`
	Group       string       `json:"group,omitempty"`
	File        string       `json:"file,omitempty"`
	Participant string       `json:"participant,omitempty"`
	Row         int          `json:"row"`
	Score       float64      `json:"score"`
	Answers     []jsonAnswer `json:"answers"`
}

type jsonAnswer struct {
	Name   string `json:"name"`
	Stated string `json:"stated"`
	// A number has Computed, and an answer in words has Word in its place.
	Computed *float64     `json:"computed,omitempty"`
	Word     string       `json:"word,omitempty"`
	Unit     string       `json:"unit,omitempty"`
	Verdict  rule.Verdict `json:"verdict"`
	Mistake  sheet.Cause  `json:"mistake,omitempty"`
}

// WriteJSON writes the students that were marked, and the problems.
func (c *Class) WriteJSON(w io.Writer) error {
	out := jsonClass{
		Version: jsonVersion, Task: c.Lesson.Name, Rows: c.Rows, CarriedWorth: c.CarriedWorth, Columns: c.Reading,
		Students: []jsonStudent{}, Problems: report.JSONProblems(c.Problems),
	}
	for _, s := range c.Students {
		if s.Answers == nil {
			continue
		}
		first, _ := s.firstWrong()
		student := jsonStudent{
			Student: s.Name, Variant: s.Variant, Email: s.Email, FirstWrong: first.Name, Group: s.Group,
			Row: s.row.Pos.Line, Score: c.score(s), Answers: []jsonAnswer{},
		}
		if s.file != nil {
			student.File, student.Participant = s.file.Path, s.participant().Number
		}
		for _, a := range s.Answers {
			computed, unit := rule.Shown(a.Step, a.Step.Value), a.Step.ShownUnit().String()
			answer := jsonAnswer{a.Name, a.Stated, &computed, "", unit, a.Verdict, a.Mistake.Cause}
			if word := a.Word(); word != nil {
				answer.Computed, answer.Word = nil, word.Value
			}
			student.Answers = append(student.Answers, answer)
		}
		out.Students = append(out.Students, student)
	}
	return report.Encode(w, out)
}
