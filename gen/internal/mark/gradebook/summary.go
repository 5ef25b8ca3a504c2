package gradebook

import (
	"cmp"
	"net/url"
	"slices"
	"strconv"

	"fitbook/gen/internal/mark/rule"
	"fitbook/gen/internal/render/examplehtml"
	"fitbook/site"
)

// summaryPage is the lecturer's: where the class went wrong, and a link to each student's page.
func (c *Class) summaryPage(paths []string) site.Page {
	w, title := c.newPage(c.variants[0].lesson), c.say("mark.title", "title", c.title())
	w.Element("h1", title)
	w.Raw("<p>")
	w.Words(c.markedOfAll() + " ")
	w.Element(`a href="`+MarksFile+`"`, MarksFile)
	w.Raw("</p>\n")
	w.Element("h2", c.say("mark.summary"))
	w.wrongSteps()
	w.mistakes()
	w.Element("h2", c.say("mark.students"))
	w.students(paths)
	w.legend()
	w.problems()
	if !c.FromFiles {
		w.reading()
	}
	return site.Page{Path: SummaryFile, Title: title, Body: w.HTML}
}

func (w *pageWriter) problems() {
	c := w.class
	if len(c.Problems) == 0 {
		return
	}
	w.Element("h2", c.problemsHeading())
	w.Raw("<ul>")
	for _, p := range c.Problems {
		w.Raw("<li>")
		w.Words(c.placeHeading() + " " + c.rowName(p.Pos) + ": ")
		if translated := c.translator.Translate(p.Message); translated != p.Message {
			w.Words(translated)
		} else {
			w.Element(`span lang="en"`, p.Message)
		}
		w.Raw("</li>\n")
	}
	w.Raw("</ul>\n")
}

func (w *pageWriter) reading() {
	c := w.class
	w.Element("h2", c.say("mark.sheet.reading"))
	w.table(c.say("mark.column"), []string{c.say("mark.read_as")}, func() {
		for _, column := range c.Reading {
			w.Raw("<tr>")
			w.Element(`th scope="row"`, column.Heading)
			w.Element(`td class="stated"`, c.readAs(column))
			w.Raw("</tr>\n")
		}
	})
}

func (w *pageWriter) counts(counts ...int) {
	for _, n := range counts {
		w.Element(`td class="right"`, strconv.Itoa(n))
	}
}

func (w *pageWriter) wrongSteps() {
	c := w.class
	steps := slices.DeleteFunc(c.Summary(), func(s StepTally) bool { return s.Verdicts[rule.Wrong] == 0 })
	if len(steps) == 0 {
		w.Element("p", c.say("mark.none_wrong"))
		return
	}
	numbers := []string{c.verdictName(rule.Wrong), c.say("mark.first"), c.say("mark.answered")}
	w.table(c.say("mark.step"), numbers, func() {
		for _, tally := range steps {
			s := c.sample(tally.Name)
			w.Raw(`<tr><th scope="row">`)
			w.Text(s.words(w.Locale))
			w.Element(`span class="printed"`, tally.Name)
			w.Raw("</th>")
			wrong := tally.Verdicts[rule.Wrong]
			w.counts(wrong, tally.First, wrong+tally.Verdicts[rule.Right]+tally.Verdicts[rule.Carried])
			w.Raw("</tr>\n")
		}
	})
}

func (w *pageWriter) mistakes() {
	c := w.class
	causes := c.mistakes()
	if len(causes) == 0 {
		return
	}
	w.table(c.say("mark.mistake"), []string{c.say("mark.students"), c.say("mark.wrong_answers")}, func() {
		for _, tally := range causes {
			w.Raw("<tr>")
			w.Element(`th scope="row"`, c.say("mark.cause."+string(tally.cause)))
			w.counts(tally.students, tally.answers)
			w.Raw("</tr>\n")
		}
	})
}

func (w *pageWriter) students(paths []string) {
	c := w.class
	numbers := append([]string{c.say("variant.column"), c.say("mark.score")}, c.verdictNames()...)
	w.table(c.say("mark.student"), numbers, func() {
		for i, s := range c.Students {
			w.Raw(`<tr><th scope="row">`)
			if s.Answers == nil {
				w.Words(s.Name)
			} else {
				address := url.URL{Path: paths[i]}
				w.Element(`a href="`+examplehtml.Escape(address.EscapedPath())+`"`, s.Name)
			}
			if detail := cmp.Or(s.Group, s.Email); detail != "" && detail != s.Name {
				w.Element(`span class="printed"`, detail)
			}
			w.Raw("</th>")
			w.Element(`td class="right"`, cmp.Or(s.Variant, "—"))
			if counts := s.tally(); s.Answers == nil {
				w.Raw(`<td colspan="5">`)
				w.Element(`span class="verdict fail"`, c.say("mark.unmarked"))
				w.Raw("</td>")
			} else {
				w.Element(`td class="right"`, c.percent(c.score(s)))
				w.counts(counts[rule.Right], counts[rule.Carried], counts[rule.Wrong], counts[rule.Missing])
			}
			w.Raw("</tr>\n")
		}
	})
}

func (c *Class) problemsHeading() string {
	if c.FromFiles {
		return c.say("handin.problems")
	}
	return c.say("mark.sheet.problems")
}
