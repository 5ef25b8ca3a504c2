// Package key tells the calculator how a parallel key is written. The directive itself is a method that is data.
package key

import (
	"fitbook/gen/internal/directive/kind"
	"fitbook/internal/designation"
)

// Recogniser lets the calculator read a key, and offer one for a shaft.
var Recogniser = kind.Recogniser{
	Kind: "key", OnRequest: true,
	Claims:  kind.Like(`^` + designation.KeyNoun + `|23360|DIN ?6885`),
	MayRead: kind.Like(kind.ThreeSizes),
}
