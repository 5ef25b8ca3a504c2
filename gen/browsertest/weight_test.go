package browsertest

import (
	"bytes"
	"compress/gzip"
	"math"
	"net/http"
	"net/http/httptest"
	"os"
	"path"
	"path/filepath"
	"regexp"
	"slices"
	"sync"
	"testing"

	"github.com/chromedp/chromedp"
)

// A scale is a web server that notes how much it would send if it compressed its files.
type scale struct {
	folder string
	mu     sync.Mutex
	sizes  map[string]int
	sent   []string
}

func (s *scale) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	data, err := os.ReadFile(filepath.Join(s.folder, filepath.FromSlash(path.Clean(r.URL.Path))))
	if err != nil {
		http.NotFound(w, r)
		return
	}
	s.mu.Lock()
	if s.sizes[r.URL.Path] == 0 {
		var packed bytes.Buffer
		packer := gzip.NewWriter(&packed)
		_, _ = packer.Write(data)
		_ = packer.Close()
		s.sizes[r.URL.Path] = packed.Len()
	}
	s.sent = append(s.sent, r.URL.Path)
	s.mu.Unlock()
	w.Header().Set("Cache-Control", "no-store")
	http.ServeFile(w, r, filepath.Join(s.folder, filepath.FromSlash(path.Clean(r.URL.Path))))
}

// take returns the files that were sent since the last call, and their weight.
func (s *scale) take() (files []string, weight int) {
	s.mu.Lock()
	defer s.mu.Unlock()
	files, s.sent = slices.Compact(slices.Sorted(slices.Values(s.sent))), nil
	for _, name := range files {
		weight += s.sizes[name]
	}
	return files, weight
}

var chapterPage = regexp.MustCompile(`/\d\d-[^/]*\.html$`)

func TestSlowAFirstVisitToAChapterIsLight(t *testing.T) {
	t.Parallel()
	b := newTab(t, phone)
	s := &scale{folder: builtTextbook(t), sizes: map[string]int{}}
	if packed, _ := filepath.Glob(filepath.Join(s.folder, "fitbook-assets", "fonts", "*.woff2")); len(packed) == 0 {
		t.Skip(`skipped a browser test: the fonts have not been packed; run "go generate ./..."`)
	}
	server := httptest.NewServer(s)
	defer server.Close()
	heaviest := 0
	for _, page := range pagesOf(t, s.folder) {
		if !chapterPage.MatchString(page) || variantSheet.MatchString(page) {
			continue
		}
		b.openUnfolded(server.URL + "/" + page)
		files, weight := s.take()
		if weight > 250_000 {
			t.Errorf("%s weighs %d bytes: %q", page, weight, files)
		}
		heaviest = max(heaviest, weight)
	}
	if heaviest < 100_000 {
		t.Errorf("the heaviest chapter weighs only %d bytes; were its fonts counted?", heaviest)
	}
	t.Logf("the heaviest chapter weighs %d bytes", heaviest)
}

// The lesson has what the cut fonts hold, what they lack, and both within one word or formula.
const fontLesson = `# Шрифти

AVATAR office Гату *Гату, office* **Гату fi** за́зор Straße ğ ⇒ ≈ [Small caps]{.smallcaps}

$$ S_{\max} = \left( \frac{\sqrt{\sigma_D^2 + \sigma_d^2}}{\sum_{i=1}^{n} x_i'} \right)^{\Phi(z)} \widehat{ABC} \bar\imath $$

$$ \oint \iint \bigcup_a \left\lVert \begin{matrix} \mathbb{R} \\ \mathcal{L}^{\mathbf{v}} \\ \aleph \\ \xi \end{matrix}
\right\rangle \underbrace{a \subset b}_{\text{мкм}} \xrightarrow{f \circ g} \begin{cases} 1 \\ 2 \\ 3 \end{cases} $$
`

// unhinted makes Chromium draw outlines as they are. The whole fonts have hints, and the cut ones have none.
const unhinted = "* { text-rendering: geometricPrecision; }"

// largeWidths measures words and letters at a size at which hints move them by little.
const largeWidths = `document.documentElement.style.fontSize = "400px";
  document.querySelector("main").style.whiteSpace = "nowrap";
  [...document.querySelectorAll("main :is(em, strong, .smallcaps, mi, mn)")].map(e => e.getBoundingClientRect().width)`

func TestTheCutFontsLookLikeTheWholeOnes(t *testing.T) {
	t.Parallel()
	// without builds the lesson, and takes some rules out of its stylesheet.
	without := func(pattern string) string {
		folder := files{"a.md": fontLesson}.build(t)
		style := filepath.Join(folder, "fitbook-assets", "style.css")
		rules, err := os.ReadFile(style)
		must(t, err)
		rules = regexp.MustCompile(pattern).ReplaceAll(rules, nil)
		must(t, os.WriteFile(style, append(rules, unhinted...), 0o666))
		return onDisk(folder) + "a.html"
	}
	cut, whole := without(`^$`), without(`@font-face \{[^}]*-common[^}]*\}|unicode-range:[^;]*;`)
	t.Run("Chromium", func(t *testing.T) {
		b := newTab(t, phone)
		look := func(page string) []byte {
			b.openUnfolded(page)
			picture, err := try(b, chromedp.CaptureScreenshot())
			must(t, err)
			return picture
		}
		if !bytes.Equal(look(cut), look(whole)) {
			t.Error("the page looks different with the whole fonts alone")
		}
		b.open(cut)
		if states := b.list(`[...document.fonts].map(font => font.status)`); slices.Contains(states, "error") {
			t.Errorf("a font was refused: %q", states)
		}
	})
	// A page cannot turn hints off in Firefox, so its pixels differ.
	t.Run("Firefox", func(t *testing.T) {
		f := newFirefox(t)
		measure := func(page string) (widths []float64) {
			f.open(page)
			f.evaluate(largeWidths, &widths)
			return widths
		}
		want, got := measure(whole), measure(cut)
		if len(got) == 0 || !slices.EqualFunc(got, want, func(a, b float64) bool { return math.Abs(a-b) <= 2 }) {
			t.Errorf("the widths are %v, and with the whole fonts alone %v", got, want)
		}
		if states := f.list(`[...document.fonts].map(font => font.status)`); slices.Contains(states, "error") {
			t.Errorf("a font was refused: %q", states)
		}
	})
}
