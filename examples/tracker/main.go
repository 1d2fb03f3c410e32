// Command tracker follows points from frame to frame. Each detection goes to a track so that the
// distances add up to the least, and a gate keeps a track from jumping to a stranger.
package main

import (
	"fmt"
	"io"
	"math/cmplx"
	"os"

	"github.com/bitmatch-go/bitmatch/assign"
)

// The detections of each frame, as x + yi, in no order. Two objects cross, one is hidden for
// a frame, and a stranger turns up far away at just that time.
var frames = [][]complex128{
	{0 + 0i, 0 + 5i, 9 + 9i},
	{9 + 8i, 1 + 4i, 1 + 1i},
	{2 + 2i, 2 + 3i, 20 + 0i},
	{3 + 2i, 9 + 6i, 3 + 3i, 19 + 0i},
}

// A track expects its object to keep its speed.
type track struct{ at, speed complex128 }

type tracker struct {
	gate   float64 // a detection that far from where a track expects it is another object
	tracks []track
	solver assign.Solver // keeps its memory from frame to frame
}

// update returns the number of the track of each detection. One that has none starts one.
func (t *tracker) update(detections []complex128) (trackOf []int) {
	distances := make([][]float64, len(detections))
	for i, at := range detections {
		for _, old := range t.tracks {
			distances[i] = append(distances[i], cmplx.Abs(at-(old.at+old.speed)))
		}
	}
	pairs := t.solver.Cheapest(distances, assign.Terms{Gate: &t.gate}).Pairs

	for j := range t.tracks {
		t.tracks[j].at += t.tracks[j].speed
	}
	for i, at := range detections {
		if len(pairs) == 0 || int(pairs[0][0]) != i { // the pairs come by row
			trackOf, t.tracks = append(trackOf, len(t.tracks)), append(t.tracks, track{at: at})
			continue
		}
		j := int(pairs[0][1])
		miss := at - t.tracks[j].at
		t.tracks[j] = track{at, t.tracks[j].speed + miss}
		trackOf, pairs = append(trackOf, j), pairs[1:]
	}
	return trackOf
}

func run(w io.Writer) {
	t := tracker{gate: 3}
	for k, detections := range frames {
		fmt.Fprintf(w, "frame %d:", k)
		for i, j := range t.update(detections) {
			fmt.Fprintf(w, " %c(%v,%v)", 'A'+j, real(detections[i]), imag(detections[i]))
		}
		fmt.Fprintln(w)
	}
}

func main() { run(os.Stdout) }
