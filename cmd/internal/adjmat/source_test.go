package adjmat

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
)

// idsOf lists a source's ids, and checks each matrix and the source's size.
func idsOf(t *testing.T, source Source, n int) (ids []uint64) {
	t.Helper()
	m, size := bitmatrix.New(n, n), 0.0
	for b := range source.batches(n, false) {
		size += float64(b.size)
		b.each(m, func(id uint64) {
			if digits := strings.ReplaceAll(m.String(), "/", ""); digits != fmt.Sprintf("%0*b", n*n, id) {
				t.Fatalf("id %d gives %v", id, m)
			}
			ids = append(ids, id)
		})
	}
	if size != source.size(n, false) {
		t.Errorf("the batches add up to %g, not %g", size, source.size(n, false))
	}
	return ids
}

func TestListedKeepsOrderAndLeavesOutWhatDoesNotFit(t *testing.T) {
	const last = math.MaxUint64
	list := Listed{{14, 17}, {3, 3}, {last - 1, last}}
	for n, want := range map[int][]uint64{1: nil, 2: {14, 15, 3}, 8: {14, 15, 16, 17, 3, last - 1, last}} {
		if got := idsOf(t, list, n); !slices.Equal(got, want) {
			t.Errorf("n = %d: %v, want %v", n, got, want)
		}
	}
	if got := idsOf(t, Listed{{last - batchSize, last}}, 8); len(got) != batchSize+1 || got[batchSize] != last {
		t.Errorf("%d ids in a range of %d", len(got), batchSize+1)
	}
}

func TestHalfNormalFollowsTheBellCurve(t *testing.T) {
	for _, c := range []struct {
		Range
		count uint64
		size  float64
	}{
		{Range{1000, 13000}, 0, 5000},
		{Range{1000, 13000}, 1 << 60, 5000},
		{Range{0, math.MaxUint64}, 4000, 4000},
	} {
		ids := idsOf(t, HalfNormal{Of: Listed{c.Range}, Count: c.count}, 8)
		var thirds [3]float64
		for k, id := range ids {
			if id < c.First || id > c.Last || k > 0 && id <= ids[k-1] {
				t.Fatalf("%+v: id %d is out of range or order", c, id)
			}
			thirds[(id-c.First)/((c.Last-c.First)/3+1)]++
		}
		for k, share := range []float64{0.6845, 0.2725, 0.0429} {
			if want := share * c.size; math.Abs(thirds[k]-want) > 4*math.Sqrt(want) {
				t.Errorf("%+v: %g ids in third %d, want about %.0f", c, thirds[k], k+1, want)
			}
		}
	}
}

func graphsOf(r Random, n int) (graphs []string) {
	r.Each(n, func(m *bitmatrix.Matrix) { graphs = append(graphs, m.String()) })
	return graphs
}

func TestRandomSeries(t *testing.T) {
	const n = 200 // six graphs to a batch
	long := graphsOf(Random{Count: 14, Density: 10}, n)
	if !slices.Equal(graphsOf(Random{Count: 8, Density: 10}, n), long[:8]) {
		t.Error("a longer series does not begin with the shorter one")
	}
	for _, graph := range long {
		// 4000 draws with replacement hit 40000 * (1 - e^-0.1) cells.
		if ones := strings.Count(graph, "1"); ones < 3806-60 || ones > 3806+60 {
			t.Errorf("%d ones, want about 3806", ones)
		}
	}
	both := append(graphsOf(Random{Count: 14, Density: 10, Seed: 1}, n), long...)
	if slices.Sort(both); len(slices.Compact(both)) != 28 {
		t.Error("a graph comes again in another batch or under another seed")
	}
}
