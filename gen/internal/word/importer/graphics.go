package importer

import (
	"bytes"
	"cmp"
	"image"
	"image/gif"
	"image/jpeg"
	"image/png"
	"io"
	"math"
	"path"
	"slices"
	"strconv"
	"strings"

	"github.com/beevik/etree"
	"golang.org/x/image/bmp"
	"golang.org/x/image/tiff"

	"fitbook/gen/internal/word/ooxml"
	"fitbook/internal/lazy"
)

// picture is an image as Word shows it.
type picture struct {
	data      []byte
	extension string
	// points is its width on the page, or 0.
	points float64
	// A metafile is drawn later, at its height and with its margins cut off.
	isMetafile bool
	height     float64
	cut        margins
}

// graphic returns the placeholders for an object or a drawing, and moves the text of its boxes after the paragraph.
func (p preparer) graphic(e *etree.Element) string {
	if object := e.FindElement(".//OLEObject"); object != nil && e.FindElement(".//txbxContent") == nil {
		if p.isEquation(object) {
			return p.oldEquation(object, e.FindElement(".//imagedata"))
		}
		if shown, loss := p.oldPicture(e.FindElement(".//imagedata")); loss == "" {
			return p.hold(held{picture: shown, loss: Object})
		}
		return p.lose(Object)
	}
	var text string
	if p.moveBoxes(e) {
		text = p.lose(TextBox)
	}
	for _, found := range append(e.FindElements(".//pic"), e.FindElements(".//imagedata")...) {
		read := p.oldPicture
		if found.Tag == "pic" {
			read = p.newPicture
		}
		shown, loss := read(found)
		if shown != nil {
			text += p.hold(held{picture: shown, loss: Metafile})
		}
		if loss != "" {
			text += p.lose(loss)
		}
	}
	has := func(paths ...string) bool {
		return slices.ContainsFunc(paths, func(path string) bool { return e.FindElement(path) != nil })
	}
	switch {
	case has(".//chart", ".//relIds"):
		return text + p.lose(Chart)
	case has(".//rect[@hr='t']"): // a rule between paragraphs
		return text
	case text == "" || has(".//wgp/wsp", ".//wpc/wsp", ".//group"):
		return text + p.lose(Shape)
	}
	return text
}

// moveBoxes moves the content of a drawing's text boxes after its paragraph, and reports whether there was any.
func (p preparer) moveBoxes(drawing *etree.Element) bool {
	last, moved := enclosing(drawing, "w:p"), false
	for box := drawing.FindElement(".//txbxContent"); box != nil; box = drawing.FindElement(".//txbxContent") {
		box.Parent().RemoveChild(box)
		isEmpty := strings.TrimSpace(ooxml.Text(box)) == "" && box.FindElement(".//r/*") == nil
		if isEmpty || last == nil {
			continue
		}
		for _, block := range box.ChildElements() {
			last.Parent().InsertChildAt(last.Index()+1, block)
			last, moved = block, true
		}
	}
	return moved
}

// margins are the shares of a picture that are cut off at its left, top, right and bottom.
type margins [4]float64

// newPicture reads a picture of DrawingML.
func (p preparer) newPicture(pic *etree.Element) (*picture, Kind) {
	const unitsInPoint, unitsInWhole = 12700, 100_000
	var cut margins
	for i, side := range []string{"l", "t", "r", "b"} {
		cut[i] = number(ooxml.Attribute(pic, "blipFill/srcRect", side)) / unitsInWhole
	}
	shown, loss := p.picture(ooxml.Attribute(pic, "blipFill/blip", "embed"), cut)
	if shown == nil {
		return nil, loss
	}
	shown.points = number(ooxml.Attribute(pic, "spPr/xfrm/ext", "cx")) / unitsInPoint
	shown.height = number(ooxml.Attribute(pic, "spPr/xfrm/ext", "cy")) / unitsInPoint
	if frame := pic.FindElement("spPr/xfrm"); frame != nil {
		const unitsInDegree, unnoticed = 60_000, 5
		degrees := math.Remainder(number(frame.SelectAttrValue("rot", ""))/unitsInDegree, 360)
		if math.Abs(degrees) > unnoticed || isOn(frame, "flipH", "") || isOn(frame, "flipV", "") {
			loss = Turned
		}
	}
	return shown, loss
}

var lengthInStyle = lazy.Regexp(`(?:^|;)\s*(width|height):([\d.]+)(pt|in|cm|mm|px)`)

// sizeInPoints reads the size of a VML shape from its style. A side that is not stated is 0.
func sizeInPoints(shape *etree.Element) (width, height float64) {
	pointsIn := map[string]float64{"pt": 1, "in": 72, "cm": 72 / 2.54, "mm": 72 / 25.4, "px": 0.75}
	sides := map[string]float64{}
	for _, m := range lengthInStyle().FindAllStringSubmatch(shape.SelectAttrValue("style", ""), -1) {
		sides[m[1]] = number(m[2]) * pointsIn[m[3]]
	}
	return sides["width"], sides["height"]
}

// oldPicture reads a picture of VML, which documents from Word 2003 have.
func (p preparer) oldPicture(data *etree.Element) (*picture, Kind) {
	if data == nil {
		return nil, Picture
	}
	var cut margins
	for i, side := range []string{"cropleft", "croptop", "cropright", "cropbottom"} {
		share, isFixed := strings.CutSuffix(data.SelectAttrValue(side, ""), "f")
		if cut[i] = number(share); isFixed {
			cut[i] /= 1 << 16
		}
	}
	shown, loss := p.picture(data.SelectAttrValue("r:id", ""), cut)
	if shown != nil {
		shown.points, shown.height = sizeInPoints(data.Parent())
	}
	return shown, loss
}

func number(text string) float64 {
	value, _ := strconv.ParseFloat(text, 64)
	return value
}

// maxPixels bounds a picture that must be decoded to be cropped or converted, at up to 8 bytes a pixel.
const maxPixels = 30_000_000

// picture returns a metafile, or an image in a format that browsers show. The cropped margins are cut off for good:
// Word only hides them, and they may hold the rest of a screenshot.
func (p preparer) picture(relationship string, cut margins) (*picture, Kind) {
	name := p.targets[relationship]
	data, extension := p.parts[name], strings.ToLower(path.Ext(name))
	switch {
	case slices.Contains([]string{".wmf", ".emf", ".wmz", ".emz"}, extension):
		return &picture{data: data, isMetafile: true, cut: cut}, ""
	case extension == ".svg" && data != nil:
		return &picture{data: data, extension: extension}, ""
	}
	size, format, err := image.DecodeConfig(bytes.NewReader(data))
	decode := map[string]func(io.Reader) (image.Image, error){
		"png": png.Decode, "jpeg": jpeg.Decode, "gif": gif.Decode, "bmp": bmp.Decode, "tiff": tiff.Decode,
	}[format]
	if err != nil || decode == nil {
		return nil, Picture
	}
	if cut == (margins{}) && format != "bmp" && format != "tiff" {
		return &picture{data: data, extension: "." + format}, ""
	}
	if size.Width*size.Height > maxPixels {
		return nil, Picture
	}
	whole, err := decode(bytes.NewReader(data))
	croppable, ok := whole.(interface {
		SubImage(image.Rectangle) image.Image
	})
	if err != nil || !ok {
		return nil, Picture
	}
	x := func(share float64) int { return int(math.Round(share * float64(size.Width))) }
	y := func(share float64) int { return int(math.Round(share * float64(size.Height))) }
	shown := croppable.SubImage(image.Rect(x(cut[0]), y(cut[1]), x(1-cut[2]), y(1-cut[3])))
	var out bytes.Buffer
	if format == "jpeg" {
		err = jpeg.Encode(&out, shown, &jpeg.Options{Quality: 92})
	} else {
		format, err = "png", png.Encode(&out, shown)
	}
	if err != nil {
		return nil, Picture
	}
	return &picture{data: out.Bytes(), extension: "." + format}, ""
}

// isLarge tells a figure from a sign or a formula that stands in the line.
func (p *picture) isLarge() bool { return cmp.Or(p.points, textWidth) > textWidth/3 }

// textWidth is that of a usual page, in points.
const textWidth = 468

func (p *picture) widthAttribute() string {
	switch {
	case p.points <= 0:
		return ""
	case p.isLarge():
		return "{width=" + strconv.Itoa(min(100, int(math.Round(100*p.points/textWidth)))) + "%}"
	}
	return "{width=" + strconv.Itoa(max(1, int(math.Round(p.points*96/72)))) + "px}"
}
