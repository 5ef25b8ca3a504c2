package figure

import (
	"image"
	"image/color"
	"math"
	"os/exec"
	"strings"
	"testing"

	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/vg"
)

// The canvas is 100 px high, so its point (x, y) is (x, 100 − y) in the SVG.
func TestCanvasDoesAllThatVGAsks(t *testing.T) {
	var line, curves, quarter vg.Path
	line.Move(pt(0, 0))
	line.Line(pt(10, 0))
	curves.Move(pt(0, 0))
	curves.QuadTo(pt(1, 1), pt(2, 0))
	curves.CubeTo(pt(3, 0), pt(4, 1), pt(4, 2))
	quarter.Arc(pt(0, 0), 100, 0, math.Pi/2)
	pixels := image.NewGray(image.Rect(5, 5, 6, 7))
	pixels.SetGray(5, 5, color.Gray{Y: 0x80})

	for want, draw := range map[string]func(c vg.Canvas){
		`stroke-width="2" stroke-dasharray="4 6" stroke-dashoffset="2" d="m5 90v-20"`: func(c vg.Canvas) {
			c.Translate(pt(5, 10))
			c.Rotate(math.Pi / 2)
			c.Scale(2, 2)
			c.SetLineDash([]vg.Length{2, 3}, 1)
			c.Stroke(line)
		},
		`<path stroke="#000000" stroke-width="1" d="m0 100h10"/>`: func(c vg.Canvas) {
			c.Push()
			c.SetColor(color.White)
			c.Scale(3, 3)
			c.Pop()
			c.Stroke(line)
		},
		`fill="#ff0000" fill-opacity=".20" d="m0 100q1-1 2 0c1 0 2-1 2-2"`: func(c vg.Canvas) {
			c.SetColor(color.NRGBA{R: 255, A: 51})
			c.Fill(curves)
		},
		// The control points of a quarter circle lie 4(√2 − 1)/3 = 0.552 radii from its ends.
		`d="m100 100c0-55.2-44.8-100-100-100"`: func(c vg.Canvas) { c.Stroke(quarter) },
		`3.0000 96.0000)" fill="#000000" text-anchor="start" font-size="9">a&lt;б</text>`: func(c vg.Canvas) {
			c.FillString(font.Face{Font: font.Font{Size: 9}}, pt(3, 4), "a<б")
		},
		`fill="#808080" d="m0 80h10v10h-10z"/><path fill="#000000" d="m0 90h10v10h-10z"`: func(c vg.Canvas) {
			c.DrawImage(vg.Rectangle{Max: pt(10, 20)}, pixels)
		},
	} {
		c := newSVGCanvas(svgWriter{[]byte("<svg>")}, box{0, 0, 100, 100}, true)
		draw(c)
		svg := c.finish()
		if parse(t, svg); !strings.Contains(string(svg), want) {
			t.Errorf("got %s\nwant %s", svg, want)
		}
	}
}

func TestNoBackEndIsImported(t *testing.T) {
	imports, err := exec.Command("go", "list", "-deps", ".").Output()
	if err != nil {
		t.Fatal(err)
	}
	for _, heavy := range []string{"gonum.org/v1/plot/vg/", "go-latex", "image/png", "net/http"} {
		if strings.Contains(string(imports), heavy) {
			t.Errorf("figures would bring %s into the browser", heavy)
		}
	}
}
