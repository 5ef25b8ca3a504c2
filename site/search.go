package site

import "encoding/json"

// searchEntry is a page's line in the search index. The index holds plain texts
// only: the browser folds and scans them, which keeps the build cheap.
func searchEntry(p Page) ([]byte, error) {
	if p.Unlisted && len(p.Sections) == 0 {
		return nil, nil
	}
	sections := make([][3]string, len(p.Sections))
	for i, s := range p.Sections {
		sections[i] = [3]string{s.ID, s.Title, s.Text}
	}
	line, err := json.Marshal(struct {
		link
		Sections [][3]string `json:"sections"`
	}{linkTo(p), sections})
	return append(line, ",\n"...), err
}

// searchIndex is a script, because a page opened from disk may not fetch data.
func searchIndex(entries [][]byte) File {
	parts := append([][]byte{[]byte("window.fitbookIndex = [\n")}, entries...)
	return File{searchJS, append(parts, []byte("];\n"))}
}
