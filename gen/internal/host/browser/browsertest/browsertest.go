// Package browsertest gives tests a browser.
package browsertest

import (
	"os"
	"testing"

	"fitbook/gen/internal/host/browser"
)

// Find returns the path of a browser. With none it skips the test, or fails it if the environment
// variable CI is set, so that CI cannot pass by testing nothing.
func Find(t testing.TB) string {
	t.Helper()
	path, err := browser.Find("")
	if err != nil && os.Getenv("CI") != "" {
		t.Fatal(err)
	} else if err != nil {
		t.Skipf("skipped a browser test: %v", err)
	}
	return path
}
