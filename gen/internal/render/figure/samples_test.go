package figure

import (
	"fmt"
	"math"
	"strings"
)

// The figures here are built as the directives build them.

func valued(base, sub string, v float64) Label {
	return Join(Symbol(base, sub), Plain(" = "+decimal(v)))
}

func decimal(v float64) string {
	return strings.Replace(fmt.Sprint(math.Round(v*100)/100), "-", "−", 1)
}

// A fit holds the deviations ES, EI, es and ei.
type fit struct {
	size, hole, shaft                            string
	holeUpper, holeLower, shaftUpper, shaftLower float64
}

// zones draws the fit; with curves, both processes are shifted by a share of their tolerance.
func (f fit) zones(curves bool, shift float64) Zones {
	hole := Zone{Name: Plain(f.hole), Upper: f.holeUpper, Lower: f.holeLower}
	shaft := Zone{Name: Plain(f.shaft), Upper: f.shaftUpper, Lower: f.shaftLower, Shaft: true}
	largest := Dimension{valued("S", "max", hole.Upper-shaft.Lower), hole.Upper, shaft.Lower}
	if hole.Upper <= shaft.Lower {
		largest.Label = valued("N", "min", shaft.Lower-hole.Upper)
	}
	smallest := Dimension{valued("N", "max", shaft.Upper-hole.Lower), shaft.Upper, hole.Lower}
	if hole.Lower >= shaft.Upper {
		smallest.Label = valued("S", "min", hole.Lower-shaft.Upper)
	}
	dimensions := []Dimension{largest, smallest}
	if curves {
		process := func(z Zone, shift float64) *Normal {
			return &Normal{(z.Upper+z.Lower)/2 + shift*(z.Upper-z.Lower), (z.Upper - z.Lower) / 6}
		}
		hole.Spread, shaft.Spread = process(hole, -shift), process(shaft, shift)
		from, to := hole.Spread.Mean, shaft.Spread.Mean
		dimensions = append(dimensions, Dimension{valued("S", "m", from-to), from, to})
	}
	return Zones{Plain("Ø" + f.size), Plain("µm"), []Zone{hole, shaft}, dimensions}
}

func (f fit) clearance() Normal {
	return Normal{
		(f.holeUpper + f.holeLower - f.shaftUpper - f.shaftLower) / 2,
		math.Hypot(f.holeUpper-f.holeLower, f.shaftUpper-f.shaftLower) / 6,
	}
}

func distribution(n Normal, clearance, interference string) Chart {
	from, to := n.Mean-4*n.Sigma, n.Mean+4*n.Sigma
	share := 50 * math.Erfc(-n.Mean/n.Sigma/math.Sqrt2)
	c := Chart{
		X: Axis{Label: Plain("Clearance, µm")}, Y: Axis{Hidden: true},
		Curves: []Curve{{Points: n.Points(from, to)}},
		Areas: []Area{
			{Label: Plain(clearance + " " + decimal(share) + " %"), Points: n.Points(max(from, 0), to)},
			{
				Label:  Plain(interference + " " + decimal(100-share) + " %"),
				Points: n.Points(from, min(to, 0)), Series: 1,
			},
		},
		Marks: []Mark{
			{Label: Plain("−3σ = " + decimal(n.Mean-3*n.Sigma)), At: n.Mean - 3*n.Sigma},
			{Label: valued("S", "m", n.Mean), At: n.Mean},
			{Label: Plain("+3σ = " + decimal(n.Mean+3*n.Sigma)), At: n.Mean + 3*n.Sigma},
		},
	}
	if math.Abs(n.Mean) < 6*n.Sigma {
		c.Marks = append(c.Marks, Mark{Label: Plain("0"), Strong: true})
	}
	return c
}

func sweep(curves int, markers bool) Chart {
	c := Chart{
		X:     Axis{Label: Join(Plain("Коефіцієнт відносної асиметрії "), Symbol("α", ""))},
		Y:     Axis{Label: Plain("Імовірність з’єднань із зазором у партії складаних одиниць, %")},
		Marks: []Mark{{Label: Plain("half"), At: 50, Horizontal: true}},
	}
	for i := range curves {
		curve := Curve{Name: Plain(fmt.Sprintf("Ø%d H7/k6", 10*i+10)), Series: i, Markers: markers}
		for x := -0.3; x < 0.31; x += 0.1 {
			curve.Points = append(curve.Points, Point{x, 50 * math.Erfc(-2*x-float64(i-curves/2)/5)})
		}
		c.Curves = append(c.Curves, curve)
	}
	return c
}

func rayleigh() Chart {
	density := func(from, to float64) (points []Point) {
		for i := range 41 {
			x := from + (to-from)*float64(i)/40
			points = append(points, Point{x, x * math.Exp(-x*x/2)})
		}
		return points
	}
	c := Chart{X: Axis{Label: Plain("Deviation")}, Y: Axis{Hidden: true}, Curves: []Curve{{Points: density(0, 4.5)}}}
	borders := []float64{0, 1.9, 2.6, 3.3, 4.5}
	for i, name := range []string{"Good", "Extra good", "Rework", "Scrap"} {
		from, to := borders[i], borders[i+1]
		share := 100 * (math.Exp(-from*from/2) - math.Exp(-to*to/2))
		label := Plain(name + " " + decimal(share) + " %")
		c.Areas = append(c.Areas, Area{Label: label, Name: Plain(name), Points: density(from, to), Series: i})
	}
	c.Marks = []Mark{{Label: valued("T", "min", 1.9), At: 1.9}, {Label: valued("T", "max", 3.3), At: 3.3}}
	return c
}

func bonus() Chart {
	floor := []Point{{0, 0.1}, {0.12, 0.1}}
	slope := []Point{{0, 0.1}, {0.12, 0.22}}
	roof := []Point{{0, 0.22}, {0.12, 0.22}}
	return Chart{
		X: Axis{Label: Plain("Departure from maximum material, mm")}, Y: Axis{Label: Plain("Deviation, mm"), Max: 0.26},
		Areas: []Area{
			{Label: Plain("Good"), Points: floor},
			{Label: Plain("Extra good"), Points: slope, Base: floor, Series: 1},
			{Label: Plain("Rework"), Points: roof, Base: slope, Series: 2},
			{Label: Plain("Scrap"), Points: []Point{{0, 0.3}, {0.12, 0.3}}, Base: roof, Series: 3},
		},
		Dots: []Dot{{Plain("Measured part"), Point{0.08, 0.15}}},
	}
}

func histogram() Chart {
	n := Normal{25.011, 0.004}
	c := Chart{
		X: Axis{Label: Plain("Size, mm")}, Y: Axis{Label: Plain("Density")},
		Curves: []Curve{{Name: Plain("Fitted normal law"), Points: n.Points(24.997, 25.025)}},
		Marks: []Mark{
			{Label: valued("d", "min", 25), At: 25, Strong: true},
			{Label: Plain("mean"), At: n.Mean},
			{Label: valued("d", "max", 25.02), At: 25.02, Strong: true},
		},
	}
	for i, h := range []float64{8, 30, 75, 104, 70, 35, 11} {
		c.Bars = append(c.Bars, Bar{25.0005 + 0.003*float64(i), 25.0035 + 0.003*float64(i), h})
	}
	return c
}

// chain takes negative sizes for decreasing links.
func chain(suffix string, sizes ...float64) Chain {
	c := Chain{Closing: Join(Symbol("A", "Δ"), Plain(suffix))}
	for i, size := range sizes {
		label := Join(valued("A", fmt.Sprint(i+1), math.Abs(size)), Plain(suffix))
		c.Links = append(c.Links, Link{label, math.Abs(size), size < 0})
	}
	return c
}

func (f fit) groups(n int) Groups {
	g := Groups{Nominal: Plain("Ø" + f.size), Unit: Plain("µm"), HoleName: Plain(f.hole), ShaftName: Plain(f.shaft)}
	for i := range n + 1 {
		share := float64(i) / float64(n)
		g.Hole = append(g.Hole, f.holeLower+share*(f.holeUpper-f.holeLower))
		g.Shaft = append(g.Shaft, f.shaftLower+share*(f.shaftUpper-f.shaftLower))
		g.Names = append(g.Names, Plain(fmt.Sprint(i+1)))
	}
	g.Names = g.Names[:n]
	return g
}

// These only exercise the layout; no test takes the deviations for true.
var (
	transition = fit{"60", "H7", "k6", 30, 0, 21, 2}
	sampleFits = []fit{
		transition,
		{"60", "H7", "h6", 30, 0, 0, -19},
		{"30", "Отверстие H7", "Вал g6", 21, 0, -7, -20},
		{"45", "H7", "js6", 25, 0, 8, -8},
		{"45", "H7", "n6", 25, 0, 33, 17},
		{"20", "Hole H7", "Shaft p6", 21, 0, 35, 22},
		{"480", "H8", "zc8", 97, 0, 2697, 2600},
		{"100", "H11", "c11", 220, 0, -170, -390},
		{"25", "JS7", "h6", 10.5, -10.5, 0, -13},
		{"120", "U8", "h7", -144, -198, 0, -35},
	}
)

type sample struct {
	name   string
	figure Figure
}

func samples() []sample {
	categories := sweep(3, true)
	for i, p := range categories.Curves[0].Points {
		categories.X.Ticks = append(categories.X.Ticks, Tick{p.X, Plain(fmt.Sprintf("H%d/js%d", i+6, i+5))})
	}
	return []sample{
		{"zones", transition.zones(false, 0)},
		{"spread", transition.zones(true, 0.1)},
		{"distribution", distribution(transition.clearance(), "P(S) =", "P(N) =")},
		{"limits", Zones{
			Plain("Ø60"), Plain("µm"),
			[]Zone{{Name: Plain("f7"), Upper: -30, Lower: -60, Shaft: true}},
			[]Dimension{{valued("T", "d", 30), -30, -60}},
		}},
		{"sweep", sweep(10, true)}, {"lines", sweep(12, false)}, {"categories", categories},
		{"rayleigh", rayleigh()}, {"bonus", bonus()}, {"histogram", histogram()},
		{"chain", chain("", 101, 50, -5, -140, -5)},
		{"negative chain", chain(" ±0.05", 40, -25, -20)},
		{"long chain", chain(" ±0.05", 10, 20, 30, 5, 5, 80, 12, 7, 9, 40,
			-3, -8, -50, -21, -9, -30, -14, -6, -60, -17)},
		{"groups", sampleFits[2].groups(3)},
		{"many groups", transition.groups(20)},
		{"far groups", sampleFits[9].groups(5)},
	}
}
