package main

import (
	"math"
	"slices"
	"testing"
)

func TestTracksKeepTheirObjects(t *testing.T) {
	tracks := tracker{gate: 3}
	for k, want := range [][]int{{0, 1, 2}, {2, 1, 0}, {0, 1, 3}, {1, 2, 0, 3}} {
		if got := tracks.update(frames[k]); !slices.Equal(got, want) {
			t.Errorf("frame %d: got the tracks %v, want %v", k, got, want)
		}
	}
	if got := tracks.update(nil); len(got) > 0 {
		t.Errorf("an empty frame gives %v", got)
	}
}

func TestWithNoGateATrackJumpsToTheStranger(t *testing.T) {
	tracks := tracker{gate: math.Inf(1)}
	tracks.update(frames[0])
	tracks.update(frames[1])
	if got := tracks.update(frames[2]); !slices.Equal(got, []int{0, 1, 2}) {
		t.Errorf("got the tracks %v", got)
	}
}
