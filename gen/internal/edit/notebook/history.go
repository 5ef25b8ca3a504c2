package notebook

import (
	"errors"

	"fitbook/gen/internal/edit/splice"
)

// step is an item of the history, with the changes that reverse it.
type step struct {
	label   string
	reverse []splice.Change
}

// change writes changes to the book as one step of its history. The label says what was done, in the lecturer's
// language. The pages follow by themselves, since the folder is watched.
func (n *Notebook) change(label string, changes ...splice.Change) error {
	reverse, err := n.apply(changes)
	if len(reverse) > 0 {
		n.done, n.undone = append(n.done, step{label, reverse}), nil
	}
	return err
}

func (n *Notebook) apply(changes []splice.Change) ([]splice.Change, error) {
	return splice.Apply(n.options.Dir, n.shown.Load().book.Folder.Legacy, changes)
}

// nextSteps has the labels of what can be undone and redone, or "".
type nextSteps struct {
	Undo string `json:"undo"`
	Redo string `json:"redo"`
}

func (n *Notebook) history(words, struct{}) (nextSteps, error) {
	last := func(steps []step) string {
		if len(steps) == 0 {
			return ""
		}
		return steps[len(steps)-1].label
	}
	return nextSteps{last(n.done), last(n.undone)}, nil
}

func (n *Notebook) undo(words, struct{}) (string, error) { return n.reverse(&n.done, &n.undone) }
func (n *Notebook) redo(words, struct{}) (string, error) { return n.reverse(&n.undone, &n.done) }

// reverse takes back the last step of one list, moves it to the other, and returns its label.
func (n *Notebook) reverse(from, to *[]step) (string, error) {
	if len(*from) == 0 {
		return "", nil
	}
	last := (*from)[len(*from)-1]
	again, err := n.apply(last.reverse)
	// A step whose file has moved on is dropped, or it would bar the way to the steps before it.
	if err == nil || errors.As(err, &splice.ConflictError{}) {
		*from = (*from)[:len(*from)-1]
	}
	if err == nil {
		*to = append(*to, step{last.label, again})
	}
	return last.label, err
}
