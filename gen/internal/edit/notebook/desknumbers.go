package notebook

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"

	"fitbook/gen/internal/book"
	"fitbook/gen/internal/check/lock"
	"fitbook/gen/internal/edit/accept"
	"fitbook/gen/internal/edit/splice"
	"fitbook/gen/internal/read/source"
	"fitbook/internal/lists"
)

// changedNumbers is what accepting would do.
type changedNumbers struct {
	// Stated has the failed "expect" values, Locked a line for each change to the lock, and Typed the old numbers
	// that are left in the prose.
	Stated []statedValue `json:"stated"`
	Locked []string      `json:"locked"`
	Typed  []problem     `json:"typed"`
	// Obstacles are the errors that accepting would not mend. With any of them, nothing can be accepted.
	Obstacles []problem `json:"obstacles"`
	// Stamp identifies the changes, so that only numbers that have been shown are accepted.
	Stamp string `json:"stamp"`

	changes []splice.Change
}

type statedValue struct {
	At   problem `json:"at"`
	Name string  `json:"name"`
	Old  string  `json:"old"`
	New  string  `json:"new"`
}

// countNumbers is asked after every save, so it looks at the book that is shown.
func (n *Notebook) countNumbers(words, struct{}) (int, error) {
	b := n.shown.Load().book
	if b.Log.Errors() == 0 {
		return len(lock.Check(b, n.lockName())), nil
	}
	plan, err := accept.Prepare(b)
	return len(plan.Values), err
}

func (n *Notebook) numbers(say words, _ struct{}) (changedNumbers, error) {
	b, _ := n.load() // only changes can fail
	plan, err := accept.Prepare(b)
	if err != nil {
		return changedNumbers{}, err
	}
	found := changedNumbers{Stated: []statedValue{}, Locked: []string{}, changes: plan.Changes}
	if len(plan.Obstacles) == 0 {
		lines, changes, err := n.updatedLock(plan.After)
		if err != nil {
			return found, err
		}
		found.Locked = append(found.Locked, lists.Map(lines, say.message)...)
		found.changes = slices.Concat(found.changes, changes)
	}
	typed, v := accept.LeftBehind(b, n.lockName()), n.newView(b)
	found.Typed, found.Obstacles = v.problems(say, typed), v.problems(say, plan.Obstacles)
	for _, value := range plan.Values {
		at := v.problems(say, []source.Problem{{Pos: value.Pos}})[0]
		found.Stated = append(found.Stated, statedValue{at, value.Name, value.Old, value.New})
	}
	found.Stamp = splice.Hash(fmt.Append(nil, found.changes))
	return found, nil
}

// updatedLock has the lock written into an empty folder, to make a change of it that can be undone. A book without
// a lock gets none.
func (n *Notebook) updatedLock(b *book.Book) (lines []string, changes []splice.Change, err error) {
	name := n.lockName()
	if len(lock.Check(b, name)) == 0 {
		return nil, nil, nil
	}
	scratch, err := os.MkdirTemp("", "fitbook-lock-")
	if err != nil {
		return nil, nil, err
	}
	defer os.RemoveAll(scratch)
	outcome, err := lock.Update(b, scratch, name)
	if err != nil {
		return nil, nil, err
	}
	old, errOld := b.Folder.Bytes(name)
	data, err := os.ReadFile(filepath.Join(scratch, name))
	return outcome.Changes, []splice.Change{{File: name, Hash: splice.Hash(old), Data: data}}, errors.Join(errOld, err)
}

func (n *Notebook) acceptNumbers(say words, request struct{ Stamp string }) (bool, error) {
	found, err := n.numbers(say, struct{}{})
	switch {
	case err != nil:
		return false, err
	case len(found.Obstacles) > 0:
		return false, errors.New(say.phrase("numbers.other_errors"))
	case found.Stamp != request.Stamp:
		return false, errors.New(say.phrase("numbers.stale"))
	}
	return true, n.change(say.phrase("numbers.did"), found.changes...)
}
