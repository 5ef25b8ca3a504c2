package calc_test

import (
	"fmt"
	"log"
	"strings"

	"fitbook/calc"
	"fitbook/calc/iso286"
	"fitbook/calc/sheet"
)

// The numbers are those of Mikyashko, Telipko and Patsera.
func ExampleNewFit() {
	fit, err := calc.NewFit("Ø100 H7/k6", calc.FitOptions{Tails: calc.TailsLimits})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%s fit, clearance from %g to %g µm\n", fit.Kind, fit.Smin, fit.Smax)
	fmt.Printf("%.3f %% of assemblies have clearance\n", 100*fit.PS)
	fmt.Println(strings.Join(fit.Sheet.Working("Smax", sheet.Style{})[:3], " = "))
	// Output:
	// transition fit, clearance from -25 to 32 µm
	// 69.425 % of assemblies have clearance
	// Smax = ES − ei = 35 − 3
}

func ExampleNewLimits() {
	shaft, err := calc.NewLimits("60 s6", iso286.JSExact)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%.3f to %.3f mm\n", shaft.Min, shaft.Max)
	// Output: 60.053 to 60.072 mm
}

// The numbers are those of Ivanov and Polyanskiy's Example 5.
func ExampleFit_InterferenceBetween() {
	fit, err := calc.NewFit("110 H8/u8", calc.Shifted())
	if err != nil {
		log.Fatal(err)
	}
	interval, err := fit.InterferenceBetween(154.8, 180)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%.4f\n", interval.P)
	// Output: 0.4761
}
