package pdf

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strconv"

	"github.com/chromedp/chromedp"

	"fitbook/internal/lazy"
)

// prepare is called with the number of entries that the contents keeps, and whether the screen has the
// width of the paper, so that the measures there can be used as they are. Links to files would lead
// to our server, so they become text. A plain table of very many columns, such as an
// answer key, would be shrunk beyond reading, so it is cut into several that repeat its first column.
// Once the theme has measured what is too wide for paper, the book is hidden from the screen, for which the
// browser would otherwise lay it out again after each print.
// The draft only has to break its pages, so the lessons are laid out in it but not painted.
const prepare = `(async (listed, isPaperWide) => {
  for (const entry of [...document.querySelectorAll("#fitbook-contents li")].slice(listed)) entry.remove();
  const unlink = (page) => {
    for (const link of page.querySelectorAll(":any-link")) {
      const address = link.href.baseVal ?? link.href;
      const isFar = /^(https?|ftp|mailto|tel):/i.test(address) && !address.startsWith(origin);
      const isPlace = page === document && (link.getAttribute("href") ?? address).startsWith("#");
      if (!isFar && !isPlace) for (const name of ["href", "xlink:href"]) link.removeAttribute(name);
    }
    for (const frame of page.querySelectorAll("iframe, object")) {
      if (frame.contentDocument) unlink(frame.contentDocument);
    }
  };
  unlink(document);
  const columns = 8;
  for (const box of document.querySelectorAll("main .scroll:has(th:nth-child(17)):not(:has([colspan]))")) {
    for (let first = 1; first < box.querySelector("tr").cells.length; first += columns) {
      const part = box.cloneNode(true);
      part.style.cssText = "margin-bottom: 1.5rem";
      const others = [...part.querySelectorAll("th, td")]
        .filter(({ cellIndex: i }) => i > 0 && (i < first || i >= first + columns));
      for (const cell of others) cell.remove();
      box.before(part);
    }
    box.remove();
  }
  await document.fonts.ready;
  dispatchEvent(new Event("beforeprint"));
  if (isPaperWide) {
    const boxes = [...document.querySelectorAll("main :is(.scroll, .formula)")];
    const shares = boxes.map((box) => box.scrollWidth > box.clientWidth + 1 ? box.clientWidth / box.scrollWidth : 1);
    boxes.forEach((box, i) => box.style.setProperty("--shrink", shares[i]));
  }
  const [paperOnly, draft] = [new CSSStyleSheet(), new CSSStyleSheet()];
  paperOnly.replaceSync("@media screen { body { display: none; } }");
  draft.replaceSync(".lesson > * { visibility: hidden; }");
  document.adoptedStyleSheets = [paperOnly, draft];
  return true;
})(%d, %t)`

// numberContents is called with the page of each chapter. The theme keeps room for the numbers.
const numberContents = `((pages) => {
  document.adoptedStyleSheets = document.adoptedStyleSheets.slice(0, 1);
  for (const link of document.querySelectorAll("#fitbook-contents a, .paged-contents a")) {
    link.dataset.page = pages[link.hash.slice(1)] ?? "";
  }
  return true;
})(%s)`

// printPage prints twice: no browser can yet put page numbers into a table of contents, so they
// are read from a draft.
func printPage(tab context.Context, address string, listed int, isPaperWide bool) ([]byte, error) {
	if err := chromedp.Do(tab, chromedp.Navigate(address)); err != nil {
		return nil, err
	}
	printAfter := func(script string, options ...chromedp.PDFOption) ([]byte, error) {
		if _, err := chromedp.Run(tab, chromedp.Evaluate[bool](script, chromedp.EvalAwaitPromise)); err != nil {
			return nil, err
		}
		options = append(options, chromedp.PDFPreferCSSPageSize(), chromedp.PDFStream())
		return chromedp.Run(tab, chromedp.PrintToPDF(options...))
	}
	draft, err := printAfter(fmt.Sprintf(prepare, listed, isPaperWide))
	if err != nil {
		return nil, err
	}
	for range 3 {
		pages := HeadingPages(draft)
		encoded, _ := json.Marshal(pages)
		draft, err = printAfter(fmt.Sprintf(numberContents, encoded), chromedp.PDFOutlineAndTagged())
		if err != nil || maps.Equal(pages, HeadingPages(draft)) {
			return draft, err
		}
	}
	return nil, errors.New("the pages break differently each time, so the contents would be wrong")
}

var (
	pageObject   = lazy.Regexp(`\n(\d+) 0 obj\s*<<\s*/Type\s*/Page\b`)
	chapterStart = lazy.Regexp(`/(p\d+(?:-fitbook-\d+)?|Toc\d+) ?\[(\d+) 0 R ?/XYZ`)
)

// HeadingPages finds the page of each heading in the contents by its link's destination. Chromium and LibreOffice
// write these objects uncompressed and the pages in order; where they do not, the contents gets no numbers.
func HeadingPages(data []byte) map[string]int {
	var objects []int
	for _, m := range pageObject().FindAllSubmatch(data, -1) {
		number, _ := strconv.Atoi(string(m[1]))
		objects = append(objects, number)
	}
	pages := map[string]int{}
	for _, m := range chapterStart().FindAllSubmatch(data, -1) {
		number, _ := strconv.Atoi(string(m[2]))
		if i := slices.Index(objects, number); i >= 0 && slices.IsSorted(objects) {
			pages[string(m[1])] = i + 1
		}
	}
	return pages
}
