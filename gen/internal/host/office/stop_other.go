//go:build !unix

package office

import (
	"os/exec"
	"strconv"
)

func stopWithChildren(command *exec.Cmd) {
	command.Cancel = func() error {
		if exec.Command("taskkill", "/T", "/F", "/PID", strconv.Itoa(command.Process.Pid)).Run() == nil {
			return nil
		}
		return command.Process.Kill()
	}
}
