//go:build !windows && !darwin

package message

// interfaceLanguages returns nothing, since on these systems the environment says all.
func interfaceLanguages() []string { return nil }
