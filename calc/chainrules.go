package calc

import (
	"math"
	"strings"

	"fitbook/calc/iso286"
	"fitbook/calc/sheet"
)

// rulesOfALink is in the form of rulesOfTopics, with # for the link's name.
const rulesOfALink = `
	ES_# = EI_# + T_#; ES_# = -EI_#; EI_# = ES_# - T_#; EI_# = -ES_#; EI_#: ES_# > EI_#; T_#: T_# > 0
	Em_# = EI_# + T_# / 2; Em_# = ES_# - T_# / 2`

// addLinkRules gives marking the rules that depend on the links.
func (c *chainBuilder) addLinkRules() {
	for _, link := range c.Links {
		c.addRules(strings.ReplaceAll(rulesOfALink, "#", link.Name))
	}
	c.addRules("Em = " + c.balance("Em_", "Em_", ""))
	for deviation, limit := range map[string]string{"requpper": "reqmax", "reqlower": "reqmin"} {
		c.addRules(deviation + " = " + limit + " - nominal")
	}
}

// followGrade lets a link's deviations follow the grade that a student found.
func (c *chainBuilder) followGrade(link Link) {
	c.followZone(link, func(own func(string) float64) iso286.Zone {
		grade := own("grade")
		class := iso286.Class{Letter: link.Class.Letter, Grade: iso286.Grade(min(max(grade, 0), 99))}
		zone, err := iso286.Deviations(link.Size, class, iso286.JSExact)
		if err != nil || float64(class.Grade) != grade {
			return iso286.Zone{Upper: math.NaN(), Lower: math.NaN()}
		}
		return zone
	})
}

// followZone says how the deviations that the design task gave a link follow from a student's numbers.
func (c *chainBuilder) followZone(link Link, zone func(own func(string) float64) iso286.Zone) {
	upper := func(own func(string) float64) float64 { return zone(own).Upper }
	lower := func(own func(string) float64) float64 { return zone(own).Lower }
	extendRules(c.sheet, "ES_"+link.Name, sheet.Rules{Search: upper})
	extendRules(c.sheet, "EI_"+link.Name, sheet.Rules{Search: lower})
}
