package directive

import (
	"go/ast"
	"go/parser"
	"go/token"
	"io/fs"
	"os"
	"path"
	"slices"
	"strconv"
	"strings"
	"testing"
)

// folders has the kinds whose folder is not named as they are.
var folders = map[string]string{"calc": "calculation", "draw": "draws", "select": "selection"}

// otherMeanings lists, by folder under gen/internal, the words that are spelt as a kind's name, and why.
var otherMeanings = map[[2]string]string{
	{"directive/chain", "limits"}:   "a key",
	{"directive/chain", "simulate"}: "a key",
	{"directive/fit", "limits"}:     "a part under show",
	{"directive/fits", "limits"}:    "a choice of tails",
	{"directive/gauge", "fit"}:      "a key",
	{"directive/groups", "fit"}:     "a blank in a phrase",
	{"directive/interval", "fit"}:   "a blank in a phrase",
	{"directive/selection", "fit"}:  "the name of the result",
	{"directive/simulate", "fit"}:   "a blank in a phrase",
	{"directive/sweep", "fit"}:      "a key",
	{"tex", "limits"}:               "a command of TeX",
	// These two do mean the kinds. The parser, which lies below this package, suggests one for a bare designation.
	{"read/markup", "fit"}:    "a hint",
	{"read/markup", "limits"}: "a hint",
}

func TestOnlyItsFolderNamesAKind(t *testing.T) {
	gen, kinds, seen := os.DirFS("../.."), Kinds(), map[[2]string]bool{}
	err := fs.WalkDir(gen, ".", func(name string, _ fs.DirEntry, err error) error {
		isCode := strings.HasSuffix(name, ".go") && !strings.HasSuffix(name, "_test.go")
		if err != nil || !isCode || name == "internal/directive/directive.go" {
			return err
		}
		folder := strings.TrimPrefix(path.Dir(name), "internal/")
		for _, text := range stringsIn(t, gen, name) {
			if !slices.Contains(kinds, text) || folder == folderOf(text) {
				continue
			}
			use := [2]string{folder, text}
			seen[use] = true
			if otherMeanings[use] == "" {
				t.Errorf("%s names the kind %q; let the kind declare what this code needs to know", name, text)
			}
		}
		return nil
	})
	if err != nil {
		t.Fatal(err)
	}
	for use := range otherMeanings {
		if !seen[use] {
			t.Errorf("%s no longer has %q; remove it from the list", use[0], use[1])
		}
	}
}

func folderOf(name string) string {
	if folder, ok := folders[name]; ok {
		return "directive/" + folder
	}
	return "directive/" + name
}

func stringsIn(t *testing.T, fsys fs.FS, name string) []string {
	t.Helper()
	code, err := fs.ReadFile(fsys, name)
	if err != nil {
		t.Fatal(err)
	}
	file, err := parser.ParseFile(token.NewFileSet(), name, code, parser.SkipObjectResolution)
	if err != nil {
		t.Fatal(err)
	}
	var texts []string
	for node := range ast.Preorder(file) {
		if literal, ok := node.(*ast.BasicLit); ok && literal.Kind == token.STRING {
			text, _ := strconv.Unquote(literal.Value) // the parser has accepted it
			texts = append(texts, text)
		}
	}
	return texts
}

func TestTheCalculatorTriesOnlyKindsThatExist(t *testing.T) {
	for _, r := range Recognisers() {
		if k, err := Find(r.Kind, nil); err != nil || k.Name != r.Kind {
			t.Errorf("%s is found as %q: %v", r.Kind, k.Name, err)
		}
	}
}

func TestWordsAreUnderDeclaredKeys(t *testing.T) {
	for _, k := range builtIn() {
		for name := range k.WordsIn(nil).Keys {
			if !HasKey(k.Name, name) {
				t.Errorf("%s declares words under %s, which is not one of its keys", k.Name, name)
			}
		}
	}
}
