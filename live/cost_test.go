package live

import (
	"math/rand/v2"
	"runtime"
	"testing"

	"github.com/bitmatch-go/bitmatch/internal/testing/testkit"
)

func settle[R, C comparable](t *testing.T, b *Board[R, C]) []Move[R, C] {
	t.Helper()
	moves, err := b.Settle(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	return moves
}

// workOf settles, and returns the moves, the work of the searches and the number of times that it went in bulk.
func workOf(t *testing.T, b *Board[int, int]) (moves []Move[int, int], work, bulks int) {
	last := 0
	moves, _ = b.Settle(watcher{t.Context(), func() bool {
		if b.work < last {
			last, bulks = 0, bulks+1
		}
		work, last = work+b.work-last, b.work
		return false
	}})
	return moves, work, bulks
}

func addPod(b *Board[int, int], r *rand.Rand, pod, nodes int) {
	b.SetRow(pod, r.IntN(nodes), r.IntN(nodes), r.IntN(nodes), r.IntN(nodes), r.IntN(nodes), r.IntN(nodes))
}

func cluster(r *rand.Rand, pods, nodes, seats int) *Board[int, int] {
	b := new(Board[int, int])
	for node := range nodes {
		b.SetSeats(node, seats)
	}
	for pod := range pods {
		addPod(b, r, pod, nodes)
	}
	return b
}

func TestAFailedSearchIsNotRepeated(t *testing.T) {
	const nodes, pods, events = 1000, 10_200, 500
	r := testkit.Rand(1)
	b, total := cluster(r, pods, nodes, 10), 0
	settle(t, b)
	for event := range events {
		for _, edit := range []func(){
			func() { addPod(b, r, pods+event, nodes) },
			func() { b.DeleteRow(event) },
			func() { b.Link(events+event, r.IntN(nodes)) },
			func() { b.Link(2*events+event, nodes+event) }, // a column without seats
		} {
			edit()
			_, work, _ := workOf(t, b)
			total += work
		}
	}
	if pass := b.links; total/events > pass/100 {
		t.Errorf("four edits cost %d steps, and a pass %d", total/events, pass)
	}
}

// Each waiting row reaches the free seats only through a crowd, which one search after another would read anew.
func TestManySearchesGoInBulk(t *testing.T) {
	const crowd = 3000
	var b Board[int, int]
	b.SetSeats(0, crowd)
	for row := range crowd {
		b.SetRow(row, 0, 1+row)
	}
	settle(t, &b)
	for row := range crowd {
		b.SetSeats(1+row, row%2)
		b.SetRow(crowd+row, 0)
	}
	if moves, work, bulks := workOf(t, &b); len(moves) != crowd || bulks != 1 || work > (passesBeforeBulk+2)*b.held {
		t.Errorf("%d moves, after %d steps and %d times in bulk, for a size of %d", len(moves), work, bulks, b.held)
	}
}

func TestEachCallThatIsCutShortGetsOn(t *testing.T) {
	r := testkit.Rand(2)
	b := cluster(r, 1100, 100, 10)
	for calls := 0; calls < 4000; calls++ {
		if calls%2 == 0 && calls < 1000 { // pods keep coming and going
			addPod(b, r, 2000+calls, 100)
			b.DeleteRow(calls)
		}
		if moves, err := b.Settle(endingAfter(1)); err == nil {
			if len(moves) != 1000 {
				t.Errorf("%d rows are seated", len(moves))
			}
			return
		}
	}
	t.Error("Settle never came to its end")
}

func heapInUse() int64 {
	var stats runtime.MemStats
	runtime.GC()
	runtime.ReadMemStats(&stats)
	return int64(stats.HeapAlloc)
}

func TestMemoryFollowsThePresentSize(t *testing.T) {
	const pods, nodes = 220, 20
	keys := testkit.Rounds(100_000)
	for name, history := range map[string]func(b *Board[int, int], r *rand.Rand){
		"rows come and go": func(b *Board[int, int], r *rand.Rand) {
			for key := range keys {
				b.DeleteRow(key)
				addPod(b, r, pods+key, nodes)
				settle(t, b)
			}
		},
		"and are never settled": func(b *Board[int, int], r *rand.Rand) {
			for key := range keys {
				b.DeleteRow(key)
				b.SetRow(pods+key, nodes+key, -1-key)
			}
		},
		"columns come and go": func(b *Board[int, int], r *rand.Rand) {
			for key := range keys {
				b.SetSeats(nodes+key, 1)
				b.Link(key%pods, nodes+key)
				b.Link(0, 0)
				settle(t, b)
				b.DeleteCol(nodes + key)
			}
		},
		"a crowd leaves": func(b *Board[int, int], r *rand.Rand) {
			for key := range keys {
				b.SetSeats(nodes+key, 1)
				b.SetRow(pods+key, nodes+key, 0)
			}
			settle(t, b)
			for key := range keys {
				b.DeleteRow(pods + key)
				b.DeleteCol(nodes + key)
			}
		},
		"each row is long in turn": func(b *Board[int, int], r *rand.Rand) {
			for pod := range pods {
				b.SetRow(pod, make([]int, keys/20)...)
				addPod(b, r, pod, nodes)
			}
		},
	} {
		r, before := testkit.Rand(3), heapInUse()
		b := cluster(r, pods, nodes, 10)
		settle(t, b)
		small := heapInUse() - before
		history(b, r)
		if now := heapInUse() - before; now > 8*small {
			t.Errorf("%s: %d bytes, and %d at first", name, now, small)
		}
		runtime.KeepAlive(b)
	}
}
