package moodle

import (
	"bytes"
	"encoding/base64"
	"encoding/xml"
	"html"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
	"testing/fstest"

	"fitbook/gen/internal/book"
	"fitbook/gen/internal/export/exporttest"
)

// These types and patterns follow Moodle's description of the format, not the exporter's code.
type (
	imported struct {
		Type     string   `xml:"type,attr"`
		Category string   `xml:"category>text"`
		Name     string   `xml:"name>text"`
		Text     richText `xml:"questiontext"`
		Feedback richText `xml:"generalfeedback"`
		Answers  []option `xml:"answer"`
		fields   [][]option
		// words counts the fields that take no number.
		words int
	}
	richText struct {
		HTML  string `xml:"text"`
		Files []struct {
			Name string `xml:"name,attr"`
			Data string `xml:",chardata"`
		} `xml:"file"`
	}
	option struct {
		Percent   float64 `xml:"fraction,attr"`
		Value     float64 `xml:"text"`
		Tolerance float64 `xml:"tolerance"`
		Feedback  string  `xml:"feedback>text"`
	}
)

var (
	anyField    = regexp.MustCompile(`\{\d*:[A-Z_]+:([^}]*)\}`)
	clozeOption = regexp.MustCompile(`^(=|%0%)(-?\d+(?:\.\d+)?):(\d+(?:\.\d+)?)(?:#(.*))?$`)
)

// importBank returns the questions, each with its category and the options of each of its boxes.
func importBank(t *testing.T, b *book.Book, solutions book.Solutions) []imported {
	t.Helper()
	bank, err := Export(b, solutions, nil, 0)
	var file struct {
		Entries []imported `xml:"question"`
	}
	if err == nil {
		err = xml.Unmarshal(withoutBlankPieces(bank.XML), &file)
	}
	if err != nil || b.Log.Errors() > 0 {
		t.Fatal(err, b.Log.Problems())
	}
	var questions []imported
	category := ""
	for _, q := range file.Entries {
		switch q.Type {
		case "category":
			category = q.Category
			continue
		case "numerical":
			q.fields = [][]option{q.Answers}
		}
		for _, field := range anyField.FindAllStringSubmatch(q.Text.HTML, -1) {
			if !strings.Contains(field[0], ":NUMERICAL:") {
				q.words++
			} else {
				q.fields = append(q.fields, readField(t, field[1]))
			}
		}
		q.Category = category
		questions = append(questions, q)
	}
	if len(questions) != bank.Questions {
		t.Errorf("%d questions, said to be %d", len(questions), bank.Questions)
	}
	return questions
}

func readField(t *testing.T, field string) (options []option) {
	for written := range strings.SplitSeq(field, "~") {
		m := clozeOption.FindStringSubmatch(written)
		if m == nil {
			t.Fatalf("Moodle cannot read %q", written)
		}
		o := option{Percent: map[string]float64{"=": 100}[m[1]], Feedback: html.UnescapeString(m[4])}
		o.Value, _ = strconv.ParseFloat(m[2], 64)
		o.Tolerance, _ = strconv.ParseFloat(m[3], 64)
		options = append(options, o)
	}
	return options
}

// mark returns the first option that matches a reply.
func mark(options []option, reply float64) option {
	for _, o := range options {
		if math.Abs(reply-o.Value) <= o.Tolerance {
			return o
		}
	}
	return option{}
}

func TestQuestionsAndAnswers(t *testing.T) {
	const root = "$course$/top/Fits // &lt;script&gt;alert(1)&lt;//script&gt;/"
	// From the tables of ISO 286: 25 H7 +21/0, g6 −7/−20; 60 H7 +30/0, k6 +21/+2; 40 H7 +25/0, f7 −25/−50; 50 H8 +39/0, e8 −50/−89.
	want := []struct {
		category, name, kind string
		answers              []float64
	}{
		{"1 First lesson on Smax", "Exercise 1.1. One value", "numerical", []float64{7}},
		{"1 First lesson on Smax", "Exercise 1.2", "cloze", []float64{28, 21}},
		{"1 First lesson on Smax", "Question 1.3. Shaft Ø25 g6", "numerical", []float64{-7}},
		{"3 Assignment/Task 1", "Task 1: variant 1", "numerical", []float64{75}},
		{"3 Assignment/Task 1", "Task 1: variant 2", "numerical", []float64{128}},
		{"3 Assignment/Task 2", "Task 2: variant 1", "cloze", []float64{25, 50}},
		{"3 Assignment/Task 2", "Task 2: variant 2", "cloze", []float64{50, 78}},
	}
	for _, solutions := range []book.Solutions{book.Show, book.Omit} {
		questions := importBank(t, exporttest.Awkward(t), solutions)
		if len(questions) != len(want) {
			t.Fatalf("%d questions, want %d", len(questions), len(want))
		}
		for i, q := range questions {
			w := want[i]
			if q.Category != root+w.category || q.Name != w.name ||
				q.Type != w.kind || len(q.fields) != len(w.answers) {
				t.Fatalf("%s %q in %q with %d boxes, want %v", q.Type, q.Name, q.Category, len(q.fields), w)
			}
			for k, right := range w.answers {
				box := q.fields[k]
				sign, unit := mark(box, -right), mark(box, right/1000)
				if mark(box, right).Percent != 100 || mark(box, right+1).Percent+sign.Percent+unit.Percent != 0 ||
					!strings.Contains(sign.Feedback, "sign") || !strings.Contains(unit.Feedback, "micrometres") {
					t.Errorf("%s marks %v by %v", q.Name, right, box)
				}
			}
			if live := regexp.MustCompile(`SECRET|PRIVATE|<script|\{#\d`).FindString(q.Text.HTML); live != "" {
				t.Errorf("%s shows %q", q.Name, live)
			}
			if hasFeedback := q.Feedback.HTML != "" ||
				q.Feedback.Files != nil; hasFeedback != (solutions != book.Omit) {
				t.Errorf("%s under %s has the feedback %q", q.Name, solutions, q.Feedback.HTML)
			}
		}
	}
}

func TestSlowEachElementHoldsItsFiles(t *testing.T) {
	questions := append(importBank(t, exporttest.Textbook(t), book.Show),
		importBank(t, exporttest.Awkward(t), book.Show)...)
	files := 0
	for _, q := range questions {
		for _, element := range []richText{q.Text, q.Feedback} {
			var used, held []string
			for _, m := range regexp.MustCompile(`src="(?:@@PLUGINFILE@@/([a-z0-9.-]+)")?`).FindAllStringSubmatch(element.HTML, -1) {
				used = append(used, m[1])
			}
			for _, f := range element.Files {
				if data, err := base64.StdEncoding.DecodeString(f.Data); err != nil ||
					!bytes.Contains(data, []byte("<svg")) {
					t.Errorf("%s: %s is no image: %v", q.Name, f.Name, err)
				}
				held, files = append(held, f.Name), files+1
			}
			slices.Sort(used)
			slices.Sort(held)
			if !slices.Equal(slices.Compact(used), held) {
				t.Errorf("%s uses %q but holds %q", q.Name, used, held)
			}
		}
		if (q.Type == "numerical") != (len(q.fields) == 1 && q.words == 0) || len(q.fields)+q.words == 0 {
			t.Errorf("%s is %s with %d boxes", q.Name, q.Type, len(q.fields))
		}
	}
	if files < 50 {
		t.Errorf("only %d files", files)
	}
}

func TestVariantQuestionRepeatsItsData(t *testing.T) {
	b := exporttest.Lesson(t, "---\nvariants: {count: 1, draw: {size: [25]}}\n---\n# T\n\nWelcome.\n\n"+
		"## Data\n\n```limits {{ variant.size }} H7\nid: bore\nshow: none\n```\n\n## Bore\n\n"+
		"At most {{ bore.max }}.\n\n## Advice\n\nBe neat.\n\n"+
		"## Tasks\n\nUse the tables.\n\n::: exercise\nFirst.\n:::\n\n::: exercise\nSecond.\n\n"+
		"```limits {{ variant.size }} g6\nask: [upper]\n```\n:::\n")
	got := strings.Fields(regexp.MustCompile(`<[^>]*>`).ReplaceAllString(importBank(t, b, book.Omit)[0].Text.HTML, " "))
	if want := "At most 25.021 mm. Use the tables. Second. Upper"; !strings.HasPrefix(strings.Join(got, " "), want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestPhraseCannotBreakAField(t *testing.T) {
	const hint = `a}b~=1#c\<b>&`
	b := exporttest.Load(t, fstest.MapFS{
		"locales/en.yaml": {Data: []byte("site.answer.sign: '" + hint + "'")},
		"a.md":            {Data: []byte("```fit Ø25 H7/g6\nask: [Smax, Smin]\n```\n")},
	})
	if got := mark(importBank(t, b, book.Omit)[0].fields[0], -41).Feedback; got != html.EscapeString(hint) {
		t.Errorf("the hint is %q", got)
	}
}

func TestSharesAndZero(t *testing.T) {
	// Ø45 H7/k6: the mean clearance is 2.5 µm and σ = √(25² + 16²)/6 = 4.947 µm, so P = 0.5 + Φ(0.505) = 69.3 %.
	q := importBank(t, exporttest.Lesson(t, "```fit Ø45 H7/k6\nask: [PS, EI]\n```\n"), book.Omit)[0]
	if share := q.fields[0]; mark(share, 69.3).Percent != 100 ||
		!strings.Contains(mark(share, 0.693).Feedback, "percentage") {
		t.Errorf("the share is marked by %v", share)
	}
	if zero := q.fields[1]; len(zero) != 1 || zero[0].Value != 0 {
		t.Errorf("zero is marked by %v", zero)
	}
}
