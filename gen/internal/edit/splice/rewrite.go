package splice

import (
	"bytes"
	"cmp"
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"

	"fitbook/gen/internal/read/source"
)

// rewrite makes edits in the stored bytes of a file. It reads the result back, and refuses it unless it gives the
// text that was asked for.
func rewrite(folder source.Folder, name string, data []byte, edits []Edit) ([]byte, error) {
	file, err := folder.Decode(name, data)
	if err != nil {
		return nil, err
	}
	edits = slices.Clone(edits)
	slices.SortStableFunc(edits, func(a, b Edit) int { return cmp.Or(a.From-b.From, a.To-b.To) })
	wanted, err := Edited(file, edits)
	if err != nil {
		return nil, err
	}
	s := newStored(file, data)
	result, done := []byte{}, 0
	for _, edit := range edits {
		if edit = Narrowed(file.Text, edit); edit.From == edit.To && edit.Text == "" {
			continue
		}
		if edit.To == len(file.Text) && s.lacksLastLineEnd {
			if edit.From == edit.To {
				edit.Text = "\n" + edit.Text
			}
			s.lacksLastLineEnd = false
		}
		inserted, err := s.encode(strings.ReplaceAll(edit.Text, "\n", s.lineEndNear(edit.From)))
		if err != nil {
			return nil, err
		}
		result = s.join(s.join(result, data[done:s.offsets[edit.From]]), inserted)
		done = s.offsets[edit.To]
	}
	result = s.join(result, data[done:])

	reread, err := folder.Decode(name, result)
	if err != nil || !bytes.Equal(bytes.TrimRight(reread.Text, "\n"), bytes.TrimRight(wanted, "\n")) {
		return nil, fmt.Errorf("%s would not read back as it was typed; "+
			"remove any unusual characters, or save the file as UTF-8 in a text editor", name)
	}
	return result, nil
}

// Edited returns the text of a file after edits, which must be in order.
func Edited(file *source.File, edits []Edit) ([]byte, error) {
	var text []byte
	done := 0
	isBoundary := func(at int) bool { return at == len(file.Text) || utf8.RuneStart(file.Text[at]) }
	for _, e := range edits {
		if e.From < done || e.To < e.From || e.To > len(file.Text) || !isBoundary(e.From) || !isBoundary(e.To) {
			return nil, fmt.Errorf("the changes to %s overlap or lie outside its text", file.Name)
		}
		text = append(append(text, file.Text[done:e.From]...), e.Text...)
		done = e.To
	}
	return append(text, file.Text[done:]...), nil
}

// Narrowed leaves out what an edit repeats at its start and its end, so that those bytes stay as they are stored.
func Narrowed(text []byte, e Edit) Edit {
	for e.From < e.To {
		_, size := utf8.DecodeLastRune(text[e.From:e.To])
		rest, isSame := strings.CutSuffix(e.Text, string(text[e.To-size:e.To]))
		if !isSame {
			break
		}
		e.To, e.Text = e.To-size, rest
	}
	for e.From < e.To {
		_, size := utf8.DecodeRune(text[e.From:e.To])
		rest, isSame := strings.CutPrefix(e.Text, string(text[e.From:e.From+size]))
		if !isSame {
			break
		}
		e.From, e.Text = e.From+size, rest
	}
	return e
}

// stored relates a decoded text to the bytes of its file.
type stored struct {
	*source.File
	data []byte
	// offsets has, for the start of each character of the text and for its end, the offset in data.
	offsets []int
	// lacksLastLineEnd is set if the decoder added the text's last "\n".
	lacksLastLineEnd         bool
	carriageReturn, lineFeed []byte
}

func newStored(file *source.File, data []byte) *stored {
	s := &stored{File: file, data: data, offsets: make([]int, len(file.Text)+1)}
	s.carriageReturn, _ = s.encode("\r")
	s.lineFeed, _ = s.encode("\n")
	at, unit := 0, len(s.lineFeed)
	mark, _ := s.encode("\ufeff")
	if mark == nil {
		mark = []byte("\ufeff") // a file in a code page may still begin with the mark of UTF-8
	}
	if bytes.HasPrefix(data, mark) {
		at = len(mark)
	}
	for i, r := range string(file.Text) {
		s.offsets[i] = at
		switch {
		case r == '\n':
			size := len(s.lineEndAt(at)) * unit
			at, s.lacksLastLineEnd = at+size, size == 0
		case file.Encoding == nil:
			at += utf8.RuneLen(r)
		case unit == 2 && r > 0xffff: // a surrogate pair
			at += 2 * unit
		default:
			at += unit
		}
		at = min(at, len(data))
	}
	s.offsets[len(file.Text)] = at
	return s
}

// lineEndAt returns the line end that is stored at an offset of the data, or "".
func (s *stored) lineEndAt(at int) string {
	end := ""
	rest, found := bytes.CutPrefix(s.data[at:], s.carriageReturn)
	if found {
		end = "\r"
	}
	if bytes.HasPrefix(rest, s.lineFeed) {
		end += "\n"
	}
	return end
}

// lineEndNear returns how the line with an offset of the text ends, or else the line before it.
func (s *stored) lineEndNear(at int) string {
	for end := s.LineEnd(at); end >= 0; end = bytes.LastIndexByte(s.Text[:end], '\n') {
		if found := s.lineEndAt(s.offsets[end]); found != "" {
			return found
		}
	}
	return "\n"
}

// join keeps a lone CR and a lone LF that come to meet from reading as one line end.
func (s *stored) join(left, right []byte) []byte {
	if bytes.HasSuffix(left, s.carriageReturn) && bytes.HasPrefix(right, s.lineFeed) {
		left = append(left, s.lineFeed...)
	}
	return append(left, right...)
}

func (s *stored) encode(text string) ([]byte, error) {
	encoder := cmp.Or(s.Encoding, encoding.Nop).NewEncoder()
	var data []byte
	for _, r := range text {
		encoded, err := encoder.Bytes(utf8.AppendRune(nil, r))
		if err != nil {
			return nil, UnencodableError{s.Name, fmt.Sprint(s.Encoding), r}
		}
		data = append(data, encoded...)
	}
	return data, nil
}

// UnencodableError says that a file's code page lacks a character.
type UnencodableError struct {
	File, Encoding string
	Character      rune
}

func (e UnencodableError) Error() string {
	return fmt.Sprintf("%s is stored in the encoding %s, which has no %s; save the file as UTF-8 first",
		e.File, e.Encoding, string(e.Character))
}
