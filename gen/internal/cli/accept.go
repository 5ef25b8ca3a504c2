package cli

import (
	"fmt"
	"io"
	"path/filepath"

	"fitbook/gen/internal/edit/accept"
	"fitbook/gen/internal/edit/splice"
	"fitbook/gen/internal/read/source"
)

// leftBehind warns of the typed numbers that a change has made untrue.
func (r *run) leftBehind() []source.Problem { return accept.LeftBehind(r.Book, r.lockName) }

// acceptValues rewrites the stated values that fail, tells of each, and goes on with the changed book.
// If errors would remain, it writes nothing and leaves only those in the log.
func (r *run) acceptValues(to io.Writer) error {
	plan, err := accept.Prepare(r.Book)
	if err != nil {
		return err
	}
	if len(plan.Obstacles) > 0 {
		r.Log = &source.Log{}
		r.Log.Add(plan.Obstacles...)
		return nil
	}
	if len(plan.Values) == 0 {
		fmt.Fprintln(to, "No stated value has to change.")
		return nil
	}
	if _, err := splice.Apply(r.dir, r.Folder.Legacy, plan.Changes); err != nil {
		return err
	}
	for _, value := range plan.Values {
		value.Pos.File = filepath.Join(r.dir, filepath.FromSlash(value.Pos.File))
		fmt.Fprintf(to, "%s: %s\n", value.Pos, value)
	}
	r.Book = plan.After
	return nil
}
