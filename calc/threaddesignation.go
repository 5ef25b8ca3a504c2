package calc

import (
	"cmp"
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"sync"

	"fitbook/internal/designation"
)

// ThreadClass is the tolerance class of a bolt or a nut, such as 7g6g. It is zero for an absent part.
type ThreadClass struct {
	// Position is e, f, g or h for a bolt, and G or H for a nut.
	Position string
	// PitchGrade is the grade of the pitch diameter, and CrestGrade that of a bolt's major or a nut's minor one.
	PitchGrade, CrestGrade int
}

// IsZero reports whether the part is absent.
func (c ThreadClass) IsZero() bool { return c == ThreadClass{} }

// String writes the class as a drawing does: 6g for 6g6g.
func (c ThreadClass) String() string {
	switch {
	case c.IsZero():
		return ""
	case c.PitchGrade == c.CrestGrade:
		return fmt.Sprintf("%d%s", c.PitchGrade, c.Position)
	}
	return fmt.Sprintf("%d%s%d%[2]s", c.PitchGrade, c.Position, c.CrestGrade)
}

// ThreadDesignation is what a drawing says of a metric thread.
type ThreadDesignation struct {
	// Size is the nominal diameter. Pitch is zero if it was left out, which means the coarse one.
	Size, Pitch float64
	Nut, Bolt   ThreadClass
	LeftHand    bool
	// Engagement is the length of engagement or its group (S, N or L), if one was written. It changes no limit.
	Engagement string
}

// String writes the designation in one spelling: M12×1.25LH-6H/6g.
func (d ThreadDesignation) String() string {
	return fmt.Sprintf("M%g", d.Size) + onlyIf(d.Pitch != 0, fmt.Sprintf("×%g", d.Pitch)) + onlyIf(d.LeftHand, "LH") +
		"-" + d.Nut.String() + onlyIf(!d.Nut.IsZero() && !d.Bolt.IsZero(), "/") + d.Bolt.String() +
		onlyIf(d.Engagement != "", "-"+d.Engagement)
}

var threadPattern = sync.OnceValue(func() *regexp.Regexp {
	const number, class = `\d{1,4}(?:\.\d{1,4})?`, `\d ?[A-Za-z](?: ?\d ?[A-Za-z])?`
	return regexp.MustCompile(`^[Mm] *(` + number + `)(?: *[` + designation.TimesSigns + `] *(` + number + `))?` +
		`( *-? *(?i:LH))?` +
		`(?:(?: *- *| +)(` + class + `)(?: *[/\\-] *(` + class + `))?(?: *- *([SNL]|` + number + `))?)?` +
		`((?: *- *| +)(?i:LH))?$`)
})

func parseThread(text string) (ThreadDesignation, error) {
	if designation.IsOtherThread(text) {
		return ThreadDesignation{}, fmt.Errorf("the thread %q is not covered: only metric threads are, "+
			"such as M10-6g", text)
	}
	m := threadPattern().FindStringSubmatch(strings.ReplaceAll(designation.Latin(designation.Clean(text)), ",", "."))
	if m == nil {
		return ThreadDesignation{}, fmt.Errorf("cannot read %q as a single-start metric thread: "+
			"write M10-6g, M12×1.25-6H or M16-6H/6g", text)
	}
	size, pitch, hand, first, second, engagement, lateHand := m[1], m[2], m[3], m[4], m[5], m[6], m[7]
	d := ThreadDesignation{LeftHand: hand != "" || lateHand != "", Engagement: engagement}
	d.Size, _ = strconv.ParseFloat(size, 64)
	if d.Pitch, _ = strconv.ParseFloat(pitch, 64); pitch != "" && d.Pitch == 0 {
		return d, fmt.Errorf("the pitch in %q must be above zero", text)
	}
	var firstErr, secondErr error
	d.Nut, firstErr = parseThreadClass(first)
	d.Bolt, secondErr = parseThreadClass(second)
	switch {
	case firstErr != nil || secondErr != nil:
		return d, cmp.Or(firstErr, secondErr)
	case second == "" && !d.Nut.isNut():
		d.Nut, d.Bolt = ThreadClass{}, d.Nut
	case second != "" && (!d.Nut.isNut() || d.Bolt.isNut()):
		return d, fmt.Errorf("a pair has the nut's class, with a capital, and then the bolt's, as in 6H/6g, not %s/%s",
			first, second)
	}
	return d, nil
}

func (c ThreadClass) isNut() bool { return c.Position != strings.ToLower(c.Position) }

// parseThreadClass takes one or two pairs of a digit and a Latin letter, or nothing.
func parseThreadClass(text string) (ThreadClass, error) {
	if text = strings.ReplaceAll(text, " ", ""); text == "" {
		return ThreadClass{}, nil
	}
	pitch, crest := text[:2], text[len(text)-2:]
	c := ThreadClass{Position: pitch[1:], PitchGrade: int(pitch[0] - '0'), CrestGrade: int(crest[0] - '0')}
	switch {
	case pitch[1] != crest[1]:
		return c, fmt.Errorf("%s: both diameters of a part have one letter, as in 7g6g", text)
	case !strings.ContainsAny(c.Position, "efghGH"):
		return c, fmt.Errorf("%s: the tables have the positions e, f, g and h for bolts, and G and H for nuts", text)
	case c.isNut() && (min(c.PitchGrade, c.CrestGrade) < 4 || max(c.PitchGrade, c.CrestGrade) > 8):
		return c, fmt.Errorf("%s: the tables have the grades 4 to 8 for nuts", text)
	case c.PitchGrade < 3:
		return c, fmt.Errorf("%s: the tables have the grades 3 to 9 for a bolt's pitch diameter", text)
	case !c.isNut() && !strings.ContainsAny(crest, "468"):
		return c, fmt.Errorf("%s: a bolt's major diameter has the grade 4, 6 or 8; write it second, as in %s6%s",
			text, pitch, c.Position)
	}
	return c, nil
}
