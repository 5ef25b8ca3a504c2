package importer

import (
	"bytes"
	"compress/gzip"
	"context"
	"io"

	"fitbook/gen/internal/host/office"
)

// unpacked returns a metafile without the gzip of the formats WMZ and EMZ, or nil if it has more than maxBytes.
func unpacked(data []byte, maxBytes int) []byte {
	if packed, err := gzip.NewReader(bytes.NewReader(data)); err == nil {
		if data, err = io.ReadAll(io.LimitReader(packed, int64(maxBytes)+1)); err != nil {
			return nil
		}
	}
	if len(data) > maxBytes {
		return nil
	}
	return data
}

// drawMetafiles turns WMF and EMF pictures into PNG. One that cannot be drawn leaves its loss, if it has any.
func (d *Document) drawMetafiles(ctx context.Context, program office.Program) error {
	var waiting []*held
	var metafiles []office.Metafile
	room := MaxBytes
	for i := range d.held {
		if p := d.held[i].picture; p != nil && p.isMetafile {
			data := unpacked(p.data, room)
			waiting, room = append(waiting, &d.held[i]), room-len(data)
			metafiles = append(metafiles, office.Metafile{Data: data, Width: p.points, Height: p.height, Cut: p.cut})
		}
	}
	drawn, err := program.Draw(ctx, metafiles, MaxBytes/2)
	if ctx.Err() != nil { // any other failure costs only the pictures, which are marked
		return err
	}
	for i, h := range waiting {
		if drawn[i] == nil {
			h.picture = nil
			continue
		}
		*h = held{picture: &picture{data: drawn[i], extension: ".png", points: h.picture.points}}
		d.size += len(drawn[i])
	}
	return nil
}
