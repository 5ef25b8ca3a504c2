package directive

import (
	"fmt"
	"slices"

	"fitbook/calc"
	"fitbook/calc/measure"
	"fitbook/gen/internal/worked"
)

const (
	maxDependentColumns = 12
	maxDependentRows    = 40
)

// dependentTables tabulates the shares over P and K, if the key "tables" or the part of that name asks for it.
func (j *job) dependentTables(d calc.Dependent) []*worked.Table {
	v := j.body.Get("tables")
	if v == nil && !j.shows("tables") {
		return nil
	}
	if j.body.Get("show") == nil {
		j.shown = append(j.shown, "tables")
	}
	v.Only("P", "K")
	ps := j.dependentList("P", maxDependentColumns, 0.5, 1, 1.5, 2, 3)
	ks := j.dependentList("K", maxDependentRows, 1, 1.5, 2, 2.5, 3, 4, 5, 6)
	if j.failed() {
		return nil
	}
	names := []string{"extra", "rework", "scrap"}
	tables := make([]*worked.Table, len(names))
	for i, name := range names {
		tables[i] = j.dependentTableHead(name, ps)
	}
	for _, k := range ks {
		rows := make([]worked.Row, len(names))
		for i := range rows {
			rows[i].Cells = []worked.Cell{{Text: worked.Plain(j.digits(k, 3)), Header: true, Numeric: true}}
		}
		for column, p := range ps {
			cell, err := d.At(p, k)
			if j.fail(err) {
				return nil
			}
			if column == 0 {
				rows[0].Cells = append(rows[0].Cells, j.dependentCell(fmt.Sprintf("good[K=%g]", k), cell.Good))
			}
			for i, share := range []float64{cell.Extra, cell.Rework, cell.Scrap} {
				rows[i].Cells = append(rows[i].Cells, j.dependentCell(fmt.Sprintf("%s[P=%g,K=%g]", names[i], p, k), share))
			}
		}
		for i, row := range rows {
			tables[i].Body = append(tables[i].Body, row)
		}
	}
	return tables
}

func (j *job) dependentList(key string, most int, otherwise ...float64) []float64 {
	v := j.body.Get("tables").Get(key)
	if v == nil {
		return otherwise
	}
	if n := len(v.List()); n == 0 || n > most {
		v.Errorf("%s takes from 1 to %d values, not %d", key, most, n)
		return nil
	}
	var values []float64
	for _, item := range v.List() {
		value, ok := j.number(item, measure.Unit{})
		if ok && slices.Contains(values, value) {
			item.Errorf("%s lists %g twice", key, value)
		}
		values = append(values, value)
	}
	return values
}

// dependentTableHead starts a table. The good share does not depend on P, so it is one more column of the first.
func (j *job) dependentTableHead(name string, ps []float64) *worked.Table {
	upper, lower := []worked.Cell{{}}, []worked.Cell{{Text: worked.TeX("K"), Numeric: true}}
	if name == "extra" {
		upper, lower = append(upper, worked.Cell{}), append(lower, worked.Cell{Text: j.say("dependent.table.good"), Numeric: true})
	}
	upper = append(upper, worked.Cell{Text: j.say("dependent.table." + name + ".head"), Columns: len(ps)})
	for _, p := range ps {
		lower = append(lower, worked.NumberCell(j.digits(p, 3)))
	}
	return &worked.Table{Name: name, Caption: j.say("dependent.table." + name), Head: []worked.Row{{Cells: upper}, {Cells: lower}}}
}

func (j *job) dependentCell(name string, share float64) worked.Cell {
	j.example.Extra = append(j.example.Extra, worked.Number{Name: name, Value: share})
	return worked.NumberCell(j.scope.Locale.Plain.Number(100*share, 2))
}
