package main

import (
	"fmt"
	"math"

	"github.com/bitmatch-go/bitmatch/internal/testing/table"
)

// A ratio is the time of the better library over that of HasPerfect and of Solve.
type ratio struct{ decide, solve float64 }

// raceLibraries races the two libraries against a yes or no and a full solution.
// Its cells are the four times and the two ratios.
func (b *batch) raceLibraries(passes int, first, second, decide, solve *entrant) (cells []string, r ratio, err error) {
	entrants := []*entrant{first, second, decide, solve}
	if err := b.race(passes, entrants...); err != nil {
		return nil, r, err
	}
	for _, e := range entrants {
		cells = append(cells, table.Time(e.micros))
	}
	better := min(first.micros, second.micros)
	r = ratio{better / decide.micros, better / solve.micros}
	return append(cells, table.Ratio(r.decide), table.Ratio(r.solve)), r, b.verify()
}

func summary(ratios []ratio) string {
	worst := math.Inf(1)
	for _, r := range ratios {
		worst = min(worst, r.decide)
	}
	return fmt.Sprintf("decide=%s worst=%s solve=%s",
		table.Ratio(geomean(ratios, func(r ratio) float64 { return r.decide })), table.Ratio(worst),
		table.Ratio(geomean(ratios, func(r ratio) float64 { return r.solve })))
}
