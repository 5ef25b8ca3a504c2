package designation

import (
	"testing"
	"unicode/utf8"
)

func TestCleanDropsOnlyWholeNumbersOfStandards(t *testing.T) {
	for typed, want := range map[string]string{
		"Ø40  H7/k6 ГОСТ 25347–82":             "Ø40 H7/k6",
		"40 H7, гост25347-82*":                 "40 H7",
		"40 H7 (за ДСТУ ISO 286-1:2002)":       "40 H7",
		"40 H7(+0,025) ГОСТ 25347 (ISO 286-2)": "40 H7(+0,025)",
		"205 згідно з ДСТУ ГОСТ 520:2014":      "205",
		"12×8×50 DIN 6885":                     "12×8×50",
		"40 H7 ГОСТ":                           "40 H7 ГОСТ",
		"ISO 286":                              "ISO 286",
	} {
		if got := Clean(typed); got != want {
			t.Errorf("%q: got %q, want %q", typed, got, want)
		}
	}
}

func TestLookalikes(t *testing.T) {
	if utf8.RuneCountInString(lookalikes) != len(latinShapes) {
		t.Fatal("the two rows differ in length")
	}
	if got := Latin("М12х1-6Н, Ρ6"); got != "M12x1-6H, P6" {
		t.Errorf("got %q", got)
	}
	for letter, want := range map[rune]bool{'Н': true, 'к': true, 'k': true, 'У': false, 'м': false, 'п': false} {
		if _, got := ClassLetter(letter); got != want {
			t.Errorf("%c: certain is %v", letter, got)
		}
	}
}

func TestWhatIsNotCoveredIsToldFromWhatIs(t *testing.T) {
	for _, typed := range []string{
		"Tr20x4", "Тр 20×4-7e", "tr20*4", "G1/2", "G 1 1/4-A", "G1", "Rc3/4", "S80×10", "1/4-20 UNC",
	} {
		if !IsOtherThread(typed) {
			t.Errorf("%s is not taken for another thread", typed)
		}
	}
	for _, typed := range []string{"40 А3/Х3", "Ø40А/Пр", "40 A2a/C2a", "25 Ш/В", "60 А/Пр1", "А/Н"} {
		if !IsFitOfOST(typed) {
			t.Errorf("%s is not taken for a fit of OST", typed)
		}
	}
	for _, typed := range []string{"M12×1,5", "G7/h6 40", "G7 40", "K7", "S7/x8", "40 Н7/К6", "40 A11/C11", "R7/h6"} {
		if IsOtherThread(typed) || IsFitOfOST(typed) {
			t.Errorf("%s is taken for what is not covered", typed)
		}
	}
}
