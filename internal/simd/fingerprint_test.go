package simd_test

import (
	"slices"
	"testing"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/internal/simd"
	"github.com/bitmatch-go/bitmatch/internal/testing/guard"
	"github.com/bitmatch-go/bitmatch/internal/testing/testkit"
	"github.com/bitmatch-go/bitmatch/kernels"
)

// eachCase runs test for every backend, on matrices whose words touch a guard page.
func eachCase(t *testing.T, test func(t *testing.T, k simd.Kernels, m *bitmatrix.Matrix, rows kernels.Rows, edge guard.Edge)) {
	testkit.EachBackend(t, func(t *testing.T, b *kernels.Backend) {
		r := testkit.Rand(1)
		for _, size := range [][2]int{{0, 65}, {1, 65}, {63, 255}, {64, 256}, {65, 257}, {257, 128}, {130, 1000}, {3, 4200}, {70, 66000}} {
			if testkit.TooLarge(size[0], size[1]) {
				continue
			}
			for _, chance := range []float64{1 / float64(size[1]), 0.5} {
				m := testkit.Random(r, size[0], size[1], chance)
				if last := m.Rows() - 1; last > 0 {
					m.SetRow(last, m.Row(0))
				}
				for _, edge := range guard.Edges {
					rows := m.Words()
					rows.Words = guard.Copy(t, edge, rows.Words)
					test(t, simd.For(b), m, rows, edge)
				}
			}
		}
	})
}

func TestFingerprintRows(t *testing.T) {
	eachCase(t, func(t *testing.T, k simd.Kernels, m *bitmatrix.Matrix, rows kernels.Rows, edge guard.Edge) {
		firsts, hashes := guard.Copy(t, edge, make([]int32, m.Rows())), guard.Copy(t, edge, make([]uint32, m.Rows()))
		k.FingerprintRows(firsts, hashes, rows)
		for i := range m.Rows() {
			if want := append(bitvec.AppendMembers(nil, m.Row(i)), int32(m.Cols()))[0]; firsts[i] != want {
				t.Fatalf("%dx%d: row %d starts at %d, want %d", m.Rows(), m.Cols(), i, firsts[i], want)
			}
			for other := range i {
				if same := slices.Equal(m.Row(i), m.Row(other)); same != (hashes[i] == hashes[other]) {
					t.Fatalf("%dx%d: rows %d and %d: same is %v, hashes %x and %x", m.Rows(), m.Cols(), i, other, same, hashes[i], hashes[other])
				}
			}
		}
	})
}

// Banded rows differ only by a shift, which a weak hash would not see.
func TestHashesOfBandsDiffer(t *testing.T) {
	const n = 1100
	testkit.EachBackend(t, func(t *testing.T, b *kernels.Backend) {
		for _, width := range []int{1, 2, 3, 64, 500} {
			m := bitmatrix.New(n, n)
			for i := range n {
				for j := range width {
					m.Set(i, (i+j)%n)
				}
			}
			hashes := make([]uint32, n)
			simd.For(b).FingerprintRows(make([]int32, n), hashes, m.Words())
			slices.Sort(hashes)
			if distinct := len(slices.Compact(hashes)); distinct < n-n/100 {
				t.Errorf("width %d: %d different hashes of %d rows", width, distinct, n)
			}
		}
	})
}

func TestSketch(t *testing.T) {
	eachCase(t, func(t *testing.T, k simd.Kernels, m *bitmatrix.Matrix, rows kernels.Rows, edge guard.Edge) {
		want := make([]uint64, 64*rows.Stride)
		for i := range m.Rows() {
			for _, j := range bitvec.AppendMembers(nil, m.Row(i)) {
				want[j/256*256+j%64*4+j/64%4] ^= 1 << (i % 64)
			}
		}
		got := guard.Copy(t, edge, slices.Repeat([]uint64{7}, len(want)))
		if k.SketchColumns(got, rows); !slices.Equal(got, want) {
			t.Fatalf("%dx%d: got %x, want %x", m.Rows(), m.Cols(), got, want)
		}
	})
}
