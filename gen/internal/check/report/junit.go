package report

import (
	"bytes"
	"cmp"
	"encoding/xml"
	"fmt"
	"maps"
	"path"
	"slices"
	"strconv"
	"strings"

	"fitbook/calc/sheet"
	"fitbook/gen/internal/book"
	"fitbook/gen/internal/read/source"
	"fitbook/gen/internal/worked"
)

const junitName = "fitbook"

type junitCounts struct {
	Tests    int `xml:"tests,attr"`
	Failures int `xml:"failures,attr"`
	Errors   int `xml:"errors,attr"`
}

type junitReport struct {
	XMLName xml.Name `xml:"testsuites"`
	Name    string   `xml:"name,attr"`
	junitCounts
	Suites []*junitSuite `xml:"testsuite"`
}

type junitSuite struct {
	Name string `xml:"name,attr"`
	junitCounts
	Cases []junitCase `xml:"testcase"`

	named map[string]int
}

type junitCase struct {
	Name    string        `xml:"name,attr"`
	Class   string        `xml:"classname,attr"`
	File    string        `xml:"file,attr"`
	Line    int           `xml:"line,attr"`
	Failure *junitFailure `xml:"failure"`
	Output  string        `xml:"system-out,omitempty"`
}

type junitFailure struct {
	Message string `xml:"message,attr"`
	Text    string `xml:",chardata"`
}

// IsJUnit reports whether a file's content may be replaced by a new report: it is one of ours, or empty.
func IsJUnit(content []byte) bool {
	return len(content) == 0 || bytes.HasPrefix(content, []byte(xml.Header+`<testsuites name="`+junitName+`" `))
}

// JUnit returns a report with a suite for each file and a case for each check and problem. Paths
// start with dir, the book's folder. The book is nil if it could not even be opened.
func JUnit(b *book.Book, problems []source.Problem, dir string) ([]byte, error) {
	j := junit{
		dir: dir, suites: map[string]*junitSuite{}, errorsAt: map[source.Pos][]string{}, told: map[source.Pos]bool{},
	}
	for _, p := range problems {
		if !p.Warning {
			j.errorsAt[p.Pos] = append(j.errorsAt[p.Pos], j.spell(p))
		}
	}
	if b != nil {
		j.addLessons(b, problems)
	}
	for _, p := range problems {
		if p.Warning {
			j.add(p.Pos, junitCase{Name: "warning", Output: j.spell(p)})
		} else if !j.told[p.Pos] {
			j.add(p.Pos, junitCase{Name: "error", Failure: &junitFailure{p.Message, j.spell(p)}})
		}
	}
	r := junitReport{Name: junitName}
	for _, file := range slices.Sorted(maps.Keys(j.suites)) {
		suite := j.suites[file]
		r.Tests += suite.Tests
		r.Failures += suite.Failures
		r.Suites = append(r.Suites, suite)
	}
	body, err := xml.MarshalIndent(r, "", "  ")
	return fmt.Appendf(nil, "%s%s\n", xml.Header, body), err
}

type junit struct {
	dir      string
	suites   map[string]*junitSuite
	errorsAt map[source.Pos][]string
	// told marks the places whose errors stand in a failed check, so that one mistake counts once.
	told map[source.Pos]bool
}

func (j *junit) spell(p source.Problem) string {
	p.File = path.Join(j.dir, p.File)
	return p.Error()
}

func (j *junit) addLessons(b *book.Book, problems []source.Problem) {
	faulty := map[string]bool{}
	for _, p := range problems {
		faulty[p.File] = faulty[p.File] || !p.Warning
	}
	// CI systems take a report without cases for a broken one, and a lesson need not state any number.
	for _, l := range b.AllLessons() {
		if !faulty[l.Name] {
			j.add(source.Start(l.Name), junitCase{Name: "no errors"})
		}
	}
	for _, l := range b.Evaluated() {
		variant := ""
		if l.Variant != nil {
			variant = "variant " + l.Variant.Number + ": "
		}
		for _, e := range l.Examples() {
			for _, check := range e.Checks {
				j.addCheck(variant+strings.TrimSpace(e.Kind+" "+cmp.Or(e.ID, e.Subject)), check)
			}
		}
		for _, stated := range l.InlineChecks() {
			j.addCheck(variant+"text", stated)
		}
	}
}

func (j *junit) addCheck(owner string, check worked.Check) {
	c := junitCase{Name: owner + ": " + check.Name}
	if check.Cell != "" {
		c.Name += " [" + check.Cell + "]"
	}
	computed := cmp.Or(check.Fact, strconv.FormatFloat(check.Computed, 'g', 10, 64))
	c.Output = fmt.Sprintf("%s: stated %s, computed %s", check.Verdict, check.Stated, computed)
	if check.Verdict == sheet.Wrong {
		c.Failure, c.Output = &junitFailure{c.Output, strings.Join(j.errorsAt[check.Pos], "\n")}, ""
		j.told[check.Pos] = true
	}
	j.add(check.Pos, c)
}

// add keeps line numbers out of the case's name, by which CI systems follow it from run to run.
func (j *junit) add(at source.Pos, c junitCase) {
	suite := j.suites[at.File]
	if suite == nil {
		suite = &junitSuite{Name: at.File, named: map[string]int{}}
		j.suites[at.File] = suite
	}
	suite.named[c.Name]++
	if suite.named[c.Name] > 1 {
		c.Name += fmt.Sprintf(" (%d)", suite.named[c.Name])
	}
	c.Class, c.File, c.Line = className(at.File), path.Join(j.dir, at.File), at.Line
	suite.Tests++
	if c.Failure != nil {
		suite.Failures++
	}
	suite.Cases = append(suite.Cases, c)
}

// className spells a file as a class. Jenkins takes what follows the last dot for the class
// and the rest for its package, so folders become packages and no other dot may stay.
func className(file string) string {
	stem := strings.TrimSuffix(file, path.Ext(file))
	return cmp.Or(strings.NewReplacer(".", "_", "/", ".").Replace(stem), junitName)
}
