package figure

import "slices"

var advanceTables = map[*face][]rune{}

// UseAdvances takes what Advances returns outside a browser. It must be called before anything is drawn.
func UseAdvances(tables [2]string) {
	advanceTables[regular], advanceTables[italic] = []rune(tables[0]), []rune(tables[1])
}

func (f *face) measure(r rune) int32 {
	for pair := range slices.Chunk(advanceTables[f], 2) {
		if pair[0] == r {
			return pair[1]
		}
	}
	return em
}
