package bibliography

import (
	"strings"
	"testing"
	"testing/fstest"

	"fitbook/gen/internal/read/source"
)

func TestDSTU(t *testing.T) {
	for want, r := range map[string]Reference{
		"Прізвище І. Б. Назва. Місто : Видавництво, 2020. 200 с.": {
			Authors: []string{"І.Б. Прізвище"}, Title: "Назва", City: "Місто", Publisher: "Видавництво",
			Year: "2020", Pages: "200",
		},
		"Прізвище І. Б. Назва. Журнал. 2020. Т. 1, № 2. С. 10–15.": {
			Authors: []string{"Прізвище І. Б."}, Title: "Назва", In: "Журнал", Year: "2020", Volume: "1", Issue: "2",
			Pages: "10-15",
		},
		"Roe J.-P., van Dyke A. M., Some Company. Why? Fits. No. 3. P. 7. DOI:": {
			Authors: []string{"J.-P. Roe", "van Dyke, Anna Maria", "Some Company"}, Title: "Why?", In: "Fits",
			Issue: "3", Pages: "7", DOI: "10.1/x",
		},
	} {
		if got := strings.ReplaceAll(r.DSTU(), "\u00a0", " "); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestDSTUFromBibTeX(t *testing.T) {
	var list List
	const entry = `@book{a, author = {Roe, Jane}, title = {Fits}, year = 2020, publisher = {Press}, address = {Town}}`
	file, err := source.NewFolder(fstest.MapFS{"a.bib": {Data: []byte(entry)}}).Text("a.bib")
	if err != nil {
		t.Fatal(err)
	}
	list.readBibTeX(file, &source.Log{})
	if got := strings.ReplaceAll(list[0].DSTU(), "\u00a0", " "); got != "Roe J. Fits. Town : Press, 2020." {
		t.Error(got)
	}
}
