package main

import (
	"fmt"
	"math/rand/v2"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/heuristics"
	"github.com/bitmatch-go/bitmatch/internal/sorted"
	"github.com/bitmatch-go/bitmatch/internal/testing/table"
)

const (
	test2Last    = "013452" // a matrix that test 2 rejects here is a witness of its independence
	test6Instead = "160345"

	smallestWitness = 9 // docs/paper.md has the proof
)

func witness(r *report) {
	t := table.New("size", "search", "matrices", "only test 2 rejects")
	add := func(n int, search string, tried, found uint64) {
		same(r, size(n)+": has a witness", found > 0, n >= smallestWitness)
		t.Add(size(n), search, commas(tried), commas(found))
	}
	for n := 5; n <= 6; n++ {
		s := r.stats(experiment{n: n, order: test2Last, onlySorted: true}.job())
		add(n, "all sorted", sorted.All(n).Count(), s.Rejected[heuristics.BelowIdentity])
	}
	for n := 7; n <= 11; n++ {
		const tries = 5 * million
		add(n, "planted", tries, searchPlanted(n, tries))
	}
	r.put("witness", t)

	t = table.New("graphs", "missed by 102345", "missed by "+test6Instead)
	for _, e := range []experiment{{n: 8, density: 35}, {n: 10, density: 30}, {n: 20, density: 20}, {n: 20}} {
		e.count = 2 * million
		with := r.stats(e.job()).Unfiltered
		e.order = test6Instead
		without := r.stats(e.job()).Unfiltered
		r.check(without == with || without > with && e.n >= smallestWitness, "%v misses %d, and the default order %d", e, without, with)
		t.Add(fmt.Sprintf("`adjmat %d -x -f -d -s -r%d,%d`", e.n, e.count, e.density), commas(with), commas(without))
	}
	r.put("stand-in", t)
}

// searchPlanted counts the witnesses among random matrices that test 2 is sure
// to reject: for some k, they have k+1 rows within the last k columns. Sorted,
// any matrix that it rejects can come up.
func searchPlanted(n, tries int) (found uint64) {
	random, filter, m := rand.New(rand.NewPCG(2, uint64(n))), filterOf(test2Last), bitmatrix.New(n, n)
	for range tries {
		k := random.IntN(n)
		for i := range n {
			row := random.Uint64()
			if i <= k {
				row <<= n - k
			}
			m.SetRow(i, []uint64{row})
		}
		if filter.Check(m).By == heuristics.BelowIdentity {
			found++
		}
	}
	return found
}
