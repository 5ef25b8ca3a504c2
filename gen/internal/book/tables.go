package book

import (
	"bytes"
	"fmt"
	"path"
	"strings"

	"fitbook/gen/internal/read/source"
	"fitbook/gen/internal/read/xlsx"
)

// readTable reads a CSV file or a workbook, and reports what it had to assume.
func (b *Book) readTable(name string) (*source.Table, error) {
	table, err := b.parseTable(name)
	if err != nil {
		return nil, err
	}
	b.Log.Add(table.Warnings...)
	return table, nil
}

func (b *Book) parseTable(name string) (*source.Table, error) {
	if workbook, sheet, ok := cutSheet(name); ok {
		data, err := b.Folder.Bytes(workbook)
		if err != nil {
			return nil, err
		}
		return xlsx.Read(workbook, data, sheet)
	}
	file, err := b.Folder.Text(name)
	if err != nil {
		return nil, b.explainUnreadTable(name, err)
	}
	return source.ParseTable(file)
}

// cutSheet parts "data.xlsx#Batch 2" into the workbook and its sheet, which is optional.
func cutSheet(name string) (workbook, sheet string, isWorkbook bool) {
	for i, r := range name + "#" {
		if r != '#' {
			continue
		}
		workbook = strings.TrimSpace(name[:i])
		if extension := strings.ToLower(path.Ext(workbook)); extension == ".xlsx" || extension == ".xlsm" {
			return workbook, strings.TrimSpace(strings.TrimPrefix(name[i:], "#")), true
		}
	}
	return "", "", false
}

// explainUnreadTable replaces "not a text file" by advice that fits the spreadsheet which the file is. It goes by
// the contents, because instruments also write plain text under the name .xls, which is read.
func (b *Book) explainUnreadTable(name string, err error) error {
	data, _ := b.Folder.Bytes(name)
	isArchive := bytes.HasPrefix(data, []byte("PK\x03\x04"))
	switch extension := strings.ToLower(path.Ext(name)); {
	case bytes.HasPrefix(data, []byte("\xd0\xcf\x11\xe0")), isArchive && extension == ".xlsb":
		return fmt.Errorf("%s is in a binary format of Excel, which is not read; "+
			"in Excel choose File → Save As → Excel Workbook (.xlsx), or CSV, and name that file here", name)
	case isArchive && (extension == ".ods" || bytes.Contains(data[:min(len(data), 200)], []byte("opendocument"))):
		return fmt.Errorf("%s is an OpenDocument file, which is not read; "+
			"in LibreOffice choose File → Save a Copy → Excel 2007–365 (.xlsx), or CSV, and name that file here", name)
	case isArchive && bytes.Contains(data, []byte("xl/workbook")):
		return fmt.Errorf("%s is an Excel workbook under another name; give it the extension .xlsx", name)
	case isArchive:
		return fmt.Errorf("%s is neither CSV nor an Excel workbook; export the table as .xlsx or CSV", name)
	}
	return err
}
