package simd_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/internal/simd"
	"github.com/bitmatch-go/bitmatch/internal/testing/families"
	"github.com/bitmatch-go/bitmatch/internal/testing/guard"
	"github.com/bitmatch-go/bitmatch/internal/testing/testkit"
	"github.com/bitmatch-go/bitmatch/kernels"
)

// A trial is a matrix for one backend's kernels. All that it hands out touches a guard page.
type trial struct {
	*testing.T
	simd.Kernels
	r      *rand.Rand
	m      *bitmatrix.Matrix
	rows   kernels.Rows
	chance float64
	edge   guard.Edge
}

// eachTrial covers every width of row that has code of its own, and the loops for wider ones.
func eachTrial(t *testing.T, test func(c trial)) {
	eachLayout(t, func(_ *rand.Rand, m *bitmatrix.Matrix) kernels.Rows { return m.Words() }, test)
}

// eachView is eachTrial on rows with stray bits and no padding.
func eachView(t *testing.T, test func(c trial)) {
	eachLayout(t, func(r *rand.Rand, m *bitmatrix.Matrix) kernels.Rows { return testkit.Stray(r, m, r.IntN(2)*r.IntN(6)) }, test)
}

func eachLayout(t *testing.T, layOut func(*rand.Rand, *bitmatrix.Matrix) kernels.Rows, test func(c trial)) {
	widths := []int{1, 63, 64, 65, 130, 255, 256, 257, 700, 900, 1000, 1100, 1536, 1537, 2048, 2049, 4100, 8300}
	if testing.Short() {
		widths = widths[:11]
	}
	r := testkit.Rand(1)
	for k, cols := range append(widths, 70) {
		height := []int{1, 63, 130, 65}[k%4]
		if k == len(widths) {
			height = 3*bitvec.RowsPerPortion(4) + 1 // passes of several portions
		}
		for _, chance := range []float64{1.5 / float64(cols), 0.04, 0.6} {
			m := testkit.Random(r, height, cols, chance)
			t.Run(fmt.Sprintf("%dx%d/%.4f", m.Rows(), cols, chance), func(t *testing.T) {
				testkit.EachBackend(t, func(t *testing.T, b *kernels.Backend) {
					for _, edge := range guard.Edges {
						rows := layOut(r, m)
						rows.Words = guard.Copy(t, edge, rows.Words)
						test(trial{t, simd.For(b), r, m, rows, chance, edge})
					}
				})
			})
		}
	}
}

func (c trial) list(values []int32) []int32 { return guard.Copy(c, c.edge, values) }

func (c trial) filled(n int, value int32) []int32 { return c.list(slices.Repeat([]int32{value}, n)) }

// someRows returns different rows in random order.
func (c trial) someRows() (rows []int32) {
	for _, i := range c.r.Perm(c.m.Rows())[:c.r.IntN(c.m.Rows()+1)] {
		rows = append(rows, int32(i))
	}
	return c.list(rows)
}

// someCols returns a set of columns as flags and as words.
func (c trial) someCols(chance float64) ([]bool, []uint64) {
	flags := make([]bool, c.m.Cols())
	for j := range flags {
		flags[j] = c.r.Float64() < chance
	}
	return flags, c.columns(flags)
}

func (c trial) columns(flags []bool) []uint64 { return c.words(flags, bitvec.Stride(len(flags))) }

func (c trial) words(flags []bool, stride int) []uint64 {
	set := make([]uint64, stride)
	for j, in := range flags {
		if in {
			set[j/64] |= 1 << (j % 64)
		}
	}
	return guard.Copy(c, c.edge, set)
}

func expect[T comparable](c trial, what string, got, want []T) {
	c.Helper()
	if !slices.Equal(got, want) {
		c.Fatalf("%s is %v, want %v", what, got, want)
	}
}

// firstFree returns the first column from from to before to that row i has and that is free, or -1.
func (c trial) firstFree(i int32, free []bool, from, to int) int32 {
	for j := from; j < min(to, len(free)); j++ {
		if free[j] && c.m.Test(int(i), j) {
			return int32(j)
		}
	}
	return -1
}

// checkSweep compares a sweep with a slow one that looks at the columns from from to before to.
// The sweep returns the rows that it evicts, if it tells.
func (c trial) checkSweep(rows []int32, from, to int, sweep func(*simd.Greedy) (evicted []int32, tells bool)) {
	free, words := c.someCols([]float64{0.05, 0.9}[c.r.IntN(2)])
	g := simd.Greedy{ColOf: c.filled(c.m.Rows(), -7), RowOf: c.filled(c.m.Cols(), 0), Free: words, Left: c.filled(1+len(rows), 99)[:1]}
	for j := range g.RowOf {
		g.RowOf[j] = int32(1000 + j)
	}
	colOf, rowOf, left, losers := slices.Clone(g.ColOf), slices.Clone(g.RowOf), []int32{99}, []int32{}
	for _, i := range rows {
		j := c.firstFree(i, free, from, to)
		if colOf[i] = j; j < 0 {
			left = append(left, i)
		} else {
			losers = append(losers, rowOf[j])
			rowOf[j], free[j] = i, false
		}
	}
	if evicted, tells := sweep(&g); tells {
		expect(c, "the list of evicted rows", evicted, losers)
	}
	expect(c, "ColOf", g.ColOf, colOf)
	expect(c, "RowOf", g.RowOf, rowOf)
	expect(c, "Left", g.Left, left)
	expect(c, "Free", g.Free, c.columns(free))
}

func TestSweeps(t *testing.T) {
	eachView(t, func(c trial) {
		rows := c.someRows()
		c.checkSweep(rows, 0, c.m.Cols(), func(g *simd.Greedy) ([]int32, bool) {
			c.Sweep(g, &c.rows, rows)
			return nil, false
		})
		c.checkSweep(rows, 0, c.m.Cols(), func(g *simd.Greedy) ([]int32, bool) { return c.Evict(g, &c.rows, rows), true })
		for first := 0; first < min(c.m.Rows(), c.m.Cols()); first += 64 {
			var block []int32
			for i := first; i < min(first+64, c.m.Rows()); i++ {
				block = append(block, int32(i))
			}
			c.checkSweep(block, first, first+64, func(g *simd.Greedy) ([]int32, bool) {
				c.SweepBlock(g, &c.rows, first/64)
				return nil, false
			})
		}
	})
}

func TestFirstCommon(t *testing.T) {
	eachView(t, func(c trial) {
		flags, set := c.someCols(0.3)
		for i := range c.m.Rows() {
			got := c.FirstCommon(c.rows.Row(i), set)
			if want := c.firstFree(int32(i), flags, 0, len(flags)); got != int(want) {
				c.Fatalf("row %d: got %d, want %d", i, got, want)
			}
		}
	})
}

func TestReach(t *testing.T) {
	eachView(t, func(c trial) {
		rows := c.someRows()
		unseen, unseenWords := c.someCols(0.7)
		goal, goalWords := c.someCols(2 / float64(c.m.Cols()))
		_, freshWords := c.someCols(0.5)
		fresh, met := make([]bool, c.m.Cols()), false
		for _, i := range rows {
			for j := range fresh {
				if unseen[j] && c.m.Test(int(i), j) {
					fresh[j], unseen[j], met = true, false, met || goal[j]
				}
			}
		}
		if got := c.Reach(freshWords, unseenWords, goalWords, &c.rows, rows); got != met {
			c.Fatalf("Reach returns %t", got)
		}
		expect(c, "fresh", freshWords, c.columns(fresh))
		expect(c, "unseen", unseenWords, c.columns(unseen))
	})
}

func TestMembersAndMates(t *testing.T) {
	eachTrial(t, func(c trial) {
		flags, set := c.someCols(c.chance)
		flags[len(flags)-1] = true
		bitvec.Add(set, len(flags)-1)
		for _, others := range []int{1, 65, 512, 768, 1000, 1280, 1536, 1537} {
			mate, inLayer := c.filled(simd.MateRoom(len(flags)), -1)[:len(flags)], make([]bool, others)
			var members, mates []int32
			for v, in := range flags {
				if in {
					mate[v] = c.r.Int32N(int32(others))
					members, mates, inLayer[mate[v]] = append(members, int32(v)), append(mates, mate[v]), true
				}
			}
			list := c.filled(len(members)+simd.Slack, 0)
			layer := guard.Copy(c, c.edge, slices.Repeat([]uint64{5}, bitvec.Stride(others)))
			expect(c, "Members", c.Members(list, set), members)
			expect(c, "Mates", c.Mates(list, nil, set, mate), mates)
			expect(c, "Mates with a layer", c.Mates(list, layer, set, mate), mates)
			expect(c, "the layer", layer, c.words(inLayer, len(layer)))
		}
		clear(set)
		expect(c, "Members of the empty set", c.Members(c.filled(simd.Slack, 0), set), nil)
	})
}

func TestAdoptPairs(t *testing.T) {
	eachView(t, func(c trial) {
		colOf, rowOf := c.filled(c.m.Rows(), 0), c.filled(c.m.Cols(), -1)
		want, usable := slices.Clone(rowOf), make([]bool, c.m.Rows()+1)
		for i := range colOf {
			choices := append(bitvec.AppendMembers(nil, c.m.Row(i)), -1, int32(c.m.Cols()), math.MinInt32, c.r.Int32N(int32(c.m.Cols())))
			j := choices[c.r.IntN(len(choices))]
			if colOf[i] = j; j >= 0 && int(j) < c.m.Cols() && c.m.Test(i, int(j)) && want[j] < 0 {
				want[j], usable[i] = int32(i), true
			}
		}
		for i := 0; i <= c.m.Rows(); i++ {
			stop := i + slices.Index(usable[i:], false)
			if i = c.AdoptPairs(colOf, rowOf, &c.rows, i); i != stop {
				c.Fatalf("AdoptPairs stops at row %d, want %d", i, stop)
			}
		}
		expect(c, "RowOf", rowOf, want)
	})
}

// forceSlowly moves the lines with fewer than two free columns, a round at a time, and returns those that had none.
func forceSlowly(m *bitmatrix.Matrix, live, free []bool, colOf []int32) (left []int32) {
	options := func(i int) (cols []int32) {
		return slices.DeleteFunc(bitvec.AppendMembers(nil, m.Row(i)), func(j int32) bool { return !free[j] })
	}
	for {
		var due []int
		for i := range live {
			if live[i] && len(options(i)) < 2 {
				due = append(due, i)
			}
		}
		if len(due) == 0 {
			return left
		}
		for _, i := range due {
			live[i] = false
			if cols := options(i); len(cols) == 0 {
				colOf[i], left = -1, append(left, int32(i))
			} else {
				colOf[i], free[cols[0]] = cols[0], false
			}
		}
	}
}

func TestForce(t *testing.T) {
	r := testkit.Rand(3)
	graphs := []*bitmatrix.Matrix{families.Named("path").Matrix(300, 1), testkit.Random(r, 2100, 2200, 0.001), testkit.Random(r, 300, 5, 0.3)}
	for _, n := range []int{65, 255, 256, 257, 1000, 1300, 1700} {
		if testkit.TooLarge(n, n) {
			continue
		}
		graphs = append(graphs, testkit.Random(r, n, n+r.IntN(300), 2.5/float64(n)))
	}
	for _, n := range []int{65, 256, 300} {
		graphs = append(graphs, families.Named("triangle").Matrix(n, 1))
	}
	for _, m := range graphs {
		// Some columns are gone before the first move.
		var gone []int32
		live, free, want := slices.Repeat([]bool{true}, m.Rows()), slices.Repeat([]bool{true}, m.Cols()), slices.Repeat([]int32{-7}, m.Rows())
		for _, j := range r.Perm(m.Cols())[:m.Cols()/200] {
			gone, free[j], live[j%len(live)] = append(gone, int32(j)), false, false
		}
		wasLive, wasFree := slices.Clone(live), slices.Clone(free)
		wantLeft := forceSlowly(m, live, free, want)
		testkit.EachBackend(t, func(t *testing.T, b *kernels.Backend) {
			for _, edge := range guard.Edges {
				c := trial{T: t, Kernels: simd.For(b), edge: edge}
				rows, cols, degrees := testkit.Stray(r, m, 0), m.Shadow(b), make([]int32, m.Rows())
				rows.Words, cols.Words = guard.Copy(t, edge, rows.Words), guard.Copy(t, edge, cols.Words)
				c.CountOnes(degrees, m.Words())
				var f simd.Forced
				f.Start(degrees, c.words(wasLive, cols.Stride))
				*f.Counters(), f.Taken = guard.Copy(t, edge, *f.Counters()), append(c.filled(m.Rows()+1, -7)[:0], gone...)
				g := simd.Greedy{ColOf: c.filled(m.Rows(), -7), RowOf: c.filled(m.Cols(), -7), Free: c.columns(wasFree)}
				for !c.Force(&f, &g, &rows, &cols) {
				}
				expect(c, "ColOf", g.ColOf, want)
				expect(c, "Left", g.Left, wantLeft)
				expect(c, "Free", g.Free, c.columns(free))
				for _, j := range f.Taken[len(gone):] {
					expect(c, "a taken column", []int32{j}, g.ColOf[g.RowOf[j]:][:1])
				}
			}
		})
	}
}
