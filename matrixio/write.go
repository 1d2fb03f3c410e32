package matrixio

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/bitmatch-go/bitmatch/internal/label"
	"github.com/bitmatch-go/bitmatch/internal/read/build"
	"github.com/bitmatch-go/bitmatch/internal/read/layout"
	"github.com/bitmatch-go/bitmatch/internal/read/text"
)

// Write stores g in one of the formats [MatrixMarket], [Text], [Edges] and [Table].
// [Read] returns the same graph from it, but for what the warnings say: the first
// two formats hold no labels, text no matrix without cells, and an edge list not
// every order of the rows and columns.
//
// Edges and tables are CSV in UTF-8, and need labels that differ on each side.
// A label that a spreadsheet would run as a formula, or that holds control
// characters, is escaped in a way that the reader undoes.
func Write(w io.Writer, g *Graph, format Format) (warnings []string, err error) {
	if err := checkWritable(g, format); err != nil {
		return nil, err
	}
	out := bufio.NewWriterSize(w, text.BufferSize)
	switch format {
	case MatrixMarket:
		warnings = labelsLost(g, format)
		writeMatrixMarket(out, g)
	case Text:
		warnings = append(labelsLost(g, format), writeText(out, g)...)
	case Edges, Table:
		if warnings, err = writeSheet(out, g, format); err != nil {
			return nil, err
		}
	default:
		return nil, fmt.Errorf("cannot write the format %q; use mtx, edges, table or text", format)
	}
	return warnings, out.Flush()
}

func checkWritable(g *Graph, format Format) error {
	if g == nil {
		panic("matrixio: the Graph is nil")
	}
	rows, cols := g.Rows(), g.Cols()
	if g.Matrix == nil {
		if g.Sparse == nil {
			return errors.New("the graph has neither a Matrix nor a Sparse")
		}
		if err := g.Sparse.Validate(); err != nil {
			return err
		}
		if (format == Text || format == Table) && int64(rows)*int64(cols) > 1<<32 {
			return fmt.Errorf("the format %s spells out every cell, and %d x %d is past the limit of 2^32 cells; use mtx or edges", format, rows, cols)
		}
	}
	if g.RowLabels != nil && len(g.RowLabels) != rows || g.ColLabels != nil && len(g.ColLabels) != cols {
		return fmt.Errorf("a %d x %d matrix cannot have %d row labels and %d column labels", rows, cols, len(g.RowLabels), len(g.ColLabels))
	}
	return nil
}

// labelsLost warns unless g's labels are the numbers from 1.
func labelsLost(g *Graph, format Format) []string {
	fromOne := func(count int, name func(int) string) bool {
		for k := range count {
			if name(k) != strconv.Itoa(k+1) {
				return false
			}
		}
		return true
	}
	if fromOne(g.Rows(), g.RowLabel) && fromOne(g.Cols(), g.ColLabel) {
		return nil
	}
	return []string{fmt.Sprintf("the format %s holds no labels: rows and columns are numbered from 1, in order", format)}
}

func writeMatrixMarket(out *bufio.Writer, g *Graph) {
	fmt.Fprintf(out, "%%%%MatrixMarket matrix coordinate pattern general\n%d %d %d\n", g.Rows(), g.Cols(), g.NumEdges())
	for i, j := range g.edges {
		line := append(strconv.AppendInt(out.AvailableBuffer(), int64(i+1), 10), ' ')
		out.Write(append(strconv.AppendInt(line, int64(j+1), 10), '\n'))
	}
}

func writeText(out *bufio.Writer, g *Graph) (warnings []string) {
	rows, cols := g.Rows(), g.Cols()
	if rows == 0 || cols == 0 {
		return []string{fmt.Sprintf("the format text cannot hold a %d x %d matrix: the output is empty", rows, cols)}
	}
	digits := newDigitLine(cols, "")
	for i := range rows {
		digits.write(out, g, i)
	}
	return nil
}

// A digitLine writes rows as the rest of a line: each digit after a prefix.
type digitLine struct {
	text    []byte // of a row without edges
	step    int
	members []int32
}

func newDigitLine(cols int, prefix string) *digitLine {
	return &digitLine{text: []byte(strings.Repeat(prefix+"0", cols) + "\n"), step: len(prefix) + 1}
}

func (d *digitLine) write(out *bufio.Writer, g *Graph, i int) {
	fill := func(digit byte) {
		for _, j := range d.members {
			d.text[(int(j)+1)*d.step-1] = digit
		}
	}
	d.members = g.appendRow(d.members[:0], i)
	fill('1')
	out.Write(d.text)
	fill('0')
}

func writeSheet(out *bufio.Writer, g *Graph, format Format) (warnings []string, err error) {
	rows, rowsFit, err := labelCells("row", g.Rows(), g.RowLabel, g.RowLabels != nil)
	if err != nil {
		return nil, err
	}
	cols, colsFit, err := labelCells("column", g.Cols(), g.ColLabel, g.ColLabels != nil)
	if err != nil {
		return nil, err
	}
	if !rowsFit || !colsFit {
		warnings = append(warnings, "the labels are past the limits for reading them back")
	}
	if format == Edges {
		if colOrder := writeEdges(out, g, rows, cols); !keepsOrder(rows, slices.Clone(rows)) || !keepsOrder(cols, colOrder) {
			warnings = append(warnings, orderLost)
		}
		return warnings, nil
	}
	if size := writeTable(out, g, rows, cols); size > text.MaxLine || len(cols) >= text.MaxCells {
		warnings = append(warnings, "the table is too wide to be read back; use edges")
	}
	return warnings, nil
}

// labelCells returns a side's labels as cells, and whether they are within a reader's limits.
func labelCells(noun string, count int, nameOf func(int) string, mayRepeat bool) (cells []string, fit bool, err error) {
	seen, total, longest := map[string]bool{}, 0, 0
	cells = make([]string, 0, count)
	for k := range count {
		name := nameOf(k)
		if seen[name] {
			return nil, false, fmt.Errorf("two %ss have the label %s, and a file of labels could not tell them apart; use mtx", noun, label.Excerpt(name))
		} else if mayRepeat {
			seen[name] = true
		}
		total, longest = total+max(len(name)-build.FreeLabelBytes, 0), max(longest, len(name))
		cells = append(cells, label.Cell(name))
	}
	return cells, longest <= text.MaxLabel && total <= build.MaxLabelBytes, nil
}

const orderLost = "the format edges brings the same graph back with its rows or columns in another order; table keeps the order"

// keepsOrder reports whether labels that first come in the order written read back as they were.
func keepsOrder(labels, written []string) bool {
	build.SortIfNumbered(written)
	return slices.Equal(labels, written)
}

// writeEdges gives a row or a column without edges a line with one blank cell.
// It returns the columns in the order in which they first come.
func writeEdges(out *bufio.Writer, g *Graph, rows, cols []string) (colOrder []string) {
	out.WriteString(layout.OurEdgesHeader + "\n")
	writeLine := func(row, col string) {
		out.Write(append(append(append(append(out.AvailableBuffer(), row...), ','), col...), '\n'))
	}
	used := make([]bool, len(cols))
	colOrder = make([]string, 0, len(cols))
	var neighbors []int32
	for i, row := range rows {
		if row == "row" {
			row = `"row"` // or its line might pass for the header
		}
		if neighbors = g.appendRow(neighbors[:0], i); len(neighbors) == 0 {
			writeLine(row, "")
		}
		for _, j := range neighbors {
			writeLine(row, cols[j])
			if !used[j] {
				used[j], colOrder = true, append(colOrder, cols[j])
			}
		}
	}
	for j, col := range cols {
		if !used[j] {
			writeLine("", col)
			colOrder = append(colOrder, col)
		}
	}
	return colOrder
}

// writeTable returns the size of the header.
func writeTable(out *bufio.Writer, g *Graph, rows, cols []string) int {
	header := layout.OurTableCorner + "," + strings.Join(cols, ",")
	out.WriteString(header + "\n")
	digits := newDigitLine(len(cols), ",")
	for i, row := range rows {
		out.WriteString(row)
		if len(cols) == 0 {
			out.WriteByte(',') // as the header has
		}
		digits.write(out, g, i)
	}
	return len(header)
}
