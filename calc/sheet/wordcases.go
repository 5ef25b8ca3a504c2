package sheet

import "slices"

// WordCase is one of the ways in which a word is chosen. It has either a Word or a Formula.
type WordCase struct {
	// When is nil for a case that always applies.
	When    *Formula
	Word    string
	Formula *Formula
}

// SetCases records that a word came from the first of some cases that applies.
func (s *Sheet) SetCases(name string, cases []WordCase) {
	state := s.ensureState()
	if state.cases == nil {
		state.cases = map[string][]WordCase{}
	}
	state.cases[name] = cases
}

func (s *Sheet) casesOf(word Word) []WordCase {
	if cases := s.state.cases[word.Name]; cases != nil {
		return cases
	}
	if word.Formula != nil {
		return []WordCase{{Formula: word.Formula}}
	}
	return []WordCase{{Word: word.Value}}
}

// PossibleWords lists what a word could have been with other data, as far as its cases, the branches of its
// formulas and the columns of its tables show. They are sorted, and its own value is among them.
func (s *Sheet) PossibleWords(name string) []string {
	words := s.possibleWords(name, map[string]bool{})
	slices.Sort(words)
	return slices.Compact(words)
}

func (s *Sheet) possibleWords(name string, seen map[string]bool) []string {
	word, ok := s.Word(name)
	if !ok || seen[name] {
		return nil
	}
	seen[name] = true
	words := []string{word.Value}
	for _, c := range s.casesOf(word) {
		if c.Formula == nil {
			words = append(words, c.Word)
		} else {
			words = append(words, s.wordsFrom(c.Formula.root, seen)...)
		}
	}
	return words
}

func (s *Sheet) wordsFrom(n *node, seen map[string]bool) (words []string) {
	switch {
	case n.op == opWord:
		return []string{n.name}
	case n.op == opName:
		return s.possibleWords(n.name, seen)
	case n.op == opIf:
		return append(s.wordsFrom(n.args[1], seen), s.wordsFrom(n.args[2], seen)...)
	case n.isLookup():
		table, column, err := s.columnOf(n)
		if err != nil {
			return nil
		}
		for _, r := range table.rows {
			if c := r.cells[column]; !c.isNumber && c.text != "" {
				words = append(words, c.text)
			}
		}
	}
	return words
}

// FollowWord is [Step.FollowWith] for a word, whose case is picked again too. It returns "" if nothing follows.
func (s *Sheet) FollowWord(name string, own func(input Step) float64, stated func(word string) string) string {
	if _, ok := s.Word(name); !ok {
		return ""
	}
	e := s.state.scratchEvaluator(own, new(bool))
	for i, word := range s.Words() { // a word uses only those before it
		if word.Name == name {
			return e.pickAgain(s, word, i, stated, map[string]bool{})
		}
	}
	return ""
}

// pickAgain works out the word at an index, after the earlier words that it uses.
func (e evaluator) pickAgain(s *Sheet, word Word, index int, stated func(string) string, done map[string]bool) string {
	prepare := func(f *Formula) bool {
		f, err := s.readAmong(f)
		if err != nil {
			return false
		}
		for i, used := range s.Words()[:index] {
			if done[used.Name] || !slices.Contains(f.names, used.Name) {
				continue
			}
			value := stated(used.Name)
			if value == "" {
				value = e.pickAgain(s, used, i, stated, done)
			}
			done[used.Name], e.sheet.state.words[i].Value = true, value
			if value == "" {
				return false
			}
		}
		e.formula = f
		return true
	}
	for _, c := range s.casesOf(word) {
		if c.When != nil {
			if !prepare(c.When) {
				return ""
			}
			holds, err := e.condition(e.formula.root)
			if err != nil {
				return ""
			}
			if !holds {
				continue
			}
		}
		if c.Formula == nil || !prepare(c.Formula) {
			return c.Word
		}
		q, _ := e.eval(e.formula.root) // it has no word after an error
		return q.word
	}
	return ""
}
