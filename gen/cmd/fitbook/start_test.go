package main

import (
	"os"
	"os/exec"
	"regexp"
	"strconv"
	"strings"
	"testing"
)

// Bytes stand in for time here, since they are the same on every machine.
func TestStartIsLight(t *testing.T) {
	const mostBytes = 768 << 10
	self, err := os.Executable()
	if err != nil {
		t.Fatal(err)
	}
	command := exec.CommandContext(t.Context(), self, "-test.run=^$")
	command.Env = append(os.Environ(), "GODEBUG=inittrace=1")
	trace, err := command.CombinedOutput()
	if err != nil {
		t.Fatalf("%v: %s", err, trace)
	}
	ownPackage := regexp.MustCompile(`(?m)^init fitbook/(?:calc|site|internal|gen/internal).* (\d+) bytes`)
	var lines []string
	total := 0
	for _, m := range ownPackage.FindAllStringSubmatch(string(trace), -1) {
		size, _ := strconv.Atoi(m[1])
		lines, total = append(lines, m[0]), total+size
	}
	if total == 0 || total > mostBytes {
		t.Errorf("our packages allocate %d bytes at start, want 1 to %d; use lazy.Regexp or sync.OnceValue:\n%s",
			total, mostBytes, strings.Join(lines, "\n"))
	}
}
