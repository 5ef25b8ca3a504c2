package directive

import (
	"errors"
	"fmt"

	"fitbook/calc/sheet"
	"fitbook/gen/internal/spell"
	"fitbook/gen/internal/worked"
)

// withHint adds the likely spelling to an error about an unknown name.
func withHint(err error) error {
	var unknown *sheet.NameError
	switch {
	case !errors.As(err, &unknown):
		return err
	case unknown.Name == "log":
		return fmt.Errorf("%w; write ln or lg", err)
	case !unknown.Function && len(unknown.Known) == 0:
		return fmt.Errorf("%w; a directive's value is written with its id, as in hub.%s", err, unknown.Name)
	}
	return fmt.Errorf("%w%s", err, spell.Hint(unknown.Name, unknown.Known))
}

// hintAmong suggests the nearest of an example's names, or lists them.
func hintAmong(name string, example *worked.Example) string {
	names := example.Sheet.Names()
	for _, fact := range example.Facts {
		names = append(names, fact.Name)
	}
	if len(names) == 0 {
		return ""
	}
	return spell.HintOrList(name, names, "it has")
}

func prefixed(name string, err error) error { return fmt.Errorf("%s: %w", name, err) }
