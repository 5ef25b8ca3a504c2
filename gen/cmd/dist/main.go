// Command dist builds fitbook's release archives. Run it at the top of the repository:
//
//	go run ./gen/cmd/dist [-o DIR] [-version VERSION] [OS/ARCH…]
package main

import (
	"bytes"
	"crypto/sha256"
	"flag"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"fitbook/gen/internal/tools/notices"
)

const mainPackage = "./gen/cmd/fitbook"

var allPlatforms = []string{
	"darwin/amd64", "darwin/arm64", "linux/amd64", "linux/arm64", "windows/amd64", "windows/arm64",
}

func main() {
	out := flag.String("o", "dist", "the `folder` to write the archives to")
	version := flag.String("version", "", `the release's version (default: what "git describe" says)`)
	flag.Parse()
	if err := release(*out, *version, flag.Args()); err != nil {
		fmt.Fprintln(os.Stderr, "dist:", err)
		os.Exit(1)
	}
}

var versionPattern = regexp.MustCompile(`^\w[\w.+-]*$`)

func release(out, version string, platforms []string) error {
	if len(platforms) == 0 {
		platforms = allPlatforms
	}
	for _, platform := range platforms {
		if !slices.Contains(allPlatforms, platform) {
			return fmt.Errorf("unknown platform %q; there are %s", platform, strings.Join(allPlatforms, ", "))
		}
	}
	if version == "" {
		described, err := output(nil, "git", "describe", "--tags", "--always", "--dirty")
		if err != nil {
			return fmt.Errorf("give a -version, since git cannot tell one: %w", err)
		}
		version = described
	}
	if !versionPattern.MatchString(version) {
		return fmt.Errorf("%q cannot be a version: it goes into the names of files", version)
	}
	if _, err := output(nil, "go", "generate", "./..."); err != nil { // every release has the engine
		return err
	}
	documents, err := manual()
	if err != nil {
		return err
	}
	if err := os.MkdirAll(out, 0o777); err != nil {
		return err
	}
	var sums bytes.Buffer
	for _, platform := range slices.Compact(slices.Sorted(slices.Values(platforms))) {
		name, archive, err := pack(platform, version, documents)
		if err != nil {
			return fmt.Errorf("%s: %w", platform, err)
		}
		if err := os.WriteFile(filepath.Join(out, name), archive, 0o666); err != nil {
			return err
		}
		fmt.Fprintf(&sums, "%x  %s\n", sha256.Sum256(archive), name)
		fmt.Println(filepath.Join(out, name))
	}
	return os.WriteFile(filepath.Join(out, "SHA256SUMS"), sums.Bytes(), 0o666)
}

// manual reads docs/ and, if it is there, README.md.
func manual() ([]member, error) {
	roots := []string{"docs"}
	if _, err := os.Stat("README.md"); err == nil {
		roots = append(roots, "README.md")
	}
	var members []member
	for _, root := range roots {
		err := filepath.WalkDir(root, func(path string, entry fs.DirEntry, err error) error {
			if err != nil || !entry.Type().IsRegular() || strings.HasPrefix(entry.Name(), ".") {
				return err
			}
			data, err := os.ReadFile(path)
			members = append(members, member{filepath.ToSlash(path), data, 0o644})
			return err
		})
		if err != nil {
			return nil, err
		}
	}
	return members, nil
}

// pack builds one platform's archive.
func pack(platform, version string, documents []member) (name string, archive []byte, err error) {
	system, processor, _ := strings.Cut(platform, "/")
	program, extension, write := "fitbook", ".tar.gz", tarGz
	if system == "windows" {
		program, extension, write = "fitbook.exe", ".zip", zipped
	}
	env := []string{"CGO_ENABLED=0", "GOOS=" + system, "GOARCH=" + processor}
	binary, err := compile(env, version)
	if err != nil {
		return "", nil, err
	}
	credits, err := notices.Of(mainPackage, env...)
	if err != nil {
		return "", nil, err
	}
	folder := strings.Join([]string{"fitbook", version, system, processor}, "-")
	members := []member{{program, binary, 0o755}, {"THIRD-PARTY-NOTICES.txt", credits, 0o644}}
	archive, err = write(folder, append(members, documents...))
	return folder + extension, archive, err
}

func compile(env []string, version string) ([]byte, error) {
	dir, err := os.MkdirTemp("", "fitbook-dist")
	if err != nil {
		return nil, err
	}
	defer os.RemoveAll(dir)
	path := filepath.Join(dir, "fitbook")
	linking := "-s -w -X fitbook/gen/internal/cli.version=" + version
	if _, err := output(env, "go", "build", "-trimpath", "-ldflags", linking, "-o", path, mainPackage); err != nil {
		return nil, err
	}
	return os.ReadFile(path)
}

// output runs a program with additions to the environment, and returns what it prints.
func output(env []string, name string, args ...string) (string, error) {
	var stderr bytes.Buffer
	command := exec.Command(name, args...)
	command.Env, command.Stderr = append(os.Environ(), env...), &stderr
	stdout, err := command.Output()
	if err != nil {
		return "", fmt.Errorf("%s %s: %w\n%s", name, args[0], err, bytes.TrimSpace(stderr.Bytes()))
	}
	return strings.TrimSpace(string(stdout)), nil
}
