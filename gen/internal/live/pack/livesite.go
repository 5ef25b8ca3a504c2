// Package pack makes a book's site, and adds to that of a live book what its engine needs: the engine
// itself, a file of directives for each page, and the calculator.
package pack

import (
	"cmp"
	"crypto/sha256"
	"encoding/json"
	"fmt"
	"maps"
	"slices"
	"sync"

	"fitbook/gen/internal/book"
	"fitbook/gen/internal/live/engine"
	"fitbook/gen/internal/live/wasm"
	"fitbook/gen/internal/mark/handin"
	"fitbook/gen/internal/render/pagehtml"
	"fitbook/site"
)

// The students' edition is never live: the engine would give the answers away.
func isLive(b *book.Book, solutions book.Solutions) bool { return b.Live && solutions != book.Omit }

// LacksEngine reports whether an edition should be live, but the program was compiled without the engine.
func LacksEngine(b *book.Book, solutions book.Solutions) bool {
	return isLive(b, solutions) && !wasm.IsBuilt()
}

// Render returns the files of an edition's site.
func Render(b *book.Book, solutions book.Solutions) ([]site.File, error) {
	if !isLive(b, solutions) || !wasm.IsBuilt() {
		return renderLanguages(b, func(b *book.Book) site.Book { return pagehtml.Render(b, solutions) })
	}
	bundle, err := wasm.Load()
	if err != nil {
		return nil, err
	}
	return renderLive(b, solutions, bundle)
}

// renderLanguages makes one site of a book and its translations.
func renderLanguages(b *book.Book, render func(*book.Book) site.Book) ([]site.File, error) {
	pages := render(b)
	for _, translation := range b.Translations {
		pages.Translations = append(pages.Translations, render(translation))
	}
	return site.Render(pages)
}

func renderLive(b *book.Book, solutions book.Solutions, bundle wasm.Bundle) ([]site.File, error) {
	data := &dataFiles{bundle: bundle, scripts: map[string][]byte{}}
	files, err := renderLanguages(b, func(b *book.Book) site.Book { return livePages(b, solutions, data) })
	return append(files, data.files()...), cmp.Or(err, data.err)
}

func livePages(b *book.Book, solutions book.Solutions, data *dataFiles) site.Book {
	packed := packLessons(b)
	var forms map[*book.Lesson]*handin.Form
	if b.OmitsKeys {
		forms = handin.Forms(b.Lessons...)
	}
	pages := pagehtml.RenderWith(b, solutions, func(p book.Page) pagehtml.Additions {
		if own := packed[p.Lesson]; own != nil && b.OmitsKeys && p.IsSheet() {
			return own.closedSheet(p.Lesson, forms[p.Lesson], data)
		}
		if own := packed[p.Lesson]; own != nil {
			return pagehtml.Additions{Attributes: own.attributes, Slots: own.slots, End: data.add(own.Lesson)}
		}
		return pagehtml.Additions{}
	})
	pages.Calculator = book.CalculatorPage
	pages.Pages = append(pages.Pages, calculatorPage(b.Locale, data.add(packCalculator(b))))
	return pages
}

// dataFiles gathers what pages load on request. From disk a page can load only scripts, so each file is
// a script that hands a value to its own element.
type dataFiles struct {
	bundle wasm.Bundle

	mu      sync.Mutex
	scripts map[string][]byte
	err     error
}

// add keeps a page's data under a name made from it, so that a cache cannot pair it with another edition of
// the page. It returns the markup that tells the page that name.
func (d *dataFiles) add(lesson engine.Lesson) string {
	value, err := json.Marshal(map[string]any{
		"version": d.bundle.Version, "parts": len(d.bundle.Parts), "page": lesson,
	})
	name := "engine-pages/" + shortHash(value) + ".js"
	d.mu.Lock()
	defer d.mu.Unlock()
	d.scripts[name], d.err = value, cmp.Or(d.err, err)
	return `<template data-engine="` + name + `"></template>` + "\n"
}

func (d *dataFiles) files() []site.File {
	runtime, _ := json.Marshal(d.bundle.Runtime) // any string has its JSON
	files := []site.File{
		script("engine.js", runtime), {Path: "fitbook-assets/engine-licences.txt", Parts: [][]byte{d.bundle.Licences}},
	}
	for i, part := range d.bundle.Parts {
		files = append(files, script(fmt.Sprintf("engine-%d.js", i+1), []byte(`"`), part, []byte(`"`)))
	}
	for _, name := range slices.Sorted(maps.Keys(d.scripts)) {
		files = append(files, script(name, d.scripts[name]))
	}
	return files
}

func script(name string, value ...[]byte) site.File {
	start, end := []byte("document.currentScript.fitbookValue = "), []byte(";\n")
	return site.File{Path: "fitbook-assets/" + name, Parts: slices.Concat([][]byte{start}, value, [][]byte{end})}
}

func shortHash(data []byte) string { return fmt.Sprintf("%.6x", sha256.Sum256(data)) }
