package kernels_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/internal/testing/guard"
	"github.com/bitmatch-go/bitmatch/internal/testing/testkit"
	"github.com/bitmatch-go/bitmatch/kernels"
)

// A sample is a matrix in guarded memory, beside the same rows as digits.
type sample struct {
	kernels.Rows
	digits []string
	edge   guard.Edge
	pad    func(cols int) int
}

// newSample draws rows that are empty, full, random, or a near copy of the row before.
func newSample(t *testing.T, r *rand.Rand, rows, cols int, edge guard.Edge, pad func(int) int) sample {
	s := sample{Rows: kernels.Rows{Len: rows, Cols: cols, Stride: pad(cols)}, edge: edge, pad: pad}
	s.Words = guard.Copy(t, edge, make([]uint64, rows*s.Stride))
	row := []byte(strings.Repeat("0", cols))
	for i := range rows {
		if kind := r.IntN(7); kind < 4 {
			limit := []uint32{0, 2, 128, 256}[kind]
			for j := range row {
				row[j] = '0'
				if r.Uint32()%256 < limit {
					row[j] = '1'
				}
			}
		} else if kind < 6 && cols > 0 {
			row[r.IntN(cols)] ^= 1
		}
		for j, digit := range row {
			s.Words[i*s.Stride+j/64] |= uint64(digit-'0') << (j % 64)
		}
		s.digits = append(s.digits, string(row))
	}
	return s
}

func (s sample) someRows(t *testing.T, r *rand.Rand, n int) []int32 {
	var list []int32
	for range min(n, n*s.Len) {
		list = append(list, r.Int32N(int32(s.Len)))
	}
	return guard.Copy(t, s.edge, list)
}

// TestConformance compares every kernel of every backend with work on digits.
func TestConformance(t *testing.T) {
	shapes := [][2]int{{129, 127}, {135, 1100}, {70, 700}, {66, 1300}, {9, 1600}, {513, 130}, {3, 9000}}
	for _, rows := range testkit.EdgeSizes {
		for _, cols := range testkit.EdgeSizes {
			if !testing.Short() || rows*cols < 100_000 {
				shapes = append(shapes, [2]int{rows, cols})
			}
		}
	}
	r := testkit.Rand(1)
	for k, shape := range shapes {
		t.Run(fmt.Sprintf("%dx%d", shape[0], shape[1]), func(t *testing.T) {
			otherPad := []func(int) int{bitvec.Width, func(n int) int { return bitvec.VectorStride(n) + 4 }}[k%2]
			samples := []sample{
				newSample(t, r, shape[0], shape[1], guard.Start, bitvec.Stride),
				newSample(t, r, shape[0], shape[1], guard.End, bitvec.Stride),
				newSample(t, r, shape[0], shape[1], guard.End, otherPad),
			}
			testkit.EachBackend(t, func(t *testing.T, b *kernels.Backend) {
				for _, s := range samples {
					testCountOnes(t, b, s)
					testCompareRows(t, r, b, s)
					testOrRows(t, r, b, s)
					testTranspose(t, b, s)
				}
			})
		})
	}
}

func testCountOnes(t *testing.T, b *kernels.Backend, s sample) {
	counts := guard.Copy(t, s.edge, slices.Repeat([]int32{-1}, s.Len))
	b.CountOnes(counts, s.Rows)
	for i, row := range s.digits {
		if want := strings.Count(row, "1"); int(counts[i]) != want {
			t.Fatalf("CountOnes: row %d has %d, want %d", i, counts[i], want)
		}
	}
}

func testCompareRows(t *testing.T, r *rand.Rand, b *kernels.Backend, s sample) {
	x, y := s.someRows(t, r, 200), s.someRows(t, r, 200)
	for k := range len(x) / 2 {
		y[k] = max(0, x[k]-1) // neighbors are often nearly equal
	}
	signs := guard.Copy(t, s.edge, slices.Repeat([]int8{9}, len(x)))
	b.CompareRows(signs, s.Rows, x, y)
	for k := range x {
		if want := strings.Compare(s.digits[x[k]], s.digits[y[k]]); int(signs[k]) != want {
			t.Fatalf("CompareRows: rows %d and %d give %d, want %d", x[k], y[k], signs[k], want)
		}
	}
}

func testOrRows(t *testing.T, r *rand.Rand, b *kernels.Backend, s sample) {
	for n := range 6 {
		list, want := s.someRows(t, r, n), make([]uint64, s.Stride)
		if s.Cols > 0 {
			bitvec.Add(want, r.IntN(s.Cols))
		}
		got := guard.Copy(t, s.edge, want)
		for _, i := range list {
			for j, digit := range s.digits[i] {
				want[j/64] |= uint64(digit-'0') << (j % 64)
			}
		}
		if b.OrRows(got, s.Rows, list); !slices.Equal(got, want) {
			t.Fatalf("OrRows of %v gives %x, want %x", list, got, want)
		}
	}
}

func testTranspose(t *testing.T, b *kernels.Backend, s sample) {
	dst := kernels.Rows{Len: s.Cols, Cols: s.Len, Stride: s.pad(s.Len)}
	want := make([]uint64, dst.Len*dst.Stride)
	for i, row := range s.digits {
		for j := range len(row) {
			want[j*dst.Stride+i/64] |= uint64(row[j]-'0') << (i % 64)
		}
	}
	dst.Words = guard.Copy(t, s.edge, slices.Repeat([]uint64{1<<64 - 1}, len(want)))
	if b.Transpose(dst, s.Rows); !slices.Equal(dst.Words, want) {
		t.Fatalf("Transpose is wrong with strides %d and %d", s.Stride, dst.Stride)
	}
}

// TestMisusePanics shows that no argument sends a kernel outside its slices.
func TestMisusePanics(t *testing.T) {
	good := kernels.Rows{Words: make([]uint64, 400), Len: 100, Cols: 100, Stride: 4}
	with := func(change func(*kernels.Rows)) kernels.Rows { m := good; change(&m); return m }
	short := with(func(m *kernels.Rows) { m.Words = m.Words[:399] })
	huge := with(func(m *kernels.Rows) { m.Stride = math.MaxInt/2 + 1 })
	narrow := with(func(m *kernels.Rows) { m.Cols = 300 })
	counts, signs, one := make([]int32, 100), make([]int8, 1), []int32{0}
	testkit.EachBackend(t, func(t *testing.T, b *kernels.Backend) {
		for _, c := range []struct {
			want string
			call func()
		}{
			{"counts has length 99", func() { b.CountOnes(counts[:99], good) }},
			{"399 words", func() { b.CountOnes(counts, short) }},
			{"400 words", func() { b.CountOnes(counts, huge) }},
			{"300 columns", func() { b.CountOnes(counts, narrow) }},
			{"row 100", func() { b.CompareRows(signs, good, []int32{100}, one) }},
			{"row -1", func() { b.CompareRows(signs, good, one, []int32{-1}) }},
			{"b has length 0", func() { b.CompareRows(signs, good, one, nil) }},
			{"signs has length 0", func() { b.CompareRows(nil, good, one, one) }},
			{"dst has length 2", func() { b.OrRows(make([]uint64, 2), good, one) }},
			{"row 100", func() { b.OrRows(make([]uint64, 4), good, []int32{100}) }},
			{"399 words", func() { b.Transpose(short, good) }},
			{"397 words", func() { b.Transpose(good, with(func(m *kernels.Rows) { m.Words = m.Words[:397] })) }},
			{"need 100x100", func() { b.Transpose(with(func(m *kernels.Rows) { m.Len = 99 }), good) }},
		} {
			testkit.Panics(t, c.want, c.call)
		}
	})
}
