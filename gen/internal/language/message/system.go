package message

import (
	"cmp"
	"os"
	"strings"
)

// Variable names the environment variable that overrides the system's language.
const Variable = "FITBOOK_LANG"

// SystemLanguage returns the language for the terminal: "uk" or English. Russian has only the messages of
// examples, and a terminal that changed language from line to line would be worse than an English one.
func SystemLanguage() string { return chooseLanguage(os.Getenv, interfaceLanguages) }

func chooseLanguage(getenv func(string) string, ofInterface func() []string) string {
	for _, tag := range wishedLanguages(getenv, ofInterface) {
		if lang := baseLanguage(tag); lang == "uk" || lang == English {
			return lang
		}
	}
	return English
}

// wishedLanguages lists the user's languages, the best first. It reads the environment as gettext does.
func wishedLanguages(getenv func(string) string, ofInterface func() []string) []string {
	if override := getenv(Variable); override != "" {
		return []string{override}
	}
	locale := cmp.Or(getenv("LC_ALL"), getenv("LC_MESSAGES"), getenv("LANG"))
	_, charset, _ := strings.Cut(strings.ToLower(locale), ".")
	switch lang := baseLanguage(locale); {
	case lang == "c" || lang == "posix":
		return nil
	case charset != "" && !strings.HasPrefix(charset, "utf"): // such a terminal would garble our UTF-8
		return nil
	case locale == "" && getenv("LANGUAGE") == "":
		return ofInterface()
	}
	return append(strings.Split(getenv("LANGUAGE"), ":"), locale)
}
