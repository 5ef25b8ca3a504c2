package calc

import (
	"cmp"
	"slices"
	"strings"
	"sync"

	"fitbook/calc/iso286"
	"fitbook/calc/sheet"
)

// rulesOfTopics has, for the steps of each topic, the other formulas that textbooks give for them ("step = formula")
// and the conditions that any meaningful answer meets ("step: condition"). See [sheet.Rules].
var rulesOfTopics = map[string]string{
	"fit": `
		ES = Dmax - D; ES = EI + TD; ES = -EI; EI = Dmin - D; EI = ES - TD; EI = -ES; EI: ES > EI
		es = dmax - D; es = ei + Td; es = -ei; ei = dmin - D; ei = es - Td; ei = -es; ei: es > ei
		Dmax = Dmin + TD; Dmin = Dmax - TD; dmax = dmin + Td; dmin = dmax - Td
		Dmax: Dmax > 0; Dmin: Dmin > 0; dmax: dmax > 0; dmin: dmin > 0
		TD = Dmax - Dmin; TD: TD > 0; Td = dmax - dmin; Td: Td > 0
		Smax = Dmax - dmin; Smax = -Nmin; Smin = Dmin - dmax; Smin = -Nmax
		Nmax = dmax - Dmin; Nmax = -Smin; Nmin = dmin - Dmax; Nmin = -Smax
		T = Smax - Smin; T = Smax + Nmax; T = Nmax - Nmin; T: T > 0
		Em = EI + TD / 2; Em = ES - TD / 2; Em = (Dmax + Dmin) / 2 - D
		em = ei + Td / 2; em = es - Td / 2; em = (dmax + dmin) / 2 - D
		Sm = -Nm; Sm = Em - em + alpha_hole * T
		Sm = (Smax + Smin) / 2 + alpha_hole * TD - alpha_shaft * Td
		Sm = (Smax - Nmax) / 2 + alpha_hole * TD - alpha_shaft * Td
		Sm = -(Nmax + Nmin) / 2 + alpha_hole * TD - alpha_shaft * Td
		Nm = em - Em - alpha_hole * TD + alpha_shaft * Td
		Nm = (Nmax + Nmin) / 2 - alpha_hole * TD + alpha_shaft * Td
		Nm = (Nmax - Smax) / 2 - alpha_hole * TD + alpha_shaft * Td
		KS = -KN; KN = 2 * Nm / T
		sigmaD: sigmaD > 0; sigmad: sigmad > 0
		sigma = f * sqrt(TD^2 + Td^2) / (k * ksum); sigma = t / 6; sigma: sigma > 0
		sigma = (Spmax - Spmin) / 6; sigma = (Npmax - Npmin) / 6; sigma = (Spmax + Npmax) / 6
		t = 6 * f * sqrt(TD^2 + Td^2) / (k * ksum); t: t > 0
		Spmax = Sm + 3 * sigma; Spmax = -Npmin; Spmin = Sm - 3 * sigma; Spmin = -Npmax
		Npmax = Nm + 3 * sigma; Npmax = -Spmin; Npmin = Nm - 3 * sigma; Npmin = -Spmax
		z = Nm / sigma; Phi: Phi <= 0.5
		PS = 1 - PN; PS = 0.5 + laplace(Sm / sigma); PN = 1 - PS; PN = 0.5 - laplace(Sm / sigma)
		PS = if(Sm >= 0, 0.5 + Phi, 0.5 - Phi); PS = if(z <= 0, 0.5 + Phi, 0.5 - Phi)
		PN = if(Sm >= 0, 0.5 - Phi, 0.5 + Phi); PN = if(z <= 0, 0.5 - Phi, 0.5 + Phi)`,
	"interval": `
		Phi1: Phi1 <= 0.5; Phi2: Phi2 <= 0.5; P = laplace(z2) - laplace(z1)`,
	"select": `
		Sallowed: Sallowed > 0`,
	"chain": `
		upper = max - nominal; upper = Em + T / 2; lower = min - nominal; lower = Em - T / 2; lower: upper > lower
		T = upper - lower; T = max - min; T: T > 0; Treq = reqmax - reqmin; Treq: Treq > 0
		max = mean + T / 2; min = mean - T / 2; min = max - T; mean = (max + min) / 2
		Trss: Trss > 0; rssmax = nominal + Em + Trss / 2; rssmin = nominal + Em - Trss / 2; sigma: sigma > 0
		z1 = (reqmin - mean) / sigma; z2 = (reqmax - mean) / sigma; outside = 1 - (laplace(z2) - laplace(z1))
		units: units > 0; Tequal: Tequal > 0; Tsum: Tsum > 0; step: step > 0; steps: steps > 0
		compmax = compmin + compensation; steps = ceil(compensation / step + 1)`,
	"groups": `
		n: n > 0; TDg: TDg > 0; Tdg: Tdg > 0; Tless: Tless > 0; Tg: Tg > 0
		Sgmax = Smax - min(TD, Td) + min(TD, Td) / n; Sgmax = -Ngmin
		Sgmin = Smin + min(TD, Td) - min(TD, Td) / n; Sgmin = -Ngmax
		Ngmax = Nmax - min(TD, Td) + min(TD, Td) / n; Ngmax = -Sgmin
		Ngmin = Nmin + min(TD, Td) - min(TD, Td) / n; Ngmin = -Sgmax
		Tg = Sgmax - Sgmin; Tg = Ngmax - Ngmin; Tg = Sgmax + Ngmax; mated = 1 - unmatched - rejected`,
	"dependent": `
		T: T > 0; Tdepmax: Tdepmax > 0; B: B > 0; Tdep: Tdep > 0; sigma: sigma > 0; sigmab: sigmab > 0; s: s > 0
		Rdepmax = L + B; rework = 1 - accepted - scrap`,
	"sample": `
		sigma: sigma > 0; Em = mean - D; Cp = k / 6; k = 6 * Cp; Cpk = Cp * (1 - 2 * abs(alpha))
		z1 = (min - mean) / sigma; z2 = (max - mean) / sigma; outside = 1 - (laplace(z2) - laplace(z1))`,
	"simulate": `
		s: s > 0; PS = 1 - PN`,
}

var builtInRules = sync.OnceValue(func() map[string]map[string]*sheet.Rules {
	all := map[string]map[string]*sheet.Rules{}
	for topic, text := range rulesOfTopics {
		all[topic] = parseRules(text)
	}
	return all
})

// parseRules reads rules that are parted by semicolons or line ends. The package's tests prove that they parse.
func parseRules(text string) map[string]*sheet.Rules {
	rules := map[string]*sheet.Rules{}
	for rule := range strings.FieldsFuncSeq(text, func(r rune) bool { return r == ';' || r == '\n' }) {
		at := strings.IndexAny(rule, ":=")
		name := strings.TrimSpace(rule[:at])
		formula, err := sheet.Parse(strings.TrimSpace(rule[at+1:]))
		if err != nil {
			continue // a chain's formula may be too long; marking then has one route fewer
		}
		if rules[name] == nil {
			rules[name] = &sheet.Rules{}
		}
		if rule[at] == ':' {
			rules[name].Possible = formula
		} else {
			rules[name].Also = append(rules[name].Also, formula)
		}
	}
	return rules
}

// addRules gives rules, in the form of rulesOfTopics, to steps that are on the sheet.
func (b *builder) addRules(text string) {
	for name, added := range parseRules(text) {
		extendRules(b.sheet, name, *added)
	}
}

// extendRules adds to the rules that a step has.
func extendRules(s *sheet.Sheet, name string, added sheet.Rules) {
	if step, _ := s.Step(name); step.Rules != nil {
		added.Also = slices.Concat(added.Also, step.Rules.Also)
		added.Possible = cmp.Or(added.Possible, step.Rules.Possible)
		added.Entry = cmp.Or(added.Entry, step.Rules.Entry)
		if added.Search == nil {
			added.Search = step.Rules.Search
		}
	}
	s.SetRules(name, &added)
}

// noteClass records that two given steps are the deviations of a class. The zero class changes nothing.
func noteClass(s *sheet.Sheet, upper, lower string, size float64, class iso286.Class, js iso286.JS) {
	entry := sheet.TableEntry{Size: size, Class: class, JS: js}
	if !class.IsZero() {
		extendRules(s, lower, sheet.Rules{Entry: entry})
		entry.IsUpper = true
		extendRules(s, upper, sheet.Rules{Entry: entry})
	}
}
