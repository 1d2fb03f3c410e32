package main

import (
	"errors"
	"fmt"
	"io"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/internal/testing/families"
	"github.com/bitmatch-go/bitmatch/internal/testing/testkit"
	"github.com/bitmatch-go/bitmatch/matrixio"
	"github.com/bitmatch-go/bitmatch/sparse"
)

func init() {
	modes["files"] = mode{"the Matrix Market files (.mtx, .mtx.gz) of FOLDER, as stored and renumbered (~)", printFiles}
}

// maxCellsAsBits keeps a matrix to 32 MiB. Larger graphs are raced as lists only.
const maxCellsAsBits = 1 << 28

func printFiles(w io.Writer, o options) error {
	if o.folder == "" {
		return errors.New("mode files needs a folder")
	}
	batches, err := o.readFolder()
	if err != nil {
		return err
	}
	// A file is one graph. These come between two passes over it, even if it is the only one.
	o.n, o.graphs = 1000, 0
	filler, err := o.drawBatch(families.Named("planted"))
	if err != nil {
		return err
	}
	if err := raceRivals(o, append(batches, filler)); err != nil {
		return err
	}
	var sides []int
	for _, b := range batches {
		sides = append(sides, max(b.rows, b.cols))
	}
	return printRace(w, fmt.Sprintf("%d files, n=%d to %d", len(batches)/2, slices.Min(sides), slices.Max(sides)), batches)
}

// readFolder returns two batches for each file.
func (o options) readFolder() (batches []*batch, err error) {
	entries, err := os.ReadDir(o.folder)
	if err != nil {
		return nil, err
	}
	for _, entry := range entries {
		name, isMatrix := strings.CutSuffix(strings.TrimSuffix(entry.Name(), ".gz"), ".mtx")
		if !isMatrix || !o.only.MatchString(name) {
			continue
		}
		file, err := matrixio.ReadFile(filepath.Join(o.folder, entry.Name()), matrixio.Options{Hold: matrixio.AsLists})
		if err != nil {
			return nil, err
		}
		if g := file.Sparse; min(g.Rows, g.Cols, len(g.Index)) >= o.least {
			renumbered := testkit.Renumbered(rand.New(rand.NewPCG(o.seed, 0)), g)
			batches = append(batches, o.batchOfOne(name, g), o.batchOfOne(name+"~", renumbered))
		}
	}
	if len(batches) == 0 {
		return nil, fmt.Errorf("%s has no Matrix Market file to race on; see -min and -family", o.folder)
	}
	return batches, nil
}

func (o options) batchOfOne(name string, g *sparse.Graph) *batch {
	var matrices []*bitmatrix.Matrix
	if int64(g.Rows)*int64(g.Cols) <= maxCellsAsBits {
		if m, err := g.Matrix(); err == nil {
			matrices = append(matrices, m)
		}
	}
	return o.newBatch(name, []*sparse.Graph{g}, matrices)
}
