package conflict

import (
	"slices"

	"github.com/bitmatch-go/bitmatch/internal/match/csr"
	"github.com/bitmatch-go/bitmatch/sparse"
)

// longDegree is the size of the largest violator that is worth a search: a person gains
// little from a longer list. A member has fewer columns than there are members.
const longDegree = 32

// A shortRows is the candidates that have fewer columns than some limit, as lists
// without repeats. It numbers them from 0, by ascending degree.
type shortRows struct {
	rows, cols sparse.Graph
	numbers    []int32               // in the whole graph
	below      [longDegree + 1]int32 // how many rows have fewer than so many columns
}

// shortRows takes a limit of at most longDegree.
func (s *search) shortRows(limit int) *shortRows {
	short := new(shortRows)
	// A counting sort of the lists, which are first laid end to end.
	degrees := make([]uint8, len(s.candidates))
	var cols []int32
	var counts [longDegree + 1]int32
	for k, i := range s.candidates {
		if cap(cols)-len(cols) < 2*longDegree {
			cols = slices.Grow(cols, max(len(cols), 1<<10)) // append would copy a long list five times over
		}
		longer, ok := s.rows.short(cols, i, limit, s.unseen)
		if degrees[k] = longDegree; ok {
			degrees[k] = uint8(len(longer) - len(cols))
		}
		cols = longer
		counts[degrees[k]]++
	}
	var edgesBelow [longDegree + 1]int32
	for d := range int32(longDegree) {
		short.below[d+1], edgesBelow[d+1] = short.below[d]+counts[d], edgesBelow[d]+d*counts[d]
	}
	n, g := short.below[longDegree], &short.rows
	*g = sparse.Graph{Rows: int(n), Cols: len(s.rowOf), Start: make([]int32, n+1), Index: make([]int32, edgesBelow[longDegree])}
	short.numbers = make([]int32, n)
	nextRow, nextEdge := short.below, edgesBelow
	for k, i := range s.candidates {
		if d := degrees[k]; d < longDegree {
			cols = cols[copy(g.Index[nextEdge[d]:], cols[:d]):]
			short.numbers[nextRow[d]] = i
			nextRow[d]++
			nextEdge[d] += int32(d)
			g.Start[nextRow[d]] = nextEdge[d]
		}
	}
	csr.Transpose(&short.cols, g)
	return short
}

func (s *shortRows) colsOf(i int32) []int32 { return s.rows.Index[s.rows.Start[i]:s.rows.Start[i+1]] }

// rowsOf returns the rows of a column, by ascending degree.
func (s *shortRows) rowsOf(j int32) []int32 { return s.cols.Index[s.cols.Start[j]:s.cols.Start[j+1]] }

// renumber returns some of its rows in the numbers of the whole graph.
func (s *shortRows) renumber(rows ...int32) []int32 {
	rows = slices.Clone(rows)
	for k, i := range rows {
		rows[k] = s.numbers[i]
	}
	return rows
}
