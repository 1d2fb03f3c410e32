// Package read opens a file for the readers in the folders below it. Three of those are shared:
// text turns bytes into lines and cells, layout does the guessing about a sheet, and build
// makes the graph. Each of the others reads one format, and imports no other.
package read

import (
	"archive/zip"
	"errors"
	"fmt"
	"io"

	"github.com/bitmatch-go/bitmatch/internal/read/layout"
	"github.com/bitmatch-go/bitmatch/internal/read/numpy"
	"github.com/bitmatch-go/bitmatch/internal/read/text"
	"github.com/bitmatch-go/bitmatch/internal/read/xlsx"
)

// A File is open as what its first bytes show. One of its first three fields is set.
type File struct {
	Text   *text.Source // text, or the cells of a workbook's sheet as text
	Array  io.Reader    // an .npy file
	Arrays *zip.Reader  // an .npz file

	Sheet string // the name of that sheet
	Close func()
}

// Open opens a file. The encoding of its text and the sheet of a workbook may be named.
func Open(r io.Reader, log *text.Log, encoding, sheet string) (f File, err error) {
	f.Close = func() {}
	file, err := text.Unpack(r)
	switch {
	case err != nil:
	case file.Opens(text.ZipMagic):
		return openArchive(file, log, sheet)
	case sheet != "":
		err = errors.New("--sheet names a sheet of an .xlsx file or an array of an .npz file, and this is neither")
	case file.Opens(text.NumPyMagic):
		f.Array = file
		return f, nil
	default:
		f.Text, err = text.NewSource(file, log, encoding)
		return f, err
	}
	return f, log.Wrap(0, err)
}

// maxPipedArchive bounds an archive that has to be held in memory, since its index is at its end.
const maxPipedArchive = 256 << 20

// blocks hold a stream in about its own size, where a slice that grows would take more than twice that.
type blocks [][]byte

const blockSize = 64 << 10

func (b *blocks) Write(p []byte) (int, error) {
	for rest := p; len(rest) > 0; {
		if len(*b) == 0 || len((*b)[len(*b)-1]) == blockSize {
			*b = append(*b, make([]byte, 0, blockSize))
		}
		last := &(*b)[len(*b)-1]
		n := min(len(rest), blockSize-len(*last))
		*last, rest = append(*last, rest[:n]...), rest[n:]
	}
	return len(p), nil
}

// ReadAt is for a SectionReader, which asks for nothing past the end.
func (b blocks) ReadAt(p []byte, at int64) (n int, _ error) {
	for n < len(p) {
		from := at + int64(n)
		n += copy(p[n:], b[from/blockSize][from%blockSize:])
	}
	return n, nil
}

func openArchive(file text.File, log *text.Log, sheet string) (f File, err error) {
	if f.Close = func() {}; file.Whole == nil {
		var all blocks
		size, err := io.Copy(&all, io.LimitReader(file, maxPipedArchive+1))
		if size > maxPipedArchive {
			err = fmt.Errorf("an archive that is piped or gzipped is past the limit of %d MiB; name the plain file", maxPipedArchive>>20)
		}
		if err != nil {
			return f, log.Wrap(0, err)
		}
		file.Whole = io.NewSectionReader(all, 0, size)
	}
	switch archive, err := zip.NewReader(file.Whole, file.Whole.Size()); {
	case err != nil && !errors.Is(err, zip.ErrInsecurePath): // no name in it is used as a path
		return f, log.ErrorAt(0, "the zip archive is damaged or cut short: %w", err)
	case numpy.IsArchive(archive):
		f.Arrays = archive
		return f, nil
	case xlsx.IsWorkbook(archive):
		cells, err := xlsx.Open(archive, sheet, log)
		if err != nil {
			return f, log.Wrap(0, err)
		}
		f.Text, f.Sheet, f.Close = text.NewCells(cells, log), cells.Name, cells.Close
		return f, nil
	}
	return f, log.ErrorAt(0, "this zip archive is neither an Excel workbook (.xlsx) nor NumPy's (.npz); unpack it, or save the sheet as .xlsx or CSV")
}

// An Inspection is a file to hand to matrixio in place of its Reader. It is then filled in with
// how the file was read, as far as that was, and the note that would say so is left out.
type Inspection struct {
	io.Reader
	Format, Encoding string
	Sheet            string // of a workbook, or the array of an .npz file
	layout.Account
}
