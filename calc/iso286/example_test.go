package iso286_test

import (
	"fmt"
	"log"

	"fitbook/calc/iso286"
)

// Example 2 of Ivanov and Polyanskiy.
func Example() {
	fit, err := iso286.Parse("Ø60 H7/k6")
	if err != nil {
		log.Fatal(err)
	}
	hole, shaft, err := fit.Zones(iso286.JSExact)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%v: hole %+v, shaft %+v\n", fit, hole, shaft)
	// Output: 60 H7/k6: hole {Upper:30 Lower:0}, shaft {Upper:21 Lower:2}
}

func ExampleDeviations() {
	js7 := iso286.Class{Letter: "js", Grade: 7}
	fmt.Println(iso286.Deviations(25, js7, iso286.JSExact))
	fmt.Println(iso286.Deviations(25, js7, iso286.JSRounded))

	_, err := iso286.Deviations(20, iso286.Class{Letter: "t", Grade: 6}, iso286.JSExact)
	fmt.Println(err)
	// Output:
	// {10.5 -10.5} <nil>
	// {10 -10} <nil>
	// ISO 286 does not define t6 at 20 mm: it defines t6 for sizes over 24 up to 3150 mm
}

func ExampleTolerance() {
	fmt.Println(iso286.Tolerance(50, 7))
	fmt.Println(iso286.Tolerance(50.001, 7))
	// Output:
	// 25 <nil>
	// 30 <nil>
}

func ExampleParseZone() {
	fmt.Println(iso286.ParseZone("+0,030/+0,011 mm"))

	_, err := iso286.ParseZone("+0,030/0")
	fmt.Println(err)
	// Output:
	// {30 11} <nil>
	// "+0,030/0": add the unit, mm or µm
}

func ExampleRecommended() {
	for _, fit := range iso286.Recommended(iso286.HoleBasis) {
		if fit.Preferred && fit.Hole.Grade == 8 {
			fmt.Println(fit)
		}
	}
	// Output:
	// H8/f7
	// H8/h7
	// H8/e8
}
