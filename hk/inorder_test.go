package hk_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/hk"
	"github.com/bitmatch-go/bitmatch/internal/testing/families"
	"github.com/bitmatch-go/bitmatch/internal/testing/testkit"
	"github.com/bitmatch-go/bitmatch/kernels"
)

// everyMatcher returns a Matcher for each backend, and one with a user's kernel.
func everyMatcher() (all []hk.Matcher) {
	plugged := &kernels.Backend{Name: "mine", OrRows: func(dst []uint64, m kernels.Rows, rows []int32) { kernels.Default().OrRows(dst, m, rows) }}
	for _, b := range append(kernels.Available(), plugged) {
		all = append(all, hk.Matcher{Backend: b})
	}
	return all
}

// servedSlowly is the twin of InOrder: Kuhn's algorithm, which never takes a column
// from a row without giving it another. It returns the rows that it serves, in order.
func servedSlowly(m *bitmatrix.Matrix, order []int32) []int32 {
	g, rowOf, seen := testkit.Lists(m), slices.Repeat([]int32{-1}, m.Cols()), make([]bool, m.Cols())
	var place func(i int32) bool
	place = func(i int32) bool {
		for _, j := range g.Index[g.Start[i]:g.Start[i+1]] {
			if !seen[j] {
				if seen[j] = true; rowOf[j] < 0 || place(rowOf[j]) {
					rowOf[j] = i
					return true
				}
			}
		}
		return false
	}
	return slices.DeleteFunc(slices.Clone(order), func(i int32) bool { clear(seen); return !place(i) })
}

func served(colOf, order []int32) []int32 {
	return slices.DeleteFunc(slices.Clone(order), func(i int32) bool { return colOf[i] < 0 })
}

// checkInOrder tries the rows' own order and a random one. It returns the latter, and whom that serves.
func checkInOrder(t *testing.T, name string, r *rand.Rand, all []hk.Matcher, m *bitmatrix.Matrix) (order, want []int32) {
	t.Helper()
	for i := range m.Rows() {
		order = append(order, int32(i))
	}
	for round, given := range [][]int32{nil, order} {
		r.Shuffle(round*len(order), func(a, b int) { order[a], order[b] = order[b], order[a] })
		want = servedSlowly(m, order)
		for k := range all {
			name := fmt.Sprintf("%s, %dx%d, %s", name, m.Rows(), m.Cols(), all[k].Backend.Name)
			found := all[k].InOrder(m, given)
			testkit.CheckMatching(t, name, m, found.ColOf, found.RowOf, found.Size, len(want))
			if got := served(found.ColOf, order); !slices.Equal(got, want) {
				t.Fatalf("%s: served %v, want %v", name, got, want)
			}
			found = all[k].InOrderSparse(testkit.Jumbled(r, testkit.Lists(m)), given)
			testkit.CheckMatching(t, name+", as lists", m, found.ColOf, found.RowOf, found.Size, len(want))
			if got := served(found.ColOf, order); !slices.Equal(got, want) {
				t.Fatalf("%s, as lists: served %v, want %v", name, got, want)
			}
		}
	}
	return order, want
}

func TestInOrderAgainstBruteForce(t *testing.T) {
	r, all := testkit.Rand(1), everyMatcher()
	for range testkit.Rounds(2000) {
		m := testkit.Tiny(r, 6)
		order, got := checkInOrder(t, m.String(), r, all, m)
		byPlace := func(a, b int32) int { return slices.Index(order, a) - slices.Index(order, b) }
		for _, colOf := range testkit.MaximumMatchings(m) {
			if other := served(colOf, order); slices.CompareFunc(other, got, byPlace) < 0 {
				t.Fatalf("%v in the order %v: served %v, but %v can be", m, order, got, other)
			}
		}
	}
}

func TestInOrderEveryShape(t *testing.T) {
	r, all := testkit.Rand(2), everyMatcher()
	for _, rows := range testkit.EdgeSizes {
		for _, cols := range testkit.EdgeSizes {
			if testing.Short() && rows*cols > 70_000 {
				continue
			}
			for _, degree := range []float64{0, 1.2, 3, 8} {
				checkInOrder(t, fmt.Sprint("degree ", degree), r, all, testkit.Random(r, rows, cols, degree/float64(max(cols, 1))))
			}
		}
	}
	checkInOrder(t, "large and thin", r, all, testkit.Random(r, 1600, 1400, 3.0/1400))
}

func TestInOrderFamilies(t *testing.T) {
	r, all := testkit.Rand(3), everyMatcher()
	for _, f := range families.All() {
		for _, n := range []int{20, 65, 260} {
			m := f.Matrix(n, 1)
			checkInOrder(t, f.Name, r, all, m)
			checkInOrder(t, f.Name+", cut", r, all, testkit.Cut(r, m))
		}
	}
}

func TestInOrderTakesItsLastResultAsTheOrder(t *testing.T) {
	var matcher hk.Matcher
	order := matcher.Maximum(testkit.Parse(t, "001/010/100")).ColOf
	if got := matcher.InOrder(testkit.Parse(t, "10/10/11"), order).ColOf; !slices.Equal(got, []int32{-1, 0, 1}) {
		t.Errorf("the columns are %v", got)
	}
}

func TestInOrderNamesAMisuse(t *testing.T) {
	for want, order := range map[string][]int32{
		"0 entries for 2 rows": {},
		"3 entries for 2 rows": {0, 1, 2},
		"row 1 twice":          {1, 1},
		"row 2, but there":     {0, 2},
		"row -1, but there":    {-1, 0},
	} {
		testkit.Panics(t, want, func() { new(hk.Matcher).InOrder(bitmatrix.New(2, 3), order) })
	}
}

func TestWarmInOrderAllocatesNothing(t *testing.T) {
	testkit.EachBackend(t, func(t *testing.T, b *kernels.Backend) {
		for _, cols := range []int{20, 300, 1400} {
			m, matcher := testkit.Random(testkit.Rand(1), cols*6/5, cols, 4/float64(cols)), hk.Matcher{Backend: b}
			order := make([]int32, m.Rows())
			for k := range order {
				order[k] = int32(len(order) - 1 - k)
			}
			if allocs := testing.AllocsPerRun(1, func() { matcher.InOrder(m, nil); matcher.InOrder(m, order) }); allocs != 0 {
				t.Errorf("%d columns: %v allocations", cols, allocs)
			}
		}
	})
}
