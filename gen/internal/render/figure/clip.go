package figure

import "gonum.org/v1/plot/vg"

// gonum/plot's vg/draw clips too, but would bring a TeX engine and four fonts into the browser.

// A border is one side of a box: the points p with p·outward ≤ limit are within it.
type border struct {
	outward vg.Point
	limit   px
}

// keeps lets a point that was computed to lie on the border count as within.
func (b border) keeps(p vg.Point) bool { return p.Dot(b.outward) <= b.limit+3e-8 }

// crossing returns where the line from p to q meets the border.
func (b border) crossing(p, q vg.Point) vg.Point {
	share := (p.Dot(b.outward) - b.limit) / p.Sub(q).Dot(b.outward)
	return p.Add(q.Sub(p).Scale(share))
}

func (b box) borders() [4]border {
	return [4]border{{leftward, -b.left}, {rightward, b.right}, {up, -b.top}, {down, b.bottom}}
}

// clipPolygon returns the part of g within b (the Sutherland–Hodgman method).
func (b box) clipPolygon(g polygon) polygon {
	for _, side := range b.borders() {
		var kept polygon
		for i, p := range g {
			next := g[(i+1)%len(g)]
			if side.keeps(p) {
				kept = append(kept, p)
			}
			if side.keeps(p) != side.keeps(next) {
				kept = append(kept, side.crossing(p, next))
			}
		}
		g = kept
	}
	return g
}

// clipLine returns the pieces of a line that lie within b.
func (b box) clipLine(line []vg.Point) [][]vg.Point {
	pieces := [][]vg.Point{line}
	for _, side := range b.borders() {
		var kept [][]vg.Point
		for _, piece := range pieces {
			kept = append(kept, side.cut(piece)...)
		}
		pieces = kept
	}
	return pieces
}

func (b border) cut(line []vg.Point) (pieces [][]vg.Point) {
	var piece []vg.Point
	for i, p := range line {
		if i > 0 && b.keeps(line[i-1]) != b.keeps(p) {
			piece = append(piece, b.crossing(line[i-1], p))
		}
		if b.keeps(p) {
			piece = append(piece, p)
		}
		if ends := !b.keeps(p) || i == len(line)-1; ends && len(piece) > 1 {
			pieces, piece = append(pieces, piece), nil
		}
	}
	return pieces
}
