package book

import (
	"fitbook/gen/internal/read/fields"
	"fitbook/gen/internal/read/source"
	"fitbook/gen/internal/tex"
)

const mystName = "myst.yml"

// mystMacros returns the macros of a MyST project. The file's other settings, and its mistakes, are MyST's affair.
func (b *Book) mystMacros() *tex.Macros {
	file, err := b.Folder.Text(mystName)
	if err != nil {
		return tex.NewMacros()
	}
	settings := fields.Parse(string(file.Text), source.Start(mystName), &source.Log{})
	return b.withMySTMacros(tex.NewMacros(), settings.Get("project").Get("math"))
}

// withMySTMacros adds those under MyST's key "math" to a copy of the macros. In Hugo that key is only a switch.
func (b *Book) withMySTMacros(macros *tex.Macros, math *fields.Value) *tex.Macros {
	if !math.IsMapping() {
		return macros
	}
	macros = macros.Clone()
	for _, entry := range math.Entries() {
		body := entry
		if entry.IsMapping() {
			body = entry.Get("macro")
		}
		if body == nil || body.IsMapping() || body.IsList() {
			b.Log.Warnf(entry.KeyPos, "%s is no macro, so it has no effect", entry.Key)
		} else if err := macros.Define(entry.Key, body.Text()); err != nil {
			b.Log.Warnf(entry.KeyPos, "%v", err)
		}
	}
	return macros
}
