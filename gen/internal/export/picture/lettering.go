package picture

import (
	"slices"
	"sync"
	"unicode"

	"codeberg.org/go-fonts/stix/stix2mathregular"
	xfont "golang.org/x/image/font"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"
	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/vg"

	"fitbook/gen/internal/render/figure"
)

// mathFont has the signs that the text font lacks, such as ≤ and √.
var mathFont = sync.OnceValues(func() (*sfnt.Font, error) { return sfnt.Parse(stix2mathregular.TTF) })

// drawOn draws a figure with its text as outlines, and returns the characters that no font has.
func drawOn(c vg.Canvas, layout figure.Layout) (missing []rune, err error) {
	spare, err := mathFont()
	if err != nil {
		return nil, err
	}
	letters := &lettering{Canvas: c}
	layout.Draw(letters, spare)
	return letters.missing, letters.err
}

// lettering is a canvas that fills the outlines of letters in place of setting text. vgpdf's own
// text is Windows-1252, without Cyrillic, Greek or a minus, and vgimg blurs text that is turned.
type lettering struct {
	vg.Canvas
	missing []rune
	err     error
	buf     sfnt.Buffer
}

// FillString implements vg.Canvas. It spaces letters as [font.Face.Width] does.
func (c *lettering) FillString(face font.Face, at vg.Point, text string) {
	// At this size one step of a fixed-point number is one unit of the font, and nothing is rounded.
	em := fixed.Int26_6(face.Face.UnitsPerEm())
	unit := face.Font.Size / vg.Length(em)
	var path vg.Path
	var previous sfnt.GlyphIndex
	var base vg.Rectangle // the ink of the last glyph
	for i, letter := range text {
		glyph, err := face.Face.GlyphIndex(&c.buf, letter)
		if (err != nil || glyph == 0) && !slices.Contains(c.missing, letter) {
			c.missing = append(c.missing, letter)
		}
		if kern, err := face.Face.Kern(&c.buf, previous, glyph, em, xfont.HintingNone); i > 0 && err == nil {
			at.X += vg.Length(kern) * unit
		}
		advance, err := face.Face.GlyphAdvance(&c.buf, glyph, em, xfont.HintingNone)
		if err != nil {
			c.err = err
			return
		}
		outline, err := face.Face.LoadGlyph(&c.buf, glyph, em, nil)
		if err != nil {
			c.err = err
			return
		}
		origin := at
		if ink := inkOf(outline, at, unit); i > 0 && unicode.Is(unicode.Mn, letter) && ink.Min.Y > at.Y {
			origin = at.Add(accentShift(ink, base, face.Font))
		}
		path = appendOutline(path, outline, origin, unit)
		base = inkOf(outline, origin, unit)
		at.X += vg.Length(advance) * unit
		previous = glyph
	}
	if len(path) > 0 {
		c.Fill(path)
	}
}

// accentShift moves an accent over its letter. The font draws accents for small letters and leaves the
// rest to a shaping engine, so the bar of a mean X̄ would be lost in the X.
func accentShift(accent, letter vg.Rectangle, f font.Font) vg.Point {
	const gap, italicSlant = 0.08, 0.2 // in em, and as a tangent
	shift := vg.Point{
		X: (letter.Min.X + letter.Max.X - accent.Min.X - accent.Max.X) / 2,
		Y: max(0, letter.Max.Y+gap*f.Size-accent.Min.Y),
	}
	if f.Style == xfont.StyleItalic {
		shift.X += italicSlant * letter.Size().Y / 2
	}
	return shift
}

func inkOf(outline sfnt.Segments, origin vg.Point, unit vg.Length) vg.Rectangle {
	b := outline.Bounds()
	return vg.Rectangle{
		Min: place(fixed.Point26_6{X: b.Min.X, Y: b.Max.Y}, origin, unit),
		Max: place(fixed.Point26_6{X: b.Max.X, Y: b.Min.Y}, origin, unit),
	}
}

// place puts a point of an outline, where y grows downwards, on the canvas.
func place(p fixed.Point26_6, origin vg.Point, unit vg.Length) vg.Point {
	return origin.Add(vg.Point{X: vg.Length(p.X), Y: -vg.Length(p.Y)}.Scale(unit))
}

func appendOutline(path vg.Path, outline sfnt.Segments, origin vg.Point, unit vg.Length) vg.Path {
	for _, segment := range outline {
		var points [3]vg.Point
		for i, p := range segment.Args {
			points[i] = place(p, origin, unit)
		}
		switch segment.Op {
		case sfnt.SegmentOpMoveTo:
			path.Move(points[0])
		case sfnt.SegmentOpLineTo:
			path.Line(points[0])
		case sfnt.SegmentOpQuadTo:
			path.QuadTo(points[0], points[1])
		case sfnt.SegmentOpCubeTo:
			path.CubeTo(points[0], points[1], points[2])
		}
	}
	return path
}
