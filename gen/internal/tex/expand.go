package tex

import (
	"cmp"
	"errors"
	"fmt"
	"strings"
)

// expander rewrites a formula without its macros, definitions, \val and
// comments.
type expander struct {
	src    string
	macros *Macros
	value  func(string) (string, error)

	// pending is a stack of unread text: the rest of the source at the bottom,
	// above it the bodies of the macros being read.
	pending []string
	out     []byte
	origins []origin
	// inText tells for each open brace whether it holds text rather than math.
	inText      []bool
	textFollows bool
	afterNumber bool
	defined     bool

	expansions, expandedBytes int
}

// origin says where the output from offset out onwards came from.
type origin struct {
	out, src int
	copied   bool
}

func isExpanderCommand(name string) bool {
	switch name {
	case "val", "def", "gdef", "newcommand", "renewcommand", "providecommand", "DeclareMathOperator":
		return true
	}
	return false
}

// hasWork reports whether the source has anything to expand. Most formulas have not, and skip the expansion.
func (x *expander) hasWork() bool {
	for i := 0; i < len(x.src); i++ {
		switch x.src[i] {
		case '%':
			return true
		case '\\':
			name := commandName(x.src[i:])
			if _, ok := x.macro(name); ok || isExpanderCommand(name) {
				return true
			}
			i += len(name)
		}
	}
	return false
}

func (x *expander) run() (string, *Error) {
	if !x.hasWork() {
		return x.src, nil
	}
	x.pending = append(x.pending, x.src)
	x.inText = append(x.inText, false)
	at := 0
	for x.rest() != "" {
		inSource := len(x.pending) == 1
		if inSource {
			at = len(x.src) - len(x.pending[0])
		}
		x.origins = append(x.origins, origin{len(x.out), at, inSource})
		if err := x.step(); err != nil {
			return "", &Error{Offset: at, Message: err.Error()}
		}
	}
	return string(x.out), nil
}

// sourceOffset maps an offset in the output back to the source.
func (x *expander) sourceOffset(out int) int {
	for i := len(x.origins) - 1; i >= 0; i-- {
		if o := x.origins[i]; o.out <= out {
			if o.copied {
				return min(o.src+out-o.out, len(x.src))
			}
			return o.src
		}
	}
	return out
}

// step consumes a command, a special character or a run of ordinary ones.
func (x *expander) step() error {
	s := x.rest()
	inText := &x.inText[len(x.inText)-1]
	size := 1
	switch s[0] {
	case '\\':
		return x.command(commandName(s))
	case '%':
		x.percent(s, *inText)
		return nil
	case '$':
		*inText = !*inText
	case '{':
		x.inText = append(x.inText, *inText || x.textFollows)
	case '}':
		x.inText = x.inText[:max(len(x.inText)-1, 1)]
	default:
		size = strings.IndexAny(s, `\%${}`)
		if size < 0 {
			size = len(s)
		}
	}
	if seen := strings.TrimRight(s[:size], " ~*"); seen != "" {
		x.afterNumber, x.textFollows = isDigit(seen[len(seen)-1]), false
	}
	x.out = join(x.out, x.consume(size))
	return nil
}

// percent tells a comment from a per cent sign typed without its backslash,
// which must not silently swallow the rest of a formula.
func (x *expander) percent(s string, inText bool) {
	if !inText && !x.afterNumber {
		if lineEnd := strings.IndexByte(s, '\n'); lineEnd >= 0 {
			x.consume(lineEnd)
			return
		}
	}
	x.consume(1)
	x.out = append(x.out, `\%`...)
	x.afterNumber = true
}

func (x *expander) command(name string) error {
	typed := x.consume(1 + len(name))
	if def, ok := x.macro(name); ok {
		return x.call(name, def)
	}
	switch {
	case name == "val":
		return x.val()
	case isExpanderCommand(name):
		return x.define(name)
	}
	x.out = append(x.out, typed...)
	c := symbols().commands[name]
	x.textFollows = c != nil && c.takesText
	x.afterNumber = x.afterNumber && c != nil && c.class == classSpace
	return nil
}

func (x *expander) call(name string, def macro) error {
	if def.mayBeStarred {
		x.take("*")
	}
	if def.differential != "" {
		body, err := x.derivative(name, def)
		x.pending = append(x.pending, body)
		return cmp.Or(err, x.countExpansion(len(body)))
	}
	var args [9]string
	for i := range def.args {
		var ok bool
		if i == 0 && def.optional {
			if args[i], ok = x.bracketed(); !ok {
				args[i] = def.fallback
			}
		} else if args[i], ok = x.argument(); !ok {
			return fmt.Errorf(`argument %d of \%s is missing or its { is never closed`, i+1, name)
		}
	}
	body := substitute(def.body, args[:])
	x.pending = append(x.pending, body)
	return x.countExpansion(len(body) + len(def.body))
}

func (x *expander) val() error {
	if x.value == nil {
		return errors.New(`\val cannot be used here`)
	}
	braced := strings.HasPrefix(x.next(), "{")
	expr, ok := x.argument()
	if !ok || !braced {
		return errors.New(`\val needs a name or an expression in braces, as in \val{hub.Smax}`)
	}
	value, err := x.value(expr)
	if err != nil {
		return err
	}
	// A group keeps a value whole in an exponent and apart from nearby digits.
	open, closer := "{", "}"
	if x.inText[len(x.inText)-1] {
		open, closer = "$", "$"
	}
	x.origins[len(x.origins)-1].copied = false
	x.out = appendAll(x.out, open, value, closer)
	x.afterNumber = true
	return x.countExpansion(len(value))
}

func (x *expander) countExpansion(bytes int) error {
	x.expansions++
	x.expandedBytes += bytes
	if x.expansions > maxExpansions {
		return fmt.Errorf("macros are expanded more than %d times; does one use itself?", maxExpansions)
	}
	if x.expandedBytes > maxExpandedBytes {
		return fmt.Errorf("macros expand to more than %d bytes; does one use itself?", maxExpandedBytes)
	}
	return nil
}
