package calc_test

import (
	"testing"

	"fitbook/calc/iso286"
	"fitbook/calc/method"
)

func TestABearingsClassMayBeInWords(t *testing.T) {
	for _, head := range []string{
		"208 клас 6", "№208 кл. 6", "208, 6 класу точності", "6208 class P6", "208 ГОСТ 8338-75 класс 6", "6-208.",
	} {
		result, err := method.RunBuiltIn("bearing", method.Call{Head: head, Inputs: map[string]any{"load": 3.0}})
		if err != nil {
			t.Errorf("%s: %v", head, err)
		} else if class, _ := result.Sheet.Word("class"); class.Value != "6" {
			t.Errorf("%s has the class %q", head, class.Value)
		}
	}
	if _, err := method.RunBuiltIn("bearing", method.Call{Head: "5-208 клас 6"}); err == nil {
		t.Error("two classes were taken")
	}
}

func TestTheWordFitMayOpenADesignation(t *testing.T) {
	if d, err := iso286.Parse("Посадка Ø50 H7/s6"); err != nil || d.Size != 50 || d.Shaft.String() != "s6" {
		t.Errorf("got %v, %v", d, err)
	}
}
