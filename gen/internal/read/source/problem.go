// Package source reads a book's files as text and tables, and collects the problems found in them.
package source

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"slices"
	"sync"
)

// Pos is a place in a file. File is relative to the book, with slashes; Line and Col count from 1.
type Pos struct {
	File      string
	Line, Col int
}

// Start is the beginning of a file, for problems with the file as a whole.
func Start(file string) Pos { return Pos{file, 1, 1} }

func (p Pos) String() string { return fmt.Sprintf("%s:%d:%d", p.File, p.Line, p.Col) }

// Compare orders places by file, line and column.
func (p Pos) Compare(q Pos) int {
	return cmp.Or(cmp.Compare(p.File, q.File), cmp.Compare(p.Line, q.Line), cmp.Compare(p.Col, q.Col))
}

// Problem is an error or a warning at a place.
type Problem struct {
	Pos
	Message string
	Warning bool
}

func (p Problem) Error() string {
	if p.Warning {
		return p.String() + ": warning: " + p.Message
	}
	return p.String() + ": " + p.Message
}

// Errorf returns a Problem as an error.
func Errorf(at Pos, format string, args ...any) error {
	return Problem{Pos: at, Message: fmt.Sprintf(format, args...)}
}

// Warningf returns a Problem that does not stop a build.
func Warningf(at Pos, format string, args ...any) Problem {
	return Problem{Pos: at, Message: fmt.Sprintf(format, args...), Warning: true}
}

// Log collects problems, so that a run reports them all together. It is safe for concurrent use.
type Log struct {
	mu      sync.Mutex
	seen    map[Problem]bool
	perFile map[tally]int
	excused map[Pos]bool
	errors  int
}

// tally counts a file's errors and its warnings apart, so that no flood of warnings can hide an error.
type tally struct {
	file    string
	warning bool
}

// Add records problems.
func (l *Log) Add(problems ...Problem) {
	l.mu.Lock()
	defer l.mu.Unlock()
	if l.seen == nil {
		l.seen, l.perFile = map[Problem]bool{}, map[tally]int{}
	}
	for _, p := range problems {
		p.Warning = p.Warning || l.excused[p.Pos]
		if !p.Warning {
			l.errors++
		}
		kind := tally{p.File, p.Warning}
		if l.seen[p] || l.perFile[kind] > maxPerFile {
			continue
		}
		l.perFile[kind]++
		if l.perFile[kind] > maxPerFile {
			p.Message = fmt.Sprintf("the file has more than %d problems; the rest are not reported", maxPerFile)
		}
		l.seen[p] = true
	}
}

// Excuse turns errors that are reported later, at exactly this place, into warnings.
func (l *Log) Excuse(at Pos) {
	l.mu.Lock()
	defer l.mu.Unlock()
	if l.excused == nil {
		l.excused = map[Pos]bool{}
	}
	l.excused[at] = true
}

const maxPerFile = 1000

// IsFlooded reports whether a file has so many errors that looking for more is a waste of time.
func (l *Log) IsFlooded(file string) bool {
	l.mu.Lock()
	defer l.mu.Unlock()
	return l.perFile[tally{file: file}] > maxPerFile
}

// Errorf records an error.
func (l *Log) Errorf(at Pos, format string, args ...any) {
	l.Add(Problem{Pos: at, Message: fmt.Sprintf(format, args...)})
}

// Warnf records a warning, which does not stop a build.
func (l *Log) Warnf(at Pos, format string, args ...any) {
	l.Add(Warningf(at, format, args...))
}

// Errors counts the errors recorded so far.
func (l *Log) Errors() int {
	l.mu.Lock()
	defer l.mu.Unlock()
	return l.errors
}

// Problems returns the errors and then the warnings, both in source order, each once.
func (l *Log) Problems() []Problem {
	l.mu.Lock()
	defer l.mu.Unlock()
	return slices.SortedFunc(maps.Keys(l.seen), func(a, b Problem) int {
		switch {
		case b.Warning && !a.Warning:
			return -1
		case a.Warning && !b.Warning:
			return 1
		}
		return cmp.Or(a.Compare(b.Pos), cmp.Compare(a.Message, b.Message))
	})
}

// ErrReported stands for a failure whose cause is already in a Log, such as the use of a value
// from a directive that failed. Report passes over it, so that one mistake gives one message.
var ErrReported = errors.New("already reported")

// Report records err, if there is one, at its own place if it is a Problem and else at the given one.
func (l *Log) Report(at Pos, err error) {
	switch p, hasPlace := errors.AsType[Problem](err); {
	case err == nil, errors.Is(err, ErrReported):
	case hasPlace:
		l.Add(p)
	default:
		l.Errorf(at, "%v", err)
	}
}
