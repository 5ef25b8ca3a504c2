package book

import (
	"slices"
	"strings"
)

const (
	// spareDraws bounds the search for other answers, of which a question such as "is it good?" has only two.
	spareDraws = 20
	// fullEnough is the size up to which a pool takes draws whose answers it has already. A quiz needs so many.
	fullEnough = 9
)

func answersOf(examples []Placed) string {
	var answers []string
	for _, e := range examples {
		for _, q := range e.Questions {
			answers = append(answers, q.Shown)
		}
	}
	return strings.Join(answers, "\n")
}

// byAnswers parts the draws that have new answers from those that repeat the printed or an earlier problem's.
func byAnswers(draws []trial, printed string) (unlike, alike []trial) {
	isSeen := map[string]bool{printed: true}
	for _, t := range draws {
		if t.answers != "" && isSeen[t.answers] {
			alike = append(alike, t)
		} else {
			unlike = append(unlike, t)
		}
		isSeen[t.answers] = true
	}
	return unlike, alike
}

// varied chooses and orders a pool. Repeated answers only fill a small one, and stand apart. They follow each other
// only where the lists give no other way to the smallest pool.
func varied(draws []trial, printed string, size int) []trial {
	pool, alike := byAnswers(draws, printed)
	pool = pool[:min(len(pool), size)]
	for i := 0; i < len(alike) && len(pool) < min(size, fullEnough); i++ {
		if at := placeApart(pool, alike[i].answers, printed); at >= 0 {
			pool, alike = slices.Insert(pool, at, alike[i]), slices.Delete(alike, i, i+1)
			i = -1 // it may have made room for one that was passed over
		}
	}
	missing := max(min(size, smallPool)-len(pool), 0)
	return append(pool, alike[:min(len(alike), missing)]...)
}

// placeApart finds the last place at which neither neighbour has some answers, or -1. The printed problem comes first.
func placeApart(pool []trial, answers, printed string) int {
	for at := len(pool); at >= 0; at-- {
		before := printed
		if at > 0 {
			before = pool[at-1].answers
		}
		if before != answers && (at == len(pool) || pool[at].answers != answers) {
			return at
		}
	}
	return -1
}
