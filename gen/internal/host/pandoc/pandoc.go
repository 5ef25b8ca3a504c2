// Package pandoc finds and runs an installed pandoc, which reads and writes Word files for us.
package pandoc

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
)

// Variable is the environment variable that names the program.
const Variable = "FITBOOK_PANDOC"

// Program is the absolute path of a pandoc.
type Program string

// Find returns the pandoc that Variable names, or else the first that is installed.
func Find() (Program, error) {
	if named := os.Getenv(Variable); named != "" {
		if program, ok := lookFor(named); ok {
			return program, nil
		}
		return "", fmt.Errorf("%s names %q, which is not a program that can be run", Variable, named)
	}
	self, _ := os.Executable()
	for _, candidate := range candidates(runtime.GOOS, os.Getenv, filepath.Dir(self)) {
		if program, ok := lookFor(candidate); ok {
			return program, nil
		}
	}
	return "", errors.New("the free program pandoc is needed for Word files, and it was not found; " +
		"install it from https://pandoc.org/installing.html and try again")
}

func lookFor(name string) (Program, bool) {
	path, err := exec.LookPath(name)
	if err == nil {
		path, err = filepath.Abs(path)
	}
	return Program(path), err == nil
}

// candidates goes beyond the PATH, which programs that are already running, such as Explorer, may not read anew.
func candidates(system string, getenv func(string) string, ownFolder string) []string {
	found := []string{"pandoc", filepath.Join(ownFolder, "pandoc")}
	switch system {
	case "windows":
		for _, variable := range []string{"LocalAppData", "ProgramFiles", "ProgramFiles(x86)"} {
			if folder := getenv(variable); folder != "" {
				found = append(found, folder+`\Pandoc\pandoc.exe`)
			}
		}
	case "darwin":
		found = append(found, "/usr/local/bin/pandoc", "/opt/homebrew/bin/pandoc")
	}
	return found
}

// Run runs pandoc in a temporary folder that holds the files, and returns the file that it writes and its warnings.
// The result's extension chooses its format.
func (p Program) Run(
	ctx context.Context, files map[string][]byte, result string, args ...string,
) (data []byte, warnings string, err error) {
	dir, err := os.MkdirTemp("", "fitbook-pandoc-")
	if err != nil {
		return nil, "", err
	}
	defer os.RemoveAll(dir)
	for name, content := range files {
		path := filepath.Join(dir, filepath.FromSlash(name))
		if err := errors.Join(os.MkdirAll(filepath.Dir(path), 0o777), os.WriteFile(path, content, 0o666)); err != nil {
			return nil, "", err
		}
	}
	var stderr bytes.Buffer
	command := exec.CommandContext(ctx, string(p), append(args, "--output", result)...)
	command.Dir, command.Stderr = dir, &stderr
	err = command.Run()
	warnings = strings.TrimSpace(stderr.String())
	switch {
	case ctx.Err() != nil:
		return nil, "", errors.New("interrupted")
	case err != nil:
		return nil, "", fmt.Errorf("pandoc failed (%w): %s", err, warnings)
	}
	data, err = os.ReadFile(filepath.Join(dir, result))
	return data, warnings, err
}
