package book

import (
	"cmp"

	"golang.org/x/text/unicode/norm"

	"fitbook/gen/internal/read/source"
)

// Asset is a file that goes into the site as it is.
type Asset struct {
	Name string
	Data []byte
}

func (b *Book) readFile(name string) (*Asset, error) {
	name = b.translatedFile(name)
	data, err := b.Folder.Bytes(name)
	if err != nil {
		return nil, err
	}
	// The file has one address however its name is typed, and the same on every system.
	return &Asset{norm.NFC.String(cmp.Or(b.Folder.Find(name), name)), data}, nil
}

// table reads a CSV file or a workbook named in the lesson "from".
func (b *Book) table(from, written string) (*source.Table, error) {
	name, err := source.Resolve(from, written)
	if err != nil {
		return nil, err
	}
	return b.tables.Get(name, b.readTable)
}

// warnOfName tells of a file that would keep readers on Windows from unpacking the site.
func (b *Book) warnOfName(name string) {
	if err := source.UnfitForWindows(name); err != nil {
		b.Log.Warnf(source.Start(name), "%v", err)
	}
}
