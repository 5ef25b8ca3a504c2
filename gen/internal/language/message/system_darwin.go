package message

import (
	"os/exec"
	"strings"
)

// interfaceLanguages returns the user's preferred languages, which defaults prints as ("uk-UA", en).
func interfaceLanguages() []string {
	list, _ := exec.Command("/usr/bin/defaults", "read", "-g", "AppleLanguages").Output() // without them, English
	return strings.FieldsFunc(string(list), func(r rune) bool { return strings.ContainsRune("(\", \n)", r) })
}
