package cli

import (
	"runtime"
	"runtime/debug"
	"sync"
)

// firstGoal is the percentage that puts off the first collection until the heap nears 96 MB: the collector's
// least goal is 4 MB at 100 %.
const firstGoal = 2400

// headroom is never touched, so it takes no memory, but the collector counts it and so runs less often
// while the heap is small, as in a preview that rebuilds.
var headroom = sync.OnceValue(func() []byte { return make([]byte, 16<<20) })

// postponeCollection lets a book of a hundred pages be built without collecting garbage, which saves about a
// tenth of the processor time. From the first collection on, the collector has its usual setting.
var postponeCollection = sync.OnceFunc(func() {
	usual := debug.SetGCPercent(firstGoal)
	runtime.AddCleanup(new(*int), func(percent int) {
		headroom()
		debug.SetGCPercent(percent)
	}, usual)
})
