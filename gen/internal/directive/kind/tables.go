package kind

// Tables is what the page of tables needs to know of a kind. It stands apart from the Kind, which for a built-in
// method is made only by reading that method.
type Tables struct {
	// Kind is also the anchor of the kind's group on the page.
	Kind string
	// Printed lists the tables of the kind's method. A book that uses the kind prints them all.
	Printed []PrintedTable
	// HasDeviations marks the group that holds the ready limit deviations, and HasRings those of bearing rings.
	HasDeviations, HasRings bool
	// ChoosesFit is set if the kind needs ISO 286 and the recommended fits, though no formula looks them up.
	ChoosesFit bool
	// PrivateKey names a file about people or their work, which is never printed.
	PrivateKey string
}

// PrintedTable says how a table of a built-in method is printed.
type PrintedTable struct {
	// ID is the name of its file and of its phrases, and Name is what the method calls it.
	ID, Name string
	// Source ends the key of a phrase under tables.source.
	Source string
	// Headings has for each column its symbol in dollars, or the name of its phrase.
	Headings string
	Shape    TableShape
	// SortBy is the number of first columns by which the rows are sorted. With 0 they keep the order of the file.
	SortBy int
	// RowPrefix stands before the name of each row.
	RowPrefix string
}

// TableShape says how the lines of a file become rows.
type TableShape int

// The shapes.
const (
	AsWritten TableShape = iota
	Crossed              // the values of the last key, which are grades, become columns
	Swapped              // the values of the first of two keys become columns
	Joined               // each row is named by its first two keys, so that both stay in sight
	Series               // the upper ends of the ranges are listed in a sentence
)
