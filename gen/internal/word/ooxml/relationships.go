package ooxml

import (
	"net/url"
	"path"
	"strings"
)

// Relationship leads from a part to another part, or to an address outside the file.
type Relationship struct {
	ID string
	// Kind is the last word of its type, such as "styles", which is the same in Strict and Transitional OOXML.
	Kind       string
	Target     string
	IsExternal bool
}

// RelationshipsPart names the part that lists the relationships of another. Those of "" are the whole file's.
func RelationshipsPart(name string) string {
	folder, base := path.Split(name)
	return folder + "_rels/" + base + ".rels"
}

// Relationships lists what a part refers to.
func (p Parts) Relationships(name string) ([]Relationship, error) {
	root, err := p.Read(p.spelling(RelationshipsPart(name)))
	if err != nil {
		return nil, err
	}
	var all []Relationship
	for _, e := range root.ChildElements() {
		r := Relationship{
			ID: e.SelectAttrValue("Id", ""), Kind: path.Base(e.SelectAttrValue("Type", "")),
			Target: e.SelectAttrValue("Target", ""), IsExternal: e.SelectAttrValue("TargetMode", "") == "External",
		}
		if !r.IsExternal {
			target, isAbsolute := strings.CutPrefix(strings.ReplaceAll(r.Target, `\`, "/"), "/")
			if !isAbsolute {
				target = path.Join(path.Dir(name), target)
			}
			r.Target = p.spelling(target)
		}
		all = append(all, r)
	}
	return all, nil
}

// Related names the part of a kind that another part refers to. If there is none, it returns the usual name.
func (p Parts) Related(name, kind, usual string) string {
	all, _ := p.Relationships(name) // a damaged list is reported when its targets are needed
	for _, r := range all {
		if r.Kind == kind && p[r.Target] != nil {
			return r.Target
		}
	}
	return usual
}

// Main names the part that holds the text. Word Online, for one, calls it word/document2.xml.
func (p Parts) Main() string { return p.Related("", "officeDocument", Document) }

// spelling returns a part's name as the archive has it. A reference may differ in case and in percent-encoding.
func (p Parts) spelling(name string) string {
	if p[name] != nil {
		return name
	}
	decoded, _ := url.PathUnescape(name)
	for stored := range p {
		if strings.EqualFold(stored, name) || strings.EqualFold(stored, decoded) {
			return stored
		}
	}
	return name
}
