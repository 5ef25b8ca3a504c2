package pack

import (
	"strings"
	"testing"
)

func TestMessagesAreInTheBooksLanguage(t *testing.T) {
	for lang, want := range map[string]string{
		"en": "there is no grade 77", "uk": "квалітету 77 не існує", "ru": "квалитета 77 не существует",
	} {
		book := files{"book.yaml": "live: true\nlang: " + lang, "a.md": fence("fit 60 H7/k6")}
		messages := liveSite(t, book.fs()).open(t, "a.html").try(0, values{"_head": "60 H77/k6"}).Messages
		if len(messages) != 1 || !strings.Contains(messages[0].Text, want) {
			t.Errorf("%s: got %v, want %q", lang, messages, want)
		}
	}
}
