package mtef

import (
	"errors"
	"strings"
	"testing"

	"fitbook/gen/internal/tex"
	"fitbook/gen/internal/word/mtef/mteftest"
)

var (
	formula, line, list = mteftest.Formula, mteftest.Line, mteftest.List
	tmpl, styled, typed = mteftest.Template, mteftest.Styled, mteftest.Typed
)

const small, full = "\x0b", "\x0a"

func slot(text string) string { return line(typed(text)) }
func sub(text string) string  { return tmpl(15, 1, small, slot(text), line()) + full }
func sup(text string) string  { return tmpl(15, 0, small, line(), slot(text)) + full }

// marked returns a letter with an embellishment.
func marked(letter string, kind byte) string {
	return list("\x22"+typed(letter)[1:], string([]byte{6, kind, 0}))
}

// formula5 returns MTEF 5 with one line. Its variables are in the font Times New Roman Cyr.
func formula5(content ...string) string {
	const (
		header      = "\x05\x01\x00\x06\x09DSMT6\x00\x00"
		fonts       = "\x13WinAllBasicCodePages\x00\x11\x05Times New Roman Cyr\x00"
		preferences = "\x12\x00\x02\x21\x2f\x45\x8f\x01\x41\x50\xf0\x03\x00\x00\x01\x02"
		colour      = "\x10\x04\x00\x00\x00\x00\x00\x00Black\x00\x0f\x01"
		future      = "\x66\x03abc"
	)
	return header + fonts + preferences + future + full + list("\x01\x00"+colour, content...) + "\x00"
}

func typed5(text string) (records string) {
	for _, r := range text {
		records += "\x02\x00" + typed(string(r))[1:]
	}
	return records
}

func slot5(text string) string { return list("\x01\x00", typed5(text)) }

func tmpl5(selector, variation byte, slots ...string) string {
	return list(string([]byte{3, 0, selector, variation, 0}), slots...)
}

var sure = []struct{ want, mtef string }{
	{``, "\x02\x01\x01\x02\x01\x0a\x00\x00"},
	{`T_{\text{п}}=0,025\text{ мм}`, formula(typed("T"), sub("п"), typed("=0,025"), styled(1, " мм"))},
	{`Ø45_{-0,016}^{+0,009}`, formula(typed("Ø45"), tmpl(15, 2, slot("−0,016"), slot("+0,009")))},
	{`45\begin{subarray}{l} +2 \\ -1 \end{subarray}`,
		formula(typed("45"), small, list("\x04\x01\x01", slot("+2"), slot("−1")))},
	{`\textit{Д}_{\text{в}}`, formula(typed("Д"), sub("в"))},
	{`x^{2}{}^{3}`, formula(typed("x"), sup("2"), sup("3"))},
	{`D{\scriptstyle m}`, formula(typed("D"), small, typed("m"))},
	{`\tg\alpha\le\ln\sin x\mathrm{IT}`,
		formula(styled(2, "tg"), typed("α≤"), styled(2, "lnsin"), typed("x"), styled(2, "IT"))},
	{`\varphi\%\{`, formula(typed("ϕ%{"))},
	{`\bar{x}=f'{}^{2}`, formula(marked("x", 17), typed("="), marked("f", 5), sup("2"))},
	{`\overline{x}\,\overline{y}`, formula(tmpl(17, 0, slot("x")), tmpl(17, 0, slot("y")))},
	{`\sqrt[3]{\frac{a}{b}}`, formula(tmpl(13, 1, line(tmpl(14, 0, slot("a"), slot("b"))), slot("3")))},
	{`(a+b)/(2c)`, formula(tmpl(41, 0, slot("a+b"), slot("2c")))},
	{`2\frac{1}{2}`, formula(typed("2"), tmpl(41, 0, slot("1"), slot("2")))},
	{`\sum\limits_{i=1}^{n}x`, formula(tmpl(29, 1, slot("x"), slot("i=1"), slot("n"), styled(6, "∑")))},
	{`\lim\limits_{x\to 0}`, formula(tmpl(39, 1, line(styled(2, "lim")), slot("x→0"), line()))},
	{`(0;1]`, formula(tmpl(12, 0, slot("0;1"), styled(22, "(]")))},
	{`\left\{\begin{array}{l} a \\ {}[b] \end{array}\right.`,
		formula(tmpl(2, 1, line(list("\x04\x01\x01", slot("a"), slot("[b]"))), styled(22, "{")))},
	{`\begin{array}{c|c} a & b \\ \hline c & d \end{array}`,
		formula(list("\x05\x01\x01\x01\x02\x02\x04\x04", slot("a"), slot("b"), slot("c"), slot("d")))},
	{`n`, formula(typed("n")) + "\xfe\x98\xfe"},
	{`\frac{1}{2}\left|x\right|`, formula5(tmpl5(11, 0, slot5("1"), slot5("2")), tmpl5(4, 3, slot5("x")))},
	{`\int_{a}^{b}x`, formula5(tmpl5(15, 0x31, slot5("x"), slot5("a"), slot5("b")))},
	{`S_{\text{ср}}`, formula5(typed5("S"), tmpl5(27, 0, slot5("ñð"), "\x01\x01"))},
	{`\varphi`, formula5("\x02\x04\x84\xd5\x03j")},
}

func TestFormulasAreRead(t *testing.T) {
	for _, c := range sure {
		if got, err := TeX(mteftest.Object(c.mtef), nil); got != c.want || err != nil {
			t.Errorf("got %s, %v\nwant %s", got, err, c.want)
		}
	}
}

func TestWhatIsUnsureIsAnError(t *testing.T) {
	for _, c := range []struct {
		want       error
		mtef, read string
	}{
		{errVersion, "\x04\x01\x00\x03\x05\x0a\x00", ""},
		{errTemplate, formula(typed("a"), tmpl(40, 0, slot("b"))), "a??{b}"},
		{errSlot, formula(tmpl(14, 0, slot("a"), slot("b"), slot("c"))), `\frac{a}{b}?{c}`},
		{errSlot, formula(list("\x05\x01\x01\x01\x01\x02\x00\x00", slot("a"))), "?a"},
		{errCharacter, formula(typed("a\ue123")), "a?"},
		{errCharacter, formula(marked("a", 16)), "a?"},
		{errCharacter, formula(typed("S"), sub("ñà")), "S_{ñà}"},
		{errCharacter, formula("\x08\x01\x00Symbol\x00", styled(-1, "s")), `\mathrm{s}`},
		{errMoved, formula(typed("1"), "\x82\x80\x00"+typed("2")[1:]), "12"},
		{errRecord, formula5(typed5("a"), "\x20"), "a"},
		{errLeftOver, formula(typed("a")) + typed("b"), "a"},
		{errLimit, formula(strings.Repeat("\x01", 1000)), ""},
	} {
		if got, err := TeX(mteftest.Object(c.mtef), nil); !errors.Is(err, c.want) || got != c.read {
			t.Errorf("got %s, %v; want %s, %v", got, err, c.read, c.want)
		}
	}
}

func TestNoCutPassesInSilence(t *testing.T) {
	for _, c := range sure[1:] {
		for length := range strings.LastIndex(c.mtef, "\x00") {
			if got, err := convert([]byte(c.mtef[:length]), nil); err == nil {
				t.Errorf("%d bytes of %s were read as %s", length, c.want, got)
			}
		}
	}
}

func TestAnObjectMustAgreeWithItsPicture(t *testing.T) {
	object := mteftest.Object(formula(typed("x=−"), tmpl(14, 0, slot("1"), slot("4"))))
	for shown, want := range map[string]error{"41x=-": nil, "x=-15": errPicture, "x=14": errPicture} {
		if got, err := TeX(object, mteftest.Picture(shown)); !errors.Is(err, want) || (got == "") != (want != nil) {
			t.Errorf("beside %s: got %s, %v", shown, got, err)
		}
	}
}

func FuzzTeX(f *testing.F) {
	for _, c := range sure {
		f.Add([]byte(c.mtef), mteftest.Picture("x"))
	}
	f.Add(mteftest.Object(sure[1].mtef), []byte{})
	f.Fuzz(func(t *testing.T, data, picture []byte) {
		_, _ = TeX(data, picture) // as a container, it must only not panic
		source, err := convert(data, picture)
		if err != nil || source == "" {
			return
		}
		if _, _, err := tex.Append(nil, source, tex.Options{Display: true, DecimalComma: true}); err != nil {
			t.Errorf("%s: %v", source, err)
		}
		if strings.ContainsAny(strings.ReplaceAll(source, `\$`, ""), "$`\n") {
			t.Errorf("%q would leave its formula in a lesson", source)
		}
	})
}
