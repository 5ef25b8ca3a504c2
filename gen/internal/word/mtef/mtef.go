// Package mtef reads the formulas of Equation Editor 3 and MathType into TeX.
//
// Their objects are OLE files that hold a formula in the format MTEF, version 3 or 5. We follow the vendor's
// descriptions of the two, "MathType MTEF v.3" and "MathType MTEF v.5", and say where real objects differ from them.
// The bytes are read into a tree (records.go, definitions.go), which is then written as TeX.
package mtef

import (
	"bytes"
	"encoding/binary"
	"errors"
	"io"

	"github.com/richardlehane/mscfb"

	"fitbook/gen/internal/tex"
)

const (
	maxObjectBytes  = 1 << 20
	maxFormulaBytes = 64 << 10
	// maxDepth counts lists inside lists. A fraction within a fraction adds two.
	maxDepth = 64
)

// These say why a formula is not sure.
var (
	errContainer = errors.New("mtef: unreadable container")
	errVersion   = errors.New("mtef: unknown version")
	errLimit     = errors.New("mtef: limit exceeded")
	errCutShort  = errors.New("mtef: truncated")
	errLeftOver  = errors.New("mtef: trailing bytes")
	errRecord    = errors.New("mtef: unexpected record")
	errTemplate  = errors.New("mtef: unknown template")
	errSlot      = errors.New("mtef: unused slot")
	errCharacter = errors.New("mtef: unknown character")
	errPicture   = errors.New("mtef: different picture")
	errMoved     = errors.New("mtef: displaced character")
)

// TeX returns the formula of an OLE object, which is "" if the object is blank. With an error it returns what could
// be read, which must not be shown as the formula. The object's picture, if there is one, serves as a check.
func TeX(object, picture []byte) (string, error) {
	data, err := unwrap(object)
	if err != nil {
		return "", err
	}
	return convert(data, picture)
}

// IsFormula reports whether an OLE object has a formula, readable or not.
func IsFormula(object []byte) bool {
	_, err := unwrap(object)
	return !errors.Is(err, errContainer)
}

func convert(data, picture []byte) (string, error) {
	records, readErr := read(data)
	var w writer
	source := w.formula(records)
	if readErr == nil && w.doubt == nil && differs(records, picture) {
		return "", errPicture
	}
	if err := errors.Join(readErr, w.doubt); err != nil || source == "" {
		return source, err
	}
	_, _, err := tex.Append(nil, source, tex.Options{})
	return source, err
}

// unwrap returns the MTEF of an object. It follows a header of 28 bytes, which has its length at offset 8.
func unwrap(object []byte) ([]byte, error) {
	const headerBytes = 28
	if len(object) > maxObjectBytes {
		return nil, errContainer
	}
	container, err := mscfb.New(bytes.NewReader(object))
	if err != nil {
		return nil, errContainer
	}
	for _, stream := range container.File {
		if stream.Name != "Equation Native" || len(stream.Path) > 0 {
			continue
		}
		if stream.Size < headerBytes || stream.Size > maxFormulaBytes {
			return nil, errLimit
		}
		data := make([]byte, stream.Size)
		if _, err := io.ReadFull(stream, data); err != nil {
			return nil, errContainer
		}
		length := binary.LittleEndian.Uint32(data[8:])
		return data[headerBytes:][:min(int64(length), stream.Size-headerBytes)], nil
	}
	return nil, errContainer
}
