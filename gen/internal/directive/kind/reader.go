package kind

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"fitbook/calc"
	"fitbook/calc/measure"
	"fitbook/calc/sheet"
	"fitbook/gen/internal/read/fields"
	"fitbook/gen/internal/read/source"
	"fitbook/internal/designation"
	"fitbook/internal/lists"
)

// Problems takes the mistakes in one directive.
type Problems struct {
	Pos source.Pos
	Log *source.Log
	// Blocked is set by any failure, even one that was reported elsewhere and so is not in the log.
	Blocked bool
}

// Errorf reports a mistake at the directive.
func (p *Problems) Errorf(format string, args ...any) { p.Log.Errorf(p.Pos, format, args...) }

// Failed reports whether anything has gone wrong so far.
func (p *Problems) Failed() bool { return p.Blocked || p.Log.Errors() > 0 }

// FailAt reports err, if there is one, and says whether there was.
func (p *Problems) FailAt(at source.Pos, err error) bool {
	p.Log.Report(at, err)
	p.Blocked = p.Blocked || err != nil
	return err != nil
}

// Doubt warns of what had to be assumed in reading a text, if anything.
func (p *Problems) Doubt(at source.Pos, text, doubt string) {
	if doubt != "" {
		p.Log.Warnf(at, "%q: %s", text, doubt)
	}
}

// About puts the name of what an error is about before it. It returns nil for nil.
func About(name string, err error) error {
	if err == nil {
		return nil
	}
	return fmt.Errorf("%s: %w", name, err)
}

// WithText returns a copy of a value with another text.
func WithText(v *fields.Value, text string) *fields.Value {
	return v.Rewritten(func(string) string { return text })
}

// Reader reads a directive's head and keys. It reports their mistakes itself, so a kind reads all
// that it needs and then asks Failed once.
type Reader struct {
	*Problems
	Kind, Subject string
	Body          *fields.Value
	Scope         Scope
	keys          []Key
	misnamed      map[string]string
	taken         []takenValue
}

func newReader(k Kind, d Directive, scope Scope, log *source.Log) *Reader {
	in := &Reader{Problems: &Problems{Pos: d.Pos, Log: log}, Kind: k.Name, Scope: scope, keys: k.Keys}
	in.Scope, in.misnamed = in.At(d.Pos), k.Misnamed
	in.Subject = strings.TrimSpace(in.fillIn(d.Subject, d.Pos))
	in.Body = d.Body.Copy(log, in.fillIn, k.QuotingKeys(d.Body)...).Speaking(scope.Locale.Typed)
	return in
}

// fillIn replaces each {{ … }} in a head or a value by what it stands for, at full precision.
func (in *Reader) fillIn(text string, at source.Pos) string {
	return placeholder().ReplaceAllStringFunc(text, func(found string) string {
		m := placeholder().FindStringSubmatch(found)
		filled, err := in.At(at).literal(m[1])
		in.FailAt(at, err)
		if m[2] != "" { // the power is of the sign and the unit too
			return "(" + filled + ")" + m[2]
		}
		return filled
	})
}

// checkKeys reports the keys that are missing or unknown.
func (in *Reader) checkKeys() {
	for _, key := range in.keys {
		if key.Required && !in.Has(key.Name) {
			in.Errorf("%s needs the key %q", in.Kind, key.Name)
		}
	}
	known := append(Names(in.keys), commonKeys...)
	for _, entry := range in.Body.Entries() {
		if key, found := in.misnamed[designation.Latin(entry.Key)]; found {
			in.Log.Errorf(entry.KeyPos, "unknown key %q; this value is given as %s", entry.Key, key)
			known = append(known, entry.Key)
		}
	}
	in.Body.Only(known...)
}

// Names lists the names of keys.
func Names(keys []Key) []string { return lists.Map(keys, func(key Key) string { return key.Name }) }

// Key returns the kind's declaration of a key.
func (in *Reader) Key(name string) Key {
	if i := slices.IndexFunc(in.keys, func(key Key) bool { return key.Name == name }); i >= 0 {
		return in.keys[i]
	}
	return Key{Name: name}
}

// Get returns the value of a key, or nil.
func (in *Reader) Get(key string) *fields.Value { return in.Body.Get(key) }

// Has reports whether the author wrote a key.
func (in *Reader) Has(key string) bool { return in.Get(key) != nil }

// Head returns the subject as if it were the value of a key.
func (in *Reader) Head(key string) *fields.Value {
	return fields.NewMapping(in.Pos, in.Log, [2]string{key, in.Subject}).Get(key)
}

// Choice returns which of its declared choices a key names, or "".
func (in *Reader) Choice(key string) string { return in.Get(key).Choice(in.Key(key).Choices...) }

// Number reads a number or a formula, such as press.Nmin, in the unit that its key declares.
// The result is false if v is absent or wrong.
func (in *Reader) Number(v *fields.Value) (float64, bool) {
	if v == nil {
		return 0, false
	}
	return in.NumberIn(v, in.Key(v.Key).Unit)
}

// NumberIn is Number for a value, not nil, whose unit no key declares.
func (in *Reader) NumberIn(v *fields.Value, unit measure.Unit) (value float64, ok bool) {
	n, err := in.At(v.Pos).Number(v.Text())
	if _, _, isRange := CutRange(v.Text()); err != nil && isRange {
		err = fmt.Errorf("%q is a range, and one number is needed here", v.Text())
		if slices.Contains(Names(in.keys), v.Key+"min") {
			err = fmt.Errorf("give the ends of a range as %[1]smin and %[1]smax", v.Key)
		}
	}
	if err == nil {
		value, err = n.In(unit)
	}
	if err == nil && unit == measure.Micrometre && n.Unit.IsZero() && value != 0 && math.Abs(value) < 1 {
		err = fmt.Errorf("%s could be mm, as on a drawing, or µm; write the unit", v.Text())
	}
	if err == nil && isBareNumber(v.Text()) {
		in.doubtUnit(v.Pos, v.Text(), unit, likelierUnit(value, unit))
	}
	return value, !in.FailAt(v.Pos, About(v.Key, err))
}

// Positive is Number for an option to which calc gives a default when it is zero.
func (in *Reader) Positive(v *fields.Value) float64 {
	value, ok := in.Number(v)
	if ok && value <= 0 {
		v.Errorf("%s must be above zero, not %s", v.Key, v.Text())
	}
	return value
}

// At returns the scope with its warnings going to a place in the directive.
func (in *Reader) At(pos source.Pos) Scope {
	scope := in.Scope
	scope.Warn = func(message string) { in.Log.Warnf(pos, "%s", message) }
	scope.took = func(step sheet.Step) { in.taken = append(in.taken, takenValue{pos, step}) }
	return scope
}

// Fail is FailAt the key that err is about, or else at the directive.
func (in *Reader) Fail(err error) bool {
	if option, ok := errors.AsType[*calc.OptionError](err); ok && in.Has(option.Option) {
		return in.FailAt(in.Get(option.Option).Pos, err)
	}
	return in.FailAt(in.Pos, err)
}

// Relevant returns those of the names that suit the case, or that are checked or asked for.
func (in *Reader) Relevant(names []string, suits func(name string) bool) []string {
	asked := in.Get("ask").Names()
	return slices.DeleteFunc(names, func(name string) bool {
		isAsked := slices.ContainsFunc(asked, func(v *fields.Value) bool { return v.Text() == name })
		return !isAsked && !suits(name) && in.Get("expect").Get(name) == nil && in.Get("printed").Get(name) == nil
	})
}
