package simd_test

import (
	"reflect"
	"slices"
	"testing"

	"github.com/bitmatch-go/bitmatch/internal/simd"
	"github.com/bitmatch-go/bitmatch/internal/testing/guard"
	"github.com/bitmatch-go/bitmatch/internal/testing/testkit"
	"github.com/bitmatch-go/bitmatch/kernels"
	"github.com/bitmatch-go/bitmatch/sparse"
)

func fenced(t *testing.T, n int, value func() int32) []int32 {
	s := make([]int32, n)
	for v := range s {
		s[v] = value()
	}
	return guard.Copy(t, guard.End, s)
}

// seatingOf returns an empty plan with random quotas, in memory that faults on a stray read.
func seatingOf(t *testing.T, g *sparse.Graph, mostPerRow int32) *simd.ListSeating {
	r, none := testkit.Rand(2), func() int32 { return -1 }
	return &simd.ListSeating{
		Lists:  simd.Lists{Start: guard.Copy(t, guard.End, g.Start), Index: guard.Copy(t, guard.End, g.Index)},
		Lack:   fenced(t, g.Rows, func() int32 { return min(mostPerRow, r.Int32N(9)) }),
		Room:   fenced(t, g.Cols+1, func() int32 { return r.Int32N(4) })[:g.Cols],
		Uses:   make([]simd.Use, len(g.Index)),
		Seats:  make([]simd.Seat, 0, len(g.Index)+g.Rows),
		Labels: make([]uint32, g.Cols),
		ColOf:  fenced(t, g.Rows, none), First: fenced(t, g.Cols, none), Next: fenced(t, g.Cols, none), Marks: fenced(t, g.Cols, none),
	}
}

// Each pass must leave the very state that its twin in plain Go does. Package assign tests what that means.
func TestPassesOfListSeating(t *testing.T) {
	passes := map[string]func(k simd.Kernels, g *sparse.Graph) (*simd.ListSeating, []int32){
		"TryEntries": func(k simd.Kernels, g *sparse.Graph) (*simd.ListSeating, []int32) {
			s := seatingOf(t, g, 1)
			return s, k.TryEntries(s, guard.Copy(t, guard.End, make([]int32, g.Rows+1)))
		},
		"TakeEntries and DealPairs": func(k simd.Kernels, g *sparse.Graph) (*simd.ListSeating, []int32) {
			s := seatingOf(t, g, 3)
			quota := slices.Clone(s.Lack)
			for range 2 { // the second goes on with higher quotas
				var room int64
				for j := range s.Room {
					s.Room[j] += int32(j % 2)
					room += int64(s.Room[j])
				}
				k.TakeEntries(s, quota, room)
				for i := range quota {
					quota[i], s.Lack[i] = quota[i]+1, s.Lack[i]+1
				}
			}
			next, pairs, places := make([]int32, g.Rows), make([][2]int32, len(s.Seats)), int32(0)
			for i, lack := range s.Lack {
				next[i], places = places, places+quota[i]-lack
			}
			k.DealPairs(pairs, next, s)
			for _, pair := range pairs {
				next = append(next, pair[:]...)
			}
			return s, next
		},
		"PushSeats": func(k simd.Kernels, g *sparse.Graph) (*simd.ListSeating, []int32) {
			s, active := seatingOf(t, g, 0), guard.Copy(t, guard.End, make([]int32, g.Rows))
			for j, room := range s.Room {
				if room == 0 {
					s.Labels[j] = simd.Beyond
				}
			}
			var reads []int32
			k.Count(active)
			for range 6 {
				var read int
				active, read = k.PushSeats(s, active)
				reads = append(reads, int32(read))
			}
			return s, append(reads, active...)
		},
	}
	r, plain := testkit.Rand(1), simd.For(kernels.Available()[0])
	for _, rows := range append([]int{7, 9, 4200}, testkit.EdgeSizes...) {
		for _, cols := range []int{0, 1, 40, 1000} {
			g := testkit.Drawn(rows, cols, func(int) (list []int) {
				for range r.IntN(11) + 1100*(r.IntN(300)/299) {
					list = append(list, r.IntN(cols+1))
				}
				return list
			})
			for name, pass := range passes {
				want, wantList := pass(plain, g)
				for _, b := range kernels.Available()[1:] {
					if got, list := pass(simd.For(b), g); !reflect.DeepEqual(got, want) || !slices.Equal(list, wantList) {
						t.Fatalf("%s on %s, %dx%d: not as in plain Go", name, b.Name, rows, cols)
					}
				}
			}
		}
	}
}

func TestNumberPairs(t *testing.T) {
	testkit.EachBackend(t, func(t *testing.T, b *kernels.Backend) {
		for _, n := range testkit.EdgeSizes {
			colOf, pairs := fenced(t, n, testkit.Rand(1).Int32), make([][2]int32, n+1)
			simd.For(b).NumberPairs(pairs, colOf)
			for i, j := range append(colOf[:n:n], 0) {
				if want := [2]int32{int32(i % max(n, 1)), j}; pairs[i] != want {
					t.Fatalf("pair %d of %d is %v, want %v", i, n, pairs[i], want)
				}
			}
		}
	})
}
