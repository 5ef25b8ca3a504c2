package source

import (
	"fmt"
	"strings"

	"fitbook/internal/lazy"
)

// deviceName matches what Windows takes for a device, whatever extension follows.
var deviceName = lazy.Regexp(`(?i)^(con|prn|aux|nul|com[1-9¹²³]|lpt[1-9¹²³]) *(\.|$)`)

// UnfitForWindows says why Windows cannot hold a file with this path, or returns nil if it can.
func UnfitForWindows(name string) error {
	for part := range strings.SplitSeq(name, "/") {
		if device := deviceName().FindStringSubmatch(part); device != nil {
			return fmt.Errorf("the name %q belongs to a device on Windows, where no file or folder can have it; "+
				"rename %s", device[1], part)
		}
		if i := strings.IndexAny(part, `<>:"|?*`); i >= 0 {
			return fmt.Errorf("on Windows a name cannot have the sign %c; rename %s", part[i], part)
		}
		if part != "." && strings.TrimRight(part, ". ") != part {
			return fmt.Errorf("on Windows a name cannot end in a dot or a space; rename %q", part)
		}
	}
	return nil
}
