package handbook

import (
	"fmt"
	"hash/fnv"
	"math"
	"slices"
	"strconv"
	"strings"

	"fitbook/calc/iso286"
	"fitbook/calc/sheet"
	"fitbook/gen/internal/language/locale"
	"fitbook/gen/internal/worked"
)

// Index says what a book's page of tables holds. A nil Index has nothing.
type Index struct {
	// Href is the way to the page from the one that links to it.
	Href   string `json:",omitempty"`
	Topics []string
	// IsLarge is set if the tables of ISO 286 go on past the usual sizes.
	IsLarge bool `json:",omitempty"`
}

// At returns the index for a page from which href leads to the tables.
func (x *Index) At(href string) *Index {
	moved := *x
	moved.Href = href
	return &moved
}

func (x *Index) has(topic string) bool { return slices.Contains(x.Topics, topic) }

// Link leads from a line of working to a cell.
type Link struct{ Text, Anchor string }

// Links lists the cells that a line of working was read from, as far as the page has them.
func (x *Index) Links(steps *worked.Steps, line worked.Line, language *locale.Locale) []Link {
	if x == nil {
		return nil
	}
	var places []place
	for _, name := range line.Names {
		found := placesInChain(steps.Sheet, name)
		for _, lookup := range steps.Sheet.Lookups(name) {
			found = append(found, placesOf(lookup)...)
		}
		for _, p := range found {
			isListed := slices.ContainsFunc(places, func(other place) bool { return other.anchor == p.anchor })
			if !isListed && x.has(p.topic) && (x.IsLarge || p.size <= usualSizes) {
				places = append(places, p)
			}
		}
	}
	links := make([]Link, len(places))
	for i, p := range places {
		links[i] = Link{language.Say("tables.link"), p.anchor}
		if p.isBeyond {
			links[i].Text = language.Say("tables.link.beyond")
		} else if len(places) > 1 && p.label != "" {
			label := p.label
			if language.Plain.DecimalComma {
				label = strings.ReplaceAll(label, ".", ",")
			}
			links[i].Text = language.Say("tables.link.named", "name", label)
		}
	}
	return links
}

// place is a cell of the page.
type place struct {
	topic, anchor string
	// label tells the place from others of one line.
	label string
	// size is set in the tables whose length depends on the book.
	size float64
	// isBeyond is set if the table ends before the value, so that the place is only its last cell.
	isBeyond bool
}

func placesOf(lookup sheet.Lookup) []place {
	switch lookup.Kind {
	case sheet.OfDeviation:
		return placesOfClass(lookup.Class, lookup.Size)
	case sheet.OfTolerance:
		return []place{tolerancePlace(lookup.Class.Grade, lookup.Size)}
	case sheet.OfLaplace:
		hundredths := math.Round(100 * math.Abs(lookup.Z))
		return []place{{
			topic: topicLaplace, anchor: laplaceAnchor(int(min(hundredths, laplaceCells-1))),
			label: fmt.Sprintf("Φ(%.2f)", hundredths/100), isBeyond: hundredths >= laplaceCells,
		}}
	}
	if b := builtInOf(lookup.Table); b != nil {
		return []place{{topic: b.method, anchor: b.anchor(lookup.Line)}}
	}
	id := ownID(lookup.Table)
	return []place{{topic: id, anchor: lineAnchor(id, lookup.Line), label: lookup.Name}}
}

// placesOfClass gives the cell with both deviations, or else the cells from which they are worked out.
func placesOfClass(class iso286.Class, size float64) []place {
	if _, upTo, isRing := iso286.RingRange(size, class); isRing {
		return []place{{topic: topicRings, anchor: classAnchor(class, upTo), label: class.String()}}
	}
	for _, t := range limitTables {
		if slices.Contains(strings.Fields(t.classes), class.String()) {
			return []place{isoPlace(classAnchor(class, rangeEnd(size, t.isFine)), class.String(), size)}
		}
	}
	places := []place{tolerancePlace(class.Grade, size)}
	for _, t := range fundamentalTables() {
		for _, c := range t.columns {
			if !c.holds(class) {
				continue
			}
			places = append(places, isoPlace(c.anchor(rangeEnd(size, t.isFine)), class.Letter, size))
			if takesDelta(class, size) {
				places = append(places, isoPlace(deltaAnchor(class.Grade, rangeEnd(size, false)), "Δ", size))
			}
		}
	}
	return places
}

func tolerancePlace(grade iso286.Grade, size float64) place {
	return isoPlace(toleranceAnchor(grade, rangeEnd(size, false)), "IT"+grade.String(), size)
}

func isoPlace(anchor, label string, size float64) place {
	return place{topic: topicISO, anchor: anchor, label: label, size: size}
}

// placesInChain finds the look-ups of the equal-grade method, which has them as given values.
func placesInChain(s *sheet.Sheet, name string) []place {
	link, isUnit := strings.CutPrefix(name, "i_")
	if !isUnit && name != "grade" {
		return nil
	}
	step, _ := s.Step(name)
	if step.Words == nil || !strings.HasPrefix(step.Words.Phrase, "chain.") || !s.Has("units") {
		return nil
	}
	if !isUnit {
		return []place{{topic: topicUnits, anchor: unitsAnchor(iso286.Grade(step.Value))}}
	}
	size, _ := s.Step(link)
	return []place{{topic: topicUnits, anchor: unitAnchor(rangeEnd(size.Value, false)), size: size.Value}}
}

// rangeEnd returns the upper end of the range that holds a size, which names its row.
func rangeEnd(size float64, isFine bool) float64 {
	_, upTo, _ := iso286.SizeRange(size)
	if isFine {
		_, upTo, _ = iso286.SubRange(size)
	}
	return upTo
}

func plain(value float64) string { return strconv.FormatFloat(value, 'f', -1, 64) }

// part is in anchors since Word's bookmarks do not tell H7 from h7.
func part(class iso286.Class) string {
	if class.IsHole() {
		return "hole"
	}
	return "shaft"
}

func classAnchor(class iso286.Class, upTo float64) string {
	return part(class) + "-" + class.String() + "-" + plain(upTo)
}

func toleranceAnchor(g iso286.Grade, upTo float64) string {
	return "IT" + g.String() + "-" + plain(upTo)
}

func deltaAnchor(g iso286.Grade, upTo float64) string {
	return "delta" + g.String() + "-" + plain(upTo)
}

func unitAnchor(upTo float64) string { return "unit-" + plain(upTo) }

func unitsAnchor(g iso286.Grade) string { return "units-IT" + g.String() }

func laplaceAnchor(hundredths int) string { return "z-" + strconv.Itoa(hundredths) }

func lineAnchor(table string, line int) string { return table + "-" + strconv.Itoa(line) }

// ownID names an author's table by its file, in letters that any format takes.
func ownID(table *sheet.Table) string {
	sum := fnv.New32a()
	fmt.Fprint(sum, table.File())
	return fmt.Sprintf("own-%08x", sum.Sum32())
}
