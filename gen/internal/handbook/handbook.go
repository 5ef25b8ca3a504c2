// Package handbook makes the page of tables from the data that the calculations use, and tells where on that page
// a look-up is. A place follows from the look-up alone, so the browser's engine can link to the page without it.
package handbook

import (
	"strings"

	"fitbook/gen/internal/directive"
	"fitbook/gen/internal/language/locale"
	"fitbook/gen/internal/worked"
)

// Group is the tables of one subject, with the words that apply to them all.
type Group struct {
	ID, Title string
	Intro     worked.Text
	Tables    []Table
}

// Table is a table as it is printed. One that is only a list of values has it in its Note, and no rows.
type Table struct {
	ID, Title    string
	Note, Source worked.Text
	Head         []Heading
	// Rows each start with the cell that names the row.
	Rows [][]Cell
}

// Heading heads a column. Detail, such as a unit, stands under Name.
type Heading struct {
	Name, Detail worked.Text
	// IsWords marks a column that is not of numbers.
	IsWords bool
}

// Cell is a value, or an upper deviation with the Lower one under it.
type Cell struct {
	Text, Lower string
	// Anchor is set where a look-up can lead.
	Anchor string
}

// The topics that are not tables of a method. A topic is on the page whole or not at all.
const (
	topicISO     = "iso286"
	topicFits    = "fits"
	topicUnits   = "units"
	topicLaplace = "laplace"
	topicRings   = "rings"
)

// The tables of ISO 286 end at one of these sizes, in millimetres.
const (
	usualSizes = 500
	allSizes   = 3150
)

// Groups makes the tables in a language.
func (n *Needs) Groups(language *locale.Locale) []Group {
	p := printer{Locale: language, largest: usualSizes}
	if n.index.IsLarge {
		p.largest = allSizes
	}
	var groups []Group
	add := func(id string, tables ...Table) {
		if len(tables) > 0 {
			groups = append(groups, Group{id, p.say(id + ".group"), p.optional(id + ".intro"), tables})
		}
	}
	if n.index.has(topicISO) {
		add("tolerances", p.tolerances()...)
		for _, declared := range directive.Tables() {
			if declared.HasDeviations {
				add(declared.Kind, p.limitDeviations()...)
			}
		}
		add("fundamental", p.fundamentalDeviations()...)
	}
	if n.index.has(topicFits) {
		add("fits", p.recommendedFits()...)
	}
	if n.index.has(topicUnits) {
		add("chains", p.toleranceUnits(), p.unitsByGrade())
	}
	if n.index.has(topicLaplace) {
		add("probability", p.laplace())
	}
	for _, declared := range directive.Tables() {
		topic := declared.Kind
		var tables []Table
		if declared.HasRings && n.index.has(topicRings) {
			tables = p.rings()
		}
		if n.index.has(topic) {
			tables = append(tables, p.tablesOfMethod(topic)...)
		}
		add(topic, tables...)
	}
	var own []Table
	for _, table := range n.own {
		own = append(own, p.ownTable(table))
	}
	add("own", own...)
	return groups
}

// printer writes tables in a language.
type printer struct {
	*locale.Locale
	// largest is the size at which the tables of ISO 286 end.
	largest float64
}

// missing stands where a standard has no value.
const missing = "—"

func (p printer) say(key string, pairs ...string) string { return p.Say("tables."+key, pairs...) }

func (p printer) text(key string) worked.Text { return worked.Parse(p.say(key)) }

// optional is text for a phrase that not every table has.
func (p printer) optional(key string) worked.Text { return worked.Parse(p.Phrases()["tables."+key]) }

// table starts a table with the phrases of its id.
func (p printer) table(id, source string) Table {
	return Table{ID: id, Title: p.say(id), Note: p.optional(id + ".note"), Source: p.text("source." + source)}
}

// number writes a value of a standard with the decimals that it has.
func (p printer) number(value float64) string {
	_, decimals, _ := strings.Cut(plain(value), ".")
	return p.Plain.Number(value, len(decimals))
}

func (p printer) signed(value float64) string {
	if value > 0 {
		return "+" + p.number(value)
	}
	return p.number(value)
}
