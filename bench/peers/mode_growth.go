package main

import (
	"fmt"
	"io"
	"strconv"

	"github.com/bitmatch-go/bitmatch/internal/testing/families"
	"github.com/bitmatch-go/bitmatch/internal/testing/table"
)

func init() { modes["growth"] = mode{"the standard families at each of -sizes", printGrowth} }

func printGrowth(w io.Writer, o options) error {
	means := table.New("n", "SuiteSparse", "HasPerfect", "Solve", "decide", "solve", "filter", "bitset", "worst", "worst on")
	each := table.New("decide / solve")
	for k, n := range o.sizes {
		o.n = n
		results, err := raceFamilies(o, families.Standard)
		if err != nil {
			return err
		}
		mean := func(figure func(result) float64) string { return table.Time(geomean(results, figure)) }
		means.Add(strconv.Itoa(n), mean(result.suiteSparse),
			mean(func(r result) float64 { return r.hasPerfect }), mean(func(r result) float64 { return r.solved }),
			mean(result.decide), mean(result.solve), mean(result.filter), mean(result.bitset),
			table.Ratio(worst(results).decide()), worst(results).family)
		each[0] = append(each[0], fmt.Sprintf("n = %d", n))
		for at, r := range results {
			if k == 0 {
				each.Add(r.family)
			}
			each[1+at] = append(each[1+at], table.Ratio(r.decide())+" / "+table.Ratio(r.solve()))
		}
	}
	title(w, "Geometric means over the families")
	_, err := fmt.Fprintf(w, "%s\n%s", means, each)
	return err
}
