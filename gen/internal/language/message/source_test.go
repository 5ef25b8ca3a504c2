package message

import (
	"go/ast"
	"go/parser"
	"go/token"
	"io/fs"
	"os"
	"path"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"go.yaml.in/yaml/v3"
)

// A literal is a string of the program's source, as a format: what is added to it with + stands as %s.
type literal struct {
	text, file string
	isMessage  bool
	// nested lists the verbs, from 0, that are given an error or a hint.
	nested []int
}

var (
	skippedFolders = regexp.MustCompile(`/(node_modules|testdata|benchbook|generate|notices|message)$`)
	// speakers are the functions whose first string is a message, whatever its words.
	speakers = regexp.MustCompile(
		`^(errors\.New|fmt\.Sprintf|.*([Ee]rrorf|[Ww]arnf|Warningf|warnOnce|errorAt|optionError|callError|\.fail|\.warn))$`)
	// dataTakers are the functions that never take a message.
	dataTakers = regexp.MustCompile(
		`^(panic|setOf|words|addEach|.*(Regexp|MustCompile|\.compute|\.derive)|` +
			`(strings|bytes)\.(Fields|Split|Contains|Has|Cut|Trim|Replace|NewReplacer|Join|Index).*)$`)
	// afterName are the functions that put the name of a key before their message.
	afterName = regexp.MustCompile(`^(optionError|settings\.refuse)$`)
	// prose tells English from a list of names or a formula by its small words.
	prose = regexp.MustCompile(`(?i:^|[ (])(a|an|the|is|are|it|its|this|of|to|in|at|as|by|for|from|with|and|or|not|no|` +
		`has|have|be|was|if|than|must|cannot|needs|takes|unknown|too|you|your|more|only|into|give|write)[ ,]`)
	code       = regexp.MustCompile(`="|</|=> |\{[a-z-]+:[^ ]|<!--.*-->\n`)
	word       = regexp.MustCompile(`(^|[^%\w])[A-Za-z]{2}`)
	nestedName = regexp.MustCompile(`^(err|hint|advice|spell\.Hint.*)$`)
)

// sourceLiterals reads the strings of the whole program, and the refusals of the built-in methods.
func sourceLiterals(t *testing.T) (all []literal) {
	repository := os.DirFS("../../../..")
	visit := func(name string, entry fs.DirEntry, err error) error {
		isGo := strings.HasSuffix(name, ".go") && !strings.HasSuffix(name, "_test.go")
		isMethod := path.Dir(name) == "calc/method/builtin" && path.Ext(name) == ".yaml"
		if err == nil && entry.IsDir() && skippedFolders.MatchString(name) {
			return fs.SkipDir
		} else if err != nil || !isGo && !isMethod {
			return err
		}
		text, err := fs.ReadFile(repository, name)
		if err != nil {
			return err
		}
		if isGo {
			all = append(all, goLiterals(t, name, text)...)
			return nil
		}
		var method yaml.Node
		err = yaml.Unmarshal(text, &method)
		all = append(all, refusals(name, &method)...)
		return err
	}
	for _, root := range []string{"calc", "site", "gen/internal", "internal"} {
		if err := fs.WalkDir(repository, root, visit); err != nil {
			t.Fatal(err)
		}
	}
	return all
}

var methodValue = regexp.MustCompile(`\{\{.*?\}\}`)

func refusals(file string, n *yaml.Node) (found []literal) {
	var step struct{ Require, Text string }
	var table struct{ File, Name string }
	if n.Kind == yaml.MappingNode && n.Decode(&table) == nil && table.File != "" && table.Name != "" {
		return []literal{{text: table.Name, file: file, isMessage: true}}
	}
	if n.Kind == yaml.MappingNode && n.Decode(&step) == nil && step.Require != "" && step.Text != "" {
		return []literal{{text: methodValue.ReplaceAllString(step.Text, "%s"), file: file, isMessage: true}}
	}
	for _, child := range n.Content {
		found = append(found, refusals(file, child)...)
	}
	return found
}

func goLiterals(t *testing.T, file string, source []byte) (found []literal) {
	tree, err := parser.ParseFile(token.NewFileSet(), file, source, parser.SkipObjectResolution)
	if err != nil {
		t.Fatal(err)
	}
	ast.PreorderStack(tree, nil, func(n ast.Node, stack []ast.Node) bool {
		e, isExpression := n.(ast.Expr)
		if !isExpression || !hasString(e) {
			return true
		}
		switch parent := stack[len(stack)-1].(type) {
		case *ast.ImportSpec, *ast.Field:
		case ast.Expr:
			if !hasString(parent) { // or it is a part of a longer string
				found = append(found, readLiteral(file, e, parent))
			}
		default:
			found = append(found, readLiteral(file, e, parent))
		}
		return true
	})
	return found
}

// hasString reports whether an expression is a string literal, or a sum with one.
func hasString(e ast.Expr) bool {
	if sum, ok := e.(*ast.BinaryExpr); ok {
		return sum.Op == token.ADD && (hasString(sum.X) || hasString(sum.Y))
	}
	basic, ok := e.(*ast.BasicLit)
	return ok && basic.Kind == token.STRING
}

func asFormat(e ast.Expr) string {
	if !hasString(e) {
		return "%s"
	}
	if sum, ok := e.(*ast.BinaryExpr); ok {
		return asFormat(sum.X) + asFormat(sum.Y)
	}
	text, _ := strconv.Unquote(e.(*ast.BasicLit).Value)
	return text
}

func readLiteral(file string, e ast.Expr, parent ast.Node) literal {
	l := literal{text: asFormat(e), file: file}
	// The command line says little that is not meant for people, but for its indented examples.
	_, isArgument := parent.(*ast.CallExpr)
	isOfCommand := path.Base(path.Dir(file)) == "cli" && (isArgument || !strings.HasPrefix(l.text, " "))
	l.isMessage = prose.MatchString(l.text) && !code.MatchString(l.text)
	switch parent := parent.(type) {
	case *ast.AssignStmt:
		if parent.Tok == token.ADD_ASSIGN {
			l.text = "%s" + l.text
		}
	case *ast.CallExpr:
		if dataTakers.MatchString(nameOf(parent.Fun)) {
			return literal{text: trim(l.text), file: file}
		}
		l.readCall(nameOf(parent.Fun), parent.Args[slices.Index(parent.Args, e)+1:])
	}
	l.text = trim(l.text)
	l.isMessage = (l.isMessage || isOfCommand && strings.Contains(l.text, " ")) && word.MatchString(l.text)
	return l
}

// readCall completes a literal that is given to a function, with the arguments that follow it.
func (l *literal) readCall(callee string, following []ast.Expr) {
	hasWords := strings.Contains(l.text, " ")
	isFormat := speakers.MatchString(callee)
	l.isMessage = l.isMessage || hasWords && isFormat && !code.MatchString(l.text)
	switch {
	case callee == "spell.HintOrList":
		l.text, l.isMessage = l.text+" %s", true
	case callee == "fmt.Fprintln":
		l.text += strings.Repeat(" %s", len(following))
	case hasWords && afterName.MatchString(callee):
		l.text, following = "%s "+l.text, append([]ast.Expr{nil}, following...)
	}
	if verbs := parseFormat(l.text).verbs; isFormat && len(verbs) == len(following) {
		for i, arg := range following {
			if verbs[i] == 'w' || nestedName.MatchString(nameOf(arg)) {
				l.nested = append(l.nested, i)
			}
		}
	}
}

// nameOf spells a name such as errors.New, or the name that a call calls.
func nameOf(e ast.Expr) string {
	switch e := e.(type) {
	case *ast.Ident:
		return e.Name
	case *ast.SelectorExpr:
		return nameOf(e.X) + "." + e.Sel.Name
	case *ast.CallExpr:
		return nameOf(e.Fun)
	}
	return ""
}
