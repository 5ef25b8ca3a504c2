package book

import (
	"errors"
	"io/fs"
	"regexp"
	"strings"

	"fitbook/gen/internal/book/bibliography"
	"fitbook/gen/internal/book/imprint"
	"fitbook/gen/internal/read/fields"
	"fitbook/gen/internal/read/source"
	"fitbook/gen/internal/tex"
)

// configName is the book's optional file of settings.
const configName = "book.yaml"

// Config is what book.yaml says.
type Config struct {
	Title   string
	Authors []string
	// Stylesheet and Logo are files of the book, or have no Name.
	Stylesheet, Logo Asset
	References       bibliography.List
	Macros           *tex.Macros
	// Live asks for a site in which readers can change the examples.
	Live bool
	// TitlePage and Layout are for print in the style of ДСТУ 3008.
	TitlePage imprint.TitlePage
	Layout    imprint.Layout

	html         bool
	order, parts *fields.Value
	hide, partOf *fields.Value
	// chapters is the order that _quarto.yml gives.
	chapters []string
}

func (b *Book) readYAML(name string) (*fields.Value, error) {
	file, err := b.Folder.Text(name)
	if err != nil {
		return nil, err
	}
	b.Log.Add(file.Warnings...)
	return fields.Parse(string(file.Text), source.Start(name), b.Log), nil
}

func (b *Book) readConfig() {
	config, err := b.readYAML(configName)
	if !errors.Is(err, fs.ErrNotExist) {
		b.Log.Report(source.Start(configName), err)
	} else if _, err := fs.Stat(b.Folder.FS, "book.yml"); err == nil {
		b.Log.Errorf(source.Start("book.yml"), "the book's settings are read from %s; rename this file", configName)
	}
	config.Only("title", "authors", "author", "lang", "encoding", "order", "hide", "parts", "part_of",
		"references", "macros", "html", "stylesheet", "logo", "live", "tables", "translations", "title_page", "print")
	b.TitlePage, b.Layout = b.TitlePage.With(config.Get("title_page")), imprint.ReadLayout(config.Get("print"))
	b.Live = config.Get("live").Bool()
	b.handbook.isWanted = config.Get("tables").Bool()

	lang, at := readLang(config.Get("lang"), "en")
	if b.Folder.Legacy, err = source.Legacy(config.Get("encoding").Text(), lang); err != nil {
		config.Get("encoding").Errorf("%v", err)
	}
	b.Locale = b.localeFor(lang, at)
	b.readLanguages(config.Get("translations"))
	b.Title, b.Authors = config.Get("title").Text(), bibliography.Authors(config)
	b.html = config.Get("html").Bool()
	b.order, b.parts = config.Get("order"), config.Get("parts")
	b.hide, b.partOf = config.Get("hide"), config.Get("part_of")
	b.Stylesheet, b.Logo = b.readAsset(config.Get("stylesheet")), b.readAsset(config.Get("logo"))
	b.readReferences(config.Get("references"))
	if config == nil {
		b.readQuarto()
	}
	b.Macros = b.mystMacros()
	for _, macro := range config.Get("macros").Entries() {
		b.Log.Report(macro.Pos, b.Macros.Define(macro.Key, macro.Text()))
		b.Sources.Macros = append(b.Sources.Macros, [2]string{macro.Key, macro.Text()})
	}
}

var langTag = regexp.MustCompile(`^[a-z]{2,3}(-[A-Za-z0-9]{2,8})*$`)

func readLang(v *fields.Value, otherwise string) (string, source.Pos) {
	if v == nil {
		return otherwise, source.Pos{}
	}
	language, region, hasRegion := strings.Cut(strings.ReplaceAll(v.Text(), "_", "-"), "-")
	lang := strings.ToLower(language)
	if hasRegion {
		lang += "-" + region
	}
	if !langTag.MatchString(lang) || lang == "ua" {
		v.Errorf("%q is not a language code; English is en, Ukrainian uk and Russian ru", v.Text())
		return otherwise, v.Pos
	}
	return lang, v.Pos
}

func (b *Book) readAsset(v *fields.Value) Asset {
	if v == nil {
		return Asset{}
	}
	name, err := source.Resolve(configName, v.Text())
	var asset *Asset
	if err == nil {
		asset, err = b.readFile(name)
	}
	b.Log.Report(v.Pos, err)
	if err != nil {
		return Asset{}
	}
	b.warnOfName(asset.Name)
	return *asset
}

// LanguageOf returns the language of the book in a folder, without reading its lessons.
func LanguageOf(fsys fs.FS) string {
	b := &Book{Folder: source.NewFolder(fsys), Log: &source.Log{}}
	config, _ := b.readYAML(configName) // its faults are reported when the book is loaded
	lang, _ := readLang(config.Get("lang"), "en")
	return lang
}
