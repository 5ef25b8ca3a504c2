// Package wasm holds gen/cmd/engine compiled to WebAssembly, if "go generate" has made it.
package wasm

import (
	"embed"
	"encoding/base64"
	"fmt"
	"hash/crc32"
	"io/fs"
	"slices"
	"sync"
)

//go:generate go run ./generate

//go:embed built
var built embed.FS

// partBytes is the size of the parts in which the engine travels. A script tells nothing of its progress,
// and from disk nothing but a script can be loaded; so the parts that have come are the progress.
const partBytes = 256 << 10

// Bundle is the engine in the form that a page can load.
type Bundle struct {
	// Version changes with the engine, so that no browser uses one that it has cached.
	Version string
	// Runtime is the script with which Go runs in a browser, and the widths of the letters in figures.
	Runtime string
	// Parts are pieces of the gzipped WebAssembly, each in base64.
	Parts [][]byte
	// Licences are those of Go and of the modules in the engine.
	Licences []byte
}

// IsBuilt reports whether the program has the engine.
func IsBuilt() bool {
	_, err := fs.Stat(built, "built/engine.wasm.gz")
	return err == nil
}

// Load returns the engine, which the caller must not change.
var Load = sync.OnceValues(func() (Bundle, error) {
	zipped, err := built.ReadFile("built/engine.wasm.gz")
	if err != nil {
		return Bundle{}, err
	}
	runtime, err := built.ReadFile("built/engine.js")
	licences, _ := built.ReadFile("built/engine.txt") // it is written before the engine
	version := fmt.Sprintf("%08x", crc32.ChecksumIEEE(zipped))
	bundle := Bundle{Version: version, Runtime: string(runtime), Licences: licences}
	for part := range slices.Chunk(zipped, partBytes) {
		bundle.Parts = append(bundle.Parts, base64.StdEncoding.AppendEncode(nil, part))
	}
	return bundle, err
})
