package engine

import (
	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/internal/bitvec"
)

// looksStructured reports whether the greedy sweep left so many rows that the
// order of the rows is likely to blame. On a random graph with d ones a row it
// leaves about 0.7 n/d. Far more means that rows with many choices took the
// columns of rows with few. It takes d from some rows in the middle, and so
// needs a matrix of at least that many.
func (e *Engine) looksStructured() bool {
	const samples = 16
	sample := e.rows.adj
	n := min(sample.Len, sample.Cols)
	left := n - e.Size
	if 32*left < n {
		return false
	}
	sample.Words, sample.Len = sample.Words[(sample.Len-samples)/2*sample.Stride:], samples
	counts, ones := e.rows.path[:samples], int32(0)
	e.backend.CountOnes(counts, sample)
	for _, c := range counts {
		ones += c
	}
	return 2*int64(left)*int64(ones) > 3*samples*int64(n)
}

// greedyByDegree starts again, and serves the rows with the fewest ones first.
func (e *Engine) greedyByDegree(m *bitmatrix.Matrix) {
	counts := e.rows.path[:m.Rows()]
	e.backend.CountOnes(counts, e.rows.adj)
	order := e.sortByCount(counts)
	g := e.startSweeps()
	if startsChain(counts, order) {
		e.loadShadow(m)
		order = e.forcedMoves(counts, order)
	}
	e.fused.Sweep(g, &e.rows.adj, order)
	e.finishSweeps(m.Rows())
}

// sortByCount returns the rows in ascending order of their counts.
func (e *Engine) sortByCount(counts []int32) []int32 {
	place := e.cols.list[:len(e.RowOf)+1]
	clear(place)
	for _, c := range counts {
		place[c]++
	}
	var sum int32
	for c, n := range place {
		place[c], sum = sum, sum+n
	}
	order := e.rows.queue[:len(counts)]
	for i, c := range counts {
		order[place[c]] = int32(i)
		place[c]++
	}
	return order
}

// startsChain reports whether the rows of least degree are forced, or nearly.
func startsChain(counts, order []int32) bool { return counts[order[0]] <= 2 }

// forcedMoves matches rows that have one free column left, for as long as each
// such move leads to others. It bridges a rare gap with the next row in order.
// It returns the rows of order that it has not served.
func (e *Engine) forcedMoves(counts, order []int32) []int32 {
	const movesPerGuess, freeGuesses = 16, 3
	rows, d, live := &e.rows, &e.degrees, e.rows.unseen
	bitvec.Fill(live, len(counts))
	d.Reset(counts)
	var taken []int32
	for credit := freeGuesses * movesPerGuess; credit >= 0; {
		e.fused.Subtract(d, live, &e.cols.adj, taken)
		batch := e.fused.Members(rows.path, d.Low) // the counts are no longer needed
		if credit += len(batch); len(batch) == 0 {
			for len(order) > 0 && !bitvec.Has(live, int(order[0])) {
				order = order[1:]
			}
			if len(order) == 0 {
				break
			}
			batch = append(batch, order[0])
			credit -= movesPerGuess
		}
		e.fused.Sweep(&e.swept, &rows.adj, batch)
		taken = batch[:0]
		for _, i := range batch {
			bitvec.Remove(live, int(i))
			if j := rows.mate[i]; j >= 0 {
				taken = append(taken, j)
			}
		}
		e.Visits += len(taken)
	}
	rest := order[:0]
	for _, i := range order {
		if bitvec.Has(live, int(i)) {
			rest = append(rest, i)
		}
	}
	return rest
}
