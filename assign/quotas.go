package assign

import (
	"fmt"
	"math"

	"github.com/bitmatch-go/bitmatch/internal/bitvec"
)

// quotas holds the bounds of one side as the matcher takes them.
type quotas struct {
	min, max   []int32
	need, room int64 // their sums
	several    bool  // a Max is above one
	alike      alike // what setAll wrote last, if that is still there
}

type alike struct {
	n           int
	least, most int32
}

func mustFit(noun string, bounds []Bounds, n int) {
	if bounds != nil && len(bounds) != n {
		panic(fmt.Sprintf("assign: %d Bounds for %d %ss", len(bounds), n, noun))
	}
}

func (q *quotas) set(noun string, bounds []Bounds, n int) {
	mustFit(noun, bounds, n)
	q.min, q.max = bitvec.Resize(q.min, n), bitvec.Resize(q.max, n)
	if n == 0 || bounds == nil {
		q.setAll(0, 1)
		return
	}
	if allAlike(bounds) && bounds[0].valid() {
		q.setAll(int32(bounds[0].Min), int32(min(bounds[0].Max, math.MaxInt32)))
		return
	}
	var need, room int64
	q.alike = alike{}
	least, most, all := q.min[:len(bounds)], q.max[:len(bounds)], 0
	for v, b := range bounds {
		if !b.valid() {
			panic(invalidBounds{noun, v, b})
		}
		b.Max = min(b.Max, math.MaxInt32)
		least[v], most[v] = int32(b.Min), int32(b.Max)
		need, room, all = need+int64(b.Min), room+int64(b.Max), all|b.Max
	}
	q.need, q.room, q.several = need, room, all > 1
}

// allAlike compares arrays, which the runtime does with vectors. It is false for a few bounds.
func allAlike(bounds []Bounds) bool {
	const run = 64
	for v := 0; v+1 < len(bounds); v += run {
		from := min(v, len(bounds)-1-run)
		if from < 0 || *(*[run]Bounds)(bounds[from:]) != *(*[run]Bounds)(bounds[from+1:]) {
			return false
		}
	}
	return true
}

func (q *quotas) setAll(least, most int32) {
	if all := (alike{len(q.min), least, most}); all != q.alike { // on a small graph, filling them anew would cost a tenth
		q.alike = all
		bitvec.SetAll(q.min, least)
		bitvec.SetAll(q.max, most)
	}
	q.need, q.room, q.several = int64(least)*int64(len(q.min)), int64(most)*int64(len(q.max)), most > 1
}

// plain reports whether all bounds are {0, 1}, or all are {1, 1}.
func (q *quotas) plain() bool {
	return !q.several && q.room == int64(len(q.max)) && (q.need == 0 || q.need == q.room)
}

type invalidBounds struct {
	noun   string
	vertex int
	Bounds
}

func (e invalidBounds) Error() string {
	return fmt.Sprintf("assign: %s %d has Min %d and Max %d; want 0 <= Min <= Max and Min < 2^31", e.noun, e.vertex, e.Min, e.Max)
}
