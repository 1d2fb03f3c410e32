package main

import (
	"cmp"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"sort"
	"strings"

	"github.com/bitmatch-go/bitmatch"
	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/cmd/internal/adjmat"
	"github.com/bitmatch-go/bitmatch/internal/testing/families"
	"github.com/bitmatch-go/bitmatch/internal/testing/table"
	"github.com/bitmatch-go/bitmatch/matrixio"
)

// A tally counts graphs without a perfect matching, and those that the filter rejects.
type tally struct{ without, caught int }

// judge adds a graph to the tally, and returns the size of its maximum matching.
func (r *report) judge(t *tally, name string, m *bitmatrix.Matrix) (rank int) {
	result, rejected := bitmatch.Solve(m), filterOf(adjmat.DefaultOrder).Check(m).Rejected
	r.ok(result.Verify(m))
	r.check(!result.Perfect || !rejected, "%s: rejected, yet with a perfect matching", name)
	if !result.Perfect {
		t.without++
	}
	if rejected {
		t.caught++
	}
	return result.Size
}

// onFamilies finds the share that the filter catches of each family. Most families
// always have a perfect matching, so a graph that has one is worn down first.
func onFamilies(r *report) {
	const graphs, n = 200, 100
	var flawed []string
	for _, f := range families.All() {
		var t tally
		for seed := range uint64(graphs) {
			m, name := f.Matrix(n, seed), fmt.Sprintf("%s, seed %d", f.Name, seed)
			if r.judge(&t, name, m) == n {
				r.judge(&t, name+", worn", wear(m, seed))
			}
		}
		if t.caught < t.without {
			flawed = append(flawed, fmt.Sprintf("%d of `%s`", t.caught, f.Name))
		}
	}
	r.put("families", fmt.Sprintf("Of %d such graphs of %s a family, the filter catches all in %d families, but only %s.",
		graphs, size(n), len(families.All())-len(flawed), strings.Join(flawed, ", ")))
}

// wear takes random edges out of a copy of m, and stops as soon as it has no perfect matching.
func wear(m *bitmatrix.Matrix, seed uint64) *bitmatrix.Matrix {
	var edges [][2]int
	n := m.Rows()
	for _, cell := range rand.New(rand.NewPCG(seed, 0)).Perm(n * n) {
		if m.Test(cell/n, cell%n) {
			edges = append(edges, [2]int{cell / n, cell % n})
		}
	}
	without := func(gone int) *bitmatrix.Matrix {
		left := bitmatrix.New(n, n)
		for _, e := range edges[gone:] {
			left.Set(e[0], e[1])
		}
		return left
	}
	return without(sort.Search(len(edges), func(gone int) bool { return !bitmatch.HasPerfect(without(gone)) }))
}

// onFiles takes every stored entry as an edge. It shows the tests that reject each
// matrix when run alone on its sorted rows.
func onFiles(r *report) {
	folder := os.Getenv("MTX")
	if folder == "" {
		r.skipped = "set MTX to a folder of Matrix Market files"
		return
	}
	entries, err := os.ReadDir(folder)
	if !r.ok(err) {
		return
	}
	var all tally
	square := 0
	t := table.New("matrix", "n", "edges", "maximum matching", "rejected by")
	for _, entry := range entries {
		name, isMatrix := strings.CutSuffix(strings.TrimSuffix(entry.Name(), ".gz"), ".mtx")
		if !isMatrix {
			continue
		}
		g, err := matrixio.ReadFile(filepath.Join(folder, entry.Name()), matrixio.Options{})
		if !r.ok(err) || g.Matrix.Rows() != g.Matrix.Cols() {
			continue
		}
		square++
		if n, rank := g.Matrix.Rows(), r.judge(&all, name, g.Matrix); rank < n {
			t.Add(name, commas(n), commas(uint64(g.NumEdges())), commas(rank), cmp.Or(rejecting(g.Matrix), "none"))
		}
	}
	r.check(square > 0, "%s has no Matrix Market file of a square matrix", folder)
	r.put("files", fmt.Sprintf("Of %d square matrices, %d have a perfect matching, and pass. The filter rejects %d of the other %d.",
		square, square-all.without, all.caught, all.without))
	r.show(t)
}
