package bench

import (
	"fmt"
	"testing"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/internal/testing/testkit"
)

// BenchmarkSetRow builds a matrix from a table of costs or bools, of which some percent
// are edges. The rival calls Set for each of those. With from=table every row has cells
// of its own, and with from=cache the rows share a few, as if each had just been computed.
func BenchmarkSetRow(b *testing.B) {
	n := *size
	for _, from := range []string{"table", "cache"} {
		for _, percent := range []int{1, 10, 50} {
			b.Run(fmt.Sprintf("from=%s/percent=%d", from, percent), func(b *testing.B) {
				stored := n
				if from == "cache" {
					stored = min(n, 64)
				}
				limit := float64(percent) / 100
				doubles := table(n, stored, func(x float64) float64 { return x })
				singles := table(n, stored, func(x float64) float32 { return float32(x) })
				bools := table(n, stored, func(x float64) bool { return x <= limit })
				raceFill(b, "SetRowAtMost", n,
					func(m *bitmatrix.Matrix, i int) { setEachAtMost(m, i, doubles[i], limit) },
					func(m *bitmatrix.Matrix, i int) { m.SetRowAtMost(i, doubles[i], limit) })
				raceFill(b, "SetRowAtMost32", n,
					func(m *bitmatrix.Matrix, i int) { setEachAtMost(m, i, singles[i], float32(limit)) },
					func(m *bitmatrix.Matrix, i int) { m.SetRowAtMost32(i, singles[i], float32(limit)) })
				raceFill(b, "SetRowBools", n,
					func(m *bitmatrix.Matrix, i int) {
						for j, edge := range bools[i] {
							if edge {
								m.Set(i, j)
							}
						}
					},
					func(m *bitmatrix.Matrix, i int) { m.SetRowBools(i, bools[i]) })
			})
		}
	}
}

func setEachAtMost[F float32 | float64](m *bitmatrix.Matrix, i int, costs []F, limit F) {
	for j, cost := range costs {
		if cost <= limit {
			m.Set(i, j)
		}
	}
}

// table returns n rows of n cells made from uniform numbers. Only so many rows are different.
func table[T float32 | float64 | bool](n, stored int, cell func(float64) T) [][]T {
	r, rows := testkit.Rand(1), make([][]T, n)
	for i := range rows {
		if i >= stored {
			rows[i] = rows[r.IntN(stored)]
			continue
		}
		rows[i] = make([]T, n)
		for j := range rows[i] {
			rows[i][j] = cell(r.Float64())
		}
	}
	return rows
}

func raceFill(b *testing.B, name string, n int, rival, ours func(m *bitmatrix.Matrix, i int)) {
	var m bitmatrix.Matrix
	build := func(fill func(*bitmatrix.Matrix, int)) func() int {
		return func() int {
			m.Reset(n, n)
			for i := range n {
				fill(&m, i)
			}
			return bitvec.Count(m.Row(0)) + bitvec.Count(m.Row(n-1))
		}
	}
	b.Run(name, func(b *testing.B) { versus(b, "set", 1, build(rival), build(ours)) })
}
