// Package notices gathers the licences that must travel with a compiled program. It needs the go command.
package notices

import (
	"bytes"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"os/exec"
	"path"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
)

// freeTypeCredit chooses between Freetype-Go's two licences, and gives the credit that the chosen one requires.
const freeTypeCredit = `
fitbook is based in part on the work of the FreeType Team (www.freetype.org).
It uses Freetype-Go under the FreeType License, not under the GPL.
`

// component is somebody else's work in the program.
type component struct {
	dir string
	// packages are the linked ones, as paths from dir. Any of them may have a licence of its own.
	packages []string
}

// Of returns the licences of Go and of every module that a program links on the platform that env chooses.
// The fonts come as modules, so theirs are among them.
func Of(mainPackage string, env ...string) ([]byte, error) {
	toolchain, err := Go(env, "env", "GOVERSION", "GOROOT")
	if err != nil {
		return nil, err
	}
	goVersion, goRoot, _ := strings.Cut(toolchain, "\n")
	components := map[string]component{"Go's runtime and standard library, " + goVersion: {dir: goRoot}}

	const format = "{{if and .Module (not .Module.Main)}}" +
		"{{.Module.Path}}\t{{.Module.Version}}\t{{.Module.Dir}}\t{{.ImportPath}}{{end}}"
	linked, err := Go(env, "list", "-deps", "-f", format, mainPackage)
	if err != nil {
		return nil, err
	}
	for line := range strings.SplitSeq(linked, "\n") {
		f := strings.Split(line, "\t")
		name, folder := f[0]+" "+f[1], path.Clean("."+strings.TrimPrefix(f[3], f[0]))
		components[name] = component{f[2], append(components[name].packages, folder)}
	}

	out := bytes.NewBufferString(
		"fitbook contains the following works of others, each under the terms given with it.\n")
	if strings.Contains(linked, "github.com/golang/freetype\t") {
		out.WriteString(freeTypeCredit)
	}
	for _, name := range slices.Sorted(maps.Keys(components)) {
		dir := os.DirFS(filepath.Clean(components[name].dir))
		files, err := licenceFiles(dir, components[name].packages)
		if err != nil {
			return nil, fmt.Errorf("%s: %w", name, err)
		}
		for _, file := range files {
			text, err := fs.ReadFile(dir, file)
			if err != nil {
				return nil, err
			}
			rule := strings.Repeat("=", 80)
			fmt.Fprintf(out, "\n%s\n%s: %s\n%[1]s\n\n%[4]s\n", rule, name, file, bytes.TrimSpace(text))
		}
	}
	return out.Bytes(), nil
}

var licenceName = regexp.MustCompile(`(?i)^([\w-]*licen[cs]e[\w-]*|copying|notice|patents|ofl)(\.txt|\.md)?$`)

// licenceFiles looks at the top of a module and in each folder down to its linked packages.
func licenceFiles(module fs.FS, packages []string) ([]string, error) {
	folders := map[string]bool{".": true}
	for _, folder := range packages {
		for ; !folders[folder]; folder = path.Dir(folder) {
			folders[folder] = true
		}
	}
	var files []string
	for _, folder := range slices.Sorted(maps.Keys(folders)) {
		err := fs.WalkDir(module, folder, func(name string, entry fs.DirEntry, err error) error {
			switch {
			case err != nil || name == folder:
				return err
			case entry.IsDir() && !licenceName.MatchString(entry.Name()):
				return fs.SkipDir
			case !entry.IsDir() && (path.Dir(name) != folder || licenceName.MatchString(entry.Name())):
				files = append(files, name)
			}
			return nil
		})
		if err != nil {
			return nil, err
		}
	}
	if len(files) == 0 {
		return nil, errors.New("it has no licence file, so it cannot be shipped")
	}
	return files, nil
}

// Go runs the go command with additions to the environment, and returns what it prints.
func Go(env []string, args ...string) (string, error) {
	command := exec.Command("go", args...)
	command.Env, command.Stderr = append(os.Environ(), env...), os.Stderr
	out, err := command.Output()
	if err != nil {
		return "", fmt.Errorf("go %s: %w", args[0], err)
	}
	return strings.TrimSpace(string(out)), nil
}
