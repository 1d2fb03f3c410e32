package simd_test

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/internal/simd"
	"github.com/bitmatch-go/bitmatch/internal/testing/guard"
	"github.com/bitmatch-go/bitmatch/internal/testing/testkit"
	"github.com/bitmatch-go/bitmatch/kernels"
)

var inf = math.Inf(1)

// drawCosts returns whole costs, with ties or without, of which none, some or all are forbidden.
func drawCosts(r *rand.Rand, n int) []float64 {
	costs, spread, never := make([]float64, n), []int{3, 100_000}[r.IntN(2)], []float64{0, 0, 0.2, 1}[r.IntN(4)]
	for j := range costs {
		if costs[j] = float64(r.IntN(spread) - 1); r.Float64() < never {
			costs[j] = []float64{inf, -inf, math.NaN()}[r.IntN(3)]
		}
	}
	return costs
}

// valuesOf returns each cost times sign less its price, and +Inf for one that is forbidden.
func valuesOf(costs []float64, sign float64, price func(at int) float64) (values []float64) {
	for at, cost := range costs {
		if values = append(values, cost*sign-price(at)); math.IsNaN(cost) || math.IsInf(cost, 0) {
			values[at] = inf
		}
	}
	return values
}

// checkOffer takes a function that tells whether an entry has that index and cost, and that value.
func checkOffer(t *testing.T, o simd.Offer, values []float64, has func(at int) bool) {
	t.Helper()
	sorted := slices.Sorted(slices.Values(append(values[:len(values):len(values)], inf, inf)))
	found := o.Best == inf
	for at, value := range values {
		found = found || value == o.Best && has(at)
	}
	if o.Best != sorted[0] || o.Second != sorted[1] || !found {
		t.Fatalf("the offer among %d is %+v, but the least are %v", len(values), o, sorted[:2])
	}
}

func sameFloats(a, b []float64) bool {
	return slices.EqualFunc(a, b, func(x, y float64) bool { return x == y || x != x && y != y })
}

func TestScansOfCosts(t *testing.T) {
	testkit.EachBackend(t, func(t *testing.T, b *kernels.Backend) {
		k, r := simd.For(b), testkit.Rand(1)
		for _, n := range append([]int{2, 3, 4, 5, 7, 8, 9, 15, 16, 17, 20, bitvec.Portion + 1}, testkit.EdgeSizes[1:]...) {
			for round := range min(16, 1+20_000/n) {
				edge, sign := guard.Edges[round%2], float64(1-round&2)
				padded := func(pad float64, value func(j int) float64) []float64 {
					all := slices.Repeat([]float64{pad}, (n+simd.CostLanes-1)&^(simd.CostLanes-1))
					for j := range n {
						all[j] = value(j)
					}
					return guard.Copy(t, edge, all)
				}
				wide, narrow := make([][]float64, 3), make([][]float32, 3)
				for i := range wide {
					wide[i], narrow[i] = guard.Copy(t, edge, drawCosts(r, n)), guard.Copy(t, edge, make([]float32, n))
					for j, cost := range wide[i] {
						narrow[i][j] = float32(cost)
					}
				}
				table, lines := simd.TableOf(wide, sign), []int32{2, 0, 1}
				if round&4 != 0 {
					table = simd.TableOf(narrow, sign)
				}
				price := padded(-inf, func(int) float64 { return float64(r.IntN(3)) })
				values := func(i int32) []float64 { return valuesOf(wide[i], sign, func(j int) float64 { return price[j] }) }

				offers := make([]simd.Offer, len(lines))
				k.TableOffers(offers, table, lines, price)
				for at, o := range offers {
					checkOffer(t, o, values(lines[at]), func(j int) bool { return int(o.Index) == j && o.Cost == sign*wide[lines[at]][j] })
				}

				least, first, last := padded(-inf, func(int) float64 { return 50_000 }), values(0), values(2)
				k.Lower(least, table, lines[:2])
				if !sameFloats(least, padded(-inf, func(j int) float64 { return min(50_000, first[j]+price[j], last[j]+price[j]) })) {
					t.Fatalf("Lower of %d is wrong", n)
				}

				out, minima := padded(0, func(int) float64 { return 0 }), slices.Repeat([]float64{inf}, simd.CostLanes)
				cut := k.Reduce(out, table.Line(0), price)
				for j, value := range first {
					if minima[j%simd.CostLanes] = min(minima[j%simd.CostLanes], value); out[j] != value && !(value == inf && math.IsNaN(out[j])) {
						t.Fatalf("Reduce of %d gives %v for %v", n, out[j], value)
					}
				}
				if slices.Sort(minima); cut != minima[9] {
					t.Fatalf("Reduce of %d cuts at %v, among %v", n, cut, minima)
				}

				checkRelax(t, r, k, table.Line(0), first, simd.Frontier{
					Price: price,
					Dist:  padded(math.NaN(), func(int) float64 { return []float64{inf, math.NaN(), 6, 50_000}[r.IntN(4)] }),
					Via:   guard.Copy(t, edge, make([]int64, len(price))),
					Rank:  guard.Copy(t, edge, make([]int64, len(price))),
				})
			}
		}
	})
}

func checkRelax(t *testing.T, r *rand.Rand, k simd.Kernels, line simd.CostLine, values []float64, f simd.Frontier) {
	t.Helper()
	const base, from = 7, 12345
	dist, via, nearest := slices.Clone(f.Dist), slices.Clone(f.Via), -1
	for j, value := range values {
		if f.Rank[j] = int64(j) + r.Int64N(2)*simd.Later; value+base < dist[j] {
			dist[j], via[j] = value+base, from
		}
		if !math.IsNaN(dist[j]) && (nearest < 0 || dist[j] < dist[nearest] || dist[j] == dist[nearest] && f.Rank[j] < f.Rank[nearest]) {
			nearest = j
		}
	}
	if got := k.Relax(&f, line, base, from); int(got) != nearest || !sameFloats(f.Dist, dist) || !slices.Equal(f.Via, via) {
		t.Fatalf("Relax of %d gives %d, not %d, or wrong labels", len(values), got, nearest)
	}
}

func TestListOffers(t *testing.T) {
	testkit.EachBackend(t, func(t *testing.T, b *kernels.Backend) {
		k, r := simd.For(b), testkit.Rand(2)
		for round := range 100 {
			edge, l, lines := guard.Edges[round%2], simd.CostLists{Start: []int32{0}, Sign: float64(1 - round&2)}, []int32{}
			price := guard.Copy(t, edge, []float64{0, 1, 2, -5, -inf, 3})
			for i := range 1 + r.IntN(20) {
				for _, cost := range drawCosts(r, []int{0, 1, 2, 3, 4, 5, 8, 9, 65}[r.IntN(9)]) {
					l.Index, l.Cost = append(l.Index, r.Int32N(int32(len(price)))), append(l.Cost, cost)
				}
				l.Start, lines = append(l.Start, int32(len(l.Index))), slices.Insert(lines, r.IntN(i+1), int32(i))
			}
			l.Start, l.Index, l.Cost = guard.Copy(t, edge, l.Start), guard.Copy(t, edge, l.Index), guard.Copy(t, edge, l.Cost)
			offers := make([]simd.Offer, len(lines))
			k.ListOffers(offers, &l, lines, price)
			for n, o := range offers {
				index, costs := l.List(lines[n])
				checkOffer(t, o, valuesOf(costs, l.Sign, func(at int) float64 { return price[index[at]] }),
					func(at int) bool { return o.Index == index[at] && o.Cost == l.Sign*costs[at] })
			}
		}
	})
}
