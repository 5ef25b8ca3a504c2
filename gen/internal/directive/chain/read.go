package chain

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"fitbook/calc"
	"fitbook/calc/measure"
	"fitbook/calc/sheet"
	"fitbook/gen/internal/directive/kind"
	"fitbook/gen/internal/directive/sizes"
	"fitbook/gen/internal/language/spell"
	"fitbook/gen/internal/read/fields"
	"fitbook/internal/lazy"
	"fitbook/internal/lists"
)

// readLinks also returns where each link is written. Those of a plain list are named A1, A2… in order.
func readLinks(in *kind.Reader) ([]calc.Link, map[string]*fields.Value) {
	var links []calc.Link
	places := map[string]*fields.Value{}
	for _, key := range []string{"increasing", "decreasing"} {
		for _, item := range sizes.List(in.Get(key)).List() {
			entries := []*fields.Value{item}
			if item.IsMapping() {
				entries = item.Entries()
			}
			for _, entry := range entries {
				names, text := []string{entry.Key}, entry.Text()
				if !item.IsMapping() {
					names, text = cutNames(text)
				}
				if len(names) == 0 {
					names = []string{"A" + strconv.Itoa(len(links)+1)}
				}
				link, err := calc.ParseLink(sizes.SurfaceLast(in.Scope.Locale, text))
				in.FailAt(entry.Pos, kind.About(names[0], err))
				in.Doubt(entry.Pos, entry.Text(), link.Doubt)
				for _, name := range names {
					link.Name, link.Decreasing = measure.Clean(name), key == "decreasing"
					links, places[link.Name] = append(links, link), entry
				}
			}
		}
	}
	return links, places
}

func findLink(links []calc.Link, name string) *calc.Link {
	if i := slices.IndexFunc(links, func(l calc.Link) bool { return l.Name == name }); i >= 0 {
		return &links[i]
	}
	return nil
}

// namedLink returns the link that a key names at a value, or reports that there is none.
func namedLink(at *fields.Value, key, name string, links []calc.Link) *calc.Link {
	link := findLink(links, measure.Clean(name))
	if link == nil {
		names := lists.Map(links, func(other calc.Link) string { return other.Name })
		at.Errorf("%s must name a link of the chain, not %q%s", key, name, spell.HintOrList(name, names, "it has"))
	}
	return link
}

func readLinkName(v *fields.Value, links []calc.Link) string {
	if v.Text() != "" {
		namedLink(v, v.Key, v.Text(), links)
	}
	return measure.Clean(v.Text())
}

// readRatios takes the direction of a link from its list, so a minus may only repeat it.
func readRatios(in *kind.Reader, links []calc.Link) {
	ratios := in.Get("ratios")
	if ratios != nil && !ratios.IsMapping() {
		ratios.Errorf(`ratios takes indented lines such as "A3: cos(30°)"`)
		return
	}
	for _, entry := range ratios.Entries() {
		link := namedLink(entry, "ratios", entry.Key, links)
		ratio, ok := in.NumberIn(entry, measure.Unit{})
		switch {
		case link == nil || !ok:
		case measure.Round(ratio, 10) == 0:
			entry.Errorf("the ratio of %s is zero: a link that does not move the closing link is not in the chain",
				link.Name)
		case ratio < 0 && !link.Decreasing:
			entry.Errorf("the ratio of %s is negative, so that link belongs under decreasing", link.Name)
		default:
			link.Ratio = math.Abs(ratio)
			if f, err := sheet.Parse(entry.Text()); err == nil && len(f.Names()) == 0 && !kind.IsNumber(entry.Text()) {
				link.RatioFormula = entry.Text()
				if ratio < 0 {
					link.RatioFormula = "abs(" + entry.Text() + ")"
				}
			}
		}
	}
}

// readLaws reads one law for all links, or those of some; the rest are normal.
func readLaws(in *kind.Reader, links []calc.Link) {
	laws := in.Get("laws")
	if laws == nil {
		return
	}
	read := func(v *fields.Value) calc.SizeLaw {
		if law := v.Choice(in.Key("laws").Choices...); law != "simpson" {
			return calc.SizeLaw(law)
		}
		return calc.SizesTriangular
	}
	common := calc.SizesNormal
	if !laws.IsMapping() {
		common = read(laws)
	}
	for i := range links {
		links[i].Law = common
	}
	if laws.IsMapping() {
		for _, entry := range laws.Entries() {
			if link := namedLink(entry, "laws", entry.Key, links); link != nil {
				link.Law = read(entry)
			}
		}
	}
}

// linkName matches the start of "A1 = 100 H11"; text copied from a page may have a space in the name.
var linkName = lazy.Regexp(`^\s*(\pL[\pL\d_]*(?: \d+)?)\s*=`)

// cutNames splits "A3 = A5 = 5 -0,075" into its names and its size.
func cutNames(text string) (names []string, size string) {
	for m := linkName().FindStringSubmatch(text); m != nil; m = linkName().FindStringSubmatch(text) {
		names, text = append(names, strings.ReplaceAll(m[1], " ", "")), text[len(m[0]):]
	}
	return names, strings.TrimSpace(text)
}
