package heuristics

import "github.com/bitmatch-go/bitmatch/internal/bitvec"

// A lazySort lists the sparse rows, and sorts no more of them than it is asked to.
type lazySort struct {
	rows   []int32
	sorted bool
	cuts   []uint64 // those that partition has made

	ends, spare []int32
	signs       []int8
	random      uint32
}

// list takes the rows with at most limit ones, and if they are to be sorted,
// groups them by their first one.
func (s *lazySort) list(w *wide, limit int32, sorted bool) {
	s.rows, s.spare = bitvec.Resize(s.rows, w.n), bitvec.Resize(s.spare, w.n)
	sparse, count := s.rows, 0
	for i, degree := range w.rowDegrees() {
		sparse[count] = int32(i)
		count += atLeast(limit, degree)
	}
	s.rows, s.sorted = sparse[:count], sorted
	if sorted {
		s.cuts = zeroed(s.cuts, bitvec.Width(w.n+1))
		s.groupByFirst(w)
	}
}

// groupByFirst is a counting sort, the last column first.
func (s *lazySort) groupByFirst(w *wide) {
	w.scanRows()
	s.ends = bitvec.Resize(s.ends, w.n+1)
	firsts, sizes, ends := w.rows.firsts, w.starting, s.ends
	if len(s.rows) < w.n {
		sizes = zeroed(ends, w.n+1)
		for _, i := range s.rows {
			sizes[firsts[i]]++
		}
	}
	for j, end := 0, int32(len(s.rows)); end > 0; j++ {
		ends[j], end = end, end-sizes[j]
	}
	grouped := s.spare[:len(s.rows)]
	for _, i := range s.rows {
		end := &ends[firsts[i]]
		*end--
		grouped[*end] = i
	}
	s.rows, s.spare = grouped, s.rows
}

// isCut reports whether the rows before that place are those of a full sort, in some order.
func (s *lazySort) isCut(w *wide, at int) bool {
	return !s.sorted || at == len(s.rows) || w.rows.firsts[s.rows[at-1]] != w.rows.firsts[s.rows[at]] || bitvec.Has(s.cuts, at)
}

// cutAfter returns a cut after the one at from: the last one up to safe, or else from+1.
func (s *lazySort) cutAfter(w *wide, from, safe int) int {
	for {
		for end := max(safe, from+1); end > from; end-- {
			if s.isCut(w, end) {
				return end
			}
		}
		end := from + 1
		for !s.isCut(w, end) {
			end++
		}
		s.partition(w, from, end)
	}
}

// partition is one step of quicksort on the rows between two cuts.
func (s *lazySort) partition(w *wide, from, to int) {
	rows := s.rows[from:to]
	s.random = s.random*1664525 + 1013904223
	pivot := rows[uint64(s.random)*uint64(len(rows))>>32]
	s.signs = bitvec.Resize(s.signs, w.n)
	pivots, signs := s.spare[:len(rows)], s.signs[:len(rows)]
	for k := range pivots {
		pivots[k] = pivot
	}
	w.k.CompareRows(signs, w.rows.lines, rows, pivots)

	less, greater, unsorted := 0, len(rows), pivots
	copy(unsorted, rows)
	for k, i := range unsorted {
		if signs[k] < 0 {
			rows[less] = i
			less++
		} else if signs[k] > 0 {
			greater--
			rows[greater] = i
		}
	}
	for k := less; k < greater; k++ {
		rows[k] = pivot // as good as any of its twins
		bitvec.Add(s.cuts, from+k)
	}
	bitvec.Add(s.cuts, from+greater)
}
