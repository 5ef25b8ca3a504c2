package xlsx

import (
	"math"
	"regexp"
	"strconv"
	"strings"
	"time"

	"github.com/xuri/excelize/v2"

	"fitbook/calc/measure"
)

// format is what a cell's number format says of its meaning.
type format struct {
	isDate, isFrom1904 bool
	isPercent          bool
	// unit is the one that the format writes after the number, as 0.0" mm" does.
	unit string
	// digits and decimals are the least that are shown before and after the point.
	digits, decimals int
}

func (w *worksheet) formatOf(cell string) (format, error) {
	index, err := w.file.GetCellStyle(w.name, cell)
	if f, isKnown := w.formats[index]; isKnown || err != nil {
		return f, err
	}
	var f format
	// A workbook need not have styles at all.
	if style, err := w.file.GetStyle(index); err == nil {
		code := builtInCode(style.NumFmt)
		if style.CustomNumFmt != nil {
			code = *style.CustomNumFmt
		}
		f = parseFormat(code)
	}
	properties, err := w.file.GetWorkbookProps()
	f.isFrom1904 = properties.Date1904 != nil && *properties.Date1904
	w.formats[index] = f
	return f, err
}

// builtInCode returns the gist of a format that a workbook gives by number alone (ECMA-376, part 1, 18.8.30).
func builtInCode(id int) string {
	switch {
	case id == 2, id == 4:
		return "0.00"
	case id == 9:
		return "0%"
	case id == 10:
		return "0.00%"
	case 14 <= id && id <= 22, 27 <= id && id <= 36, 45 <= id && id <= 47, 50 <= id && id <= 58, 71 <= id && id <= 81:
		return "yyyy-mm-dd"
	}
	return ""
}

var (
	// formatLiteral matches text, padding, colours and locales, whose letters mean nothing.
	formatLiteral = regexp.MustCompile(`"[^"]*"|[\\_*].|\[[^]]{3,}\]|(?i:general)`)
	formatZeros   = regexp.MustCompile(`^[^0.]*(0*)(?:\.(0+))?`)
)

func parseFormat(code string) format {
	positive, _, _ := strings.Cut(code, ";")
	bare := formatLiteral.ReplaceAllString(positive, "")
	f := format{isDate: strings.ContainsAny(strings.ToLower(bare), "dmyhs"), isPercent: strings.Contains(bare, "%")}
	if !strings.ContainsAny(bare, "Ee/") {
		m := formatZeros.FindStringSubmatch(bare)
		f.digits, f.decimals = len(m[1]), min(len(m[2]), 15)
	}
	after := positive[strings.LastIndexAny(positive, "0#?")+1:]
	after = strings.NewReplacer(`"`, "", `\`, "", "General", "").Replace(after)
	if unit, err := measure.ParseUnit(strings.TrimSpace(after)); err == nil && !f.isPercent {
		f.unit = unit.String()
	}
	return f
}

// A spreadsheet keeps 15 digits of what is typed. A difference such as 40.015 − 40 loses several to binary noise.
const (
	typedDigits    = 15
	computedDigits = 10
)

// write spells a number in full. A format adds zeros and a unit, but takes no digit away.
func (f format) write(value float64, isComputed bool) string {
	if f.isDate {
		date, err := excelize.ExcelDateToTime(value, f.isFrom1904)
		if err != nil {
			return "#####" // as Excel shows a date before its calendar
		}
		return strings.TrimSuffix(date.Format(time.DateTime), " 00:00:00")
	}
	unit, digits := f.unit, typedDigits
	if f.isPercent {
		value, unit = 100*value, "%"
	}
	if isComputed && math.Abs(value) < math.Pow10(computedDigits) {
		digits = computedDigits
		// Noise is relative to the operands, so it may fill the first digits of a small difference.
		if rounded := measure.Round(value, 10); math.Abs(value) > 1e-6 && math.Abs(rounded-value) < 1e-12 {
			value = rounded
		}
	}
	text := strconv.FormatFloat(measure.RoundSignificant(value, digits), 'f', -1, 64)
	whole, decimals, _ := strings.Cut(text, ".")
	if value >= 0 {
		whole = strings.Repeat("0", max(f.digits-len(whole), 0)) + whole
	}
	decimals += strings.Repeat("0", max(f.decimals-len(decimals), 0))
	return strings.TrimSpace(strings.TrimSuffix(whole+"."+decimals, ".") + " " + unit)
}
