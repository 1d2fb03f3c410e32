package simd_test

import (
	"testing"

	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/internal/simd"
	"github.com/bitmatch-go/bitmatch/internal/testing/guard"
	"github.com/bitmatch-go/bitmatch/internal/testing/testkit"
	"github.com/bitmatch-go/bitmatch/kernels"
)

// Each sweep is checked cell by cell, and a second one goes on from it with higher quotas.
func TestSeat(t *testing.T) {
	r := testkit.Rand(1)
	for _, rows := range append([]int{bitvec.Portion + 65}, testkit.EdgeSizes...) {
		for _, cols := range append([]int{4096, 4097}, testkit.EdgeSizes...) {
			if rows > bitvec.Portion && cols != 63 || testkit.TooLarge(rows, cols) {
				continue
			}
			m, several := testkit.Random(r, rows, cols, min(0.5, 6/float64(cols))), r.IntN(2) == 0 && rows < bitvec.Portion
			for _, b := range kernels.Available() {
				r, edges := testkit.Rand(2), m.Words()
				edges.Words = guard.Copy(t, guard.End, edges.Words)
				zeros := func(n int) []int32 { return guard.Copy(t, guard.End, make([]int32, n)) }
				s := simd.Seating{Quota: zeros(rows), Load: zeros(rows), ColOf: zeros(rows), Room: zeros(cols), Open: guard.Copy(t, guard.End, make([]uint64, edges.Stride))}
				if several {
					s.Used = guard.Copy(t, guard.End, make([]uint64, len(edges.Words)))
				}
				given, added := make([]int32, cols), 0
				for range 2 {
					for i := range s.Quota {
						if s.Quota[i] += r.Int32N(3); !several {
							s.Quota[i] = min(1, s.Quota[i])
						}
					}
					for j := range given {
						if more := r.Int32N(3); more > 0 {
							given[j], s.Room[j] = given[j]+more, s.Room[j]+more
							bitvec.Add(s.Open, j)
						}
					}
					s.Short = guard.Copy(t, guard.End, make([]uint64, bitvec.Width(rows)))
					added += simd.For(b).Seat(&s, &edges)
				}
				for i, load := range s.Load {
					for _, j := range bitvec.AppendMembers(nil, m.Row(i)) {
						if several && bitvec.Has(s.Used[i*edges.Stride:], int(j)) || !several && s.Load[i] > 0 && s.ColOf[i] == j {
							load, added = load-1, added-1
							given[j]--
						} else if s.Load[i] < s.Quota[i] && s.Room[j] > 0 {
							t.Fatalf("%s, %dx%d: row %d could have had column %d", b.Name, rows, cols, i, j)
						}
					}
					if load != 0 || s.Load[i] > s.Quota[i] || bitvec.Has(s.Short, i) != (s.Load[i] < s.Quota[i]) {
						t.Fatalf("%s, %dx%d: row %d has the wrong load %d, or is wrongly short", b.Name, rows, cols, i, s.Load[i])
					}
				}
				for j, room := range s.Room {
					if room < 0 || room != given[j] || bitvec.Has(s.Open, j) != (room > 0) {
						t.Fatalf("%s, %dx%d: column %d has the wrong room %d, or is wrongly open", b.Name, rows, cols, j, room)
					}
				}
				if added != 0 {
					t.Fatalf("%s, %dx%d: the count is off by %d", b.Name, rows, cols, added)
				}
			}
		}
	}
}
