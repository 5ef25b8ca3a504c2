package markup

// A cell that holds only one of these is merged with its neighbour.
const (
	JoinsLeft  = "<<<"
	JoinsAbove = "^^^"
)

// Extent is how far a cell reaches. It is zero for one that another covers.
type Extent struct{ Rows, Columns int }

// Joins returns JoinsLeft or JoinsAbove if that is all of a cell's text, or else "".
func (n *Node) Joins() string {
	text := ""
	for _, child := range n.Children {
		if child.Kind != Text || len(text)+len(child.Text) > len(JoinsLeft) {
			return ""
		}
		text += child.Text
	}
	if text != JoinsLeft && text != JoinsAbove {
		return ""
	}
	return text
}

// Extents returns the extent of each cell of a table, by rows. Only rectangles are merged: any other
// cell that asks to be stays, and shows its signs.
func (n *Node) Extents() [][]Extent {
	rows := n.Children
	extents := make([][]Extent, len(rows))
	for y, row := range rows {
		for range row.Children {
			extents[y] = append(extents[y], Extent{1, 1})
		}
	}
	joins := func(y, x int) string {
		if y >= len(rows) || x >= len(extents[y]) || extents[y][x] == (Extent{}) {
			return ""
		}
		return rows[y].Children[x].Joins()
	}
	goesOn := func(y, x, columns int) bool {
		for i := 1; i < columns; i++ {
			if joins(y, x+i) == "" {
				return false
			}
		}
		return joins(y, x) == JoinsAbove
	}
	for y := range extents {
		for x, e := range extents[y] {
			if e == (Extent{}) {
				continue
			}
			for joins(y, x+e.Columns) == JoinsLeft {
				e.Columns++
			}
			for goesOn(y+e.Rows, x, e.Columns) {
				e.Rows++
			}
			for _, covered := range extents[y : y+e.Rows] {
				clear(covered[x : x+e.Columns])
			}
			extents[y][x] = e
		}
	}
	return extents
}
