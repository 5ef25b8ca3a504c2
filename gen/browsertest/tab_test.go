package browsertest

import (
	"context"
	"fmt"
	"os"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/cdproto/log"
	"github.com/chromedp/cdproto/network"
	"github.com/chromedp/cdproto/runtime"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"fitbook/gen/internal/host/browser"
	installed "fitbook/gen/internal/host/browser/browsertest"
)

const (
	phone   = 375
	desktop = 1400 // wide enough for the sidebar and the outline

	// patience only keeps a broken test from hanging; nothing is expected to take this long.
	patience = 4 * time.Minute
)

// shared is the one browser of all tests, started by the first that needs it.
var shared struct {
	once sync.Once
	ctx  context.Context
	stop context.CancelFunc
	err  error
}

func TestMain(m *testing.M) {
	var err error
	if scratch, err = os.MkdirTemp("", "fitbook-browsertest"); err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
	defer os.RemoveAll(scratch)
	m.Run()
	if shared.stop != nil {
		shared.stop()
	}
}

// A tab acts as a reader would, and notes what its pages log and request.
type tab struct {
	testing.TB
	ctx context.Context

	mu       sync.Mutex
	errors   []string
	requests []string
}

func newTab(t testing.TB, width int64) *tab {
	t.Helper()
	path := installed.Find(t)
	shared.once.Do(func() {
		shared.ctx, shared.stop = browser.Start(context.Background(), path)
		shared.err = chromedp.Do(shared.ctx)
	})
	must(t, shared.err)

	b := &tab{TB: t}
	// In a window of its own a tab is never hidden, which would pause the preview.
	ctx, closeTab := chromedp.NewContext(shared.ctx, chromedp.WithNewWindow(true), chromedp.WithListener(b.note))
	t.Cleanup(closeTab)
	b.ctx = ctx
	must(t, chromedp.Do(ctx))
	call(b, emulation.SetFocusEmulationEnabled, emulation.SetFocusEmulationEnabledParams{Enabled: true})
	b.resize(width)
	b.prefer("light")
	return b
}

func (b *tab) note(event any) {
	b.mu.Lock()
	defer b.mu.Unlock()
	switch e := event.(type) {
	case *network.EventRequestWillBeSent:
		b.requests = append(b.requests, e.Request.URL)
	case *network.EventWebSocketCreated:
		b.requests = append(b.requests, e.URL)
	case *runtime.EventExceptionThrown:
		b.errors = append(b.errors, (&chromedp.ExceptionError{ExceptionDetails: e.ExceptionDetails}).Error())
	case *runtime.EventConsoleAPICalled:
		if e.Type == "error" && len(e.Args) > 0 {
			b.errors = append(b.errors, string(e.Args[0].Value)+e.Args[0].Description)
		}
	case *log.EventEntryAdded:
		if e.Entry.Level == "error" {
			b.errors = append(b.errors, e.Entry.Text+" "+e.Entry.URL)
		}
	}
}

func (b *tab) consoleErrors() []string {
	b.mu.Lock()
	defer b.mu.Unlock()
	return slices.Clone(b.errors)
}

func (b *tab) requestsOutside(site string) []string {
	b.mu.Lock()
	defer b.mu.Unlock()
	return slices.DeleteFunc(slices.Clone(b.requests), func(url string) bool {
		return strings.HasPrefix(url, site) || strings.HasPrefix(url, "data:") || strings.HasPrefix(url, "blob:")
	})
}

// wantQuiet checks all that the tab has done so far.
func (b *tab) wantQuiet(site string) {
	b.Helper()
	b.wantNone("console error", b.consoleErrors())
	b.wantNone("request outside the site", b.requestsOutside(site))
}

func (b *tab) wantNone(kind string, faults []string) {
	b.Helper()
	for _, fault := range faults {
		b.Errorf("%s: %s", kind, fault)
	}
}

func try[T any](b *tab, action chromedp.Action[T]) (T, error) {
	ctx, cancel := context.WithTimeout(b.ctx, patience)
	defer cancel()
	return chromedp.Run(ctx, action)
}

func (b *tab) do(steps ...chromedp.Action[chromedp.Void]) {
	b.Helper()
	_, err := try(b, chromedp.Steps(steps...))
	must(b.TB, err)
}

func call[P, R any](b *tab, command cdp.Command[P, R], params P) R {
	b.Helper()
	result, err := try(b, func(ctx context.Context, target *chromedp.Target) (R, error) {
		return cdp.Call(ctx, target, command, params)
	})
	must(b.TB, err)
	return result
}

// eval works in a page whose own scripts are off, too.
func eval[T any](b *tab, script string) T {
	b.Helper()
	result, err := try(b, chromedp.Evaluate[T](script, chromedp.EvalAwaitPromise))
	if err != nil {
		b.Fatalf("%.200s: %v", script, err)
	}
	return result
}

// waitFor asks from outside the page, so that it outlasts a navigation.
func (b *tab) waitFor(condition string) {
	b.Helper()
	ticker := time.NewTicker(20 * time.Millisecond)
	defer ticker.Stop()
	for deadline := time.Now().Add(patience / 4); ; <-ticker.C {
		holds, err := try(b, chromedp.Evaluate[bool]("Boolean("+condition+")"))
		if holds {
			return
		}
		if time.Now().After(deadline) {
			b.Fatalf("never came true: %s (error: %v; console: %q)", condition, err, b.consoleErrors())
		}
	}
}

func (b *tab) want(condition string) {
	b.Helper()
	if !eval[bool](b, "Boolean("+condition+")") {
		b.Errorf("not true: %s", condition)
	}
}

func (b *tab) open(url string) {
	b.Helper()
	b.do(chromedp.Navigate(url))
	b.settle()
}

// layOut lays the page out, which asks for its fonts, and waits for them.
const layOut = `document.body.offsetHeight, document.fonts.ready.then(() => {})`

func (b *tab) settle() {
	b.Helper()
	eval[chromedp.Void](b, layOut)
}

// arriveAt waits for the page that a click or a key has asked for.
func (b *tab) arriveAt(url string) {
	b.Helper()
	b.waitFor(fmt.Sprintf(`decodeURI(location.href) === decodeURI(%q) && document.readyState === "complete"`, url))
	b.settle()
}

// press sends a key's character with its keydown, so that a page can cancel it as with a real
// keyboard. chromedp.KeyEvent would type it regardless.
func (b *tab) press(keys string) {
	b.Helper()
	for _, key := range keys {
		events := kb.Encode(key)
		down, up := events[0], events[len(events)-1]
		down.Text = events[1].Text
		call(b, input.DispatchKeyEvent, *down)
		call(b, input.DispatchKeyEvent, *up)
	}
}

// centreOf is a script that scrolls to an element and gives the point at which to click it.
func centreOf(selector string) string {
	return fmt.Sprintf(`{
		const element = document.querySelector(%q);
		element.scrollIntoView({block: "center"});
		const box = element.getClientRects()[0];
		[box.x + box.width / 2, box.y + box.height / 2];
	}`, selector)
}

// click uses the mouse, so it misses an element that is hidden or covered.
func (b *tab) click(selector string) {
	b.Helper()
	at := eval[[2]float64](b, centreOf(selector))
	b.do(chromedp.MouseClickXY(at[0], at[1]))
}

// list runs a script that gives a list of strings.
func (b *tab) list(script string) []string {
	b.Helper()
	return eval[[]string](b, script)
}

// textsOf is a script that gives the text of the matching elements that can be seen.
func textsOf(selector string) string {
	const script = `[...document.querySelectorAll(%q)].filter(e => e.checkVisibility()).map(e => e.textContent.trim())`
	return fmt.Sprintf(script, selector)
}

func (b *tab) texts(selector string) []string {
	b.Helper()
	return b.list(textsOf(selector))
}

func (b *tab) wantTexts(selector string, want ...string) {
	b.Helper()
	if got := b.texts(selector); !slices.Equal(got, want) {
		b.Errorf("%s shows %q, want %q", selector, got, want)
	}
}

func (b *tab) resize(width int64) {
	b.Helper()
	b.do(chromedp.EmulateViewport(width, 800))
}

// prefer sets the system's theme, "light" or "dark".
func (b *tab) prefer(theme string) {
	b.Helper()
	features := []*emulation.MediaFeature{{Name: "prefers-color-scheme", Value: theme}}
	call(b, emulation.SetEmulatedMedia, emulation.SetEmulatedMediaParams{Features: features})
}

func (b *tab) turnScriptsOff() {
	b.Helper()
	call(b, emulation.SetScriptExecutionDisabled, emulation.SetScriptExecutionDisabledParams{Value: true})
}
