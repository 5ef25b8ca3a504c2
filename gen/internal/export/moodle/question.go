package moodle

import (
	"crypto/sha256"
	"encoding/base64"
	"fmt"
	"html"
	"path"
	"slices"
	"strings"

	"fitbook/gen/internal/book"
	"fitbook/gen/internal/export/picture"
	"fitbook/gen/internal/export/portabletex"
	"fitbook/gen/internal/read/markup"
	"fitbook/gen/internal/render/figure"
	"fitbook/gen/internal/render/pagehtml"
	"fitbook/internal/lazy"
)

// writer makes the questions of one lesson.
type writer struct {
	lesson    *book.Lesson
	solutions book.Solutions
	math      *portabletex.Math
	album     *picture.Album
}

func newWriter(l *book.Lesson, solutions book.Solutions, album *picture.Album) writer {
	return writer{l, solutions, portabletex.NewMathForWeb(l), album}
}

// question is numerical if the task asks for one number, and otherwise cloze.
func (w writer) question(t task, name string) question {
	l, body := w.lesson, &text{Format: "html"}
	host := w.host(body)
	q := question{Type: "cloze", Name: &text{Text: plainName(name)}, Text: body}
	body.Text = forMoodle(pagehtml.Fragment(l, t.statement, book.Omit, host))
	if title := t.title(l); len(title) > 0 {
		body.Text = "<p><strong>" + forMoodle(pagehtml.Line(l, title, host)) + "</strong></p>\n" + body.Text
	}

	prompts := l.Prompts(t.asking())
	var advice []string
	for _, p := range prompts {
		line := forMoodle(pagehtml.Line(l, p.WithUnit(), host))
		switch {
		case p.Word != nil:
			line += ": " + wordField(p.Word, l.Locale)
		case len(prompts) == 1:
			q.Type, q.Grade, q.Answers = "numerical", 1, answers(p.Question, l.Locale)
		default:
			line += ": " + clozeField(answers(p.Question, l.Locale))
		}
		body.Text += "<p>" + line + "</p>\n"
		if how := howToAnswer(p.Question, l.Locale); how != "" && !slices.Contains(advice, how) {
			advice = append(advice, how)
		}
	}
	if len(advice) > 0 {
		body.Text += "<p><small>" + forMoodle(html.EscapeString(strings.Join(advice, " "))) + "</small></p>"
	}

	if w.solutions != book.Omit {
		q.Feedback = &text{Format: "html"}
		q.Feedback.Text = forMoodle(pagehtml.Fragment(l, t.solutions, book.Show, w.host(q.Feedback)))
	}
	return q
}

// host writes TeX for Moodle's MathJax filter, and puts files into the element that uses them.
func (w writer) host(into *text) pagehtml.Host {
	delimited := func(start, formula, end string) string {
		if formula == "" {
			return ""
		}
		return start + html.EscapeString(formula) + end
	}
	return pagehtml.Host{
		Formula: func(n *markup.Node) string {
			if n.Kind == markup.Equation {
				return delimited(`\[`, w.math.Of(n), `\]`)
			}
			return delimited(`\(`, w.math.Of(n), `\)`)
		},
		Generated: func(formula string) string { return delimited(`\(`, w.math.Generated(formula), `\)`) },
		File:      into.attach,
		Figure: func(f figure.Figure, options figure.Options) string {
			name, drawn := w.album.Figure("figure", f, options)
			tag := `<img src="` + into.attach(name, drawn.Data) + `" alt="` + html.EscapeString(options.Alt) + `"`
			if w.album != nil { // browsers ignore the resolution of a PNG file
				tag += fmt.Sprintf(` width="%d" style="max-width:100%%"`, drawn.Width)
			}
			return tag + ">"
		},
	}
}

var asciiExtension = lazy.Regexp(`^\.[a-z0-9]+$`)

// attach names a file by its content, which is ASCII whatever the author called it.
func (t *text) attach(name string, data []byte) string {
	hash := sha256.Sum256(data)
	name = fmt.Sprintf("file-%x%s", hash[:6], asciiExtension().FindString(strings.ToLower(path.Ext(name))))
	if !slices.ContainsFunc(t.Files, func(f file) bool { return f.Name == name }) {
		t.Files = append(t.Files, file{name, "/", "base64", base64.StdEncoding.EncodeToString(data)})
	}
	return "@@PLUGINFILE@@/" + name
}

var (
	// inlineStyles stands in for the site's stylesheet. Text has its quotes escaped, so it cannot match.
	inlineStyles = strings.NewReplacer(
		` class="heading"`, ` style="font-weight:bold"`,
		` class="subheading"`, ` style="font-style:italic;margin:0.8em 0 0.3em"`,
		` class="conclusion"`, ` style="margin-top:0.8em"`,
		` class="formula"`, ` style="margin:0 0 0.4em 1.5em;overflow:auto hidden"`,
		` class="scroll"`, ` style="overflow-x:auto"`,
		` class="left"`, ` style="text-align:left"`,
		` class="center"`, ` style="text-align:center"`,
		` class="right"`, ` style="text-align:right"`,
		` class="chosen"`, ` style="font-weight:bold"`,
		`<span class="printed `, `<span style="display:block;font-size:smaller" class="`,
		`<table>`, `<table border="1" cellpadding="4">`,
	)
	// siteAttributes mean nothing in Moodle, or something else; and ids would repeat on a quiz's page.
	siteAttributes = lazy.Regexp(` (?:class|id|tabindex)="[^"]*"| href="#[^"]*"`)
	// fieldStart is how a cloze field or its placeholder begins.
	fieldStart = lazy.Regexp(`\{(\d*:|#)`)
	// openBraces are not closed before the next tag, which the MathJax filter would then show as text.
	openBraces = lazy.Regexp(`\{[^<}]*(?:<|$)`)
)

// forMoodle adapts the site's HTML, and keeps the author's text from forming a cloze field.
func forMoodle(fragment string) string {
	fragment = siteAttributes().ReplaceAllString(inlineStyles.Replace(fragment), "")
	fragment = fieldStart().ReplaceAllString(fragment, "&#123;$1")
	hideBraces := func(s string) string { return strings.ReplaceAll(s, "{", "&#123;") }
	return openBraces().ReplaceAllStringFunc(fragment, hideBraces)
}
