package key

import "fitbook/gen/internal/directive/kind"

// Tables says how the method's tables are printed.
var Tables = kind.Tables{Kind: Recogniser.Kind, Printed: []kind.PrintedTable{
	{ID: "keys", Name: "keys", Source: "keys", Headings: "$d$ $b$ $h$"},
	{
		ID: "key-sections", Name: "sections", Source: "keys",
		Headings: `$b$ $h$ $t_1$ $t_2$ $ES_t$ $l_{\min}$ $l_{\max}$`,
	},
	{ID: "key-lengths", Name: "lengths", Source: "keys", Shape: kind.Series, Headings: "$l$"},
	{ID: "key-joints", Name: "joints", Source: "keys", Headings: "joint shaft-slot hub-slot"},
}}
