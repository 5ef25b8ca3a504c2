package figure

import (
	"flag"
	"fmt"
	"math"
	"os"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"fitbook/calc/iso286"
)

func TestMain(m *testing.M) {
	// The command line, parsed later, can still choose another seed.
	if err := flag.Set("rapid.seed", "1"); err != nil {
		panic(err)
	}
	os.Exit(m.Run())
}

func (t text) String() string {
	var b strings.Builder
	for _, line := range t.head {
		b.WriteString(line.plain() + " ")
	}
	return b.String() + t.last.plain()
}

func (l Label) plain() (s string) {
	for _, run := range l {
		s += run.Text
	}
	return s
}

type failer interface {
	Helper()
	Fatalf(format string, args ...any)
}

// checkApart fails if labels overlap or leave the view.
func checkApart(t failer, name string, s *scene) {
	t.Helper()
	for i, a := range s.texts {
		if !s.viewBox().holds(a.box) {
			t.Fatalf("%s: %q leaves the view", name, a)
		}
		for _, b := range s.texts[:i] {
			if a.box.grown(-0.01, -0.01).overlaps(b.box) {
				t.Fatalf("%s: %q overlaps %q", name, a, b)
			}
		}
	}
}

// checkLayout also fails if f is too wide for a phone, a wanted label is missing, or a solid line
// meets a label. It reads the lines from the SVG, not from what the placer was told to avoid.
func checkLayout(t failer, name string, f Figure, wanted ...Label) {
	t.Helper()
	s := compose(f, Options{})
	defer scenes.Put(s)
	checkApart(t, name, s)
	if w := s.viewBox().width(); w > 540 {
		t.Fatalf("%s: %v px wide", name, w)
	}
	for _, l := range wanted {
		if s.find(l.plain()) == nil {
			t.Fatalf("%s: no label %q", name, l.plain())
		}
	}
	_, hasTags := f.(Groups)
	for _, l := range s.layers {
		interruptible := l.paint.depth() < outlineDepth || l.paint == dashedPen.paint && len(l.dashes) > 0
		if interruptible || l.paint.hue() == paper {
			continue
		}
		for _, g := range l.segments() {
			for _, a := range s.texts {
				// The name tag of a group may stand on the zero line.
				if g.crosses(a.box.grown(-0.1, -0.1)) && (!hasTags || g.bounds.width() < 200) {
					t.Fatalf("%s: %q is struck by %v–%v", name, a, g.from, g.to)
				}
			}
		}
	}
}

func (s *scene) find(content string) *text {
	for i, t := range s.texts {
		if t.String() == content {
			return &s.texts[i]
		}
	}
	return nil
}

func checkZones(t failer, f fit, curves bool, shift float64) {
	t.Helper()
	d := f.zones(curves, shift)
	wanted := []Label{d.Nominal, d.Unit, d.Zones[0].Name, d.Zones[1].Name}
	for _, dim := range d.Dimensions {
		wanted = append(wanted, dim.Label)
	}
	checkLayout(t, fmt.Sprint(f, curves, shift), d, wanted...)
}

func checkDistribution(t failer, n Normal, clearance, interference string) {
	t.Helper()
	c := distribution(n, clearance, interference)
	var wanted []Label
	for _, m := range c.Marks {
		wanted = append(wanted, m.Label)
	}
	for _, a := range c.Areas {
		if len(a.Points) > 0 {
			wanted = append(wanted, a.Label)
		}
	}
	checkLayout(t, fmt.Sprint(n, clearance), c, wanted...)
}

func TestSamplesAreLegible(t *testing.T) {
	for _, s := range samples() {
		checkLayout(t, s.name, s.figure)
	}
}

func TestStandardFitsAreLegible(t *testing.T) {
	checked := 0
	for letter := range strings.FieldsSeq("a b c cd d e ef f fg g h js j k m n p r s t u v x y z za zb zc") {
		for _, grades := range [][2]int{{6, 5}, {7, 6}, {8, 8}, {11, 11}} {
			for _, classes := range []string{
				fmt.Sprintf("H%d/%s%d", grades[0], letter, grades[1]),
				fmt.Sprintf("%s%d/h%d", strings.ToUpper(letter), grades[0], grades[1]),
			} {
				for _, size := range []string{"2", "8", "25", "60", "190", "500", "3150"} {
					d, err := iso286.Parse(size + " " + classes)
					if err != nil {
						continue
					}
					hole, shaft, err := d.Zones(iso286.JSExact)
					if err != nil {
						continue // not defined at this size
					}
					f := fit{size, d.Hole.String(), d.Shaft.String(), hole.Upper, hole.Lower, shaft.Upper, shaft.Lower}
					checkZones(t, f, false, 0)
					checkZones(t, f, true, 0.1)
					checkDistribution(t, f.clearance(), "P(S) =", "P(N) =")
					checked++
				}
			}
		}
	}
	if checked < 1000 {
		t.Errorf("only %d fits were checked", checked)
	}
}

func drawFit(t *rapid.T) fit {
	micrometres := func(name string, lo, hi int) float64 {
		return float64(rapid.IntRange(2*lo, 2*hi).Draw(t, name)) / 2
	}
	ei, holeEI := micrometres("ei", -3000, 3000), micrometres("EI", -3000, 3000)
	holeES, es := holeEI+micrometres("TD", 1, 900), ei+micrometres("Td", 1, 900)
	return fit{"60", "Отвір H7", "Вал k6", holeES, holeEI, es, ei}
}

func TestAnyZonesAreLegible(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		f := drawFit(t)
		checkZones(t, f, false, 0)
		f.hole, f.shaft = "H7", "k6"
		checkZones(t, f, true, rapid.Float64Range(-0.3, 0.3).Draw(t, "shift"))
	})
}

func TestAnySharesAreLegible(t *testing.T) {
	for z := -7.0; z <= 7; z += 0.05 {
		for _, sigma := range []float64{0.9, 5.92, 310} {
			n := Normal{z * sigma, sigma}
			checkDistribution(t, n, "Clearance", "Interference")
			checkDistribution(t, n, "Імовірність зазору", "Вероятность натяга")
		}
	}
}

func TestAnyChainIsLegible(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		size := rapid.Map(rapid.IntRange(-500, 500), func(v int) float64 { return float64(v) })
		sizes := rapid.SliceOfN(size, 0, 20).Draw(t, "sizes")
		c := chain(rapid.SampledFrom([]string{"", " ±0.05", " ширина підшипника кочення"}).Draw(t, "suffix"), sizes...)
		s := compose(c, Options{})
		checkApart(t, "chain", s)
		if len(s.texts) != len(sizes)+1 {
			t.Fatalf("%d labels for %d links and the closing one", len(s.texts), len(sizes))
		}
		if len(sizes) <= 10 {
			checkLayout(t, "chain", c)
		}
	})
}

func TestAnyGroupsAreLegible(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g := drawFit(t).groups(rapid.IntRange(1, 20).Draw(t, "n"))
		checkLayout(t, "groups", g, append(g.Names, g.HoleName, g.ShaftName)...)
	})
}

func TestLongLabelsWrap(t *testing.T) {
	long := Plain(strings.Repeat("Імовірність з’єднань із зазором ", 5) + strings.Repeat("ш", 80))
	c := sweep(3, false)
	c.X.Label, c.Y.Label, c.Curves[0].Name = long, long, long
	c.Marks = []Mark{{Label: long}, {Label: long, At: 0.001}}
	checkLayout(t, "long", c)
}

func TestCrowdedDotsKeepTheirLabels(t *testing.T) {
	var c Chart
	for i := range 150 {
		at := Point{math.Sin(float64(i)), math.Cos(float64(3 * i))}
		c.Dots = append(c.Dots, Dot{Plain(fmt.Sprint("measured part ", i)), at})
	}
	s := compose(c, Options{})
	checkApart(t, "dots", s)
	for _, d := range c.Dots {
		if s.find(d.Label.plain()) == nil {
			t.Errorf("no label %q", d.Label.plain())
		}
	}
}
