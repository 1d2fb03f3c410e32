package bench

import (
	"fmt"
	"slices"
	"testing"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/hk"
	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/internal/testing/families"
	"github.com/bitmatch-go/bitmatch/internal/testing/testkit"
)

// BenchmarkRepair follows a search that takes an edge away and puts it back, and
// wants a maximum matching after each change. With edge=any most changes miss the
// matching. With edge=matched, the hard case, every removal breaks a pair.
//
// The rival calls Maximum after the same changes. It too keeps its shadow.
func BenchmarkRepair(b *testing.B) {
	for _, kind := range []string{"any", "matched"} {
		b.Run("family=planted/edge="+kind, func(b *testing.B) {
			const graphs, removals = 4, 100
			var searches []search
			for seed := range uint64(graphs) {
				searches = append(searches, newSearch(families.Named("planted").Matrix(*size, seed), removals, kind == "matched"))
			}
			var cold, warm hk.Matcher
			replay := func(solve func(*bitmatrix.Matrix, *hk.Matching) *hk.Matching) func() int {
				return func() (sum int) {
					for _, s := range searches {
						sum += s.replay(solve)
					}
					return sum
				}
			}
			versus(b, "maximum", 2*graphs*removals,
				replay(func(m *bitmatrix.Matrix, _ *hk.Matching) *hk.Matching { return cold.Maximum(m) }),
				replay(warm.Repair))
		})
	}
}

// BenchmarkRepairOfMany starts from a perfect matching of a thin matrix, of which so many
// pairs have ceased to be edges. The rival calls Maximum.
func BenchmarkRepairOfMany(b *testing.B) {
	for _, broken := range []int{1, 2, 4, 8, 16, 64} {
		b.Run(fmt.Sprintf("broken=%d/n=%d", broken, *size), func(b *testing.B) {
			samples, r := draw(b, families.Named("planted")), testkit.Rand(1)
			var stale []*hk.Matching
			for _, s := range samples {
				from := new(hk.Matcher).Maximum(s.Matrix)
				for _, i := range r.Perm(*size)[:min(broken, *size)] {
					s.Clear(i, int(from.ColOf[i]))
				}
				stale = append(stale, from)
			}
			var matcher hk.Matcher
			each := func(solve func(k int) *hk.Matching) func() int {
				return func() (sum int) {
					for k := range samples {
						sum += solve(k).Size
					}
					return sum
				}
			}
			cold := each(func(k int) *hk.Matching { return matcher.Maximum(samples[k].Matrix) })
			warm := each(func(k int) *hk.Matching { return matcher.Repair(samples[k].Matrix, stale[k]) })
			versus(b, "maximum", len(samples), cold, warm)
		})
	}
}

// A search is a graph, a maximum matching of it, and the edges to take away in turn.
type search struct {
	m     *bitmatrix.Matrix
	start hk.Matching
	edges [][2]int
}

// newSearch picks the edges in a trial run. Repair is repeatable, so an edge that
// is matched there is matched in every replay.
func newSearch(m *bitmatrix.Matrix, removals int, matched bool) search {
	var matcher hk.Matcher
	r, now := testkit.Rand(1), matcher.Maximum(m)
	s := search{m: m, start: hk.Matching{Size: now.Size, ColOf: slices.Clone(now.ColOf), RowOf: slices.Clone(now.RowOf)}}
	for range removals {
		i := r.IntN(m.Rows())
		j := int(now.ColOf[i])
		if cols := bitvec.AppendMembers(nil, m.Row(i)); !matched {
			j = int(cols[r.IntN(len(cols))])
		}
		s.edges = append(s.edges, [2]int{i, j})
		m.Clear(i, j)
		now = matcher.Repair(m, now)
		m.Set(i, j)
		now = matcher.Repair(m, now)
	}
	return s
}

// replay returns the sum of the sizes after each change.
func (s search) replay(solve func(*bitmatrix.Matrix, *hk.Matching) *hk.Matching) (sum int) {
	now := &s.start
	for _, e := range s.edges {
		s.m.Clear(e[0], e[1])
		now = solve(s.m, now)
		sum += now.Size
		s.m.Set(e[0], e[1])
		now = solve(s.m, now)
		sum += now.Size
	}
	return sum
}

// BenchmarkRepairOfPoor starts from a greedy matching of some of the rows. The rival starts from nothing.
func BenchmarkRepairOfPoor(b *testing.B) {
	for _, name := range []string{"hilo", "planted", "band", "triangle"} {
		g := families.Named(name).Lists(*size, 1)
		m, _ := g.Matrix()
		for _, percent := range []int{0, 40, 70, 100} {
			from, taken := &hk.Matching{ColOf: slices.Repeat([]int32{-1}, *size)}, make([]bool, *size)
			for i := range *size * percent / 100 {
				if at := slices.IndexFunc(testkit.Row(g, i), func(j int32) bool { return !taken[j] }); at >= 0 {
					from.ColOf[i] = testkit.Row(g, i)[at]
					taken[from.ColOf[i]] = true
				}
			}
			var matcher hk.Matcher
			b.Run(fmt.Sprintf("family=%s/percent=%d/form=bits", name, percent), func(b *testing.B) {
				versus(b, "maximum", 1, func() int { return matcher.Maximum(m).Size }, func() int { return matcher.Repair(m, from).Size })
			})
			b.Run(fmt.Sprintf("family=%s/percent=%d/form=lists", name, percent), func(b *testing.B) {
				versus(b, "maximum", 1, func() int { return matcher.RepairSparse(g, nil).Size }, func() int { return matcher.RepairSparse(g, from).Size })
			})
		}
	}
}
