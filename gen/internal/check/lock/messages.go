package lock

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"fitbook/gen/internal/book"
	"fitbook/gen/internal/language/spell"
	"fitbook/gen/internal/read/source"
	"fitbook/internal/lists"
)

const (
	// maxValues lets a message show all that an edit can change in a fit, but not a whole sweep.
	maxValues  = 40
	maxRecords = 5
)

// updateCommand is the command that writes a book's lock, from the folder that fitbook was run in.
func updateCommand(b *book.Book) string { return "fitbook check --update " + spell.Argument(b.Path) }

// reportDrift gives one message for each directive that changed, however many variants it has;
// one for all that is new in a lesson; and one for all that has vanished.
func reportDrift(log *source.Log, name, update string, pairs []pair) {
	advice := fmt.Sprintf("if that is meant, run: %s", update)
	changed, appeared := map[source.Pos][]pair{}, map[string][]*record{}
	var vanished []*record
	for _, p := range inBookOrder(lists.Filter(pairs, pair.drifted)) {
		switch {
		case p.now == nil:
			vanished = append(vanished, p.was)
		case p.was == nil:
			appeared[p.now.pos.File] = append(appeared[p.now.pos.File], p.now)
		default:
			changed[p.now.pos] = append(changed[p.now.pos], p)
		}
	}
	for at, all := range changed {
		others := ""
		if len(all) > 1 {
			others = fmt.Sprintf("; %d more here drifted too", len(all)-1)
		}
		log.Errorf(at, "%s has drifted from %s: %s%s; %s",
			all[0].title(), name, list(all[0].differences(), maxValues), others, advice)
	}
	for _, records := range appeared {
		log.Errorf(records[0].pos, "not in %s yet: %s; %s", name, listRecords(records), advice)
	}
	if len(vanished) > 0 {
		log.Errorf(vanished[0].pos, "locked, but no longer in the book: %s; %s", listRecords(vanished), advice)
	}
}

// listChanges tells what an update does to the file.
func listChanges(pairs []pair) []string {
	var lines []string
	for _, p := range inBookOrder(pairs) {
		switch {
		case p.now == nil:
			lines = append(lines, "removed "+p.was.describe())
		case p.was == nil:
			lines = append(lines, "added "+p.now.describe())
		case !identical(p.was, p.now):
			lines = append(lines, "changed "+p.title()+": "+list(p.differences(), maxValues))
		case !p.keepsLabel():
			lines = append(lines, "renamed "+p.title())
		}
	}
	return lines
}

func (p pair) title() string {
	if p.was.key == p.now.key {
		return p.now.String()
	}
	return fmt.Sprintf("%s (was %s)", p.now, key{kind: p.was.kind, subject: p.was.subject})
}

// differences goes in the order of the calculation, which puts a cause before its effects.
func (p pair) differences() []string {
	var found []string
	for _, v := range p.now.values {
		if old, ok := p.was.get(v.name); !ok {
			found = append(found, fmt.Sprintf("%s is new (%s)", v.name, v.spell(typedDigits)))
		} else if !old.agrees(v) {
			digits := typedDigits
			for digits < storedDigits && old.spell(digits) == v.spell(digits) {
				digits++
			}
			was := old.spell(digits)
			if old.unit == v.unit {
				was = strings.TrimSuffix(was, " "+v.unit)
			}
			found = append(found, fmt.Sprintf("%s %s → %s", v.name, was, v.spell(digits)))
		}
	}
	for _, old := range p.was.values {
		if _, ok := p.now.get(old.name); !ok {
			found = append(found, fmt.Sprintf("%s is gone (was %s)", old.name, old.spell(typedDigits)))
		}
	}
	return found
}

// describe adds a value where the key alone would not tell which is meant.
func (r *record) describe() string {
	if r.subject != "" && r.kind != textKind {
		return r.String()
	}
	return fmt.Sprintf("%s (%s = %s)", r, r.values[0].name, r.values[0].spell(typedDigits))
}

func listRecords(records []*record) string {
	return list(lists.Map(records, (*record).describe), maxRecords)
}

func list(items []string, most int) string {
	if len(items) <= most {
		return strings.Join(items, ", ")
	}
	return fmt.Sprintf("%s and %d more", strings.Join(items[:most], ", "), len(items)-most)
}

// adviseHiding explains errors about an id that the lock has and the book has lost.
func adviseHiding(b *book.Book, pairs []pair) []source.Problem {
	problems := b.Log.Problems()
	for _, p := range pairs {
		if p.now != nil || !p.was.hasID() || b.Defines(p.was.subject[1:]) {
			continue
		}
		id := regexp.MustCompile(`"(\w+-)?` + regexp.QuoteMeta(p.was.subject[1:]) + `["-]`) // or a label, as fig-ID
		namesID := func(q source.Problem) bool { return !q.Warning && id.MatchString(q.Message) }
		if slices.ContainsFunc(problems, namesID) {
			return []source.Problem{book.AdviseHiding(p.was.pos, p.was.String())}
		}
	}
	return nil
}
