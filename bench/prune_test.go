package bench

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/dm"
	"github.com/bitmatch-go/bitmatch/hk"
	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/internal/testing/testkit"
	"github.com/bitmatch-go/bitmatch/sparse"
)

// A domainKind draws the values that a variable has besides the one planted for it.
type domainKind struct {
	name  string
	spare int // values beyond the number of variables, in tenths of that
	draw  func(r *rand.Rand, planted, values int) []int
}

var domainKinds = []domainKind{
	{"narrow", 0, func(r *rand.Rand, _, values int) []int { return r.Perm(values)[:3] }},
	{"narrow-spare", 1, func(r *rand.Rand, _, values int) []int { return r.Perm(values)[:3] }},
	{"half-assigned", 0, func(r *rand.Rand, _, values int) []int { return r.Perm(values)[:r.IntN(2)*5] }},
	{"windows", 0, func(r *rand.Rand, planted, values int) (window []int) {
		for j := max(0, planted-1-r.IntN(3)); j < values && (j <= planted+1 || j <= planted+3 && r.IntN(2) == 0); j++ {
			window = append(window, j)
		}
		return window
	}},
	{"wide", 0, func(r *rand.Rand, _, values int) []int { return r.Perm(values)[:values*2/3] }},
}

// dives returns the states that a search hands to its propagator. Each is the last one,
// pruned, with a variable assigned and a few values removed as if by other constraints.
// After a failure the search goes back a step, and after a solution to the start.
func dives(kind domainKind, n, count int) (states []*bitmatrix.Matrix) {
	r, values := testkit.Rand(1), n+(kind.spare*n+9)/10
	root := bitmatrix.New(n, values)
	for i, planted := range r.Perm(values)[:n] {
		for _, j := range append(kind.draw(r, planted, values), planted) {
			root.Set(i, j)
		}
	}
	var work dm.Workspace
	for now, hint := root, make([]int32, n); len(states) < count; {
		open := slices.DeleteFunc(r.Perm(n), func(i int) bool { return bitvec.Count(now.Row(i)) == 1 })
		if len(open) == 0 {
			now = root
			continue
		}
		state, pruned := new(bitmatrix.Matrix), new(bitmatrix.Matrix)
		state.CopyFrom(now)
		for k, i := range open[:min(3, len(open))] {
			domain := bitvec.AppendMembers(nil, state.Row(i))
			if j := int(domain[r.IntN(len(domain))]); k == 0 {
				state.SetRow(i, nil)
				state.Set(i, j)
			} else {
				state.Clear(i, j)
			}
		}
		states = append(states, state)
		pruned.CopyFrom(state)
		if _, ok := work.Prune(pruned, hint); ok {
			now = pruned
		} else if r.IntN(2) == 0 {
			now = root
		}
	}
	return states
}

// outcome is what the runners must agree on.
func outcome(cleared int, ok bool) int {
	if !ok {
		return -1
	}
	return cleared
}

// BenchmarkPrune races the propagators with one by hand on lists, and with the recipe of
// Decompose and Allowed. Each runner first copies the state, in its own form.
func BenchmarkPrune(b *testing.B) {
	for _, kind := range domainKinds {
		for _, n := range []int{9, 30, 100, 300} {
			b.Run(fmt.Sprintf("domains=%s/n=%d", kind.name, n), func(b *testing.B) {
				states := dives(kind, n, max(n, 12_000/n))
				ours := byPrune(states)
				b.Run("Prune", func(b *testing.B) { versus(b, "regin", len(states), byHand(states), ours) })
				b.Run("recipe", func(b *testing.B) { versus(b, "recipe", len(states), byRecipe(states), ours) })
				if states[0].Cols() <= 64 {
					b.Run("PruneRows64", func(b *testing.B) { versus(b, "regin", len(states), byHand(states), byWords(states)) })
				}
			})
		}
	}
}

func byPrune(states []*bitmatrix.Matrix) func() int {
	var work dm.Workspace
	m, hint := new(bitmatrix.Matrix), make([]int32, states[0].Rows())
	return func() (sum int) {
		for _, state := range states {
			m.CopyFrom(state)
			sum += outcome(work.Prune(m, hint))
		}
		return sum
	}
}

func byWords(states []*bitmatrix.Matrix) func() int {
	rows := make([]uint64, states[0].Rows())
	return func() (sum int) {
		for _, state := range states {
			copy(rows, state.Words().Words)
			sum += outcome(dm.PruneRows64(rows))
		}
		return sum
	}
}

func byRecipe(states []*bitmatrix.Matrix) func() int {
	var work dm.Workspace
	var from *hk.Matching
	m, edges := new(bitmatrix.Matrix), make([]int, len(states))
	for k, state := range states {
		edges[k] = bitvec.Count(state.Words().Words)
	}
	return func() (sum int) {
		for k, state := range states {
			m.CopyFrom(state)
			d := work.Decompose(m, from)
			if from = &d.Matching; from.Size < m.Rows() {
				sum--
			} else {
				sum += edges[k] - int(d.Allowed(m))
			}
		}
		return sum
	}
}

func byHand(states []*bitmatrix.Matrix) func() int {
	var lists []*sparse.Graph
	for _, state := range states {
		lists = append(lists, testkit.Lists(state))
	}
	rival, domains := newRegin(states[0].Rows(), states[0].Cols()), make([][]int32, states[0].Rows())
	var values []int32
	return func() (sum int) {
		for _, g := range lists {
			values = append(values[:0], g.Index...)
			for i := range domains {
				domains[i] = values[g.Start[i]:g.Start[i+1]]
			}
			sum += outcome(rival.prune(domains))
		}
		return sum
	}
}
