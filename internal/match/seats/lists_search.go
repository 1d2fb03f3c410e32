package seats

import (
	"math"
	"slices"

	"github.com/bitmatch-go/bitmatch/internal/simd"
)

// The short rows go down labels (Goldberg and Tarjan, 1988), by pushes or by walks. A
// column's label is at most the number of moves that it takes to get a seat there, and
// rises as it proves too low. At first the labels tell only open columns from full ones,
// which needs no transpose and places the rows that are near one.
//
// When that stops paying, a search back from the open columns corrects the labels. At first
// it goes only a little way, so that the two searches meet in the middle. Each time that this
// helps little it goes further, and in the end it makes all labels exact. A walk on exact
// labels begins with one of Dinitz's phases, so there are O(sqrt(edges)) such rounds.

// search places the short rows that can be placed.
func (m *ListMatcher) search() {
	m.makeSeats()
	m.labelByRoom()
	pass := m.Pass()
	effort, reach, exact := 1+pass/stretchesPerPass, 1+pass/firstReachesPerPass, false
	pushesEnd := m.Work + pass*(pushPasses+int64(math.Sqrt(float64(pass))))
	for before := m.wanted(); ; {
		if m.pushes {
			m.push(m.Work + effort)
		} else {
			m.walk(m.Work+effort, exact)
		}
		after := m.wanted()
		if after == 0 {
			return
		}
		paid := stretchPlacesOneIn*(before-after) >= before
		if before, exact = after, false; paid {
			continue
		}
		if m.pushes && m.Work > pushesEnd {
			m.stopPushing()
		}
		m.link()
		start := m.Work
		exact = m.relabel(start + reach)
		effort, reach = max(1+pass/stretchesPerPass, m.Work-start), min(2*reach, 4*pass)
	}
}

// wanted returns the most pairs that the search could still add.
func (m *ListMatcher) wanted() int64 {
	lack := int64(len(m.short))
	if !m.pushes {
		for _, i := range m.short {
			lack += int64(m.Lack[i] - 1)
		}
	}
	return min(m.open, lack)
}

// push lets the short rows take seats from others, which are then short in their place, until Work is
// due. All of them push in turn, so that their cache misses overlap. No column loses a pair.
func (m *ListMatcher) push(due int64) {
	for _, i := range m.short {
		m.Lack[i] = 0
	}
	for len(m.short) > 0 && m.open > 0 && m.Work < due {
		rows, seats, read := len(m.short), len(m.Seats), 0
		m.short, read = m.k.PushSeats(&m.ListSeating, m.short)
		m.open -= int64(len(m.Seats) - seats)
		m.Work += int64(roundWork + rows + read)
	}
	for _, i := range m.short {
		m.ColOf[i], m.Lack[i] = -1, 1
	}
}

// stopPushing leaves the rest to walks, for the sake of their bound.
func (m *ListMatcher) stopPushing() {
	m.pushes = false
	m.emptySeats(int64(len(m.Lack)))
	for _, j := range m.ColOf {
		if j >= 0 {
			m.Room[j]++
		}
	}
	m.enter(m.ColOf)
}

// enter seats each row in its column, if that is not negative. It leaves Lack alone.
func (m *ListMatcher) enter(colOf []int32) {
	for i, j := range colOf {
		if j >= 0 {
			e := m.Lists.Start[i] + int32(slices.Index(m.Of(int32(i)), j))
			m.Uses[e] = simd.Paired
			m.AddSeat(int32(i), e, j)
		}
	}
}
