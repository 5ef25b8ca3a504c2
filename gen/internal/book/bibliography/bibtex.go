package bibliography

import (
	"cmp"
	"strings"

	"golang.org/x/text/unicode/norm"

	"fitbook/gen/internal/read/source"
)

// readBibTeX adds the entries of a .bib file.
func (list *List) readBibTeX(file *source.File, log *source.Log) {
	r := bibReader{rest: string(file.Text), abbreviations: map[string]string{}}
	for r.seekEntry() {
		at := file.Pos(len(file.Text) - len(r.rest))
		id, entry, ok := r.entry()
		switch {
		case !ok:
			log.Warnf(at, "this entry is left out: it is not like @book{id, title = {…}, year = 2020}")
		case id == "":
		case entry["title"] == "" || strings.ContainsAny(id, " \"<>&") || list.Find(id) != nil:
			log.Warnf(at, "%q is left out: a reference needs a title, and an id of one word that no other has", id)
		default:
			*list = append(*list, referenceOf(id, entry, len(*list)+1))
		}
	}
}

func referenceOf(id string, entry map[string]string, number int) Reference {
	text := func(key string) string { return plainTeX(entry[key]) }
	r := Reference{
		ID: id, Number: number, Title: text("title"), Pages: text("pages"), Note: text("note"), DOI: entry["doi"],
		In:        cmp.Or(text("journal"), text("journaltitle"), text("booktitle")),
		Publisher: cmp.Or(text("publisher"), text("school"), text("institution")),
		City:      cmp.Or(text("address"), text("location")), Volume: text("volume"), Issue: text("number"),
		inverted: map[string]string{},
	}
	r.Year, _, _ = strings.Cut(cmp.Or(text("year"), text("date")), "-")
	for name := range strings.SplitSeq(cmp.Or(text("author"), text("editor")), " and ") {
		if family, given, inverted := strings.Cut(name, ", "); inverted {
			r.inverted[given+" "+family] = name
			name = given + " " + family
		}
		if name != "" && name != "others" {
			r.Authors = append(r.Authors, name)
		}
	}
	if IsOutsideLink(entry["url"]) {
		r.URL = entry["url"]
	} else if r.DOI != "" {
		r.URL = "https://doi.org/" + r.DOI
	}
	return r
}

type bibReader struct {
	rest          string
	abbreviations map[string]string
}

// seekEntry moves to the next line that starts with @; BibTeX takes all else for a comment.
func (r *bibReader) seekEntry() bool {
	for {
		if r.rest = strings.TrimSpace(r.rest); strings.HasPrefix(r.rest, "@") {
			return true
		}
		var more bool
		if _, r.rest, more = strings.Cut(r.rest, "\n"); !more {
			return false
		}
	}
}

// upTo takes the text before the first of some signs.
func (r *bibReader) upTo(signs string) string {
	end := strings.IndexAny(r.rest, signs)
	if end < 0 {
		end = len(r.rest)
	}
	text := strings.TrimSpace(r.rest[:end])
	r.rest = r.rest[end:]
	return text
}

func (r *bibReader) take(sign string) (found bool) {
	r.rest, found = strings.CutPrefix(strings.TrimSpace(r.rest), sign)
	return found
}

// entry reads one entry. The id is "" for a comment or a list of abbreviations.
func (r *bibReader) entry() (id string, entry map[string]string, ok bool) {
	r.take("@")
	kind := strings.ToLower(r.upTo("{\n"))
	if kind == "comment" || kind == "preamble" {
		return "", nil, true
	}
	if !r.take("{") {
		return "", nil, false
	}
	entry = r.abbreviations
	if kind != "string" {
		id, entry = r.upTo(",}\n"), map[string]string{}
	}
	for r.take(","); !r.take("}"); r.take(",") {
		key := strings.ToLower(r.upTo("=\n"))
		if !r.take("=") {
			return "", nil, false
		}
		for entry[key] = r.value(); r.take("#"); {
			entry[key] += r.value()
		}
	}
	return id, entry, true
}

func (r *bibReader) value() string {
	closer := byte('}')
	if r.take(`"`) {
		closer = '"'
	} else if !r.take("{") {
		word := r.upTo(",}#\n")
		return cmp.Or(r.abbreviations[strings.ToLower(word)], word)
	}
	for i, depth := 0, 0; i < len(r.rest); i++ {
		switch c := r.rest[i]; {
		case c == closer && depth == 0:
			value := r.rest[:i]
			r.rest = r.rest[i+1:]
			return value
		case c == '\\':
			i++
		case c == '{':
			depth++
		case c == '}':
			depth--
		}
	}
	r.rest = "" // a brace is not closed, which fails the entry
	return ""
}

var (
	texSigns = strings.NewReplacer(`\&`, "&", `\%`, "%", `\_`, "_", `\#`, "#", `\$`, "$",
		"---", "—", "--", "–", "``", "“",
		`\ss`, "ß", `{\o}`, "ø", `{\l}`, "ł", `{\L}`, "Ł", `\i}`, "i",
		`\emph`, "", `\textit`, "", `\textbf`, "", `\url`, "",
		`\c{`, `\¸`, `\v{`, `\ˇ`, `\~`, `\~`, "~", " ", "{", "", "}", "")
	texAccents = map[rune]rune{
		'"': '\u0308', '\'': '\u0301', '`': '\u0300', '^': '\u0302', '~': '\u0303', '¸': '\u0327', 'ˇ': '\u030c',
	}
)

// plainTeX turns the signs and accents that are usual in BibTeX into characters.
func plainTeX(text string) string {
	written := []rune(texSigns.Replace(text))
	var plain []rune
	for i := 0; i < len(written); i++ {
		if written[i] == '\\' && i+2 < len(written) && texAccents[written[i+1]] != 0 {
			plain = append(plain, written[i+2], texAccents[written[i+1]])
			i += 2
		} else {
			plain = append(plain, written[i])
		}
	}
	return norm.NFC.String(strings.Join(strings.Fields(string(plain)), " "))
}
