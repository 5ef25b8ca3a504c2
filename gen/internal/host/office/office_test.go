package office

import (
	"context"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"fitbook/gen/internal/word/mtef/mteftest"
	"fitbook/gen/internal/word/ooxml"
)

func installed(t *testing.T) Program {
	t.Helper()
	program, _ := Find()
	if program == "" {
		t.Skip("LibreOffice is not installed")
	}
	return program
}

func TestWithoutLibreOfficeAnOldFileIsRefusedWithAdvice(t *testing.T) {
	t.Setenv(Variable, "none")
	program, _ := Find()
	_, err := program.Docx(t.Context(), []byte(`{\rtf1 a}`), 1<<20)
	if err == nil || !strings.Contains(err.Error(), "install the free LibreOffice") {
		t.Error(err)
	}
}

func TestAStoppedRunLeavesNoChild(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("the stand-in is a shell script")
	}
	dir := t.TempDir()
	script := "#!/bin/sh\n(while :; do : > alive; sleep 0.01; done) &\nwait\n"
	if err := os.WriteFile(filepath.Join(dir, "soffice"), []byte(script), 0o777); err != nil {
		t.Fatal(err)
	}
	ctx, stop := context.WithCancel(t.Context())
	go func() {
		for ctx.Err() == nil && os.Remove(filepath.Join(dir, "alive")) != nil {
			time.Sleep(time.Millisecond)
		}
		stop()
	}()
	if err := Program(filepath.Join(dir, "soffice")).run(ctx, dir, nil); err == nil {
		t.Fatal("the run was not stopped")
	}
	time.Sleep(20 * time.Millisecond)
	_ = os.Remove(filepath.Join(dir, "alive"))
	time.Sleep(100 * time.Millisecond)
	if os.Remove(filepath.Join(dir, "alive")) == nil {
		t.Error("the child still runs")
	}
}

func TestSlowAnOldDocumentIsConvertedAndItsLinksAreNotFollowed(t *testing.T) {
	var isImporting atomic.Bool
	server := httptest.NewServer(http.HandlerFunc(func(_ http.ResponseWriter, r *http.Request) {
		if isImporting.Load() {
			t.Errorf("LibreOffice asked for %s %s", r.Method, r.URL)
		}
	}))
	defer server.Close()
	program := installed(t)
	page := `<meta charset="utf-8"><p>Вал <img src="` + server.URL + `/a.png" width="50" height="50"></p>`
	old, err := program.convert(t.Context(), map[string][]byte{"a.html": []byte(page)}, "doc", 1<<20,
		"--infilter=HTML (StarWriter)")
	if err != nil {
		t.Fatal(err)
	}
	isImporting.Store(true)
	data, err := program.Docx(t.Context(), old["a.html"], 1<<20)
	if err != nil {
		t.Fatal(err)
	}
	if parts, err := ooxml.Open(data); err != nil || !strings.Contains(string(parts[ooxml.Document]), "Вал") {
		t.Errorf("the text is missing: %v", err)
	}
}

func TestSlowOnlySoundMetafilesAreDrawn(t *testing.T) {
	sound := mteftest.Picture("x=1")
	var metafiles []Metafile
	for _, data := range [][]byte{sound, sound[:20], mteftest.Picture(" "), []byte("<svg/>")} {
		metafiles = append(metafiles, Metafile{Data: data, Width: 100, Height: 50})
	}
	metafiles = append(metafiles, Metafile{Data: sound, Width: 10, Height: 50, Cut: [4]float64{0.9, 0, 0, 0}})
	pictures, err := installed(t).Draw(t.Context(), metafiles, 1<<20)
	for i, picture := range pictures {
		if err != nil || (picture != nil) != (i == 0) {
			t.Errorf("picture %d has %d bytes: %v", i, len(picture), err)
		}
	}
}
