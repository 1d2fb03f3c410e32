package matrixio

import (
	"slices"

	"github.com/bitmatch-go/bitmatch/internal/label"
	"github.com/bitmatch-go/bitmatch/internal/scan"
)

// readMatrix reads rows of numbers without labels, perhaps below a line that names the columns.
func (h *sheet) readMatrix() (*Graph, error) {
	top, cols := h.first[0], 0
	for _, r := range h.first {
		cols = max(cols, len(r.Cells))
	}
	b := newBuilder(h.source)
	if h.Header == HeaderPresent || h.Header == HeaderAuto && scan.TallyOf(top.Cells)[scan.Word] > 0 {
		h.next()
		for _, name := range top.Cells {
			if _, isNew, err := b.vertex(&b.cols, top.At, name); err != nil {
				return nil, err
			} else if !isNew || name == "" {
				return nil, h.ErrorAt(top.At, "the column label %s is blank or repeated; if the line is data, use --no-header", label.Excerpt(name))
			}
		}
		cols = len(top.Cells)
	}
	edges := b.edges
	marks := newGrid(h.source, edges.add)
	for edges.cols = cols; h.next(); marks.endLine(0, cols) {
		if len(h.Cells) > cols || h.Width < cols {
			return nil, h.ErrorAt(h.At, "the row has %d values, and the matrix has %d columns%s", max(len(h.Cells), min(h.Width, cols)), cols,
				h.ifGuessed("; if this is no matrix, use --format"))
		}
		if h.AfterGap && edges.rows > 0 {
			h.NoteOnce(h.At, "the matrix goes on after an empty row; if that is a row without edges, fill it with zeros")
		}
		edges.rows++
		if err := h.checkSize(int64(edges.rows), int64(cols)); err != nil {
			return nil, err
		}
		marks.blanks = marks.blanks || len(h.Cells) < cols || slices.Contains(h.Cells, "")
		for j, cell := range h.Cells {
			if cell == "" || marks.enterDigit(j, cell) {
				continue
			}
			what, kind, err := marks.read(h.At, cell)
			if err != nil {
				return nil, err
			} else if kind == scan.Word {
				return nil, h.notANumber(h.At, cell)
			}
			marks.enter(j, what)
		}
	}
	if err := h.fault(); err != nil {
		return nil, err
	}
	marks.finish()
	return b.graph(Matrix)
}
