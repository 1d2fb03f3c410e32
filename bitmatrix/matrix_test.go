package bitmatrix_test

import (
	"math"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/bits-and-blooms/bitset"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/internal/testing/testkit"
	"github.com/bitmatch-go/bitmatch/kernels"
)

// checkCells fails unless every view of m, padding included, shows these cells.
func checkCells(t *testing.T, b *kernels.Backend, m *bitmatrix.Matrix, rows, cols int, cells map[[2]int]bool) {
	t.Helper()
	byRow, byCol := m.Words(), m.Shadow(b)
	if m.Rows() != rows || m.Cols() != cols || byCol.Len != cols || byCol.Cols != rows {
		t.Fatalf("%dx%d with a %dx%d shadow, want %dx%d", m.Rows(), m.Cols(), byCol.Len, byCol.Cols, rows, cols)
	}
	wantRows, wantCols := make([]uint64, rows*byRow.Stride), make([]uint64, cols*byCol.Stride)
	for cell, one := range cells {
		i, j := cell[0], cell[1]
		if m.Test(i, j) != one || m.RowSet(i).Test(uint(j)) != one || m.ColSet(j).Test(uint(i)) != one {
			t.Fatalf("%dx%d: cell %v is not %t in every view", rows, cols, cell, one)
		}
		if row, col := m.Row(i), m.Col(j); len(row) != (cols+63)/64 || cap(row) != len(row) || len(col) != (rows+63)/64 || cap(col) != len(col) {
			t.Fatalf("%dx%d: a row has %d words and room for %d, a column %d and %d", rows, cols, len(row), cap(row), len(col), cap(col))
		}
		if one {
			wantRows[i*byRow.Stride+j/64] |= 1 << (j % 64)
			wantCols[j*byCol.Stride+i/64] |= 1 << (i % 64)
		}
	}
	if !slices.Equal(byRow.Words, wantRows) || !slices.Equal(byCol.Words, wantCols) {
		t.Fatalf("%dx%d: the words of the rows or of the shadow are wrong", rows, cols)
	}
}

// TestWritesReachEveryView reuses one matrix, and reads its shadow between all kinds of write.
func TestWritesReachEveryView(t *testing.T) {
	testkit.EachBackend(t, func(t *testing.T, b *kernels.Backend) {
		r := testkit.Rand(1)
		var m bitmatrix.Matrix
		checkCells(t, b, &m, 0, 0, nil)
		for _, rows := range testkit.EdgeSizes {
			for _, cols := range testkit.EdgeSizes {
				m.Reset(rows, cols)
				cells := map[[2]int]bool{}
				checkCells(t, b, &m, rows, cols, cells)
				for range min(2, rows*cols) {
					i, words := r.IntN(rows), make([]uint64, r.IntN(cols/64+3))
					for k := range words {
						words[k] = r.Uint64()
					}
					m.SetRow(i, words)
					for j := range cols {
						cells[[2]int{i, j}] = j/64 < len(words) && words[j/64]>>(j%64)&1 == 1
					}
					m.Shadow(b)
					for range 20 {
						set, cleared := [2]int{r.IntN(rows), r.IntN(cols)}, [2]int{i, r.IntN(cols)}
						m.Set(set[0], set[1])
						m.Clear(cleared[0], cleared[1])
						cells[set], cells[cleared] = true, false
					}
					checkCells(t, b, &m, rows, cols, cells)
				}
			}
		}
	})
}

func TestShadowIsBuiltOnce(t *testing.T) {
	builds := 0
	counting := &kernels.Backend{Transpose: func(dst, src kernels.Rows) {
		builds++
		kernels.Default().Transpose(dst, src)
	}}
	m := bitmatrix.New(300, 300)
	m.Set(7, 200)
	var readers sync.WaitGroup
	for range 16 {
		readers.Add(1)
		go func() {
			defer readers.Done()
			if got := m.Shadow(counting).Row(200)[0]; got != 1<<7 {
				t.Errorf("column 200 starts with %b", got)
			}
		}()
	}
	readers.Wait()
	m.Set(1, 2)
	m.Clear(7, 200)
	if m.Shadow(counting); builds != 1 {
		t.Errorf("the shadow was built %d times", builds)
	}
}

func TestResetKeepsTheStorage(t *testing.T) {
	m := bitmatrix.New(500, 500)
	m.Col(0)
	if allocs := testing.AllocsPerRun(5, func() { m.Reset(20, 20); m.Col(0); m.Reset(400, 500); m.Col(0) }); allocs != 0 {
		t.Errorf("%v allocations", allocs)
	}
}

func TestFits(t *testing.T) {
	for _, c := range []struct {
		rows, cols int
		fault      string
	}{
		{0, 0, ""}, {65536, 65536, ""}, {1 << 23, 512, ""}, {0, 1 << 23, ""},
		{65537, 65536, "2^32"}, {1<<23 + 1, 0, "2^32"}, {513, 1 << 23, "2^32"}, {math.MaxInt, math.MaxInt, "2^32"},
		{-1, 3, "negative"}, {3, math.MinInt, "negative"},
	} {
		if err := bitmatrix.Fits(c.rows, c.cols); (err == nil) != (c.fault == "") || err != nil && !strings.Contains(err.Error(), c.fault) {
			t.Errorf("Fits(%d, %d) = %v, want %q", c.rows, c.cols, err, c.fault)
		}
	}
}

func TestMisusePanics(t *testing.T) {
	m := bitmatrix.New(2, 3)
	for want, call := range map[string]func(){
		"row 2, column 0 is outside a 2x3": func() { m.Set(2, 0) },
		"row 0, column 3":                  func() { m.Clear(0, 3) },
		"row -1, column 0":                 func() { m.Test(-1, 0) },
		"row 2 is outside":                 func() { m.Row(2) },
		"row -1 is outside":                func() { m.SetRow(-1, nil) },
		"column 3 is outside":              func() { m.Col(3) },
		"row 5 is outside":                 func() { m.Submatrix([]int32{5}, nil) },
		"column 4 is outside":              func() { m.Submatrix(nil, []int32{4}) },
		"2^32":                             func() { bitmatrix.New(70000, 70000) },
	} {
		testkit.Panics(t, want, call)
	}
}

func TestSubmatrix(t *testing.T) {
	r := testkit.Rand(2)
	m := testkit.Random(r, 70, 300, 0.5)
	some := func(n, below int) (list []int32) {
		for range n {
			list = append(list, r.Int32N(int32(below)))
		}
		return list
	}
	for _, n := range testkit.EdgeSizes {
		// A few rows go cell by cell, and many by bands.
		for _, rows := range [][]int32{some(n%7, m.Rows()), some(20+n%300, m.Rows())} {
			anyOrder := some(n, m.Cols())
			for _, cols := range [][]int32{anyOrder, slices.Compact(slices.Sorted(slices.Values(anyOrder)))} {
				cells := map[[2]int]bool{}
				for a, i := range rows {
					for b, j := range cols {
						cells[[2]int{a, b}] = m.Test(int(i), int(j))
					}
				}
				checkCells(t, nil, m.Submatrix(rows, cols), len(rows), len(cols), cells)
			}
		}
	}
}

func TestParse(t *testing.T) {
	for text, want := range map[string]string{
		"": "", "011/101": "011/101", " 01 \r\n\r\n10\n": "01/10", "3x0": "3x0", "0x4": "0x4", "0x0": "",
		"01/1":  "bitmatrix: row 2 has 1 digits, but row 1 has 2",
		"01/1x": `bitmatrix: row 2, column 2: 'x' is not 0 or 1`,
		"2x2":   `bitmatrix: row 1, column 1: '2' is not 0 or 1`,
		"01/":   "bitmatrix: row 2 has 0 digits, but row 1 has 2",
	} {
		if m, err := bitmatrix.Parse(text); err != nil && err.Error() != want || err == nil && m.String() != want {
			t.Errorf("Parse(%q) = %v, %v; want %s", text, m, err, want)
		}
	}
	r := testkit.Rand(3)
	for _, n := range testkit.EdgeSizes {
		m := testkit.Random(r, 3, n, 0.5)
		if back := testkit.Parse(t, m.String()); back.Rows() != 3 || back.Cols() != n || !slices.Equal(back.Words().Words, m.Words().Words) {
			t.Errorf("3x%d does not come back from its String", n)
		}
	}
}

func TestBitSetsAreCopies(t *testing.T) {
	strayBits := bitset.FromWithLength(2, []uint64{0b1110})
	sets := []*bitset.BitSet{bitset.New(900).Set(4), nil, strayBits}
	m, err := bitmatrix.FromBitSets(sets, 5)
	if err != nil {
		t.Fatal(err)
	}
	sets[0].Set(0)
	m.RowSet(1).Set(0).Set(100)
	m.ColSet(0).Set(1)
	checkCells(t, nil, m, 3, 5, map[[2]int]bool{{0, 4}: true, {2, 1}: true})
	if _, err := bitmatrix.FromBitSets(sets, 4); err == nil || !strings.Contains(err.Error(), "row 0 holds column 4") {
		t.Errorf("a member past the last column gives the error %v", err)
	}
}
