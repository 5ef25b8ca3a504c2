package figure

import (
	"math"
	"slices"
	"strconv"
	"strings"
	"testing"

	"gonum.org/v1/plot/vg"
)

// pathSpacer puts a comma before each command and a space before each number.
var pathSpacer = strings.NewReplacer("m", ",m ", "l", ",l ", "h", ",h ", "v", ",v ", "a", ",a ", "z", ",z", "-", " -")

// segmentsOf reads the straight pieces of relative path data as SVG 1.1, section 8.3, defines them.
func segmentsOf(data string) (segments []segment) {
	var at, first vg.Point
	lineTo := func(p vg.Point) { segments, at = append(segments, segmentOf(at, p)), p }
	for _, command := range strings.Split(pathSpacer.Replace(data), ",")[1:] {
		var v []px
		for _, number := range strings.Fields(command[1:]) {
			f, _ := strconv.ParseFloat(number, 64)
			v = append(v, px(f))
		}
		switch command[0] {
		case 'm':
			at = at.Add(pt(v[0], v[1]))
			first, v = at, v[2:]
			fallthrough
		case 'l':
			for ; len(v) > 0; v = v[2:] {
				lineTo(at.Add(pt(v[0], v[1])))
			}
		case 'h':
			lineTo(at.Add(pt(v[0], 0)))
		case 'v':
			lineTo(at.Add(pt(0, v[0])))
		case 'z':
			lineTo(first)
		}
	}
	return segments
}

func (l layer) segments() []segment {
	data := pathData{transform: identity}
	data.add(l.path)
	return segmentsOf(string(data.buf))
}

// drawn returns the lines in one paint and their bounds.
func (s *scene) drawn(p paint) (segments []segment, bounds box) {
	bounds = noBox
	for _, l := range s.layers {
		if l.paint == p {
			segments = append(segments, l.segments()...)
		}
	}
	for _, g := range segments {
		bounds = bounds.union(g.bounds)
	}
	return segments, bounds
}

func near(a, b px) bool { return abs(a-b) < 0.25 }

// The expected places follow from the deviations by proportion.
func TestZonesAreToScale(t *testing.T) {
	for _, f := range sampleFits {
		s := compose(f.zones(false, 0), Options{})
		_, hole := s.drawn(seriesHue(0).at(outlineDepth))
		_, shaft := s.drawn(seriesHue(1).at(outlineDepth))
		lines, _ := s.drawn(ink.at(lineDepth))
		zero := lines[slices.IndexFunc(lines, func(g segment) bool { return g.bounds.width() > 200 })].from.Y
		perMicrometre := zonesHeight / (max(f.holeUpper, f.shaftUpper, 0) - min(f.holeLower, f.shaftLower, 0))
		got := []px{hole.top, hole.bottom, shaft.top, shaft.bottom}
		for i, deviation := range []float64{f.holeUpper, f.holeLower, f.shaftUpper, f.shaftLower} {
			if want := zero - px(deviation*perMicrometre); !near(got[i], want) {
				t.Errorf("%v: deviation %v is at %v, want %v", f, deviation, got[i], want)
			}
		}
	}
}

func TestDeviationsStandInOrderOnTheirSideOfZero(t *testing.T) {
	s := compose(fit{"60", "G5", "zc8", 6, 2, -3, -2000}.zones(false, 0), Options{})
	zero := s.find("0").box.centre().Y
	heights := []px{
		s.find("+6").box.bottom, s.find("+2").box.bottom, zero, s.find("−3").box.top, s.find("−2000").box.top,
	}
	if !slices.IsSorted(heights) {
		t.Errorf("heights %v do not descend the page", heights)
	}
}

func TestDimensionsJoinTheRightZones(t *testing.T) {
	// The upper deviations are equal, so only the other end tells whose level +21 is.
	zones := []Zone{{Upper: 21, Lower: 0}, {Upper: 21, Lower: 8}}
	for _, c := range []struct {
		d        Dimension
		from, to int
	}{{Dimension{From: 21, To: 8}, 0, 1}, {Dimension{From: 21, To: 0}, 1, 0}, {Dimension{From: 10.5, To: 14.5}, 0, 1}} {
		if from, to := c.d.owners(zones); from != c.from || to != c.to {
			t.Errorf("%v joins zones %d and %d, want %d and %d", c.d, from, to, c.from, c.to)
		}
	}
}

func TestHatchingStaysInsideAConcaveShape(t *testing.T) {
	valley := polygon{pt(0, 0), pt(50, 80), pt(100, 0), pt(100, 100), pt(0, 100)}
	for series := range hatchings {
		s := compose(Chain{}, Options{})
		s.shade(valley, series, 1)
		lines, _ := s.drawn(seriesHue(series).at(hatchDepth))
		if len(lines) < 10 {
			t.Errorf("series %d has %d lines", series, len(lines))
		}
		for _, g := range lines {
			if p := g.bounds.centre(); p.Y < 80-1.6*abs(p.X-50)-0.3 {
				t.Errorf("series %d hatches the gap at %v", series, p)
			}
		}
	}
}

func TestCurvesAreClippedAndBroken(t *testing.T) {
	points := []Point{{-5, -5}, {0.4, 0.4}, {0.5, math.NaN()}, {0.6, 0.6}, {9, 9}}
	s := compose(Chart{X: Axis{Max: 1}, Y: Axis{Max: 1}, Curves: []Curve{{Points: points}}}, Options{})
	lines, bounds := s.drawn(seriesHue(0).at(curveDepth))
	if len(lines) != 2 {
		t.Fatalf("%d pieces, want 2", len(lines))
	}
	if !near(bounds.left, s.find("0.0").box.right+tickLength+3) || !near(bounds.top, s.find("1.0").box.centre().Y) {
		t.Errorf("the curve reaches %v, not the frame", bounds)
	}
	if !near(lines[0].to.X, 0.4*bounds.right) || !near(lines[1].from.X, 0.6*bounds.right) {
		t.Errorf("the gap is %v to %v of %v", lines[0].to.X, lines[1].from.X, bounds.right)
	}
}

func TestChainIsToScaleAndClosesOnTheShorterRow(t *testing.T) {
	for _, c := range []struct {
		sizes []float64
		onTop bool
	}{{[]float64{100, -75}, false}, {[]float64{75, -100}, true}} {
		_, closing := compose(chain("", c.sizes...), Options{}).drawn(seriesHue(1).at(topDepth))
		if !near(closing.width(), fullWidth/4) || near(closing.centre().Y, 0) != c.onTop {
			t.Errorf("%v: the closing link is at %v", c.sizes, closing)
		}
	}
}

func TestLegendNamesASeriesOnce(t *testing.T) {
	name := Plain("level A")
	c := Chart{Curves: []Curve{{Name: name}, {Name: name, Markers: true}, {Name: name, Series: 1}, {}}}
	if e := c.entries(); len(e) != 2 || !e[0].marker || e[1].marker {
		t.Errorf("entries = %v", e)
	}
}

func TestTicks(t *testing.T) {
	for _, c := range []struct {
		lo, hi float64
		want   string
	}{
		{-14.3, 21.3, "−10 0 10 20"},
		{-0.3, 0.3, "−0,2 0,0 0,2"},
		{24.996, 25.021, "25,000 25,005 25,010 25,015 25,020"},
		{0, 3e12, "0 1×10¹² 2×10¹² 3×10¹²"},
		{-1e-12, 1e-12, "−1×10⁻¹² −5×10⁻¹³ 0 5×10⁻¹³ 1×10⁻¹²"},
	} {
		var got []string
		for _, tick := range (Axis{}).ticks(&scene{decimalComma: true}, span{c.lo, c.hi, true}, 5) {
			got = append(got, tick.Label.plain())
		}
		if strings.Join(got, " ") != c.want {
			t.Errorf("%v..%v: ticks %q, want %s", c.lo, c.hi, got, c.want)
		}
	}
}

func TestDeviationText(t *testing.T) {
	for v, want := range map[float64]string{
		30: "+30", 0: "0", -10.5: "−10.5", -1e-9: "0", 1e-9: "0", 0.1 + 0.05: "+0.15", -2600: "−2600",
	} {
		if got := new(scene).deviation(v, 3).last.plain(); got != want {
			t.Errorf("deviation(%v) = %q, want %q", v, got, want)
		}
	}
}

// The area within ±1σ is erf(1/√2) = 0.6827; the peak is 1/(σ√2π).
func TestNormalPoints(t *testing.T) {
	points := Normal{10, 2}.Points(8, 12)
	var area, peak float64
	for i, p := range points[1:] {
		area, peak = area+(p.X-points[i].X)*(p.Y+points[i].Y)/2, max(peak, p.Y)
	}
	if math.Abs(area-0.6827) > 0.002 || math.Abs(peak-0.19947) > 1e-5 {
		t.Errorf("area %v, peak %v", area, peak)
	}
	if got := (Normal{}).Points(-1, 1); got != nil {
		t.Errorf("σ = 0 gives %v", got)
	}
}

func TestSpread(t *testing.T) {
	centres := []px{1, 50, 50, 99}
	spread(centres, []px{10, 10, 10, 10}, 0, 100)
	if want := []px{5, 45, 55, 95}; !slices.Equal(centres, want) {
		t.Errorf("centres %v, want %v", centres, want)
	}
}
