package knuth

import "testing"

func TestNumbersFollowTheRecurrence(t *testing.T) {
	g, x := New(33333, 7), make([]uint64, 1000)
	for n := range x {
		if x[n] = g.Next(); n >= 55 && x[n] != (x[n-55]+Modulus-x[n-24])%Modulus {
			t.Fatalf("X(%d) = %d, after %d and %d", n, x[n], x[n-55], x[n-24])
		}
	}
}

// The first numbers of neighbouring streams must not foretell each other.
func TestNeighbouringStreamsAreUnrelated(t *testing.T) {
	const side, streams = 8, 6400
	var pairs [side * side]float64
	for s := range uint64(streams) {
		pairs[side*New(0, s).Below(side)+New(0, s+1).Below(side)]++
	}
	chiSquare, want := 0.0, float64(streams/len(pairs))
	for _, got := range pairs {
		chiSquare += (got - want) * (got - want) / want
	}
	if chiSquare > 110 { // 63 degrees of freedom: a chance of 2e-4
		t.Errorf("chi-square = %.0f", chiSquare)
	}
}
