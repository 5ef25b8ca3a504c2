package figure

import (
	"encoding/hex"
	"image/color"
	"math"
	"strconv"
	"unicode"
	"unicode/utf8"
)

// An svgWriter appends text and attributes.
type svgWriter struct{ buf []byte }

func (w *svgWriter) raw(s string) { w.buf = append(w.buf, s...) }

// escaped writes s as text or as an attribute's value. What XML forbids becomes a space.
func (w *svgWriter) escaped(s string) {
	for _, c := range s {
		switch {
		case c == '<':
			w.raw("&lt;")
		case c == '>':
			w.raw("&gt;")
		case c == '&':
			w.raw("&amp;")
		case c == '"':
			w.raw("&quot;")
		case unicode.IsControl(c) || c == 0xfffe || c == 0xffff:
			w.raw(" ")
		default:
			w.buf = utf8.AppendRune(w.buf, c)
		}
	}
}

func (w *svgWriter) open(attribute string) {
	w.raw(" ")
	w.raw(attribute)
	w.raw(`="`)
}

func (w *svgWriter) attribute(name, value string) {
	if value != "" {
		w.open(name)
		w.escaped(value)
		w.raw(`"`)
	}
}

func (w *svgWriter) lengths(name string, values ...px) {
	if len(values) == 0 {
		return
	}
	w.open(name)
	for _, v := range values {
		w.buf = append(appendTenths(w.buf, tenths(v)), ' ')
	}
	w.buf[len(w.buf)-1] = '"'
}

func (w *svgWriter) colour(name string, c color.NRGBA) {
	w.open(name)
	w.raw("#")
	w.buf = hex.AppendEncode(w.buf, []byte{c.R, c.G, c.B})
	w.raw(`"`)
}

// opacity writes alpha in hundredths, as in ".13", unless it is opaque.
func (w *svgWriter) opacity(name string, alpha uint8) {
	if hundredths := (int(alpha)*100 + 127) / 255; hundredths < 100 {
		w.open(name)
		w.buf = append(w.buf, '.', byte('0'+hundredths/10), byte('0'+hundredths%10), '"')
	}
}

func tenths(v px) int { return int(math.Floor(float64(v*10) + 0.5)) }

func appendTenths(dst []byte, v int) []byte {
	if v < 0 {
		dst, v = append(dst, '-'), -v
	}
	if v == 0 || v >= 10 {
		dst = strconv.AppendInt(dst, int64(v/10), 10)
	}
	if v%10 != 0 {
		dst = append(dst, '.', byte('0'+v%10))
	}
	return dst
}
