package pdf

import (
	"bytes"
	"cmp"
	"compress/zlib"
	"encoding/binary"
	"fmt"
	"slices"
	"strconv"

	"fitbook/internal/lazy"
)

// Two thirds of what Chromium writes are the small objects of the structure tree, uncompressed. This file moves
// them, unchanged and under the same numbers, into the compressed object streams of PDF 1.5 (ISO 32000-1, 7.5.7).

// An object is what stands between "N 0 obj" and "endobj".
type object struct {
	number, offset int
	body           []byte
}

// The parts of a file of one section without encryption, as Chromium spells them.
var (
	header     = lazy.Regexp(`^%PDF-1\.[0-4]\n`)
	tableStart = lazy.Regexp(`\nstartxref\n(\d+)\n%%EOF\s*$`)
	tableHead  = lazy.Regexp(`^xref\n0 (\d{1,9})\n0000000000 65535 f \n`)
	trailer    = lazy.Regexp(`^trailer\n<</Size \d+((?:\s+/(?:Root|Info) \d+ 0 R|\s+/ID \[[\s<>0-9A-Fa-f]*\])+)>>\n` +
		`startxref\n\d+\n%%EOF\s*$`)
)

const tableRow = len("0000000015 00000 n \n")

// readObjects returns a file's objects in their order, and the entries of its trailer but for the size.
// It returns no objects if anything is not as expected.
func readObjects(data []byte) (objects []object, entries []byte) {
	start := tableStart().FindSubmatch(data[max(len(data)-100, 0):])
	if start == nil || !header().Match(data) {
		return nil, nil
	}
	end, _ := strconv.Atoi(string(start[1]))
	head := tableHead().FindSubmatch(data[min(end, len(data)):])
	if head == nil {
		return nil, nil
	}
	size, _ := strconv.Atoi(string(head[1]))
	rows := data[end+len(head[0]):]
	for number := 1; number < size; number++ {
		digits, inUse := bytes.CutSuffix(rows[:min(tableRow, len(rows))], []byte(" 00000 n \n"))
		offset, err := strconv.ParseUint(string(digits), 10, 31)
		if !inUse || err != nil || len(rows) < tableRow || int(offset) >= end {
			return nil, nil
		}
		objects, rows = append(objects, object{number: number, offset: int(offset)}), rows[tableRow:]
	}
	last := trailer().FindSubmatch(rows)
	if last == nil {
		return nil, nil
	}
	slices.SortFunc(objects, func(a, b object) int { return cmp.Compare(a.offset, b.offset) })
	for i, o := range slices.Backward(objects) {
		body, opens := bytes.CutPrefix(data[o.offset:end], fmt.Appendf(nil, "%d 0 obj\n", o.number))
		body, closes := bytes.CutSuffix(body, []byte("\nendobj\n"))
		if !opens || !closes {
			return nil, nil
		}
		objects[i].body, end = body, o.offset
	}
	return objects, last[1]
}

// perStream bounds what a viewer must unpack to read one object.
const perStream = 500

// packed returns a smaller file with the same objects, or the file itself if it is not of the kind that we know.
func packed(data []byte) []byte {
	objects, entries := readObjects(data)
	if objects == nil {
		return data
	}
	file := packer{places: make([]place, len(objects)+1)}
	file.WriteString("%PDF-1.5\n%\xe2\xe3\xcf\xd3\n")
	var small []object
	for _, o := range objects {
		if bytes.HasSuffix(bytes.TrimSpace(o.body), []byte("endstream")) {
			file.object(o.number, o.body)
		} else {
			small = append(small, o)
		}
	}
	for group := range slices.Chunk(small, perStream) {
		file.objectStream(group)
	}
	file.crossReferences(entries)
	return file.Bytes()
}

// A packer writes a file, and notes the place of each object by its number.
type packer struct {
	bytes.Buffer
	places []place
}

// A place is a row of the cross-reference stream: an offset in the file, or an object stream and an index in it.
type place struct {
	Kind  uint8
	Where uint32
	Index uint16
}

const (
	inFile   = 1
	inStream = 2
)

func (p *packer) object(number int, body []byte) {
	p.places[number] = place{Kind: inFile, Where: uint32(p.Len())}
	fmt.Fprintf(p, "%d 0 obj\n%s\nendobj\n", number, body)
}

// newNumber returns the number for an object that is written next.
func (p *packer) newNumber() int {
	p.places = append(p.places, place{Kind: inFile, Where: uint32(p.Len())})
	return len(p.places) - 1
}

func (p *packer) objectStream(objects []object) {
	number := p.newNumber()
	var index, bodies []byte
	for i, o := range objects {
		p.places[o.number] = place{Kind: inStream, Where: uint32(number), Index: uint16(i)}
		index = fmt.Appendf(index, "%d %d ", o.number, len(bodies))
		bodies = append(append(bodies, o.body...), '\n')
	}
	entries := fmt.Sprintf("/Type /ObjStm /N %d /First %d", len(objects), len(index))
	p.object(number, stream(entries, append(index, bodies...)))
}

func (p *packer) crossReferences(trailerEntries []byte) {
	number, offset := p.newNumber(), p.Len()
	p.places[0].Index = 65535 // the head of the list of free objects

	rows, _ := binary.Append(nil, binary.BigEndian, p.places) // fails only for types of no fixed size
	p.object(number, stream(fmt.Sprintf("/Type /XRef /W [1 4 2] /Size %d%s", len(p.places), trailerEntries), rows))
	fmt.Fprintf(p, "startxref\n%d\n%%%%EOF\n", offset)
}

func stream(entries string, content []byte) []byte {
	var small bytes.Buffer
	writer := zlib.NewWriter(&small)
	_, _ = writer.Write(content) // a buffer cannot fail
	_ = writer.Close()
	const format = "<<%s /Filter /FlateDecode /Length %d>> stream\n%s\nendstream"
	return fmt.Appendf(nil, format, entries, small.Len(), &small)
}
