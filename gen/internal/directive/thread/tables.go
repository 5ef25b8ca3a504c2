package thread

import "fitbook/gen/internal/directive/kind"

// Tables says how the method's tables are printed.
var Tables = kind.Tables{Kind: Name, Printed: []kind.PrintedTable{
	{ID: "thread-coarse-pitch", Name: "coarse", Source: "pitches", Headings: "$d$ $P$"},
	{ID: "thread-deviations", Name: "deviations", Source: "threads", Shape: kind.Swapped, Headings: "$P$"},
	{ID: "thread-bolt-crest", Name: "bolt_crest", Source: "threads", Shape: kind.Crossed, Headings: "$P$"},
	{ID: "thread-bolt-flanks", Name: "bolt_flanks", Source: "threads", Shape: kind.Crossed, Headings: "$d$ $P$"},
	{ID: "thread-nut-crest", Name: "nut_crest", Source: "threads", Shape: kind.Crossed, Headings: "$P$"},
	{ID: "thread-nut-flanks", Name: "nut_flanks", Source: "threads", Shape: kind.Crossed, Headings: "$D$ $P$"},
}}
