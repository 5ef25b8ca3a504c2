package figure

import "math"

// A span is a range of data. It is empty until something is included.
type span struct {
	lo, hi float64
	filled bool
}

func (r *span) include(values ...float64) {
	for _, v := range values {
		switch {
		case !finite(v):
		case r.filled:
			r.lo, r.hi = min(r.lo, v), max(r.hi, v)
		default:
			*r = span{v, v, true}
		}
	}
}

// opened returns r, widened if it is too narrow to divide by or to number.
func (r span) opened() span {
	size := max(math.Abs(r.lo), math.Abs(r.hi))
	switch {
	case !r.filled:
		return span{0, 1, true}
	case size < 1e-200:
		return span{-1, 1, true}
	case r.hi-r.lo < size*1e-11:
		return span{r.lo - size/10, r.hi + size/10, true}
	}
	return r
}

// reachFromZero is the length of r together with zero.
func (r span) reachFromZero() float64 {
	r.include(0)
	r = r.opened()
	return r.hi - r.lo
}

// isFarFromZero reports whether the way from r to zero is more than half as long as r.
func (r span) isFarFromZero() bool { return max(r.lo, -r.hi) > (r.hi-r.lo)/2 }

func (r span) holds(v float64) bool {
	slack := (r.hi - r.lo) * 1e-9
	return r.lo-slack <= v && v <= r.hi+slack
}

// step returns the least of 1, 2 and 5 times a power of ten that cuts r into
// at most the given parts, and the decimals needed to write its multiples.
func (r span) step(parts int) (step float64, decimals int) {
	rough := (r.hi - r.lo) / float64(parts) * (1 - 1e-9)
	power := int(math.Floor(math.Log10(rough)))
	for _, digit := range [...]float64{1, 2, 5} {
		step = digit * math.Pow10(power)
		if step >= rough {
			return step, -power
		}
	}
	return math.Pow10(power + 1), -power - 1
}

// A scale maps a span onto the drawing.
type scale struct {
	span
	from, to px
}

// at maps a value onto the drawing. The result is limited to a million lengths of the scale, so that clipping a line
// to such a point does not lose precision.
func (c scale) at(v float64) px {
	return c.from + (c.to-c.from)*clamp(px((v-c.lo)/(c.hi-c.lo)), -1e6, 1e6)
}
