package gradebook

import (
	"archive/zip"
	"bytes"
	"cmp"
	"slices"
	"strconv"
	"time"

	"fitbook/gen/internal/mark/handin"
	"fitbook/internal/lazy"
	"fitbook/internal/lists"
	"fitbook/site"
)

// The files that go back to Moodle.
const (
	FeedbackArchive = "moodle-feedback.zip"
	GradesFile      = "moodle-grades.csv"
)

// participant is the zero value unless the student's file came from Moodle.
func (s Student) participant() handin.Participant {
	if s.file == nil {
		return handin.Participant{}
	}
	return s.file.participant
}

// HasMoodleFeedback reports whether some student who came from Moodle was marked.
func (c *Class) HasMoodleFeedback() bool {
	isFromMoodle := func(s Student) bool { return s.Answers != nil && s.participant().Number != "" }
	return slices.ContainsFunc(c.Students, isFromMoodle)
}

// fillWorksheet gives a grade only where there is no doubt of it, and names every row and student that gets none.
func (c *Class) fillWorksheet(w *handin.Worksheet) {
	c.Worksheet = w
	for _, row := range w.Rows {
		own := lists.Filter(c.Students, func(s Student) bool { return s.participant().Number == row.Number })
		who := printable(row.Identifier + ", " + row.Name)
		switch {
		case len(own) == 0:
			c.warnf(row.Pos, "%q has no file among those that were handed in, and gets no grade", who)
		case own[0].participant().Name != "" && !handin.MayBeOneName(own[0].participant().Name, row.Name):
			c.errorf(row.Pos, "%q gets no grade: the files under this number are those of %q", who, own[0].Name)
		case len(own) > 1:
			c.errorf(row.Pos, "%q gets no grade, since several of their files are marked; choose one yourself", who)
		case own[0].file.isIncomplete:
			c.errorf(row.Pos, "%q gets no grade, since their file is incomplete; ask for it again", who)
		case own[0].Answers != nil:
			if grade, agrees := row.Fill(c.score(own[0])); !agrees {
				c.warnf(row.Pos, "%q keeps the grade %s that the worksheet has; the file earns %s",
					who, printable(row.Given), grade)
			}
		}
	}
	for _, s := range c.Students {
		isOwn := func(row *handin.WorksheetRow) bool { return row.Number == s.participant().Number }
		if s.Answers != nil && !slices.ContainsFunc(w.Rows, isOwn) {
			c.errorf(s.row.Pos, "%q gets no grade: the worksheet has no participant with the number of this file; "+
				"download both from the same assignment and group", s.Name)
		}
	}
}

var fontRule = lazy.Regexp(`@font-face \{[^}]*\}\n?`)

// moodleFiles packs the pages of feedback, which come in the order of the marked students.
func (c *Class) moodleFiles(pages []site.Page, styles []byte) (files []site.File, err error) {
	if c.Worksheet != nil {
		files = append(files, site.File{Path: GradesFile, Parts: [][]byte{c.Worksheet.Bytes()}})
	}
	if !c.HasMoodleFeedback() {
		return files, nil
	}
	styles = fontRule().ReplaceAll(styles, nil) // in Moodle no fonts lie beside a page
	var packed bytes.Buffer
	archive, counts := zip.NewWriter(&packed), map[string]int{}
	for i, s := range lists.Filter(c.Students, func(s Student) bool { return s.Answers != nil }) {
		p, name := s.participant(), "feedback.html"
		if p.Number == "" {
			continue
		}
		if counts[p.Number]++; counts[p.Number] > 1 {
			name = "feedback-" + strconv.Itoa(counts[p.Number]) + ".html"
		}
		// A fixed date keeps the archive the same from run to run.
		header := zip.FileHeader{Name: p.FeedbackPath(name), Method: zip.Deflate, Modified: time.Unix(1e9, 0).UTC()}
		w, failed := archive.CreateHeader(&header)
		if failed == nil {
			_, failed = w.Write(slices.Concat(c.standalone(pages[i], styles).Parts...))
		}
		err = cmp.Or(err, failed)
	}
	err = cmp.Or(err, archive.Close())
	return append(files, site.File{Path: FeedbackArchive, Parts: [][]byte{packed.Bytes()}}), err
}
