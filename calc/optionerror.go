package calc

import (
	"fmt"
	"math"
)

// OptionError reports an impossible parameter.
type OptionError struct {
	// Option is the parameter as a lesson spells it, such as "alpha_hole".
	Option string
	Reason string
}

func (e *OptionError) Error() string { return e.Option + " " + e.Reason }

func optionError(option, format string, args ...any) error {
	return &OptionError{option, fmt.Sprintf(format, args...)}
}

func inRange(option string, value, least, most float64) error {
	if value < least || value > most || math.IsNaN(value) {
		return optionError(option, "must be from %g to %g, not %g", least, most, value)
	}
	return nil
}
