package variants

import (
	"crypto/sha256"
	"encoding/binary"
	"fmt"
	"iter"
	"strconv"
	"strings"

	"fitbook/gen/internal/directive/draws"
	"fitbook/gen/internal/directive/kind"
	"fitbook/gen/internal/language/locale"
	"fitbook/gen/internal/read/fields"
	"fitbook/gen/internal/worked"
)

const (
	// redraws is how often a variant is drawn again to avoid giving two students the same data.
	redraws = 50
	// maxAttempts ends the search for data that meet the conditions.
	maxAttempts = 5000
)

// cellsOf makes each choice a hash of the seed, the two counters and the list's name, so a later variant or
// another list never changes it.
func cellsOf(plan draws.Plan, seed string, number, attempt int) []string {
	var cells []string
	for _, list := range plan.Lists {
		name := strings.Join(list.Names, "\x00")
		hash := sha256.Sum256(fmt.Appendf(nil, "%s\x00%d\x00%d\x00%s", seed, number, attempt, name))
		cells = append(cells, list.Rows[binary.BigEndian.Uint64(hash[:])%uint64(len(list.Rows))]...)
	}
	return cells
}

// Others yields draws that differ from each other and from the plan's first values, until there are no more.
func Others(plan draws.Plan, seed string) iter.Seq[[]string] {
	return func(yield func([]string) bool) {
		taken, all := map[string]bool{draws.Key(plan.First()): true}, plan.Combinations()
		for number, misses := 1, 0; float64(len(taken)) < all && misses < maxAttempts; number++ {
			cells := cellsOf(plan, seed, number, 0)
			if taken[draws.Key(cells)] {
				misses++
				continue
			}
			taken[draws.Key(cells)], misses = true, 0
			if !yield(cells) {
				return
			}
		}
	}
}

// Draw reads the keys count, seed and draw, and makes that many variants.
func Draw(v *fields.Value) []*Variant {
	v.Only("count", "seed", draws.Name)
	plan, ok := draws.ReadPlan(v.Get(draws.Name))
	if !ok {
		return nil
	}
	if v.Get("count") == nil || len(plan.Lists) == 0 {
		v.Errorf("variants is the name of a CSV or .xlsx file, or has the keys count and draw")
		return nil
	}
	d := drawer{plan: plan, seed: v.Get("seed").Text(), taken: map[string]bool{}}
	var variants []*Variant
	for i := range v.Get("count").Int(1, maxVariants, 0) {
		variant := d.variant(i + 1)
		if variant == nil {
			return nil
		}
		variants = append(variants, variant)
	}
	return variants
}

// drawer draws the variants of one assignment.
type drawer struct {
	plan  draws.Plan
	seed  string
	taken map[string]bool
}

// variant returns nil after a mistake in the conditions.
func (d drawer) variant(number int) *Variant {
	var found *Variant
	for attempt, met := 0, 0; attempt < maxAttempts && met < redraws; attempt++ {
		cells := cellsOf(d.plan, d.seed, number, attempt)
		variant := &Variant{Number: strconv.Itoa(number), Names: d.plan.Names(), Cells: cells}
		holds, ok := variant.meets(d.plan.Where)
		if !ok {
			return nil
		}
		if !holds {
			continue
		}
		found, met = variant, met+1
		if key := draws.Key(cells); !d.taken[key] {
			d.taken[key] = true
			break
		}
	}
	if found == nil {
		d.plan.Where[0].Errorf("none of %d draws meets the conditions under where", maxAttempts)
	}
	return found
}

// meets judges conditions on the variant's own values. It reports one that cannot be judged, and then is not ok.
func (v *Variant) meets(conditions []*fields.Value) (holds, ok bool) {
	for _, condition := range conditions {
		scope := kind.Scope{Locale: locale.New("en", nil), Variant: v.NamedValues(), Find: findNothing}
		holds, err := scope.Holds(condition.Text())
		if err != nil {
			condition.Errorf("%v", err)
		}
		if err != nil || !holds {
			return false, err == nil
		}
	}
	return true, true
}

func findNothing(id string) (*worked.Example, error) {
	return nil, fmt.Errorf("an assignment's conditions can use only its own lists, as in variant.size, and not %s", id)
}
