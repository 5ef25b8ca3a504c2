// Package xlsx reads the sheets of an Excel workbook, and writes plain ones. No package that computes imports it,
// so that they stay free of the library behind it.
package xlsx

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"path"
	"regexp"
	"slices"
	"strings"

	"github.com/xuri/excelize/v2"

	"fitbook/gen/internal/language/spell"
	"fitbook/gen/internal/read/source"
)

const (
	maxUnpackedBytes = 32 << 20
	// maxExtent bounds the cells, filled or not, that the library would hold in memory for a sheet.
	maxExtent = 1_200_000
)

// Read reads the named sheet of a workbook, or the first that is visible and not empty.
func Read(name string, data []byte, sheet string) (table *source.Table, err error) {
	err = open(name, data, func(w *worksheet) error {
		if err := w.choose(sheet); err != nil {
			return err
		}
		rows, err := w.rows()
		if err != nil {
			return damaged(name)
		}
		if table, err = source.NewTable(name, rows); err == nil {
			table.Warnings = append(table.Warnings, w.warnings...)
		}
		return err
	})
	return table, err
}

// Cells is a sheet as it stands, for a caller that finds the table itself.
type Cells struct {
	Name     string
	Rows     []source.Row
	Warnings []source.Problem
	IsHidden bool
}

// ReadCells reads every sheet that is not empty. Places on the first visible one are in the file's name, and those
// on the others in FILE#SHEET.
func ReadCells(name string, data []byte) (sheets []Cells, err error) {
	err = open(name, data, func(w *worksheet) error {
		visible := w.filledSheets()
		for _, w.name = range w.file.GetSheetList() {
			if w.warnings, w.fileName = nil, name; slices.Index(visible, w.name) != 0 {
				w.fileName += "#" + w.name
			}
			rows, err := w.rows()
			isVisible := slices.Contains(visible, w.name)
			if err != nil && isVisible {
				return damaged(name)
			} else if len(rows) > 0 {
				sheets = append(sheets, Cells{w.name, rows, w.warnings, !isVisible})
			}
		}
		return nil
	})
	return sheets, err
}

func open(name string, data []byte, read func(*worksheet) error) (err error) {
	defer func() {
		// The library trusts the indices inside a workbook, and a damaged one can make it panic.
		if recover() != nil {
			err = damaged(name)
		}
	}()
	if err := checkArchive(name, data); err != nil {
		return err
	}
	// With equal limits, nothing is unpacked to the disk.
	file, err := excelize.OpenReader(bytes.NewReader(data), excelize.Options{
		RawCellValue: true, UnzipSizeLimit: maxUnpackedBytes, UnzipXMLSizeLimit: maxUnpackedBytes,
	})
	if err != nil || len(file.GetSheetList()) == 0 {
		return damaged(name)
	}
	defer file.Close()
	if isTooWide(file) {
		return fmt.Errorf("%s has a sheet that spans more than %d cells, counting empty ones with a format; "+
			"copy the table to a new workbook", name, maxExtent)
	}
	return read(&worksheet{file: file, fileName: name, formats: map[int]format{}})
}

func damaged(name string) error {
	return fmt.Errorf("%s is damaged, or is no Excel workbook; open it in a spreadsheet and save it as .xlsx", name)
}

func checkArchive(name string, data []byte) error {
	if bytes.HasPrefix(data, []byte("\xd0\xcf\x11\xe0")) {
		return fmt.Errorf("%s has a password, or is an old .xls file under another name; "+
			"save it as an Excel Workbook (.xlsx) without a password", name)
	}
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil && !errors.Is(err, zip.ErrInsecurePath) {
		return damaged(name)
	}
	room := uint64(maxUnpackedBytes)
	for _, part := range archive.File {
		// Reading a part fails as soon as it outgrows the size that it declares.
		if part.UncompressedSize64 > room {
			return fmt.Errorf("%s unpacks to more than the limit of %d MB; copy the table to a new workbook",
				name, maxUnpackedBytes>>20)
		}
		room -= part.UncompressedSize64
	}
	return nil
}

// isTooWide adds up the widths of each sheet's rows, since the library fills every row up to its last cell.
func isTooWide(file *excelize.File) bool {
	cellName := regexp.MustCompile(`\sr\s*=\s*["']([$A-Za-z]+[$\d]+)`)
	tooWide := false
	file.Pkg.Range(func(_, part any) bool {
		text, _ := part.([]byte)
		_, cells, _ := bytes.Cut(text, []byte("sheetData>"))
		extent, width, lastRow := 0, 0, 0
		for _, m := range cellName.FindAllSubmatch(cells, -1) {
			column, row, _ := excelize.CellNameToCoordinates(string(m[1]))
			if row != lastRow {
				width, lastRow = 0, row
			}
			extent, width = extent+max(column-width, 0), max(width, column)
		}
		tooWide = extent > maxExtent
		return !tooWide
	})
	return tooWide
}

// choose sets the sheet to read, and warns if the author may have meant another.
func (w *worksheet) choose(wanted string) error {
	names := w.file.GetSheetList()
	if wanted != "" {
		isWanted := func(name string) bool { return strings.EqualFold(strings.TrimSpace(name), wanted) }
		i := slices.IndexFunc(names, isWanted)
		if i < 0 {
			return fmt.Errorf("%s has no sheet %q (it has: %s)%s",
				w.fileName, wanted, strings.Join(names, "; "), spell.Hint(wanted, names))
		}
		w.name = names[i]
		return nil
	}
	names = w.filledSheets()
	if len(names) == 0 {
		return fmt.Errorf("%s has no visible sheet with anything on it", w.fileName)
	}
	w.name = names[0]
	if len(names) > 1 {
		w.warnf(1, 1,
			"the workbook has several sheets (%s), and the first is read; name one after the file, as in %s#%s",
			strings.Join(names, "; "), path.Base(w.fileName), names[0])
	}
	return nil
}

// filledSheets lists the sheets that are visible and not empty.
func (w *worksheet) filledSheets() []string {
	return slices.DeleteFunc(w.file.GetSheetList(), func(name string) bool {
		isVisible, _ := w.file.GetSheetVisible(name)
		cells, _ := w.file.GetRows(name) // a sheet that is only a chart has none
		return !isVisible || len(cells) == 0
	})
}
