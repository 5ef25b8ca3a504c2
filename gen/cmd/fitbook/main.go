// Command fitbook builds a checked textbook on limits and fits from Markdown lessons.
package main

import (
	"os"

	"fitbook/gen/internal/cli"
	"fitbook/gen/internal/host/desktop"
	"fitbook/gen/internal/language/message"
)

func main() {
	lang, args := message.SystemLanguage(), os.Args[1:]
	if desktop.IsDrop(args) && desktop.OwnsWindow() {
		os.Exit(cli.DoubleClick(lang, args, os.Stdin, os.Stdout))
	}
	os.Exit(cli.MainIn(lang, args, os.Stdout, os.Stderr))
}
