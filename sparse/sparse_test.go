package sparse_test

import (
	"fmt"
	"math"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/bitmatch-go/bitmatch/internal/testing/testkit"
	"github.com/bitmatch-go/bitmatch/sparse"
)

type id int64

func TestEveryIntegerType(t *testing.T) {
	t.Run("int", func(t *testing.T) { testType[int](t, -1, math.MinInt, math.MaxInt) })
	t.Run("int32", func(t *testing.T) { testType[int32](t, -1, math.MinInt32, math.MaxInt32) })
	t.Run("int64", func(t *testing.T) { testType[int64](t, -1, math.MinInt64, math.MaxInt64, 1<<32, 1<<32+1, -1<<32) })
	t.Run("uint32", func(t *testing.T) { testType[uint32](t, math.MaxUint32, 1<<31) })
	t.Run("uint64", func(t *testing.T) { testType[uint64](t, math.MaxUint64, 1<<63, 1<<32, 1<<32+1) })
	t.Run("named", func(t *testing.T) { testType[id](t, -1, 1<<32) })
}

// testType takes values that no small graph has, among them those that look right once cut to 32 bits.
func testType[I sparse.Integer](t *testing.T, hostile ...I) {
	testConstructorsAgree[I](t)
	for _, v := range append(hostile, 4) {
		is := fmt.Sprintf(" is %d,", v)
		refused(t, "start[0]"+is)(sparse.FromCSR(2, 4, []I{v, 1, 3}, []I{0, 1, 2}))
		refused(t, "start[1]"+is)(sparse.FromCSR(2, 4, []I{0, v, 3}, []I{0, 1, 2}))
		refused(t, "start[2]"+is)(sparse.FromCSR(2, 4, []I{0, 1, v}, []I{0, 1, 2}))
		refused(t, "index[1], in row 2,"+is)(sparse.FromCSR(3, 4, []I{0, 1, 1, 3}, []I{0, v, v}))
		refused(t, "row[1]"+is)(sparse.FromEdges(4, 9, []I{0, v, v}, []I{0, 1, v}))
		refused(t, "col[1]"+is)(sparse.FromEdges(9, 4, []I{0, 1, v}, []I{0, v, v}))
		refused(t, "lists[2][1]"+is)(sparse.FromLists(4, [][]I{{0}, nil, {3, v, v}}))
	}
}

func testConstructorsAgree[I sparse.Integer](t *testing.T) {
	r := testkit.Rand(1)
	for range 100 {
		want := testkit.Jumbled(r, testkit.Lists(testkit.Tiny(r, 9)))
		start, index := convert[I](want.Start), convert[I](want.Index)
		lists := make([][]I, want.Rows)
		for i := range lists {
			lists[i] = index[start[i]:start[i+1]]
		}
		// The edges of the rows come interleaved, each row's in their order.
		var row, col []I
		for rest := slices.Clone(lists); len(row) < len(index); {
			if i := r.IntN(len(rest)); len(rest[i]) > 0 {
				row, col, rest[i] = append(row, I(i)), append(col, rest[i][0]), rest[i][1:]
			}
		}
		built := []*sparse.Graph{
			accepted(t)(sparse.FromCSR(want.Rows, want.Cols, start, index)),
			accepted(t)(sparse.FromEdges(want.Rows, want.Cols, row, col)),
			accepted(t)(sparse.FromLists(want.Cols, lists)),
		}
		for _, input := range [][]I{start, index, row, col} {
			clear(input) // the graphs are copies
		}
		for k, g := range built {
			if g.Rows != want.Rows || g.Cols != want.Cols || !slices.Equal(g.Start, want.Start) || !slices.Equal(g.Index, want.Index) {
				t.Fatalf("constructor %d gave %v, want %v", k, g, want)
			}
		}
	}
}

func convert[I sparse.Integer](list []int32) (out []I) {
	for _, v := range list {
		out = append(out, I(v))
	}
	return out
}

func accepted(t *testing.T) func(*sparse.Graph, error) *sparse.Graph {
	return func(g *sparse.Graph, err error) *sparse.Graph {
		t.Helper()
		if err == nil {
			err = g.Validate()
		}
		if err != nil {
			t.Fatal(err)
		}
		return g
	}
}

func refused(t *testing.T, want string) func(*sparse.Graph, error) {
	return func(g *sparse.Graph, err error) {
		t.Helper()
		if g != nil || err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v and the error %v, want an error with %q", g, err, want)
		}
	}
}

func TestBadShapes(t *testing.T) {
	for size, want := range map[int]string{-1: "negative", math.MinInt: "negative", math.MaxInt32 - 1: "limit", math.MaxInt: "limit"} {
		refused(t, want)(sparse.FromCSR(size, 1, []int{0}, nil))
		refused(t, want)(sparse.FromCSR(0, size, []int{0}, nil))
		refused(t, want)(sparse.FromEdges[int](size, 1, nil, nil))
		refused(t, want)(sparse.FromEdges[int](1, size, nil, nil))
		refused(t, want)(sparse.FromLists[int](size, nil))
	}
	refused(t, "start has 2 entries, but 2 rows need 3")(sparse.FromCSR(2, 2, []int{0, 0}, nil))
	refused(t, "start has 0 entries")(sparse.FromCSR[int](1, 1, nil, nil))
	refused(t, "start[2] is 1, less than the 2")(sparse.FromCSR(2, 2, []int{0, 2, 1}, []int{0, 1}))
	refused(t, "row has 1 entries, but col has 2")(sparse.FromEdges(2, 2, []int{0}, []int{0, 1}))
}

// The lists share their memory, so that 2^31 edges take little.
func TestTooManyEdges(t *testing.T) {
	lists := slices.Repeat([][]int32{make([]int32, 1<<16)}, 1<<15)
	refused(t, "2147483648 edges")(sparse.FromLists(1, lists))
}

func TestEmptyGraphs(t *testing.T) {
	for _, g := range []*sparse.Graph{
		accepted(t)(new(sparse.Graph), nil),
		accepted(t)(sparse.FromCSR[int](0, 3, nil, nil)),
		accepted(t)(sparse.FromEdges[int](3, 0, nil, nil)),
		accepted(t)(sparse.FromLists[int](0, nil)),
	} {
		if m, err := g.Matrix(); err != nil || m.Rows() != g.Rows || m.Cols() != g.Cols {
			t.Errorf("%v as a matrix: %v, %v", g, m, err)
		}
	}
}

func TestEntriesPastTheLastRowAreIgnored(t *testing.T) {
	g := accepted(t)(&sparse.Graph{Rows: 1, Cols: 2, Start: []int32{0, 1}, Index: []int32{1, -7}}, nil)
	if m, err := g.Matrix(); err != nil || m.String() != "01" {
		t.Errorf("as a matrix: %v, %v", m, err)
	}
	if copied := accepted(t)(sparse.FromCSR(1, 2, g.Start, g.Index)); len(copied.Index) != 1 {
		t.Errorf("copied as %v", copied)
	}
}

func TestToBitsAndBack(t *testing.T) {
	r := testkit.Rand(2)
	for _, cols := range testkit.EdgeSizes {
		m := testkit.Random(r, 1+r.IntN(70), cols, r.Float64())
		g := accepted(t)(sparse.FromMatrix(m))
		for i := range g.Rows {
			var want []int32
			for j := range cols {
				if m.Test(i, j) {
					want = append(want, int32(j))
				}
			}
			if got := g.Index[g.Start[i]:g.Start[i+1]]; !slices.Equal(got, want) {
				t.Fatalf("row %d of %d columns is %v, want %v", i, cols, got, want)
			}
		}
		if back, err := testkit.Jumbled(r, g).Matrix(); err != nil || back.String() != m.String() {
			t.Fatalf("%d columns: another matrix came back: %v", cols, err)
		}
	}
}

func TestMatrixRefuses(t *testing.T) {
	for want, g := range map[string]*sparse.Graph{
		"2^32 cells": accepted(t)(sparse.FromEdges[int](70_000, 70_000, nil, nil)),
		"negative":   {Rows: -1},
		"index[0]":   {Rows: 1, Cols: 1, Start: []int32{0, 1}, Index: []int32{1}},
	} {
		if m, err := g.Matrix(); m != nil || err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got the error %v, want one with %q", err, want)
		}
	}
}

func TestSetEdgesKeepsItsStorage(t *testing.T) {
	var g sparse.Graph
	r := testkit.Rand(9)
	for _, n := range []int{1000, 257, 65, 1} {
		var row, col []int32
		lists := make([][]int32, n)
		for range 5 * n {
			i, j := r.Int32N(int32(n)), r.Int32N(7)
			row, col, lists[i] = append(row, i), append(col, j), append(lists[i], j)
		}
		allocs := testing.AllocsPerRun(1, func() { _ = g.SetEdges(n, 7, row, col) })
		if want, _ := sparse.FromLists(7, lists); allocs != 0 || !reflect.DeepEqual(&g, want) {
			t.Fatalf("%d rows: %v allocations, or other lists", n, allocs)
		}
		col[3] = 7
		if err := g.SetEdges(n, 7, row, col); err == nil || !strings.Contains(err.Error(), "col[3] is 7") || g.Rows != 0 || g.Validate() != nil {
			t.Fatalf("%d rows: the error is %v, and the graph has %d rows", n, err, g.Rows)
		}
	}
}
