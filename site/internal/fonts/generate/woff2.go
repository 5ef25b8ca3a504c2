package main

import (
	"bytes"
	"cmp"
	"encoding/binary"
	"slices"

	"github.com/andybalholm/brotli"
)

// woff2Header is as in section 3.2 of the W3C's "WOFF File Format 2.0".
type woff2Header struct {
	Signature, Flavour           [4]byte
	Length                       uint32
	Tables, _                    uint16
	UnpackedSize, CompressedSize uint32
	_                            [24]byte // a version, and the places of metadata and private data
}

// packWOFF2 packs an OpenType font with CFF outlines, for which the format has no transforms:
// a list of the tables is followed by all of them in one Brotli stream.
func packWOFF2(font []byte) ([]byte, error) {
	const headSize, recordSize, tagFollows = 12, 16, 63
	count := binary.BigEndian.Uint16(font[4:])
	var directory, tables []byte
	for record := range slices.Chunk(font[headSize:][:recordSize*count], recordSize) {
		start, length := binary.BigEndian.Uint32(record[8:]), binary.BigEndian.Uint32(record[12:])
		directory = slices.Concat(directory, []byte{tagFollows}, record[:4], base128(length))
		tables = append(tables, font[start:][:length]...)
	}
	var stream bytes.Buffer
	compressor := brotli.NewWriterLevel(&stream, brotli.BestCompression)
	_, err := compressor.Write(tables)
	if err = cmp.Or(err, compressor.Close()); err != nil {
		return nil, err
	}
	body := slices.Concat(directory, stream.Bytes())
	body = append(body, make([]byte, -len(body)&3)...)
	head, err := binary.Append(nil, binary.BigEndian, woff2Header{
		Signature: [4]byte([]byte("wOF2")), Flavour: [4]byte(font),
		Length: uint32(binary.Size(woff2Header{}) + len(body)), Tables: count,
		UnpackedSize: uint32(len(font)), CompressedSize: uint32(stream.Len()),
	})
	return append(head, body...), err
}

// base128 writes seven bits a byte, the highest first. All bytes but the last have their top bit set.
func base128(number uint32) []byte {
	written := []byte{byte(number & 0x7f)}
	for number >>= 7; number > 0; number >>= 7 {
		written = slices.Insert(written, 0, byte(number&0x7f|0x80))
	}
	return written
}
