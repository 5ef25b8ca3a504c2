package subset

// The operators of an outline that matter here (Adobe Technical Note 5177).
const (
	horizontalStems       = 1
	verticalStems         = 3
	callLocal             = 10
	returnToCaller        = 11
	endGlyph              = 14
	maskedHorizontalStems = 18
	hintMask              = 19
	counterMask           = 20
	maskedVerticalStems   = 23
	shortInteger          = 28
	callGlobal            = 29
	firstNumber           = 32
	fixedNumber           = 255
)

// inlineSubroutines returns an outline that calls none, so that the font needs none, and has no hints.
func inlineSubroutines(outline table, local, global []table) table {
	in := inliner{local: local, global: global, out: make(table, 0, 4*len(outline))}
	in.copy(outline)
	return in.out
}

type inliner struct {
	local, global []table
	out           table
	// A mask has a bit for each stem, so its length follows from the operands that came before.
	operands, stems int
	// lastNumberAt is where in out the latest number starts. That of a subroutine is taken back.
	lastNumberAt int
	// operandsAt is where in out the operands of the next operator start.
	operandsAt int
}

func (in *inliner) copy(code table) {
	for len(code) > 0 {
		var size int
		switch operator := code[0]; {
		case operator >= firstNumber || operator == shortInteger:
			size = numberSize(code)
			in.operands, in.lastNumberAt = in.operands+1, len(in.out)
		case operator == returnToCaller:
			return
		case operator == callLocal:
			in.call(in.local)
			code = code[1:]
			continue
		case operator == callGlobal:
			in.call(in.global)
			code = code[1:]
			continue
		default:
			code = code[in.operate(code):]
			continue
		}
		in.out, code = append(in.out, code[:size]...), code[size:]
	}
}

func numberSize(code table) int {
	if code[0] == fixedNumber {
		return 5
	}
	_, size := readInteger(code)
	return size
}

// operate copies the operator that starts the code, unless it is a hint, and returns its size with its mask.
func (in *inliner) operate(code table) int {
	size := 1
	switch code[0] {
	case horizontalStems, verticalStems, maskedHorizontalStems, maskedVerticalStems:
		in.dropStems()
	case hintMask, counterMask:
		in.dropStems()
		size += (in.stems + 7) / 8
	case escape:
		size = 2
		fallthrough
	default:
		in.out = append(in.out, code[:size]...)
	}
	in.operands, in.operandsAt = 0, len(in.out)
	return size
}

// dropStems takes back the operands of a hint. An odd one is the glyph's width, which the next operator then gets.
func (in *inliner) dropStems() {
	in.stems += in.operands / 2
	end := in.operandsAt
	if in.operands%2 == 1 {
		end += numberSize(in.out[end:])
	}
	in.out = in.out[:end]
}

func (in *inliner) call(subroutines []table) {
	number, _ := readInteger(in.out[in.lastNumberAt:])
	in.out, in.operands = in.out[:in.lastNumberAt], in.operands-1
	bias := 107
	if len(subroutines) >= 1240 {
		bias = 1131
	}
	in.copy(subroutines[number+bias])
}
