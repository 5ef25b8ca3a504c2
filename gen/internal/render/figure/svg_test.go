package figure

import (
	"bytes"
	"encoding/xml"
	"math"
	"regexp"
	"strings"
	"sync"
	"testing"

	"pgregory.net/rapid"
)

type document struct {
	Label  string `xml:"aria-label,attr"`
	Title  string `xml:"title"`
	Width  int    `xml:"width,attr"`
	Height int    `xml:"height,attr"`
	Texts  []struct {
		Content string `xml:",chardata"`
	} `xml:"g>text"`
}

func parse(t failer, svg []byte) (d document) {
	t.Helper()
	if err := xml.Unmarshal(svg, &d); err != nil {
		t.Fatalf("%v in %s", err, svg)
	}
	return d
}

func TestTextStaysText(t *testing.T) {
	const hostile = `"><script>&amp;'`
	f, opt := Chain{Closing: Plain(hostile + "\x00\xff")}, Options{Alt: hostile}
	inline, file := parse(t, AppendInline(nil, f, opt)), parse(t, Standalone(f, opt))
	if inline.Label != hostile || file.Title != hostile || inline.Texts[0].Content != hostile+" \ufffd" {
		t.Errorf("read back %+v and %+v", inline, file)
	}
}

func TestSubscriptsReturnToTheBaseline(t *testing.T) {
	const want = `<tspan font-style="italic">S</tspan>` +
		`<tspan font-size="11" dy="3">max</tspan><tspan dy="-3"> = 28</tspan>`
	if got := AppendInline(nil, Chain{Closing: valued("S", "max", 28)}, Options{}); !bytes.Contains(got, []byte(want)) {
		t.Errorf("got %s", got)
	}
}

func TestInlineSharesNothingAndStandaloneNeedsNothing(t *testing.T) {
	shared := regexp.MustCompile(` id=|<style|<defs|url\(|#|\n`)
	needed := regexp.MustCompile(`class=|var\(|<style|currentColor`)
	classes := regexp.MustCompile(`<path class="([^"]*)"`)
	for _, s := range samples() {
		inline, file := AppendInline(nil, s.figure, Options{}), Standalone(s.figure, Options{})
		if shared.Match(inline) || needed.Match(file) {
			t.Errorf("%s: found %q inline and %q in the file", s.name, shared.Find(inline), needed.Find(file))
		}
		for _, match := range classes.FindAllSubmatch(inline, -1) {
			for class := range strings.FieldsSeq(string(match[1])) {
				if !strings.Contains(CSS, " ."+class+"{") {
					t.Errorf("%s: no rule for class %s", s.name, class)
				}
			}
		}
	}
}

func TestSameBytesFromAnyGoroutine(t *testing.T) {
	var group sync.WaitGroup
	for _, s := range samples() {
		want := AppendInline([]byte("<p>"), s.figure, Options{})
		for range 4 {
			group.Go(func() {
				if got := AppendInline(nil, s.figure, Options{}); "<p>"+string(got) != string(want) {
					t.Errorf("%s differs between runs", s.name)
				}
			})
		}
	}
	group.Wait()
}

func TestDegenerateData(t *testing.T) {
	value := rapid.SampledFrom([]float64{
		0, 1, -1, 0.5, 1 + 1e-15, 1 + 1e-10, 1e-12, -1e-12, 1e12, 1e12 + 1, -1e12, 1e-199, 5e-324,
		9e299, -9e299, math.MaxFloat64, math.Inf(1), math.Inf(-1), math.NaN(),
	})
	// As a coordinate, a NaN or an overflow would come out as a long run of digits.
	broken := regexp.MustCompile(`NaN|Inf|[ "a-z-][0-9]{12}`)
	label := rapid.SampledFrom([]Label{nil, {{}}, Plain(" "), Plain("x"), Plain("  two  words "), Symbol("", "1")})
	rapid.Check(t, func(t *rapid.T) {
		v := func() float64 { return value.Draw(t, "v") }
		l := func() Label { return label.Draw(t, "label") }
		yes := func() bool { return rapid.Bool().Draw(t, "yes") }
		some := func() int { return rapid.IntRange(0, 3).Draw(t, "n") }
		points := func() (p []Point) {
			for range some() {
				p = append(p, Point{v(), v()})
			}
			return p
		}
		chart := Chart{
			X: Axis{Label: l(), Min: v(), Max: v(), Hidden: yes()},
			Y: Axis{Label: l(), Min: v(), Max: v(), Hidden: yes()},
		}
		var zones Zones
		var chain Chain
		var groups Groups
		for range some() {
			chart.Curves = append(chart.Curves, Curve{l(), points(), some() - 2, yes(), yes()})
			chart.Areas = append(chart.Areas, Area{l(), l(), points(), points(), some() - 2})
			chart.Marks = append(chart.Marks, Mark{l(), v(), yes(), yes()})
			chart.Dots = append(chart.Dots, Dot{l(), Point{v(), v()}})
			chart.Bars = append(chart.Bars, Bar{v(), v(), v()})
			if yes() {
				chart.X.Ticks = append(chart.X.Ticks, Tick{v(), l()})
			}
			zones.Zones = append(zones.Zones, Zone{l(), v(), v(), yes(), &Normal{v(), v()}})
			zones.Dimensions = append(zones.Dimensions, Dimension{l(), v(), v()})
			chain.Links = append(chain.Links, Link{l(), v(), yes()})
			groups.Hole, groups.Shaft = append(groups.Hole, v()), append(groups.Shaft, v())
		}
		for _, f := range []Figure{chart, zones, chain, groups} {
			svg := Standalone(f, Options{})
			d := parse(t, svg)
			if broken.Match(svg) || d.Width > 1500 || d.Height > 1500 {
				t.Fatalf("%T: %s", f, svg)
			}
		}
	})
}

func BenchmarkAppendInline(b *testing.B) {
	tail := sample{"tail", distribution(Normal{15, 5.9}, "Clearance", "Interference")}
	for _, s := range append(samples(), tail) {
		b.Run(s.name, func(b *testing.B) {
			b.ReportAllocs()
			var buf []byte
			for b.Loop() {
				buf = AppendInline(buf[:0], s.figure, Options{Alt: s.name})
			}
			b.ReportMetric(float64(len(buf)), "svg-bytes")
		})
	}
}
