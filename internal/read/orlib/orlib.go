// Package orlib reads the assignment problems of OR-Library: n, and then the n x n costs
// row by row, wherever the lines break.
package orlib

import (
	"github.com/bitmatch-go/bitmatch/internal/label"
	"github.com/bitmatch-go/bitmatch/internal/read/build"
	"github.com/bitmatch-go/bitmatch/internal/read/text"
)

// Read reads a file into b.
func Read(src *text.Source, b *build.Builder) error {
	var grid *build.Grid
	var words []string
	for line, ok := src.NextText(); ok; line, ok = src.NextText() {
		words = text.AppendNumbers(words[:0], line)
		for _, word := range words {
			var err error
			switch n, isCount := text.Count(word); {
			case grid == nil && !isCount:
				err = b.Errorf("OR-Library's costs open with their number of rows, and %s is none", label.Excerpt(word))
			case grid == nil:
				grid, err = b.NewGrid(), b.Grow(n, n)
			case grid.IsFull():
				err = b.Errorf("there are more costs than the %d x %[1]d that the first number calls for%s", b.Rows.Len, b.IfGuessed(otherwise))
			default:
				err = grid.Push(word)
			}
			if err != nil {
				return err
			}
		}
	}
	if grid == nil {
		return b.Errorf("%w", text.ErrNoGraph)
	} else if !grid.IsFull() {
		return b.Errorf("there are %d costs, and the first number calls for %d x %[2]d%s", grid.Pushed(), b.Rows.Len, b.IfGuessed(otherwise))
	}
	if grid.End(); grid.DroppedZeros() && b.Weighted && !b.Priced() {
		b.NoteAt(0, "a zero among the costs is no edge, as in any matrix; use --keep-zeros if it is one, or --drop-zeros")
	}
	return nil
}

const otherwise = "; if that is a title, use --format matrix or --format edges"
