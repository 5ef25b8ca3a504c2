package lazy

import "sync"

// Cache reads each name once, however many goroutines ask for it. The zero Cache is ready to use.
type Cache[T any] struct{ reads sync.Map }

// Get returns what read gave when the name was first asked for.
func (c *Cache[T]) Get(name string, read func(name string) (T, error)) (T, error) {
	once, _ := c.reads.LoadOrStore(name, sync.OnceValues(func() (T, error) { return read(name) }))
	return once.(func() (T, error))()
}
