package cli

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"

	"fitbook/gen/internal/mark/gradebook"
	"fitbook/gen/internal/mark/handin"
	"fitbook/internal/lists"
	"fitbook/site"
)

// marking holds the flags that say how answers are marked.
type marking struct {
	gradebook.HandInOptions
	task, worksheet string
}

// markHandIns marks the files that students saved from their sheets: a folder of them, a ZIP, or one.
func (r *run) markHandIns(tasks []*gradebook.Task, path string, how marking) (*gradebook.Class, error) {
	files, err := handin.Collect(path, site.Owned)
	if err != nil {
		return nil, err
	}
	if how.worksheet != "" {
		data, err := readTable(how.worksheet)
		if errors.Is(err, os.ErrNotExist) {
			return nil, fmt.Errorf("there is no grading worksheet at %q", how.worksheet)
		} else if err != nil {
			return nil, err
		}
		if how.Worksheet, err = handin.ReadWorksheet(how.worksheet, data); err != nil {
			return nil, err
		}
		files = slices.DeleteFunc(files, func(f handin.File) bool {
			return f.Path == filepath.Base(how.worksheet) && bytes.Equal(f.Data, data)
		})
	}
	handIns, err := gradebook.ReadHandIns(path, files, r.Folder.Legacy)
	if err != nil {
		return nil, err
	}
	// A few students hand in the wrong file, so the task is the one that most files are for.
	most := slices.Max(lists.Map(tasks, handIns.Fit))
	task, err := onlyTask(lists.Filter(tasks, func(t *gradebook.Task) bool { return handIns.Fit(t) == most }))
	if err != nil {
		return nil, err
	}
	return task.MarkHandIns(handIns, how.HandInOptions)
}

func printForMoodle(stdout io.Writer, class *gradebook.Class, out string) {
	if class.HasMoodleFeedback() {
		fmt.Fprintf(stdout, "For \"Upload multiple feedback files in a zip\" in Moodle: %s\n",
			filepath.Join(out, gradebook.FeedbackArchive))
	}
	if class.Worksheet != nil {
		fmt.Fprintf(stdout, "For \"Upload grading worksheet\" in Moodle: %s\n",
			filepath.Join(out, gradebook.GradesFile))
	}
}
