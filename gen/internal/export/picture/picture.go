// Package picture makes files of figures: SVG, and PNG and PDF through gonum/plot's back ends.
// It is apart from package figure so that what runs in a browser need not link those.
package picture

import (
	"fitbook/gen/internal/render/figure"
)

// A Format is a kind of file, named by its extension.
type Format string

// The formats that every figure comes in.
const (
	SVG Format = "svg"
	PNG Format = "png"
	PDF Format = "pdf"
)

// A Picture is a figure as a file.
type Picture struct {
	Data []byte
	// Width is in CSS pixels, of which a PNG file has about three to each.
	Width int
	// Missing has the characters that no font could draw. They show as boxes.
	Missing []rune
}

// Draw returns f as a file of the same size in every format, on white, and with the same bytes on every run.
func Draw(f figure.Figure, opt figure.Options, format Format) (Picture, error) {
	layout := figure.LayOut(f, opt)
	width, _ := layout.Size()
	p := Picture{Width: int(width)}
	var err error
	switch format {
	case SVG:
		p.Data = figure.Standalone(f, opt)
	case PNG:
		p.Data, p.Missing, err = drawPNG(layout)
	case PDF:
		p.Data, p.Missing, err = drawPDF(layout)
	}
	return p, err
}
