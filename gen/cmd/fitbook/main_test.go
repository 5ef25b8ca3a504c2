package main

import (
	"bytes"
	"encoding/json"
	"math"
	"os"
	"path/filepath"
	"regexp"
	"strconv"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"fitbook/gen/internal/cli"
	"fitbook/gen/internal/language/message"
)

func TestMain(m *testing.M) {
	testscript.Main(m, map[string]func(){"fitbook": main})
}

// TestStories runs the user stories in testdata/script. Besides testscript's own commands they have:
//
//	status N ARGS…            run fitbook ARGS and require the exit status N
//	near ID NAME WANT WITHIN  require a value in the JSON of the last command
//	[!] anywhere PATTERN DIR  search every file under DIR
func TestStories(t *testing.T) {
	testscript.Run(t, testscript.Params{
		Dir: filepath.Join("testdata", "script"),
		Setup: func(env *testscript.Env) error {
			env.Setenv(message.Variable, message.English) // whatever the language of this Windows or macOS
			return nil
		},
		Cmds: map[string]func(*testscript.TestScript, bool, []string){"status": status, "near": near, "anywhere": anywhere},
	})
}

func status(ts *testscript.TestScript, _ bool, args []string) {
	got := "exit status 0"
	if err := ts.Exec("fitbook", args[1:]...); err != nil {
		got = err.Error()
	}
	if got != "exit status "+args[0] {
		ts.Fatalf("%s, want %s", got, args[0])
	}
}

func near(ts *testscript.TestScript, _ bool, args []string) {
	var r checkReport
	ts.Check(json.Unmarshal([]byte(ts.ReadFile("stdout")), &r))
	want, err := strconv.ParseFloat(args[2], 64)
	ts.Check(err)
	within, err := strconv.ParseFloat(args[3], 64)
	ts.Check(err)
	for _, e := range r.Examples {
		if got, ok := e.Values[args[1]]; ok && e.ID == args[0] {
			if math.Abs(got-want) > within {
				ts.Fatalf("%s.%s = %v, want %v ± %v", args[0], args[1], got, want, within)
			}
			return
		}
	}
	ts.Fatalf("the report has no %s.%s", args[0], args[1])
}

func anywhere(ts *testscript.TestScript, negated bool, args []string) {
	pattern, err := regexp.Compile(args[0])
	ts.Check(err)
	files, err := readTree(ts.MkAbs(args[1]))
	ts.Check(err)
	found := ""
	for name, content := range files {
		isFont := filepath.Ext(name) == ".otf" || filepath.Ext(name) == ".woff2"
		if pattern.MatchString(name) || !isFont && pattern.MatchString(content) {
			found = name
		}
	}
	if negated && found != "" {
		ts.Fatalf("%s has %q", found, args[0])
	} else if !negated && found == "" {
		ts.Fatalf("no file under %s has %q", args[1], args[0])
	}
}

// checkReport is what a program that reads "check --json" would declare.
type checkReport struct {
	OK       bool
	Examples []struct {
		File, Kind, ID, Subject, Source string
		Line                            int
		Values                          map[string]float64
		Checks                          []struct {
			Name, Cell, Type, Stated, Verdict string
			Computed                          float64
		}
	}
	Problems []struct {
		File, Severity, Message string
		Line                    int
	}
}

// run runs the command line in this process.
func run(args ...string) (status int, stdout, stderr string) {
	var out, problems bytes.Buffer
	status = cli.Main(args, &out, &problems)
	return status, out.String(), problems.String()
}

func check(t testing.TB, book string) checkReport {
	t.Helper()
	_, stdout, stderr := run("check", book, "--json")
	var r checkReport
	if err := json.Unmarshal([]byte(stdout), &r); err != nil {
		t.Fatalf("%v\n%s", err, stderr)
	}
	return r
}

// writeBook makes a folder with the given files.
func writeBook(t testing.TB, files map[string]string) string {
	t.Helper()
	dir := t.TempDir()
	for name, content := range files {
		path := filepath.Join(dir, filepath.FromSlash(name))
		if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(path, []byte(content), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	return dir
}

// readTree returns the files under a folder by their paths with slashes.
func readTree(dir string) (map[string]string, error) {
	files := map[string]string{}
	err := filepath.WalkDir(dir, func(path string, entry os.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		data, err := os.ReadFile(path)
		files[filepath.ToSlash(path[len(dir)+1:])] = string(data)
		return err
	})
	return files, err
}
