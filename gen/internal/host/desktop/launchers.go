package desktop

import (
	"bytes"
	"errors"
	"os"
	"path/filepath"
	"strings"

	"fitbook/gen/internal/language/locale"
	"fitbook/site"
)

// signature is the line by which a launcher is known to be ours.
const signature = "rem Written by fitbook, which renews this file as long as it has this line."

// prologue finds the program. Cmd reads each line in the console's code page, so all is ASCII until chcp makes that
// UTF-8; a byte order mark would be read as a command. The way from the book to the program still leads
// there when the two have moved together, as on a USB stick.
const prologue = `@echo off
` + signature + `
setlocal DisableDelayedExpansion
chcp 65001 >nul
set "fitbook=PROGRAM"
if not exist "%fitbook%" set "fitbook=%~dp0RELATIVE"
if not exist "%fitbook%" goto lost
`

// epilogue keeps the window, and any error in it, until a key is pressed.
const epilogue = `
:end
pause
exit /b
:lost
echo LOST
pause
`

// launchers go by the phrases that name them. A book passes over the folder _print, as over any with that sign.
var launchers = []struct{ phrase, commands string }{
	{"desktop.preview", `"%fitbook%" open "%~dp0." %*`},
	{"desktop.students", `"%fitbook%" build "%~dp0." -o "%~dp0students" --solutions omit
if errorlevel 1 goto end
start "" "%~dp0students"`},
	{"desktop.word", `"%fitbook%" export docx "%~dp0." -o "%~dp0_print\book.docx"
if errorlevel 1 goto end
start "" "%~dp0_print"`},
	{"desktop.sheets", `"%fitbook%" export pdf "%~dp0." -o "%~dp0_print\SHEETS.pdf" --only sheets
if errorlevel 1 goto end
"%fitbook%" export pdf "%~dp0." -o "%~dp0_print\KEYS.pdf" --only keys
if errorlevel 1 goto end
start "" "%~dp0_print"`},
}

// WriteLaunchers puts into a book's folder the files that do its usual jobs at a double click on Windows, and returns
// the paths of those that are new. It renews its own, which name the program's place, and keeps any other.
func WriteLaunchers(dir, program string, language *locale.Locale) ([]string, error) {
	absolute, _ := filepath.Abs(dir)
	relative, err := filepath.Rel(absolute, program)
	if err != nil { // they are on different drives
		relative = filepath.Base(program)
	}
	literal := strings.NewReplacer("%", "%%").Replace
	fill := strings.NewReplacer("PROGRAM", literal(program), "RELATIVE", literal(relative), "\n", "\r\n",
		"LOST", language.Say("desktop.lost"),
		"SHEETS", language.Say("desktop.variants"), "KEYS", language.Say("variant.key"))
	isOurs := func(old []byte) bool { return bytes.Contains(old, []byte(signature)) }
	var added []string
	var failures error
	for _, l := range launchers {
		path := filepath.Join(dir, language.Say(l.phrase)+".cmd")
		script := []byte(fill.Replace(prologue + l.commands + epilogue))
		old, err := os.ReadFile(path)
		isNew := err != nil
		if !isNew && (!isOurs(old) || bytes.Equal(old, script)) {
			continue
		}
		if err := site.WriteFile(path, script, isOurs); err != nil {
			failures = errors.Join(failures, err)
		} else if isNew {
			added = append(added, path)
		}
	}
	return added, failures
}
