package browser_test

import (
	"fmt"
	"net"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"

	"fitbook/gen/internal/host/browser"
	"fitbook/gen/internal/host/browser/browsertest"
)

// The page has no policy here, so only the browser's own rules stand between its script and the other server.
func TestConfinedBrowserReachesOnlyItsServer(t *testing.T) {
	other := httptest.NewUnstartedServer(http.NotFoundHandler())
	other.Config.ConnState = func(net.Conn, http.ConnState) { t.Error("the other server was reached") }
	other.Start()
	defer other.Close()
	own := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if r.URL.Path == "/redirect" {
			http.Redirect(w, r, other.URL, http.StatusFound)
		}
		fmt.Fprint(w, "<p>own")
	}))
	defer own.Close()

	tab, stop := browser.StartConfined(t.Context(), browsertest.Find(t), own.Listener.Addr().String())
	defer stop()
	if err := chromedp.Do(tab, chromedp.Navigate("http://"+browser.OwnHost)); err != nil {
		t.Fatal(err)
	}
	script := fmt.Sprintf(`Promise.allSettled([
	  ...["/", "/redirect", %q, %q].map((address) => fetch(address, { mode: "no-cors" })),
	  new Promise((open, fail) => Object.assign(new WebSocket(%q), { onopen: open, onerror: fail })),
	]).then((all) => all.map((one) => one.status).join(" "))`,
		other.URL, strings.Replace(other.URL, "127.0.0.1", "localhost", 1), strings.Replace(other.URL, "http", "ws", 1))
	got, err := chromedp.Run(tab, chromedp.Evaluate[string](script, chromedp.EvalAwaitPromise))
	if want := "fulfilled rejected rejected rejected rejected"; got != want {
		t.Errorf("got %q, %v", got, err)
	}
}
