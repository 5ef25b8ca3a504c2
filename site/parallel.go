package site

import (
	"runtime"
	"sync"
	"sync/atomic"
)

// inParallel calls do for 0..n-1 on all cores. It starts no new call after a
// failure, and returns the error with the lowest index.
func inParallel(n int, do func(i int) error) error {
	var (
		next    atomic.Int64
		workers sync.WaitGroup
	)
	errs := make([]error, n)
	for range min(n, runtime.GOMAXPROCS(0)) {
		workers.Go(func() {
			for i := int(next.Add(1)) - 1; i < n; i = int(next.Add(1)) - 1 {
				errs[i] = do(i)
				if errs[i] != nil {
					next.Store(int64(n))
				}
			}
		})
	}
	workers.Wait()
	for _, err := range errs {
		if err != nil {
			return err
		}
	}
	return nil
}
