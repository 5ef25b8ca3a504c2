package picture

import (
	"bytes"
	"encoding/binary"
	"hash/crc32"
	"math"
	"slices"

	"gonum.org/v1/plot/vg/vgimg"

	"fitbook/gen/internal/render/figure"
)

const (
	dotsPerInch   = 300 // what printers and journals ask for
	pixelsPerInch = 96  // of CSS, the unit of figures
	pointsPerInch = 72  // the unit of gonum's canvases
)

func drawPNG(layout figure.Layout) (data []byte, missing []rune, err error) {
	// vgimg's Scale leaves the widths of lines as they are, so pixels pass for points at a lower resolution.
	c := vgimg.NewWith(vgimg.UseWH(layout.Size()), vgimg.UseDPI(dotsPerInch*pointsPerInch/pixelsPerInch))
	if missing, err = drawOn(c, layout); err != nil {
		return nil, nil, err
	}
	var file bytes.Buffer
	if _, err := (vgimg.PngCanvas{Canvas: c}).WriteTo(&file); err != nil {
		return nil, nil, err
	}
	return withResolution(file.Bytes()), missing, nil
}

// The lengths of what every PNG file starts and ends with: its signature and IHDR chunk, and its IEND chunk.
const pngHead, pngTail = 33, 12

// withResolution adds a pHYs chunk (PNG, section 11.3.5.3). Without it Word would show the picture three times as wide.
func withResolution(png []byte) []byte {
	const inMetres = 1
	perMetre := binary.BigEndian.AppendUint32(nil, uint32(math.Round(dotsPerInch/0.0254)))
	return slices.Insert(png, pngHead, pngChunk("pHYs", slices.Concat(perMetre, perMetre, []byte{inMetres}))...)
}

func pngChunk(kind string, content []byte) []byte {
	body := append([]byte(kind), content...)
	chunk := append(binary.BigEndian.AppendUint32(nil, uint32(len(content))), body...)
	return binary.BigEndian.AppendUint32(chunk, crc32.ChecksumIEEE(body))
}
