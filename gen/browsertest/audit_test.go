package browsertest

import (
	_ "embed"
	"net/http"
	"net/http/httptest"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
)

var (
	//go:embed testdata/layout.js
	layoutFaults string
	//go:embed testdata/figures.js
	figureFaults string
)

// Options of axe-core that choose its rules.
const (
	wcag            = `runOnly: {type: "tag", values: ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa"]}`
	wcagButContrast = wcag + `, rules: {"color-contrast": {enabled: false}}`
	// The themes differ in colours alone, so only these rules of wcag can tell them apart.
	wcagColours = `runOnly: {type: "rule", values: ["color-contrast", "link-in-text-block"]}`
)

func (b *tab) violations(rules string) []string {
	b.Helper()
	if !eval[bool](b, `"axe" in window`) {
		source, err := os.ReadFile("../../site/node_modules/axe-core/axe.min.js")
		if err != nil && os.Getenv("CI") != "" {
			b.Fatalf("axe-core is missing; run \"npm ci\" in site/: %v", err)
		} else if err != nil {
			b.Skipf("skipped an accessibility test; run \"npm ci\" in site/ to get axe-core: %v", err)
		}
		eval[chromedp.Void](b, string(source))
	}
	return eval[[]string](b, `axe.run({`+rules+`, resultTypes: ["violations"], preload: false, selectors: false})
		.then(({violations}) => violations.map(({id, nodes}) =>
			[id, nodes.length + " elements, such as", nodes[0].html.slice(0, 200), nodes[0].failureSummary].join(": ")))`)
}

// Each audit is shown a page that has its fault.
func TestAuditsFindFaults(t *testing.T) {
	t.Parallel()
	elsewhere := httptest.NewServer(http.HandlerFunc(func(http.ResponseWriter, *http.Request) {}))
	t.Cleanup(elsewhere.Close)
	layout := func(b *tab, _ string) []string { return eval[[]string](b, layoutFaults) }
	figures := func(b *tab, _ string) []string { return eval[[]string](b, figureFaults) }
	console := func(b *tab, _ string) []string { return b.consoleErrors() }
	for _, c := range []struct {
		name, body string
		audit      func(b *tab, site string) []string
		want       []string
	}{
		{"wide page", `<p style="width: 400px">wide</p>`, layout, []string{"sideways"}},
		{"wide text", `<style>main { overflow: auto }</style><p style="width: 400px">wide</p>`, layout, []string{"sideways"}},
		{
			"clipped", `<div style="overflow: hidden; height: 9px"><p style="width: 500px; margin: -3px -9px">cut</p></div>`,
			layout, []string{"at the right", "at the bottom", "at the left", "at the top"},
		},
		{
			"labels", `<svg><text x="9" y="30">one</text><text transform="rotate(-90)" x="-40" y="25">two</text><text x="290" y="90">three</text></svg>`,
			figures, []string{`"two" overlaps "one"`, `"three" leaves`},
		},
		{
			"console", `<script>console.error("logged")</script><script>throw Error("thrown")</script><img src="lost.png">`,
			console, []string{"logged", "thrown", "lost.png"},
		},
		{"outside request", `<img src="` + elsewhere.URL + `/a.png">`, (*tab).requestsOutside, []string{elsewhere.URL}},
		{
			"axe", `<input><p style="color: #aaa">faint</p>`,
			func(b *tab, _ string) []string { return b.violations(wcag) }, []string{"label", "color-contrast"},
		},
		{
			"axe but for contrast", `<input>`,
			func(b *tab, _ string) []string { return b.violations(wcagButContrast) }, []string{"label"},
		},
		{
			"axe in the dark", `<style>@media (prefers-color-scheme: dark) { p { color: #555; background: #000 } }</style><p>faint</p>`,
			func(b *tab, _ string) []string { b.prefer("dark"); return b.violations(wcagColours) }, []string{"color-contrast"},
		},
	} {
		t.Run(c.name, func(t *testing.T) {
			b := newTab(t, phone)
			page := `<!doctype html><html lang="en"><title>Fault</title><main>` + c.body + `</main>`
			site := onDisk(files{"a.html": page}.writeTo(t, t.TempDir()))
			b.open(site + "a.html")
			found := c.audit(b, site)
			for _, want := range c.want {
				if !slices.ContainsFunc(found, func(fault string) bool { return strings.Contains(fault, want) }) {
					t.Errorf("found %q, want %q among them", found, want)
				}
			}
		})
	}
}
