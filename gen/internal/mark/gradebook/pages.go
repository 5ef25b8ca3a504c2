package gradebook

import (
	"math"
	"slices"
	"strconv"

	"fitbook/calc/measure"
	"fitbook/gen/internal/book"
	"fitbook/gen/internal/mark/rule"
	"fitbook/gen/internal/render/examplehtml"
	"fitbook/gen/internal/worked"
	"fitbook/site"
)

// pageWriter writes the body of a page. Whatever students typed goes through Words or Element, which escape it.
type pageWriter struct {
	examplehtml.Writer
	class *Class
}

func (c *Class) newPage(l *book.Lesson) *pageWriter {
	w := &pageWriter{class: c}
	w.use(l)
	return w
}

// use takes formulas and values from a variant's lesson.
func (w *pageWriter) use(l *book.Lesson) {
	w.Locale = l.Locale
	options := l.LastMathOptions()
	w.Formula = func(formula string) string { return examplehtml.TypesetOrShow(formula, options) }
	w.Value = func(inside string) string { return l.Value(inside).Plain }
}

// badge returns the class by which the theme shows a verdict.
func badge(verdict rule.Verdict) string {
	return map[rule.Verdict]string{
		rule.Right: "pass", rule.Carried: "carried", rule.Wrong: "fail", rule.Missing: "missing",
	}[verdict]
}

func (w *pageWriter) verdict(verdict rule.Verdict) {
	w.Element(`span class="verdict `+badge(verdict)+`"`, w.class.verdictName(verdict))
}

// table writes a table that has a column of words, and then columns of numbers.
func (w *pageWriter) table(words string, numbers []string, rows func()) {
	w.ScrollingTable(func() {
		w.Raw("<thead><tr>")
		w.Element("th", words)
		for _, heading := range numbers {
			w.Element(`th class="right"`, heading)
		}
		w.Raw("</tr></thead><tbody>")
		rows()
		w.Raw("</tbody>")
	})
}

func (c *Class) percent(share float64) string {
	style := c.Lesson.Locale.Plain
	return style.WithUnit(style.Number(100*share, 0), measure.Percent)
}

func (c *Class) feedbackPage(s Student, path string) site.Page {
	w, title := c.newPage(s.variant.lesson), s.variant.lesson.PlainTitle()
	if s.Variant != "" {
		title = c.say("variant.title", "title", title, "number", s.Variant)
	}
	w.Element("h1", s.Name)
	w.Element("p", title)
	w.outcome(s)
	for rest := s.Answers; len(rest) > 0; {
		example := rest[0].Example
		n := slices.IndexFunc(rest, func(a Answer) bool { return a.Example != example })
		if n < 0 {
			n = len(rest)
		}
		w.answers(rest[:n])
		rest = rest[n:]
	}
	w.legend()
	return site.Page{Path: path, Title: s.Name + " · " + title, Body: w.HTML, Unlisted: true}
}

func (w *pageWriter) outcome(s Student) {
	c, counts := w.class, s.tally()
	pairs := []string{"total", strconv.Itoa(len(s.Answers))}
	for _, verdict := range rule.Verdicts() {
		pairs = append(pairs, string(verdict), strconv.Itoa(counts[verdict]))
	}
	w.Raw(`<p class="conclusion">`)
	w.Words(c.say("mark.your_score", "score", c.percent(c.score(s))) + " " + c.say("mark.counts", pairs...) + " ")
	if first, ok := s.firstWrong(); ok {
		w.Raw(`<a href="#first">`)
		w.Words(c.say("mark.first"))
		w.Raw("</a> — ")
		w.Text(first.step.words(w.Locale))
		w.Raw(".")
	} else if counts[rule.Missing] < len(s.Answers) {
		w.Words(c.say("mark.none_wrong"))
	}
	w.Raw("</p>\n")
}

// answers writes the answers for one example.
func (w *pageWriter) answers(answers []Answer) {
	c, first := w.class, answers[0]
	w.use(first.step.variant.lesson) // in a quiz, each question may be from another variant
	title := worked.List(". ", worked.Plain(first.step.exercise), first.Example.Title)
	w.Raw("<h2>")
	if w.Text(title); title == nil {
		w.Words(c.say("heading.working"))
	}
	w.Raw("</h2>\n")
	w.table(c.say("mark.step"), []string{c.say("mark.yours"), c.say("mark.computed")}, func() {
		for _, a := range answers {
			w.answer(a)
		}
	})
}

func (w *pageWriter) answer(a Answer) {
	switch {
	case a.First:
		w.Raw(`<tr class="flagged" id="first">`)
	case a.Verdict == rule.Wrong:
		w.Raw(`<tr class="flagged">`)
	default:
		w.Raw("<tr>")
	}
	w.Raw(`<th scope="row">`)
	w.Text(rule.Describe(a.Example, a.Step, w.Locale))
	w.Raw(`</th><td class="stated">`)
	w.Words(a.Stated + " ")
	w.verdict(a.Verdict)
	w.Raw("</td>")
	w.Element(`td class="right"`, a.Right(w.Locale))
	w.Raw("</tr>\n")
	if a.Verdict == rule.Wrong {
		w.Raw(`<tr class="note flagged"><td colspan="3">`)
		w.explain(a)
		w.Raw("</td></tr>\n")
	}
}

// explain says what is likely amiss, and what the student's own numbers would have given. The hints are folded,
// so that the student can try the step again first.
func (w *pageWriter) explain(a Answer) {
	if cause := a.Hint(w.Locale); cause != "" {
		w.Element(`p class="cause"`, cause)
	} else if a.Step.Formula == nil && a.Word() == nil {
		w.Element("p", w.class.say("mark.given"))
	}
	if math.Abs(a.Follows-a.Step.Value) > a.Step.Allowance() {
		own := a.Step
		own.Value = a.Follows
		w.Element("p", w.class.say("mark.follows", "value", w.Locale.Plain.Value(own)))
	}
	w.Raw(`<details class="hints">`)
	w.Element("summary", w.class.say("mark.hints"))
	w.Raw(`<ol tabindex="0">`)
	w.Hints(rule.Hints(a.Example, a.Step, w.Locale))
	w.Raw("</ol></details>")
}

func (w *pageWriter) legend() {
	w.Raw(`<ul class="legend">`)
	for _, verdict := range rule.Verdicts() {
		w.Raw("<li>")
		w.verdict(verdict)
		w.Words(" " + w.class.say("mark.means."+string(verdict)))
		w.Raw("</li>")
	}
	w.Raw("</ul>\n")
	w.Element(`p class="legend"`, w.class.worthOfCarried())
}

func (c *Class) worthOfCarried() string {
	share, decimals := measure.Round(100*c.CarriedWorth, 1), 1
	if share == math.Round(share) {
		decimals = 0
	}
	style := c.Lesson.Locale.Plain
	return c.say("mark.worth", "share", style.WithUnit(style.Number(share, decimals), measure.Percent))
}

func (c *Class) markedOfAll() string {
	text := c.say("mark.marked", "marked", strconv.Itoa(c.Marked()), "total", strconv.Itoa(c.Rows))
	if c.Repeats > 0 {
		text += " " + c.say("mark.repeats", "count", strconv.Itoa(c.Repeats))
	}
	return text
}
