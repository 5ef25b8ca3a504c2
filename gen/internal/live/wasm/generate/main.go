// Command generate compiles the engine into the folder "built". "go generate" runs it in the folder above.
package main

import (
	"bytes"
	"compress/gzip"
	"encoding/json"
	"fmt"
	"io"
	"os"
	"path/filepath"

	"fitbook/gen/internal/render/figure"
	"fitbook/gen/internal/tools/notices"
)

const mainPackage = "fitbook/gen/cmd/engine"

var forBrowsers = []string{"GOOS=js", "GOARCH=wasm"}

func main() {
	if err := generate("built"); err != nil {
		fmt.Fprintln(os.Stderr, "the engine was not made:", err)
		os.Exit(1)
	}
}

func generate(dir string) error {
	wasm, err := compile()
	if err != nil {
		return err
	}
	root, err := notices.Go(forBrowsers, "env", "GOROOT")
	if err != nil {
		return err
	}
	runtime, err := os.ReadFile(filepath.Join(root, "lib", "wasm", "wasm_exec.js"))
	if err != nil {
		return err
	}
	advances, err := json.Marshal(figure.Advances())
	if err != nil {
		return err
	}
	runtime = fmt.Appendf(runtime, "\nglobalThis.fitbookAdvances = %s;\n", advances)
	if err := os.WriteFile(filepath.Join(dir, "engine.js"), runtime, 0o666); err != nil {
		return err
	}
	licences, err := notices.Of(mainPackage, forBrowsers...)
	if err != nil {
		return err
	}
	if err := os.WriteFile(filepath.Join(dir, "engine.txt"), licences, 0o666); err != nil {
		return err
	}
	target := filepath.Join(dir, "engine.wasm.gz")
	if holds(target, wasm) { // packing takes seconds
		return nil
	}
	var zipped bytes.Buffer
	packer, _ := gzip.NewWriterLevel(&zipped, gzip.BestCompression) // the level is valid, and memory takes any write
	_, _ = packer.Write(wasm)
	_ = packer.Close()
	return os.WriteFile(target, zipped.Bytes(), 0o666)
}

func compile() ([]byte, error) {
	dir, err := os.MkdirTemp("", "fitbook-engine")
	if err != nil {
		return nil, err
	}
	defer os.RemoveAll(dir)
	out := filepath.Join(dir, "engine.wasm")
	const noInlining = "-gcflags=fitbook/...=-l" // it saves a tenth of the weight
	_, err = notices.Go(forBrowsers, "build", "-trimpath", "-buildvcs=false", "-ldflags=-s -w", noInlining,
		"-o", out, mainPackage)
	if err != nil {
		return nil, err
	}
	return os.ReadFile(out)
}

// holds reports whether a gzipped file has this content.
func holds(name string, content []byte) bool {
	zipped, err := os.ReadFile(name)
	if err != nil {
		return false
	}
	reader, err := gzip.NewReader(bytes.NewReader(zipped))
	if err != nil {
		return false
	}
	old, err := io.ReadAll(reader)
	return err == nil && bytes.Equal(old, content)
}
