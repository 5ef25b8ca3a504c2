// Package pdf prints a book's print page through an installed browser.
package pdf

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"slices"

	"fitbook/gen/internal/book/imprint"
	"fitbook/gen/internal/host/browser"
	"fitbook/internal/lazy"
	"fitbook/site"
)

// Options say how to print.
type Options struct {
	// Browser is the path of the program.
	Browser string
	// Handouts lists the paths of the sheets and keys of individual assignments to print after the book.
	Handouts []string
	// WithoutBook prints them alone.
	WithoutBook bool
	// DSTU, if set, asks for the style of ДСТУ 3008. The pages must have been made for it.
	DSTU *imprint.Layout
	// Warn is told of what the book asks for and the file lacks.
	Warn func(message string)
}

// Print returns the book as a PDF file.
func Print(ctx context.Context, b site.Book, options Options) ([]byte, error) {
	b, listed := withHandouts(b, options)
	files, err := site.Render(b)
	if err != nil {
		return nil, err
	}
	leftOut := &omissions{messages: map[string]bool{}}
	server, err := serve(files, leftOut)
	if err != nil {
		return nil, err
	}
	defer server.http.Close()

	tab, stop := browser.StartConfined(ctx, options.Browser, server.address)
	defer stop()
	var data []byte
	if err = leftOut.watch(tab); err == nil {
		data, err = printPage(tab, origin+server.folder+"print.html", listed, options.DSTU != nil)
	}
	switch {
	case errors.Is(ctx.Err(), context.DeadlineExceeded):
		return nil, errors.New("the browser did not finish in time; allow it more with --timeout")
	case ctx.Err() != nil:
		return nil, errors.New("interrupted")
	case err != nil:
		return nil, fmt.Errorf("the browser %s could not print the book: %w", options.Browser, err)
	}
	for _, message := range leftOut.sorted() {
		options.Warn(message)
	}
	return marked(packed(data))
}

// withHandouts puts the handouts, which the site's print page lacks, at the end of it. It also returns how
// many pages stand before them.
func withHandouts(b site.Book, options Options) (site.Book, int) {
	var others []site.Page
	handouts, listed := make([]site.Page, len(options.Handouts)), 0
	for _, page := range b.Pages {
		if i := slices.Index(options.Handouts, page.Path); i >= 0 {
			page.Unlisted, page.Part = false, ""
			handouts[i] = page
			continue
		}
		if page.Unlisted = page.Unlisted || options.WithoutBook; !page.Unlisted {
			listed++
		}
		others = append(others, page)
	}
	b.Pages = slices.Concat(others, handouts)
	if options.DSTU != nil {
		b.CSS += dstuCSS(*options.DSTU)
	}
	if options.WithoutBook {
		b.CSS += withoutFront
	}
	return b, listed
}

// withoutFront hides all that stands before the first lesson, and the numbers of pages that go to different hands.
const withoutFront = `.print-page main > :not(.lesson) { display: none; }
.print-page main > :nth-child(1 of .lesson) { break-before: auto; }
@page {
  @top-center { content: none; } @top-right { content: none; }
  @bottom-center { content: none; } @bottom-right { content: none; }
}
`

// mark is a comment at the end of the trailer, where it moves no object.
const mark = "%Written by fitbook\n"

var markedEnd = lazy.Regexp(mark + `startxref\s+\d+\s+%%EOF\s*$`)

func marked(data []byte) ([]byte, error) {
	at := bytes.LastIndex(data, []byte("startxref"))
	if at < 0 {
		return nil, errors.New("the browser gave something other than a PDF file")
	}
	return slices.Insert(data, at, []byte(mark)...), nil
}

// Ours reports whether a file is as Print made it. One with a reader's notes saved in it is not.
func Ours(data []byte) bool { return markedEnd().Match(data[max(len(data)-100, 0):]) }
