package book

import (
	"cmp"
	"slices"
	"strings"

	"fitbook/gen/internal/language/spell"
	"fitbook/internal/lists"
)

// NoPart stands under "part_of" for the top of the book.
const NoPart = "."

// PartFolder is the folder that the lesson lies in at the top of the book, or NoPart.
func PartFolder(lesson string) string {
	if folder, _, isNested := strings.Cut(lesson, "/"); isNested {
		return folder
	}
	return NoPart
}

// PartFolders lists the folders that have lessons, in reading order.
func (b *Book) PartFolders() []string {
	var folders []string
	for _, l := range b.AllLessons() {
		if folder := PartFolder(l.Name); folder != NoPart && !slices.Contains(folders, folder) {
			folders = append(folders, folder)
		}
	}
	return folders
}

// PartTitle is the title of a folder's part, or "" for NoPart.
func (b *Book) PartTitle(folder string) string {
	if folder == NoPart {
		return ""
	}
	return cmp.Or(b.parts.Get(folder).Text(), titleOf(folder))
}

// PartOf returns the folder in whose part a lesson stands, which is its own unless book.yaml names another.
func (b *Book) PartOf(l *Lesson) string {
	return cmp.Or(b.partOf.Get(l.Name).Text(), PartFolder(l.Name))
}

// placeInParts follows "part_of". A lesson that is placed so keeps its file, and with it its address and its links.
func (b *Book) placeInParts() {
	if len(b.Lessons) < 2 { // a lesson that is built alone still reads the book.yaml beside it
		return
	}
	folders := b.PartFolders()
	for _, entry := range b.partOf.Entries() {
		placed := lists.Filter(b.Lessons, func(l *Lesson) bool { return l.Name == entry.Key })
		if folder := entry.Text(); folder != NoPart && !slices.Contains(folders, folder) {
			entry.Errorf("part_of names %q, which is no folder of lessons%s", folder, spell.Hint(folder, folders))
		} else if len(placed) == 0 {
			b.Log.Errorf(entry.KeyPos, "part_of names %q, which is no lesson%s",
				entry.Key, spell.Hint(entry.Key, b.LessonNames()))
		} else {
			for _, l := range append(placed, placed[0].Variants...) {
				l.Part = b.PartTitle(folder)
			}
		}
	}
}

// InNameOrder returns the order that lessons have without "order".
func InNameOrder(names []string) []string {
	sorted := slices.Clone(names)
	sortNaturally(sorted)
	return sorted
}
