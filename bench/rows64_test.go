package bench

import (
	"fmt"
	"testing"

	"github.com/bitmatch-go/bitmatch"
	"github.com/bitmatch-go/bitmatch/internal/testing/testkit"
)

// BenchmarkCoversRows64 starts both sides from lists of edges, as a subgraph
// matcher has them, and times the building too.
func BenchmarkCoversRows64(b *testing.B) {
	const count = 2000
	for _, shape := range [][2]int{{2, 17}, {4, 17}, {8, 32}, {16, 16}, {16, 64}} {
		for _, percent := range []int{5, 20, 50} {
			rows, cols := shape[0], shape[1]
			b.Run(fmt.Sprintf("shape=%dx%d/percent=%d", rows, cols, percent), func(b *testing.B) {
				r, graphs := testkit.Rand(1), make([][][2]uint8, count)
				for g := range graphs {
					sample{Matrix: testkit.Random(r, rows, cols, float64(percent)/100)}.eachEdge(func(i, j int) {
						graphs[g] = append(graphs[g], [2]uint8{uint8(i), uint8(j)})
					})
				}
				versus(b, "kuhn", count,
					func() int { return coveredByKuhn(graphs, rows, cols) },
					func() int { return coveredByWords(graphs, rows) })
			})
		}
	}
}

func coveredByKuhn(graphs [][][2]uint8, rows, cols int) (sum int) {
	for g, edges := range graphs {
		adjacent := make([][]int, rows)
		for _, e := range edges {
			adjacent[e[0]] = append(adjacent[e[0]], int(e[1]))
		}
		if _, size := kuhn(adjacent, cols, true); size == rows {
			sum += g
		}
	}
	return sum
}

func coveredByWords(graphs [][][2]uint8, rows int) (sum int) {
	for g, edges := range graphs {
		words := make([]uint64, rows, 16)
		for _, e := range edges {
			words[e[0]] |= 1 << (e[1] & 63)
		}
		if bitmatch.CoversRows64(words) {
			sum += g
		}
	}
	return sum
}
