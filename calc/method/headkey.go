package method

import (
	"cmp"
	"fmt"
	"strings"

	"fitbook/internal/designation"
)

const formNoun = `(?i:form|type|(?:исп|вик)\pL*\.?) ?`

var (
	keyNoun = pattern(`^(?:` + designation.KeyNoun + ` ?)?(?:(?i:DIN ?6885(?:-1)?|ISO/R ?773)[- ]+)?`)
	keyForm = pattern(`^(?:(?:` + formNoun + `)?(\d ?-|\pL{1,2} ?-?) ?|` + formNoun + `(\d),? )?` + designation.Sizes +
		`(?:,? (?:` + formNoun + `(\d)|(?:` + formNoun + `)?(\pL)))?$`)
	keyShaft = pattern(`^[` + designation.DiameterSigns + `] ?(\d+(?:[.,]\d+)?)$`)
	// The standards of taper and Woodruff keys, which are designated as parallel ones are.
	otherKey = pattern(`(?i)(?:ГОСТ|GOST) ?240(?:68|69|71)|DIN ?688[678]`)
)

// readKey reads a section with perhaps a length and a form: "12×8", "Шпонка 2-12×8×50 ГОСТ 23360-78".
func readKey(typed string) (map[string]string, error) {
	text := keyNoun().ReplaceAllString(designation.Clean(typed), "")
	if shaft := keyShaft().FindStringSubmatch(text); shaft != nil {
		return map[string]string{"d": shaft[1]}, nil
	}
	m := keyForm().FindStringSubmatch(text)
	switch {
	case otherKey().MatchString(typed):
		return nil, fmt.Errorf("the key %q is not covered: only parallel keys are", typed)
	case m == nil:
		return nil, fmt.Errorf("cannot read %q: write the shaft's diameter, as in Ø40, "+
			"or the key's width, height and length, as in 12×8×50", typed)
	}
	form := strings.ToUpper(strings.Trim(cmp.Or(m[1], m[2], m[6], m[7]), "- "))
	return map[string]string{"b": m[3], "h": m[4], "l": m[5], "form": form}, nil
}
