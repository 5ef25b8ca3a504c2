package picture

import (
	"fmt"
	"path"
	"strings"

	"fitbook/gen/internal/read/drawing"
	"fitbook/gen/internal/render/figure"
)

// An Album makes the pictures of one export, each once however often it is shown. What it cannot convert
// stays SVG, with a warning. A nil Album leaves everything SVG. It is not safe for concurrent use.
type Album struct {
	format    Format
	rasterise func(svg []byte) ([]byte, error)
	warn      func(message string)

	figures  map[string]Picture // by their SVG
	drawings map[string][]byte  // by name; nil for one that failed
}

// NewAlbum returns an album of one format. Authors' drawings become PNG through rasterise, such as [Rasteriser.PNG].
func NewAlbum(format Format, rasterise func(svg []byte) ([]byte, error), warn func(message string)) *Album {
	if format == SVG {
		return nil
	}
	return &Album{format, rasterise, warn, map[string]Picture{}, map[string][]byte{}}
}

// Figure takes a name without an extension, and returns it with one.
func (a *Album) Figure(name string, f figure.Figure, opt figure.Options) (string, Picture) {
	svg, _ := Draw(f, opt, SVG) // which cannot fail
	if a == nil {
		return name + ".svg", svg
	}
	file := name + "." + string(a.format)
	if p, done := a.figures[string(svg.Data)]; done {
		return file, p
	}
	p, err := Draw(f, opt, a.format)
	if err != nil {
		a.warn(fmt.Sprintf("%s stays SVG: %v", name, err))
		return name + ".svg", svg
	}
	if len(p.Missing) > 0 {
		a.warn(fmt.Sprintf("%s shows boxes for %q, which fitbook's fonts lack; SVG would use the reader's fonts",
			file, string(p.Missing)))
	}
	a.figures[string(svg.Data)] = p
	return file, p
}

// Image returns the name and content for one of an author's images.
// Only SVG changes: to PNG, among fitbook's own files.
func (a *Album) Image(name string, data []byte) (string, []byte) {
	if a == nil || !strings.EqualFold(path.Ext(name), ".svg") {
		return name, data
	}
	png, done := a.drawings[name]
	if !done {
		var err error
		// An export leaves out, and tells of, a drawing that needs other files and is not converted.
		if png, err = a.rasterise(data); err != nil && drawing.CheckAlone(name, data) == nil {
			a.warn(fmt.Sprintf("%s stays SVG, which Word may not show: %v", name, err))
		}
		a.drawings[name] = png
	}
	if png == nil {
		return name, data
	}
	return "fitbook-assets/" + name + ".png", png
}
