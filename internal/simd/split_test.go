package simd_test

import (
	"slices"
	"testing"
)

func TestSplitRows(t *testing.T) {
	eachTrial(t, func(c trial) {
		flags, set := c.someCols(min(0.9, 1/(c.chance*float64(c.m.Cols()))))
		rows, colOf := c.someRows(), c.filled(c.m.Rows(), 0)
		wantMeeting, wantOthers := []int32{-7}, []int32{}
		for _, i := range rows {
			var common []int32
			for j, in := range flags {
				if in && c.m.Test(int(i), j) {
					common = append(common, int32(j))
				}
			}
			if colOf[i] = c.r.Int32N(int32(len(flags))); len(common) > 0 && c.r.IntN(2) == 0 {
				colOf[i] = common[c.r.IntN(len(common))]
			}
			if slices.ContainsFunc(common, func(j int32) bool { return j != colOf[i] }) {
				wantMeeting = append(wantMeeting, i)
			} else {
				wantOthers = append(wantOthers, i)
			}
		}
		before := slices.Clone(set)
		meeting, others := c.SplitRows(c.filled(len(rows)+1, -7)[:1], rows[:0], rows, &c.rows, set, colOf)
		if !slices.Equal(meeting, wantMeeting) || !slices.Equal(others, wantOthers) || !slices.Equal(set, before) {
			c.Fatalf("%d rows meet the set and %d do not, want %d and %d, or the set has changed", len(meeting), len(others), len(wantMeeting), len(wantOthers))
		}
	})
}
