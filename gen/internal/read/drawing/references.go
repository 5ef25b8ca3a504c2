// Package drawing looks into an author's SVG for what it would load from elsewhere.
package drawing

import (
	"bytes"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"path"
	"strings"

	"golang.org/x/net/html/charset"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"

	"fitbook/internal/lazy"
)

var (
	// inside is a place in the drawing itself, or a picture or a font that it carries.
	inside = lazy.Regexp(`^\s*(?:#|$|data:(?:image/(?:png|jpe?g|gif|webp)|font/|application/(?:x-)?font))`)
	// styleAddress also takes an escaped letter, which could spell either of the others.
	styleAddress = lazy.Regexp(`(?i)url\(\s*['"]?([^'")]*)|@import\s*['"]([^'"]*)|(\\[0-9a-z].{0,20})`)
	// plainEntity is how Illustrator names its namespaces.
	plainEntity = lazy.Regexp(`<!ENTITY\s+(\w+)\s+"([^"<&%]*)"\s*>`)
)

// IsDrawing reports whether a program may take an image for SVG, by its name or by its content.
func IsDrawing(name string, data []byte) bool {
	text := bytes.TrimLeft(data, "\ufeff \t\r\n")
	return strings.HasPrefix(strings.ToLower(path.Ext(name)), ".svg") || bytes.HasPrefix(text, []byte("<"))
}

// OutsideError says that a drawing would load another file.
type OutsideError struct{ name, address string }

func (e *OutsideError) Error() string {
	return fmt.Sprintf("%s refers to %.200q, which is not inside the drawing", e.name, e.address)
}

// CheckAlone returns an error unless a drawing is whole without any other file. A browser loads nothing for an
// image, so those parts are missing there; other programs may fetch them.
func CheckAlone(name string, svg []byte) error {
	// CorelDRAW saves in UTF-16, which must be decoded before the declaration that names it can be read.
	decoder := xml.NewDecoder(transform.NewReader(bytes.NewReader(svg), unicode.BOMOverride(transform.Nop)))
	decoder.Entity = map[string]string{}
	decoder.CharsetReader = func(label string, text io.Reader) (io.Reader, error) {
		if strings.HasPrefix(strings.ToLower(label), "utf-16") {
			return text, nil
		}
		return charset.NewReaderLabel(label, text)
	}
	for {
		addresses, err := nextAddresses(decoder)
		if errors.Is(err, io.EOF) {
			return nil
		} else if err != nil {
			return fmt.Errorf("%s cannot be read as a drawing", name)
		}
		for _, address := range addresses {
			if !inside().MatchString(address) {
				return &OutsideError{name, address}
			}
		}
	}
}

// nextAddresses reads a token, and returns what it would load.
func nextAddresses(decoder *xml.Decoder) ([]string, error) {
	token, err := decoder.Token()
	switch token := token.(type) {
	case xml.ProcInst:
		if token.Target == "xml-stylesheet" {
			return []string{string(token.Inst)}, nil
		}
	case xml.Directive:
		for _, entity := range plainEntity().FindAllStringSubmatch(string(token), -1) {
			if _, declared := decoder.Entity[entity[1]]; !declared {
				decoder.Entity[entity[1]] = entity[2]
			}
		}
		if _, other, found := strings.Cut(plainEntity().ReplaceAllString(string(token), ""), "<!"); found {
			return []string{"<!" + other}, nil
		}
	case xml.StartElement:
		addresses := inAttributes(token)
		if token.Name.Local == "style" {
			var style string
			err = decoder.DecodeElement(&style, &token)
			addresses = append(addresses, inStyle(style)...)
		}
		return addresses, err
	}
	return nil, err
}

func inAttributes(element xml.StartElement) (addresses []string) {
	for _, attribute := range element.Attr {
		switch attribute.Name.Local {
		case "href", "src", "srcset", "data", "poster", "base":
			if element.Name.Local != "a" || attribute.Name.Local != "href" { // a link loads nothing
				addresses = append(addresses, attribute.Value)
			}
		default:
			// An editor's own attributes, such as the folder that it last saved to, are not styles.
			if attribute.Name.Space == "" && strings.ContainsAny(attribute.Value, "(@") {
				addresses = append(addresses, inStyle(attribute.Value)...)
			}
		}
	}
	return addresses
}

func inStyle(style string) (addresses []string) {
	for _, m := range styleAddress().FindAllStringSubmatch(style, -1) {
		addresses = append(addresses, m[1]+m[2]+m[3])
	}
	return addresses
}
