//go:build !windows

package desktop

import (
	"os/exec"
	"runtime"
)

// OwnsWindow is false: only Windows makes a console for a program that is double-clicked.
func OwnsWindow() bool { return false }

// Show opens an address in the browser, or a folder in the file manager.
func Show(target string) error {
	opener := "xdg-open"
	if runtime.GOOS == "darwin" {
		opener = "open"
	}
	command := exec.Command(opener, target)
	if err := command.Start(); err != nil {
		return err
	}
	go func() { _ = command.Wait() }() // it may last as long as the browser does
	return nil
}
