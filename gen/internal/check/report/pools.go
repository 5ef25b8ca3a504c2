package report

import (
	"fitbook/gen/internal/book"
	"fitbook/gen/internal/worked"
)

// sampleDraws is how many of a pool's problems the report shows.
const sampleDraws = 5

type jsonPool struct {
	File string `json:"file"`
	Line int    `json:"line"`
	ID   string `json:"id"`
	// Size counts the problems besides the printed one.
	Size  int        `json:"size"`
	Draws []jsonDraw `json:"draws"`
}

type jsonDraw struct {
	Values  map[string]string `json:"values"`
	Answers []jsonAnswer      `json:"answers"`
}

type jsonAnswer struct {
	Name   string `json:"name"`
	Answer string `json:"answer"`
}

func poolOf(l *book.Lesson, pool *book.Pool) jsonPool {
	draw := l.Example(pool.Draw)
	out := jsonPool{File: draw.Pos.File, Line: draw.Pos.Line, ID: draw.ID, Size: len(pool.Draws), Draws: []jsonDraw{}}
	for _, cells := range pool.Draws[:min(len(pool.Draws), sampleDraws)] {
		sample := jsonDraw{Values: map[string]string{}, Answers: []jsonAnswer{}}
		for i, name := range pool.Names {
			sample.Values[name] = cells[i]
		}
		for _, e := range pool.Problem(cells).Examples() {
			sample.addAnswers(e.Questions)
		}
		out.Draws = append(out.Draws, sample)
	}
	return out
}

func (d *jsonDraw) addAnswers(questions []worked.Question) {
	for _, q := range questions {
		d.Answers = append(d.Answers, jsonAnswer{q.Name, q.Shown})
	}
}
