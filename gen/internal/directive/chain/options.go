package chain

import (
	"errors"
	"regexp"
	"strings"

	"fitbook/calc"
	"fitbook/calc/iso286"
	"fitbook/calc/measure"
	"fitbook/gen/internal/directive/kind"
	"fitbook/gen/internal/read/fields"
)

const (
	usualDraws  = 100_000
	fewestDraws = 100
	maxSeed     = 999_999_999
)

// gradeSign drops IT, which is often typed in Cyrillic letters of the same shape.
var gradeSign = strings.NewReplacer("IT", "", "ІТ", "", "IТ", "", "ІT", "")

func readOptions(in *kind.Reader, links []calc.Link) calc.ChainOptions {
	o := calc.ChainOptions{
		Adjust:          readLinkName(in.Get("adjust"), links),
		Compensator:     readLinkName(in.Get("compensator"), links),
		Method:          calc.ChainMethod(in.Choice("method")),
		Grade:           iso286.Grade(in.Get("grade").Rewritten(gradeSign.Replace).Int(5, 18, 0)),
		EqualTolerances: in.Choice("tolerances") == "equal",
		RiskCoefficient: in.Positive(in.Get("t")),
		Risk:            readRisk(in),
		Draws:           readDraws(in.Get("simulate")),
		Seed:            uint64(in.Get("seed").Int(0, maxSeed, 1)),
	}
	if in.Has("seed") && !in.Has("simulate") {
		in.Get("seed").Errorf("seed is for a simulation and needs simulate")
	}
	if limits := in.Get("limits"); limits != nil {
		const forms = "limits (such as 0.1..0.5, 1 ±0.2, ±0.2 or at least 0.3, in mm)"
		in.FailAt(limits.Pos, kind.About(forms, readLimits(in, limits, &o)))
	}
	return o
}

// readRisk insists on the sign: tables give the risk in per cent, so 0.27 is seldom meant as a share.
func readRisk(in *kind.Reader) float64 {
	v := in.Get("risk")
	if n, err := measure.Parse(v.Text()); err == nil && n.Unit.IsZero() {
		v.Errorf("risk needs the %% sign, as in 0.27 %%: %s alone could be a share or per cent", v.Text())
		return 0
	}
	return in.Positive(v)
}

func readDraws(v *fields.Value) int {
	if kind.IsNumber(v.Text()) {
		return v.Int(fewestDraws, calc.MaxChainDraws, 0)
	}
	if v.Bool() {
		return usualDraws
	}
	return 0
}

// bareDeviations matches ±0.2 and +0.3/-0.1.
var bareDeviations = regexp.MustCompile(`^(±|\+/?-|([-+][\d.,]+|0) ?/)`)

// readLimits reads a range, whose ends may be formulas, or else deviations with or without a size.
func readLimits(in *kind.Reader, v *fields.Value, o *calc.ChainOptions) error {
	_, text := cutNames(v.Text())
	var notRange error
	o.Min, o.Max, notRange = in.At(v.Pos).OpenSpan(text, in.Key(v.Key).Unit)
	if notRange == nil && o.Min == 0 && o.Max == 0 {
		return errors.New("the two ends must differ")
	}
	if notRange == nil {
		in.DoubtRange(v.Pos, text, o.Min, o.Max, in.Key(v.Key).Unit)
	}
	if _, _, hasRelation := kind.CutRelation(text); notRange == nil || hasRelation {
		return notRange
	}
	closing, err := iso286.ParseDimension(text, iso286.JSExact)
	if o.FromNominal = err != nil && bareDeviations.MatchString(measure.Clean(text)); o.FromNominal {
		closing, err = iso286.ParseDimension("0 "+text, iso286.JSExact)
	}
	if _, _, hasDots := kind.CutRange(text); err != nil && !hasDots {
		return err
	}
	if closing.Tolerance() == 0 {
		return notRange
	}
	in.Doubt(v.Pos, text, closing.Doubt)
	o.Min, o.Max = closing.Size+closing.Lower/1000, closing.Size+closing.Upper/1000
	return nil
}
