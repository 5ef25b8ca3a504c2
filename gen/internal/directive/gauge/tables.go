package gauge

import "fitbook/gen/internal/directive/kind"

// Tables says how the method's tables are printed.
var Tables = kind.Tables{Kind: Name, Printed: []kind.PrintedTable{
	{
		ID: "gauges", Name: "gauges", Source: "gauges", Shape: kind.Joined, RowPrefix: "IT",
		Headings: `grade-size size $Z$ $Y$ $\alpha$ $H$ $Z_1$ $Y_1$ $\alpha_1$ $H_1$ $H_p$`,
	},
}}
