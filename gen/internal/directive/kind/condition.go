package kind

import (
	"fmt"
	"strings"

	"fitbook/calc/sheet"
	"fitbook/internal/lazy"
)

var equality = lazy.Regexp(`^([^<>=!]+)(==|!=|=)([^<>=!]+)$`)

// Holds evaluates a condition: a formula such as joint.Smin > 0, or a comparison of words such as
// joint.kind == clearance.
func (s Scope) Holds(condition string) (bool, error) {
	if m := equality().FindStringSubmatch(condition); m != nil {
		fact, isFact, err := s.fact(m[1])
		if err != nil {
			return false, err
		}
		if isFact && !IsNumber(fact.Value) {
			other, isNamed, err := s.fact(m[3])
			if !isNamed {
				other.Value = strings.Trim(m[3], ` "'`)
			}
			return statesFact(other.Value, fact) == (m[2] != "!="), err
		}
	}
	step, err := s.Evaluate(&sheet.Sheet{}, sheet.Step{Name: "value"}, condition)
	if err == nil && step.Notation != sheet.Truth {
		err = fmt.Errorf("%s is no condition; compare it with something, as in joint.Smin > 0", condition)
	}
	return step.Value != 0, err
}
