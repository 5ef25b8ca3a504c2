package rule

import (
	"math"
	"slices"

	"fitbook/calc/sheet"
	"fitbook/gen/internal/worked"
	"fitbook/internal/lists"
)

// paper is one student's working while it is marked.
type paper struct {
	marks []Mark
	// at finds the mark of a step for which the student gave a number.
	at map[sheet.Place]int
	// words has the marks of the words that the student stated.
	words []int
	// A student goes on either from an answer as it is written, or from the unrounded number in the calculator.
	// Both are known once the answer has been judged.
	written, unrounded []number
	// fillers are the typed numbers from which nothing is carried.
	fillers []float64
	// earlier finds the same step in an earlier directive: in a second one on the same fit, or the same look-up.
	earlier map[sheet.Place]sheet.Step
	routes  map[sheet.Place][]sheet.Step
	// made has the mistakes that reach several steps, such as a wrong row, for which a mark was already lost.
	made map[string]bool
}

func newPaper(answers []Answer, fillers []float64) *paper {
	p := &paper{
		marks: make([]Mark, len(answers)), at: map[sheet.Place]int{}, fillers: fillers,
		written: make([]number, len(answers)), unrounded: make([]number, len(answers)),
		earlier: map[sheet.Place]sheet.Step{}, routes: map[sheet.Place][]sheet.Step{}, made: map[string]bool{},
	}
	var examples []*worked.Example
	lookedUp := map[sheet.TableEntry]sheet.Step{}
	for i, answer := range answers {
		if !slices.Contains(examples, answer.Example) {
			p.findRepeated(answer.Example, examples, lookedUp)
			examples = append(examples, answer.Example)
		}
		if right := answer.Word(); right != nil {
			p.noteWord(i, answer, readWord(answer.Stated, right))
			continue
		}
		p.marks[i] = Mark{Answer: answer, reply: readReply(answer.Stated, answer.Step.ShownUnit())}
		if !p.marks[i].reply.isNumber() {
			continue
		}
		p.at[answer.Step.Place()] = i
		if entry, ok := answer.Step.TableEntry(); ok {
			lookedUp[entry] = answer.Step
		}
	}
	return p
}

func (p *paper) findRepeated(e *worked.Example, before []*worked.Example, lookedUp map[sheet.TableEntry]sheet.Step) {
	for _, other := range before {
		if e.Kind != other.Kind || e.LockKey == "" || e.LockKey != other.LockKey {
			continue
		}
		for _, step := range e.Sheet.Steps() {
			if same, ok := other.Sheet.Step(step.Name); ok && same.Value == step.Value && same.Unit == step.Unit {
				p.earlier[step.Place()] = same
			}
		}
	}
	for _, step := range e.Sheet.Steps() {
		entry, _ := step.TableEntry()
		if same, ok := lookedUp[entry]; ok && same.Unit == step.Unit {
			p.earlier[step.Place()] = same
		}
	}
}

func (p *paper) mark() []Mark {
	for i := range p.marks {
		p.judge(i)
	}
	return p.marks
}

// stated returns the number that the student gave for a step, in the step's unit.
func (p *paper) stated(step sheet.Step) (float64, bool) {
	i, ok := p.at[step.Place()]
	if !ok {
		return 0, false
	}
	return inOwnUnit(step, p.marks[i].reply.value), true
}

func (p *paper) otherRoutes(step sheet.Step) []sheet.Step {
	routes, ok := p.routes[step.Place()]
	if !ok {
		routes = step.OtherRoutes()
		p.routes[step.Place()] = routes
	}
	return routes
}

// judge gives an answer its verdict, unless it has one. That judges the answers which it rests on first.
func (p *paper) judge(i int) {
	m := &p.marks[i]
	if m.Verdict != "" {
		return
	}
	if right := m.Word(); right != nil {
		p.judgeWord(i, right)
		return
	}
	stated, _ := p.stated(m.Step)
	// Until the verdict is known, the answer stands as a slip. A circle of routes then ends here.
	m.Verdict, p.written[i] = Wrong, number{value: stated, afterSlip: true}
	p.unrounded[i] = p.written[i]
	follows := p.newTrack(m.Answer, p.written).follow(m.Step)
	switch m.Follows = follows.value; {
	case m.reply.isBlank:
		m.Verdict = Missing
	case !m.reply.isNumber():
		m.Slip = m.reply.fault
	case m.fits(m.truth()):
		p.accept(i, stated)
	default:
		p.carry(i, stated, follows)
	}
}

func (p *paper) accept(i int, stated float64) {
	m := &p.marks[i]
	m.Verdict, p.written[i], p.unrounded[i] = Right, number{value: stated}, m.truth()
	// A slip too small to show in this answer may stay in the calculator, and show in a later one.
	if kept := p.newTrack(m.Answer, p.unrounded).follow(m.Step); !kept.isImpossible && m.fits(kept) {
		p.unrounded[i] = kept
	}
}

// carry judges a number that is not right. By the solution's formula, the written numbers give follows.
func (p *paper) carry(i int, stated float64, follows number) {
	m := &p.marks[i]
	// The unrounded numbers come first, since later steps go on from the one that is found.
	followed := p.newTrack(m.Answer, p.unrounded).all()
	unrounded := followed[0]
	if !slices.Equal(p.written, p.unrounded) {
		followed = append(followed, p.newTrack(m.Answer, p.written).all()...)
	}
	fitting := lists.Filter(distinct(followed), m.fits)
	isPossible, isFiller := m.Step.IsPossible(stated, p.stated), slices.Contains(p.fillers, m.reply.number)
	k := slices.IndexFunc(fitting, func(n number) bool { return !n.isImpossible })
	if k >= 0 && isPossible && !isFiller {
		n := fitting[k]
		m.Verdict, m.Follows, m.FromRounding = Carried, n.value, !n.afterSlip
		p.written[i], p.unrounded[i] = number{value: stated, afterSlip: n.afterSlip}, n
		return
	}
	p.written[i].isImpossible = !isPossible || isFiller || len(fitting) > 0
	p.unrounded[i] = p.written[i]
	switch {
	case isFiller:
	case p.findSlip(i, m.truth()):
	case slices.ContainsFunc(fitting, func(n number) bool { return n.isImpossible }):
		m.Slip = FromImpossible
	case !isPossible:
		m.Slip = Impossible
	default: // the other routes are not searched, since they would find a slip in too many wrong numbers
		_ = p.findSlip(i, follows) || p.findSlip(i, unrounded)
	}
	if !isFiller && m.Slip != FromImpossible {
		p.explain(i, follows)
	}
}

// causeOfSlip gives the slips of writing that are also named mistakes.
var causeOfSlip = map[Slip]sheet.Cause{
	WrongSign: sheet.LostSign, Millimetres: sheet.PowerOfTen, Micrometres: sheet.PowerOfTen, Fraction: sheet.PowerOfTen,
}

// explain names the mistake behind a wrong answer. If that mistake has cost a mark already, the answer is carried:
// the wrong row of a table gives four wrong deviations, and is one slip.
func (p *paper) explain(i int, follows number) {
	m := &p.marks[i]
	if m.Mistake.Cause = causeOfSlip[m.Slip]; m.Mistake.Cause != "" || m.Slip == WrongUnit {
		return
	}
	all := p.newTrack(m.Answer, p.written).outcomes()
	explains := func(o Outcome) bool { return o.takes(m.reply.value) }
	matches := lists.Filter(all, explains)
	k := slices.IndexFunc(matches, func(o Outcome) bool { return p.made[o.shared] })
	if k >= 0 && !p.written[i].isImpossible && !follows.isImpossible {
		m.Verdict, m.Slip, m.Follows = Carried, "", matches[k].own
		p.unrounded[i] = number{value: matches[k].own, afterSlip: true}
		return
	}
	for _, o := range matches {
		p.made[o.shared] = o.shared != ""
	}
	if named := lists.Filter(m.nameable(all, follows.value), explains); len(named) > 0 {
		m.Mistake = named[0].Mistake
		if m.Slip == Coarse {
			m.Slip = ""
		}
	}
}

// findSlip looks for a usual slip that would make the answer out of a number.
func (p *paper) findSlip(i int, n number) bool {
	m := &p.marks[i]
	m.Slip = m.reply.slipAgainst(m.target(n))
	// Where only the way of writing was wrong, the calculator may still hold that number.
	if m.Slip != "" && m.Slip != WrongSign {
		p.unrounded[i] = number{value: n.value, afterSlip: true, isImpossible: n.isImpossible}
	}
	return m.Slip != ""
}

func distinct(numbers []number) (kept []number) {
	for _, n := range numbers {
		isSame := func(k number) bool { return k.value == n.value && k.isImpossible == n.isImpossible }
		if !math.IsNaN(n.value) && !slices.ContainsFunc(kept, isSame) {
			kept = append(kept, n)
		}
	}
	return kept
}
