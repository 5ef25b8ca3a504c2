package measure

import (
	"fmt"
	"math"
	"strconv"
	"strings"
)

// Unit is a unit of measurement. The zero Unit is a plain number. Units can be compared with ==.
type Unit struct {
	name  string
	scale float64 // in base units; 0 stands for 1
	dim   dimension
	// isCustomary marks a unit that Named chose from customaryUnits, and that no author wrote.
	isCustomary bool
}

func newUnit(name string, scale float64, dim dimension) Unit {
	return Unit{name: name, scale: scale, dim: dim}
}

// dimension holds the exponents of the base units mm, N, s, K and rad.
type dimension [5]float32

var baseNames = [len(dimension{})]string{"mm", "N", "s", "K", "rad"}

const angleBase = 4

// The units that the built-in methods use.
var (
	Millimetre = newUnit("mm", 1, length)
	Micrometre = newUnit("µm", 1e-3, length)
	Radian     = newUnit("rad", 1, angle)
	Percent    = newUnit("%", 0.01, dimension{})
)

// IsZero reports whether u is the unit of a plain number.
func (u Unit) IsZero() bool { return u == Unit{} }

// String returns the unit's international symbol, such as "N·m".
func (u Unit) String() string { return u.name }

// Spell returns the symbol with each of its parts ("N", "m") passed through translate.
func (u Unit) Spell(translate func(symbol string) string) string {
	var out strings.Builder
	for rest := u.name; rest != ""; {
		n := atomLength(rest)
		if n > 0 {
			out.WriteString(translate(rest[:n]))
		} else {
			n = len(string([]rune(rest)[0]))
			out.WriteString(rest[:n])
		}
		rest = rest[n:]
	}
	return out.String()
}

// SameKind reports whether a value in u can be converted to v.
func (u Unit) SameKind(v Unit) bool { return u.dim == v.dim }

func (u Unit) factor() float64 {
	if u.scale == 0 {
		return 1
	}
	return u.scale
}

// countsTurns reports whether u is a rate in which engineers count whole turns or cycles, never radians.
func (u Unit) countsTurns() bool {
	return u.name == "1/min" || u.name == "min^-1" || u.name == "Hz" || u.name == "kHz"
}

func (u Unit) namesTurns() bool { return u == rpm || u.name == "rev/s" }

// Convert expresses a value in another unit of the same kind. A revolution is 2π radians, but 1 rpm is 1 1/min.
func Convert(value float64, from, to Unit) (float64, error) {
	if !from.SameKind(to) {
		return 0, fmt.Errorf("%s cannot be converted to %s", from.Describe(), to.Describe())
	}
	ratio := from.factor() / to.factor()
	if from.namesTurns() && to.countsTurns() {
		ratio /= 2 * math.Pi
	} else if from.countsTurns() && to.namesTurns() {
		ratio *= 2 * math.Pi
	}
	// Dividing by an exact 1000 gives 0.03 where multiplying by an inexact 0.001 may not.
	if whole := math.Round(ratio); math.Abs(ratio-whole) < 1e-13*ratio {
		return value * whole, nil
	}
	if whole := math.Round(1 / ratio); math.Abs(1/ratio-whole) < 1e-13/ratio {
		return value / whole, nil
	}
	return value * ratio, nil
}

// Describe names the unit in a message: its symbol, or "a plain number".
func (u Unit) Describe() string {
	if name := u.Named().name; name != "" {
		return name
	}
	return "a plain number"
}

// Mul returns the unit of a product. It has no symbol of its own; see [Unit.Named]. An angle multiplied by
// another quantity counts in radians and drops out, so that a radius times an angle is a length.
// Per cent drops out of any product: 200 · 30 % is 60.
func (u Unit) Mul(v Unit) Unit {
	switch {
	case u.IsZero() && v != Percent:
		return v
	case v.IsZero() && u != Percent:
		return u
	}
	product := Unit{scale: u.factor() * v.factor()}
	for i := range product.dim {
		product.dim[i] = u.dim[i] + v.dim[i]
	}
	others := product.dim
	others[angleBase] = 0
	if others != (dimension{}) {
		product.dim = others
	}
	return product
}

// Pow returns the unit of a power. It has no symbol of its own; see [Unit.Named].
func (u Unit) Pow(exponent float64) Unit {
	if u.IsZero() || exponent == 1 {
		return u
	}
	power := Unit{scale: math.Pow(u.factor(), exponent)}
	for i, d := range u.dim {
		// Rounding lets a cube root of mm³ come out as exactly mm.
		power.dim[i] = float32(Round(float64(d)*exponent, 4))
	}
	return power
}

func superscript(exponent float64) string {
	switch exponent {
	case 1:
		return ""
	case 2:
		return "²"
	case 3:
		return "³"
	case 4:
		return "⁴"
	}
	return "^" + strconv.FormatFloat(exponent, 'g', 4, 64)
}
