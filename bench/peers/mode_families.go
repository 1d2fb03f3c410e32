package main

import (
	"cmp"
	"fmt"
	"io"
	"slices"

	"github.com/bitmatch-go/bitmatch/internal/testing/families"
	"github.com/bitmatch-go/bitmatch/internal/testing/table"
)

func init() {
	modes["standard"] = mode{"the eleven standard families (the default)",
		func(w io.Writer, o options) error { return printFamilies(w, o, families.Standard) }}
	modes["hard"] = mode{"sparse families picked to trouble a matcher on bitsets",
		func(w io.Writer, o options) error { return printFamilies(w, o, families.Hard) }}
}

// A result holds the microseconds a graph on one family.
type result struct {
	family, perfect                        string
	btf, cxsparse, cBitset                 float64
	load, hasPerfect, solved, maxed, check float64
}

func (r result) suiteSparse() float64 { return min(r.btf, r.cxsparse) }
func (r result) decide() float64      { return r.suiteSparse() / r.hasPerfect }
func (r result) solve() float64       { return r.suiteSparse() / r.solved }
func (r result) filter() float64      { return r.suiteSparse() / r.check }
func (r result) bitset() float64      { return r.cBitset / r.hasPerfect }

func worst(results []result) result {
	return slices.MinFunc(results, func(a, b result) int { return cmp.Compare(a.decide(), b.decide()) })
}

func raceFamilies(o options, among []families.Family) (results []result, err error) {
	err = o.eachBatch(among, func(b *batch) error {
		first, second, third := b.fromColumns(btf, nil), b.fromColumns(cxsparse, nil), b.cBitset()
		load, decide, solve, maximum, check := &entrant{pass: b.load}, b.decide(), b.solve(), b.maximum(), b.check()
		if err := b.race(o.passes, first, second, third, decide, solve, maximum, check, load); err != nil {
			return err
		}
		results = append(results, result{
			family: b.name, perfect: table.Percent(b.perfect(), len(b.graphs)),
			btf: first.micros, cxsparse: second.micros, cBitset: third.micros,
			load: load.micros, hasPerfect: decide.micros, solved: solve.micros, maxed: maximum.micros, check: check.micros,
		})
		return b.verify()
	})
	return results, err
}

func printFamilies(w io.Writer, o options, among []families.Family) error {
	results, err := raceFamilies(o, among)
	if err != nil {
		return err
	}
	t := table.New("family", "perfect", "BTF", "CXSparse", "C bitset",
		"load", "HasPerfect", "Solve", "Maximum", "Check", "decide", "solve", "bitset")
	for _, r := range results {
		t.Add(r.family, r.perfect, table.Time(r.btf), table.Time(r.cxsparse), table.Time(r.cBitset),
			table.Time(r.load), table.Time(r.hasPerfect), table.Time(r.solved), table.Time(r.maxed), table.Time(r.check),
			table.Ratio(r.decide()), table.Ratio(r.solve()), table.Ratio(r.bitset()))
	}
	title(w, fmt.Sprintf("n = %d", o.n))
	_, err = fmt.Fprintf(w, "%s\ndecide=%.2f worst=%.2f solve=%.2f filter=%.2f bitset=%.2f\n", t,
		geomean(results, result.decide), worst(results).decide(), geomean(results, result.solve),
		geomean(results, result.filter), geomean(results, result.bitset))
	return err
}
