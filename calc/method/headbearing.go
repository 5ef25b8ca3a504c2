package method

import (
	"cmp"
	"fmt"
	"strings"

	"fitbook/internal/designation"
)

const (
	makers    = `(?i:SKF|FAG|NSK|NTN)`
	classWord = `(?:class|кл\.?|клас\pL*)(?: точно\pL+)?`
)

var (
	bearingNoun  = pattern(`^(?:` + designation.BearingNoun + ` ?)?(?:№ ?|` + makers + ` )?| ` + makers + `$`)
	bearingSizes = pattern(`^[` + designation.DiameterSigns + `]? ?` + designation.Sizes + `$`)

	// GOST 3189 puts before the dash a category, groups of friction and clearance, and last the class.
	// Before the series of an open bearing stand the digits of a groove, shields or seals, and the type 0.
	bearingNumber = pattern(`^(?:[ABCP]?\d{0,2}(\d) ?- ?)?` +
		`(?:(6[0234]\d\d)|(?:(?:5|6|8|15|16|18)0)?([1-4]\d\d))(\D.*)?$`)

	// The suffixes that leave the seats' sizes as they are: shields, seals, a groove, the clearance, the cage,
	// and the class, which may share its P with a clearance.
	isoSuffix = pattern(`^[-/. ]*(?:P([0-6])[2-5]?|PN|C[2-5NM]|2?(?:RS[1HLR]?|RZ|ZR?|NSE|HRS)|DDU?|DU|LL[UB]|VV|` +
		`NR?|TN[9H]?|TVH|MA?)`)
	// GOST's letters tell of materials, changes of design, noise and grease.
	gostSuffix = pattern(`^[-/. ]*[AБГДEKЛPCTYШЮЯ]\d{0,2}`)
	// The class may follow in words: "клас 6", "кл. 6", "6 класу точності".
	classInWords = pattern(`(?i)[ ,]+(?:` + classWord + ` ?[PР]?(\d)|(\d)(?:-?го)? ` + classWord + `)$`)
	// GOST 831 gives angular contact bearings the numbers that ISO gives to radial ones.
	angularContact = pattern(`(?i)(?:ГОСТ|GOST) ?831\b`)
)

// readBearing reads "40×80×18", or the number of a single-row radial ball bearing by ISO or GOST:
// "6208", "208", "6205-2RS/P6", "76-180205". The input number is the ISO one of the open bearing.
func readBearing(typed string) (map[string]string, error) {
	text, named := bearingNoun().ReplaceAllString(designation.Clean(typed), ""), ""
	if m := classInWords().FindStringSubmatch(text); m != nil {
		text, named = designation.Clean(strings.TrimSuffix(text, m[0])), m[1]+m[2]
	}
	sizes := bearingSizes().FindStringSubmatch(text)
	switch {
	case sizes != nil && sizes[3] != "":
		return map[string]string{"d": sizes[1], "D": sizes[2], "B": sizes[3], "class": named}, nil
	case sizes != nil || !strings.ContainsAny(text, "0123456789") || strings.ContainsAny(text, "×*"):
		return nil, fmt.Errorf("cannot read %q: write a bearing's number, as in 6208 or 208, "+
			"or its bore, outside diameter and width, as in 40×80×18", typed)
	}
	marking := strings.ToUpper(text)
	m := bearingNumber().FindStringSubmatch(designation.Latin(marking))
	if m == nil || angularContact().MatchString(typed) {
		return nil, fmt.Errorf("the bearing %q is not covered: only radial ball bearings of the series "+
			"6000, 6200, 6300 and 6400 (100 to 400 in GOST) are known by number; "+
			"for another radial ball or cylindrical roller bearing, write its sizes, as in 40×80×18", text)
	}
	class, number, gost, suffixes := m[1], m[2], m[3], m[4]
	if bore, isExtraLight := strings.CutPrefix(gost, "1"); isExtraLight {
		number = "60" + bore
	} else if gost != "" {
		number = "6" + gost
	}
	if suffixes = strings.TrimRight(suffixes, "-/. "); named != "" {
		suffixes += "/P" + named
	}
	class, err := readBearingSuffixes(suffixes, class, gost != "")
	return map[string]string{"marking": marking, "number": "ISO " + number, "class": class}, err
}

// readBearingSuffixes returns the accuracy class: the prefix's, a suffix's, or "".
func readBearingSuffixes(rest, class string, isGOST bool) (string, error) {
	for rest != "" {
		m := isoSuffix().FindStringSubmatch(rest)
		// Straight after a GOST number, Р is a material and not a class.
		if letter := gostSuffix().FindString(rest); isGOST && letter != "" && (m == nil || rest[0] != '/') {
			m = []string{letter, ""}
		}
		switch {
		case m == nil:
			return "", fmt.Errorf("the bearing's suffix %q is not covered, and may mean other sizes; "+
				"leave it out, or write the sizes, as in 40×80×18", strings.TrimLeft(rest, "-/. "))
		case m[1] != "" && class != "" && m[1] != class:
			return "", fmt.Errorf("the bearing's number has two accuracy classes, %s and %s", class, m[1])
		}
		class, rest = cmp.Or(m[1], class), rest[len(m[0]):]
	}
	return class, nil
}
