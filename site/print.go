package site

import (
	"bytes"
	"fmt"
	"html"
	"net/url"
	"path"
	"slices"
	"strconv"
	"strings"
)

// printPage joins the bodies that printedBody prepared, one for each of e.all.
func (e *edition) printPage(bodies [][][]byte) (File, error) {
	f := e.frame(Page{Path: printPath, Title: e.Title, Lang: e.Lang, Words: e.Words}, "print")
	inside := slices.Clone(e.links)
	for place := range inside {
		inside[place].URL = "#" + printID(place)
	}
	f.Contents = groupByPart(inside[1:])
	top, bottom, err := f.draw()
	if err != nil {
		return File{}, err
	}
	contents, err := f.execute("contents")
	pieces := slices.Concat([][][]byte{{top}, bodies[0], {contents}}, bodies[1:], [][][]byte{{bottom}})
	return File{printPath, slices.Concat(pieces...)}, err
}

// printID names a listed page inside the print page; its ids take this and a
// hyphen as a prefix.
func printID(place int) string { return "p" + strconv.Itoa(place) }

// printedBody is page i as a section of the print page, or nil if it is unlisted.
func (e *edition) printedBody(i int) [][]byte {
	p := e.all[i]
	place, listed := e.place[p.Path]
	if !listed {
		return nil
	}
	if p.PrintBody != nil {
		p.Body = p.PrintBody
	}
	class := "lesson"
	if place == 0 {
		class = "intro"
	}
	start := fmt.Appendf(nil, "<div class=\"%s\" id=\"%s\" lang=\"%s\">\n",
		class, printID(place), html.EscapeString(p.Lang))
	if p.Part != "" && p.Part != e.links[place-1].part {
		start = fmt.Appendf(start, "<p class=\"part\">%s</p>\n", html.EscapeString(p.Part))
	}
	m := mover{edition: e, page: p, prefix: []byte(printID(place) + "-"), parts: [][]byte{start}}
	m.scan()
	return append(m.parts, p.Body[m.done:], []byte("</div>\n"))
}

// A mover adapts a body to the print page. It refers to the stretches that stay
// as they are instead of copying them.
type mover struct {
	*edition
	page   Page
	prefix []byte
	parts  [][]byte
	done   int // how much of the body is in parts
}

// scan visits every attribute. Text has its quotes escaped, so it is enough to
// hop from quote to quote. In the full book of BenchmarkBuild, an HTML tokenizer
// alone takes three times as long as all of Render does this way.
func (m *mover) scan() {
	body := m.page.Body
	for at := 0; ; {
		quote := bytes.IndexByte(body[at:], '"')
		if quote < 0 {
			return
		}
		before, start := body[at:at+quote], at+quote+1
		at = start
		if quote == 0 || before[quote-1] != '=' {
			continue
		}
		length := bytes.IndexByte(body[start:], '"')
		if length < 0 {
			return
		}
		m.attribute(before[:quote-1], start, start+length)
		at = max(start+length+1, m.done)
	}
}

// attribute adapts the value body[start:end]; before ends with its name.
func (m *mover) attribute(before []byte, start, end int) {
	body := m.page.Body
	space := len(before)
	for space > 0 && before[space-1] > ' ' {
		space--
	}
	switch string(before[space:]) {
	case "id", "for":
		m.replace(start, start, m.prefix)
	case "aria-labelledby", "aria-describedby", "headers":
		for i := start; i < end; i++ {
			if body[i] != ' ' && (i == start || body[i-1] == ' ') {
				m.replace(i, i, m.prefix)
			}
		}
	case "href", "xlink:href", "src":
		if end-start > 1 && body[start] == '#' {
			m.replace(start+1, start+1, m.prefix)
		} else if moved, ok := m.address(string(body[start:end])); ok {
			m.replace(start, end, []byte(moved))
		}
	case "fill", "stroke", "clip-path", "mask", "filter", "marker-start", "marker-mid", "marker-end", "style":
		for at := start; ; {
			i := bytes.Index(body[at:end], []byte("url(#"))
			if i < 0 {
				break
			}
			at += i + len("url(#")
			m.replace(at, at, m.prefix)
		}
	case "class":
		m.dropHelp(start)
		if bytes.HasSuffix(before[:space], []byte("<details ")) {
			if rest, _, _ := bytes.Cut(body[end:], []byte(">")); !bytes.Contains(rest, []byte(" open")) {
				m.replace(end+1, end+1, []byte(" open"))
			}
		}
	}
}

// dropHelp leaves out the hints and named mistakes of an answer box, if the class at hand starts them.
func (m *mover) dropHelp(class int) {
	const before, after = `<template class="`, "</template>"
	start := class - len(before)
	if start < m.done || !bytes.HasPrefix(m.page.Body[start:], []byte(before+`help"`)) {
		return
	}
	if length := bytes.Index(m.page.Body[start:], []byte(after)); length >= 0 {
		m.replace(start, start+length+len(after), nil)
	}
}

func (m *mover) replace(start, end int, with []byte) {
	m.parts = append(m.parts, m.page.Body[m.done:start], with)
	m.done = end
}

// address respells a relative address for the print page, which lies at the top
// of the site and holds every listed page.
func (m *mover) address(written string) (moved string, ok bool) {
	plain := html.UnescapeString(written)
	target, err := url.Parse(plain)
	if err != nil || target.IsAbs() || strings.HasPrefix(plain, "/") {
		return "", false
	}
	file := m.page.Path
	if target.Path != "" {
		file = path.Join(path.Dir(file), target.Path)
	}
	_, fragment, _ := strings.Cut(plain, "#")
	place, listed := m.place[file]
	switch {
	case listed && fragment == "":
		moved = "#" + printID(place)
	case listed:
		moved = "#" + printID(place) + "-" + fragment
	default:
		moved = urlOf(file)
		if i := strings.IndexAny(plain, "?#"); i >= 0 {
			moved += plain[i:]
		}
	}
	return html.EscapeString(moved), true
}
