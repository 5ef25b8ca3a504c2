package figure

import (
	"image/color"

	"gonum.org/v1/plot/vg"
)

// CSS colours inline figures from the theme's variables. Sizes and dashes are
// attributes of the figure, so that it keeps its meaning without colour.
const CSS = `svg.plot{max-width:100%;height:auto;font-family:` + fontFamily +
	`;font-style:normal;font-weight:400;letter-spacing:0;color:var(--ink,#1c1c1c)}
svg.plot text{fill:currentColor}
svg.plot path{stroke:currentColor}
svg.plot .f{fill:currentColor;stroke:none}
svg.plot .muted{color:var(--muted,#5f6368)}
svg.plot .rule{color:var(--rule,#dcdcdc)}
svg.plot .paper{color:var(--paper,#ffffff)}
svg.plot .s1{color:var(--series-1,#1f5fa8)}
svg.plot .s2{color:var(--series-2,#b8481a)}
svg.plot .s3{color:var(--series-3,#2a7d46)}
svg.plot .s4{color:var(--series-4,#7d46a3)}
svg.plot .s5{color:var(--series-5,#8f6c00)}
svg.plot .s6{color:var(--series-6,#0f7c86)}
`

const fontFamily = `'STIX Two Text','Times New Roman',Times,serif`

// A hue is a colour of the theme.
type hue uint8

const (
	ink hue = iota
	muted
	rule
	paper
	firstSeries
)

// hues gives each hue its class in a page and its colour in a file of its own.
var hues = [...]struct {
	class string
	color.NRGBA
}{
	{"", color.NRGBA{0x1c, 0x1c, 0x1c, 0xff}},
	{"muted", color.NRGBA{0x5f, 0x63, 0x68, 0xff}},
	{"rule", color.NRGBA{0xdc, 0xdc, 0xdc, 0xff}},
	{"paper", color.NRGBA{0xff, 0xff, 0xff, 0xff}},
	{"s1", color.NRGBA{0x1f, 0x5f, 0xa8, 0xff}},
	{"s2", color.NRGBA{0xb8, 0x48, 0x1a, 0xff}},
	{"s3", color.NRGBA{0x2a, 0x7d, 0x46, 0xff}},
	{"s4", color.NRGBA{0x7d, 0x46, 0xa3, 0xff}},
	{"s5", color.NRGBA{0x8f, 0x6c, 0x00, 0xff}},
	{"s6", color.NRGBA{0x0f, 0x7c, 0x86, 0xff}},
}

// cycle maps any series number onto n choices.
func cycle(series, n int) int { return (series%n + n) % n }

func seriesHue(series int) hue { return firstSeries + hue(cycle(series, len(hues)-int(firstSeries))) }

// A depth says what is drawn over what, whatever the order of drawing.
type depth uint8

const (
	gridDepth depth = iota
	tintDepth
	hatchDepth
	outlineDepth
	lineDepth
	curveDepth
	plateDepth
	hollowDepth
	topDepth
)

// A paint is a hue at a depth. It passes through gonum/plot as a color.Color,
// and is one byte so that doing so allocates nothing.
type paint uint8

func (h hue) at(d depth) paint { return paint(d)<<4 | paint(h) }

func (p paint) hue() hue     { return hue(p & 15) }
func (p paint) depth() depth { return depth(p >> 4) }

// plain returns the colour for a file of its own. Tints and hatching let what is under them show.
func (p paint) plain() color.NRGBA {
	c := hues[p.hue()].NRGBA
	switch p.depth() {
	case tintDepth:
		c.A = 13 * 255 / 100
	case hatchDepth:
		c.A = 55 * 255 / 100
	}
	return c
}

// RGBA implements color.Color.
func (p paint) RGBA() (r, g, b, a uint32) { return p.plain().RGBA() }

func pen(p paint, width px, dashes ...vg.Length) lineStyle {
	return lineStyle{p, width, dashes}
}

var (
	gridPen   = pen(rule.at(gridDepth), 0.7)
	thinPen   = pen(ink.at(lineDepth), 0.8)
	strongPen = pen(ink.at(lineDepth), 1.4)
	guidePen  = pen(muted.at(lineDepth), 0.8)
	dashedPen = pen(muted.at(lineDepth), 0.9, 5, 3.5)
	centrePen = pen(ink.at(lineDepth), 0.8, 10, 2.5, 1.5, 2.5)
	leaderPen = pen(ink.at(topDepth), 0.7)
)

var curveDashes = [...][]vg.Length{
	nil, {8, 4}, {2, 3}, {10, 3, 2, 3}, {17, 4}, {9, 3, 2, 3, 2, 3},
	{4, 3}, {2, 7}, {15, 3, 5, 3}, {7, 9}, {2, 2, 2, 8}, {6, 2, 6, 8},
}

func curvePen(series int) lineStyle {
	return pen(seriesHue(series).at(curveDepth), 1.8, curveDashes[cycle(series, len(curveDashes))]...)
}
