package book

// Solutions says what becomes of "::: solution" in an edition.
type Solutions string

// The editions.
const (
	Fold Solutions = "fold" // closed until the reader opens it
	Show Solutions = "show"
	Omit Solutions = "omit" // the students' edition: no solution and no answer in any file
)
