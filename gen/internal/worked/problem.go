package worked

import (
	"fmt"
	"hash/fnv"
	"strconv"
)

// ProblemKey names the problem that some examples solve, by its data. It is the same in every language, and
// outlasts changes to titles, texts and checks, so what a reader has typed can be kept under it.
func ProblemKey(examples ...*Example) string {
	var data []byte
	for _, e := range examples {
		data = fmt.Appendln(data, e.Kind, e.LockKey)
		for _, step := range e.Sheet.Steps() {
			if step.Borrowed || step.Formula == nil || len(step.Formula.Names()) == 0 {
				data = fmt.Appendf(data, "%s=%.8g\n", step.Name, step.Value)
			}
		}
	}
	return shortKey(data)
}

// ExerciseKey is like ProblemKey, but it also changes with what is asked.
func ExerciseKey(asking ...*Example) string {
	data := []byte(ProblemKey(asking...))
	for _, e := range asking {
		for _, q := range e.Questions {
			data = fmt.Appendf(data, " %s=%.8g", q.Name, q.Answer)
		}
	}
	return shortKey(data)
}

func shortKey(data []byte) string {
	hash := fnv.New32a()
	_, _ = hash.Write(data) // a hash takes anything
	return strconv.FormatUint(uint64(hash.Sum32()), 36)
}
