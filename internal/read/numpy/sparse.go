package numpy

import (
	"archive/zip"
	"cmp"
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/bitmatch-go/bitmatch/internal/label"
	"github.com/bitmatch-go/bitmatch/internal/read/build"
)

// A sparseFile is what scipy.sparse.save_npz writes: the arrays format, shape and data, and for each
// entry its row and col (COO), or its place among indices in a line that starts at indptr (CSR and CSC).
// The arrays are read side by side, and none is held in memory.
type sparseFile struct {
	files  map[string]*zip.File
	opened []*elements
	err    error // the first fault in opening them
}

// open returns the elements of a vector of numbers, of which there must be so many, unless that is -1.
func (f *sparseFile) open(name string, count int64) *elements {
	e := &elements{array: &array{size: 1}, err: errors.New("it is missing")}
	if file := f.files[name]; file != nil {
		a, err := openIn(file)
		if e.err = err; err == nil {
			e.err = a.checkNumbers()
		}
		switch {
		case e.err != nil:
		case len(a.shape) != 1 || count >= 0 && a.shape[0] != count || a.kind == 'f' && name != "data":
			e.err = fmt.Errorf("it is %s of the type %s, which does not fit the others", a.shapeText(), a.dtype)
		case uint64(a.shape[0])*uint64(a.size) > file.UncompressedSize64:
			e.err = errCutShort
		default:
			e.array, e.left = a, a.shape[0]
		}
	}
	if f.opened = append(f.opened, e); e.err != nil && f.err == nil {
		f.err = fmt.Errorf("the sparse matrix's array %q: %w", name, e.err)
	}
	return e
}

func (f *sparseFile) format() string {
	a, err := openIn(f.files["format"])
	if err != nil {
		return ""
	}
	name, _ := io.ReadAll(io.LimitReader(a, 64))
	return strings.ReplaceAll(string(name), "\x00", "") // it is bytes, or UTF-32
}

func readSparse(files map[string]*zip.File, b *build.Builder) error {
	f := &sparseFile{files: files}
	format := f.format()
	if format != "csr" && format != "csc" && format != "coo" {
		return b.Errorf("the sparse matrix has the format %s; save it after .tocsr(), or as CSC or COO", label.Excerpt(format))
	}
	shape, data := f.open("shape", 2), f.open("data", -1)
	size := [2]float64{shape.next(), shape.next()}
	if f.err == nil && min(size[0], size[1]) < 0 {
		f.err = errors.New("the sparse matrix has a negative size")
	}
	if f.err != nil {
		return b.Errorf("%w", f.err)
	} else if err := b.Grow(int64(min(size[0], 1<<59)), int64(min(size[1], 1<<59))); err != nil {
		return err
	} else if data.left > build.MaxEdges {
		return b.TooManyEdges()
	}
	if err := f.readEntries(format, data, b); err != nil {
		return err
	}
	for _, e := range f.opened {
		if err := cmp.Or(f.err, e.end()); err != nil {
			return b.Errorf("%w", err)
		}
	}
	return nil
}

func (f *sparseFile) readEntries(format string, data *elements, b *build.Builder) error {
	entries := data.left
	if format == "coo" {
		rows, cols := f.open("row", entries), f.open("col", entries)
		for k := int64(0); k < entries && cmp.Or(rows.err, cols.err, data.err) == nil; k++ {
			if err := enter(b, rows.next(), cols.next(), data); err != nil {
				return err
			}
		}
		return nil
	}
	lines := b.Rows.Len
	if format == "csc" {
		lines = b.Cols.Len
	}
	starts, places := f.open("indptr", int64(lines)+1), f.open("indices", entries)
	done, line := starts.next(), 0
	for sound := done == 0; line < lines && sound; line++ {
		end := starts.next()
		for sound = done <= end && end <= float64(entries); sound && done < end && places.err == nil && data.err == nil; done++ {
			i, j := float64(line), places.next()
			if format == "csc" {
				i, j = j, i
			}
			if err := enter(b, i, j, data); err != nil {
				return err
			}
		}
		if !sound {
			done = -1
		}
	}
	if (line < lines || done != float64(entries)) && cmp.Or(starts.err, places.err, data.err) == nil {
		return b.Errorf("the sparse matrix's indptr does not rise from 0 to its %d entries", entries)
	}
	return nil
}

// enter takes the next value as that of a stored entry.
func enter(b *build.Builder, row, col float64, data *elements) (err error) {
	if min(row, col) < 0 || row >= float64(b.Rows.Len) || col >= float64(b.Cols.Len) {
		return b.Errorf("the entry (%.0f, %.0f) is outside the sparse matrix, which is %d x %d", row, col, b.Rows.Len, b.Cols.Len)
	}
	switch value := data.next(); {
	case value == 0 && !b.KeepsZero(0):
	case b.Picky():
		_, err = b.Entry(int(row), int(col), data.spell(value))
	case value-value != 0: // it is infinite, or NaN
		b.NoteBarred([]byte(data.spell(value)))
		fallthrough
	default:
		b.Weighted = b.Weighted || value != 0 && value != 1
		b.Add(int(row), int(col))
	}
	return err
}
