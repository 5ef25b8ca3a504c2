// Command generate writes the cut fonts into the folder "built". "go generate" runs it in the folder above.
package main

import (
	"fmt"
	"os"
	"path/filepath"

	"fitbook/site/internal/fonts"
)

func main() {
	if err := generate("built"); err != nil {
		fmt.Fprintln(os.Stderr, "the fonts were not made:", err)
		os.Exit(1)
	}
}

func generate(dir string) error {
	cut, err := fonts.Cut()
	if err != nil {
		return err
	}
	for name, font := range cut {
		packed, err := packWOFF2(font)
		if err != nil {
			return err
		}
		if err := os.WriteFile(filepath.Join(dir, name+".woff2"), packed, 0o666); err != nil {
			return err
		}
	}
	return nil
}
