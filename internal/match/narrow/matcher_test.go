package narrow

import (
	"slices"
	"testing"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/internal/simd"
	"github.com/bitmatch-go/bitmatch/internal/testing/families"
	"github.com/bitmatch-go/bitmatch/internal/testing/guard"
	"github.com/bitmatch-go/bitmatch/internal/testing/testkit"
	"github.com/bitmatch-go/bitmatch/kernels"
)

func TestMatcherAgreesWithKuhn(t *testing.T) {
	r, sizes := testkit.Rand(2), []int{1, 2, 31, 32, 33, 63, 64, 65, 96, 97, 127, 128, 129, 191, 192, 193, 255, 256}
	var graphs []*bitmatrix.Matrix
	for _, height := range sizes {
		for _, width := range sizes {
			graphs = append(graphs, testkit.Random(r, height, width, 6*r.Float64()/float64(max(height, width))), testkit.Random(r, height, width, r.Float64()))
		}
		for _, f := range families.All() {
			graphs = append(graphs, f.Matrix(height, 1))
		}
	}
	testkit.EachBackend(t, func(t *testing.T, b *kernels.Backend) {
		var s Matcher
		for at, m := range graphs {
			k, rows, rank := simd.For(b), m.Words(), testkit.Rank(m)
			if rows.Cols > 64 {
				rows = testkit.Stray(r, m, at%3)
			} else {
				rows = testkit.Stray(r, m, 0)
			}
			edge := guard.Edges[at/2%2]
			rows.Words = guard.Copy(t, edge, rows.Words)
			found := simd.Matching{
				ColOf: make([]int32, rows.Len),
				RowOf: guard.Copy(t, edge, make([]int32, simd.MateRoom(rows.Cols)))[:rows.Cols],
			}
			if most := min(rows.Len, rows.Cols); rank < most && s.Size(k, &rows, &found, most) > rank {
				t.Fatalf("%v: found more pairs than its rank %d", m, rank)
			}
			if s.Find(k, &rows, &found, r.IntN(rank+1)); found.Size != rank {
				t.Fatalf("%v: found %d pairs, want %d", m, found.Size, rank)
			}
			for _, need := range []int{0, rank, min(rows.Len, rows.Cols)} {
				var got, want simd.Matching
				s.Find(k, &rows, &got, need)
				if s.Find(simd.For(kernels.Available()[0]), &rows, &want, need); !slices.Equal(got.RowOf, want.RowOf) {
					t.Fatalf("%v: asked for %d pairs, the kernel gives %v and its twin %v", m, need, got.RowOf, want.RowOf)
				}
			}
			pairs := 0
			for j, i := range found.RowOf {
				if i >= 0 && m.Test(int(i), j) && found.ColOf[i] == int32(j) {
					pairs++
				}
			}
			members, neighbors := Violator(&rows, &found, nil, nil)
			if pairs != rank || len(members)-len(neighbors) != rows.Len-rank {
				t.Fatalf("%v: %d true pairs and a violator of %v and %v, with rank %d", m, pairs, members, neighbors, rank)
			}
			for _, i := range members {
				for j := range rows.Cols {
					if _, listed := slices.BinarySearch(neighbors, int32(j)); m.Test(int(i), j) && !listed {
						t.Fatalf("%v: the violator lacks column %d", m, j)
					}
				}
			}
		}
	})
}
