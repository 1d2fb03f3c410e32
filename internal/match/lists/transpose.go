package lists

import (
	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/internal/simd"
)

// transpose builds the lists of the columns, by a counting sort. That costs more
// than the whole of an easy graph, so it waits until a step needs them.
func (l *Matcher) transpose() {
	if l.transposed {
		return
	}
	l.transposed = true
	rows, cols, entries := len(l.ColOf), len(l.RowOf), l.entries()

	// Column j is counted at j+2, so that filling it leaves its end at j+1.
	start := zeroed(l.cols.Start, cols+2)
	next, counts := start[1:], start[2:]
	for _, j := range entries {
		counts[j]++
	}
	var sum int32
	for j, count := range counts {
		sum += count
		counts[j] = sum
	}
	index, e := bitvec.Resize(l.cols.Index, len(entries)), &l.edges
	l.k.Count(l.queue[:rows])
	for rest := l.queue[:rows]; len(rest) > 0; {
		rest = l.k.Flatten(e, &l.rows, rest)
		for k, j := range e.Ends[:e.Len] {
			index[next[j]] = e.Lines[k]
			next[j]++
		}
	}
	l.cols = simd.Lists{Start: start[:cols+1], Index: index}
	l.Work += 2 * l.Pass()
}
