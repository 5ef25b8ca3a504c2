package markup

import (
	"bytes"

	"github.com/yuin/goldmark/v2/ast"
	"github.com/yuin/goldmark/v2/parser"
	"github.com/yuin/goldmark/v2/text"
)

// cellGuard runs before goldmark's table parser, which splits a row at every bar and drops the
// cells past the last column. In a row with too many cells it masks the bars inside math, code and
// {{ }}; if there are still too many, it says so.
type cellGuard struct{}

const maxTableCells = 50_000

func (cellGuard) Transform(paragraph *ast.Paragraph, reader text.Reader, pc parser.Context) {
	lines, masked, s := paragraph.Source(), reader.Source(), stateOf(pc)
	row := func(i int) []byte { return bytes.TrimSpace(masked[lines[i].Start:lines[i].Stop]) }
	for rule := 1; rule < len(lines); rule++ {
		line := row(rule)
		if len(bytes.Trim(line, "|-: \t")) > 0 || !bytes.ContainsRune(line, '|') || !bytes.ContainsRune(line, '-') {
			continue
		}
		columns := countCells(row(rule))
		if columns*(len(lines)-rule) > maxTableCells {
			s.errorf(lines[rule].Start, "the table has more than %d cells", maxTableCells)
			paragraph.SetSource(lines[:1])
			return
		}
		for i := rule - 1; i < len(lines); i++ {
			cells := countCells(row(i))
			if cells > columns {
				maskBars(row(i))
				cells = countCells(row(i))
			}
			if cells > columns || cells < columns && i < rule {
				s.errorf(lines[i].Start, `this row has %d cells, but the line of dashes gives the table %d columns; `+
					`a bar inside a cell is written \|`, cells, columns)
			}
		}
		return
	}
}

func countCells(row []byte) int {
	row = bytes.TrimPrefix(row, []byte("|"))
	if !bytes.HasSuffix(row, []byte(`\|`)) {
		row = bytes.TrimSuffix(row, []byte("|"))
	}
	return 1 + bytes.Count(row, []byte("|")) - bytes.Count(row, []byte(`\|`))
}

func maskBars(row []byte) {
	for i := 0; i < len(row); {
		rest := row[i:min(len(row), i+4*maxInlineBytes)]
		length := 0
		switch rest[0] {
		case '$', '\\':
			_, length = mathLength(rest)
		case '`':
			length = bytes.IndexByte(rest[1:], '`') + 2
		case '{':
			if end := bytes.Index(rest, []byte("}}")); end > 0 && rest[1] == '{' {
				length = end + 2
			}
		}
		for k := 1; k < length; k++ {
			if rest[k] == '|' && rest[k-1] != '\\' {
				rest[k] = '?'
			}
		}
		if length <= 0 && rest[0] == '\\' {
			length = 2
		}
		i += max(length, 1)
	}
}
