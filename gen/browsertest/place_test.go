package browsertest

import (
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"
	"time"
)

func TestAStoredProblemIsWaitedFor(t *testing.T) {
	t.Parallel()
	folder, b := drawnBookFolder(t), newTab(t, phone)
	// The engine comes when the test says so, and false stands for a broken line.
	comes := make(chan bool, 1)
	book := http.FileServer(http.Dir(folder))
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("Cache-Control", "no-store")
		if strings.Contains(r.URL.Path, "engine-pages") && !<-comes {
			http.NotFound(w, r)
			return
		}
		book.ServeHTTP(w, r)
	}))
	defer server.Close()
	defer close(comes)
	const takesTyping = `(document.querySelector(".ask input").focus(), document.activeElement.matches(".ask input"))`

	comes <- true
	b.open(server.URL + "/a.html")
	b.click(anotherButton)
	shows(t, b, "[data-pool]", "problem 1 of 2")
	eval[any](b, `window.isOld = true; location.reload()`)
	b.waitFor(`!window.isOld && document.querySelector("[data-pool]")?.textContent === "Loading your problem 1…"`)
	b.want("!" + takesTyping)
	b.waitFor(`getComputedStyle(document.querySelector("[data-slot]")).visibility === "hidden"`)

	comes <- false
	b.waitFor(`!!document.querySelector(".another .mistake")`)
	b.want(takesTyping + " && " + drawnSize + ` === "30"`)
	comes <- true
	b.click(backButton)
	shows(t, b, "[data-pool]", "problem 1 of 2")
	b.want(takesTyping)
}

func TestSlowFoldsAndThePlaceComeBack(t *testing.T) {
	site := buildDrawnBook(t)
	const state = `[String(document.querySelectorAll("main details[open]").length), String(Math.round(scrollY))]`
	inEachEngine(t, func(t *testing.T, e engine) {
		e.open(site + "a.html")
		e.click(anotherButton)
		shows(t, e, "[data-pool]", "problem 1 of 2")
		e.click(".working > summary")
		shows(t, e, ".working", "Hint")
		e.click(".solution > summary")
		e.list(`(scrollTo(0, 300), [])`)
		wantList(t, e, state, "2", "300")
		e.list(`(document.querySelector("[data-pool]").textContent = "old", setTimeout(() => location.reload()), [])`)
		time.Sleep(time.Second) // a script that is sent while the page changes is lost
		shows(t, e, "[data-pool]", "problem 1 of 2")
		shows(t, e, ".working", "Hint")
		wantList(t, e, state, "2", "300")
	})
}

func TestScriptsThatFewPagesNeedAreLoadedOnlyThere(t *testing.T) {
	t.Parallel()
	site, b := buildDrawnBook(t), newTab(t, phone)
	b.open(site + "a.html")
	b.want(`[typeof ZoneBoard, typeof setUpCalculator, typeof rankSections].every((kind) => kind === "undefined")`)
}
