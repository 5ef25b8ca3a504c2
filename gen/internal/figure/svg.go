package figure

// CSS styles inline figures.
const CSS = "svg.plot{max-width:100%;height:auto}\n"

type scene struct{}

func (Zones) draw(*scene)  {}
func (Chart) draw(*scene)  {}
func (Chain) draw(*scene)  {}
func (Groups) draw(*scene) {}

// AppendInline appends f as an svg element for an HTML page.
func AppendInline(dst []byte, f Figure, opt Options) []byte {
	return append(dst, `<svg class="plot" role="img"></svg>`...)
}

// Standalone returns f as a self-contained SVG file.
func Standalone(f Figure, opt Options) []byte {
	return []byte(`<svg xmlns="http://www.w3.org/2000/svg"></svg>`)
}
