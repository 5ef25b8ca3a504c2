package gradebook

import (
	"cmp"
	"encoding/csv"
	"slices"
	"strings"
	"time"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"

	"fitbook/gen/internal/mark/handin"
	"fitbook/gen/internal/read/source"
)

// savedMark is the first cell of a file that a sheet has saved, and savedFormat the second. Every row is a name and
// a value: these below, and then the boxes. The twin of this reader is in site/theme/scripts/handin.js.
const savedMark, savedFormat = "fitbook-answers", "1"

const (
	taskKey, fingerprintKey = "task", "fingerprint"
	groupKey, timeKey       = "group", "saved"
	languageKey             = "language"
)

// savedFile is a file that was handed in.
type savedFile struct {
	handin.File
	participant handin.Participant
	// cells is nil if no sheet saved the file.
	cells map[string]savedCell
	// repeated has the names that stand in the file again with another value.
	repeated []savedCell
	// isIncomplete is set if it lacks the lines of some boxes, as a file that was cut short does.
	isIncomplete bool
	// remarks are the problems met in marking it. They are told only if its marks count.
	remarks []source.Problem
}

type savedCell struct {
	name, text string
	pos        source.Pos
}

// IsSaved reports whether a sheet saved a file.
func IsSaved(data []byte, legacy encoding.Encoding) bool {
	return readSaved(handin.File{Data: data}, legacy).cells != nil
}

// readSaved takes the file as it was saved, or as a spreadsheet has saved it again.
func readSaved(file handin.File, legacy encoding.Encoding) *savedFile {
	f := &savedFile{File: file, participant: handin.ParticipantIn(file.Path)}
	f.Path = printablePath(file.Path)
	answers, err := Read(f.Path, file.Data, cmp.Or[encoding.Encoding](legacy, charmap.Windows1251))
	if err != nil {
		return f
	}
	for _, reading := range slices.Backward(answers.readings) { // the comma first
		if len(reading.Rows) == 0 {
			continue
		}
		if first := savedCellIn(reading.Rows[0]); first.name != savedMark || !isNumber(first.text) {
			continue
		}
		f.cells = map[string]savedCell{}
		for _, row := range reading.Rows {
			cell := savedCellIn(row)
			if earlier, ok := f.cells[cell.name]; !ok {
				f.cells[cell.name] = cell
			} else if earlier.text != cell.text {
				f.repeated = append(f.repeated, cell)
			}
		}
		break
	}
	return f
}

func savedCellIn(row source.Row) savedCell {
	cells := row.Cells
	for len(cells) > 1 && cells[len(cells)-1] == "" {
		cells = cells[:len(cells)-1]
	}
	// A spreadsheet that parts rows at semicolons has the whole line in its first cell.
	if strings.Contains(cells[0], ",") {
		r := csv.NewReader(strings.NewReader(strings.Join(cells, ";")))
		r.LazyQuotes = true
		if parted, err := r.Read(); err == nil {
			cells = parted
		}
	}
	// More cells come of a decimal comma that someone has typed into the file without quotation marks.
	return savedCell{cells[0], strings.Join(cells[1:], ","), row.Pos}
}

// text drops the apostrophe by which the sheet keeps a spreadsheet from taking a text for a formula.
func (f *savedFile) text(name string) string {
	return printable(strings.TrimPrefix(f.cells[name].text, "'"))
}

func (f *savedFile) pos(name string) source.Pos {
	return cmp.Or(f.cells[name].pos, source.Start(f.Path))
}

func (f *savedFile) time() (time.Time, bool) {
	at, err := time.Parse(time.RFC3339, f.text(timeKey))
	return at, err == nil
}

// printablePath shortens each part by itself, so that the file's own name stays.
func printablePath(path string) string {
	parts := strings.Split(path, "/")
	for i, part := range parts {
		parts[i] = printable(part)
	}
	return strings.Join(parts, "/")
}
