package handin

import (
	"archive/zip"
	"bytes"
	"encoding/binary"
	"hash/crc32"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"golang.org/x/text/encoding/charmap"

	"fitbook/internal/lists"
)

type entry struct {
	zip.FileHeader
	text string
}

func named(name, text string) entry {
	return entry{zip.FileHeader{Name: name, Method: zip.Deflate}, text}
}

func zipOf(t *testing.T, entries ...entry) string {
	t.Helper()
	var data bytes.Buffer
	archive := zip.NewWriter(&data)
	for _, e := range entries {
		w, err := archive.CreateHeader(&e.FileHeader)
		if err == nil {
			_, err = w.Write([]byte(e.text))
		}
		if err != nil {
			t.Fatal(err)
		}
	}
	if err := archive.Close(); err != nil {
		t.Fatal(err)
	}
	return data.String()
}

func collectZIP(t *testing.T, data string) ([]File, error) {
	t.Helper()
	name := filepath.Join(t.TempDir(), "all.zip")
	if err := os.WriteFile(name, []byte(data), 0o666); err != nil {
		t.Fatal(err)
	}
	return Collect(name, nil)
}

func TestCyrillicNamesAreReadInAnyEncoding(t *testing.T) {
	const name = "Олена Бондаренко_7_assignsubmission_file/робота.csv"
	entries := map[string]entry{"UTF-8": named(name, "")}
	for _, page := range []*charmap.Charmap{charmap.CodePage866, charmap.Windows1251, charmap.KOI8U} {
		encoded, _ := page.NewEncoder().String(name)
		entries[page.String()] = named(encoded, "")
	}
	entries["backslashes"] = named(strings.ReplaceAll(name, "/", `\`), "")
	extra := named("______/______.csv", "")
	extra.Extra = binary.LittleEndian.AppendUint32([]byte{0x75, 0x70, byte(5 + len(name)), 0, 1},
		crc32.ChecksumIEEE([]byte(extra.Name)))
	extra.Extra = append(extra.Extra, name...)
	entries["a second name"] = extra
	for how, e := range entries {
		if files, err := collectZIP(t, zipOf(t, e)); err != nil || len(files) != 1 || files[0].Path != name {
			t.Errorf("%s: got %v, %v", how, files, err)
		}
	}
}

func TestEveryFileOfAZIPIsListedButOnlySmallOnesAreRead(t *testing.T) {
	locked := named("locked.csv", "x")
	locked.Flags = 1
	files, err := collectZIP(t, zipOf(t,
		named("a/", ""), named("__MACOSX/a/._own.zip", "x"), named("a/Thumbs.db", "x"), locked,
		named("a/own.zip", zipOf(t, named("in.csv", "inside"), named("deep.zip", zipOf(t, named("far.csv", "x"))))),
		named("broken.zip", "PK"), named("empty.zip", zipOf(t)),
		named("photo.jpg", strings.Repeat("0", maxFileBytes+1))))
	got := lists.Map(files, func(f File) string { return f.Path + " " + strconv.FormatBool(f.Data != nil) })
	want := []string{
		"a/own.zip/deep.zip true", "a/own.zip/in.csv true",
		"broken.zip false", "empty.zip false", "locked.csv false", "photo.jpg false",
	}
	if err != nil || !slices.Equal(got, want) || files[4].Err == nil {
		t.Errorf("got %q, %v", got, err)
	}
}

func TestAZIPPastTheLimitsOrCutShortIsRefused(t *testing.T) {
	many := zipOf(t, slices.Repeat([]entry{{FileHeader: zip.FileHeader{Name: "a.csv"}}}, maxFiles+1)...)
	for want, data := range map[string]string{"past the limit": many, "download it again": many[:1000]} {
		if _, err := collectZIP(t, data); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestFeedbackGoesBackInTheFormOfTheDownload(t *testing.T) {
	for path, want := range map[string]string{
		"Ann Lee_12_assignsubmission_file/a_1.csv":          "Ann Lee_12_assignsubmission_file/f.html",
		"Ann Lee_12_assignsubmission_file_/a.csv":           "Ann Lee_12_assignsubmission_file_/f.html",
		"Ann Lee_12_assignsubmission_file_a_1.csv":          "Ann Lee_12_assignsubmission_file_f.html",
		"course/alee_Ann_12_assignsubmission_file/in/a.csv": "alee Ann_12_assignsubmission_file/f.html",
		"../../C:..Ann_12_assignsubmission_file/a.csv":      "C ..Ann_12_assignsubmission_file/f.html",

		"Ann_12_assignsubmission_file_Bob_13_assignsubmission_file_a.csv": "Ann_12_assignsubmission_file_f.html",
	} {
		if p := ParticipantIn(path); p.Number != "12" || p.FeedbackPath("f.html") != want {
			t.Errorf("%s: got %q", path, p.FeedbackPath("f.html"))
		}
	}
}

func TestSpellingsOfOneName(t *testing.T) {
	for typed, want := range map[string]bool{
		"Лук’яненко Тарас": true, "лук'яненко тарас григорович": true, "Лук'яненко Т. Г.": true, "Лукяненко": true,
		"Лук’яненко Олена": false, "Тарас Шевченко": false, "Т. Л.": false, "Лук’яненко О.": false,
	} {
		if MayBeOneName(typed, "Тарас Лукяненко") != want {
			t.Errorf("%s: want %v", typed, want)
		}
	}
}
