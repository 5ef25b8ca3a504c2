package figure

import "slices"

// twoNames is the height of one zone's name under it and another's over it.
const twoNames = 2 * (lineHeight + 3.5)

// placedZone is a SeatZone with its place on the board.
type placedZone struct {
	SeatZone
	column column
	lanes  []lane
	// isHemmedIn is set if there are dimensions on both sides, so that the deviations go over and under the zone.
	isHemmedIn bool
}

// limitsWidth is the room that a zone's deviations take beside it.
func (b board) limitsWidth(z SeatZone) px {
	return max(b.deviation(z.Upper, 3).w, b.deviation(z.Lower, 3).w) + 10
}

// placeZones writes each zone's deviations on a side that has no dimensions, if there is one.
func (b board) placeZones(zones []SeatZone) []placedZone {
	var left px
	placed := make([]placedZone, len(zones))
	for i, z := range zones {
		p := &placed[i]
		p.SeatZone = z
		p.column.top, p.column.bottom = b.y.at(max(z.Upper, z.Lower)), b.y.at(min(z.Upper, z.Lower))
		if p.canShareColumn(placed[:i]) {
			last := placed[i-1].column
			p.column.left, p.column.right, p.column.outward = last.left, last.right, last.outward
			left = max(left, last.right+b.limitsWidth(z)+8)
			continue
		}
		p.isHemmedIn = i > 0 && len(z.Dimensions) > 0 && len(zones[i-1].Dimensions) > 0
		p.column.outward = rightward
		if i == 0 || len(z.Dimensions) > 0 && !p.isHemmedIn {
			p.column.outward = leftward
		}
		if i > 0 && p.column.outward == leftward {
			left += b.limitsWidth(z)
		}
		p.column.left, p.column.right = left, left+columnWidth(zones, i)
		if left = p.column.right; p.column.outward == rightward && !p.isHemmedIn {
			left += b.limitsWidth(z) - 10
		}
		if len(z.Dimensions) > 0 {
			p.lanes, left = layLanes(z.Dimensions, left-8)
			left -= 10
		} else {
			left += 10
		}
	}
	return placed
}

func columnWidth(zones []SeatZone, i int) px {
	z := zones[i]
	if len(zones) > 2 && len(zones[0].Dimensions) > 0 { // a crowded row: let the names wrap
		return clamp(z.Name.longestWord()+12, narrowZone, 124)
	}
	width := zoneWidth(z.Name, narrowZone)
	for _, level := range z.Levels {
		width = zoneWidth(level.Name, width)
	}
	for _, next := range zones[i+1:] { // those that may come to share the column
		if i == 0 || next.Shaft != z.Shaft {
			break
		}
		width = zoneWidth(next.Name, width)
	}
	return width
}

// canShareColumn reports whether a zone can stand over or under those of the last column, as the two
// sides of a gauge do, with room between them for their labels. The first zone keeps its column.
func (p *placedZone) canShareColumn(before []placedZone) bool {
	hasDimensions := func(z placedZone) bool { return len(z.Dimensions) > 0 }
	if len(before) < 2 || len(p.Levels) > 0 || hasDimensions(*p) || slices.ContainsFunc(before, hasDimensions) {
		return false
	}
	left := before[len(before)-1].column.left
	return !slices.ContainsFunc(before, func(other placedZone) bool {
		gap := max(p.column.top-other.column.bottom, other.column.top-p.column.bottom)
		needed := px(twoNames)
		if min(p.column.height(), other.column.height()) >= lineHeight+8 { // the names go inside
			needed = 2 * lineHeight
		}
		return other.column.left == left && (gap < needed || other.Shaft != p.Shaft)
	})
}
