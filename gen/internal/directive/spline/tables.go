package spline

import "fitbook/gen/internal/directive/kind"

// Tables says how the method's tables are printed.
var Tables = kind.Tables{Kind: Kind.Name, Printed: []kind.PrintedTable{
	{ID: "splines", Name: "splines", Source: "splines", SortBy: 3, Headings: "$z$ $d$ $D$ $b$ series $d_1$"},
}}
