package docx

import (
	"encoding/base64"
	"fmt"
	"maps"
	"net/http"
	"net/url"
	"path"
	"slices"
	"strings"

	"fitbook/gen/internal/read/drawing"
	"fitbook/internal/lazy"
)

// Pandoc's writer loads the address of every image, and copies raw XML into the file. So it gets no text, but a
// tree whose images are files that we named, and which has nothing raw.

// node is an element of pandoc's tree in JSON: its type "t" and its content "c".
type node = map[string]any

func newNode(kind string, content ...any) node { return node{"t": kind, "c": content} }

func noAttributes() []any { return []any{"", []any{}, []any{}} }

// A sieve takes out of a tree all that would lead outside the book.
type sieve struct {
	// files are the book's, by their paths; pictures are those that the tree shows, by the names that it has for them.
	files, pictures map[string][]byte
	names           map[string]string // by address
	// readHTML returns the blocks of a piece of HTML.
	readHTML func(html string) []any
	warn     func(message string)
}

var keptMetadata = []string{"title", "author", "lang", "toc-title"}

func (s *sieve) document(tree node) {
	metadata, _ := tree["meta"].(node)
	maps.DeleteFunc(metadata, func(key string, _ any) bool { return !slices.Contains(keptMetadata, key) })
	s.walk(tree)
}

// walk visits every list and element, whatever its type, and returns what takes its place.
func (s *sieve) walk(value any) any {
	switch value := value.(type) {
	case node:
		for key, inner := range value {
			value[key] = s.walk(inner)
		}
	case []any:
		kept := make([]any, 0, len(value))
		for _, item := range styled(value) {
			kept = append(kept, s.sift(item)...)
		}
		return kept
	}
	return value
}

// sift returns what takes the place of an item of a list.
func (s *sieve) sift(item any) []any {
	if format, text, ok := raw(item, "RawBlock"); ok {
		return s.rawBlock(format, text)
	}
	if format, text, ok := raw(item, "RawInline"); ok {
		return s.rawInline(format, text)
	}
	item = s.walk(item)
	element, _ := item.(node)
	content, _ := element["c"].([]any)
	switch element["t"] {
	case "Span", "Div":
		dropAttributes(content[0].([]any))
	case "Image", "Link":
		dropAttributes(content[0].([]any))
		words, target := content[1].([]any), content[2].([]any)
		address := target[0].(string)
		if element["t"] == "Image" {
			if target[0] = s.picture(address); target[0] == "" {
				s.warn(fmt.Sprintf("the Word file lacks the image %.200q; "+
					"it takes only pictures from the book's folder that are written as ![…](…)", address))
				return words
			}
		} else if !safeLink().MatchString(address) && s.file(address) == nil {
			s.warn(fmt.Sprintf("the link to %.200q is only text in the Word file", address))
			return words
		}
	}
	return []any{item}
}

func raw(item any, kind string) (format, text string, ok bool) {
	element, _ := item.(node)
	if element["t"] != kind {
		return "", "", false
	}
	content := element["c"].([]any)
	return content[0].(string), content[1].(string), true
}

func (s *sieve) rawBlock(format, text string) []any {
	if format != "html" {
		s.warnOfRaw(format)
		return []any{newNode("CodeBlock", noAttributes(), text)}
	}
	s.warnOfEmbedded(text, false)
	return s.walk(s.readHTML(text)).([]any)
}

func (s *sieve) rawInline(format, text string) []any {
	if format != "html" {
		s.warnOfRaw(format)
		return []any{newNode("Code", noAttributes(), text)}
	}
	s.warnOfEmbedded(text, true)
	return nil
}

func (s *sieve) warnOfRaw(format string) {
	s.warn(fmt.Sprintf("what is marked {=%s} is shown as code in the Word file", format))
}

var keptAttributes = []any{"width", "height", "lang", "dir", "custom-style"}

// dropAttributes keeps a few, since the writer copies some others into its XML.
func dropAttributes(attributes []any) {
	attributes[2] = slices.DeleteFunc(attributes[2].([]any), func(pair any) bool {
		return !slices.Contains(keptAttributes, pair.([]any)[0])
	})
}

var safeLink = lazy.Regexp(`(?i)^(?:#|https?://|ftp://|mailto:|tel:)`)

// file returns the book's file at an address, or nil.
func (s *sieve) file(address string) []byte {
	name, _ := url.PathUnescape(address)
	return s.files[name]
}

// picture returns the name under which the writer gets an image, or "" if it does not.
func (s *sieve) picture(address string) string {
	if name, known := s.names[address]; known {
		return name
	}
	data := s.file(address)
	if head, encoded, ok := strings.Cut(address, ";base64,"); ok && strings.HasPrefix(head, "data:") {
		data, _ = base64.StdEncoding.DecodeString(encoded)
	}
	extension := pictureExtension(address, data)
	if extension == "" {
		return ""
	}
	name := fmt.Sprintf("picture-%d%s", len(s.pictures)+1, extension)
	s.names[address], s.pictures[name] = name, data
	return name
}

// pictureExtension goes by the content where it can, since a drawing may have any name.
func pictureExtension(address string, data []byte) string {
	if kind, ok := strings.CutPrefix(http.DetectContentType(data), "image/"); ok {
		return "." + kind
	}
	extension := strings.ToLower(path.Ext(address))
	isDrawing := extension == ".svg" && drawing.CheckAlone(address, data) == nil
	if data != nil && (isDrawing || slices.Contains([]string{".emf", ".wmf", ".tif", ".tiff", ".pdf"}, extension)) {
		return extension
	}
	return ""
}
