package main

import (
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

// dependOn lists a folder, so that "go test" drops its cached result when a file there changes.
// It cannot see what the go command reads for us.
func dependOn(t *testing.T, folder string) {
	if err := filepath.WalkDir(filepath.Join(repository, folder), func(_ string, entry fs.DirEntry, err error) error {
		if err == nil && entry.Name() == "node_modules" {
			return fs.SkipDir
		}
		return err
	}); err != nil {
		t.Fatal(err)
	}
}

// TestLayers keeps imports going one way, from gen to calc and from gen to site, in tests too.
// All three may use the helpers under internal.
func TestLayers(t *testing.T) {
	for _, layer := range []string{"calc", "site"} {
		dependOn(t, layer)
		linked := must(output(nil, "go", "-C", repository, "list", "-deps", "-test", "./"+layer+"/..."))
		own := regexp.MustCompile(`(?m)^fitbook/([a-z]+)\S*`).FindAllStringSubmatch(linked, -1)
		if len(own) == 0 {
			t.Errorf("no package of %s was listed", layer)
		}
		for _, m := range own {
			if m[1] != layer && m[1] != "internal" {
				t.Errorf("%s depends on %s", layer, m[0])
			}
		}
	}
}

const consumer = `package main

import (
	"fmt"

	"fitbook/calc"
)

func main() {
	fit, err := calc.NewFit("60 H7/k6", calc.FitOptions{})
	fmt.Println(fit.Smax, err)
}
`

func TestSlowAnotherModuleImportsCalc(t *testing.T) {
	dependOn(t, "calc")
	root, dir := must(filepath.Abs(repository)), t.TempDir()
	// It starts from our requirements, so that it needs no module but those that the other tests need.
	requirements := strings.Replace(string(must(os.ReadFile(filepath.Join(root, "go.mod")))), "module fitbook", "module consumer", 1)
	for name, content := range map[string]string{
		"go.mod":  fmt.Sprintf("%s\nrequire fitbook v0.0.0\nreplace fitbook => %q\n", requirements, root),
		"go.sum":  string(must(os.ReadFile(filepath.Join(root, "go.sum")))),
		"main.go": consumer,
	} {
		if err := os.WriteFile(filepath.Join(dir, name), []byte(content), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	alone := []string{"GOWORK=off", "GOFLAGS=-buildvcs=false"}

	// ISO 286-2 for 60 mm: ES = +30 µm for H7 and ei = +2 µm for k6.
	if got := must(output(alone, "go", "-C", dir, "run", ".")); got != "28 <nil>" {
		t.Errorf("the program printed %q", got)
	}
	linked := must(output(nil, "go", "-C", root, "list", "-deps", "./calc/..."))
	if heavy := regexp.MustCompile(`.*(plot|goldmark|markdown|fonts|cobra).*`).FindAllString(linked, -1); heavy != nil {
		t.Errorf("calc pulls in %v", heavy)
	}
}
