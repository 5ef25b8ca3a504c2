package gradebook

import (
	"strings"

	"fitbook/gen/internal/book"
	"fitbook/gen/internal/mark/handin"
	"fitbook/site"
)

// translatedWork is a student's file, marked by a translation of the task.
type translatedWork struct {
	class   *Class
	student Student
}

// translateHandIns marks again each file that was saved from a translated sheet, since titles, causes and hints
// come with the marks. A translation has the numbers of its original, so the verdicts are the same.
func (c *Class) translateHandIns(options HandInOptions) {
	c.inOwnLanguage = map[*savedFile]translatedWork{}
	for _, translation := range c.Lesson.Book.Translations {
		var translated *Class
		var forms map[*book.Lesson]*handin.Form
		lesson := lessonNamed(translation, c.Lesson.Name)
		for _, s := range c.Students {
			isInLanguage := strings.EqualFold(s.file.text(languageKey), translation.Locale.Lang)
			if lesson == nil || s.Answers == nil || !isInLanguage {
				continue
			}
			if translated == nil {
				translated, forms = &Class{Task: NewTask(lesson), CarriedWorth: c.CarriedWorth}, handin.Forms(lesson)
			}
			own := ownerOf(s.file)
			own.Variant, own.variant = s.Variant, translated.findVariant(s.Variant)
			if own.variant == nil || forms[own.variant.lesson] == nil {
				continue
			}
			// Whatever else a translation changes, the student must read the score that the lecturer has.
			translated.markHandIn(&own, forms[own.variant.lesson], options)
			if translated.score(own) == c.score(s) {
				c.inOwnLanguage[s.file] = translatedWork{translated, own}
			}
		}
	}
}

func lessonNamed(b *book.Book, name string) *book.Lesson {
	for _, l := range b.AllLessons() {
		if l.Name == name && l.IsTemplate {
			return l
		}
	}
	return nil
}

// feedbackFor writes a student's page in the language of the sheet that they filled in.
func (c *Class) feedbackFor(s Student, path string) site.Page {
	work, ok := c.inOwnLanguage[s.file]
	if !ok {
		return c.feedbackPage(s, path)
	}
	page := work.class.feedbackPage(work.student, path)
	page.Lang, page.Part = work.class.Lesson.Locale.Lang, work.class.Lesson.Book.Title
	return page
}
