package cli

import (
	"bufio"
	"fmt"
	"io"

	"github.com/spf13/cobra"

	"fitbook/gen/internal/language/message"
)

// Cobra would refuse to run when Explorer starts the program.
func init() { cobra.MousetrapHelpText = "" }

// DoubleClick opens what was dropped on the program, in a window that closes when it ends. So it waits after an error.
func DoubleClick(lang string, dropped []string, keyboard io.Reader, window io.Writer) int {
	status := MainIn(lang, append([]string{"open"}, dropped...), window, window)
	if status != statusOK {
		fmt.Fprintln(message.Writer{To: window, Translator: message.To(lang)}, "\nPress Enter to close this window.")
		bufio.NewScanner(keyboard).Scan()
	}
	return status
}
