//go:build promises

package promisetest

import (
	"bytes"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"testing"
)

// releases lists the released commits, the oldest first.
var releases = []string{"4291222", "b7bd746"}

const repository = "../.."

// A version is fitbook's source at some commit, and the program built from it.
type version struct{ source, program string }

// A promise checks that something of a release works with the current version.
type promise func(t *testing.T, released, current version)

// promisesOf lists what a release promised. Each keeps the promises of those before it.
func promisesOf(commit string) map[string]promise {
	promises := map[string]promise{
		"API":            checkAPI,
		"commands":       checkCommands,
		"textbook":       checkTextbook,
		"starter books":  checkStarterBooks,
		"test books":     checkTestBooks,
		"phrase files":   checkPhraseFiles,
		"output folders": checkOutputFolders,
	}
	if slices.Index(releases, commit) >= slices.Index(releases, "b7bd746") {
		promises["methods"] = checkMethods
		promises["translations"] = checkTranslations
		promises["answer tables"] = checkAnswerTables
		promises["folder of marks"] = checkFolderOfMarks
	}
	return promises
}

func TestPromises(t *testing.T) {
	current := build(t, repository)
	for _, commit := range releases {
		t.Run(commit, func(t *testing.T) {
			released := build(t, checkOut(t, commit))
			for name, check := range promisesOf(commit) {
				t.Run(name, func(t *testing.T) { check(t, released, current) })
			}
		})
	}
}

func checkOut(t *testing.T, commit string) string {
	dir := t.TempDir()
	archive := filepath.Join(t.TempDir(), "release.tar")
	run(t, repository, "git", "archive", "-o", archive, commit)
	run(t, dir, "tar", "-xf", archive)
	return dir
}

func build(t *testing.T, source string) version {
	program := filepath.Join(t.TempDir(), "fitbook.exe")
	run(t, source, "go", "build", "-trimpath", "-o", program, "./gen/cmd/fitbook")
	return version{source, program}
}

// try runs a program in a folder, and returns its standard output and its standard error.
func try(dir, program string, args ...string) (stdout, stderr string, err error) {
	var out, problems bytes.Buffer
	command := exec.Command(program, args...)
	command.Dir, command.Stdout, command.Stderr = dir, &out, &problems
	command.Env = append(os.Environ(), "LC_ALL=C", "FITBOOK_LANG=en")
	err = command.Run()
	return out.String(), problems.String(), err
}

// run is try for a program that must succeed.
func run(t *testing.T, dir, program string, args ...string) string {
	t.Helper()
	stdout, stderr, err := try(dir, program, args...)
	if err != nil {
		t.Fatalf("%s %q: %v\n%s", filepath.Base(program), args, err, stderr)
	}
	return stdout
}

func writeFile(t *testing.T, name, content string) {
	t.Helper()
	if err := os.MkdirAll(filepath.Dir(name), 0o777); err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile(name, []byte(content), 0o666); err != nil {
		t.Fatal(err)
	}
}
