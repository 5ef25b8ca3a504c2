package browsertest

import (
	"slices"
	"testing"
)

var bookWithTables = files{
	"book.yaml": "tables: true\n",
	"a.md":      "# A\n" + fence("limits Ø380 x8"),
}

// inSight names what a reader who has followed a look-up can see: a point of it is not covered by anything else.
const inSight = `(() => {
	const cell = document.querySelector(":target"), table = cell.closest("table");
	const parts = [cell, cell.parentElement.cells[0], table.tHead.rows[0].cells[cell.cellIndex]];
	return parts.filter((part) => {
		const box = part.getBoundingClientRect();
		return part.contains(document.elementFromPoint(box.x + box.width / 2, box.y + box.height / 2));
	}).map((part) => part.innerText.replace(/\s+/g, " "));
})()`

// By ISO 286, x is +660 µm over 355 up to 400 mm, and IT8 is 89 µm.
func TestALookupArrivesAtItsCellWithBothHeadings(t *testing.T) {
	t.Parallel()
	site := onDisk(bookWithTables.build(t))
	inEachEngine(t, func(t *testing.T, e engine) {
		e.open(site + "a.html")
		e.open(e.list(`[document.querySelector("a.lookup").href]`)[0])
		if got, want := e.list(inSight), []string{"+749 +660", "over 355 to 400", "x8"}; !slices.Equal(got, want) {
			t.Errorf("in sight: %q, want %q", got, want)
		}
	})
}

func TestSlowTablesAreAccessible(t *testing.T) {
	t.Parallel()
	b, site := newTab(t, phone), onDisk(bookWithTables.build(t))
	for _, page := range []string{"a.html", "tables.html#IT5-3"} {
		b.open(site + page)
		b.wantNone("layout", b.list(layoutFaults))
		b.wantNone("WCAG", b.violations(wcagButContrast))
	}
}
