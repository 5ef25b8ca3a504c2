// Command fitbook builds a checked textbook on limits and fits from Markdown lessons.
package main

import (
	"os"

	"fitbook/gen/internal/cli"
)

func main() { os.Exit(cli.Main(os.Args[1:], os.Stdout, os.Stderr)) }
