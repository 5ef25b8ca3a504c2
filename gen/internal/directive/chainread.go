package directive

import (
	"errors"
	"strconv"
	"strings"

	"fitbook/calc"
	"fitbook/calc/iso286"
	"fitbook/calc/measure"
	"fitbook/gen/internal/fields"
)

// readLinks also returns where each link is written. Those of a plain list are named A1, A2… by their place in the chain.
func (j *job) readLinks() ([]calc.Link, map[string]*fields.Value) {
	var links []calc.Link
	places := map[string]*fields.Value{}
	for _, key := range []string{"increasing", "decreasing"} {
		for _, item := range j.body.Get(key).List() {
			entries := []*fields.Value{item}
			if item.IsMapping() {
				entries = item.Entries()
			}
			for _, entry := range entries {
				link, err := calc.ParseLink(entry.Text())
				link.Name, link.Decreasing = "A"+strconv.Itoa(len(links)+1), key == "decreasing"
				if item.IsMapping() {
					link.Name = measure.Clean(entry.Key)
				}
				if err != nil {
					j.failAt(entry.Pos, prefixed(link.Name, err))
				}
				links, places[link.Name] = append(links, link), entry
			}
		}
	}
	return links, places
}

func (j *job) chainOptions() calc.ChainOptions {
	o := calc.ChainOptions{
		Adjust: measure.Clean(j.body.Get("adjust").Text()),
		Method: calc.ChainMethod(j.body.Get("method").Choice("worst", "rss")),
		Grade:  iso286.Grade(j.body.Get("grade").Rewritten(func(s string) string { return strings.TrimPrefix(s, "IT") }).Int(5, 18, 0)),
	}
	limits := j.body.Get("limits")
	if limits == nil {
		return o
	}
	var err error
	text := limits.Text()
	if closing, notLink := calc.ParseLink(text); notLink == nil && closing.Tolerance() > 0 {
		o.Min, o.Max = closing.Size+closing.Lower/1000, closing.Size+closing.Upper/1000
	} else if o.Min, o.Max, err = j.scope.span(text, measure.Millimetre); err == nil && o.Min == 0 && o.Max == 0 {
		err = errors.New("the two ends must differ")
	}
	if err != nil {
		j.failAt(limits.Pos, prefixed("limits (a range such as 0.1..0.5, or a size with deviations such as 1 ±0.2 mm)", err))
	}
	return o
}
