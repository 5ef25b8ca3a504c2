package mtef

// The two versions number their templates differently. This file turns both into one form.

type shape int

const (
	unknownShape shape = iota
	fenced             // a slot between the delimiters left and right
	interval           // a slot between its own two characters
	root
	fraction
	slashed
	scripts
	leadingScripts
	decorated // a slot as the argument of each of the commands
	bigOperator
	limit
	braced
	labelledArrow
	braKet
)

// template says how a template's slots are set.
type template struct {
	shape       shape
	left, right string
	// commands are applied from the inside out. An operator without one has its sign in its last slot.
	commands []string
	// isStacked puts an operator's limits above and below it, and not at its side.
	isStacked bool
	// isBelow puts the only label of an arrow under it.
	isBelow bool
}

func with(s shape, commands ...string) template { return template{shape: s, commands: commands} }

// choose returns the template with the command that a variation selects.
func choose(s shape, variation int, commands ...string) template {
	if variation < 0 || variation >= len(commands) || commands[variation] == "" {
		return template{}
	}
	return with(s, commands[variation])
}

func (t template) stacked(isStacked bool) template {
	t.isStacked = isStacked
	return t
}

var (
	fences = [][2]string{
		{`\langle`, `\rangle`}, {"(", ")"}, {`\{`, `\}`}, {"[", "]"}, {"|", "|"}, {`\|`, `\|`},
		{`\lfloor`, `\rfloor`}, {`\lceil`, `\rceil`}, {`\llbracket`, `\rrbracket`},
	}
	sums = []string{`\sum`, `\prod`, `\coprod`, `\bigcup`, `\bigcap`}
)

func fence(selector int, hasLeft, hasRight bool) template {
	t := template{shape: fenced, left: ".", right: "."}
	if hasLeft {
		t.left = fences[selector][0]
	}
	if hasRight {
		t.right = fences[selector][1]
	}
	return t
}

func bar(command string, isDouble bool) template {
	if isDouble {
		return with(decorated, command, command)
	}
	return with(decorated, command)
}

func template3(selector, variation int) template {
	switch selector {
	case 0, 1, 2, 3, 4, 5, 6, 7:
		if variation <= 2 {
			return fence(selector, variation != 2, variation != 1)
		}
	case 8, 9, 10, 11, 12:
		return with(interval)
	case 13:
		return with(root)
	case 14:
		return choose(fraction, variation, `\frac`, `\tfrac`)
	case 15:
		return with(scripts)
	case 16:
		return bar(`\underline`, variation == 1)
	case 17:
		return bar(`\overline`, variation == 1)
	case 18, 19, 20:
		t := choose(labelledArrow, selector-18, `\xleftarrow`, `\xrightarrow`, `\xleftrightarrow`)
		t.isBelow = variation == 1
		return t
	case 21:
		return choose(bigOperator, variation, `\int`, `\int`, `\int`, `\oint`, `\oint`)
	case 22:
		return choose(bigOperator, variation, `\iint`, `\iint`, `\oiint`, `\oiint`)
	case 23:
		return choose(bigOperator, variation, `\iiint`, `\iiint`)
	case 24:
		return choose(bigOperator, variation, `\int`, `\int`, `\oint`).stacked(true)
	case 25:
		return choose(bigOperator, variation, `\oiint`, `\iint`).stacked(true)
	case 26:
		return choose(bigOperator, variation, "", `\iiint`).stacked(true)
	case 27:
		return with(braced, `\overbrace`).stacked(true)
	case 28:
		return with(braced, `\underbrace`)
	case 29, 30, 31, 32, 33, 34, 35, 36, 37, 38:
		return with(bigOperator, sums[(selector-29)/2]).stacked(selector%2 == 1)
	case 39:
		return with(limit)
	case 41:
		return with(slashed)
	case 42, 43:
		return with(bigOperator).stacked(selector == 43)
	case 44:
		return with(leadingScripts)
	case 45:
		return template{shape: braKet}.bracketed(variation != 2, variation != 1)
	case 46:
		return choose(decorated, variation, `\underleftarrow`, `\underrightarrow`)
	case 47:
		return choose(decorated, variation, `\overleftarrow`, `\overrightarrow`, `\overleftrightarrow`)
	case 48:
		return with(decorated, `\overset{\frown}`)
	}
	return template{}
}

func (t template) bracketed(hasLeft, hasRight bool) template {
	angles := fence(0, hasLeft, hasRight)
	t.left, t.right = angles.left, angles.right
	return t
}

func template5(selector, variation int) template {
	has := func(bits int) bool { return variation&bits != 0 }
	const stackedLimits = 0x40
	switch selector {
	case 0, 1, 2, 3, 4, 5, 6, 7, 8:
		return fence(selector, has(1), has(2))
	case 9:
		return with(interval)
	case 10:
		return with(root)
	case 11:
		if has(2) {
			return with(slashed)
		}
		return choose(fraction, variation, `\frac`, `\tfrac`)
	case 12:
		return bar(`\underline`, has(1))
	case 13:
		return bar(`\overline`, has(1))
	case 14:
		if !has(3) { // double arrows and harpoons cannot be set with labels
			return choose(labelledArrow, variation>>4, "", `\xleftarrow`, `\xrightarrow`, `\xleftrightarrow`)
		}
	case 15:
		signs := []string{"", `\int`, `\iint`, `\iiint`, "", `\oint`, `\oiint`}
		return choose(bigOperator, variation&0x0F, signs...).stacked(has(stackedLimits))
	case 16, 17, 18, 19, 20:
		return with(bigOperator, sums[selector-16]).stacked(has(stackedLimits))
	case 21, 22:
		return with(bigOperator).stacked(has(stackedLimits))
	case 23:
		return with(limit)
	case 24:
		return choose(braced, variation, `\underbrace`, `\overbrace`).stacked(has(1))
	case 25:
		return choose(braced, variation, `\underbracket`, `\overbracket`).stacked(has(1))
	case 27, 28, 29:
		if has(1) {
			return with(leadingScripts)
		}
		return with(scripts)
	case 30:
		return template{shape: braKet}.bracketed(has(1), has(2))
	case 31:
		return choose(decorated, variation, "", `\overleftarrow`, `\overrightarrow`, `\overleftrightarrow`,
			"", `\underleftarrow`, `\underrightarrow`)
	case 32, 33, 34:
		return choose(decorated, selector-32, `\widetilde`, `\widehat`, `\overset{\frown}`)
	case 36:
		return choose(decorated, variation, "", "", `\cancel`, "", `\bcancel`, "", `\xcancel`)
	case 37:
		if allSides := 0x1E; variation&allSides == allSides {
			return with(decorated, `\boxed`)
		}
	}
	return template{}
}
