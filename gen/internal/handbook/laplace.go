package handbook

import (
	"math"

	"fitbook/gen/internal/worked"
)

// laplaceCells takes z to 3.99 by hundredths. From 3.90 on, every value is 0.5000.
const laplaceCells = 400

func (p printer) laplace() Table {
	t := p.table("laplace", "computed")
	t.Head = []Heading{{Name: worked.TeX("z")}}
	for hundredths := range 10 {
		t.Head = append(t.Head, named(p.Plain.Number(float64(hundredths)/100, 2)))
	}
	for first := 0; first < laplaceCells; first += 10 {
		row := []Cell{{Text: p.Plain.Number(float64(first)/100, 1)}}
		for hundredths := first; hundredths < first+10; hundredths++ {
			area := math.Erf(float64(hundredths)/100/math.Sqrt2) / 2
			row = append(row, Cell{Text: p.Plain.Number(area, 4), Anchor: laplaceAnchor(hundredths)})
		}
		t.Rows = append(t.Rows, row)
	}
	return t
}
