package handin

import (
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"fitbook/internal/lazy"
)

// Participant is a student as Moodle's "Download all submissions" names them. The zero value is nobody.
type Participant struct {
	// Name is "" where Moodle hides the names.
	Name, Number string
	// start and joint are what stands before the name of a file: "Ann Lee_12" and "/", "_/" or "_".
	start, joint string
}

var (
	submission = lazy.Regexp(`(?:^|/)([^/]*?)_(\d+)_assignsubmission_[a-z0-9]+(/|_/|_)`)
	hiddenName = lazy.Regexp(`(?i)^(?:participant|учасник|участник) ?$`)
)

// ParticipantIn reads the path of a file in Moodle's download, with folders or without.
func ParticipantIn(path string) Participant {
	m := submission().FindStringSubmatch(path)
	if m == nil {
		return Participant{}
	}
	// Moodle's importer takes the number from after the first underscore, and skips what starts with . or ~.
	name := strings.Join(strings.FieldsFunc(m[1], func(r rune) bool {
		return unicode.IsSpace(r) || !unicode.IsGraphic(r) || strings.ContainsRune(`_\:`, r)
	}), " ")
	name = strings.TrimLeft(name, ".~ ")
	p := Participant{Name: name, Number: m[2], start: name + "_" + m[2], joint: m[3]}
	if hiddenName().MatchString(name) {
		p.Name = ""
	}
	return p
}

// FeedbackPath is where Moodle looks for a file of feedback in a ZIP. It has the form that the download had, since
// before 4.1 Moodle takes no folder that lacks the last underscore.
func (p Participant) FeedbackPath(file string) string {
	return p.start + "_assignsubmission_file" + p.joint + file
}

// MayBeOneName reports whether two spellings may name one person: in either order, with initials, and with or
// without a patronymic.
func MayBeOneName(a, b string) bool {
	short, long := nameWords(a), nameWords(b)
	if len(short) > len(long) {
		short, long = long, short
	}
	needed, whole, initials := min(len(short), 2), 0, 0
	var rest []string
	for _, word := range short {
		if i := slices.Index(long, word); i >= 0 && len([]rune(word)) > 1 {
			long, whole = slices.Delete(long, i, i+1), whole+1
		} else {
			rest = append(rest, word)
		}
	}
	for _, word := range rest {
		if slices.ContainsFunc(long, func(w string) bool { return isInitialOf(word, w) || isInitialOf(w, word) }) {
			initials++
		}
	}
	return whole > 0 && whole+initials >= needed
}

// nameWords drops apostrophes, as Moodle does in the names of files.
func nameWords(name string) []string {
	plain := strings.NewReplacer("'", "", "’", "", "ʼ", "", "`", "", "ё", "е")
	name = plain.Replace(strings.ToLower(norm.NFC.String(name)))
	return strings.FieldsFunc(name, func(r rune) bool { return !unicode.IsLetter(r) })
}

func isInitialOf(initial, word string) bool {
	return len([]rune(initial)) == 1 && strings.HasPrefix(word, initial)
}
