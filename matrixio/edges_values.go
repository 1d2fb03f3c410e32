package matrixio

import (
	"slices"
	"strconv"

	"github.com/bitmatch-go/bitmatch/internal/label"
	"github.com/bitmatch-go/bitmatch/internal/scan"
)

// edgeValues reads what stands after the two labels of an edge list. Unless an option
// asks for them, these cells rule out no edge, and only raise doubts.
type edgeValues struct {
	markReader
	networkX bool
	column   int      // of the weights, costs or marks
	doubted  []int    // the columns that may say of a pair that it is no edge
	names    []string // of the columns, for a flag
}

func newEdgeValues(h *sheet, sample []scan.Record) *edgeValues {
	v := &edgeValues{markReader: markReader{source: h.source}, networkX: h.networkX, column: 2}
	if len(sample) == 0 || h.networkX || h.ValueColumn != "" {
		return v
	}
	top, body := sample[0], sample[1:]
	if len(top.Cells) > 2 && scan.TallyOf(top.Cells[2:]).Marks() == 0 && h.Header != HeaderAbsent {
		v.names = top.Cells
	} else {
		body = sample
	}
	named := slices.IndexFunc(v.names[min(2, len(v.names)):], isWeightWord)
	v.column += max(named, 0)
	numeric := 0
	for k := 2; k < min(top.Width, 64); k++ {
		t := scan.TallyColumns(body, k, k+1)
		if t.Marks() > 0 && t[scan.Numeric]+t[scan.Word] == 0 {
			v.doubted = append(v.doubted, k)
		}
		numeric += min(t.Numbers(), 1)
	}
	if h.AtMost != nil && named < 0 && numeric > 1 {
		h.NoteAt(top.At, "several columns hold numbers, and --at-most takes the costs from the first; --value-column %s or another settles it", v.name(2))
	}
	return v
}

func (v *edgeValues) name(k int) string {
	if k < len(v.names) && v.names[k] != "" {
		return label.Excerpt(v.names[k])
	}
	return strconv.Itoa(k + 1)
}

// of says whether a line is an edge.
func (v *edgeValues) of(line scan.Record) (meaning, error) {
	cell := line.Cell(v.column)
	if v.networkX && (!v.weighted || v.isPicky() || v.ValueColumn != "") {
		cell = attribute(line, v.ValueColumn)
	}
	if v.ValueColumn != "" {
		what, kind, err := v.read(line.At, cell)
		if kind == scan.Word {
			err = v.ErrorAt(line.At, "--value-column: %s is no mark; a cell holds a number, x, yes, no, true, false or nothing", label.Excerpt(cell))
		}
		return what, err
	}
	if cell == "" && v.doubted == nil && !v.isPicky() {
		return anEdge, nil
	}
	if cell == "" && v.AtMost != nil {
		return noEdge, v.ErrorAt(line.At, "--at-most needs a cost for each edge, and this one has none; --value-column names the costs, and takes a blank one for no edge")
	}
	if yes, err := v.admitsEntry(line.At, cell); !yes {
		return noEdge, err
	}
	if v.isPicky() {
		return anEdge, nil
	}
	if scan.IsBarred(cell) || v.DropZeros && cell != "" && scan.Value(cell) == 0 {
		v.noteNo(line, v.column, cell)
	}
	for _, k := range v.doubted {
		if yes, kind := scan.Mark(line.Cell(k)); !yes && kind != scan.Word {
			v.noteNo(line, k, line.Cell(k))
		}
	}
	return anEdge, nil
}

// addZeros enters the pairs that were held back, if their zeros turn out to be costs.
func (v *edgeValues) addZeros(zeros, edges *edgeSet) {
	if v.zerosAreEdges() {
		for i, j := range zeros.all {
			edges.add(i, j)
		}
	}
}

func (v *edgeValues) noteNo(line scan.Record, k int, cell string) {
	v.NoteOnce(line.At, "every line is an edge, even with %s in the column %s; use --value-column %[2]s if that means no", label.Excerpt(cell), v.name(k))
}
