package docx

import (
	"errors"
	"strings"

	"github.com/beevik/etree"

	"fitbook/gen/internal/word/ooxml"
	"fitbook/internal/lists"
)

// addMissingStyles adds those of ours that the reference file has under neither their id nor their name.
func addMissingStyles(parts ooxml.Parts, own []*etree.Element, reference []byte) error {
	given, err := ooxml.Open(reference)
	if err != nil {
		return err
	}
	theirs, err := given.Read(ooxml.Styles)
	if err != nil {
		return err
	}
	// Word in another language has ids such as "1" and "a3", but keeps the English names.
	ids := map[string]string{}
	for _, style := range theirs.SelectElements("style") {
		ids[strings.ToLower(ooxml.Value(style, "name"))] = style.SelectAttrValue("styleId", "")
	}
	renamed := map[string]string{}
	own = lists.Filter(own, func(style *etree.Element) bool {
		id, isTheirs := ids[strings.ToLower(ooxml.Value(style, "name"))]
		if isTheirs {
			renamed[style.SelectAttrValue("styleId", "")] = id
		}
		return !isTheirs && theirs.FindElement(withID(style)) == nil
	})
	rename := func(root *etree.Element, tags ...string) {
		for _, tag := range tags {
			for _, use := range root.FindElements(".//" + tag) {
				if id := renamed[use.SelectAttrValue("val", "")]; id != "" {
					use.CreateAttr("w:val", id)
				}
			}
		}
	}
	return errors.Join(
		parts.Edit(ooxml.Document, func(document *etree.Element) { rename(document, "pStyle") }),
		parts.Edit(ooxml.Styles, func(styles *etree.Element) {
			for _, style := range own {
				replaceStyle(styles, style)
			}
			rename(styles, "basedOn", "next")
		}),
	)
}

// withLastSection leaves a reference file only the section of its main text. Pandoc would take the first, which is
// often that of a title page without numbers.
func withLastSection(reference []byte) ([]byte, error) {
	parts, err := ooxml.Open(reference)
	if err == nil {
		err = parts.Edit(parts.Main(), func(document *etree.Element) { ooxml.Remove(document, ".//pPr/sectPr") })
	}
	if err != nil {
		return nil, err
	}
	return parts.Pack()
}
