package ooxml

import (
	"maps"
	"slices"
	"strconv"

	"github.com/beevik/etree"
)

const (
	transitional = "http://schemas.openxmlformats.org/"
	strict       = "http://purl.oclc.org/ooxml/"
)

// usualNamespaces has the namespaces that we and pandoc look for by Word's own prefixes.
var usualNamespaces = map[string]string{
	"w":  transitional + "wordprocessingml/2006/main",
	"m":  transitional + "officeDocument/2006/math",
	"r":  transitional + "officeDocument/2006/relationships",
	"mc": transitional + "markup-compatibility/2006",
}

// UseUsualPrefixes rewrites a part with Word's own prefixes, all declared on the root, and turns the namespaces of
// Strict OOXML into the usual ones. XML allows any prefix, declared anywhere, but pandoc reads only this form.
func UseUsualPrefixes(root *etree.Element) {
	prefixes := prefixTable{
		strict + "wordprocessingml/main":        "w",
		strict + "officeDocument/math":          "m",
		strict + "officeDocument/relationships": "r",
	}
	for prefix, namespace := range usualNamespaces {
		prefixes[namespace] = prefix
	}
	prefixes.rename(root, map[string]string{})
	declared := map[string]string{}
	for namespace, prefix := range prefixes {
		declared[prefix] = namespace
	}
	maps.Copy(declared, usualNamespaces)
	for _, prefix := range slices.Sorted(maps.Keys(declared)) {
		root.CreateAttr("xmlns:"+prefix, declared[prefix])
	}
}

// prefixTable has the new prefix of each namespace.
type prefixTable map[string]string

// rename takes the declarations off an element and all under it. inScope maps the old prefixes to the new.
func (t prefixTable) rename(e *etree.Element, inScope map[string]string) {
	if slices.ContainsFunc(e.Attr, isDeclaration) {
		inScope = maps.Clone(inScope)
		for _, a := range e.Attr {
			if a.Space == "xmlns" {
				inScope[a.Key] = t.prefixOf(a.Value)
			} else if isDeclaration(a) {
				inScope[""] = t.prefixOf(a.Value)
			}
		}
		e.Attr = slices.DeleteFunc(e.Attr, isDeclaration)
	}
	if prefix, ok := inScope[e.Space]; ok {
		e.Space = prefix
	}
	for i, a := range e.Attr {
		if prefix, ok := inScope[a.Space]; ok && a.Space != "" {
			e.Attr[i].Space = prefix
		}
	}
	for _, child := range e.ChildElements() {
		t.rename(child, inScope)
	}
}

func (t prefixTable) prefixOf(namespace string) string {
	if namespace != "" && t[namespace] == "" {
		t[namespace] = "ns" + strconv.Itoa(len(t))
	}
	return t[namespace]
}

func isDeclaration(a etree.Attr) bool { return a.Space == "xmlns" || a.FullKey() == "xmlns" }
