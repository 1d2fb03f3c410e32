package priced

import (
	"math"

	"github.com/bitmatch-go/bitmatch/internal/simd"
)

// Quotas bound the number of partners for each vertex of a side.
type Quotas struct {
	Min, Max   []int32
	Need, Room int64 // their sums
	Several    bool  // a Max is above one
}

// A Matcher holds a problem, its answer, and the scratch memory between them. Its zero value is ready.
type Matcher struct {
	Costs
	Answer

	k          simd.Kernels
	gate       float64
	sides      [2]side
	own, other *side
	pairs      []pair

	careful bool    // prices start low, and grow only as they must
	peak    float64 // the largest magnitude that a price has had
	weight  float64 // the sum of the magnitudes of the pairs' costs

	reader
	search
	auction
}

const (
	huge   = 0x1p960  // less than this can be added to any float64 with no overflow
	shrink = 0x1p-128 // takes any sum of costs below huge
	tiny   = math.SmallestNonzeroFloat64
)

var inf = math.Inf(1)

// Solve fills in the Answer for the Costs. A gate of +Inf asks for the largest plan.
func (m *Matcher) Solve(k simd.Kernels, rows, cols *Quotas, gate float64) {
	m.k, m.gate, m.floor, m.Short = k, gate, -inf, false
	m.sides[0].Quotas, m.sides[1].Quotas, m.sides[1].id = *rows, *cols, 1
	if !m.planPrecisely() {
		m.noteShortage()
		m.sides[0].dropMinima()
		m.sides[1].dropMinima()
		m.planPrecisely()
	}
	m.notePrices()

	// Only a hugely negative cost that no best plan can use, or such a gate beside minima, still makes
	// the prices dwarf the pairs. The proof needs such prices, but the pairs are found better without
	// that cost, and under a gate that is just low enough for no larger plan to pay.
	for last := inf; m.dwarfs(1024) && m.peak/m.scale <= last/2; m.planPrecisely() {
		last, m.floor = min(m.peak/m.scale, math.MaxFloat64), -max(2*m.weight, m.peak*0x1p-20)/m.scale
		if m.own.Need+m.other.Need > 0 {
			m.gate = max(m.gate, m.floor*float64(len(m.pairs)+2))
		}
	}
	m.notePairs()
}

// planPrecisely is plan, with rounding errors that are small beside the costs of the pairs.
// The quick way may drive the prices up to a huge cost or gate that the pairs then avoid, which
// drowns the other costs. That shows afterwards, and so does the danger of an overflow.
func (m *Matcher) planPrecisely() (feasible bool) {
	feasible = m.plan(false, 1)
	if m.overflows() || feasible && m.dwarfs(4) {
		if feasible = m.plan(true, 1); m.overflows() {
			feasible = m.plan(true, shrink)
		}
	}
	return feasible
}

// dwarfs reports whether a price has been so many times the weight of the pairs.
func (m *Matcher) dwarfs(times float64) bool { return m.peak > times*m.weight && len(m.pairs) > 0 }

func (m *Matcher) overflows() bool { return !(m.peak+m.weight < huge) }

// magnitude returns the bits of |x|. They are in the order of the numbers, with NaN last, and quicker to compare.
func magnitude(x float64) uint64 { return math.Float64bits(x) &^ (1 << 63) }

// measure brings the peak and the weight up to date.
func (m *Matcher) measure() {
	peak, unpriced := math.Float64bits(m.peak), -inf
	for id := range m.sides {
		s := &m.sides[id]
		for v, price := range s.Price[:len(s.load)] {
			if price != unpriced || s.load[v] > 0 {
				peak = max(peak, magnitude(price))
			}
		}
	}
	weight := tiny
	for p := range m.pairs {
		weight += math.Abs(m.pairs[p].cost)
	}
	m.peak, m.weight = math.Float64frombits(peak), weight
}
