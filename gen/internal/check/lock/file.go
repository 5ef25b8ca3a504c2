package lock

import (
	"bytes"
	"fmt"
	"math"
	"path"
	"slices"
	"strconv"
	"strings"

	"fitbook/gen/internal/read/source"
	"fitbook/internal/lazy"
)

const (
	version   = 1
	header    = "# fitbook numbers.lock, version "
	note      = `# written by "fitbook check --update"; keep it with the lessons, and do not edit it`
	separator = " | "
)

// Name returns the name of a book's lock. A book that is the single file "only" has a lock of its
// own, since numbers.lock beside it belongs to the whole folder.
func Name(only string) string {
	if only == "" {
		return "numbers.lock"
	}
	return strings.TrimSuffix(only, path.Ext(only)) + ".numbers.lock"
}

func format(records []*record) []byte {
	var lines []string
	for _, r := range records {
		for _, v := range r.values {
			lines = append(lines, r.label+separator+v.name+separator+v.text+"\n")
		}
	}
	slices.Sort(lines)
	return fmt.Appendf(nil, "%s%d\n%s\n%s", header, version, note, strings.Join(lines, ""))
}

var conflictMark = lazy.Regexp(`^(<{7}|={7}|>{7}|\|{7})( |$)`)

// parse stops at the first fault, since what follows it cannot be trusted. Its errors quote the command update.
func parse(name string, data []byte, update string) ([]*record, error) {
	file, err := source.Decode(name, data, nil)
	if err != nil {
		return nil, err
	}
	if len(bytes.TrimSpace(file.Text)) == 0 {
		return nil, checkHeader(source.Start(name), "", update)
	}
	var records []*record
	byLabel := map[string]*record{}
	at := source.Pos{File: name, Col: 1}
	for line := range strings.Lines(string(file.Text)) {
		at.Line++
		line = strings.TrimSpace(line)
		switch {
		case conflictMark().MatchString(line):
			err = source.Errorf(at, "the lock has the marks of a merge conflict; keep either side, "+
				"then read what this changes: %s", update)
		case at.Line == 1:
			err = checkHeader(at, line, update)
		case line == "" || line[0] == '#':
		default:
			label, v, ok := parseLine(line)
			r := byLabel[label]
			if r == nil && ok {
				r = &record{label: label, pos: at}
				r.key, ok = parseLabel(label)
				byLabel[label], records = r, append(records, r)
			}
			if !ok {
				err = damaged(at, `this line is not "directive | name | value"`, update)
			} else if !r.add(v) {
				err = damaged(at, fmt.Sprintf("it has %s of %s twice", v.name, label), update)
			}
		}
		if err != nil {
			return nil, err
		}
	}
	return records, nil
}

func checkHeader(at source.Pos, line, update string) error {
	written, isLock := strings.CutPrefix(line, header)
	switch n, err := strconv.Atoi(written); {
	case !isLock:
		return source.Errorf(at, "this file is not a lock: its first line is not %q; move it away or restore the lock",
			header+strconv.Itoa(version))
	case err != nil || n < 1:
		return damaged(at, fmt.Sprintf("%.20q is no version", written), update)
	case n > version:
		return source.Errorf(at,
			"the lock has version %d, and this fitbook reads up to version %d; install a newer fitbook", n, version)
	}
	return nil
}

func damaged(at source.Pos, why, update string) error {
	return source.Errorf(at, "the lock is damaged: %s; restore it, or delete it and run: %s", why, update)
}

func parseLine(line string) (label string, v value, ok bool) {
	label, rest, _ := strings.Cut(line, separator)
	if v.name, v.text, ok = strings.Cut(rest, separator); !ok {
		return "", v, false
	}
	if v.isFact() {
		_, err := strconv.Unquote(v.text)
		return label, v, err == nil
	}
	digits, unit, _ := strings.Cut(v.text, " ")
	number, err := strconv.ParseFloat(digits, 64)
	v.number, v.unit = number, unit
	return label, v, err == nil && !math.IsNaN(number) && !math.IsInf(number, 0)
}
