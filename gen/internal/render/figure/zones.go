package figure

import (
	"math"

	"gonum.org/v1/plot/vg"
)

const (
	zonesHeight  = 220
	spreadHeight = 34  // of a part's curve, sideways
	spreadReach  = 3.4 // σ
)

// The dimensions stand between the two zones, so that no extension line crosses a zone.
func (d Zones) draw(s *scene) {
	zones, levels := make([]Zone, 0, 2), span{}
	least := px(92)
	for _, z := range d.Zones {
		if !finite(z.Upper) || !finite(z.Lower) {
			continue
		}
		z.Upper, z.Lower = max(z.Upper, z.Lower), min(z.Upper, z.Lower)
		levels.include(z.Upper, z.Lower)
		if n := z.Spread; n != nil && n.Sigma > 0 && finite(math.Abs(n.Mean)+spreadReach*n.Sigma) {
			levels.include(n.Mean-spreadReach*n.Sigma, n.Mean+spreadReach*n.Sigma)
			least = 56
		} else {
			z.Spread = nil
		}
		zones = append(zones, z)
	}
	for _, z := range zones {
		least = zoneWidth(z.Name, least)
	}
	for _, dim := range d.Dimensions {
		levels.include(dim.From, dim.To)
	}
	height := px(zonesHeight)
	if len(zones) < 2 {
		height *= 0.55
	}
	b := newBoard(s, levels, height)
	lanes, gapEnd := layLanes(d.Dimensions, least)
	columns := make([]column, len(zones))
	for i, z := range zones {
		left, outward := px(0), leftward
		if i > 0 {
			left, outward = gapEnd+px(i-1)*(least+100), rightward
		}
		columns[i] = column{box{left, b.y.at(z.Upper), left + least, b.y.at(z.Lower)}, outward}
		b.zone(z, columns[i])
	}
	for _, l := range lanes {
		b.extensions(l, zones, columns)
	}
	for i, z := range zones {
		b.zoneLabels(z, columns[i])
	}
	for _, l := range lanes {
		b.dimension(l)
	}
	b.finish(d.Nominal, d.Unit)
}

func (b board) zone(z Zone, c column) {
	corners := c.corners()
	b.shade(corners[:], partSeries(z.Shaft), 1.5)
	if z.Spread == nil {
		return
	}
	n, edge := *z.Spread, c.outerEdge()
	samples := Normal{Sigma: 1}.Points(-spreadReach, spreadReach)
	curve := make([]vg.Point, len(samples))
	for i, p := range samples {
		curve[i] = pt(edge+c.outward.X*spreadHeight*px(p.Y*math.Sqrt(2*math.Pi)), b.y.at(n.Mean+p.X*n.Sigma))
	}
	curve = simplify(curve)
	h := seriesHue(partSeries(z.Shaft))
	b.fill(h.at(tintDepth), curve...)
	b.outline(pen(h.at(outlineDepth), 1.1), curve)
	mean := b.y.at(n.Mean)
	b.line(centrePen, pt(edge+c.outward.X*(spreadHeight+5), mean), pt(c.left+c.right-edge, mean))
}

func (b board) zoneLabels(z Zone, c column) {
	b.limits(c, z.Upper, z.Lower, 3)
	// Beside a thin zone or out of its place, the mean's value could be taken for a limit.
	if z.Spread != nil && c.height() > lineHeight {
		y := b.y.at(z.Spread.Mean)
		if z.Spread.Mean >= 0 {
			y = min(y, b.zero-clearance)
		} else {
			y = max(y, b.zero+clearance)
		}
		if t := c.beside(b.deviation(z.Spread.Mean, 2), spreadHeight+8, y); b.free(t.box) {
			b.write(t)
		}
	}
	b.zoneName(z.Name, c)
}

// zoneName writes a name inside its zone, or else over or under it.
func (b board) zoneName(label Label, c column) {
	name := wrap(label, c.width()-8)
	if name.h == 0 {
		return
	}
	centre := c.centre()
	for d := px(0); d <= (c.height()-name.h)/2-4; d += 2 {
		for _, y := range [...]px{centre.Y - d, centre.Y + d} {
			if t := name.at(centre.X, y, middle); b.free(t.box.grown(0, 3)) {
				b.plate(t.box)
				b.write(t)
				return
			}
		}
	}
	b.caption(c, name)
}
