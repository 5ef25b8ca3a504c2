package source

import (
	"bytes"
	"fmt"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	"fitbook/internal/lazy"
)

// Decode is the one text decoder. It takes UTF-8 and UTF-16 as they are marked or evident, and
// anything else in the legacy code page, which may be nil, or with a warning in the Cyrillic one that it plainly
// has instead. Line ends become "\n".
func Decode(name string, data []byte, legacy encoding.Encoding) (*File, error) {
	stored := wideEncoding(data)
	if stored != nil {
		decoded, err := stored.NewDecoder().Bytes(data)
		if err != nil {
			return nil, Errorf(Start(name), "cannot decode the file: %v; save it as UTF-8", err)
		}
		data = bytes.TrimPrefix(decoded, []byte("\ufeff"))
	}
	data = bytes.TrimPrefix(data, []byte("\ufeff"))
	data = bytes.TrimSuffix(data, []byte{0x1a}) // the end mark of old DOS tools
	if bytes.IndexByte(data, '\r') >= 0 {
		data = bytes.ReplaceAll(bytes.ReplaceAll(data, []byte("\r\n"), []byte("\n")), []byte("\r"), []byte("\n"))
	}
	if at := bytes.IndexByte(data, 0); at >= 0 {
		return nil, Errorf(NewFile(name, data).Pos(at),
			"this is not a text file (it has a zero byte); save it as plain text in the UTF-8 encoding")
	}
	var warnings []Problem
	if !utf8.Valid(data) {
		var err error
		if stored, warnings, err = chooseLegacy(name, data, legacy); err != nil {
			return nil, err
		}
		if data, err = stored.NewDecoder().Bytes(data); err != nil {
			return nil, err
		}
	}
	if len(data) > 0 && data[len(data)-1] != '\n' {
		data = append(data[:len(data):len(data)], '\n')
	}
	file := NewFile(name, data)
	file.Warnings, file.Encoding = warnings, stored
	return file, nil
}

func wideEncoding(data []byte) encoding.Encoding {
	switch {
	case bytes.HasPrefix(data, []byte{0xff, 0xfe, 0, 0}):
		return utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM)
	case bytes.HasPrefix(data, []byte{0, 0, 0xfe, 0xff}):
		return utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM)
	case bytes.HasPrefix(data, []byte{0xff, 0xfe}):
		return unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	case bytes.HasPrefix(data, []byte{0xfe, 0xff}):
		return unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
	}
	// Without a mark, UTF-16 shows in its high bytes: 0 for Latin, 3 for Greek, 4 for Cyrillic.
	var high [2]int
	sample := data[:min(len(data), 400)]
	for i, b := range sample {
		if b <= 4 {
			high[i%2]++
		}
	}
	switch most := len(sample) * 2 / 5; {
	case len(data)%2 != 0 || most == 0:
	case high[1] >= most && high[0] < high[1]/4:
		return unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	case high[0] >= most && high[1] < high[0]/4:
		return unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
	}
	return nil
}

func chooseLegacy(name string, data []byte, legacy encoding.Encoding) (encoding.Encoding, []Problem, error) {
	first, broken, sound := -1, 0, 0
	for i := 0; i < len(data); {
		r, size := utf8.DecodeRune(data[i:])
		if r == utf8.RuneError && size == 1 {
			broken++
			if first < 0 {
				first = i
			}
		} else if size > 1 {
			sound++
		}
		i += size
	}
	at := NewFile(name, data).Pos(first)
	if sound > broken {
		return nil, nil, Errorf(at,
			"the file mixes UTF-8 with another encoding here; retype this place and save the file as UTF-8")
	}
	if legacy == nil {
		likely, _ := likelierCodePage(data, charmap.Windows1251)
		return nil, nil, Errorf(at, "the file's encoding is not UTF-8; save it as UTF-8, "+
			"or name its encoding in book.yaml, as in \"encoding: %s\"", likely.name)
	}
	var warnings []Problem
	if likely, differs := likelierCodePage(data, legacy); differs {
		warnings = append(warnings, Warningf(at, "the file's encoding seems to be %s, and it is read so, since as %s "+
			"it makes no words; save it as UTF-8, or write \"encoding: %s\" in book.yaml",
			strings.ToUpper(likely.name), legacy, likely.name))
		legacy = likely.charmap
	}
	return legacy, warnings, nil
}

// Legacy returns the code page for files that are not Unicode: the named one, or else the one that
// Windows uses for the language. It is nil if there is neither.
func Legacy(name, lang string) (encoding.Encoding, error) {
	if name == "" {
		if base, _, _ := strings.Cut(lang, "-"); base == "uk" || base == "ru" {
			return charmap.Windows1251, nil
		}
		return nil, nil
	}
	fold := strings.NewReplacer("-", "", "_", "", " ", "", "windows", "", "win", "", "ibm", "",
		"code page", "", "cp", "", "latin1", "iso88591")
	want := fold.Replace(strings.ToLower(name))
	if want == "utf8" || want == "utf16" {
		return nil, nil
	}
	for _, e := range charmap.All {
		if fold.Replace(strings.ToLower(fmt.Sprint(e))) == want {
			return e, nil
		}
	}
	return nil, fmt.Errorf(
		"unknown encoding %q; known ones include utf-8, windows-1251, windows-1252, koi8-u and cp866", name)
}

var declaration = lazy.Regexp(`(?:^|[\r\n])(lang|encoding):[ \t]*["']?([\w-]+)`)

// declaredLegacy looks for the keys lang and encoding in bytes that cannot be parsed yet, because
// book.yaml and front matter may themselves be in the code page that they name.
func declaredLegacy(data []byte) encoding.Encoding {
	found := map[string]string{}
	for _, m := range declaration().FindAllSubmatch(data[:min(len(data), 8000)], -1) {
		found[string(m[1])] = string(m[2])
	}
	legacy, _ := Legacy(found["encoding"], strings.ToLower(found["lang"]))
	return legacy
}
