package wasm

import (
	"bytes"
	"compress/gzip"
	"testing"
)

// The weight is that on the wire: the scripts as a server would pack them.
func TestTheEngineIsLight(t *testing.T) {
	if !IsBuilt() {
		t.Skip(`run "go generate ./..." first`)
	}
	bundle, err := Load()
	if err != nil {
		t.Fatal(err)
	}
	var sent bytes.Buffer
	for _, script := range append([][]byte{[]byte(bundle.Runtime)}, bundle.Parts...) {
		packer := gzip.NewWriter(&sent)
		_, _ = packer.Write(script)
		_ = packer.Close()
	}
	t.Logf("%d bytes", sent.Len())
	if sent.Len() > 3_500_000 {
		t.Error("the engine is too heavy; look for a new import, or for reflection that keeps dead code alive")
	}
}
