package dm

import (
	"math/bits"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/internal/match/narrow"
	"github.com/bitmatch-go/bitmatch/internal/simd"
)

// PruneRows64 is [Workspace.Prune] for up to 64 columns, with nothing to build: bit j
// of rows[i] is the edge between row i and column j. It allocates nothing, and is
// safe from any goroutine.
func PruneRows64(rows []uint64) (cleared int, ok bool) {
	if len(rows) > 64 {
		return 0, false
	}
	var found narrow.Matching
	if found.Find(simd.For(nil), rows, 64, len(rows)); found.Size() < len(rows) {
		return 0, false
	}
	return pruneWords(rows, &found), true
}

// pruneOneWord is Prune for a matrix whose rows are single words.
func (w *Workspace) pruneOneWord(m *bitmatrix.Matrix, colOf []int32) (cleared int, ok bool) {
	rows, found := m.Words().Words[:len(colOf)], &w.oneWord
	var used uint64
	for i, j := range colOf {
		if uint32(j) > 63 || (rows[i]&^used)>>(j&63)&1 == 0 {
			colOf[i] = -1
			continue
		}
		used, found.RowOf[j] = used|1<<(j&63), int32(i)
	}
	if found.Used = used; found.Size() < len(rows) {
		var dead uint64
		for i, j := range colOf {
			if j < 0 {
				found.Place(rows, i, &dead)
			}
		}
		for rest := found.Used; rest != 0; rest &= rest - 1 {
			j := bits.TrailingZeros64(rest)
			colOf[found.RowOf[j]] = int32(j)
		}
		if found.Size() < len(rows) {
			return 0, false
		}
	}
	if cleared = pruneWords(rows, found); cleared > 0 {
		dropShadow(m)
	}
	return cleared, true
}

// pruneWords prunes rows that are all matched, and returns the number of edges cleared.
//
// It is the search of [simd.Kernels.PruneRows], with every set in one word. The open columns
// are those that have been seen and have no block yet. What stays open is Under.
func pruneWords(rows []uint64, found *narrow.Matching) (cleared int) {
	// Assigned rows are blocks of their own, with nothing to clear.
	var assigned, all uint64
	for _, row := range rows {
		all |= row
		if row&(row-1) != 0 {
			row = 0
		}
		assigned |= row
	}
	type frame struct{ before, reached uint64 }
	var path [64]frame
	unseen, open := found.Used&^assigned, all&^found.Used
	// The search starts at an imagined column whose row has all the others.
	for depth, top := 0, (frame{reached: unseen}); ; {
		if next := top.reached & unseen; next != 0 {
			path[depth&63] = top
			depth++
			top = frame{before: open, reached: rows[found.RowOf[bits.TrailingZeros64(next)]]}
			open, unseen = open|next&-next, unseen^next&-next
			continue
		}
		if depth == 0 {
			return cleared + keepWords(rows, found, open)
		}
		if top.reached&top.before == 0 {
			cleared += keepWords(rows, found, open&^top.before)
			open = top.before
		}
		depth--
		top = frame{path[depth&63].before, path[depth&63].reached | top.reached}
	}
}

// keepWords clears the edges that leave a set of columns from the rows of those, and counts them.
func keepWords(rows []uint64, found *narrow.Matching, set uint64) (cleared int) {
	for rest := set & found.Used; rest != 0; rest &= rest - 1 {
		row := &rows[found.RowOf[bits.TrailingZeros64(rest)]]
		cleared += bits.OnesCount64(*row &^ set)
		*row &= set
	}
	return cleared
}
