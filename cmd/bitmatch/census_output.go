package main

import (
	"fmt"
	"io"
	"strings"

	"github.com/bitmatch-go/bitmatch/cmd/internal/census"
	"github.com/bitmatch-go/bitmatch/heuristics"
)

type censusJSON struct {
	N      int    `json:"n"`
	Shard  string `json:"shard,omitempty"` // only if the counts are not the whole census
	Sorted uint64 `json:"sorted"`
	census.Counts
}

func printCensus(w io.Writer, shard census.Shard, c census.Counts, asJSON bool) error {
	if asJSON {
		out := censusJSON{N: shard.N, Sorted: c.Sorted(), Counts: c}
		if shard.Of > 1 {
			out.Shard = fmt.Sprintf("%d/%d", shard.Index, shard.Of)
		}
		return writeJSON(w, out)
	}
	if shard.Of > 1 {
		_, err := fmt.Fprintf(w, "%v is finished: %d sorted matrices\n", shard, c.Sorted())
		return err
	}
	var text strings.Builder
	line := func(label string, count uint64, remark string) {
		fmt.Fprintf(&text, "%-36s%20d%s\n", label, count, remark)
	}
	line(fmt.Sprintf("sorted %dx%d matrices", shard.N, shard.N), c.Sorted(), "")
	for i, count := range []uint64{c.Test1, c.Test2, c.Test3, c.Test4, c.Test5} {
		line(fmt.Sprintf("  test %d (%v)", i+1, heuristics.Test(i+1)), count, "")
	}
	line("  missed by the filter", c.Missed, missedShare(c.Missed, c.Missed+c.Rejected()))
	line("  with a perfect matching", c.Perfect, "")
	fmt.Fprintf(&text, "all 2^%d matrices\n", shard.N*shard.N)
	line("  without a perfect matching", c.WithoutMatching, "")
	line("  missed by the filter", c.MissedOfAll, missedShare(c.MissedOfAll, c.WithoutMatching))
	_, err := io.WriteString(w, text.String())
	return err
}

func missedShare(missed, without uint64) string {
	if missed == 0 {
		return ""
	}
	return fmt.Sprintf("  (%.4g%% of those without)", 100*float64(missed)/float64(without))
}
