package pdf

import (
	_ "embed"
	"fmt"

	"fitbook/gen/internal/book/imprint"
)

//go:embed dstu.css
var dstuRules string

// singleLine is the height of a line of Times New Roman in sizes of its type, from which Word counts its spacing.
const singleLine = 1.15

// dstuCSS returns the rules of ДСТУ 3008 with a department's settings.
func dstuCSS(l imprint.Layout) string {
	const settings = `
@page {
  margin: %dmm %dmm %dmm %dmm;
  @bottom-center { content: none; }
}
@page { @%[5]s { content: counter(page); font: %[6]dpt "Times New Roman", "Liberation Serif", serif; } }
@page title { @%[5]s { content: none; } }
:root {
  --font-size: %[7]dpt; --small-size: %[6]dpt; --line-height: %.3[8]f; --indent: %[9]gmm;
  --text-width: %[10]dmm; --text-height: %[11]dmm;
}
`
	return fmt.Sprintf(settings, l.Top, l.Right, l.Bottom, l.Left, l.NumberEdge+"-"+l.NumberSide, l.SmallSize(),
		l.FontSize, l.Spacing*singleLine, imprint.Indent, l.TextWidth(), imprint.PageHeight-l.Top-l.Bottom) + dstuRules
}
