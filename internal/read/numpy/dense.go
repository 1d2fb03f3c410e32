package numpy

import (
	"archive/zip"
	"cmp"
	"errors"
	"io"
	"math"
	"slices"
	"strings"

	"github.com/bitmatch-go/bitmatch/internal/label"
	"github.com/bitmatch-go/bitmatch/internal/read/build"
)

// Read reads an .npy file into b. Its elements are the cells of a matrix.
func Read(r io.Reader, b *build.Builder) error {
	a, err := open(r)
	if err = cmp.Or(err, checkMatrix(a)); err != nil {
		return b.Errorf("%w", err)
	}
	rows, cols := a.shape[0], a.shape[1]
	if err := b.Grow(rows, cols); err != nil { // memory is taken only as the elements come
		return err
	} else if rows*cols > 1<<32 {
		return b.Errorf("the array is %s, which is past the limit of 2^32 cells", a.shapeText())
	}
	grid, lines, width := b.NewGrid(), b.Rows.Len, b.Cols.Len
	if a.fortran {
		grid.Pair, lines, width = func(j, i int) (int, int) { return i, j }, width, lines
	}
	cells := &elements{array: a, left: rows * cols}
	for line := 0; line < lines && cells.err == nil; line++ {
		for place := 0; place < width && cells.err == nil; place++ {
			value := cells.next()
			if size := math.Abs(value); size <= math.MaxFloat64 && !grid.NeedsText(value < 0, magnitude(size)) {
				b.Weighted = b.Weighted || value != 0 && value != 1
				grid.Finite(place, value != 0)
			} else if err := grid.Number(place, a.spell(value)); err != nil {
				return err
			}
		}
		grid.EndLine(0, width)
	}
	if err := cells.end(); err != nil {
		return b.Errorf("%w", err)
	}
	grid.End()
	return nil
}

// magnitude is how many digits a number has before its point, or 0 for one below 1.
func magnitude(size float64) int {
	digits := (int(math.Float64bits(size)>>52) - 1023) * 1233 >> 12 // log10(2) is 1233/4096
	if digits < 0 {
		return 0
	} else if size >= math.Pow10(digits+1) {
		digits++
	}
	return digits + 1
}

func checkMatrix(a *array) error {
	if a == nil {
		return nil
	} else if err := a.checkNumbers(); err != nil || len(a.shape) == 2 {
		return err
	} else if len(a.shape) == 3 {
		return errors.New("the array is " + a.shapeText() + ", and a graph has two dimensions; bitmatch filter reads a stack of graphs from an .npy file")
	}
	return errors.New("the array has the shape (" + a.shapeText() + "), and a graph has two dimensions")
}

// IsArchive reports whether an archive is an .npz file.
func IsArchive(archive *zip.Reader) bool {
	return len(archive.File) > 0 && !slices.ContainsFunc(archive.File, func(f *zip.File) bool { return !strings.HasSuffix(f.Name, ".npy") })
}

// ReadArchive reads an .npz file into b: SciPy's sparse matrix, or the array that is named, or else
// the first of two dimensions. It returns that array's name.
func ReadArchive(archive *zip.Reader, name string, b *build.Builder) (taken string, err error) {
	const mostArrays = 1 << 12
	if len(archive.File) > mostArrays {
		return "", b.Errorf("the archive is past the limit of %d arrays", mostArrays)
	}
	files := map[string]*zip.File{}
	var names, matrices []string
	var why error // the first array is no matrix
	for _, file := range archive.File {
		array := strings.TrimSuffix(file.Name, ".npy")
		a, err := openIn(file)
		if err = cmp.Or(err, checkMatrix(a)); err == nil {
			matrices = append(matrices, array)
		} else if why == nil || a != nil && a.kind == 'O' {
			why = errors.New(label.Excerpt(array) + ": " + err.Error())
		}
		files[array], names = file, append(names, array)
	}
	switch name = strings.TrimSuffix(name, ".npy"); {
	case name == "" && files["format"] != nil && files["shape"] != nil && files["data"] != nil:
		return "", readSparse(files, b)
	case name != "" && files[name] == nil:
		return "", b.Errorf("--sheet: the archive has no array %s, only %s", label.Excerpt(name), label.List(names))
	case name == "" && matrices == nil:
		return "", b.Errorf("no array of the archive is a matrix; %w", why)
	case name == "":
		if name = matrices[0]; len(matrices) > 1 {
			b.Notef("the array %s is read, and not %s; --sheet settles it", label.Excerpt(name), label.List(matrices[1:]))
		}
	}
	r, err := files[name].Open()
	if err != nil {
		return "", b.Errorf("%w", err)
	}
	return name, Read(r, b)
}

// openIn reads the header of an array in an archive. Its reader holds nothing that needs closing.
func openIn(file *zip.File) (*array, error) {
	r, err := file.Open()
	if err != nil {
		return nil, err
	}
	return open(r)
}
