// Package figure turns plain data into SVG drawings: tolerance zones, charts,
// dimension chains and selective-assembly groups. It knows no human language
// and no calculation; callers pass finished labels.
//
// Shapes are drawn and clipped through gonum/plot's vg and vg/draw, on a canvas
// of our own. Axes and legends are ours too: labels need subscripts and must not
// collide, and importing the root package of gonum/plot would link its PDF and
// raster back ends and parse twelve fonts at every start.
package figure

import "slices"

// A Figure is one of Zones, Chart, Chain and Groups.
type Figure interface {
	draw(s *scene)
}

// Options are the settings common to all figures.
type Options struct {
	Alt          string // the text alternative
	DecimalComma bool   // for the numbers that the figure writes itself
}

// A Run is a stretch of text in one style.
type Run struct {
	Text        string
	Italic, Sub bool
}

// A Label is a line of text.
type Label []Run

// Plain returns an upright label, or no label if s is empty.
func Plain(s string) Label {
	if s == "" {
		return nil
	}
	return Label{{Text: s}}
}

// Symbol returns an italic base with an upright subscript, which may be empty.
func Symbol(base, sub string) Label {
	if sub == "" {
		return Label{{Text: base, Italic: true}}
	}
	return Label{{Text: base, Italic: true}, {Text: sub, Sub: true}}
}

// Join returns the parts one after another.
func Join(parts ...Label) Label {
	return slices.Concat(parts...)
}
