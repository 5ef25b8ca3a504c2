package pdf

import (
	"bytes"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

// plainFile is spelt as Chromium spells one. Its objects are out of order, fill several streams, and have
// keywords inside their strings.
func plainFile() []byte {
	const extra = 2 * perStream
	var references strings.Builder
	bodies := []string{"", "<</Title (endobj\n2 0 obj endstream)>>", "", "<</Type /Pages /Count 1 /Kids [4 0 R]>>",
		"<</Type /Page /Parent 3 0 R /MediaBox [0 0 9 9] /Resources <<>> /Contents 5 0 R>>",
		"<</Length 3>> stream\nq Q\nendstream"}
	for i := range extra {
		fmt.Fprintf(&references, "%d 0 R ", len(bodies))
		bodies = append(bodies, fmt.Sprintf("<</Type /StructElem\n/S /P\n/K %d>>", i))
	}
	bodies[2] = "<</Type /Catalog /Pages 3 0 R /StructTreeRoot <</K [" + references.String() + "]>>>>"
	data, rows := []byte("%PDF-1.4\n"), ""
	for number := len(bodies) - 1; number > 0; number-- {
		rows = fmt.Sprintf("%010d 00000 n \n", len(data)) + rows
		data = fmt.Appendf(data, "%d 0 obj\n%s\nendobj\n", number, bodies[number])
	}
	return fmt.Appendf(data, "xref\n0 %d\n0000000000 65535 f \n%strailer\n<</Size %[1]d\n/Root 2 0 R\n/Info 1 0 R>>\n"+
		"startxref\n%[3]d\n%%%%EOF\n", len(bodies), rows, len(data))
}

// spelledOut has qpdf write every object in full, and allows no warning.
func spelledOut(t *testing.T, data []byte) []byte {
	t.Helper()
	if _, err := exec.LookPath("qpdf"); err != nil {
		t.Skip("qpdf is not installed")
	}
	path := filepath.Join(t.TempDir(), "a.pdf")
	if err := os.WriteFile(path, data, 0o666); err != nil {
		t.Fatal(err)
	}
	out, err := exec.Command("qpdf", "--qdf", "--object-streams=disable", "--static-id", "--min-version=1.5",
		path, "-").CombinedOutput()
	if err != nil {
		t.Fatalf("%v: %.500s", err, out)
	}
	return out
}

func TestPackingKeepsEveryObject(t *testing.T) {
	plain := plainFile()
	small, err := marked(packed(plain))
	if err != nil || !Ours(small) || len(small) > len(plain)/2 {
		t.Errorf("%d bytes became %d, %v", len(plain), len(small), err)
	}
	if !bytes.Equal(spelledOut(t, plain), spelledOut(t, small)) {
		t.Error("qpdf reads other objects")
	}
}

func TestUnknownFileIsNotPacked(t *testing.T) {
	for _, change := range [][2]string{
		{"%PDF-1.4", "%PDF-2.0"}, {"/Info", "/Encrypt"}, {"/Info 1 0 R", "/Prev 9"}, {"00000 n", "00001 n"},
		{"\n5 0 obj", "\n6 0 obj"}, {"q Q", "q  Q"}, {"xref\n0 1", "xref\n0 2"}, {"startxref\n", "startxref\n9"},
		{"\n0000", "\n0099"}, {"%%EOF", ""},
	} {
		data := bytes.Replace(plainFile(), []byte(change[0]), []byte(change[1]), 1)
		if !bytes.Equal(packed(data), data) {
			t.Errorf("a file with %q for %q was changed", change[1], change[0])
		}
	}
}
