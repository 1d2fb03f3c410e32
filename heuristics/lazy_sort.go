package heuristics

import "github.com/bitmatch-go/bitmatch/internal/bitvec"

// A lazySort lists the sparse rows, and sorts no more of them than it is asked to.
type lazySort struct {
	rows []int32
	cuts []uint64 // the places in rows up to which a full sort would give the same set

	next, pivots []int32
	signs        []int8
	random       uint32
}

func (s *lazySort) list(w *wide, limit int32, sorted bool) {
	degrees := w.rowDegrees()
	s.rows, s.cuts = bitvec.Resize(s.rows, w.n+1), zeroed(s.cuts, bitvec.Width(w.n+1))
	s.pivots = bitvec.Resize(s.pivots, w.n+1)
	sparse, count := s.pivots, 0
	for i, degree := range degrees {
		sparse[count] = int32(i)
		count += atLeast(limit, degree)
	}
	sparse, s.rows = sparse[:count], s.rows[:count]
	if !sorted {
		copy(s.rows, sparse)
		bitvec.Fill(s.cuts, count+1)
		return
	}

	w.findFirsts()
	s.next = zeroed(s.next, w.n+1)
	firsts, next, rows := w.firsts, s.next, s.rows
	last := int32(0)
	for _, i := range sparse {
		next[firsts[i]]++
		last = max(last, firsts[i])
	}
	end := int32(0)
	for j := last; j >= 0; j-- {
		next[j], end = end, end+next[j]
		bitvec.Add(s.cuts, int(end))
	}
	for _, i := range sparse {
		rows[next[firsts[i]]] = i
		next[firsts[i]]++
	}
}

// cutAfter returns a cut after the one at from: the last one up to safe, or else from+1.
func (s *lazySort) cutAfter(w *wide, from, safe int) int {
	for {
		for end := max(safe, from+1); end > from; end-- {
			if bitvec.Has(s.cuts, end) {
				return end
			}
		}
		end := from + 1
		for !bitvec.Has(s.cuts, end) {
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
	pivots, signs := s.pivots[:len(rows)], s.signs[:len(rows)]
	for k := range pivots {
		pivots[k] = pivot
	}
	w.backend.CompareRows(signs, w.rows.lines, rows, pivots)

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
