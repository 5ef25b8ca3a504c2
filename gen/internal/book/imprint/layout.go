package imprint

import (
	"strings"

	"fitbook/gen/internal/read/fields"
)

// The size of A4, and the indent of a first line, in millimetres.
const (
	PageWidth  = 210
	PageHeight = 297
	Indent     = 12.5
)

// Layout is what departments vary in ДСТУ 3008.
type Layout struct {
	// The margins are in millimetres.
	Left, Right, Top, Bottom int
	// The page number is at the NumberEdge "top" or "bottom", and on the NumberSide "right" or "center".
	NumberEdge, NumberSide string
	// FontSize is in points, and Spacing in lines.
	FontSize int
	Spacing  float64
}

// ReadLayout reads the key "print", which may be absent.
func ReadLayout(v *fields.Value) Layout {
	v.Only("margins", "page_number", "font_size", "spacing")
	margins := v.Get("margins")
	margins.Only("left", "right", "top", "bottom")
	margin := func(side string, otherwise int) int { return margins.Get(side).Int(10, 50, otherwise) }
	layout := Layout{
		Left: margin("left", 25), Right: margin("right", 10), Top: margin("top", 20), Bottom: margin("bottom", 20),
		NumberEdge: "top", NumberSide: "right", FontSize: v.Get("font_size").Int(10, 18, 14), Spacing: 1.5,
	}
	if place := v.Get("page_number").Choice("top-right", "top-center", "bottom-right", "bottom-center"); place != "" {
		layout.NumberEdge, layout.NumberSide, _ = strings.Cut(place, "-")
	}
	switch n, ok := v.Get("spacing").Number(); {
	case !ok:
	case !n.Unit.IsZero() || n.Value < 1 || n.Value > 2:
		v.Get("spacing").Errorf("spacing is a number of lines from 1 to 2, such as 1.5")
	default:
		layout.Spacing = n.Value
	}
	return layout
}

// TextWidth is in millimetres.
func (l Layout) TextWidth() int { return PageWidth - l.Left - l.Right }

// SmallSize is the size of type in tables and footnotes.
func (l Layout) SmallSize() int { return max(l.FontSize-2, 10) }
