package directive

import (
	"errors"
	"strings"

	"fitbook/calc"
	"fitbook/calc/sheet"
	"fitbook/gen/internal/figure"
	"fitbook/gen/internal/worked"
)

var sampleKind = kind{
	name:  "sample",
	keys:  []string{"sizes", "file", "column", "as", "unit", "js"},
	parts: []string{"given", "steps", "histogram", "normality", "conclusion"},
	run:   runSample,
}

const (
	// fewForNormality is the count below which the test misses all but gross departures.
	fewForNormality    = 30
	mostListedReadings = 50
)

func runSample(j *job) {
	if j.subject == "" {
		j.log.Errorf(j.pos, "sample needs a size and a class after its name, as in: sample Ø25 h7")
		return
	}
	limits, err := calc.NewLimits(j.subject, j.jsConvention())
	if j.fail(err) {
		return
	}
	sample, ok := j.readSample(limits)
	if !ok {
		return
	}
	j.words = j.borrowedWords("limits")
	normality := string(sample.Normality)
	j.settle(sample.Sheet, worked.Fact{Name: "normality", Value: normality, Words: j.phrase("sample.normality." + normality)})
	pairs := append(j.stepPairs("n mean Em sigma upper lower resolution Cp Cpk beyond outside"), "name", j.limitsName(limits))
	j.example.Result, j.example.Title = sample, j.say("sample.title", pairs...)

	j.addSteps("given", "heading.given", "D", "upper", "lower", "IT", "n", "smallest largest", "resolution")
	if len(sample.Deviations) <= mostListedReadings {
		listed := make([]string, len(sample.Deviations))
		for i, deviation := range sample.Deviations {
			listed[i] = j.scope.Locale.Plain.Digits(sheet.Step{Value: deviation, Notation: sheet.Deviation, Decimals: 3})
		}
		j.add("given", &worked.Paragraph{Text: j.say("sample.readings", "list", strings.Join(listed, "; "))})
	}
	j.addSteps("steps", "sample.heading.process", "Em", "sigma", "mean", "middle", "alpha", "k", "Cp", "Cpk")
	j.addSteps("steps", "sample.heading.outside", "z1", "z2", "below", "above", "outside", "beyond", "observed")
	j.addFigure("histogram", "sample.histogram", func() figure.Figure { return j.sampleHistogram(sample, limits) }, pairs...)

	if sample.Normality == calc.NormalityConsistent || sample.Normality == calc.NormalityRejected {
		j.addSteps("normality", "sample.heading.normality", "A2", "Astar", "p")
	}
	if sample.Normality == calc.NormalityConsistent && len(sample.Deviations) < fewForNormality {
		normality = "weak"
	}
	j.add("normality", &worked.Paragraph{Text: j.say("sample.test."+normality, pairs...)})
	conclusion := j.say("sample.conclusion", pairs...)
	if sample.Normality == calc.NormalityRejected {
		conclusion = worked.Join(conclusion, worked.Plain(" "), j.say("sample.conclusion.rejected"))
	}
	j.conclude(conclusion)
}

// readSample reports a size that calc refuses at the place where it is written.
func (j *job) readSample(limits calc.Limits) (calc.Sample, bool) {
	readings, origin := j.readReadings()
	sizes := j.sizesOf(readings, limits)
	if j.failed() {
		return calc.Sample{}, false
	}
	sample, err := limits.Sample(sizes)
	var stray *calc.ReadingError
	switch {
	case errors.As(err, &stray):
		hint := `; if these are deviations from the nominal size, add "as: deviations"`
		if j.body.Get("as").Choice("sizes", "deviations") == "deviations" {
			hint = "; the values are read as deviations, in µm unless they have a unit"
		}
		j.log.Errorf(readings[stray.Index].pos, "%s%s", stray.Reason, hint)
	case err != nil:
		j.failAt(origin.Pos, err)
	}
	return sample, err == nil
}
