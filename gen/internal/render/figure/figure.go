// Package figure turns plain data into drawings: tolerance zones, charts,
// dimension chains and selective-assembly groups. It knows no human language
// and no calculation; callers pass finished labels.
//
// A figure is laid out once, and then drawn on any vg.Canvas of gonum/plot: on
// our own for SVG, and on gonum's for PNG and PDF (package picture). Axes and
// legends are ours, since labels need subscripts and must not collide. The
// package is meant to run in a browser too, so of gonum/plot it imports only vg and font.
package figure

import "slices"

// A Figure is one of Zones, Assembly, Chart, Chain and Groups.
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
