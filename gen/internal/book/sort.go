package book

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/text/unicode/norm"

	"fitbook/internal/lazy"
)

// alphabet orders the characters of names as a Ukrainian dictionary does. Its 0 stands for any number.
const alphabet = " _-–—,;:!?.'‘’\"“”«»()[]{}§@*\\&#%`^°+±×<=>|~$0" +
	"abcdefghijklmnopqrstuvwxyzʼαβγδεζηθικλμνξοπρστυφχψω" + "абвгґдеєжзиіїйклмнопрстуфхцчшщъыьэюя"

// sortNaturally puts "Лекція 2" before "Лекція 10", and a folder's index.md before the rest of it.
func sortNaturally(names []string) {
	keys := make(map[string][][]int, len(names))
	for _, name := range names {
		for part := range strings.SplitSeq(stemOf(name), "/") {
			keys[name] = append(keys[name], sortKey(part))
		}
	}
	slices.SortFunc(names, func(a, b string) int {
		return cmp.Or(slices.CompareFunc(keys[a], keys[b], slices.Compare), strings.Compare(a, b))
	})
}

var (
	characterOrNumber = lazy.Regexp(`[0-9]+|\P{Cf}`) // invisible marks do not count
	// spelledOut has the signs that Unicode does not take apart into a letter and an accent.
	spelledOut = strings.NewReplacer("№", "No", "ß", "ss", "ł", "l", "Ł", "L", "ø", "o", "Ø", "O", "\u00a0", " ")
)

// sortKey compares letters and numbers first, then accents, and then case, small letters first.
func sortKey(name string) []int {
	if strings.EqualFold(name, "index") {
		return nil
	}
	var letters, accents, capitals []int
	for _, written := range characterOrNumber().FindAllString(spelledOut.Replace(norm.NFC.String(name)), -1) {
		if '0' <= written[0] && written[0] <= '9' {
			number, _ := strconv.Atoi(written) // one that is too large counts as the largest
			letters = append(letters, strings.IndexByte(alphabet, '0'), number)
			continue
		}
		small := strings.ToLower(written)
		letter, accent := []rune(small)[0], rune(0)
		if parts := []rune(norm.NFD.String(small)); len(parts) > 1 && !strings.ContainsRune(alphabet, letter) {
			letter, accent = parts[0], parts[1]
		}
		place := strings.IndexRune(alphabet, letter)
		if place < 0 {
			place = len(alphabet) + int(letter)
		}
		letters, accents = append(letters, place), append(accents, int(accent))
		capitals = append(capitals, len(strings.TrimPrefix(written, small))) // 0 for a small letter
	}
	return slices.Concat(letters, []int{-1}, accents, capitals)
}
