package report

import (
	"encoding/xml"
	"testing"

	"fitbook/gen/internal/read/source"
)

func TestJUnitIsValidWhateverAMessageHolds(t *testing.T) {
	problem := source.Problem{Pos: source.Start(`<a&"b">.md`), Message: "]]> <x> \"&\" \x01 \xff ґ"}
	data, err := JUnit(nil, []source.Problem{problem}, "book")
	if err != nil || !IsJUnit(data) {
		t.Fatalf("%v\n%s", err, data)
	}
	var read struct {
		Failures int `xml:"failures,attr"`
		Case     struct {
			File    string `xml:"file,attr"`
			Failure struct {
				Message string `xml:"message,attr"`
			} `xml:"failure"`
		} `xml:"testsuite>testcase"`
	}
	if err := xml.Unmarshal(data, &read); err != nil {
		t.Fatal(err)
	}
	if read.Failures != 1 || read.Case.File != `book/<a&"b">.md` ||
		read.Case.Failure.Message != "]]> <x> \"&\" \ufffd \ufffd ґ" {
		t.Errorf("read back %+v", read)
	}
}

func TestAClassIsNamedAfterItsFile(t *testing.T) {
	for file, want := range map[string]string{"a.md": "a", "part/1.2 Fits.md": "part.1_2 Fits", ".": "fitbook"} {
		if got := className(file); got != want {
			t.Errorf("%s is the class %q, want %q", file, got, want)
		}
	}
}
