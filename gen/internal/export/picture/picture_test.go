package picture

import (
	"bytes"
	"context"
	"encoding/base64"
	"errors"
	"image"
	"image/color"
	"image/png"
	"math"
	"os"
	"os/exec"
	"slices"
	"strings"
	"testing"

	"codeberg.org/go-fonts/stix/stix2textitalic"
	"codeberg.org/go-fonts/stix/stix2textregular"

	"fitbook/gen/internal/host/browser"
	"fitbook/gen/internal/render/figure"
)

var zones = figure.Zones{
	Nominal: figure.Plain("Ø60"), Unit: figure.Plain("µm"),
	Zones: []figure.Zone{
		{Name: figure.Plain("Отвір ґ"), Upper: 30},
		{Name: figure.Plain("Вал є"), Upper: -10, Lower: -29, Shaft: true},
	},
	Dimensions: []figure.Dimension{
		{Label: figure.Join(figure.Symbol("σ", "Δmax"), figure.Plain(" = 59")), From: 30, To: -29},
	},
}

var chart = figure.Chart{
	X: figure.Axis{Label: figure.Plain("Ймовірність")}, Y: figure.Axis{Label: figure.Symbol("α", "ї")},
	Curves: []figure.Curve{
		{Name: figure.Plain("dashes"), Series: 1, Points: []figure.Point{{X: -1}, {X: 1, Y: 1}}},
		{Series: 6, Markers: true, Points: []figure.Point{{X: -1, Y: 1}, {Y: 0.2}, {X: 1}}},
		{Points: []figure.Point{{X: -0.65}, {X: -0.45, Y: 0.8}, {X: -0.25}}}, // a mitre would overshoot this peak
	},
	Dots: []figure.Dot{{Label: figure.Plain("деталь"), Point: figure.Point{X: 0.5, Y: 0.4}}},
}

func draw(t *testing.T, f figure.Figure, format Format) Picture {
	t.Helper()
	p, err := Draw(f, figure.Options{}, format)
	if err != nil {
		t.Fatal(err)
	}
	return p
}

func decode(t *testing.T, data []byte) image.Image {
	t.Helper()
	img, err := png.Decode(bytes.NewReader(data))
	if err != nil {
		t.Fatal(err)
	}
	return img
}

func throughPoppler(t *testing.T, pdf []byte) image.Image {
	t.Helper()
	if _, err := exec.LookPath("pdftoppm"); err != nil {
		t.Skip("pdftoppm is not installed")
	}
	var complaints bytes.Buffer
	command := exec.Command("pdftoppm", "-png", "-r", "300")
	command.Stdin, command.Stderr = bytes.NewReader(pdf), &complaints
	out, err := command.Output()
	if err != nil || complaints.Len() > 0 {
		t.Fatalf("pdftoppm: %v: %s", err, &complaints)
	}
	return decode(t, out)
}

func rgb(img image.Image, x, y int) [3]float64 {
	r, g, b, _ := img.At(x, y).RGBA()
	return [3]float64{float64(r >> 8), float64(g >> 8), float64(b >> 8)}
}

// worstDifference compares the mean colours of small squares, which forgives the smoothing of edges
// but not a missing letter, dash or dot. It is out of 255.
func worstDifference(a, b image.Image) (worst float64) {
	const side = 12
	both := a.Bounds().Intersect(b.Bounds())
	for top := 0; top+side <= both.Dy(); top += side {
		for left := 0; left+side <= both.Dx(); left += side {
			var sums [3]float64
			for i := range side * side {
				p, q := rgb(a, left+i%side, top+i/side), rgb(b, left+i%side, top+i/side)
				for channel := range sums {
					sums[channel] += (p[channel] - q[channel]) / (side * side)
				}
			}
			worst = max(worst, slices.Max(sums[:]), -slices.Min(sums[:]))
		}
	}
	return worst
}

func count(img image.Image, want [3]float64) (n int) {
	for y := range img.Bounds().Dy() {
		for x := range img.Bounds().Dx() {
			got := rgb(img, x, y)
			if max(math.Abs(got[0]-want[0]), math.Abs(got[1]-want[1]), math.Abs(got[2]-want[2])) <= 2 {
				n++
			}
		}
	}
	return n
}

func TestPDFLooksLikePNG(t *testing.T) {
	for _, f := range []figure.Figure{zones, chart} {
		raster, vector := decode(t, draw(t, f, PNG).Data), throughPoppler(t, PDF.Seal(draw(t, f, PDF).Data))
		extra := vector.Bounds().Size().Sub(raster.Bounds().Size())
		if d := worstDifference(raster, vector); d > 30 || max(extra.X, -extra.X, extra.Y, -extra.Y) > 1 {
			t.Errorf("%T: colours differ by %.0f, and sizes by %v", f, d, extra)
		}
	}
}

// The tints are 13 % of #1f5fa8 and #b8481a on white. The zones are 92 px wide, and 30 and 19 of
// the 59 µm that 220 px show; hatching and the name cover less than half of each.
func TestZonesHaveTheirTints(t *testing.T) {
	check := func(format Format, img image.Image) {
		for tolerance, tint := range map[float64][3]float64{30: {226, 234, 244}, 19: {246, 231, 225}} {
			area := 92 * 220 * tolerance / 59 * 3.125 * 3.125
			if share := float64(count(img, tint)) / area; share < 0.5 || share > 0.9 {
				t.Errorf("%s: %v covers %.2f of its zone", format, tint, share)
			}
		}
	}
	check(PNG, decode(t, draw(t, zones, PNG).Data))
	check(PDF, throughPoppler(t, draw(t, zones, PDF).Data))
}

func TestEveryLetterHasItsOwnShape(t *testing.T) {
	seen := map[string]rune{}
	for _, letter := range "ҐЄЇЖЫσΔØµ−≤√⁻漢" {
		p := draw(t, figure.Chain{Closing: figure.Plain(string(letter))}, PDF)
		if other, same := seen[string(p.Data)]; same {
			t.Errorf("%c looks like %c", letter, other)
		}
		seen[string(p.Data)] = letter
		if lacking := len(p.Missing) > 0; lacking != (letter == '漢') {
			t.Errorf("%c: missing %q", letter, p.Missing)
		}
	}
}

func TestBarStandsOverACapital(t *testing.T) {
	top := func(symbol string) int {
		img := decode(t, draw(t, figure.Chain{Closing: figure.Symbol(symbol, "")}, PNG).Data)
		for y := range img.Bounds().Dy() {
			for x := range 60 {
				if rgb(img, img.Bounds().Dx()/2-30+x, y)[0] < 128 {
					return y
				}
			}
		}
		return 0
	}
	if bare, barred := top("X"), top("X\u0304"); barred > bare-4 {
		t.Errorf("the ink starts at row %d with the bar and %d without", barred, bare)
	}
}

func TestOnlyAnUntouchedFileIsSealed(t *testing.T) {
	for _, format := range []Format{SVG, PNG, PDF} {
		plain := draw(t, zones, format).Data
		sealed := format.Seal(plain)
		edited := slices.Clone(sealed)
		edited[len(edited)/2]++
		if !format.Sealed(sealed) || format.Sealed(plain) || format.Sealed(edited) || format.Sealed(nil) {
			t.Errorf("%s: the seal is misread", format)
		}
		if !bytes.Equal(plain, draw(t, zones, format).Data) || bytes.Contains(plain, []byte("Date (D:")) {
			t.Errorf("%s differs between runs", format)
		}
		if format == PNG {
			decode(t, sealed) // which checks the sums of the chunks
		}
	}
}

func TestAlbumWarnsOnceOfWhatItCannotDraw(t *testing.T) {
	var warnings []string
	album := NewAlbum(PNG,
		func([]byte) ([]byte, error) { return nil, errors.New("no browser") },
		func(message string) { warnings = append(warnings, message) })
	for range 2 {
		album.Figure("figure-1", figure.Chain{Closing: figure.Plain("漢")}, figure.Options{})
		if name, data := album.Image("a/hub.SVG", []byte("<svg/>")); name != "a/hub.SVG" || string(data) != "<svg/>" {
			t.Errorf("the drawing became %s: %s", name, data)
		}
	}
	if len(warnings) != 2 || !strings.Contains(warnings[0], "漢") || !strings.Contains(warnings[1], "a/hub.SVG") {
		t.Errorf("warnings: %q", warnings)
	}
}

func TestAlbumConvertsDrawingsAlone(t *testing.T) {
	album := NewAlbum(PDF, func(svg []byte) ([]byte, error) { return bytes.ToUpper(svg), nil }, nil)
	for name, want := range map[string]string{"a/b.svg": "fitbook-assets/a/b.svg.png DATA", "a/b.png": "a/b.png data"} {
		if got, data := album.Image(name, []byte("data")); got+" "+string(data) != want {
			t.Errorf("%s became %s: %s", name, got, data)
		}
	}
}

func throughBrowser(t *testing.T) func(svg string) ([]byte, error) {
	t.Helper()
	if _, err := browser.Find(""); err != nil && os.Getenv("CI") == "" {
		t.Skip(err)
	}
	var r Rasteriser
	t.Cleanup(r.Close)
	return func(svg string) ([]byte, error) { return r.PNG(context.Background(), []byte(svg)) }
}

func TestBrowserDraws(t *testing.T) {
	rasterise := throughBrowser(t)
	look := func(svg string) image.Image {
		data, err := rasterise(svg)
		if err != nil {
			t.Fatal(err)
		}
		return decode(t, data)
	}
	if _, err := rasterise("<svg"); err == nil {
		t.Error("a broken drawing gave no error")
	}

	// With no size of its own, a drawing fills the column of 640 px.
	img := look(`<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 4 1"><path d="M0 0H2V1H0z" fill="red"/></svg>`)
	if img.Bounds().Size() != image.Pt(2000, 500) || rgb(img, 990, 250) != [3]float64{255, 0, 0} ||
		color.GrayModel.Convert(img.At(1010, 250)) != (color.Gray{Y: 255}) {
		t.Errorf("got %v with %v and %v", img.Bounds(), img.At(990, 250), img.At(1010, 250))
	}

	// Given the same font, the browser must see in the SVG what we draw as PNG.
	for _, f := range []figure.Figure{zones, chart} {
		svg := strings.Replace(string(draw(t, f, SVG).Data), "<title>", fontFaces()+"<title>", 1)
		if d := worstDifference(look(svg), decode(t, draw(t, f, PNG).Data)); d > 30 {
			t.Errorf("%T: colours differ by %.0f", f, d)
		}
	}
}

func fontFaces() string {
	face := func(style string, font []byte) string {
		return "@font-face{font-family:'STIX Two Text';font-style:" + style +
			";src:url(data:font/otf;base64," + base64.StdEncoding.EncodeToString(font) + ")}"
	}
	return "<style>text{text-rendering:geometricPrecision}" +
		face("normal", stix2textregular.TTF) + face("italic", stix2textitalic.TTF) + "</style>"
}
