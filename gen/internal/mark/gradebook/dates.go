package gradebook

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"
	"time"
)

// monthStarts has the first letters of each month in English, Ukrainian and Russian.
var monthStarts = [12]string{
	"jan січ янв", "feb лют фев", "mar бер мар", "apr кві апр", "may тра май мая", "jun чер июн",
	"jul лип июл", "aug сер авг", "sep вер сен", "oct жов окт", "nov лис ноя", "dec гру дек",
}

func monthNamed(word string) int {
	return 1 + slices.IndexFunc(monthStarts[:], func(starts string) bool {
		return slices.ContainsFunc(strings.Fields(starts), func(s string) bool { return strings.HasPrefix(word, s) })
	})
}

var namedMonth = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`^(?:(\d\d?)[-. ](\pL{3,})\.?|(\pL{3,})[-. ]+(\d\d))$`)
})

// numbersBehindDate lists what may have been typed where a spreadsheet that wants a decimal comma shows
// a date: 12.5 and 12.05 both become 12 May, and 5.92 becomes May 1992. It returns nil for other cells.
func numbersBehindDate(cell string) []string {
	dayFirst := func(day, month int) []string {
		return slices.Compact([]string{fmt.Sprintf("%d.%d", day, month), fmt.Sprintf("%d.%02d", day, month)})
	}
	if m := namedMonth().FindStringSubmatch(strings.ToLower(cell)); m != nil {
		month := monthNamed(m[2] + m[3])
		if day, err := strconv.Atoi(m[1]); month > 0 && err == nil {
			return dayFirst(day, month)
		} else if month > 0 {
			return []string{fmt.Sprintf("%d.%s", month, m[4])}
		}
	}
	for _, layout := range []string{time.DateOnly, "2.1.2006", "02.01.06"} {
		date, err := time.Parse(layout, cell)
		if err != nil {
			continue
		}
		numbers := dayFirst(date.Day(), int(date.Month()))
		if date.Day() == 1 {
			numbers = append(numbers, date.Format("1.06"), date.Format("1.2006"))
		}
		return numbers
	}
	return nil
}
