package plot

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"

	"fitbook/calc/measure"
	"fitbook/calc/sheet"
	"fitbook/gen/internal/directive/kind"
	"fitbook/gen/internal/read/fields"
	"fitbook/gen/internal/read/source"
	"fitbook/gen/internal/render/figure"
	"fitbook/gen/internal/worked"
)

// readTable reads the file under "data" and the column of the horizontal axis, by default the first.
func (p *plotter) readTable(data, x *fields.Value, column string, named bool) {
	table, err := p.in.Scope.Table(data.Text())
	switch {
	case err != nil:
	case len(table.Header.Cells) == 0:
		err = source.Errorf(table.Header.Pos, "a plot needs a first row that names the columns")
	case len(table.Rows) == 0 || len(table.Rows) > maxRows:
		err = fmt.Errorf("a plot takes from 1 to %d rows, but %s has %d", maxRows, data.Text(), len(table.Rows))
	}
	if p.in.FailAt(data.Pos, err) {
		return
	}
	own := *table // other directives share the table
	p.table, p.xColumn = &own, table.ColumnAt(0)
	if x != nil {
		if p.xColumn, err = table.Column(column); p.in.FailAt(x.Pos, err) {
			return
		}
	}
	rows, warnings := table.DataRows(p.xColumn.Index)
	p.in.Log.Add(warnings...)
	own.Rows = rows
	p.xValues = p.readCells(&p.xColumn)
	if !named && sheet.IsName(p.xColumn.Name) {
		p.variable = p.xColumn.Name
	}
	if i := slices.IndexFunc(p.xValues, math.IsNaN); i >= 0 {
		p.in.Log.Errorf(rows[i].At(p.xColumn.Index),
			"%s is empty, so this row has no place on the horizontal axis", p.xColumn.Name)
	}
	p.x = axis{worked.Parse(p.xColumn.Name), p.xColumn.Unit, slices.Min(p.xValues), slices.Max(p.xValues)}
}

// findColumn finds a column by its heading, with or without the unit.
func (p *plotter) findColumn(name string) (source.Column, error) {
	if p.table == nil {
		return source.Column{}, errors.New(`a column needs a CSV or .xlsx file, named under "data"`)
	}
	return p.table.Column(name)
}

// otherColumns lists every column but that of the horizontal axis, as if the author had.
func (p *plotter) otherColumns() (items []*fields.Value) {
	for i, heading := range p.table.Header.Cells {
		if i != p.xColumn.Index {
			items = append(items, kind.WithText(p.in.Get("data"), heading))
		}
	}
	return items
}

// readCells returns a column's values, NaN for an empty cell. Without a unit in its heading, the column
// takes that of its first number.
func (p *plotter) readCells(column *source.Column) []float64 {
	values := make([]float64, len(p.table.Rows))
	p.in.Log.Add(p.table.CommaDoubt(column.Index)...)
	settled := !column.Unit.IsZero()
	for i, row := range p.table.Rows {
		if row.Cells[column.Index] == "" {
			values[i] = math.NaN()
			continue
		}
		n, err := source.ParseCell(row.Cells[column.Index])
		if err == nil {
			if !settled {
				column.Unit, settled = n.Unit, true
			}
			values[i], err = n.In(column.Unit)
		}
		if math.Abs(values[i]) > maxValue {
			err = errors.New("the number is too large to draw")
		}
		p.in.FailAt(row.At(column.Index), kind.About(column.Name, err))
	}
	return values
}

func (p *plotter) columnCurve(v *fields.Value, from, to float64) (curve, error) {
	column, err := p.findColumn(v.Text())
	if err != nil {
		return curve{}, err
	}
	values := p.readCells(&column)
	if column.Unit.IsZero() && p.in.Get("y").Get("unit") != nil {
		column.Unit = p.y.unit
	}
	if err := p.adoptUnit(column.Unit); err != nil {
		return curve{}, err
	}
	c := curve{name: worked.Parse(column.Name), style: "both"}
	for i, x := range p.xValues {
		if y, _ := measure.Convert(values[i], column.Unit, p.y.unit); from <= x && x <= to {
			c.points = append(c.points, figure.Point{X: x, Y: y})
		}
	}
	slices.SortStableFunc(c.points, func(a, b figure.Point) int { return cmp.Compare(a.X, b.X) })
	c.low, c.high = extent(c.points)
	if c.low > c.high {
		return c, fmt.Errorf("the column %s has no numbers to draw", column.Name)
	}
	if len(c.points) > mostMarkers {
		c.style = "line"
	}
	return c, nil
}
