// Package office finds and runs an installed LibreOffice, which opens old Word files and draws metafiles for us.
package office

import (
	"context"
	_ "embed"
	"errors"
	"fmt"
	"maps"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"time"
)

// Variable is the environment variable that names the program. With the value "none", none is used.
const Variable = "FITBOOK_LIBREOFFICE"

// Program is the absolute path of a LibreOffice, or "" if there is none.
type Program string

// Find returns the LibreOffice that Variable names, or else the first that is installed, or else "".
func Find() (Program, error) {
	switch named := os.Getenv(Variable); {
	case named == "none":
		return "", nil
	case named != "" && lookFor(named) == "":
		return "", fmt.Errorf("%s names %q, which is not a program that can be run", Variable, named)
	case named != "":
		return lookFor(named), nil
	}
	for _, candidate := range candidates(runtime.GOOS, os.Getenv) {
		if program := lookFor(candidate); program != "" {
			return program, nil
		}
	}
	return "", nil
}

func lookFor(name string) Program {
	path, err := exec.LookPath(name)
	if err == nil {
		path, err = filepath.Abs(path)
	}
	if err != nil {
		return ""
	}
	return Program(path)
}

func candidates(system string, getenv func(string) string) []string {
	found := []string{"soffice", "libreoffice"}
	switch system {
	case "windows":
		for _, variable := range []string{"ProgramFiles", "ProgramFiles(x86)"} {
			if folder := getenv(variable); folder != "" {
				found = append(found, folder+`\LibreOffice\program\soffice.exe`)
			}
		}
	case "darwin":
		found = append(found, "/Applications/LibreOffice.app/Contents/MacOS/soffice")
	}
	return found
}

// settings switch off macros and links, and keep embedded objects as they are.
//
//go:embed settings.xcu
var settings []byte

// timeLimit bounds one run.
const timeLimit = 3 * time.Minute

// convert turns files into the format that an extension names, and returns the results under the files' own names.
// A file that fails, or whose result has more than maxBytes, has none. The run has a profile of its own, so it
// neither reads the user's settings nor joins a LibreOffice that is open.
func (p Program) convert(
	ctx context.Context, files map[string][]byte, format string, maxBytes int64, args ...string,
) (map[string][]byte, error) {
	dir, err := os.MkdirTemp("", "fitbook-office-")
	if err != nil {
		return nil, err
	}
	defer os.RemoveAll(dir)
	user := filepath.Join(dir, "profile", "user")
	err = errors.Join(os.MkdirAll(user, 0o777),
		os.WriteFile(filepath.Join(user, "registrymodifications.xcu"), settings, 0o666))
	for name, content := range files {
		err = errors.Join(err, os.WriteFile(filepath.Join(dir, name), content, 0o666))
	}
	if err != nil {
		return nil, err
	}
	profile := url.URL{Scheme: "file", Path: "/" + strings.TrimPrefix(filepath.ToSlash(filepath.Dir(user)), "/")}
	args = append(args, "-env:UserInstallation="+profile.String(), "--headless", "--norestore",
		"--convert-to", format, "--outdir", "out")
	if err := p.run(ctx, dir, slices.AppendSeq(args, maps.Keys(files))); err != nil {
		return nil, err
	}
	results := map[string][]byte{}
	extension, _, _ := strings.Cut(format, ":") // a filter and its options may follow
	for name := range files {
		path := filepath.Join(dir, "out", strings.TrimSuffix(name, filepath.Ext(name))+"."+extension)
		if info, err := os.Stat(path); err != nil || info.Size() > maxBytes {
			continue
		}
		if results[name], err = os.ReadFile(path); err != nil {
			return nil, err
		}
	}
	return results, nil
}

func (p Program) run(ctx context.Context, dir string, args []string) error {
	limited, cancel := context.WithTimeout(ctx, timeLimit)
	defer cancel()
	command := exec.CommandContext(limited, string(p), args...)
	command.Dir = dir
	stopWithChildren(command) // the program that we start only starts the real one
	err := command.Run()
	switch {
	case ctx.Err() != nil:
		return errors.New("interrupted")
	case limited.Err() != nil:
		return errors.New("LibreOffice took too long and was stopped")
	case err != nil:
		return fmt.Errorf("LibreOffice failed: %w", err)
	}
	return nil
}
