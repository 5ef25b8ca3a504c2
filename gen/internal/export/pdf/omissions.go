package pdf

import (
	"context"
	"fmt"
	"maps"
	"slices"
	"strings"
	"sync"

	"github.com/chromedp/cdproto/log"
	"github.com/chromedp/cdproto/page"
	"github.com/chromedp/cdproto/runtime"
	"github.com/chromedp/chromedp"
)

// omissions gathers warnings of what the book asked for and did not get, from the server and from the browser.
type omissions struct {
	mu       sync.Mutex
	messages map[string]bool
}

func (o *omissions) add(message string) {
	o.mu.Lock()
	defer o.mu.Unlock()
	o.messages[message] = true
}

func (o *omissions) address(address string) {
	o.add(fmt.Sprintf("the PDF lacks %.200q, which is not a file of the book", address))
}

func (o *omissions) sorted() []string {
	o.mu.Lock()
	defer o.mu.Unlock()
	return slices.Sorted(maps.Keys(o.messages))
}

// guard runs first in every frame. It reports what the server's policy refused, and keeps the page from going
// elsewhere, as a meta refresh would. An empty report stands for a script.
const guard = `{
  const report = fitbookRefused;
  addEventListener("securitypolicyviolation", (event) => {
    report(event.effectiveDirective.startsWith("script") ? "" : event.blockedURI);
  }, true);
  if (window === top) globalThis.navigation?.addEventListener("navigate", (event) => {
    event.preventDefault();
    report(event.destination.url);
  });
}`

// watch must be called before the tab opens the book.
func (o *omissions) watch(tab context.Context) error {
	if err := chromedp.Listen(tab, o.note); err != nil {
		return err
	}
	if _, err := chromedp.Call(tab, runtime.AddBinding, runtime.AddBindingParams{Name: "fitbookRefused"}); err != nil {
		return err
	}
	_, err := chromedp.Call(tab, page.AddScriptToEvaluateOnNewDocument,
		page.AddScriptToEvaluateOnNewDocumentParams{Source: guard})
	return err
}

func (o *omissions) note(event any) {
	switch event := event.(type) {
	case *runtime.EventBindingCalled:
		if event.Payload == "" {
			o.add("the book's own scripts are not run for a PDF, so it lacks what they would show")
		} else {
			o.address(event.Payload)
		}
	case *log.EventEntryAdded:
		// A file is refused before the policy is asked, and only the log tells of it.
		if address, ok := strings.CutPrefix(event.Entry.Text, "Not allowed to load local resource: "); ok {
			o.address(address)
		}
	}
}
