package census

import (
	"math/bits"

	"github.com/bitmatch-go/bitmatch/internal/sorted"
)

// lastRows is how many rows the walk needs below a chunk.
const lastRows = 3

// tables is what all workers of a census share.
type tables struct {
	n       int
	early   earlyTests
	endings *endings
}

// newTables returns the tables for chunks of one depth. That is at most
// n-lastRows, unless n is below lastRows.
func newTables(n, depth int) tables {
	return tables{n, newEarlyTests(n, depth), &endings{n: n, known: map[freePairs]*ending{}}}
}

// A walker takes the census of one chunk after another, for one goroutine.
type walker struct {
	tables
	seen  map[freePairs]*ending // spares the lock of the shared endings
	judge judge
	rows  [sorted.MaxN]uint8

	judged          Counts // the filter's verdicts on the chunk's suspects
	failed          uint64 // its sorted matrices without a perfect matching
	withoutMatching uint64 // the same, with their row orders
}

func (t tables) newWalker() *walker { return &walker{tables: t, seen: map[freePairs]*ending{}} }

// A node is what the first rows hand down to the rest.
type node struct {
	depth  int
	floor  uint8
	free   freeSets
	orders orders
	caught bool // one of tests 1 to 3 is sure to reject, whatever rows follow
}

func (w *walker) census(chunk sorted.Chunk) Counts {
	if w.n < lastRows {
		return w.judge.oneByOne(chunk)
	}
	w.judged, w.failed, w.withoutMatching = Counts{}, 0, 0
	at := node{free: allFree(w.n), orders: noRows}
	for i := range chunk.Depth {
		at = w.child(at, chunk.Row(i))
	}
	w.descend(at)

	c := w.judged
	c.Test1, c.Test2 = w.early.count(chunk)
	c.Test3 = w.failed - c.Test1 - c.Test2 - c.Test4 - c.Test5 - c.Missed
	c.Perfect = chunk.Count() - w.failed
	c.WithoutMatching = w.withoutMatching
	return c
}

func (w *walker) child(at node, row uint8) node {
	free := at.free.after(row)
	return node{
		depth:  at.depth + 1,
		floor:  row,
		free:   free,
		orders: at.orders.with(row == at.floor),
		caught: w.place(at, row, free == freeSets{}),
	}
}

// place puts a row below the node, and reports whether the matrix is then
// caught. Forced moves can empty a row only if the rows are unmatchable.
func (w *walker) place(at node, row uint8, unmatchable bool) bool {
	w.rows[at.depth] = row
	if at.caught || belowIdentity(at.depth, row) {
		return true
	}
	if !unmatchable {
		return false
	}
	_, emptied := forceRows(w.rows[:at.depth+1])
	return emptied
}

// descend recurses at most sorted.MaxN - lastRows deep.
func (w *walker) descend(at node) {
	if at.depth == w.n-lastRows {
		w.finish(at)
		return
	}
	for row := int(at.floor); row < 1<<w.n; row++ {
		w.descend(w.child(at, uint8(row)))
	}
}

// finish tries each third row from the end, and settles the last two at once.
func (w *walker) finish(at node) {
	taken := at.free.pairsAfter()
	for r := int(at.floor); r < 1<<w.n; r++ {
		row := uint8(r)
		var pairs freePairs
		for left := row; left != 0; left &= left - 1 {
			pairs |= taken[bits.TrailingZeros8(left)]
		}
		e := w.ending(pairs)
		w.addFailures(e.byFloor[row], at.orders.with(row == at.floor))
		if len(e.suspects) == 0 || e.suspects[0].row < row || w.place(at, row, pairs == 0) {
			continue
		}
		for _, s := range e.suspects {
			if s.row < row {
				break
			}
			w.tryLastRows(s)
		}
	}
}

func (w *walker) ending(pairs freePairs) *ending {
	e := w.seen[pairs]
	if e == nil {
		e = w.endings.get(pairs)
		w.seen[pairs] = e
	}
	return e
}

// addFailures counts the failures below first rows that have the given orders.
func (w *walker) addFailures(f failures, first orders) {
	above, equal := first.with(false), first.with(true)
	w.failed += uint64(f.distinct) + uint64(f.twins) + uint64(f.repeats) + uint64(f.triplets)
	w.withoutMatching += uint64(f.distinct)*uint64(above.with(false).count) +
		uint64(f.twins)*uint64(above.with(true).count) +
		uint64(f.repeats)*uint64(equal.with(false).count) +
		uint64(f.triplets)*uint64(equal.with(true).count)
}
