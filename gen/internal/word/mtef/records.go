package mtef

import (
	"cmp"
	"slices"
)

// The types of record. Those after subSymbolSize are new in version 5.
const (
	endRecord = iota
	lineRecord
	charRecord
	templateRecord
	pileRecord
	matrixRecord
	embellishmentRecord
	rulerRecord
	fontStyleRecord
	sizeRecord
	fullSize
	subSize
	subSubSize
	symbolSize
	subSymbolSize
	colourRecord
	colourDefinition
	fontDefinition
	preferencesRecord
	encodingDefinition

	firstFutureRecord = 100
)

// The bits of a record's options.
const (
	optionNudge = 0x08

	optionNull    = 0x01 // of a line
	optionRuler   = 0x02 // of a line or a pile
	optionSpacing = 0x04

	optionEmbellished3 = 0x02 // of a character in version 3

	optionEmbellished = 0x01 // of a character in version 5
	optionFunction    = 0x02
	optionPosition8   = 0x04
	optionPosition16  = 0x10
	optionNoCode      = 0x20
)

// record is a part of a formula. Which fields it uses depends on its kind.
type record struct {
	kind     int
	children []record
	// drop is how far it was nudged up or down, in 32nds of a point.
	drop    int
	isSmall bool

	// A character's code is Unicode, with private codes of MathType's own. An embellishment has its type there.
	code           rune
	style          int
	font           font
	startsFunction bool

	template template

	// align is that of the lines of a pile or a matrix.
	align         int
	rows, columns int
	// The rules of a matrix stand before each row or column, and after the last.
	rowRules, columnRules []bool
}

// reader reads records. After its first error it reads only zeros, which end every list.
type reader struct {
	data    []byte
	version int
	err     error
	depth   int
	isSmall bool

	encodings []string
	fonts     []font
	// typefaces has the fonts of styles under positive numbers, and those that were picked by name under negative ones.
	typefaces map[int]font
	picked    int
}

func read(data []byte) ([]record, error) {
	r := reader{data: data, typefaces: map[int]font{}, encodings: []string{"mtcode", "", "symbol", "mtextra"}}
	r.version = r.byte()
	r.skip(4) // the platform, the product and its version
	switch r.version {
	case 2: // Word keeps blank objects in it
		if size, next := r.byte(), r.byte(); size == fullSize && next == endRecord {
			return nil, r.err
		}
		return nil, errVersion
	case 3:
	case 5:
		r.name() // of the program
		r.skip(1)
	default:
		return nil, errVersion
	}
	records := r.list()
	// Equation Editor rounds the length up to four bytes, and does not clear those that it adds.
	isPadding := r.version == 3 && len(data)%4 == 0 && len(r.data) < 4
	if !isPadding && slices.ContainsFunc(r.data, func(b byte) bool { return b != 0 }) {
		r.fail(errLeftOver)
	}
	return records, r.err
}

func (r *reader) fail(err error) {
	if r.err == nil {
		r.err, r.data = err, nil
	}
}

func (r *reader) byte() int {
	if len(r.data) == 0 {
		r.fail(errCutShort)
		return 0
	}
	b := r.data[0]
	r.data = r.data[1:]
	return int(b)
}

func (r *reader) skip(count int) {
	if count > len(r.data) {
		r.fail(errCutShort)
		return
	}
	r.data = r.data[count:]
}

func (r *reader) word() int {
	low := r.byte()
	return low | r.byte()<<8
}

func (r *reader) unsigned() int {
	if b := r.byte(); b < 255 {
		return b
	}
	return r.word()
}

func (r *reader) signed() int {
	if b := r.byte(); b < 255 {
		return b - 128
	}
	return r.word() - 32768
}

func (r *reader) name() string {
	var name []byte
	for b := r.byte(); b != 0; b = r.byte() {
		name = append(name, byte(b))
	}
	return string(name)
}

// list reads up to an END record.
func (r *reader) list() []record {
	if r.depth++; r.depth > maxDepth {
		r.fail(errLimit)
	}
	defer func() { r.depth-- }()
	var records []record
	for {
		kind, options := r.byte(), 0
		if r.version == 3 {
			kind, options = kind&0x0F, kind>>4
		}
		switch {
		case kind == endRecord:
			return records
		case kind > embellishmentRecord:
			r.setting(kind)
		case r.version == 3:
			records = append(records, r.record(kind, options))
		default:
			records = append(records, r.record(kind, r.byte()))
		}
	}
}

func (r *reader) record(kind, options int) record {
	rec := record{kind: kind, isSmall: r.isSmall}
	if options&optionNudge != 0 {
		rec.drop = r.nudge()
	}
	switch kind {
	case charRecord:
		r.character(&rec, options)
		return rec
	case embellishmentRecord:
		if rec.code = rune(r.byte()); r.version == 3 { // it has two bytes there, though the description says one
			rec.code |= rune(r.byte()) << 8
		}
		return rec
	case lineRecord:
		if options&optionSpacing != 0 {
			r.skip(2)
		}
		r.ownRuler(options)
		if options&optionNull != 0 {
			return rec
		}
	case templateRecord:
		rec.template = r.template()
	case pileRecord:
		rec.align = r.byte()
		r.skip(1)
		r.ownRuler(options)
	case matrixRecord:
		r.skip(1)
		rec.align = r.byte() + 1 // it counts from 0 here, though the descriptions say otherwise
		r.skip(1)
		rec.rows, rec.columns = r.byte(), r.byte()
		rec.rowRules, rec.columnRules = r.rules(rec.rows+1), r.rules(rec.columns+1)
	}
	rec.children = r.list()
	return rec
}

// nudge returns the vertical part of a displacement.
func (r *reader) nudge() int {
	if right, down := r.byte(), r.byte(); right != 128 || down != 128 {
		return down - 128
	}
	r.skip(2)
	return int(int16(r.word()))
}

// Unicode has swapped the two forms of phi since the older editors were made. The place in the font is the surer guide.
var (
	swappedIn3  = map[rune]rune{'φ': 'ϕ', 'ϕ': 'φ'}
	phiInSymbol = map[int]rune{'f': 'ϕ', 'j': 'φ'}
)

func (r *reader) character(rec *record, options int) {
	rec.style = r.signed()
	rec.font = r.typeface(rec.style)
	isEmbellished := options&optionEmbellished3 != 0
	if r.version == 3 || options&optionNoCode == 0 {
		rec.code = rune(r.word())
	}
	if r.version == 3 {
		rec.code = cmp.Or(swappedIn3[rec.code], rec.code)
	} else {
		isEmbellished, rec.startsFunction = options&optionEmbellished != 0, options&optionFunction != 0
		if options&optionPosition8 != 0 {
			if phi := phiInSymbol[r.byte()]; phi != 0 && swappedIn3[rec.code] != 0 {
				rec.code = phi
			}
		}
		if options&optionPosition16 != 0 {
			r.skip(2)
		}
	}
	if isEmbellished {
		rec.children = r.list()
	}
}

func (r *reader) template() template {
	selector, variation := r.byte(), r.byte()
	if r.version == 5 && variation&0x80 != 0 {
		variation = variation&0x7F | r.byte()<<8
	}
	r.skip(1) // how a fence is aligned
	if r.version == 3 {
		return template3(selector, variation)
	}
	return template5(selector, variation)
}

// rules reads the lines that part a matrix, at two bits each.
func (r *reader) rules(count int) []bool {
	rules := make([]bool, count)
	var bits int
	for i := range rules {
		if i%4 == 0 {
			bits = r.byte()
		}
		rules[i], bits = bits&3 != 0, bits>>2
	}
	return rules
}

// ownRuler skips the tab stops of a line or a pile. Version 5 leaves out the record's type here.
func (r *reader) ownRuler(options int) {
	if options&optionRuler == 0 {
		return
	}
	if r.version == 3 && r.byte() != rulerRecord {
		r.fail(errRecord)
	}
	r.setting(rulerRecord)
}
