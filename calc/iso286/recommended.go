package iso286

import "strings"

// Basis tells which part of a fit keeps a fundamental deviation of zero.
type Basis int

// The two systems of fits.
const (
	HoleBasis  Basis = iota // the hole is H
	ShaftBasis              // the shaft is h
)

// Fit is one of the fits that ISO 286-1:2010 recommends.
type Fit struct {
	Hole, Shaft Class
	Preferred   bool // a first choice among the recommended fits
}

// String gives the fit as "H7/k6".
func (f Fit) String() string { return Designation{Hole: f.Hole, Shaft: f.Shaft}.String() }

// Each row is a basic class followed by its mates; a star marks a first choice.
var recommendedRows = map[Basis][]string{
	HoleBasis: {
		"H6 g5 h5 js5 k5 m5 n5 p5",
		"H7 f6 g6* h6* js6* k6* m6 n6* p6* r6* s6* t6 u6 x6",
		"H8 e7 f7* h7* js7 k7 m7 s7 u7 d8 e8* f8 h8",
		"H9 d8 e8* f8 h8",
		"H10 b9 c9 d9* e9 h9*",
		"H11 b11* c11* d10 h10",
	},
	ShaftBasis: {
		"h5 G6 H6 JS6 K6 M6 N6 P6",
		"h6 F7 G7* H7* JS7* K7* M7 N7* P7* R7* S7* T7 U7 X7",
		"h7 E8 F8* H8*",
		"h8 D9 E9* F9 H9",
		"h9 E8 F8* H8* D9 E9* F9 H9* B11* C10 D10* H10",
	},
}

// Recommended lists the recommended fits of a system, from the finest basic class
// to the coarsest. Not every one is defined at every size: H7/t6 starts over 24 mm.
// The caller owns the slice.
func Recommended(b Basis) []Fit {
	var fits []Fit
	for _, row := range recommendedRows[b] {
		names := strings.Fields(row)
		for _, mate := range names[1:] {
			mate, preferred := strings.CutSuffix(mate, "*")
			fit := Fit{listedClass(names[0]), listedClass(mate), preferred}
			if b == ShaftBasis {
				fit.Hole, fit.Shaft = fit.Shaft, fit.Hole
			}
			fits = append(fits, fit)
		}
	}
	return fits
}

func listedClass(name string) Class {
	letter := strings.TrimRight(name, digits)
	return Class{letter, Grade(embeddedNumber(name[len(letter):]))}
}
