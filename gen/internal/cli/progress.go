package cli

import (
	"fmt"
	"io"
	"os"
	"strings"
	"sync"
	"time"
	"unicode/utf8"

	"golang.org/x/term"

	"fitbook/gen/internal/language/message"
)

// progress shows "typesetting 120/400" on one line, once a build has gone on long enough to need it.
type progress struct {
	// to is nil unless the output is a terminal.
	to         io.Writer
	translator *message.Translator

	mu          sync.Mutex
	next        time.Time
	stage       string
	done, width int
}

func newProgress(to io.Writer) *progress {
	p := &progress{next: time.Now().Add(300 * time.Millisecond)}
	if translating, ok := to.(message.Writer); ok {
		to, p.translator = translating.To, translating.Translator
	}
	if file, ok := to.(*os.File); ok && term.IsTerminal(int(file.Fd())) {
		p.to = to
	}
	return p
}

func (p *progress) step(stage string, total int) {
	if p.to == nil {
		return
	}
	p.mu.Lock()
	defer p.mu.Unlock()
	if stage != p.stage || p.done == total {
		p.stage, p.done = stage, 0
	}
	p.done++
	if time.Now().After(p.next) {
		line := fmt.Sprintf("%s %d/%d", p.translator.Translate(stage), p.done, total)
		p.width, p.next = max(p.width, utf8.RuneCountInString(line)), time.Now().Add(100*time.Millisecond)
		fmt.Fprintf(p.to, "\r%-*s", p.width, line)
	}
}

// clear wipes the line with spaces, since older Windows consoles know no escape codes.
func (p *progress) clear() {
	if p.width > 0 {
		fmt.Fprintf(p.to, "\r%s\r", strings.Repeat(" ", p.width))
	}
}
