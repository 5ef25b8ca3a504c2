package tex

// CommandFor returns the command that sets a sign, such as \le for ≤, or "" if it has none.
func CommandFor(sign rune) string {
	if cmd := symbols().characters[sign]; cmd != nil {
		return cmd.name
	}
	return ""
}

// IsFunction reports whether a name, such as sin or tg, is a command that shows that name.
func IsFunction(name string) bool {
	cmd := symbols().commands[name]
	return cmd != nil && cmd.class == classOperator && cmd.text == name
}
