package gradebook

import (
	"cmp"
	"fmt"
	"path"
	"slices"
	"strings"

	"golang.org/x/text/encoding"

	"fitbook/gen/internal/language/message"
	"fitbook/gen/internal/mark/handin"
	"fitbook/gen/internal/mark/rule"
	"fitbook/gen/internal/read/source"
	"fitbook/internal/lists"
)

// HandIns are the files that a class has handed in.
type HandIns struct {
	name, hash string
	files      []*savedFile
}

// HandInOptions say how they are marked.
type HandInOptions struct {
	CarriedWorth float64
	// OptionalSteps leaves a blank step out of the score unless it is asked.
	OptionalSteps bool
	// AcceptOlder marks the files of another version of the task by the present one.
	AcceptOlder bool
	// Worksheet, if set, gets the grades.
	Worksheet *handin.Worksheet
}

// ReadHandIns reads the files of the folder or the ZIP of a name.
func ReadHandIns(name string, files []handin.File, legacy encoding.Encoding) (*HandIns, error) {
	h := &HandIns{name: name}
	for _, file := range files {
		h.files = append(h.files, readSaved(file, legacy))
		h.hash = hashOf([]byte(h.hash + file.Path + hashOf(file.Data)))
	}
	if slices.ContainsFunc(h.files, func(f *savedFile) bool { return f.cells != nil || f.participant.Number != "" }) {
		return h, nil
	}
	return nil, fmt.Errorf("%s has no file that was saved from the sheet of a variant; "+
		"to mark a table of the whole class, name that file itself", name)
}

// Fit counts the files that were saved from a task's sheets, to tell which task they are for.
func (h *HandIns) Fit(t *Task) int {
	isOfTask := func(f *savedFile) bool { return f.text(taskKey) == t.Lesson.Name || t.hasFingerprint(f) }
	return len(lists.Filter(h.files, isOfTask))
}

func (t *Task) hasFingerprint(f *savedFile) bool {
	v := t.findVariant(f.text(variantHeading))
	return v != nil && v.lesson.Variant != nil && v.lesson.Fingerprint() == f.text(fingerprintKey)
}

// savedFrom returns a variant that has a file's fingerprint, whichever the file names, or nil.
func (t *Task) savedFrom(f *savedFile) *variant {
	for _, v := range t.variants {
		if v.lesson.Fingerprint() == f.text(fingerprintKey) {
			return v
		}
	}
	return nil
}

// MarkHandIns marks every file that it can, and names each other in a problem.
func (t *Task) MarkHandIns(h *HandIns, options HandInOptions) (*Class, error) {
	forms := handin.Forms(t.Lesson)
	if len(forms) == 0 {
		return nil, fmt.Errorf("%s has no sheets with boxes, so no file was saved from it", t.Lesson.Name)
	}
	c := &Class{
		Task: t, CarriedWorth: options.CarriedWorth, translator: message.To(t.Lesson.Locale.Lang),
		answers: &Answers{name: h.name, hash: h.hash}, FromFiles: true, Reading: []Column{},
	}
	for _, files := range byOwner(h.files) {
		var attempts []Student
		for _, f := range files {
			if s, ok := c.readHandIn(f, options); ok {
				before := len(c.Problems)
				c.markHandIn(&s, forms[s.variant.lesson], options)
				f.remarks, c.Problems = slices.Clone(c.Problems[before:]), c.Problems[:before]
				attempts = append(attempts, s)
			}
		}
		c.admitOwner(files, attempts)
	}
	for _, s := range c.Students {
		c.Problems = append(c.Problems, s.file.remarks...)
	}
	c.translateHandIns(options)
	c.Rows, c.Names = len(c.Students), c.answeredNames(nil)
	c.doubtCopies()
	if options.Worksheet != nil {
		c.fillWorksheet(options.Worksheet)
	}
	c.sortProblems()
	return c, nil
}

// byOwner groups the files by Moodle's participant, or else by the name and the group that they hold.
func byOwner(files []*savedFile) [][]*savedFile {
	var groups [][]*savedFile
	index := map[string]int{}
	for _, f := range files {
		owner := "participant " + f.participant.Number
		if name := fold(inOneOrder(f.text(studentHeading))); f.participant.Number == "" && name != "" {
			owner = "student " + name + " " + fold(f.text(groupKey))
		} else if f.participant.Number == "" {
			owner = "file " + f.Path
		}
		if _, ok := index[owner]; !ok {
			index[owner], groups = len(groups), append(groups, nil)
		}
		groups[index[owner]] = append(groups[index[owner]], f)
	}
	return groups
}

// ownerOf believes Moodle, which knows who was logged in, before the name that was typed.
func ownerOf(f *savedFile) Student {
	return Student{
		Name:    cmp.Or(printable(f.participant.Name), f.text(studentHeading), f.Path),
		Variant: f.text(variantHeading), Group: f.text(groupKey), file: f, row: source.Row{Pos: source.Start(f.Path)},
	}
}

// readHandIn warns of a file that cannot be marked, and then returns false.
func (c *Class) readHandIn(f *savedFile, options HandInOptions) (Student, bool) {
	s, v := ownerOf(f), c.findVariant(f.text(variantHeading))
	switch isCurrent := c.hasFingerprint(f); {
	case f.Err != nil:
		c.warnf(s.row.Pos, "this file cannot be read: %v", f.Err)
	case f.cells == nil:
		c.warnf(s.row.Pos, "%s was not saved from the sheet of a variant, so it is not marked; look at it yourself",
			path.Base(f.Path))
	case f.text(savedMark) != savedFormat:
		c.warnf(s.row.Pos, "this file is from a later version of fitbook, so it is not marked")
	case !isCurrent && f.text(taskKey) != c.Lesson.Name:
		c.warnf(f.pos(taskKey), "this file is for %q, not for %s, so it is not marked", f.text(taskKey), c.Lesson.Name)
	case v == nil:
		c.warnf(f.pos(variantHeading), "%s has no variant %q, so this file is not marked", c.Lesson.Name, s.Variant)
	case !isCurrent && c.savedFrom(f) != nil:
		c.warnf(f.pos(variantHeading), "this file is not marked: it names variant %s, but was saved from the sheet "+
			"of variant %s; if that variant was allowed, correct this line", v.number, c.savedFrom(f).number)
	case !isCurrent && !options.AcceptOlder:
		c.warnf(f.pos(fingerprintKey), "this file is not marked: the data or the questions of variant %s have changed "+
			"since it was saved; --accept-older marks it by the task as it is now", v.number)
	default:
		if !isCurrent {
			c.warnf(f.pos(fingerprintKey), "the data or the questions of variant %s have changed since this file "+
				"was saved; it is marked by the task as it is now", v.number)
		}
		s.variant, s.Variant = v, v.number
		c.checkName(f)
	}
	return s, s.variant != nil
}

func (c *Class) checkName(f *savedFile) {
	switch typed, known := f.text(studentHeading), printable(f.participant.Name); {
	case typed == "" && known == "":
		c.warnf(f.pos(studentHeading), "this file has no student's name, and is marked under the name of the file")
	case typed != "" && known != "" && !handin.MayBeOneName(typed, known):
		c.warnf(f.pos(studentHeading), "%q handed in this file, but the name in it is %q; it is marked for the former",
			known, typed)
	}
}

// markHandIn marks the boxes that the sheet has, so taking a line out of the file gains nothing.
func (c *Class) markHandIn(s *Student, form *handin.Form, options HandInOptions) {
	f, boxes, isOlder := s.file, form.Names(), s.file.text(fingerprintKey) != form.Fingerprint
	const mostNamed = 3
	var absent []string
	s.table = &table{}
	for _, name := range c.names {
		cell, isThere := f.cells[name]
		own := s.variant.steps[name]
		isOptional := options.OptionalSteps && isBlank(cell.text) && own.Name != "" &&
			!rule.IsAsked(own.example.Example, own.Name)
		if !slices.Contains(boxes, name) || !isThere && isOlder {
			continue
		}
		if !isThere {
			absent = append(absent, name)
		}
		if isOptional {
			continue
		}
		s.table.columns = append(s.table.columns, column{name: name, fields: []field{{index: len(s.row.Cells)}}})
		s.row.Cells = append(s.row.Cells, cell.text)
		s.row.Origins = append(s.row.Origins, source.Origin{Pos: f.pos(name)})
	}
	if f.isIncomplete = len(absent) > 0; len(absent) > mostNamed {
		c.warnf(s.row.Pos, "this file may have been cut short: it has no line for %d of the %d boxes, from %s on, "+
			"and those count as blank", len(absent), len(boxes), absent[0])
	} else if f.isIncomplete {
		c.warnf(s.row.Pos, "this file has no line for %s, which counts as blank", strings.Join(absent, ", "))
	}
	for _, cell := range f.cells {
		if strings.Contains(cell.name, ".") && !slices.Contains(boxes, cell.name) && !isBlank(cell.text) {
			c.warnf(cell.pos, "the sheet has no box %s, so this line is not marked", printable(cell.name))
		}
	}
	for _, cell := range f.repeated {
		c.warnf(cell.pos, "an earlier line has another value for %s, so this line is not read", printable(cell.name))
	}
	c.markStudent(s)
}

// admitOwner keeps the latest of one student's attempts. Where it is not sure which is meant, it keeps them all.
func (c *Class) admitOwner(files []*savedFile, attempts []Student) {
	if f := files[0]; f.cells == nil && f.Err == nil && f.participant.Number == "" {
		return // a photo in a folder is nobody's, and has had its warning
	}
	if len(attempts) == 0 {
		s := ownerOf(files[max(slices.IndexFunc(files, func(f *savedFile) bool { return f.cells != nil }), 0)])
		c.errorf(s.row.Pos, "%q has no mark, since no file of theirs could be marked", s.Name)
		c.Students = append(c.Students, s)
		return
	}
	latest := slices.MaxFunc(attempts, func(a, b Student) int {
		first, _ := a.file.time()
		second, _ := b.file.time()
		return first.Compare(second)
	})
	c.Students = append(c.Students, latest)
	for _, s := range attempts {
		switch {
		case s.file == latest.file:
		case latest.supersedes(s):
			c.warnf(s.row.Pos, "%q also handed in %s, which is later or the same, so this file is not marked",
				s.Name, latest.file.Path)
			c.Repeats++
		default:
			c.warnf(s.row.Pos, "%q also handed in %s, and it is not clear which is meant; both files are marked",
				s.Name, latest.file.Path)
			c.Students = append(c.Students, s)
		}
	}
}

// supersedes reports whether a file repeats another, or was saved after it and has no fewer answers.
func (s Student) supersedes(other Student) bool {
	own, _ := s.file.time()
	others, isKnown := other.file.time()
	isFuller := len(s.Answers)-s.tally()[rule.Missing] >= len(other.Answers)-other.tally()[rule.Missing]
	return s.hasAnswersOf(other) || s.Variant == other.Variant && isKnown && own.After(others) && isFuller
}

func (s Student) hasAnswersOf(other Student) bool {
	isSame := func(a, b Answer) bool { return a.Name == b.Name && a.Cell == b.Cell }
	return s.Variant == other.Variant && slices.EqualFunc(s.Answers, other.Answers, isSame)
}

// doubtCopies warns where two students have one file. Right answers may agree by themselves, so answers alone
// count only if some are wrong.
func (c *Class) doubtCopies() {
	for i, s := range c.Students {
		for j, other := range c.Students {
			if i == j || s.Answers == nil || other.Answers == nil || !s.hasAnswersOf(other) {
				continue
			}
			if s.file.text(timeKey) == other.file.text(timeKey) {
				c.warnf(s.row.Pos, "%q and %q handed in the same file; both are marked", s.Name, other.Name)
				break
			} else if s.tally()[rule.Wrong] > 0 {
				c.warnf(s.row.Pos, "%q and %q have the same answers, the wrong ones too; both are marked",
					s.Name, other.Name)
				break
			}
		}
	}
}
