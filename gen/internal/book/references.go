package book

import (
	"strings"

	"fitbook/gen/internal/book/bibliography"
	"fitbook/gen/internal/language/locale"
	"fitbook/gen/internal/read/fields"
	"fitbook/gen/internal/read/source"
)

func (b *Book) readReferences(v *fields.Value) {
	b.References.Read(v, func(written string) (*source.File, error) {
		name, err := source.Resolve(configName, written)
		if err != nil {
			return nil, err
		}
		return b.Folder.Text(name)
	}, b.Log)
}

// Origin is a directive's "source", taken apart.
type Origin struct {
	// Reference is set if the source starts with the id of one.
	Reference *bibliography.Reference
	// Work names the whole source, and Place the part after its comma: "Example 7".
	Work, Place string
}

// Origin reads a source such as "kobelev, Table 1" or "Lecture notes, Example 7".
func (b *Book) Origin(written string, l *locale.Locale) Origin {
	id, place, _ := strings.Cut(written, ",")
	if r := b.References.Find(strings.TrimPrefix(strings.TrimSpace(id), "@")); r != nil {
		return Origin{r, r.Name(l), strings.TrimSpace(place)}
	}
	if comma := strings.LastIndexByte(written, ','); comma > 0 {
		return Origin{nil, written[:comma], strings.TrimSpace(written[comma+1:])}
	}
	return Origin{Work: written}
}

// Target returns the work's entry in the bibliography, or nil.
func (o Origin) Target() *Target {
	if o.Reference == nil {
		return nil
	}
	return &Target{Page: ReferencesPage, Anchor: o.Reference.Anchor()}
}

func (o Origin) String() string {
	if o.Place == "" {
		return o.Work
	}
	return o.Work + ", " + o.Place
}
