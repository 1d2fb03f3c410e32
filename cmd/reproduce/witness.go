package main

import (
	"fmt"
	"math/rand/v2"
	"strings"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/heuristics"
)

const (
	test2Last    = "013452" // a matrix that test 2 rejects here is a witness of its independence
	test6Instead = "160345"

	smallestWitness = 9 // docs/paper.md has the proof, and the tests of package heuristics a witness of each larger size
)

func witness(r *report) {
	const tries = 5 * million
	var finds []string
	add := func(n int, found uint64) {
		same(r, size(n)+": has a witness", found > 0, n >= smallestWitness)
		if found > 0 {
			finds = append(finds, commas(found)+" at "+size(n))
		}
	}
	for n := 5; n <= 6; n++ {
		s := r.stats(experiment{n: n, order: test2Last, onlySorted: true}.job())
		add(n, s.Rejected[heuristics.BelowIdentity])
	}
	for n := 7; n <= 11; n++ {
		add(n, searchPlanted(n, tries))
	}
	r.put("witness", fmt.Sprintf("A search agrees: among %s matrices of each size that test 2 rejects, it finds none below %s, %s.",
		commas(tries), size(smallestWitness), strings.Join(finds, ", ")))

	var missed, missedWithout, graphs uint64
	for _, e := range []experiment{{n: 8, density: 35}, {n: 10, density: 30}, {n: 20, density: 20}, {n: 20}} {
		e.count = 2 * million
		with := r.stats(e.job()).Unfiltered
		e.order = test6Instead
		without := r.stats(e.job()).Unfiltered
		r.check(without == with || without > with && e.n >= smallestWitness, "%v misses %d, and the default order %d", e, without, with)
		missed, missedWithout, graphs = missed+with, missedWithout+without, graphs+e.count
	}
	r.put("stand-in", fmt.Sprintf("Of %s random graphs from 8x8 to 20x20, the default order misses %s, and %s misses %s.",
		commas(graphs), commas(missed), test6Instead, commas(missedWithout)))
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
