package picture

import (
	"bytes"
	"image/color"
	"regexp"

	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/vgpdf"

	"fitbook/gen/internal/render/figure"
)

func drawPDF(layout figure.Layout) (data []byte, missing []rune, err error) {
	const scale = float64(pointsPerInch) / pixelsPerInch
	width, height := layout.Size()
	c := pdfCanvas{vgpdf.New(width*vg.Length(scale), height*vg.Length(scale))}
	c.Scale(scale, scale)
	c.SetColor(color.White)
	c.Fill(vg.Rectangle{Max: vg.Point{X: width, Y: height}}.Path())
	if missing, err = drawOn(c, layout); err != nil {
		return nil, nil, err
	}
	var file bytes.Buffer
	if _, err := c.WriteTo(&file); err != nil {
		return nil, nil, err
	}
	return withoutDates(withRoundJoins(file.Bytes())), missing, nil
}

// pdfCanvas steers round two faults of vgpdf.
type pdfCanvas struct{ *vgpdf.Canvas }

// SetColor undoes the multiplication by alpha, which vgpdf would apply a second time, greying the tints.
func (c pdfCanvas) SetColor(clr color.Color) {
	plain, _ := color.NRGBAModel.Convert(clr).(color.NRGBA)
	c.Canvas.SetColor(color.RGBA(plain))
}

// Fill and Stroke give vgpdf no arcs, since it paints each at once and so cuts the path in two.
func (c pdfCanvas) Fill(p vg.Path)   { c.Canvas.Fill(figure.WithoutArcs(p)) }
func (c pdfCanvas) Stroke(p vg.Path) { c.Canvas.Stroke(figure.WithoutArcs(p)) }

// vgpdf has no settings for the next two. Both keep the file's length, so its table of offsets stays true.

// withRoundJoins keeps the sharp peak of a curve from overshooting its value. The line join takes
// the place of the blend mode, which is Normal anyway, in every graphics state (PDF 1.7, section 8.4.5).
func withRoundJoins(pdf []byte) []byte {
	return bytes.ReplaceAll(pdf, []byte("/BM /Normal>>"), []byte("/LJ 1      >>"))
}

func withoutDates(pdf []byte) []byte {
	dates := regexp.MustCompile(`/(Creation|Mod)Date \(D:\d+\)`)
	return dates.ReplaceAllFunc(pdf, func(date []byte) []byte { return bytes.Repeat([]byte(" "), len(date)) })
}
