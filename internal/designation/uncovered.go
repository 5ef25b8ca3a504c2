package designation

var otherThread = pattern(`^(?i)(?:Tr|T[pP]|Rd|MK|Уп|Tpyб)\.? ?\d|^S ?\d+` + times + `\d+(?:$|[- (L])|` +
	`^(?:G|R[cp]?|K) ?(?:\d(?:[ .-]?\d)?/\d|\d? ?[¼½¾⅛⅜]|\d ?["″]|[1-4](?:-[AB])?$)|\d\W*(?:UN[CFE]|NPT|BS[PWF])`)

// IsOtherThread reports whether a text is a thread that is not metric: Tr20×4, S80×10, G1/2, 1/4-20 UNC.
func IsOtherThread(typed string) bool { return otherThread().MatchString(Latin(Clean(typed))) }

// In the OST system the basic hole is А and the basic shaft В, and a fit has the first letters of its name.
const (
	ostClass = ` ?(?:[1-9]a?)?`
	ostFit   = `(?:Пp ?[1-3]?|Пл|Гp|TX|[ГTHПCДXЛШ])` + ostClass
)

var fitOfOST = pattern(`[\d ](?:A` + ostClass + ` ?/ ?` + ostFit + `|` + ostFit + ` ?/ ?B` + ostClass + `)$`)

// IsFitOfOST reports whether a text ends in a fit of the Soviet system that ISO 286 replaced: 40 А3/Х3.
func IsFitOfOST(typed string) bool { return fitOfOST().MatchString(" " + Latin(Clean(typed))) }
