package sheet

import (
	"cmp"

	"github.com/bitmatch-go/bitmatch/internal/read/build"
	"github.com/bitmatch-go/bitmatch/internal/read/layout"
	"github.com/bitmatch-go/bitmatch/internal/read/text"
)

// This file reads edge lists that give their sizes, and so number their vertices from a base: 0 or 1.

const (
	unknownBase = -1
	eitherBase  = "no edge shows whether the numbers count from 0 or from 1; took 0, which changes only the names of vertices without edges"
)

// readNumbered reads edges below their sizes. An unknown base shows only when an end of
// the range is used. Till then the last number shares the place of 0.
func (e *edgesReader) readNumbered(sizes layout.Sizes, base int) error {
	if err := e.Claim(sizes.Rows, sizes.Cols, sizes.Edges); err != nil {
		return err
	}
	count := int64(0)
	if err := e.each(e.Top == layout.Data, func(line *text.Record) error {
		if count++; len(line.Cells) < 2 {
			return e.Errorf("an edge needs two numbers%s", e.IfGuessed("; if each line is a row and its choices, use --format lists"))
		}
		i, err := e.numberedVertex(&e.Rows, line.Cells[0], &base)
		if err != nil {
			return err
		}
		j, err := e.numberedVertex(&e.Cols, line.Cells[1], &base)
		if err != nil {
			return err
		}
		return e.addPair(i, j, line)
	}); err != nil {
		return err
	}
	const miscount = "this line promises %d edges, and the file has %d"
	if e.endValues(); count != sizes.Edges && e.sheet.Sizes != nil {
		e.NoteAt(sizes.At, miscount, sizes.Edges, count) // some of KONECT's counts are of distinct edges
	} else if count != sizes.Edges && !e.trial {
		return e.ErrorAt(sizes.At, miscount+"; if the line is itself an edge, use --no-header", sizes.Edges, count)
	}
	if base == 1 {
		return e.Move(sizes.Rows, sizes.Cols, func(i, j int) (int, int) { return cmp.Or(i, e.Rows.Len) - 1, cmp.Or(j, e.Cols.Len) - 1 })
	} else if base == unknownBase && count > 0 {
		e.NoteAt(sizes.At, eitherBase)
	}
	e.Rows.Shift, e.Cols.Shift = -1, -1
	return nil
}

// numberedVertex returns a vertex's number modulo the size of its side, and sets base if that shows it.
func (e *edgesReader) numberedVertex(side *build.Side, cell string, base *int) (int, error) {
	n, ok := text.Count(cell)
	if ok && n > 0 && n < int64(side.Len) {
		return int(n), nil // it is in range from either base
	} else if ok && *base == unknownBase && (n == 0 || n == int64(side.Len)) {
		*base = int(min(n, 1))
	}
	first := max(*base, 0)
	at, err := text.Index(e.Log, side.Noun, cell, first, side.Len)
	if err != nil {
		return 0, err
	}
	return (at + first) % side.Len, nil
}

// renumber is for a first line that looked like a weighted edge, but has turned out to
// bound the others and to count them. Their labels become numbers.
func (e *edgesReader) renumber(sizes layout.Sizes, ids layout.IDRange) error {
	e.endValues()
	e.NoteAt(sizes.At, `the first line is taken as "rows cols edges", which the lines below bear out; use --no-header if it is an edge, or --header`)
	base := 0
	if ids.Rows == sizes.Rows || ids.Cols == sizes.Cols {
		base = 1
	} else if !ids.HasZero {
		e.NoteAt(sizes.At, eitherBase)
	}
	rows, cols := e.Rows.Labels, e.Cols.Labels
	e.Top, e.Rows.Names, e.Cols.Names = layout.SizeLine, build.Names{Shift: base - 1}, build.Names{Shift: base - 1}
	place := func(number string) int { n, _ := text.Count(number); return int(n) - base }
	return e.Move(sizes.Rows, sizes.Cols, func(i, j int) (int, int) { return place(rows[i]), place(cols[j]) })
}
