package rule

import (
	"fmt"
	"math"
	"math/rand/v2"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"fitbook/calc/measure"
	"fitbook/calc/sheet"
	"fitbook/gen/internal/directive"
	"fitbook/internal/lists"
)

// problem is an exercise. Its routes are the formulas that the textbook's chapters give besides the solution's,
// written out here from those chapters.
type problem struct {
	directives []string
	routes     string
}

const fitRoutes = `TD = Dmax - Dmin; Td = dmax - dmin; Smax = Dmax - dmin; Smin = Dmin - dmax; Nmax = -Smin;
	Nmin = -Smax; T = Smax - Smin; T = Smax + Nmax; Spmax = Sm + 3 * sigma; Spmin = Sm - 3 * sigma; `

const centredRoutes = fitRoutes + `Sm = (Smax + Smin) / 2; Nm = em - Em; t = sqrt(TD^2 + Td^2);
	sigma = sqrt(TD^2 + Td^2) / 6; PS = 0.5 + laplace(Sm / sigma)`

const pressKeys = "\nl: 60\nd2: 110\nM: 600\nf: 0.08\nsy1: 350\nsy2: 350\nRz1: 3.2\nRz2: 6.3"

func problems(random *rand.Rand) []problem {
	pick := func(words string) string {
		all := strings.Fields(words)
		return all[random.IntN(len(all))]
	}
	size := pick("28 36 45 55 70")
	fit := "fit Ø" + size + " " + pick("H7/k6 H7/m6 H7/js6 K7/h6 H8/f7 H7/s6")
	links := "chain\nincreasing:\n  A1: 120 +0.2/0\ndecreasing:\n  A2: " + size + " h11\n  A3: 40 js10\n"
	open := "chain\nincreasing:\n  A1: 120\ndecreasing:\n  A2: 79 shaft\n  A3: 40 shaft\nlimits: 1..1.5\nadjust: A1"
	const chainRoutes = `T = upper - lower; Em = Em_A1 - Em_A2 - Em_A3; rssmax = nominal + Em + Trss / 2`
	return []problem{
		{[]string{"limits Ø" + size + " " + pick("H7 f7 js6 P7")}, "IT = max - min"},
		{[]string{fit + "\nshow: steps", "interval -5..12\nof: d0"}, centredRoutes + "; P = laplace(z2) - laplace(z1)"},
		{[]string{fit + "\nmethod: shifted\nshow: steps"}, fitRoutes + "Sm = Em - em - 0.1 * (TD + Td)"},
		{[]string{fit + "\nform: A\nk: 5\nshow: steps"}, fitRoutes + "sigma = 0.7 * sqrt(TD^2 + Td^2) / 5"},
		{[]string{fit + "\ntails: 3sigma"}, fitRoutes},
		{[]string{"select Ø" + size + "\nrunout: 50\nK: 2\nkind: transition\nask: [Smax, T, PN]"}, centredRoutes},
		{[]string{"fit Ø" + size + " H9/f8", "groups\nof: d0\nn: 3"}, fitRoutes + `Nmax1 = -Smin1; Nmin2 = -Smax2;
			Smax2 = Smax1 + (TD - Td) / 3; Sgmin = Smin + Td - Td / 3; Sgmax = Smax - Td + Td / 3`},
		{[]string{fit, "simulate\nof: d0\nn: 1000\nask: [PS, PN]"}, centredRoutes},
		{[]string{links + "limits: " + strconv.Itoa(80-atoi(size)) + ".." + strconv.Itoa(81-atoi(size))}, chainRoutes},
		{[]string{open}, chainRoutes},
		{[]string{open + "\nmethod: rss"}, chainRoutes},
		{[]string{"chain\nincreasing:\n  A1: 120 h11\ndecreasing:\n  A2: 117 h11\n  A3: 2 h10\nlimits: 0.9..1.1\n" +
			"compensator: A3"}, "T = upper - lower"},
		{[]string{"dependent coaxiality\ntolerance: 50\nfeatures: [85 H8, 20 H7]\nsizes: [85.02, 20.01]\nspread: 60"},
			"rework = 1 - accepted - scrap"},
		{[]string{"sample Ø20 h9\nsizes: [19.97, 19.98, 19.975, 19.985, 19.96, 19.99, 19.972]"},
			"Cpk = Cp * (1 - 2 * abs(alpha))"},
		{[]string{"bearing 40×80×18\nload: 3\nrating: 30"}, `Nmax_shaft = -Smin_shaft; Nmin_shaft = -Smax_shaft`},
		{[]string{"key Ø" + size}, "Nmax_shaft = -Smin_shaft; Nmax_hub = -Smin_hub"},
		{[]string{"spline d-8×36H7/f7×40H12/a11×7D9/k7"}, "Nmax_b = -Smin_b"},
		{[]string{"thread M" + pick("10 16 24") + "-6H/6g"}, "dmin = d + es - Td; Smin = EI - es"},
		{[]string{"thread M16-6g\nmeasured: 14.58\ndP: 20\ndalpha: 15"}, "d2min = d2 + es - Td2"},
		{[]string{"gauge Ø" + size + " " + pick("H7 k6")}, "gomin = gomax - H; nogomin = nogomax - H"},
		{[]string{"press Ø55" + pressKeys}, ""},
		{[]string{fit, "calc\nlet:\n  p: d0.T / 7 mm * 210000 MPa\n  A: pi * (13 mm)^2\n  F: p * A -> kN"}, centredRoutes},
	}
}

func atoi(text string) int {
	n, _ := strconv.Atoi(text)
	return n
}

// boxes lists the steps of a problem that a student works out.
func (p problem) boxes(t *testing.T) (answers []Answer) {
	var named []string
	for i, text := range p.directives {
		named = append(named, fmt.Sprintf("%s\nid: d%d", text, i))
	}
	examples := evaluate(t, "en", named...)
	for i := range named {
		e := examples[fmt.Sprint("d", i)]
		for _, step := range Steps(e) {
			answers = append(answers, Answer{Example: e, Step: step})
		}
	}
	return answers
}

func TestEveryKindThatCanBeAskedHasAProblem(t *testing.T) {
	var covered []string
	for _, p := range problems(rand.New(rand.NewPCG(1, 1))) {
		for _, text := range p.directives {
			covered = append(covered, strings.Fields(text)[0])
		}
	}
	for _, name := range directive.Kinds() {
		hasNoSteps := name == "plot" || name == "sweep" || name == "draw"
		if !hasNoSteps && !slices.Contains(covered, name) {
			t.Errorf("add a problem of the kind %s", name)
		}
	}
}

// student works a problem step by step, each by a route chosen at random, and keeps their own values.
type student struct {
	random *rand.Rand
	routes []string
	own    map[sheet.Place]float64
	// detours counts the steps that took another route than the solution's.
	detours int
}

func (s *student) value(step sheet.Step) float64 {
	if value, ok := s.own[step.Place()]; ok {
		return value
	}
	return step.Follow(s.value)
}

func (s *student) work(a Answer) float64 {
	values := []float64{a.Step.Follow(s.value)}
	for _, route := range s.routes {
		if name, formula, _ := strings.Cut(route, "="); strings.TrimSpace(name) == a.Step.Name {
			// A route of one directive may be no route of another that has the same names.
			truth, ok := workOut(a, formula, func(step sheet.Step) float64 { return step.Value })
			if value, _ := workOut(a, formula, s.value); ok && math.Abs(truth-a.Step.Value) < 1e-9 {
				values = append(values, value)
			}
		}
	}
	chosen := values[s.random.IntN(len(values))]
	if math.Abs(chosen-values[0]) > 1e-9 {
		s.detours++
	}
	return chosen
}

// workOut evaluates a formula on a sheet of its own.
func workOut(a Answer, formula string, value func(sheet.Step) float64) (float64, bool) {
	f, err := sheet.Parse(formula)
	if err != nil {
		panic(err)
	}
	var scrap sheet.Sheet
	for _, name := range f.Names() {
		step, ok := a.Example.Sheet.Step(name)
		if !ok || scrap.Add(sheet.Step{Name: name, Unit: step.Unit, Value: value(step)}) != nil {
			return math.NaN(), false
		}
	}
	if scrap.Add(sheet.Step{Name: "result", Unit: a.Step.Unit, Formula: f}) != nil {
		return math.NaN(), false
	}
	result, _ := scrap.Step("result")
	return result.Value, true
}

var (
	positive = regexp.MustCompile(`^(I?T.*|sigma.*|[ts]|n|units|steps?|Sallowed|[Dd]m..|[pc]m?i?n?|pmax.?|C.|F|H|b|h)$`)
	upperOf  = strings.NewReplacer("EI", "ES", "ei", "es", "lower", "upper")
)

// isSound reports whether the student's working is free of impossible values, by this test's own account.
func (s *student) isSound(boxes []Answer) bool {
	for _, a := range boxes {
		for _, step := range a.Example.Sheet.Steps() {
			value := s.value(step)
			upper, isLower := a.Example.Sheet.Step(upperOf.Replace(step.Name))
			isFraction := step.Notation == sheet.Share || step.Notation == sheet.Probability
			switch {
			case math.IsNaN(value), positive.MatchString(step.Name) && step.Value > 0 && value <= 0,
				isLower && upper.Name != step.Name && s.value(upper) <= value,
				isFraction && (value < 0 || value > 1), strings.HasPrefix(step.Name, "Phi") && value > 0.5:
				return false
			}
		}
	}
	return true
}

// slipped returns a number that is clearly not the step's, and is written as shortly as it is.
func slipped(random *rand.Rand, step sheet.Step) float64 {
	off := max(4*step.Allowance(), math.Abs(step.Value)*(0.1+0.3*random.Float64()))
	switch {
	case step.Notation == sheet.Size:
		off = 0.003 + 0.01*random.Float64()
	case step.Unit == measure.Micrometre || step.Allowance() == 0:
		off = max(math.Ceil(off), 1)
	}
	return measure.Round(step.Value+off*float64(1-2*random.IntN(2)), max(step.ShownDecimals(), 3))
}

func TestOneSlipFollowedByAnyRouteCostsOneStep(t *testing.T) {
	t.Parallel()
	random := rand.New(rand.NewPCG(5, 6))
	var papers, carried, detours int
	for range 2 {
		for _, p := range problems(random) {
			boxes, before := p.boxes(t), papers
			for range 30 {
				s := &student{random: random, routes: strings.Split(p.routes, ";"), own: map[sheet.Place]float64{}}
				answers, slipAt := s.sit(boxes)
				if !s.isSound(boxes) {
					continue
				}
				papers, detours = papers+1, detours+s.detours
				for i, m := range Judge(answers) {
					if (m.Verdict == Wrong) != (i == slipAt) {
						t.Fatalf("%q with a slip in %s: %s is %s (%s)\n%s", p.directives, answers[slipAt].Step.Name,
							m.Step.Name, m.Verdict, m.Slip, written(answers))
					} else if m.Verdict == Carried {
						carried++
					}
				}
			}
			if papers-before < 10 {
				t.Errorf("%q: only %d papers were sound", p.directives, papers-before)
			}
		}
	}
	t.Logf("%d papers, with %d carried answers and %d detours", papers, carried, detours)
	if carried < papers || detours < papers/20 {
		t.Errorf("the slips hardly spread: %d papers, %d carried answers, %d detours", papers, carried, detours)
	}
}

// sit fills in the boxes with one slip. Half of the students leave some of the others blank.
func (s *student) sit(boxes []Answer) (answers []Answer, slipAt int) {
	answers, slipAt = slices.Clone(boxes), s.random.IntN(len(boxes))
	blanks, keepsDigits := max(0, 2*s.random.Float64()-1), s.random.IntN(2) == 0
	for i, a := range answers {
		value := s.work(a)
		if i == slipAt {
			value = slipped(s.random, a.Step)
		}
		if i == slipAt || s.random.Float64() >= blanks {
			shown := measure.RoundSignificant(Shown(a.Step, value), 7)
			answers[i].Stated = strconv.FormatFloat(shown, 'f', -1, 64)
			if !keepsDigits {
				value = inOwnUnit(a.Step, shown)
			}
		}
		s.own[a.Step.Place()] = value
	}
	return answers, slipAt
}

func written(answers []Answer) string {
	var all []string
	for _, a := range answers {
		all = append(all, a.Step.Name+"="+a.Stated)
	}
	return strings.Join(all, "; ")
}

var numberInText = regexp.MustCompile(`\d+(\.\d+)?`)

// A row of one number carries nothing, though zeros are right where a deviation or a share is 0.
// Other rows that took no work may be carried only by rare chance.
func TestStockRowsEarnNextToNothing(t *testing.T) {
	t.Parallel()
	random := rand.New(rand.NewPCG(7, 8))
	always := func(text string) func([]string) string { return func([]string) string { return text } }
	for _, row := range []struct {
		name        string
		fill        func(givens []string) string
		mostCarried float64
	}{
		{"zeros", always("0"), 0},
		{"ones", always("1"), 0},
		{"fifties", always("50"), 0},
		{"the first given", func(givens []string) string { return givens[0] }, 0},
		{"any givens", func(givens []string) string { return givens[random.IntN(len(givens))] }, 0.02},
		{"random digits", func([]string) string { return strconv.Itoa(random.IntN(10)) }, 0.04},
		{"random numbers", func([]string) string { return strconv.Itoa(random.IntN(150) - 50) }, 0.02},
	} {
		counts := map[Verdict]float64{}
		for _, p := range problems(random) {
			boxes, givens := p.boxes(t), numberInText.FindAllString(strings.Join(p.directives, " "), -1)
			for _, share := range []float64{1, 0.6, 0.3} { // a table may have only some of the steps
				answers := lists.Filter(boxes, func(Answer) bool { return random.Float64() < share })
				for i := range answers {
					answers[i].Stated = row.fill(givens)
				}
				for _, m := range Judge(answers) {
					counts[m.Verdict]++
				}
			}
		}
		all := counts[Right] + counts[Carried] + counts[Wrong]
		t.Logf("%s: %.1f %% right, %.1f %% carried, of %.0f", row.name, 100*counts[Right]/all, 100*counts[Carried]/all, all)
		if counts[Carried] > row.mostCarried*all || counts[Right] > 0.12*all {
			t.Errorf("%s earn too much: %v", row.name, counts)
		}
	}
}
