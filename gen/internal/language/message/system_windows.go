package message

import "golang.org/x/sys/windows"

// interfaceLanguages returns the languages of the user's Windows, such as "uk-UA".
func interfaceLanguages() []string {
	languages, _ := windows.GetUserPreferredUILanguages(windows.MUI_LANGUAGE_NAME) // without them, English
	return languages
}
