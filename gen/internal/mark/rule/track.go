package rule

import (
	"maps"
	"math"
	"slices"

	"fitbook/calc/measure"
	"fitbook/calc/sheet"
)

// number is a value in a student's working, with what is known of the numbers that it came from.
type number struct {
	value float64
	// afterSlip is set if one of them is a wrong answer, and isImpossible if nothing may be carried from one.
	afterSlip, isImpossible bool
	// The sizes of those in micrometres, added up: as the student has them, and as they truly are.
	ownMicrometres, trueMicrometres float64
}

// scale is about 1, and about 0.001 if the student's micrometres are really millimetres.
func (n number) scale() float64 {
	if n.trueMicrometres == 0 {
		return 1
	}
	return n.ownMicrometres / n.trueMicrometres
}

// track is one way in which a student may have come to an answer. It gives each step before that answer the
// number that was written for it, and works out those that were left blank.
type track struct {
	*paper
	answer Answer
	// answered is paper.written or paper.unrounded.
	answered []number
	// blanks has the steps that were worked out, by their own formulas unless they are among the detours.
	blanks  map[sheet.Place]number
	detours map[sheet.Place]number
	// worked lists the blank steps that were needed.
	worked []sheet.Step
}

func (p *paper) newTrack(answer Answer, answered []number) *track {
	return &track{paper: p, answer: answer, answered: answered, blanks: map[sheet.Place]number{}}
}

// These limits on routes for blank steps keep the search quick, and a lucky match rare.
const (
	mostDetours = 2
	mostTracks  = 40
)

// all lists what the answer's step may have come to, by its own formula first and then by its other routes.
// A step that was left blank may have been worked out by another route too; each such detour is a new track.
func (t *track) all() (numbers []number) {
	for tracks, i := []*track{t}, 0; i < len(tracks); i++ {
		t := tracks[i]
		numbers = append(append(numbers, t.follow(t.answer.Step)), t.byOtherRoutes(t.answer.Step)...)
		if len(t.detours) < mostDetours {
			tracks = t.addDetours(tracks)
		}
	}
	return numbers
}

func (t *track) addDetours(tracks []*track) []*track {
	for i := 0; i < len(t.worked) && len(tracks) < mostTracks; i++ { // a route may need further blank steps
		step := t.worked[i]
		tried := []float64{t.blanks[step.Place()].value}
		for _, n := range t.byOtherRoutes(step) {
			isTried := func(value float64) bool { return math.Abs(value-n.value) <= 1e-9*math.Abs(value) }
			if math.IsNaN(n.value) || slices.ContainsFunc(tried, isTried) || len(tracks) == mostTracks {
				continue
			}
			next := t.newTrack(t.answer, t.answered)
			next.detours = map[sheet.Place]number{step.Place(): t.checked(step, n)}
			maps.Copy(next.detours, t.detours)
			tried, tracks = append(tried, n.value), append(tracks, next)
		}
	}
	return tracks
}

func (t *track) byOtherRoutes(step sheet.Step) (numbers []number) {
	for _, route := range t.otherRoutes(step) {
		numbers = append(numbers, t.follow(route))
	}
	if same, ok := t.earlier[step.Place()]; ok {
		numbers = append(numbers, t.numberOf(same))
	}
	return numbers
}

// follow works a step out on the student's numbers.
func (t *track) follow(step sheet.Step) (n number) {
	e := t.exampleWithWords(step)
	if e != nil {
		if own, ok := t.inOwnClass(e, step); ok {
			return own
		}
	}
	value := step.FollowWith(t.numbersInto(&n), t.wordsIn(e, &n))
	n.value = value
	return n
}

func (n *number) restOn(input number) {
	n.afterSlip, n.isImpossible = n.afterSlip || input.afterSlip, n.isImpossible || input.isImpossible
}

// numbersInto gives the student's values of steps, and notes in a number those that it rests on.
func (t *track) numbersInto(n *number) func(sheet.Step) float64 {
	return func(input sheet.Step) float64 {
		in := t.numberOf(input)
		n.restOn(in)
		if in.trueMicrometres == 0 && input.Unit == measure.Micrometre {
			in.ownMicrometres, in.trueMicrometres = math.Abs(in.value), math.Abs(input.Value)
		}
		n.ownMicrometres += in.ownMicrometres
		n.trueMicrometres += in.trueMicrometres
		return in.value
	}
}

func (t *track) numberOf(step sheet.Step) number {
	place := step.Place()
	// An answer cannot rest on itself or on a later one, or two wrong answers could each excuse the other.
	// So in ei = es − Td the tolerance is the true one, as the table gives it.
	if place.IsFrom(t.answer.Step.Place()) {
		return number{value: step.Value}
	}
	if i, ok := t.at[place]; ok {
		t.judge(i)
		return t.answered[i]
	}
	if n, ok := t.detours[place]; ok {
		return n
	}
	n, ok := t.blanks[place]
	if !ok {
		n = t.checked(step, t.follow(step))
		t.blanks[place], t.worked = n, append(t.worked, step)
	}
	return n
}

// checked marks the value of a blank step as impossible, if it is.
func (t *track) checked(step sheet.Step, n number) number {
	if n.value != step.Value && !step.IsPossible(n.value, t.stated) {
		n.isImpossible = true
	}
	return n
}
