package engine

import (
	"fitbook/gen/internal/language/locale"
	"fitbook/gen/internal/worked"
)

// mostResults is as many as stay in view beside a form on a phone.
const mostResults = 10

// summary stands in for the conclusion of an example that has none: the last results, without their formulas.
func summary(e *worked.Example, language *locale.Locale) worked.Text {
	var results []worked.Text
	for _, block := range e.Blocks {
		if paragraph, ok := block.(*worked.Paragraph); ok && paragraph.Conclusion {
			return nil
		}
		if steps, ok := block.(*worked.Steps); ok && !steps.IsGiven {
			for _, line := range steps.Lines {
				results = append(results, resultsOf(steps, line, language)...)
			}
		}
	}
	return worked.List("; ", results[max(0, len(results)-mostResults):]...)
}

func resultsOf(steps *worked.Steps, line worked.Line, language *locale.Locale) (results []worked.Text) {
	if line.Outcome != "" {
		return []worked.Text{worked.List(": ", line.Words, worked.Plain(line.Outcome))}
	}
	for _, name := range line.Names {
		parts := steps.Sheet.Working(name, language.TeX)
		if len(parts) > 1 {
			results = append(results, worked.TeX(steps.Symbols.TeX(parts[0]+" = "+parts[len(parts)-1])))
		} else { // a result in words has no symbol
			results = append(results, worked.List(": ", line.Words, worked.TeX(parts[0])))
		}
	}
	return results
}

// figureNames lists the parts of an example that are drawings, in order.
func figureNames(e *worked.Example) (names []string) {
	for _, block := range e.Blocks {
		if figure, ok := block.(*worked.Figure); ok {
			names = append(names, figure.Name)
		}
	}
	return names
}
