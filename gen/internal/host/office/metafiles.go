package office

import (
	"bytes"
	"context"
	"encoding/base64"
	"fmt"
	"image/png"
	"strconv"
)

// Metafile is a WMF or EMF picture as a document shows it.
type Metafile struct {
	Data []byte
	// Width and Height are in points, after cropping.
	Width, Height float64
	// Cut has the shares that are cut off at the left, top, right and bottom.
	Cut [4]float64
}

// isDrawable keeps from LibreOffice what only has the name of a metafile: it would draw whatever format it found.
func (m Metafile) isDrawable() bool {
	startsWith := func(at int, signature string) bool {
		return len(m.Data) > at && bytes.HasPrefix(m.Data[at:], []byte(signature))
	}
	isWMF := startsWith(0, "\xd7\xcd\xc6\x9a") || startsWith(0, "\x01\x00\x09\x00") || startsWith(0, "\x02\x00\x09\x00")
	isEMF := startsWith(0, "\x01\x00\x00\x00") && startsWith(40, " EMF")
	const leastShown = 0.01
	return (isWMF || isEMF) && m.Width > 0 && m.Height > 0 &&
		1-m.Cut[0]-m.Cut[2] > leastShown && 1-m.Cut[1]-m.Cut[3] > leastShown
}

const drawingFormat = `<?xml version="1.0" encoding="UTF-8"?>
<office:document office:version="1.2" office:mimetype="application/vnd.oasis.opendocument.graphics"
 xmlns:office="urn:oasis:names:tc:opendocument:xmlns:office:1.0"
 xmlns:style="urn:oasis:names:tc:opendocument:xmlns:style:1.0"
 xmlns:draw="urn:oasis:names:tc:opendocument:xmlns:drawing:1.0"
 xmlns:fo="urn:oasis:names:tc:opendocument:xmlns:xsl-fo-compatible:1.0"
 xmlns:svg="urn:oasis:names:tc:opendocument:xmlns:svg-compatible:1.0">
<office:styles/>
<office:automatic-styles><style:page-layout style:name="L">
<style:page-layout-properties fo:page-width="%.2fpt" fo:page-height="%.2fpt"
 fo:margin-left="0pt" fo:margin-top="0pt" fo:margin-right="0pt" fo:margin-bottom="0pt"/></style:page-layout>
<style:style style:name="G" style:family="graphic"><style:graphic-properties draw:stroke="none" draw:fill="none"/>
</style:style></office:automatic-styles>
<office:master-styles><style:master-page style:name="M" style:page-layout-name="L"/></office:master-styles>
<office:body><office:drawing><draw:page draw:master-page-name="M">
<draw:frame draw:style-name="G" svg:x="%.2fpt" svg:y="%.2fpt" svg:width="%.2fpt" svg:height="%.2fpt">
<draw:image><office:binary-data>%s</office:binary-data></draw:image></draw:frame>
</draw:page></office:drawing></office:body></office:document>`

// drawing returns a document whose page is the shown part of the picture. LibreOffice draws a page at 96 pixels an
// inch, so it is enlarged for print and for dense screens.
func (m Metafile) drawing() []byte {
	const enlargement, longestSide = 3, 1500
	scale := min(enlargement, longestSide/max(m.Width, m.Height))
	width, height := m.Width*scale, m.Height*scale
	wholeWidth, wholeHeight := width/(1-m.Cut[0]-m.Cut[2]), height/(1-m.Cut[1]-m.Cut[3])
	return fmt.Appendf(nil, drawingFormat, width, height, -m.Cut[0]*wholeWidth, -m.Cut[1]*wholeHeight,
		wholeWidth, wholeHeight, base64.StdEncoding.EncodeToString(m.Data))
}

// Draw returns a PNG file for each metafile, or nil for one that could not be drawn. Together they have at most
// maxBytes. After an error, it returns those that it has.
func (p Program) Draw(ctx context.Context, metafiles []Metafile, maxBytes int64) ([][]byte, error) {
	const filesInRun, bytesInRun = 100, 20 << 20
	pictures := make([][]byte, len(metafiles))
	name := func(i int) string { return strconv.Itoa(i) + ".fodg" }
	for next := 0; next < len(metafiles) && p != ""; {
		files, first := map[string][]byte{}, next
		for size := 0; next < len(metafiles) && len(files) < filesInRun && size < bytesInRun; next++ {
			if m := metafiles[next]; m.isDrawable() {
				files[name(next)], size = m.drawing(), size+len(m.Data)
			}
		}
		if len(files) == 0 {
			break
		}
		results, err := p.convert(ctx, files, "png", maxBytes)
		if err != nil {
			return pictures, err
		}
		for i := first; i < next; i++ {
			if picture := results[name(i)]; int64(len(picture)) <= maxBytes && showsAnything(picture) {
				pictures[i], maxBytes = picture, maxBytes-int64(len(picture))
			}
		}
	}
	return pictures, nil
}

// showsAnything reports whether a picture has more than one colour. A damaged metafile comes out blank.
func showsAnything(picture []byte) bool {
	pixels, err := png.Decode(bytes.NewReader(picture))
	if err != nil {
		return false
	}
	const rim = 2 // the page's edge is smoothed
	area := pixels.Bounds().Inset(rim)
	first := pixels.At(area.Min.X, area.Min.Y)
	for y := area.Min.Y; y < area.Max.Y; y++ {
		for x := area.Min.X; x < area.Max.X; x++ {
			if pixels.At(x, y) != first {
				return true
			}
		}
	}
	return false
}
