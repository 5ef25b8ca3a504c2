package gradebook

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"time"

	"fitbook/calc/measure"
	"fitbook/internal/lazy"
)

var (
	numericDate = lazy.Regexp(`^(\d{1,4})([-/.])(\d\d?)[-/.](\d{1,4})`)
	// wordedDate matches "3 November 2026", "вівторок, 3 листопада 2026 р." and "Nov 3, 2026".
	wordedDate = lazy.Regexp(`^(?:\pL+,? +)??(?:(\d\d?)\.? +(\pL{3,})\.?|(\pL{3,})\.? +(\d\d?))` +
		`,? +(\d{4})(?: *[рг]\.?)?`)
	// clockTime has the hour, the minute, the second, the half of the day and the zone.
	clockTime = lazy.Regexp(`^(?:[ ,t]+(?:(?:at|о|в) +)?(\d\d?):(\d\d)(?::(\d\d)(?:[.,]\d+)?)?)? *` +
		`([ap]\.? ?m\.?|[дп]п)? *([a-z]{0,5}(?: ?[-+]\d\d?(?::?\d\d)?)?)$`)
	zoneOffset = lazy.Regexp(`^(?:gmt|utc|z)?(?: ?([-+])(\d\d?):?(\d\d)?)?$`)
)

var zoneHours = map[string]int{"cet": 1, "cest": 2, "eet": 2, "eest": 3, "msk": 3}

// stamp is the time at which a row was sent.
type stamp struct {
	when time.Time
	// unknownZone is set if the offset is not known, so that it compares only with stamps of the same zone.
	unknownZone string
}

func whole(digits string) int {
	n, _ := strconv.Atoi(digits) // a part that is absent is 0
	return n
}

// readDate reads the date that a text starts with. monthFirst settles 3/4/2026.
func readDate(text string, monthFirst bool) (year, month, day int, rest string) {
	if m := wordedDate().FindStringSubmatch(text); m != nil {
		return whole(m[5]), monthNamed(m[2] + m[3]), whole(m[1] + m[4]), text[len(m[0]):]
	}
	m := numericDate().FindStringSubmatch(text)
	switch {
	case m == nil:
		return 0, 0, 0, text
	case len(m[1]) == 4:
		year, month, day = whole(m[1]), whole(m[3]), whole(m[4])
	case monthFirst && m[2] != ".":
		year, month, day = whole(m[4]), whole(m[1]), whole(m[3])
	default:
		year, month, day = whole(m[4]), whole(m[3]), whole(m[1])
	}
	if year < 100 {
		year += 2000
	}
	return year, month, day, text[len(m[0]):]
}

// readStamp refuses a text with any word that it does not know, since that word may mean "in the afternoon".
func readStamp(text string, monthFirst bool) (stamp, bool) {
	year, month, day, rest := readDate(strings.ToLower(measure.Clean(text)), monthFirst)
	m := clockTime().FindStringSubmatch(rest)
	if m == nil || month < 1 || month > 12 || day < 1 || day > 31 {
		return stamp{}, false
	}
	hour, half, zone := whole(m[1]), m[4], m[5]
	if half != "" {
		if hour %= 12; half[0] == 'p' || half == "пп" {
			hour += 12
		}
	}
	s := stamp{when: time.Date(year, time.Month(month), day, hour, whole(m[2]), whole(m[3]), 0, time.UTC)}
	minutes := 60 * zoneHours[zone]
	if offset := zoneOffset().FindStringSubmatch(zone); offset != nil {
		minutes = whole(offset[1]+"1") * (60*whole(offset[2]) + whole(offset[3]))
	} else if minutes == 0 {
		s.unknownZone = zone
	}
	s.when = s.when.Add(-time.Duration(minutes) * time.Minute)
	return s, s.unknownZone == "" || len(zone) > 2 && strings.HasSuffix(zone, "t") // as in PST and AEDT
}

// calendar lists the values of monthFirst that a table's timestamps allow: one 25/11/2026 settles all its dates.
type calendar []bool

func calendarOf(stamps []string) calendar {
	readable := map[bool]int{}
	for _, text := range stamps {
		for _, monthFirst := range []bool{false, true} {
			if _, ok := readStamp(text, monthFirst); ok {
				readable[monthFirst]++
			}
		}
	}
	return slices.DeleteFunc(calendar{false, true}, func(order bool) bool { return readable[order] < readable[!order] })
}

// compare orders two timestamps. It fails if one cannot be read, or if the order depends on how they are read.
func (c calendar) compare(a, b string) (order int, ok bool) {
	var orders []int
	for _, monthFirst := range c {
		first, isFirstRead := readStamp(a, monthFirst)
		second, isSecondRead := readStamp(b, monthFirst)
		if !isFirstRead || !isSecondRead || first.unknownZone != second.unknownZone {
			return 0, false
		}
		orders = append(orders, first.when.Compare(second.when))
	}
	return cmp.Or(orders...), slices.Min(orders) == slices.Max(orders)
}
