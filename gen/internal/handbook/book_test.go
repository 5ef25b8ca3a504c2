package handbook_test

import (
	"fmt"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
	"testing/fstest"

	"fitbook/calc/sheet"
	"fitbook/gen/internal/book"
	"fitbook/gen/internal/export/exporttest"
	"fitbook/gen/internal/export/markdown"
	"fitbook/gen/internal/handbook"
	"fitbook/gen/internal/render/pagehtml"
	"fitbook/gen/internal/worked"
)

func folder(files ...string) fstest.MapFS {
	fsys := fstest.MapFS{}
	for pair := range slices.Chunk(files, 2) {
		fsys[pair[0]] = &fstest.MapFile{Data: []byte(strings.ReplaceAll(pair[1], "'''", "```"))}
	}
	return fsys
}

func pagesOf(b *book.Book, solutions book.Solutions) map[string]string {
	pages := map[string]string{}
	for _, page := range pagehtml.Render(b, solutions).Pages {
		pages[page.Path] = string(page.Body)
	}
	return pages
}

func wantAll(t *testing.T, text string, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if !strings.Contains(text, part) {
			t.Errorf("%q is missing", part)
		}
	}
}

const exercise = "# A\n\nSee [the table](../tables.html#grades).\n\n::: exercise\nFind it.\n\n::: solution\n" +
	"'''fit Ø60 H7/k6\n'''\n\n'''limits Ø40 ZA7\n'''\n\n'''chain\nincreasing: {A: 60 h11}\n" +
	"decreasing: {B: 12 ±0.1}\n'''\n:::\n:::\n"

func TestLookupsLinkToTheirCells(t *testing.T) {
	b := exporttest.Load(t, folder("book.yaml", "tables: true", "part/a.md", exercise))
	shown, omitted := pagesOf(b, book.Show), pagesOf(b, book.Omit)
	for _, anchor := range []string{
		"grades", "hole-H7-80", "shaft-k6-80", "shaft-h11-80", "IT7-50", "f-hole-ZA18-40", "delta7-50",
	} {
		wantAll(t, shown["part/a.html"], `href="../tables.html#`+anchor+`"`)
		wantAll(t, omitted["tables.html"], `id="`+anchor+`"`)
	}
	if shown["tables.html"] != omitted["tables.html"] || strings.Contains(omitted["part/a.html"], "k6") {
		t.Error("the students' edition has other tables, or tells of the solution")
	}
	wantAll(t, omitted["tables.html"], `id="shaft-k6-80">+21<br>+2<`, "over 400 to 500")
	if strings.Contains(omitted["tables.html"], "over 500 to") || strings.Contains(omitted["tables.html"], "gauges") {
		t.Error("the page has tables that the book does not need")
	}
	files := map[string]string{}
	for _, file := range markdown.Export(b, book.Show, markdown.Pictures{}) {
		files[file.Path] = string(slices.Concat(file.Parts...))
	}
	wantAll(t, files["part/a.md"], "[table](../tables.md#shaft-k6-80)")
	wantAll(t, files["tables.md"], "[+21]{#shaft-k6-80}")
}

func TestSearchHasTitlesButNoCells(t *testing.T) {
	b := exporttest.Load(t, folder("book.yaml", "tables: true", "part/a.md", exercise))
	pages := pagehtml.Render(b, book.Omit).Pages
	found := fmt.Sprint(pages[len(pages)-1].Sections)
	wantAll(t, found, "Shafts k–p", "The correction Δ")
	if strings.Contains(found, "+21") || len(found) > 5000 {
		t.Errorf("the search has %d bytes of the tables", len(found))
	}
}

func TestTablesGoAsFarAsTheDraws(t *testing.T) {
	b := exporttest.Load(t, folder("book.yaml", "tables: true", "a.md", "# A\n\n::: exercise\n"+
		"'''draw\nid: task\nsize: [40, 900]\n'''\nØ{{ task.size }} f7.\n\n::: solution\n"+
		"'''limits {{ task.size }} f7\n'''\n:::\n:::\n"))
	wantAll(t, pagesOf(b, book.Omit)["tables.html"], `id="shaft-f7-1000">−86<br>−176<`)
}

func TestOwnTablesArePrintedButPrivateDataAreNot(t *testing.T) {
	b := exporttest.Load(t, folder(
		"book.yaml", "tables: true\nlang: uk",
		"keys.csv", "d_over (mm),d_upto,steel,c (µm)\n0,30,<b>,1.5\n30,50,*,-2.25\n",
		"idle.csv", "a,b\n1,IDLE\n",
		"class.csv", "variant,d,student\n1,40,PRIVATE\n",
		"batch.csv", "n,size,by\n1,10.01,PRIVATE\n2,10.02,PRIVATE\n3,10.00,x\n4,10.01,x\n5,10.01,x\n",
		"a.md", "---\nvariants: class.csv\n---\n# A\n\n'''calc\n"+
			"tables: {wear_rate: keys.csv, idle: idle.csv, class: class.csv, batch: batch.csv}\nlet:\n"+
			"  d: lookup(class.d, 1) * 1 mm\n  x: lookup(batch.size, 2)\n  c: lookup(wear_rate.c, d)\n'''\n",
		"b.md", "# B\n\n'''sample Ø10 H8\nfile: batch.csv\ncolumn: size\n'''\n"))
	pages := pagesOf(b, book.Show)
	tables := pages["tables.html"]
	wantAll(t, tables, "Wear rate", "понад 30 до 50", "−2,25", "мкм", "&lt;b&gt;")
	if strings.Contains(tables, "PRIVATE") || strings.Contains(tables, "IDLE") {
		t.Error("the page has data that nobody needs to look up")
	}
	links := regexp.MustCompile(`tables.html#([^"]+)`).FindAllStringSubmatch(pages["a-variant-1.html"], -1)
	if len(links) != 1 {
		t.Fatalf("the links are %q", links)
	}
	wantAll(t, tables, `id="`+links[0][1]+`">понад 30 до 50<`)
}

func TestMethodNamesItsTableAndItsWords(t *testing.T) {
	b := exporttest.Load(t, folder("book.yaml", "tables: true",
		"methods/wear.yaml", "inputs:\n  duty: {choices: [low, high]}\nwords: {low: gentle work}\n"+
			"tables:\n  rates: {file: rates.csv, text: rates of wear}\nlet:\n  w: lookup(rates.w, duty)\n",
		"methods/rates.csv", "duty,w_um\nlow,3\nhigh,7\n",
		"a.md", "# A\n\n'''wear\nduty: high\n'''\n"))
	wantAll(t, pagesOf(b, book.Omit)["tables.html"], ">Rates of wear<", ">gentle work<", ">7<")
}

func TestBookWithoutTheKeyHasNoTrace(t *testing.T) {
	files := []string{"tables.md", "# Mine\n\n'''fit Ø60 H7/k6\n'''\n", "a.md", "# A\n\n[Mine](tables.html)\n"}
	b := exporttest.Load(t, folder(files...))
	page := pagesOf(b, book.Show)["tables.html"]
	if !strings.Contains(page, "Mine") || strings.Contains(page+pagehtml.Render(b, book.Show).CSS, "lookup") {
		t.Error("the lesson is gone, or has links to tables")
	}
	b = book.Load(folder(append(files, "book.yaml", "tables: true")...), book.Options{})
	wantAll(t, fmt.Sprint(b.Log.Problems()), "this lesson and the page of tables would both become")
}

// found is a cell with its row, whose name has its sizes.
type found struct {
	handbook.Cell
	row []handbook.Cell
}

func cellsOf(b *book.Book) map[string]found {
	cells := map[string]found{}
	for _, page := range b.Pages(book.Omit) {
		if page.Path != book.TablesPage {
			continue
		}
		for _, group := range page.Blocks[0].(book.Handbook) {
			for _, table := range group.Tables {
				cells[table.ID] = found{}
				for _, row := range table.Rows {
					for _, cell := range row {
						cells[cell.Anchor] = found{cell, row}
					}
				}
			}
		}
	}
	return cells
}

var numberInText = regexp.MustCompile(`−?\d+([.,]\d+)?`)

func numbersIn(text string) (numbers []float64) {
	for _, digits := range numberInText.FindAllString(text, -1) {
		value, _ := strconv.ParseFloat(strings.NewReplacer("−", "-", ",", ".").Replace(digits), 64)
		numbers = append(numbers, value)
	}
	return numbers
}

// checkStep requires that each look-up of a step has a link, and that the cell there has the step's value.
func checkStep(b *book.Book, cells map[string]found, s *sheet.Sheet, name string) error {
	lookups := s.Lookups(name)
	links := b.TablesFrom("a.html").Links(&worked.Steps{Sheet: s}, worked.Line{Names: []string{name}}, b.Locale)
	step, isNumber := s.Step(name)
	isUnit := strings.HasPrefix(name, "i_") && s.Has("units")
	if len(links) == 0 && (len(lookups) > 0 || isUnit) {
		return fmt.Errorf("no link for %v", lookups)
	}
	for _, link := range links {
		if _, ok := cells[link.Anchor]; !ok {
			return fmt.Errorf("the page has no %s", link.Anchor)
		}
	}
	if len(links) != 1 {
		return nil
	}
	cell := cells[links[0].Anchor]
	printed, want, within := numbersIn(cell.Text+" "+cell.Lower), step.Value, 1e-9
	switch {
	case isUnit:
		within = 0.005
	case len(lookups) == 0: // a chain's grade
	case lookups[0].Kind == sheet.OfLaplace:
		want, within = math.Erf(math.Abs(lookups[0].Z)/math.Sqrt2)/2, 0.0021 // half a hundredth of z
	case !isNumber || !step.IsLookedUp():
		return nil
	case lookups[0].Kind == sheet.OfRow && cell.Cell == cell.row[0]:
		for _, other := range cell.row {
			printed = append(printed, numbersIn(other.Text)...)
		}
	case lookups[0].Kind == sheet.OfDeviation:
		ends, size := append([]float64{0}, numbersIn(cell.row[0].Text)...), lookups[0].Size
		if size <= ends[len(ends)-2] || size > ends[len(ends)-1] {
			return fmt.Errorf("%g is not %s", size, cell.row[0].Text)
		}
		if strings.EqualFold(lookups[0].Class.Letter, "js") {
			within = 0.5 // GOST's rounding, which the table's note gives
			if cell.Lower == "" {
				want, within = 2*math.Abs(want), 1
			}
		}
	}
	if !slices.ContainsFunc(printed, func(value float64) bool { return math.Abs(value-want) <= within }) {
		return fmt.Errorf("%s has %v, not %g", links[0].Anchor, printed, want)
	}
	return nil
}

func TestSlowEveryLookupOfTheTextbookIsOnThePage(t *testing.T) {
	original := exporttest.Textbook(t)
	for _, b := range append([]*book.Book{original}, original.Translations...) {
		cells, count := cellsOf(b), 0
		for _, l := range b.Evaluated() {
			examples := l.Examples()
			for _, pool := range l.Pools() {
				for _, drawn := range pool.Draws {
					examples = append(examples, pool.Problem(drawn).Examples()...)
				}
			}
			for _, e := range examples {
				names := e.Sheet.Names()
				for _, word := range e.Sheet.Words() {
					names = append(names, word.Name)
				}
				for _, name := range names {
					count += len(e.Sheet.Lookups(name))
					if err := checkStep(b, cells, e.Sheet, name); err != nil {
						t.Errorf("%s, %s %s, %s: %v", l.Page, e.Kind, e.Subject, name, err)
					}
				}
			}
		}
		if t.Logf("%s: %d look-ups", b.Locale.Lang, count); count < 2000 {
			t.Errorf("only %d look-ups were found", count)
		}
	}
}
