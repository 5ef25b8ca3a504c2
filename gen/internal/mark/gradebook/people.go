package gradebook

import (
	"cmp"
	"regexp"
	"slices"
	"strings"
	"sync"

	"fitbook/gen/internal/read/source"
	"fitbook/internal/lists"
)

// people has the columns that say whose a row is, and when it was sent.
type people struct {
	// names lists the ways to name a student, the best first.
	names                   []naming
	variants, emails, times []int
	// groups, numbers (of a student's card, say) and patronymics tell two students of one name apart.
	groups, numbers, patronymics []int
}

// naming is a column of names, or a column of surnames and one of given names.
type naming struct {
	columns []int
	// strayWords counts the words of the heading that are not about a name: 0 in "Your full name", 1 in "Pet name".
	strayWords int
}

type peoplePatterns struct {
	variant, email, finish, date, group, number, patronymic *regexp.Regexp
	person, name, surname, initials, givenName, thing       *regexp.Regexp
	word, filler                                            *regexp.Regexp
}

const (
	wordEnd   = `(?:\PL|$)`
	initials  = `п\.? ?[іi]\.? ?[бп]` + wordEnd + `|ф\.? ?и\.? ?о` + wordEnd
	surname   = `surname|(?:last|family) ?name|прізвище|фамили|nazwisko|nachname|apellido|nom` + wordEnd
	givenName = `(?:first|given) ?name|forename|ім.?я` + wordEnd + `|имя|imię|vorname|prénom|nombre|name`
)

var peopleHeadings = sync.OnceValue(func() peoplePatterns {
	wordStart := func(pattern string) *regexp.Regexp { return regexp.MustCompile(`(?i)(?:^|\PL)(?:` + pattern + `)`) }
	return peoplePatterns{
		variant: wordStart(`[vw]ariant|вар[іиi]ант|(?:var|вар)` + wordEnd),
		email: wordStart(`e-?mail|user ?name|login|лог[іи]н|пошт|почт|електронна адреса|` +
			`ім.я користувача|имя пользователя`),
		finish: wordStart(`time ?stamp|(?:completion|last modified) time|completed|submitted|завершен|` +
			`(?:позначка|відмітка|мітка) часу|отметка времени|время выполнения|zeitstempel|sygnatura czasowa`),
		date:  regexp.MustCompile(`(?i)^(?:date|time|дата|час|время)(?:\PL+(?:\pL{1,3} )?(?:time|час|время))?$`),
		group: wordStart(`group|груп|grup`),
		number: wordStart(`id number|student.{0,3}(?:id|no|number)` + wordEnd + `|(?:id|код|номер|№) студент|` +
			`заліков|зач[её]тн|зач[её]тк|квит[ок]|індивідуальний номер|ідентифікаційн|индивидуальный номер`),
		patronymic: wordStart(`patronymic|middle name|по.батькові|отчество`),
		person:     wordStart(`student|студент|здобувач|учень|учня|ученик|учащ|learner|курсант|слухач`),
		name:       wordStart(`fullname|` + surname + `|` + givenName + `|` + initials),
		surname:    wordStart(surname),
		initials:   wordStart(initials),
		givenName:  wordStart(givenName),
		thing: wordStart(`file|файл|teacher|lecturer|tutor|instructor|викладач|преподават|керівник|руководител|` +
			`course|quiz|assignment|дисциплін|дисциплин`),
		word: regexp.MustCompile(`[\pL\d]+(?:['’ʼ` + "`" + `]\pL+)?`),
		filler: regexp.MustCompile(`(?i)^(?:\pL|your|full|first|last|given|family|middle|and|of|the|please|enter|` +
			`type|what|is|ваш\pL*|сво\pL+|повн\pL+|полн\pL+|та|по|батькові|отчество|вкажіть|введіть|укажите|введите)$`),
	}
})

// findPeople sorts the columns that name no step by their headings.
func findPeople(cells []string, columns []int) people {
	is := peopleHeadings()
	var p people
	var dates, exact, named, surnames, givenNames, persons []int
	// From the right, since a form's own questions come after the columns that it fills in from the account.
	for _, i := range slices.Backward(columns) {
		heading := cells[i]
		hasSurname := is.surname.MatchString(heading) || is.initials.MatchString(heading)
		hasGivenName := is.givenName.MatchString(is.surname.ReplaceAllString(heading, ""))
		switch {
		case strings.EqualFold(heading, studentHeading):
			exact = append(exact, i)
		case is.finish.MatchString(heading):
			p.times = append(p.times, i)
		case is.date.MatchString(heading):
			dates = append(dates, i)
		case is.email.MatchString(heading):
			p.emails = append(p.emails, i)
		case is.variant.MatchString(heading):
			p.variants = append(p.variants, i)
		case is.thing.MatchString(heading):
		case is.group.MatchString(heading) && !hasSurname && !isNameAndGroup(heading):
			p.groups = append(p.groups, i)
		case is.number.MatchString(heading) && !hasSurname:
			p.numbers = append(p.numbers, i)
		case is.patronymic.MatchString(heading) && !hasSurname &&
			!is.givenName.MatchString(is.patronymic.ReplaceAllString(heading, "")):
			p.patronymics = append(p.patronymics, i)
		case is.surname.MatchString(heading) && !hasGivenName:
			surnames = append(surnames, i)
		case is.name.MatchString(heading):
			named = append(named, i)
			if hasGivenName && !hasSurname {
				givenNames = append(givenNames, i)
			}
		case is.person.MatchString(heading):
			persons = append(persons, i)
		}
	}
	p.names = namings(cells, exact)
	if len(surnames) > 0 && len(givenNames) > 0 {
		last, first := namings(cells, surnames)[0], namings(cells, givenNames)[0]
		joined := naming{slices.Concat(last.columns, first.columns), last.strayWords + first.strayWords}
		p.names = append(p.names, joined)
	}
	p.names = append(p.names, namings(cells, slices.Concat(named, surnames, persons))...)
	slices.SortStableFunc(p.names, plainestFirst)
	if len(p.names)+len(p.emails) == 0 { // a table may name its students by number alone
		p.names = lists.Map(p.numbers, func(i int) naming { return naming{columns: []int{i}} })
	}
	if len(p.times) == 0 && len(dates) == 1 {
		p.times = dates
	}
	// A heading may mention the variant in passing; the shortest is the one that asks for it.
	slices.SortStableFunc(p.variants, func(a, b int) int { return len(cells[a]) - len(cells[b]) })
	p.variants = p.variants[:min(len(p.variants), 1)]
	return p
}

// isNameAndGroup tells "Name and group" from "Group name".
func isNameAndGroup(heading string) bool {
	is := peopleHeadings()
	name, group := is.givenName.FindStringIndex(heading), is.group.FindStringIndex(heading)
	return name != nil && name[0] < group[0] && !strings.Contains(strings.ToLower(heading), " of ")
}

func plainestFirst(a, b naming) int { return cmp.Compare(a.strayWords, b.strayWords) }

func namings(cells []string, columns []int) []naming {
	is := peopleHeadings()
	isStray := func(word string) bool {
		return !is.name.MatchString(word) && !is.person.MatchString(word) && !is.filler.MatchString(word)
	}
	all := lists.Map(columns, func(i int) naming {
		return naming{[]int{i}, len(lists.Filter(is.word.FindAllString(cells[i], -1), isStray))}
	})
	slices.SortStableFunc(all, plainestFirst)
	return all
}

// keepUsedNames takes the best naming that has any name under it. A row that lacks it may be named by another
// column, but only by one whose heading is plainly about names.
func (p *people) keepUsedNames(rows []source.Row) {
	var kept []naming
	for _, n := range p.names {
		isNeeded := func(row source.Row) bool { return n.in(row) != "" && nameIn(kept, row) == "" }
		if (len(kept) == 0 || n.strayWords == 0) && slices.ContainsFunc(rows, isNeeded) {
			kept = append(kept, n)
		}
	}
	if len(kept) > 0 {
		p.names = kept
	}
}

func (n naming) in(row source.Row) string {
	parts := lists.Map(n.columns, func(i int) string { return textAt(row, i) })
	return printable(strings.TrimSpace(strings.Join(parts, " ")))
}

func nameIn(names []naming, row source.Row) string {
	return cmp.Or(lists.Map(names, func(n naming) string { return n.in(row) })...)
}

// hasPlainNames reports whether the heading leaves no doubt that the column has students' names.
func (p people) hasPlainNames() bool { return len(p.names) > 0 && p.names[0].strayWords == 0 }
