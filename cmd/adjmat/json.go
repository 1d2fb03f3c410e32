package main

import (
	"encoding/json"
	"io"
	"math/big"

	"github.com/bitmatch-go/bitmatch/heuristics"
)

// jsonStats is the object that --json prints for one dimension.
type jsonStats struct {
	Version     int            `json:"version"`
	Dimension   int            `json:"dimension"`
	Partial     bool           `json:"partial"`
	Total       *big.Int       `json:"total"`
	Passed      uint64         `json:"passed"`
	BadFailures uint64         `json:"bad_failures"`
	Filtered    *big.Int       `json:"filtered"`
	Unsorted    uint64         `json:"unsorted"`
	RejectedBy  map[int]uint64 `json:"rejected_by"`
	Unfiltered  uint64         `json:"unfiltered"`
	Matchings   uint64         `json:"matchings"`
	Greedy      uint64         `json:"greedy"`
	Trust       float64        `json:"filtered_with_no_match"`
	CatchRate   float64        `json:"caught"`
	Seconds     *float64       `json:"seconds,omitempty"`
}

// writeJSON leaves out the time unless asked, so that equal runs give equal output.
func (r *outcome) writeJSON(w io.Writer, withTime bool) error {
	s := jsonStats{
		Version: 1, Dimension: r.n, Partial: r.partial,
		Total: r.Total(), Passed: r.Passed, BadFailures: r.BadFailures, Filtered: r.Filtered(),
		Unsorted: r.Rejected[heuristics.Sort], RejectedBy: map[int]uint64{},
		Unfiltered: r.Unfiltered, Matchings: r.Matchings, Greedy: r.Greedy,
		Trust: r.Trust(), CatchRate: r.CatchRate(),
	}
	for test := heuristics.EmptyColumn; test <= heuristics.EmptyRow; test++ {
		s.RejectedBy[int(test)] = r.Rejected[test]
	}
	if seconds := r.took.Seconds(); withTime {
		s.Seconds = &seconds
	}
	return json.NewEncoder(w).Encode(s)
}
