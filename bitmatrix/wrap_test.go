package bitmatrix_test

import (
	"math"
	"slices"
	"testing"

	"github.com/bits-and-blooms/bitset"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/internal/inplace"
	"github.com/bitmatch-go/bitmatch/internal/testing/guard"
	"github.com/bitmatch-go/bitmatch/internal/testing/testkit"
)

func TestAViewShowsTheCallersWords(t *testing.T) {
	r := testkit.Rand(1)
	var view bitmatrix.Matrix // used again, so that a stale copy or shadow would show
	for _, rows := range testkit.EdgeSizes[:6] {
		for _, cols := range testkit.EdgeSizes {
			m := testkit.Random(r, rows, cols, 0.3)
			stray := testkit.Stray(r, m, r.IntN(3))
			view.Wrap(guard.ReadOnly(t, guard.End, stray.Words), rows, cols, stray.Stride)
			if got := inplace.Rows(&view); got.Len != rows || got.Cols != cols || !slices.Equal(got.Words, stray.Words[:len(got.Words)]) {
				t.Fatalf("%dx%d: the matchers would not see the caller's words", rows, cols)
			}
			for i := range rows {
				if cols > 0 && view.Test(i, cols-1) != m.Test(i, cols-1) || !slices.Equal(view.Row(i), m.Row(i)) || !view.RowSet(i).Equal(m.RowSet(i)) {
					t.Fatalf("%dx%d: row %d differs", rows, cols, i)
				}
			}
			if !slices.Equal(view.Words().Words, m.Words().Words) || !slices.Equal(view.Shadow(nil).Words, m.Shadow(nil).Words) {
				t.Fatalf("%dx%d: the words or the shadow differ", rows, cols)
			}
		}
	}
}

func TestOnlySomeWritesEndAView(t *testing.T) {
	src := testkit.Parse(t, "110/011")
	wrapped := func() *bitmatrix.Matrix { return testkit.Wrapped(t, testkit.Rand(2), src, 1, guard.End) }
	for _, write := range []func(*bitmatrix.Matrix){
		func(m *bitmatrix.Matrix) { m.Set(0, 0) },
		func(m *bitmatrix.Matrix) { m.Clear(1, 2) },
		func(m *bitmatrix.Matrix) { m.SetRow(1, nil) },
		func(m *bitmatrix.Matrix) { m.SetRowBools(0, make([]bool, 3)) },
		func(m *bitmatrix.Matrix) { m.SetRowAtMost(0, make([]float64, 3), 0) },
		func(m *bitmatrix.Matrix) { m.SetRowAtMost32(0, make([]float32, 3), 0) },
	} {
		testkit.Panics(t, "a wrapped matrix cannot be written to", func() { write(wrapped()) })
	}
	testkit.Panics(t, "row 2, column 0 is outside", func() { wrapped().Set(2, 0) })
	testkit.Panics(t, "row 2 is outside", func() { wrapped().Row(2) })
	for want, end := range map[string]func(*bitmatrix.Matrix){
		"001/000": func(m *bitmatrix.Matrix) { m.Words(); m.Reset(2, 3) },
		"111/011": func(m *bitmatrix.Matrix) { m.CopyFrom(m) },
		"111":     func(m *bitmatrix.Matrix) { m.CopyFrom(testkit.Parse(t, "110")) },
		"011":     func(m *bitmatrix.Matrix) { _ = m.SetBitSets([]*bitset.BitSet{bitset.New(3).Set(1)}, 3) },
	} {
		m := wrapped()
		end(m)
		if m.Set(0, 2); m.String() != want {
			t.Errorf("got %v, want %s", m, want)
		}
	}
}

func TestWrapNamesAMisuse(t *testing.T) {
	var m bitmatrix.Matrix
	words := make([]uint64, 7)
	for _, c := range [][3]int{{3, 65, 3}, {2, 65, 1}, {2, 1, -1}, {3, 1, math.MaxInt}, {1, 449, 8}} {
		testkit.Panics(t, "7 words do not hold", func() { m.Wrap(words, c[0], c[1], c[2]) })
	}
	testkit.Panics(t, "negative", func() { m.Wrap(words, -1, 1, 1) })
	testkit.Panics(t, "past the limit", func() { m.Wrap(words, 1<<24, 0, 0) })
	if m.Wrap(words, 1, 65, math.MaxInt); m.Rows() != 1 {
		t.Error("one row has no use for its stride")
	}
}

func TestSetBitSetsOverwritesAll(t *testing.T) {
	r := testkit.Rand(3)
	m := testkit.Random(r, 70, 1000, 1)
	for _, cols := range slices.Backward(testkit.EdgeSizes) {
		want, sets := testkit.Random(r, 70, cols, 0.5), make([]*bitset.BitSet, 70)
		for i := range sets {
			length := r.IntN(cols + 1)
			if i%7 == 0 {
				length = 0
			} else {
				sets[i] = bitset.FromWithLength(uint(length), slices.Clone(want.Row(i))) // with stray bits
			}
			for j := length; j < cols; j++ {
				want.Clear(i, j)
			}
		}
		if allocs := testing.AllocsPerRun(1, func() { _ = m.SetBitSets(sets, cols) }); allocs != 0 || !slices.Equal(m.Words().Words, want.Words().Words) {
			t.Fatalf("%d columns: %v allocations, or other words", cols, allocs)
		}
		sets[69] = bitset.New(0).Set(uint(cols))
		if err := m.SetBitSets(sets, cols); err == nil || !slices.Equal(m.Words().Words, want.Words().Words) {
			t.Fatalf("%d columns: the error is %v, or the matrix has changed", cols, err)
		}
	}
}

func TestLargeSubmatricesAreCellByCell(t *testing.T) {
	r := testkit.Rand(4)
	some := func(count, n int) (list []int32) {
		for range count {
			list = append(list, r.Int32N(int32(n)))
		}
		return list
	}
	for _, width := range []int{1, 64, 65, 700} {
		m := testkit.Wrapped(t, r, testkit.Random(r, 90, width, 0.5), 0, guard.End)
		for _, shape := range [][2]int{{63, 257}, {255, 65}, {256, 256}, {257, 255}, {600, 1000}} {
			rows, cols := some(shape[0], m.Rows()), some(shape[1], width)
			want := bitmatrix.New(len(rows), len(cols))
			for a, i := range rows {
				for b, j := range cols {
					if m.Test(int(i), int(j)) {
						want.Set(a, b)
					}
				}
			}
			if !slices.Equal(m.Submatrix(rows, cols).Words().Words, want.Words().Words) {
				t.Errorf("%v of %d columns differs", shape, width)
			}
		}
	}
}
