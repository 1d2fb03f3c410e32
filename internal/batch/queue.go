package batch

import (
	"iter"
	"runtime"
	"sync"
	"sync/atomic"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/internal/bitvec"
)

// A queue carries matrices from a producer's goroutine to a consumer that takes
// all that are there. Batches thus grow by themselves when the producer is the faster.
//
// A small graph is decided in less time than a lock or a cache line takes to change
// cores. So the producer fills two pages in turn, and hands a matrix over with one
// atomic store of the page's state. It also packs the smallest into ids, while they
// are in its cache. It gets a page back once the consumer is through with all of it.
type queue struct {
	pages *[2]page
	cores int

	spent  chan *page    // back to the producer
	wake   chan struct{} // for the consumer, if it is asleep
	asleep atomic.Bool

	gone  atomic.Bool   // the consumer has left
	left  chan struct{} // closed then
	mu    sync.Mutex    // decides which side a panic of the producer goes on in
	panic any

	_ cacheLines // what follows is the consumer's own

	turn  int // of the pages
	taken int // from that page
}

// cacheLines keeps what one core writes away from what another reads.
type cacheLines [128]byte

type page struct {
	state atomic.Int32 // the number of matrices, plus the flags sealed and last
	_     cacheLines
	ms    [pageLen]*bitmatrix.Matrix
	ids   [pageLen]uint64 // of the small matrices, and noID for the others
}

const (
	// A page is full at pageLen matrices, or at so many words and one matrix a core.
	// Less would wake the cores too often; more would leave their caches.
	pageLen      = 1 << 13
	wordsPerCore = 1 << 17

	sealed = 2 * pageLen // the page gets no more
	last   = 4 * pageLen // and there is no next one

	noID = 0 // also that of the 8x8 graph without edges, which may as well go the long way
)

var sparePages = sync.Pool{New: func() any { return new([2]page) }}

func startQueue(ms iter.Seq[*bitmatrix.Matrix]) *queue {
	q := &queue{
		pages: sparePages.Get().(*[2]page), cores: runtime.GOMAXPROCS(0),
		spent: make(chan *page, 2), wake: make(chan struct{}, 1), left: make(chan struct{}),
	}
	q.spent <- &q.pages[1]
	go q.fill(ms)
	return q
}

// fill is the producer's goroutine.
func (q *queue) fill(ms iter.Seq[*bitmatrix.Matrix]) {
	p, count, words := &q.pages[0], 0, 0
	defer func() {
		q.mu.Lock()
		defer q.mu.Unlock()
		if q.panic = recover(); q.panic != nil && q.gone.Load() {
			panic(q.panic) // no loop is left to take it
		}
		if p != nil {
			q.publish(p, count|sealed|last)
		}
	}()
	for m := range ms {
		if m == nil {
			panic("bitmatch: HasPerfectSeq: a matrix is nil")
		}
		p.ms[count], p.ids[count] = m, noID
		if isSmall(m) {
			p.ids[count] = smallID(m)
		}
		count, words = count+1, words+m.Rows()*bitvec.Stride(m.Cols())
		if count < pageLen && (words < q.cores*wordsPerCore || count < q.cores) {
			if q.publish(p, count); q.gone.Load() {
				return
			}
			continue
		}
		q.publish(p, count|sealed)
		if p, count, words = q.nextPage(), 0, 0; q.gone.Load() {
			return
		}
	}
}

// nextPage waits for a page to fill, and returns nil if the consumer has gone.
func (q *queue) nextPage() *page {
	select {
	case p := <-q.spent:
		p.wipe() // which also fetches it to this core far faster than filling it would
		return p
	case <-q.left:
		return nil
	}
}

// wipe lets go of the caller's matrices.
func (p *page) wipe() {
	used := 0
	for used < pageLen && p.ms[used] != nil {
		used++
	}
	clear(p.ms[:used])
	clear(p.ids[:used])
}

func (q *queue) publish(p *page, state int) {
	p.state.Store(int32(state))
	if q.asleep.Load() && q.asleep.Swap(false) {
		select {
		case q.wake <- struct{}{}:
		default:
		}
	}
}

// take waits for matrices and returns them with their ids, good until the next
// call. It returns none at the end, or once done is closed.
func (q *queue) take(done <-chan struct{}) ([]*bitmatrix.Matrix, []uint64) {
	for {
		p := &q.pages[q.turn]
		state := int(p.state.Load())
		switch from, to := q.taken, state%sealed; {
		case from < to:
			q.taken = to
			return p.ms[from:to], p.ids[from:to]
		case state&last != 0:
			q.finish()
			return nil, nil
		case state&sealed != 0:
			p.state.Store(0)
			q.turn, q.taken = 1-q.turn, 0
			q.spent <- p
		case !q.asleep.Swap(true): // look once more, now that the producer would tell
		default:
			select {
			case <-q.wake:
			case <-done:
				return nil, nil
			}
		}
	}
}

// finish ends a queue whose producer has returned.
func (q *queue) finish() {
	if q.panic != nil {
		panic(q.panic)
	}
	for k := range q.pages {
		q.pages[k].state.Store(0)
		q.pages[k].wipe()
	}
	sparePages.Put(q.pages)
}

// leave tells the producer that the consumer has gone.
func (q *queue) leave() {
	q.mu.Lock()
	defer q.mu.Unlock()
	q.gone.Store(true)
	close(q.left)
}
