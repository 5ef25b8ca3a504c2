package cli

import (
	"fmt"
	"io"
	"path/filepath"
	"strings"
	"unicode"

	"fitbook/gen/internal/export/picture"
	"fitbook/gen/internal/language/locale"
	"fitbook/gen/internal/render/figure"
	"fitbook/gen/internal/worked"
	"fitbook/site"
)

// A figureFolder is where "fitbook fit" saves figures. It may hold anything else, such as the paper itself.
type figureFolder struct {
	dir     string
	format  picture.Format
	listing io.Writer // is told of each file
}

func (f figureFolder) save(stem string, example *worked.Example, language *locale.Locale) error {
	for _, block := range example.Blocks {
		shown, isFigure := block.(*worked.Figure)
		if !isFigure {
			continue
		}
		options := figure.Options{Alt: shown.Alt, DecimalComma: language.Plain.DecimalComma}
		drawn, err := picture.Draw(shown.Drawing, options, f.format)
		if err != nil {
			return err
		}
		path := filepath.Join(f.dir, stem+"-"+figureName(shown)+"."+string(f.format))
		if err := site.WriteFile(path, f.format.Seal(drawn.Data), f.format.Sealed); err != nil {
			return err
		}
		fmt.Fprintln(f.listing, "Wrote", path)
	}
	return nil
}

// figureName calls a lone zone by its part, since to Windows 25-H7 and 25-h7 are one name.
func figureName(shown *worked.Figure) string {
	diagram, _ := shown.Drawing.(figure.Zones)
	switch {
	case len(diagram.Zones) != 1:
		return shown.Name
	case diagram.Zones[0].Shaft:
		return "shaft"
	default:
		return "hole"
	}
}

// fileStem spells a designation in what every file system and LaTeX take: "Ø74 ±0,05" is 74-pm0_05.
func fileStem(designation ...string) string {
	signs := strings.NewReplacer("±", " pm", "+", " p", "-", " m", "−", " m", "–", " m", ",", "_", ".", "_",
		"µ", "u", "μ", "u", "Ø", " ", "ø", " ", "Ф", " ", "ф", " ")
	isSeparator := func(c rune) bool { return !unicode.IsLetter(c) && !unicode.IsDigit(c) && c != '_' }
	return strings.Join(strings.FieldsFunc(signs.Replace(strings.Join(designation, " ")), isSeparator), "-")
}
