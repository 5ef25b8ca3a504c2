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
)

// Watch calls changed once at the start and then after every change to the file
// or folder root, until ctx ends. A change made while changed runs leads to
// another call, so the last call always sees the last save. Paths for which skip
// (which may be nil) is true are ignored with all below them; they begin with root.
func Watch(ctx context.Context, root string, skip func(path string) bool, changed func()) {
	var last snapshot
	for ctx.Err() == nil {
		start := time.Now()
		scan := scanner{skip: skip, last: last, next: snapshot{}, now: start}
		if info, err := os.Stat(root); err == nil {
			scan.visit(root, info)
		}
		// A large book is polled less often, to leave the processor mostly idle.
		pause := max(pollInterval, 4*time.Since(start))
		if last == nil || scan.differs || len(scan.next) != len(last) {
			changed()
		}
		last = scan.next
		select {
		case <-ctx.Done():
		case <-time.After(pause - time.Since(start)):
		}
	}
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
