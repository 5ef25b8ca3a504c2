package site

import (
	"context"
	"os"
	"path/filepath"
	"slices"
	"testing"
	"testing/synctest"
	"time"
)

// watch runs Watch on synctest's clock. The function it returns lets that clock
// run, and gives the number of published builds since it was last asked.
func watch(t *testing.T, root string, onCall func()) (calls func() int) {
	ctx, stop := context.WithCancel(t.Context())
	t.Cleanup(stop)
	made := make(chan bool, 100)
	go Watch(ctx, root, func(path string) bool { return path == filepath.Join(root, "public") }, func() func() {
		onCall()
		return func() { made <- true }
	})
	return func() (n int) {
		time.Sleep(2 * maxWaits * pollInterval)
		synctest.Wait()
		for ; len(made) > 0; n++ {
			<-made
		}
		return n
	}
}

func TestWatchNoticesEachKindOfSave(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		root, start := t.TempDir(), time.Now()
		lesson := filepath.Join(root, "a.md")
		// Every save gets the same time, as on a file system with a coarse clock.
		save := func(name, text string) {
			tree{name: text}.put(t, root)
			must(t, os.Chtimes(filepath.Join(root, name), start, start))
		}
		save("a.md", "one")
		calls := watch(t, root, func() {})
		for _, c := range []struct {
			name  string
			do    func()
			calls int
		}{
			{"the start", func() {}, 1},
			{"nothing", func() {}, 0},
			{"the same size and time", func() { save("a.md", "two") }, 1},
			{"a skipped folder", func() { save("public/draft", "six") }, 0},
			{"a rename over the file", func() { must(t, os.Rename(filepath.Join(root, "public/draft"), lesson)) }, 1},
			{"the file growing old", func() { time.Sleep(2 * clockTick) }, 0},
			{"a new folder", func() { save("part/b.md", "") }, 1},
			{"a removal", func() { must(t, os.Remove(lesson)) }, 1},
			{"the book vanishing", func() { must(t, os.RemoveAll(root)) }, 1},
			{"the book returning", func() { save("a.md", "one") }, 1},
		} {
			c.do()
			if got := calls(); got != c.calls {
				t.Errorf("%s: %d calls, want %d", c.name, got, c.calls)
			}
		}
	})
}

func TestWatchPassesOverAHalfSavedFile(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		dir := t.TempDir()
		tree{"a.md": "first"}.put(t, dir)
		var built []string
		calls := watch(t, dir, func() { built = append(built, readTree(t, dir)["a.md"]) })
		calls()
		tree{"a.md": ""}.put(t, dir)
		time.Sleep(3 * pollInterval)
		tree{"a.md": "second"}.put(t, dir)
		calls()
		tree{"a.md": ""}.put(t, dir) // and this time it is meant
		calls()
		if want := []string{"first", "second", ""}; !slices.Equal(built, want) {
			t.Errorf("built %q, want %q", built, want)
		}
	})
}

func TestWatchPublishesDespiteAFileThatNeverRests(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		dir, log := t.TempDir(), ""
		calls := watch(t, dir, func() {
			log += "line"
			tree{"log": log}.put(t, dir)
		})
		if calls() == 0 {
			t.Error("nothing was published")
		}
	})
}

func TestWatchEndsOnASaveMadeDuringTheBuild(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		dir := t.TempDir()
		tree{"a.md": "first"}.put(t, dir)
		var built string
		calls := watch(t, filepath.Join(dir, "a.md"), func() {
			built = readTree(t, dir)["a.md"]
			if built == "first" {
				tree{"a.md": "the last"}.put(t, dir)
			}
		})
		if n := calls(); n != 1 || built != "the last" {
			t.Errorf("%d builds published, ending on %q", n, built)
		}
	})
}
