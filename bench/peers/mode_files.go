package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/internal/testing/table"
	"github.com/bitmatch-go/bitmatch/matrixio"
)

func init() {
	modes["files"] = mode{"the Matrix Market files (.mtx, .mtx.gz) of FOLDER, as they stand", printFiles}
}

func printFiles(w io.Writer, o options) error {
	if o.folder == "" {
		return errors.New("mode files needs a folder")
	}
	entries, err := os.ReadDir(o.folder)
	if err != nil {
		return err
	}
	var ratios []ratio
	t := table.New("matrix", "size", "edges", "rank", "diagonal", "BTF", "CXSparse", "HasPerfect", "Solve", "decide", "solve")
	for _, entry := range entries {
		name, isMatrix := strings.CutSuffix(strings.TrimSuffix(entry.Name(), ".gz"), ".mtx")
		if !isMatrix || !o.only.MatchString(name) {
			continue
		}
		path := filepath.Join(o.folder, entry.Name())
		graph, err := matrixio.ReadFile(path, matrixio.Options{})
		if err != nil {
			return err
		}
		if min(graph.Matrix.Rows(), graph.Matrix.Cols()) < o.minSide {
			continue
		}
		cells, r, err := raceMatrix(o, graph.Matrix)
		if err != nil {
			return fmt.Errorf("%s: %w", path, err)
		}
		t.Add(append([]string{name}, cells...)...)
		ratios = append(ratios, r)
	}
	if len(ratios) == 0 {
		return fmt.Errorf("%s has no Matrix Market file to race on; see -min and -family", o.folder)
	}
	title(w, fmt.Sprintf("Matrices with sides of at least %d", o.minSide))
	_, err = fmt.Fprintf(w, "%s\n%s\n", t, summary(ratios))
	return err
}

// raceMatrix races on copies of a small matrix, so that a pass is long enough to time.
func raceMatrix(o options, m *bitmatrix.Matrix) ([]string, ratio, error) {
	graphs := []*bitmatrix.Matrix{m}
	for len(graphs) < 4000/max(m.Rows(), m.Cols()) {
		duplicate := bitmatrix.New(m.Rows(), m.Cols())
		for i := range m.Rows() {
			duplicate.SetRow(i, m.Row(i))
		}
		graphs = append(graphs, duplicate)
	}
	b := newBatch("", graphs)
	times, r, err := b.raceLibraries(o.passes, b.fromColumns(btf, nil), b.fromColumns(cxsparse, nil), b.decide(), b.solve())
	if err != nil {
		return nil, r, err
	}
	onDiagonal, shorter := 0, min(b.rows, b.cols)
	for k := range shorter {
		if m.Test(k, k) {
			onDiagonal++
		}
	}
	return append([]string{
		fmt.Sprintf("%dx%d", b.rows, b.cols), fmt.Sprint(len(b.columns.indices) / len(graphs)),
		fmt.Sprint(b.ranks[0]), table.Percent(onDiagonal, shorter),
	}, times...), r, nil
}
