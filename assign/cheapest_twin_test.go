package assign_test

import (
	"math"
	"math/big"
	"slices"

	"github.com/bitmatch-go/bitmatch/assign"
)

// This file has the two slow twins of Cheapest.

// An outcome is what all best plans have in common.
type outcome struct {
	feasible bool
	size     int      // counts only without a gate
	value    *big.Int // the sum of cost - gate, to be made least, in units of the least float64
}

func exactly(x float64) *big.Int {
	n, _ := new(big.Float).SetMantExp(big.NewFloat(x), 1074).Int(nil)
	return n
}

func allowed(cost float64) bool { return !math.IsNaN(cost) && !math.IsInf(cost, 0) }

func (p costed) gated() bool { return p.Gate != nil && allowed(*p.Gate) }

// worth returns what a pair adds to the value of an outcome.
func (p costed) worth(i, j int) *big.Int {
	value := exactly(p.costs[i][j])
	if p.gated() {
		value.Sub(value, exactly(*p.Gate))
	}
	if p.Greatest {
		value.Neg(value)
	}
	return value
}

func (p costed) outcomeOf(pairs [][2]int32, feasible bool) outcome {
	o := outcome{feasible: feasible, value: new(big.Int)}
	for _, pair := range pairs {
		o.value.Add(o.value, p.worth(int(pair[0]), int(pair[1])))
	}
	if !p.gated() {
		o.size = len(pairs)
	}
	return o
}

// allBounds returns those of the rows, and then those of the columns.
func (p costed) allBounds() []assign.Bounds {
	rows, cols := p.Rows, p.Cols
	if rows == nil {
		rows = each(len(p.costs), 0, 1)
	}
	if cols == nil {
		cols = each(p.width, 0, 1)
	}
	return slices.Concat(rows, cols)
}

// byBruteForce tries every set of pairs that keeps the maxima, in exact arithmetic.
func (p costed) byBruteForce() (best [][2]int32, feasible bool) {
	bounds, rows := p.allBounds(), len(p.costs)
	load, value, least := make([]int, len(bounds)), new(big.Int), new(big.Int)
	var pairs [][2]int32
	var try func(cell int)
	try = func(cell int) {
		if cell == rows*p.width {
			kept := slices.EqualFunc(load, bounds, func(n int, b assign.Bounds) bool { return n >= b.Min })
			better := value.Cmp(least) < 0
			if !p.gated() && len(pairs) != len(best) {
				better = len(pairs) > len(best)
			}
			if kept && !feasible || kept == feasible && better {
				best, feasible = slices.Clone(pairs), kept
				least.Set(value)
			}
			return
		}
		try(cell + 1)
		if i, j := cell/p.width, cell%p.width; allowed(p.costs[i][j]) && load[i] < bounds[i].Max && load[rows+j] < bounds[rows+j].Max {
			worth := p.worth(i, j)
			load[i], load[rows+j], pairs = load[i]+1, load[rows+j]+1, append(pairs, [2]int32{int32(i), int32(j)})
			value.Add(value, worth)
			try(cell + 1)
			value.Sub(value, worth)
			load[i], load[rows+j], pairs = load[i]-1, load[rows+j]-1, pairs[:len(pairs)-1]
		}
	}
	try(0)
	return best, feasible
}

// byCheapestFlow sends one unit at a time along a cheapest path, by Bellman and Ford, for as long as that
// pays. The costs are small whole numbers, so larger ones can rank the minima first and the size second.
func (p costed) byCheapestFlow(withMinima bool) (pairs [][2]int32, feasible bool) {
	const forMinimum, forSize = 1 << 55, 1 << 40
	bounds, rows := p.allBounds(), len(p.costs)
	source, sink := len(bounds), len(bounds)+1
	n := &network{out: make([][]int, len(bounds)+2)}
	var costs []int64
	arc := func(from, to, capacity int, cost int64) {
		n.arc(from, to, int64(capacity))
		costs = append(costs, cost, -cost)
	}
	for v, b := range bounds {
		from, to := source, v
		if v >= rows {
			from, to = v, sink
		}
		if !withMinima {
			b.Min = 0
		}
		arc(from, to, b.Min, -forMinimum)
		arc(from, to, b.Max-b.Min, 0)
	}
	sign, gate := int64(1), int64(forSize)
	if p.Greatest {
		sign = -1
	}
	if p.gated() {
		gate = sign * int64(*p.Gate)
	}
	firstEdge := len(costs)
	for i, row := range p.costs {
		for j, cost := range row {
			if allowed(cost) {
				arc(i, rows+j, 1, sign*int64(cost)-gate)
			}
		}
	}
	for {
		dist, via := slices.Repeat([]int64{math.MaxInt64}, len(n.out)), make([]int, len(n.out))
		dist[source] = 0
		for queue := []int{source}; len(queue) > 0; queue = queue[1:] {
			for _, a := range n.out[queue[0]] {
				if d := dist[queue[0]] + costs[a]; n.left[a] > 0 && d < dist[n.to[a]] {
					if dist[n.to[a]], via[n.to[a]] = d, a; !slices.Contains(queue, n.to[a]) {
						queue = append(queue, n.to[a])
					}
				}
			}
		}
		if dist[sink] >= 0 {
			break
		}
		for v := sink; v != source; v = n.to[via[v]^1] {
			n.left[via[v]]--
			n.left[via[v]^1]++
		}
	}
	for v := range bounds {
		if n.left[4*v] > 0 {
			pairs, _ = p.byCheapestFlow(false)
			return pairs, false
		}
	}
	for a := firstEdge; a < len(costs); a += 2 {
		if n.left[a] == 0 {
			pairs = append(pairs, [2]int32{int32(n.to[a^1]), int32(n.to[a] - rows)})
		}
	}
	return pairs, true
}
