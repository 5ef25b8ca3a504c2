//go:build temml

package tex

import (
	"bytes"
	"encoding/json"
	"encoding/xml"
	"os"
	"os/exec"
	"strings"
	"testing"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// TestAgainstTemml compares the skeleton of each sample with that from Temml,
// an independent converter.
func TestAgainstTemml(t *testing.T) {
	formulas := samples(t)
	input, err := json.Marshal(formulas)
	if err != nil {
		t.Fatal(err)
	}
	runTool(t, nil, "npm", "install", "--no-package-lock", "--no-audit", "--no-fund", "--ignore-scripts")
	var theirs []string
	if err := json.Unmarshal(runTool(t, input, "node", "render.js"), &theirs); err != nil {
		t.Fatal(err)
	}
	for i, src := range formulas {
		got, want := skeleton(t, convert(t, src, Options{Display: true})), skeleton(t, theirs[i])
		if got != want {
			t.Errorf("%s\nours  %s\nTemml %s", src, got, want)
		}
	}
	t.Logf("%d formulas compared", len(formulas))
}

func runTool(t *testing.T, input []byte, name string, args ...string) []byte {
	cmd := exec.Command(name, args...)
	cmd.Dir, cmd.Stdin, cmd.Stderr = "temmlcheck", bytes.NewReader(input), os.Stderr
	out, err := cmd.Output()
	if err != nil {
		t.Fatalf("%s: %v", name, err)
	}
	return out
}

type element struct {
	XMLName  xml.Name
	Notation string    `xml:"notation,attr"`
	Text     string    `xml:",chardata"`
	Children []element `xml:",any"`
}

// skeleton keeps the characters and the layout elements with their arguments,
// and drops grouping, spacing and attributes.
func skeleton(t *testing.T, mathML string) string {
	var root element
	if err := xml.Unmarshal([]byte(mathML), &root); err != nil {
		t.Fatalf("%v in %s", err, mathML)
	}
	return signsAsInTemml.Replace(norm.NFC.String(root.skeleton()))
}

// signsAsInTemml joins the choices of character that mean the same.
var signsAsInTemml = strings.NewReplacer(
	"¯", "‾", "^", "ˆ", "\u0302", "ˆ", "~", "˜", "⟶", "→", "⟵", "←", "⌀", "∅", "∣", "|", "∥", "‖", "ˊ", "´",
)

func (e element) skeleton() string {
	var parts []string
	for _, child := range e.Children {
		parts = append(parts, child.skeleton())
	}
	switch name := e.XMLName.Local; name {
	case "msub", "msup", "msubsup": // Temml takes a whole bracket for the base, TeX its last sign
		return parts[0] + name + "[" + strings.Join(parts[1:], "¦") + "]"
	case "mtext": // Temml styles text with math letters, we with CSS
		e.Text = norm.NFKC.String(e.Text)
	case "mfrac", "mroot", "munder", "mover", "munderover", "mtable":
		if len(parts) == 2 && parts[1] == "" {
			return parts[0] // Temml stacks a label on a space to widen it
		}
		return name + "[" + strings.Join(parts, "¦") + "]"
	case "mtr":
		return strings.TrimRight(strings.Join(parts, "&"), "&") // we fill up short rows
	case "msqrt", "mphantom":
		if inside := strings.Join(parts, ""); inside != "" {
			return name + "[" + inside + "]"
		}
	case "menclose": // not in MathML Core; Temml draws it with CSS
		switch e.Notation {
		case "top":
			return "mover[" + strings.Join(parts, "") + "¦‾]"
		case "bottom":
			return "munder[" + strings.Join(parts, "") + "¦_]"
		}
	}
	return strings.Join(parts, "") + strings.Map(func(r rune) rune {
		if unicode.In(r, unicode.White_Space, unicode.Cf, unicode.Variation_Selector) {
			return -1
		}
		return r
	}, e.Text)
}
