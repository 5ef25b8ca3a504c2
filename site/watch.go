package site

import (
	"context"
	"hash/crc32"
	"io/fs"
	"os"
	"path/filepath"
	"time"
)

const (
	pollInterval = 25 * time.Millisecond
	// A file system's clock may tick as slowly as every two seconds, so two saves
	// can share a size and a time. Files younger than this are also read.
	clockTick    = 3 * time.Second
	maxReadBytes = 1 << 20
	// An editor empties a file, or moves it away, just before it writes it. Such
	// a state must last this many polls to be believed.
	maxWaits = 10
	// A file that never rests holds back only so many builds in a row.
	maxOutdated = 3
)

// Watch calls build once at the start and then after every change to the file or
// folder root, until ctx ends. It calls the function that build returns if no
// file changed meanwhile; otherwise it builds again, so that a half-saved file is
// not published and the last save always is. Paths for which skip (which may be
// nil) is true are ignored with all below them; they begin with root.
func Watch(ctx context.Context, root string, skip func(path string) bool, build func() (publish func())) {
	var built snapshot
	for outdated, waited := 0, 0; ctx.Err() == nil; {
		start := time.Now()
		scan := scanFrom(root, skip, built)
		// A large book is polled less often, to leave the processor mostly idle.
		pause := max(pollInterval, 4*time.Since(start))
		switch {
		case built != nil && !scan.differs:
			built, waited = scan.next, 0
		case scan.lostContent && waited < maxWaits:
			waited++
		default:
			built, waited = scan.next, 0
			publish := build()
			if scanFrom(root, skip, built).differs && outdated < maxOutdated {
				outdated++
				continue
			}
			outdated = 0
			publish()
		}
		select {
		case <-ctx.Done():
		case <-time.After(pause - time.Since(start)):
		}
	}
}

func scanFrom(root string, skip func(path string) bool, last snapshot) scanner {
	s := scanner{skip: skip, last: last, next: snapshot{}, now: time.Now()}
	if info, err := os.Stat(root); err == nil {
		s.visit(root, info)
	}
	for path, old := range last {
		state, found := s.next[path]
		s.differs = s.differs || !found
		s.lostContent = s.lostContent || !found || state.info.Size() == 0 && old.info.Size() > 0
	}
	return s
}

type snapshot map[string]fileState

type fileState struct {
	info  fs.FileInfo
	young bool
	sum   uint32 // of the content, when young
}

type scanner struct {
	skip       func(path string) bool
	last, next snapshot
	now        time.Time
	differs    bool
	// lostContent is set if a file has gone or has been emptied.
	lostContent bool
}

// visit passes over what it cannot read: the build that follows reports it.
func (s *scanner) visit(path string, info fs.FileInfo) {
	if !info.IsDir() {
		s.record(path, info)
		return
	}
	entries, _ := os.ReadDir(path)
	for _, entry := range entries {
		child := filepath.Join(path, entry.Name())
		if s.skip != nil && s.skip(child) {
			continue
		}
		if info, err := entry.Info(); err == nil {
			s.visit(child, info)
		}
	}
}

func (s *scanner) record(path string, info fs.FileInfo) {
	old, known := s.last[path]
	readable := info.Mode().IsRegular() && info.Size() <= maxReadBytes
	state := fileState{info: info, young: readable && s.now.Sub(info.ModTime()).Abs() < clockTick}
	if state.young || readable && old.young {
		data, _ := os.ReadFile(path)
		state.sum = crc32.ChecksumIEEE(data)
	}
	s.next[path] = state
	same := known && old.info.Size() == info.Size() && old.info.ModTime().Equal(info.ModTime()) &&
		old.info.Mode() == info.Mode() && (!old.young || old.sum == state.sum)
	s.differs = s.differs || !same
}
