package calc

import (
	"cmp"
	"math"
	"strings"

	"fitbook/calc/iso286"
	"fitbook/calc/sheet"
)

// design gives every link its zone, in the way that the options ask for.
func (c *chainBuilder) design() error {
	o := c.options
	switch {
	case o.Compensator != "":
		return c.prepareCompensator()
	case o.Adjust == "":
		return nil
	case o.isOneSided():
		return c.reachLimit()
	}
	c.addRequiredZone()
	share := c.shareByGrade
	if o.EqualTolerances {
		share = c.shareEqually
	}
	if err := share(); err != nil {
		return err
	}
	link := c.link(o.Adjust)
	if err := c.giveRest(*link); err != nil {
		return err
	}
	return c.placeZone(link)
}

func (c *chainBuilder) addRequiredZone() {
	c.compute(micrometres("Treq", `[T_\Delta]`), "requpper - reqlower")
	c.compute(deviation("Emreq", `[\mathit{Em}_\Delta]`), "(requpper + reqlower) / 2")
}

// remainder writes what the links that have tolerances leave of the required one (for RSS, of its
// square), and gives how much they take and how much there is.
func (c *chainBuilder) remainder() (formula string, taken, required float64) {
	method, given := c.options.Method, c.linksWhere(func(l Link) bool { return !l.isOpen() })
	for _, link := range given {
		if tolerance := c.weight(link) * link.Tolerance(); method == RSS {
			taken = math.Hypot(taken, tolerance)
		} else {
			taken += tolerance
		}
	}
	whole := "Treq"
	if method == RSS && c.t != 0 {
		whole = "(Treq / t)"
	}
	whole += onlyIf(method == RSS, "^2")
	return chainDifference(whole, c.sum(method, "T_", given)), taken, c.value("Treq")
}

// quotient writes the formula that divides the remaining tolerance by the sum of a quantity, named by its prefix,
// over the links that still need a tolerance. For the tolerance unit i it gives the number of units.
func (c *chainBuilder) quotient(prefix string) (string, error) {
	left, taken, required := c.remainder()
	if taken >= required {
		return "", optionError("limits", "allow %g µm, but the links with given tolerances already take %.5g µm",
			required, taken)
	}
	formula := "(" + left + ") / (" + c.sum(c.options.Method, prefix, c.linksWhere(Link.isOpen)) + ")"
	if c.options.Method == RSS {
		formula = "sqrt(" + formula + ")"
	}
	return formula, nil
}

// shareByGrade is the equal-grade method: a tolerance is a number of units that depends on the grade,
// times a unit i that depends on the size.
func (c *chainBuilder) shareByGrade() error {
	for _, link := range c.linksWhere(Link.isOpen) {
		unit, err := iso286.ToleranceUnit(link.Size)
		if err != nil {
			return optionError(link.Name, "needs deviations of its own: %v", err)
		}
		c.given(c.of(link, micrometres("i", "i")), unit)
	}
	formula, err := c.quotient("i_")
	if err != nil {
		return err
	}
	units := c.derive(sheet.Step{Name: "units", Symbol: "a", Decimals: 1}, formula)
	grade := cmp.Or(c.options.Grade, coarsestGradeWithin(units))
	if c.err == nil && grade == 0 {
		return optionError("limits", "leave %.2g tolerance units for each link, and even IT5 needs 7; widen them%s, "+
			"or use selective assembly or a compensator",
			units, onlyIf(c.options.Method != RSS, ", try method: rss"))
	}
	err = cmp.Or(c.err, c.giveGrade(grade, c.options.Adjust))
	if c.options.Grade == 0 {
		extendRules(c.sheet, "grade", sheet.Rules{Search: func(own func(string) float64) float64 {
			return cmp.Or(float64(coarsestGradeWithin(own("units"))), math.NaN())
		}})
	}
	return err
}

// coarsestGradeWithin returns 0 if even the finest grade that counts in units has more.
func coarsestGradeWithin(units float64) iso286.Grade {
	for grade := iso286.Grade(18); grade > 0; grade-- {
		if needed, ok := grade.Units(); ok && needed <= units {
			return grade
		}
	}
	return 0
}

// giveGrade gives a class of the grade to each link that has no tolerance, except the one named.
func (c *chainBuilder) giveGrade(grade iso286.Grade, except string) error {
	c.Grade = grade
	// The symbol is not IT, since "IT = 10" would read as 10 µm.
	c.given(sheet.Step{Name: "grade", Symbol: `n_{\mathrm{IT}}`}, float64(grade))
	for i := range c.Links {
		link := &c.Links[i]
		if !link.isOpen() || link.Name == except {
			continue
		}
		var err error
		link.Class = iso286.Class{Letter: surfaceLetters[link.Surface], Grade: grade}
		if link.Zone, err = iso286.Deviations(link.Size, link.Class, iso286.JSExact); err != nil {
			return optionError(link.Name, "cannot have the class %s: %v", link.Class, err)
		}
		if link.Name != c.options.Adjust {
			c.addZone(*link)
			c.followGrade(*link)
		}
	}
	return nil
}

// shareEqually gives the open links one tolerance, in whole micrometres, placed into the material.
func (c *chainBuilder) shareEqually() error {
	formula, err := c.quotient(weightsAlone)
	if err != nil {
		return err
	}
	tolerance := c.derive(micrometres("Tequal", "T_m"), "floor("+formula+")")
	if c.err == nil && tolerance < 1 {
		return optionError("limits", "leave less than 1 µm for each link; widen them, "+
			"or use selective assembly or a compensator")
	}
	for i := range c.Links {
		link := &c.Links[i]
		if !link.isOpen() || link.Name == c.options.Adjust {
			continue
		}
		link.Zone = link.intoMaterial(tolerance)
		if link.lacksMaterial() {
			return optionError(link.Name, "is too small for the common tolerance of %g µm; give it its own", tolerance)
		}
		c.addZone(*link)
		surface := *link
		c.followZone(surface, func(own func(string) float64) iso286.Zone { return surface.intoMaterial(own("Tequal")) })
	}
	return c.err
}

// intoMaterial places a tolerance as H does for a hole, h for a shaft and js for any other link.
func (l Link) intoMaterial(tolerance float64) iso286.Zone {
	switch l.Surface {
	case SurfaceHole:
		return iso286.Zone{Upper: tolerance}
	case SurfaceShaft:
		return iso286.Zone{Lower: -tolerance}
	}
	return iso286.Zone{Upper: tolerance / 2, Lower: -tolerance / 2}
}

// giveRest gives the adjusting link the tolerance that is left. One that does not come out in
// whole micrometres by itself is rounded to the safe side.
func (c *chainBuilder) giveRest(link Link) error {
	left, taken, required := c.remainder()
	spare := required - taken
	switch {
	case c.options.Method == RSS:
		if weight := c.sum(RSS, weightsAlone, []Link{link}); weight != "1" {
			left = "(" + left + ") / (" + weight + ")"
		}
		left = "floor(sqrt(" + left + "))"
		spare = math.Sqrt(max(required*required-taken*taken, 0))
	case c.hasRatios():
		left = "floor(" + link.overRatio(left) + ")"
	}
	// With equal tolerances the others were rounded down, so this link always has at least as much as they do.
	if spare/c.weight(link) < 1 && !c.options.EqualTolerances {
		option := "adjust"
		if c.options.Grade != 0 {
			option = "grade"
		}
		return optionError(option, "leaves no tolerance for %s: at IT%s the other links take %.5g µm of %g µm; "+
			"give a finer grade", link.Name, c.Grade, taken, required)
	}
	c.derive(c.of(link, micrometres("T", "T")), left)
	return c.err
}

// reachLimit moves the adjusting link's zone until the closing link just keeps to its one limit.
func (c *chainBuilder) reachLimit() error {
	o := c.options
	if o.Grade != 0 {
		if err := c.giveGrade(o.Grade, ""); err != nil {
			return err
		}
	}
	link := c.link(o.Adjust)
	c.given(c.of(*link, micrometres("T", "T")), link.Tolerance())
	link.Class = iso286.Class{} // it no longer names the zone
	spread := c.spread(o.Method, c.Links)
	if o.Method == RSS {
		spread = "ceil(" + spread + ")"
	}
	c.derive(micrometres("Tsum", `T_\Sigma`), spread)
	middle := "reqlower + Tsum / 2"
	if o.hasMax() {
		middle = "requpper - Tsum / 2"
	}
	c.compute(deviation("Emreq", `[\mathit{Em}_\Delta]`), middle)
	return c.placeZone(link)
}

// placeZone puts a link's tolerance where it gives the closing link the required middle.
func (c *chainBuilder) placeZone(link *Link) error {
	others := c.balance("Em_", "Em_", link.Name)
	centring := "Emreq - (" + others + ")"
	if link.Decreasing {
		centring = others + " - Emreq"
	} else if decreasing, isAll := strings.CutPrefix(others, " - "); isAll {
		centring = "Emreq + " + decreasing
	}
	tolerance, middle := "T_"+link.Name, "Em_"+link.Name
	c.derive(c.of(*link, deviation("Em", `\mathit{Em}`)), link.overRatio(centring))
	link.Upper = c.derive(c.of(*link, deviation("ES", `\mathit{ES}`)), middle+" + "+tolerance+" / 2")
	link.Lower = c.derive(c.of(*link, deviation("EI", `\mathit{EI}`)), middle+" - "+tolerance+" / 2")
	if c.err == nil && link.lacksMaterial() {
		return optionError("adjust", "would make %s as small as %.5g mm; check the nominal sizes, "+
			"which give a closing link of %.6g mm", link.Name, link.Size+link.Lower/1000, c.Nominal)
	}
	return c.err
}
