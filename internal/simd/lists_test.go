package simd_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"reflect"
	"runtime"
	"slices"
	"testing"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/internal/simd"
	"github.com/bitmatch-go/bitmatch/internal/testing/guard"
	"github.com/bitmatch-go/bitmatch/internal/testing/testkit"
	"github.com/bitmatch-go/bitmatch/kernels"
	"github.com/bitmatch-go/bitmatch/sparse"
)

// A listTrial is a graph for one backend's kernels. All that it hands out touches a guard page.
type listTrial struct {
	*testing.T
	simd.Kernels
	r          *rand.Rand // starts alike on each backend
	rows, cols int
	lists      simd.Lists
	edge       guard.Edge
}

// A listPass runs a kernel, holds it against its definition, and returns all that it wrote.
type listPass func(c listTrial) [][]int32

var listPasses = map[string]listPass{
	"Grow": growPass, "SweepLists": sweepListsPass,
	"DiagonalRun": diagonalRunPass, "Push": pushPass, "ListsToBits": listsToBitsPass,
}

// drawLists gives most rows fewer than usual entries, and a few up to longest. The first rows have the diagonal.
func drawLists(r *rand.Rand, rows, cols, usual, longest int) *sparse.Graph {
	g, diagonal := &sparse.Graph{Rows: rows, Cols: cols, Start: []int32{0}}, min(cols, r.IntN(2*rows+1))
	for i := range rows {
		length := r.IntN(usual)
		if r.IntN(32) == 0 {
			length = longest - r.IntN(1+r.IntN(longest))
		}
		for range length * min(cols, 1) {
			g.Index = append(g.Index, r.Int32N(int32(cols)))
		}
		if i < diagonal {
			g.Index = slices.Insert(g.Index, len(g.Index)-r.IntN(length+1), int32(i))
		}
		g.Start = append(g.Start, int32(len(g.Index)))
	}
	return g
}

// compare fails unless the pass ends on each backend as it does in plain Go. It reports whether that is in a panic.
func (pass listPass) compare(t *testing.T, g *sparse.Graph, seed uint64) (panicked bool) {
	var plain [][]int32
	for k, b := range kernels.Available() {
		for _, edge := range guard.Edges {
			lists := simd.Lists{Start: guard.Copy(t, edge, g.Start), Index: guard.Copy(t, edge, g.Index)}
			got, fault := pass.try(listTrial{t, simd.For(b), testkit.Rand(seed), g.Rows, g.Cols, lists, edge})
			if k == 0 {
				plain, panicked = got, fault != nil
			}
			if !reflect.DeepEqual(got, plain) || fault != nil && g.Validate() == nil {
				t.Fatalf("%s gives %v, and plain Go %v; the panic is %v", b.Name, got, plain, fault)
			}
			if !slices.Equal(lists.Start, g.Start) || !slices.Equal(lists.Index, g.Index) {
				t.Fatalf("%s has changed the graph", b.Name)
			}
		}
	}
	return panicked
}

// try recovers from an index out of range. A touch of a guard page ends the process.
func (pass listPass) try(c listTrial) (got [][]int32, fault runtime.Error) {
	defer func() {
		if p := recover(); p != nil {
			fault = p.(runtime.Error)
		}
	}()
	return pass(c), nil
}

func TestKernelsOnLists(t *testing.T) {
	r := testkit.Rand(1)
	var graphs []*sparse.Graph
	for k, rows := range testkit.EdgeSizes {
		for _, cols := range []int{rows, testkit.EdgeSizes[(k+1)%len(testkit.EdgeSizes)], 9000} {
			graphs = append(graphs, drawLists(r, rows, cols, 5, 20), drawLists(r, rows, cols, 70, 1100))
		}
	}
	for length := range 70 { // so that a list ends at each distance from the end of the index
		graphs = append(graphs, drawLists(r, 1+length%7, 1+length%11, 1+length, 1))
	}
	for _, g := range graphs[:len(graphs)/3] { // entries past the last row may be anything
		graphs = append(graphs, &sparse.Graph{Rows: g.Rows, Cols: g.Cols, Start: g.Start, Index: slices.Concat(g.Index, []int32{0, -1, 0, 1, math.MaxInt32, 2, 3, 4, 5})})
	}
	if !testing.Short() {
		graphs = append(graphs, drawLists(r, 3000, 3000, 2, 2), drawLists(r, 1500, 8192, 4, 3000))
	}
	for name, pass := range listPasses {
		for k, g := range graphs {
			t.Run(fmt.Sprintf("%s/%dx%d", name, g.Rows, g.Cols), func(t *testing.T) { pass.compare(t, g, uint64(k)) })
		}
	}
}

func TestKernelsOnListsThatAreNotValid(t *testing.T) {
	for name, pass := range listPasses {
		r, panics := testkit.Rand(2), 0
		for k := range 20 + testkit.Rounds(200) {
			n := []int{1, 3, 20, 64, 65, 256}[k%6]
			g := drawLists(r, n, n+r.IntN(3)*r.IntN(2*n), []int{3, 9, 80}[r.IntN(3)], 40)
			how := testkit.Spoil(r, g)
			t.Run(name+"/"+how, func(t *testing.T) {
				if pass.compare(t, g, uint64(k)) {
					panics++
				}
			})
		}
		if panics == 0 {
			t.Errorf("%s never met a bad number", name)
		}
	}
}

func (c listTrial) list(values []int32) []int32 { return guard.Copy(c, c.edge, values) }

func (c listTrial) someRows() (rows []int32) {
	for _, i := range c.r.Perm(c.rows)[c.r.IntN(c.rows/4+1):] {
		rows = append(rows, int32(i))
	}
	return c.list(rows)
}

// noPairs returns an empty matching, with just the room that kernels are promised.
func (c listTrial) noPairs() *simd.Matching {
	none := func(n int) []int32 { return c.list(slices.Repeat([]int32{-1}, simd.MateRoom(n)))[:n] }
	return &simd.Matching{ColOf: none(c.rows), RowOf: none(c.cols)}
}

func (c listTrial) expect(what string, got, want []int32) {
	if !slices.Equal(got, want) {
		c.Fatalf("%s is %v, want %v", what, got, want)
	}
}

// growPass grows trees on a greedy matching, and holds them against a plain search.
func growPass(c listTrial) [][]int32 {
	m, roots := c.noPairs(), []int32{}
	for _, i := range c.someRows() {
		list := c.lists.Of(i)
		if at := slices.IndexFunc(list, func(j int32) bool { return uint(j) < uint(c.cols) && m.RowOf[j] < 0 }); at >= 0 && c.r.IntN(50) > 0 {
			m.ColOf[i], m.RowOf[list[at]] = list[at], i
		} else {
			roots = append(roots, i)
		}
	}
	f := simd.Forest{Marks: guard.Copy(c, c.edge, make([]uint8, c.cols))}
	c.Mark(&f, m.RowOf, simd.Goal)
	for j, i := range m.RowOf {
		if f.Marks[j] != map[bool]uint8{true: simd.Goal, false: simd.Unseen}[i < 0] {
			c.Fatalf("column %d has row %d and the mark %d", j, i, f.Marks[j])
		} else if i < 0 && c.r.IntN(8) > 0 {
			f.Marks[j] = simd.Seen // so that the trees grow tall
		}
	}
	marks, colOf, rowOf := slices.Clone(f.Marks), slices.Clone(m.ColOf), slices.Clone(m.RowOf)
	f.Plant(roots)
	f.Guard(c.T, c.edge)
	queue, root := slices.Clone(f.Queue), slices.Clone(roots)
	for f.Head < len(f.Queue) {
		if goal := c.Grow(&f, &c.lists, m.ColOf, m.RowOf, f.Head+1+c.r.IntN(700)); goal >= 0 {
			f.Augment(goal, m.ColOf, m.RowOf)
		}
	}
	for at := 0; at < len(queue); at++ {
		i := queue[at].Vertex
		if at >= len(roots) {
			i = rowOf[i]
		}
		for n := 0; colOf[root[at]] < 0 && n < len(c.lists.Of(i)); n++ {
			j := c.lists.Of(i)[n]
			if marks[j] == simd.Unseen {
				queue, root = append(queue, simd.Visit{Vertex: j, From: int32(at)}), append(root, root[at])
			}
			for back, hole := at, j; marks[j] == simd.Goal && back >= 0; back = int(queue[back].From) {
				mover := queue[back].Vertex
				if back >= len(roots) {
					mover = rowOf[mover]
				}
				colOf[mover], rowOf[hole], hole = hole, mover, colOf[mover]
			}
			marks[j] = simd.Seen
		}
	}
	c.expect("ColOf", m.ColOf, colOf)
	c.expect("RowOf", m.RowOf, rowOf)
	if !slices.Equal(f.Queue, queue) || !slices.Equal(f.Marks, marks) {
		c.Fatalf("the queue is %v, want %v, or the marks differ", f.Queue, queue)
	}
	return [][]int32{m.ColOf, m.RowOf}
}

// Which free column a row takes is the kernel's choice.
func sweepListsPass(c listTrial) [][]int32 {
	m, first := c.noPairs(), c.r.IntN(min(c.rows, c.cols)/4+1)
	for m.Size = 0; m.Size < first; m.Size++ {
		m.ColOf[m.Size], m.RowOf[m.Size] = int32(m.Size), int32(m.Size)
	}
	rowOf, size := slices.Clone(m.RowOf), first
	stop, left := c.SweepLists(m, &c.lists, first, 1+c.r.IntN(40), c.list(make([]int32, c.rows+1))[:0])
	if stop < c.rows && m.Size < c.cols {
		c.Fatalf("it stopped at row %d, with columns to spare", stop)
	}
	var wantLeft []int32
	for i := int32(first); i < int32(stop) && size < c.cols; i++ {
		isFree := func(j int32) bool { return rowOf[j] < 0 }
		switch j := m.ColOf[i]; {
		case j == -1 && !slices.ContainsFunc(c.lists.Of(i), isFree):
			wantLeft = append(wantLeft, i)
		case j >= 0 && isFree(j) && slices.Contains(c.lists.Of(i), j):
			rowOf[j], size = i, size+1
		default:
			c.Fatalf("row %d has the column %d", i, j)
		}
	}
	c.expect("RowOf", m.RowOf, rowOf)
	c.expect("the size", []int32{int32(m.Size)}, []int32{int32(size)})
	if size == c.cols { // it may go on for some rows
		left = left[:len(wantLeft)]
	}
	c.expect("left", left, wantLeft)
	return [][]int32{m.ColOf, m.RowOf, left}
}

func diagonalRunPass(c listTrial) [][]int32 {
	var runs []int32
	for _, end := range []int{c.r.IntN(c.rows + 1), c.rows} {
		got, want := c.DiagonalRun(&c.lists, end), int32(0)
		for int(want) < end && slices.Contains(c.lists.Of(want), want) {
			want++
		}
		runs = append(runs, int32(got))
		c.expect("the run", runs[len(runs)-1:], []int32{want})
	}
	return [][]int32{runs}
}

// It starts with no pairs, so that the later rounds meet labels of all heights. Then
// several rounds in one call must end as they do one by one.
func pushPass(c listTrial) [][]int32 {
	rows, limit := c.someRows(), []int32{3, 9, 1 << 20, simd.Far}[c.r.IntN(4)]
	m, labels, active := c.noPairs(), simd.Labels{Of: c.list(make([]int32, c.cols))}, c.list(rows)
	var results [][]int32
	for range 6 {
		want := &simd.Matching{Size: m.Size, ColOf: slices.Clone(m.ColOf), RowOf: slices.Clone(m.RowOf)}
		wantLabels, pushing, losers := slices.Clone(labels.Of), slices.Clone(active), []int32{}
		active, _ = c.Push(m, &c.lists, &labels, active, limit, 0)
		for _, i := range pushing {
			losers = c.pushSlowly(want, wantLabels, i, m.ColOf[i], limit, losers)
		}
		c.expect("the losers", active, losers)
		c.expect("the labels", labels.Of, wantLabels)
		c.expect("RowOf", m.RowOf, want.RowOf)
		c.expect("ColOf", m.ColOf, want.ColOf)
		c.expect("the size", []int32{int32(m.Size)}, []int32{int32(want.Size)})
		results = append(results, slices.Clone(m.ColOf))
	}
	if limit > 9 {
		return results
	}
	for len(active) > 0 {
		active, _ = c.Push(m, &c.lists, &labels, active, limit, 0)
	}
	atOnce := c.noPairs()
	active, _ = c.Push(atOnce, &c.lists, &simd.Labels{Of: c.list(make([]int32, c.cols))}, rows, limit, math.MaxInt32)
	c.expect("after all rounds, the size and the losers", append(active, int32(atOnce.Size)), []int32{int32(m.Size)})
	c.expect("after all rounds, RowOf", atOnce.RowOf, m.RowOf)
	return results
}

// pushSlowly checks that a row which has taken column j was right to, and does the same.
func (c listTrial) pushSlowly(m *simd.Matching, labels []int32, i, j, limit int32, losers []int32) []int32 {
	list, own := c.lists.Of(i), []int32{simd.Far, simd.Far}
	for _, j := range list {
		own = append(own, labels[j])
	}
	first := slices.Index(own[2:], slices.Min(own))
	if slices.Sort(own); own[0] >= limit {
		m.ColOf[i] = -1
		return losers
	}
	if long := len(list) > simd.MaxPushedFromStart; !slices.Contains(list, j) || labels[j] != own[0] || !long && j != list[first] {
		c.Fatalf("row %d has taken column %d", i, j)
	} else if long || own[0] == 0 && first/8 < (len(list)-1)/8 {
		own[1] = own[0] // it has not read all
	}
	if m.RowOf[j] < 0 {
		m.Size++
	} else {
		losers = append(losers, m.RowOf[j])
	}
	if m.ColOf[i], m.RowOf[j], labels[j] = j, i, simd.Far; own[1] < limit {
		labels[j] = own[1] + 1
	}
	return losers
}

func listsToBitsPass(c listTrial) [][]int32 {
	want := bitmatrix.New(c.rows, c.cols)
	rows := want.Words()
	rows.Words = guard.Copy(c, c.edge, rows.Words)
	c.ListsToBits(&rows, &c.lists)
	for i := range c.rows {
		for _, j := range c.lists.Of(int32(i)) {
			want.Set(i, int(j))
		}
	}
	if !slices.Equal(rows.Words, want.Words().Words) {
		c.Fatal("the bits are not the lists")
	}
	return [][]int32{}
}

func TestExtract(t *testing.T) {
	eachTrial(t, func(c trial) {
		want := simd.Lists{Start: []int32{0}}
		for i := range c.m.Rows() {
			want.Index = bitvec.AppendMembers(want.Index, c.m.Row(i))
			want.Start = append(want.Start, int32(len(want.Index)))
		}
		entries := len(want.Index)
		for _, room := range []int{0, entries / 2, entries, entries + 64*c.rows.Stride} {
			x := simd.Extractor{Lists: simd.Lists{Start: c.filled(len(want.Start), -7), Index: c.filled(room, -7)}}
			for _, most := range []int{entries, entries - 1, entries / 3, math.MaxInt32} {
				if fits := c.Extract(&x, &c.rows, most); fits != (entries <= most) {
					c.Fatalf("%d entries fit into %d: %t", entries, most, fits)
				} else if fits {
					expect(c, "Start", x.Start, want.Start)
					expect(c, "Index", x.Index, want.Index)
				}
			}
		}
	})
}

func TestCount(t *testing.T) {
	testkit.EachBackend(t, func(t *testing.T, b *kernels.Backend) {
		for _, n := range slices.Concat(testkit.EdgeSizes, []int{7, 8, 9, 70_001}) {
			for _, edge := range guard.Edges {
				list := guard.Copy(t, edge, slices.Repeat([]int32{-7}, n))
				simd.For(b).Count(list)
				for v, got := range list {
					if int(got) != v {
						t.Fatalf("entry %d of %d is %d", v, n, got)
					}
				}
			}
		}
	})
}
