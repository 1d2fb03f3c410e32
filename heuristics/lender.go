package heuristics

import (
	"sync"
	"sync/atomic"
)

// A lender lends scratch memory to many goroutines. A sync.Pool loses items to the
// garbage collector, and under the race detector at random. With one more in
// reserve, which is lent first, a lone caller never allocates again.
type lender[T wide | lists] struct {
	fresh   func() *T
	pool    sync.Pool
	reserve atomic.Pointer[T]
}

func (l *lender[T]) borrow() *T {
	var item *T
	if l.reserve.Load() != nil {
		item = l.reserve.Swap(nil)
	}
	if item == nil {
		item, _ = l.pool.Get().(*T)
	}
	if item == nil {
		item = l.fresh()
	}
	return item
}

// giveBack takes an item back. Only a small one may stay for good.
func (l *lender[T]) giveBack(item *T, small bool) {
	if !small || l.reserve.Load() != nil || !l.reserve.CompareAndSwap(nil, item) {
		l.pool.Put(item)
	}
}
