package figure

import (
	"slices"

	"fitbook/internal/lists"
)

// Assembly is a diagram of any number of zones, of one nominal size or of several in rows, to one scale.
type Assembly struct {
	Unit  Label
	Seats []Seat
}

// A Seat is a nominal size with the zones that are measured from it.
type Seat struct {
	Nominal Label
	Zones   []SeatZone
}

// A SeatZone is a zone with what is drawn across it and to its right.
type SeatZone struct {
	Zone
	Levels []Level
	// Dimensions stand between this zone and the next.
	Dimensions []Dimension
}

// A Level is a named line across a zone's column, such as the limit of a gauge's wear.
type Level struct {
	Name Label
	At   float64
}

const (
	narrowZone = 44
	// rowHeight is that of the tallest of several seats, and rowGap parts them.
	rowHeight = 170
	rowGap    = 18
	// gaugeHeight is enough for most gauges to stand one over another with their labels.
	gaugeHeight = 280
)

// Seats stand one under another: side by side, two fits are too wide for a phone.
func (d Assembly) draw(s *scene) {
	var rows []seatRow
	var tallest float64
	for _, seat := range d.Seats {
		seat.Zones = lists.Filter(seat.Zones, SeatZone.isFinite)
		if len(seat.Zones) > 0 {
			rows = append(rows, seatRow{Seat: seat, unit: d.Unit, height: zonesHeight})
			tallest = max(tallest, seat.levels().reachFromZero())
		}
	}
	switch len(rows) {
	case 0:
		seatRow{unit: d.Unit, height: zonesHeight}.draw(s)
		return
	case 1:
		rows[0].isGauge = slices.ContainsFunc(rows[0].Zones, func(z SeatZone) bool { return len(z.Levels) > 0 })
		rows[0].draw(s)
		return
	}
	all := noBox
	for i, row := range rows {
		row.height = rowHeight * px(row.levels().reachFromZero()/tallest)
		if i > 0 {
			trial := compose(row, Options{DecimalComma: s.decimalComma})
			row.top = all.bottom + rowGap - trial.bounds.top
			scenes.Put(trial)
		}
		row.draw(s)
		all = all.union(s.bounds)
	}
	s.bounds = all
}

// A seatRow is a seat with its own zero line and axis. Its levels take height, from top down.
type seatRow struct {
	Seat
	unit        Label
	top, height px
	// isGauge scales the row to the zones alone. A gauge's zones are a few micrometres wide and far from zero, so
	// they would be too thin to see on a scale that included the zero line.
	isGauge bool
}

func (r seatRow) draw(s *scene) {
	var b board
	switch levels := r.levels(); {
	case r.isGauge && levels.isFarFromZero():
		b = newBrokenBoard(s, levels, gaugeHeight)
	case r.isGauge:
		own := levels.opened()
		b = newBoard(s, levels, gaugeHeight*px(levels.reachFromZero()/(own.hi-own.lo)))
	default:
		b = newBoardAt(s, levels, r.top, r.height)
	}
	b.seat(b.placeZones(r.Zones))
	b.finish(r.Nominal, r.unit)
}

func (seat Seat) levels() (levels span) {
	for _, z := range seat.Zones {
		levels.include(z.Upper, z.Lower)
		for _, level := range z.Levels {
			levels.include(level.At)
		}
		for _, dimension := range z.Dimensions {
			levels.include(dimension.From, dimension.To)
		}
	}
	return levels
}

func (z SeatZone) isFinite() bool {
	return finite(z.Upper) && finite(z.Lower) &&
		!slices.ContainsFunc(z.Levels, func(level Level) bool { return !finite(level.At) })
}

// seat draws all the lines before any label, so that the labels keep clear of them.
func (b board) seat(zones []placedZone) {
	for i, z := range zones {
		b.zone(z.Zone, z.column)
		for _, level := range z.Levels {
			y := b.y.at(level.At)
			b.line(wearPen, pt(z.column.left, y), pt(z.column.right, y))
		}
		for _, l := range z.lanes {
			b.carry(l, zones[i:min(i+2, len(zones))])
		}
	}
	for _, z := range zones {
		if c, upper, lower := z.column, max(z.Upper, z.Lower), min(z.Upper, z.Lower); z.isHemmedIn {
			b.slide(b.deviation(upper, 3).standing(c.centre().X, c.top-3, false), up)
			b.slide(b.deviation(lower, 3).hanging(c.centre().X, c.bottom+3, false), down)
		} else {
			b.limits(c, upper, lower, 3)
		}
		for _, level := range z.Levels {
			b.levelLabel(level, z)
		}
		b.nameClearOfLevels(z)
	}
	for _, z := range zones {
		for _, l := range z.lanes {
			b.dimension(l)
		}
	}
}

// nameClearOfLevels keeps a zone's name off the side of its level, where it would seem to name the line.
func (b board) nameClearOfLevels(z placedZone) {
	c, name := z.column, wrap(z.Name, z.column.width())
	switch {
	case len(z.Levels) == 0 || c.height() >= name.h+8:
		b.zoneName(z.Name, c)
	case z.Levels[0].At < (z.Upper+z.Lower)/2:
		b.slide(name.standing(c.centre().X, c.top-3, false), up)
	default:
		b.slide(name.hanging(c.centre().X, c.bottom+3, false), down)
	}
}

var wearPen = pen(ink.at(lineDepth), 1.2, 5, 3)

// carry draws the extension lines of a dimension from the zones on its two sides.
func (b board) carry(l lane, neighbours []placedZone) {
	zones := make([]Zone, len(neighbours))
	for i, z := range neighbours {
		zones[i] = z.Zone
	}
	from, to := l.owners(zones)
	for i, level := range []float64{l.From, l.To} {
		c := neighbours[[]int{from, to}[i]].column
		if y := b.y.at(level); level != 0 && c.right < l.x {
			b.line(guidePen, pt(c.right, y), pt(l.x+5, y))
		} else if level != 0 {
			b.line(guidePen, pt(c.left, y), pt(l.x-5, y))
		}
	}
}

// levelLabel writes a level's name and deviation on the side away from its zone. Beside the line, the
// number could be taken for a limit of the zone.
func (b board) levelLabel(level Level, z placedZone) {
	label := Join(level.Name, Plain(" "), b.deviation(level.At, 3).last)
	c, y := z.column, b.y.at(level.At)
	text := wrap(label, max(c.width(), label.longestWord()))
	if level.At < (z.Upper+z.Lower)/2 {
		b.slide(text.hanging(c.centre().X, y+3, false), down)
	} else {
		b.slide(text.standing(c.centre().X, y-3, false), up)
	}
}
