package bearing

import "fitbook/gen/internal/directive/kind"

// Tables says how the method's tables are printed.
var Tables = kind.Tables{Kind: Name, HasRings: true, Printed: []kind.PrintedTable{
	{ID: "bearing-duties", Name: "duties", Source: "seats", Headings: "$P/C$ duty"},
	{
		ID: "bearing-shafts", Name: "shafts", Source: "seats", Shape: kind.Joined,
		Headings: "type-duty duty $d$ ordinary precise",
	},
	{ID: "bearing-housings", Name: "housings", Source: "seats", Headings: "duty ordinary precise"},
	{ID: "bearing-balls", Name: "balls", Source: "balls", Headings: "number $d$ $D$ $B$ $C$"},
}}
