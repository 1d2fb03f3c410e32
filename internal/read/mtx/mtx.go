// Package mtx reads Matrix Market files: coordinates or an array, of any field and symmetry.
package mtx

import (
	"github.com/bitmatch-go/bitmatch/internal/read/build"
	"github.com/bitmatch-go/bitmatch/internal/read/text"
)

type reader struct {
	*build.Builder
	src *text.Source

	array   bool
	indices int // numbers before the value of an entry: 0 in an array, 1 in a vector
	parts   int // numbers in a value: 0 in a pattern, 2 in a complex one
	entries int64
	done    int64 // entries read
	storage [5][]byte
}

// Read reads a file into b.
func Read(src *text.Source, b *build.Builder) error {
	r := &reader{Builder: b, src: src}
	if err := r.readHeader(); err != nil {
		return err
	}
	read := r.readCoordinates
	if r.array {
		read = r.readArray
	}
	if err := read(); err != nil {
		return err
	}
	if nextFields(src, nil, 1) != nil {
		return b.Errorf("there are more entries than the %d that the size line promises", r.entries)
	}
	return nil
}

func (r *reader) readCoordinates() error {
	for r.readPlainEntries(); r.done < r.entries; r.readPlainEntries() {
		fields, err := r.nextEntry()
		if err != nil {
			return err
		}
		i, err := text.Index(r.Log, "row", fields[0], 1, r.Rows.Len)
		j := 0
		if err == nil && r.indices == 2 {
			j, err = text.Index(r.Log, "column", fields[1], 1, r.Cols.Len)
		}
		if err != nil {
			return err
		}
		switch nonzero, err := r.value(fields[r.indices:]); {
		case err != nil:
			return err
		case !nonzero && !r.KeepsZero(r.Line):
		case !r.Picky() || r.parts != 1:
			r.Add(i, j)
		default:
			if _, err := r.Entry(i, j, string(fields[r.indices])); err != nil {
				return err
			}
		}
	}
	return nil
}

// readArray reads values column by column. A symmetric matrix has only those on
// and below the diagonal, and a skew-symmetric one only those below.
func (r *reader) readArray() error {
	rows, grid := int64(r.Rows.Len), r.NewGrid()
	grid.Pair = func(j, i int) (int, int) { return i, j }
	r.entries = [...]int64{build.General: rows * int64(r.Cols.Len), build.Mirrored: rows * (rows + 1) / 2, build.Skew: rows * (rows - 1) / 2}[r.Symmetry]
	for j := range r.Cols.Len {
		top := j
		if r.Symmetry == build.General {
			top = 0
		}
		for i := top; i < r.Rows.Len; i++ {
			var err error
			if i == j && r.Symmetry == build.Skew {
				err = grid.Number(i, "0")
			} else if i = r.readPlainCells(grid, i); i < r.Rows.Len {
				err = r.readCell(grid, i)
			}
			if err != nil {
				return err
			}
		}
		grid.EndLine(top, r.Rows.Len)
	}
	grid.End()
	return nil
}

func (r *reader) readCell(grid *build.Grid, i int) error {
	parts, err := r.nextEntry()
	if err != nil {
		return err
	}
	for _, part := range parts {
		if text.IsBarred(part) || len(parts) == 1 {
			return grid.Number(i, string(part))
		}
	}
	nonzero, err := r.value(parts)
	grid.Finite(i, nonzero)
	return err
}

// nextEntry returns the fields of an entry: its indices, then its value.
func (r *reader) nextEntry() ([][]byte, error) {
	want := r.indices + r.parts
	fields := nextFields(r.src, r.storage[:], want)
	switch {
	case fields == nil:
		return nil, r.Errorf("the file ends after %d of the %d entries that the size line promises", r.done, r.entries)
	case len(fields) < want:
		return nil, r.Errorf("the entry is cut short: it has %d of the %d numbers that the banner calls for", len(fields), want)
	case len(fields) > want:
		return nil, r.Errorf("the entry has more numbers than the %d that the banner calls for", want)
	}
	r.done++
	return fields, nil
}

// value reports whether a value, given in its parts, is other than zero. That
// of a pattern has no parts, and is.
func (r *reader) value(parts [][]byte) (bool, error) {
	result := len(parts) == 0
	for _, part := range parts {
		nonzero, ok := text.Number(part)
		if !ok && !text.IsBarred(part) {
			return false, r.NotANumber(string(part))
		}
		r.NoteBarred(part)
		result, r.Weighted = result || nonzero || !ok, r.Weighted || nonzero && !isOne(part)
	}
	return result, nil
}

// isOne knows the numbers 1, 1.0 and 1.000e+00 without computing their value.
func isOne(number []byte) bool {
	if number[0] != '1' || len(number) > 1 && text.IsDigit(number[1]) {
		return false
	}
	for _, c := range number[1:] {
		if c-'1' <= 8 {
			return false
		}
	}
	return true
}
