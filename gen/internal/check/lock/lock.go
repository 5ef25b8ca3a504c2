package lock

import (
	"bytes"
	"cmp"
	"errors"
	"io/fs"
	"path/filepath"
	"slices"
	"strconv"

	"fitbook/gen/internal/book"
	"fitbook/gen/internal/read/source"
	"fitbook/internal/lists"
	"fitbook/site"
)

// Check returns a rendered book's drift from its lock, or the fault in the lock. A book without a
// lock has neither.
func Check(b *book.Book, name string) []source.Problem {
	var log source.Log
	switch _, locked, err := read(b, name); {
	case errors.Is(err, fs.ErrNotExist):
	case err != nil:
		log.Report(source.Start(name), err)
	default:
		pairs := match(locked, gather(b))
		if b.Log.Errors() > 0 { // a directive that failed has not vanished
			log.Add(adviseHiding(b, pairs)...)
			pairs = slices.DeleteFunc(pairs, func(p pair) bool { return p.now == nil })
		}
		reportDrift(&log, name, updateCommand(b), pairs)
	}
	return log.Problems()
}

func read(b *book.Book, name string) (data []byte, locked []*record, err error) {
	if data, err = b.Folder.Bytes(name); err == nil {
		locked, err = parse(name, data, updateCommand(b))
	}
	return data, locked, err
}

// Outcome is what Update did.
type Outcome struct {
	// Values counts the values in the lock.
	Values  int
	Written bool
	// Changes has a line for each change to a lock that was there before.
	Changes []string
}

// Update records the values of a sound, rendered book, whose folder on disk is dir.
func Update(b *book.Book, dir, name string) (Outcome, error) {
	data, locked, err := read(b, name)
	isNew := errors.Is(err, fs.ErrNotExist)
	if err != nil && !isNew {
		return Outcome{}, err
	}
	pairs := match(locked, gather(b))
	records := merge(pairs)
	var outcome Outcome
	for _, r := range records {
		outcome.Values += len(r.values)
	}
	text := format(records)
	if !isNew {
		if bytes.Equal(text, format(locked)) {
			return outcome, nil
		}
		outcome.Changes = listChanges(pairs)
	}
	if bytes.Contains(data, []byte("\r\n")) {
		text = bytes.ReplaceAll(text, []byte("\n"), []byte("\r\n"))
	}
	isOurs := func(old []byte) bool { return !isNew && bytes.Equal(old, data) }
	err = site.WriteFile(filepath.Join(dir, name), text, isOurs)
	outcome.Written = err == nil
	return outcome, err
}

// merge returns the records of the new lock. What has not drifted keeps its label and its digits.
func merge(pairs []pair) []*record {
	var records []*record
	used := map[string]bool{}
	for _, p := range pairs {
		if p.now == nil {
			continue
		}
		r := &record{key: p.now.key, values: slices.Clone(p.now.values)}
		records = append(records, r)
		if p.was == nil {
			continue
		}
		if p.keepsLabel() {
			r.label, used[p.was.label] = p.was.label, true
		}
		for i, v := range r.values {
			if old, ok := p.was.get(v.name); ok && old.agrees(v) {
				r.values[i] = old
			}
		}
	}
	count := map[key]int{}
	for _, r := range records {
		for r.label == "" {
			label := r.String()
			count[r.key]++
			if count[r.key] > 1 {
				label += " ~" + strconv.Itoa(count[r.key])
			}
			if !used[label] {
				r.label, used[label] = label, true
			}
		}
	}
	return records
}

// keepsLabel is false when the old label would mislead: the id has changed, or the head with the values.
func (p pair) keepsLabel() bool {
	return p.was.key == p.now.key || !p.was.hasID() && !p.now.hasID() && !p.drifted()
}

// inBookOrder sorts the pairs by their place, with what vanished last.
func inBookOrder(pairs []pair) []pair {
	present := lists.Filter(pairs, func(p pair) bool { return p.now != nil })
	slices.SortStableFunc(present, func(a, b pair) int {
		x, y := a.now.variant, b.now.variant
		return cmp.Or(a.now.pos.Compare(b.now.pos), cmp.Compare(len(x), len(y)), cmp.Compare(x, y))
	})
	return append(present, lists.Filter(pairs, func(p pair) bool { return p.now == nil })...)
}
