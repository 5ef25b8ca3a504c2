package handin

import (
	"strings"
	"testing"
)

// Each worksheet has @ where the grade of 2/3 belongs.
func TestAWorksheetGetsItsGradesAndNothingElse(t *testing.T) {
	for grade, text := range map[string]string{
		"66.67": "\ufeffIdentifier,\"Full name\",Status,Grade,\"Maximum Grade\",\"Online text\"," +
			"\"Last modified (grade)\"\n" +
			"\"Participant 12\",\"Lee, Ann\",Submitted,@,100.00,\"two\r\nlines, \"\"quoted\"\"\",-\n" +
			"\"Participant 13\",Bob,\"No submission\",,100.00,,-\n",
		`"8,00"`: "Ідентифікатор,\"Повне ім'я\",Статус,Оцінка,\"Максимальна оцінка\",Змінено\r\n" +
			"Учасник12,\"Олена Бондаренко\",Здано,@,\"12,00\",-\r\n",
		`"3,33"`: "ID,Name,Matrikelnummer,Kurs,Status,Bewertung,Bestwertung,Geändert\n" +
			"Teilnehmer/in12,Jörg,17,21,\"zwei\nZeilen\",@,\"5,00\",-\nTeilnehmer/in13,Eva,18,21,-,\"4,00\",\"5,00\",-",
	} {
		w, err := ReadWorksheet("w.csv", []byte(strings.ReplaceAll(text, "@", "")))
		if err != nil {
			t.Fatal(err)
		}
		w.Rows[0].Fill(2.0 / 3)
		if got := string(w.Bytes()); w.Rows[0].Number != "12" || got != strings.ReplaceAll(text, "@", grade) {
			t.Errorf("got %q", got)
		}
	}
}

func TestWhatIsNoWorksheetOfPointsIsRefused(t *testing.T) {
	for text, want := range map[string]string{
		"Identifier,Name,Grade,Scale\nParticipant 1,Ann,,\"bad\ngood\"\n": "w.csv:2:1: the worksheet has no maximum",
		"Identifier;Name;Grade;Maximum\nParticipant 1;Ann;;10\n":          "w.csv:1:1: this is not a grading worksheet",
		"Identifier,Name,Grade,Maximum\nParticipant 1,Ann,,10\nAnn,3\n":   "w.csv:3:1: this is not a grading worksheet",

		"": "w.csv:1:1: this is not a grading worksheet",
	} {
		if _, err := ReadWorksheet("w.csv", []byte(text)); err == nil || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("%q: got %v", text, err)
		}
	}
}
