package figure

import (
	"image"
	"image/color"
	"math"
	"strconv"
	"strings"

	xfont "golang.org/x/image/font"
	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/vg"
)

// An svgCanvas is a vg.Canvas that writes the content of an svg element. Unlike gonum's vgsvg it
// names the theme's colours by class, so that a page can change them, and rounds to tenths of a pixel.
type svgCanvas struct {
	svgWriter
	canvasState
	saved      []canvasState
	standalone bool // no page's CSS applies, so the theme's colours are written out
	inTexts    bool // the open group is one of texts, not of shapes
}

var _ vg.Canvas = (*svgCanvas)(nil)

type canvasState struct {
	transform  matrix
	color      color.Color
	width      px
	dashes     []vg.Length
	dashOffset px
}

const shapesGroup = `<g fill="none" stroke-linejoin="round">`

// newSVGCanvas goes on where w stands, with the origin at the lower left corner of view.
func newSVGCanvas(w svgWriter, view box, standalone bool) *svgCanvas {
	c := &svgCanvas{svgWriter: w, standalone: standalone}
	c.transform = matrix{rightward, up, pt(view.left, view.bottom)}
	vg.Initialize(c)
	c.raw(shapesGroup)
	return c
}

// finish closes the svg element and returns all that was written.
func (c *svgCanvas) finish() []byte {
	c.beginTexts()
	c.raw("</g></svg>")
	return c.buf
}

func (c *svgCanvas) beginShapes() {
	if c.inTexts {
		c.raw("</g>" + shapesGroup)
	}
	c.inTexts = false
}

func (c *svgCanvas) beginTexts() {
	if c.inTexts {
		return
	}
	c.inTexts = true
	c.raw(`</g><g text-anchor="middle"`)
	if c.standalone {
		c.colour("fill", hues[ink].NRGBA)
	}
	c.raw(">")
}

func (c *svgCanvas) SetColor(clr color.Color) {
	if c.color = clr; clr == nil {
		c.color = color.Black
	}
}

func (c *svgCanvas) SetLineWidth(width vg.Length) { c.width = width }

func (c *svgCanvas) SetLineDash(dashes []vg.Length, offset vg.Length) {
	c.dashes, c.dashOffset = dashes, offset
}

func (c *svgCanvas) Translate(by vg.Point) {
	c.transform.origin = c.transform.apply(by)
}

func (c *svgCanvas) Scale(x, y float64) {
	c.transform = c.transform.after(matrix{x: pt(px(x), 0), y: pt(0, px(y))})
}

func (c *svgCanvas) Rotate(angle float64) {
	sin, cos := px(math.Sin(angle)), px(math.Cos(angle))
	c.transform = c.transform.after(matrix{x: pt(cos, sin), y: pt(-sin, cos)})
}

func (c *svgCanvas) Push() { c.saved = append(c.saved, c.canvasState) }

func (c *svgCanvas) Pop() {
	last := len(c.saved) - 1
	c.canvasState, c.saved = c.saved[last], c.saved[:last]
}

func (c *svgCanvas) Fill(p vg.Path) {
	c.beginShapes()
	c.raw("<path")
	c.opacity("fill-opacity", c.paintWith("fill"))
	c.endPath(p)
}

func (c *svgCanvas) Stroke(p vg.Path) {
	if c.width <= 0 {
		return
	}
	c.beginShapes()
	c.raw("<path")
	c.opacity("stroke-opacity", c.paintWith("stroke"))
	scale := c.transform.magnification()
	dashes := make([]px, 0, 8)
	for _, dash := range c.dashes {
		dashes = append(dashes, dash*scale)
	}
	c.lengths("stroke-width", c.width*scale)
	c.lengths("stroke-dasharray", dashes...)
	if c.dashOffset != 0 {
		c.lengths("stroke-dashoffset", c.dashOffset*scale)
	}
	c.endPath(p)
}

// paintWith writes the current colour for "fill" or "stroke", and returns its alpha.
func (c *svgCanvas) paintWith(property string) (alpha uint8) {
	themed, isThemed := c.color.(paint)
	if !isThemed {
		plain, _ := color.NRGBAModel.Convert(c.color).(color.NRGBA)
		c.colour(property, plain)
		return plain.A
	}
	switch class := hues[themed.hue()].class; {
	case c.standalone:
		c.colour(property, themed.plain())
	case property == "fill":
		c.attribute("class", strings.TrimSpace("f "+class))
	default:
		c.attribute("class", class)
	}
	return themed.plain().A
}

func (c *svgCanvas) endPath(p vg.Path) {
	c.open("d")
	data := pathData{buf: c.buf, transform: c.transform}
	data.add(p)
	c.buf = data.buf
	c.raw(`"/>`)
}

func (c *svgCanvas) FillString(face font.Face, at vg.Point, s string) {
	c.beginTexts()
	c.raw("<text")
	c.transformBy(c.transform.after(matrix{rightward, up, at}))
	c.opacity("fill-opacity", c.paintWith("fill"))
	c.attribute("text-anchor", "start")
	c.attribute("font-family", string(face.Font.Typeface))
	c.lengths("font-size", face.Font.Size)
	if face.Font.Style != xfont.StyleNormal {
		c.attribute("font-style", "italic")
	}
	if face.Font.Weight != xfont.WeightNormal {
		c.attribute("font-weight", strconv.Itoa(400+100*int(face.Font.Weight)))
	}
	c.raw(">")
	c.escaped(s)
	c.raw("</text>")
}

func (c *svgCanvas) transformBy(m matrix) {
	var numbers []string
	for _, v := range [...]px{m.x.X, m.x.Y, m.y.X, m.y.Y, m.origin.X, m.origin.Y} {
		numbers = append(numbers, strconv.FormatFloat(float64(v), 'f', 4, 64))
	}
	c.attribute("transform", "matrix("+strings.Join(numbers, " ")+")")
}

// DrawImage fills a rectangle for each pixel. That suits small images only, but needs no encoder in the browser.
func (c *svgCanvas) DrawImage(into vg.Rectangle, img image.Image) {
	c.Push()
	defer c.Pop()
	bounds := img.Bounds()
	c.Translate(pt(into.Min.X, into.Max.Y))
	c.Scale(float64(into.Size().X)/float64(bounds.Dx()), -float64(into.Size().Y)/float64(bounds.Dy()))
	for y := range bounds.Dy() {
		for x := range bounds.Dx() {
			c.SetColor(img.At(bounds.Min.X+x, bounds.Min.Y+y))
			c.Fill(vg.Rectangle{Min: pt(px(x), px(y)), Max: pt(px(x+1), px(y+1))}.Path())
		}
	}
}

// setLine writes in ink and in the svg element's own axes, which are those of a Layout.
func (c *svgCanvas) setLine(line textLine) {
	c.beginTexts()
	c.raw("<text")
	if line.turned {
		c.attribute("transform", "rotate(-90)")
	}
	c.lengths("x", line.anchor.X)
	c.lengths("y", line.anchor.Y)
	c.attribute("text-anchor", [...]string{start: "start", middle: "", end: "end"}[line.align])
	c.raw(">")
	var drop px
	for _, run := range line.Label {
		if run.Text != "" {
			c.setRun(run, run.drop()-drop)
			drop = run.drop()
		}
	}
	c.raw("</text>")
}

// setRun lowers the baseline by shift with dy, because Firefox and Word ignore baseline-shift.
func (c *svgCanvas) setRun(r Run, shift px) {
	if !r.Italic && !r.Sub && shift == 0 {
		c.escaped(r.Text)
		return
	}
	c.raw("<tspan")
	if r.Italic {
		c.attribute("font-style", "italic")
	}
	if r.Sub {
		c.lengths("font-size", subSize)
	}
	if shift != 0 {
		c.lengths("dy", shift)
	}
	c.raw(">")
	c.escaped(r.Text)
	c.raw("</tspan>")
}
