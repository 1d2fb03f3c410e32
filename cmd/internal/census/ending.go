package census

import (
	"math/bits"
	"sync"
)

// An ending is what a freePairs says of the last two rows, r <= s.
type ending struct {
	byFloor  []failures // among the r that are at least the index
	suspects []suspect  // in descending order of r
}

// failures counts pairs of last rows that leave no perfect matching. It tells
// them apart by which rows are equal, as that sets the number of row orders.
type failures struct {
	distinct uint16 // floor < r < s
	twins    uint16 // floor < r = s
	repeats  uint16 // floor = r < s
	triplets uint16 // floor = r = s
}

// A suspect is a last row but one, with which a matrix may get past test 3
// without a perfect matching.
type suspect struct {
	row   uint8
	stuck uint8 // there is no perfect matching just if the last row lies within these columns
}

func newEnding(n int, pairs freePairs) *ending {
	all := uint8(1<<n - 1)
	e := &ending{byFloor: make([]failures, 1<<n)}
	var f failures
	for r := int(all); r >= 0; r-- {
		row := uint8(r)
		stuck := all &^ pairs.after(row)
		f = failures{distinct: f.distinct + f.repeats, twins: f.twins + f.triplets}
		for last := stuck; last > row; last = (last - 1) & stuck {
			f.repeats++
		}
		if row&^stuck == 0 {
			f.triplets = 1
		}
		e.byFloor[r] = f

		// The columns that no matching of some rows leaves free hold as many of
		// those rows. One more row within them makes a Hall violator.
		tight := stuck
		if stuck == all {
			tight = all &^ pairs.after(all)
		}
		canPassTest2 := !belowIdentity(n-2, row) && !belowIdentity(n-1, stuck)
		if canPassTest2 && stuck >= row && (pairs == 0 || !alwaysCaught(n, bits.OnesCount8(tight))) {
			e.suspects = append(e.suspects, suspect{row, stuck})
		}
	}
	return e
}

// endings keeps each ending once for all workers. A freePairs is a matroid of
// rank two, so there are at most 4,140 for n = 7 and 21,147 for n = 8.
type endings struct {
	n     int
	mu    sync.Mutex
	known map[freePairs]*ending
}

func (e *endings) get(pairs freePairs) *ending {
	e.mu.Lock()
	defer e.mu.Unlock()
	if e.known[pairs] == nil {
		e.known[pairs] = newEnding(e.n, pairs)
	}
	return e.known[pairs]
}
