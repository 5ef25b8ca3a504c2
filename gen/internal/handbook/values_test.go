package handbook

import (
	"slices"
	"strconv"
	"strings"
	"testing"

	"fitbook/calc/iso286"
	"fitbook/calc/sheet"
	"fitbook/gen/internal/language/locale"
)

func everything(t *testing.T, lang string) []Group {
	t.Helper()
	language := locale.New(lang, nil)
	language.OnMissing = func(err error) { t.Error(err) }
	n := Needs{index: Index{IsLarge: true}}
	n.addTopics(topicISO, topicFits, topicUnits, topicLaplace, topicRings)
	for _, b := range builtIns() {
		n.addTopics(b.method)
	}
	return n.Groups(language)
}

// read finds a cell as a reader does: by the table, the words that start the row, and the heading.
func read(groups []Group, id, row, heading string) string {
	for _, group := range groups {
		for _, table := range group.Tables {
			column := slices.IndexFunc(table.Head, func(h Heading) bool {
				return h.Name.Flat(nil) == heading || h.Name.Flat(nil)+" "+h.Detail.Flat(nil) == heading
			})
			for _, cells := range table.Rows {
				if table.ID == id && column >= 0 && (cells[0].Text == row || cells[0].Text+"; "+cells[1].Text == row) {
					return strings.TrimSpace(cells[column].Text + " " + cells[column].Lower)
				}
			}
		}
	}
	return "no such cell"
}

// The values are those of ISO 286-1 and -2, ISO 492, ISO 965-1, ISO/R 773, ISO 14, GOST 24853, GOST 8338 and any
// table of the normal law.
func TestCellsAreThoseOfTheStandards(t *testing.T) {
	groups := everything(t, "en")
	for _, c := range [][4]string{
		{"grades", "over 18 to 30", "IT7", "21"},
		{"grades", "over 400 to 500", "IT11", "400"},
		{"grades", "over 2500 to 3150", "IT7", "210"},
		{"other-grades", "up to 3", "IT01", "0.3"},
		{"holes-h", "over 30 to 50", "H8", "+39 0"},
		{"holes-d", "over 6 to 10", "D10", "+98 +40"},
		{"holes-js", "over 18 to 30", "JS7", "+10.5 −10.5"},
		{"holes-k", "over 50 to 80", "N7", "−9 −39"},
		{"holes-k", "over 250 to 315", "M6", "−9 −41"},
		{"holes-r", "over 65 to 80", "S7", "−48 −78"},
		{"shafts-a", "over 40 to 50", "c11", "−130 −290"},
		{"shafts-d", "over 30 to 50", "f7", "−25 −50"},
		{"shafts-k", "over 50 to 80", "k6", "+21 +2"},
		{"shafts-r", "over 50 to 65", "u8", "+133 +87"},
		{"shafts-r", "over 18 to 24", "t6", "—"},
		{"shafts-es", "over 40 to 50", "e", "−50"},
		{"shafts-ei", "over 80 to 120", "k IT4–7", "+3"},
		{"shafts-ei", "over 80 to 120", "k others", "0"},
		{"shafts-ei-r", "over 100 to 120", "s", "+79"},
		{"holes-ei", "over 30 to 40", "F", "+25"},
		{"holes-es", "over 18 to 30", "K ≤\u00a0IT8", "−2\u00a0+\u00a0Δ"},
		{"holes-es", "over 18 to 30", "N ≥\u00a0IT9", "0"},
		{"holes-es-p", "over 24 to 30", "P", "−22"},
		{"delta", "over 18 to 30", "IT7", "8"},
		{"delta", "over 3 to 6", "IT4", "1.5"},
		{"hole-basis", "H11", "First choice", "H11/b11, H11/c11"},
		{"unit", "over 30 to 50", "i", "1.56"},
		{"units", "IT10", "a", "64"},
		{"laplace", "1.9", "0.06", "0.4750"},
		{"laplace", "1.0", "0.00", "0.3413"},
		{"laplace", "3.0", "0.00", "0.4987"},
		{"inner-rings", "over 30 to 50", "L0", "0 −12"},
		{"outer-rings", "over 80 to 120", "l0", "0 −15"},
		{"bearing-balls", "6208", "D", "80"},
		{"bearing-shafts", "ball, normal; over 18 to 100", "Classes 0, 6", "k6"},
		{"keys", "over 38 to 44", "b", "12"},
		{"key-joints", "normal", "Hub’s slot", "JS9"},
		{"splines", "8; 42", "D", "46"},
		{"thread-coarse-pitch", "20", "P", "2.5"},
		{"thread-deviations", "1.5", "g", "−32"},
		{"thread-bolt-crest", "1.5", "Grade 6", "236"},
		{"thread-bolt-flanks", "over 5.6 to 11.2; 1.5", "Grade 6", "132"},
		{"thread-nut-crest", "1.5", "Grade 6", "300"},
		{"thread-nut-flanks", "over 5.6 to 11.2; 1.5", "Grade 6", "180"},
		{"gauges", "IT7, over 30 to 50", "Z", "3.5"},
	} {
		if got := read(groups, c[0], c[1], c[2]); got != c[3] {
			t.Errorf("%s, row %q, column %q: %q, want %q", c[0], c[1], c[2], got, c[3])
		}
	}
	if got := read(everything(t, "uk"), "holes-js", "понад 18 до 30", "JS7"); got != "+10,5 −10,5" {
		t.Errorf("in Ukrainian: %q", got)
	}
}

func cellsByAnchor(t *testing.T, groups []Group) map[string]Cell {
	t.Helper()
	cells, seen := map[string]Cell{}, map[string]bool{}
	add := func(anchor string, cell Cell) {
		if anchor != "" && seen[strings.ToLower(anchor)] { // Word does not tell case apart
			t.Errorf("the anchor %s is repeated", anchor)
		}
		cells[anchor], seen[strings.ToLower(anchor)] = cell, true
	}
	for _, group := range groups {
		add(group.ID, Cell{})
		for _, table := range group.Tables {
			add(table.ID, Cell{})
			for _, cell := range slices.Concat(table.Rows...) {
				add(cell.Anchor, cell)
			}
		}
	}
	return cells
}

func TestEveryLanguageHasEveryTable(t *testing.T) {
	for _, lang := range locale.Languages {
		cells := cellsByAnchor(t, everything(t, lang))
		for _, b := range builtIns() {
			for _, line := range b.load().Table(b.Name).Lines() {
				if _, ok := cells[b.anchor(line.Line)]; !ok {
					t.Errorf("%s: line %d of %s is not on the page", lang, line.Line, b.ID)
				}
			}
		}
	}
}

// A reader who follows the links and the printed rules gets the program's deviations, for any class and at both
// ends of every row.
func TestPrintedRulesGiveEveryClass(t *testing.T) {
	cells := cellsByAnchor(t, everything(t, "en"))
	number := func(text string) float64 {
		text, _, _ = strings.Cut(strings.Replace(text, "−", "-", 1), "\u00a0")
		value, err := strconv.ParseFloat(text, 64)
		if err != nil {
			t.Fatal(err)
		}
		return value
	}
	byHand := func(class iso286.Class, size float64) iso286.Zone {
		places := placesOfClass(class, size)
		first := cells[places[0].anchor]
		switch {
		case first.Lower != "":
			return iso286.Zone{Upper: number(first.Text), Lower: number(first.Lower)}
		case len(places) == 1:
			return iso286.Zone{Upper: number(first.Text) / 2, Lower: -number(first.Text) / 2}
		}
		tolerance, deviation := number(first.Text), number(cells[places[1].anchor].Text)
		if len(places) == 3 {
			deviation += number(cells[places[2].anchor].Text)
		}
		if isUpper := (strings.ToLower(class.Letter) <= "h") != class.IsHole(); isUpper {
			return iso286.Zone{Upper: deviation, Lower: deviation - tolerance}
		}
		return iso286.Zone{Upper: deviation + tolerance, Lower: deviation}
	}
	const shafts = "a b c cd d e ef f fg g h js j k m n p r s t u v x y z za zb zc "
	checked := 0
	for letter := range strings.FieldsSeq(shafts + strings.ToUpper(shafts)) {
		for grade := iso286.Grade(3); grade <= coarsest; grade++ {
			for _, r := range (printer{largest: allSizes}).ranges(true) {
				class := iso286.Class{Letter: letter, Grade: grade}
				want, err := iso286.Deviations(r.upTo, class, iso286.JSExact)
				if err != nil {
					continue
				}
				checked++
				for _, size := range []float64{r.over + 1.5, r.upTo} {
					if got := byHand(class, size); got != want {
						t.Fatalf("%g %s: the tables give %v, and the program %v", size, class, got, want)
					}
				}
			}
		}
	}
	if checked < 20000 {
		t.Errorf("only %d classes and sizes were checked", checked)
	}
}

func TestBuiltInTablesAreLaidOutForLookingUp(t *testing.T) {
	tables := map[string]Table{}
	for _, group := range everything(t, "en") {
		for _, table := range group.Tables {
			tables[table.ID] = table
		}
	}
	if got := tables["gauges"].Rows[0][0].Text; got != "IT6, up to 3" {
		t.Errorf("the first row of gauges is %q", got)
	}
	if got := tables["thread-bolt-crest"].Head[1].Name; !slices.Equal(got, named("Grade 4").Name) {
		t.Errorf("the first grade of a bolt is headed %v", got)
	}
	// The light 6×23×26 and the medium 6×23×28 stand together.
	rows := tables["splines"].Rows
	at := slices.IndexFunc(rows, func(row []Cell) bool { return row[1].Text == "23" })
	if rows[0][1].Text != "11" || rows[at][2].Text != "26" || rows[at+1][2].Text != "28" {
		t.Errorf("the splines are not in the order of their sizes: %v", rows)
	}
}

func TestAValuePastLaplacesTableIsSaidToBeBeyondIt(t *testing.T) {
	for z, want := range map[float64]bool{3.994: false, 3.996: true, -4.14: true} {
		if got := placesOf(sheet.Lookup{Kind: sheet.OfLaplace, Z: z})[0]; got.isBeyond != want || got.anchor != "z-399" {
			t.Errorf("z = %g leads to %+v", z, got)
		}
	}
}
