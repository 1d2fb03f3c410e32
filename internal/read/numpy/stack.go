package numpy

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"math"
	"math/bits"
	"slices"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/internal/read/text"
)

// A Stack is an array of graphs: count x n x n, or numpy.packbits of that along its last axis.
// An element is an edge unless it is zero, infinite or NaN.
type Stack struct {
	Count            int64
	NumRows, NumCols int

	array    *array
	whole    *io.SectionReader // nil for a stream
	packed   bool
	rowBytes int
	emptyRow []byte
}

// maxGraphBytes bounds a graph as the file has it, since several are in memory at once.
const maxGraphBytes = 64 << 20

// OpenStack reads the header. Graphs that are not square are taken only if oblong says so.
func OpenStack(file text.File, oblong bool) (*Stack, error) {
	a, err := open(file)
	if err != nil {
		return nil, err
	} else if err := a.checkNumbers(); err != nil {
		return nil, err
	} else if len(a.shape) != 3 {
		return nil, fmt.Errorf("the array has the shape (%s), and a stack of graphs is count x n x n; bitmatch check reads one graph", a.shapeText())
	}
	count, rows, last := a.shape[0], a.shape[1], a.shape[2]
	s := &Stack{Count: count, array: a, whole: file.Whole, packed: a.kind == 'u' && a.size == 1 && last == (rows+7)/8 && rows > 1}
	switch {
	case a.fortran:
		return nil, errors.New("the array is in Fortran order, so its graphs do not follow one another; save numpy.ascontiguousarray of it")
	case min(rows, last) == 0:
		return nil, fmt.Errorf("the array is %s, so its graphs have no cells", a.shapeText())
	case float64(rows)*float64(last)*float64(a.size) > maxGraphBytes:
		return nil, fmt.Errorf("the array is %s, and a graph is past the limit of %d MiB", a.shapeText(), maxGraphBytes>>20)
	case rows != last && !s.packed && !oblong:
		return nil, fmt.Errorf("the array is %s, which is neither count x n x n nor numpy.packbits of that along its last axis; --cover takes graphs that are not square, unpacked", a.shapeText())
	case rows != last && oblong && a.kind == 'u' && a.size == 1 && count > 0:
		// The shape alone cannot tell packed graphs from oblong ones, so the first bytes have to agree with it.
		start, _ := file.Peek(int(min(min(count, 4<<10)*rows*last, 4<<10)))
		if looksPacked := slices.ContainsFunc(start, func(b byte) bool { return b > 1 }); len(start) > 0 && looksPacked != s.packed {
			advice := map[bool]string{true: ", and leave out --cover for packed square ones"}[s.packed]
			return nil, fmt.Errorf("the array is %s bytes, which may be packed or not; save graphs that are not square as booleans%s", a.shapeText(), advice)
		}
	}
	if s.NumRows, s.NumCols, s.rowBytes = int(rows), int(last), int(last)*a.size; s.packed {
		s.NumCols = s.NumRows
	}
	s.emptyRow = make([]byte, s.rowBytes)
	return s, bitmatrix.Fits(s.NumRows, s.NumCols)
}

func (s *Stack) graphBytes() int { return s.NumRows * s.rowBytes }

// GraphsIn returns how many graphs take about so many bytes, in the file or as rows. It is at least 1.
func (s *Stack) GraphsIn(size int) int64 {
	return int64(max(1, size/max(s.graphBytes(), 8*s.NumRows*bitvec.Width(s.NumCols))))
}

// room returns storage for so many graphs, with a word to spare after it.
func (s *Stack) room(raw []byte, count int64) []byte {
	size := int(count) * s.graphBytes()
	return slices.Grow(raw[:0], size+8)[:size]
}

// Next reads the next graphs of a stream, in the storage of raw. With an error it returns what there was.
func (s *Stack) Next(raw []byte, count int64) ([]byte, error) {
	raw = s.room(raw, count)
	n, err := io.ReadFull(s.array, raw)
	return raw[:n], cutShort(err)
}

// At is Next for any graphs of a file that is no stream. Several goroutines may call it.
func (s *Stack) At(raw []byte, first, count int64) ([]byte, error) {
	raw = s.room(raw, count)
	n, err := s.whole.ReadAt(raw, s.array.offset+first*int64(s.graphBytes()))
	if n == len(raw) {
		err = nil
	}
	return raw[:n], cutShort(err)
}

// AtUnlessEmpty is At for one graph, which it reads in growing pieces. It stops if an early one has an empty row.
func (s *Stack) AtUnlessEmpty(raw []byte, graph int64) (_ []byte, hasEmptyRow bool, err error) {
	start := s.array.offset + graph*int64(s.graphBytes())
	if start+int64(s.graphBytes()) > s.whole.Size() {
		raw, err = s.At(raw, graph, 1)
		return raw, false, err
	}
	raw = s.room(raw, 1)
	for from, rows := 0, max(1, s.NumRows/16); from < len(raw); rows *= 2 {
		piece := raw[from:min(from+rows*s.rowBytes, len(raw))]
		if n, err := s.whole.ReadAt(piece, start+int64(from)); n < len(piece) {
			return raw[:0], false, cutShort(err)
		}
		for from += len(piece); len(piece) > 0 && from < len(raw); piece = piece[s.rowBytes:] {
			if bytes.Equal(piece[:s.rowBytes], s.emptyRow) {
				return raw, true, nil
			}
		}
	}
	return raw, false, nil
}

// End is for after the last graph.
func (s *Stack) End() error {
	if s.whole != nil {
		s.array.Reader = io.NewSectionReader(s.whole, s.array.offset+s.Count*int64(s.graphBytes()), 1)
	}
	return s.array.end()
}

// Rows turns the whole graphs in raw into rows of bits, in the storage of words, and counts them.
// Unless inOrder is set it may renumber the columns, which changes no exact answer. With an error
// it returns the graphs before the faulty one.
func (s *Stack) Rows(words []uint64, raw []byte, inOrder bool) (_ []uint64, count int, err error) {
	width := bitvec.Width(s.NumCols)
	count = len(raw) / s.graphBytes()
	words = bitvec.Resize(words, count*s.NumRows*width)
	for g := range count {
		graph, cells := words[g*s.NumRows*width:][:s.NumRows*width], raw[g*s.graphBytes():][:s.graphBytes()]
		if !s.packed {
			s.pack(graph, cells, width)
		} else if !s.widen(graph, cells, width, inOrder) {
			return words, g, errors.New("bits are set past the last column; pack the graphs with numpy.packbits in its usual bit order")
		}
	}
	return words, count, nil
}

// widen pads packed rows to whole words. NumPy puts the first of eight columns into the
// highest bit, so the last byte has its spare bits at the bottom. It reports whether those are zero.
func (s *Stack) widen(graph []uint64, cells []byte, width int, inOrder bool) bool {
	spare, lastByte := uint(-s.NumCols&7), uint(s.rowBytes-1)&7*8
	bitvec.FromBytes(graph, width, cells[:len(cells)+8], s.rowBytes)
	before, strays := bitvec.Low(int(lastByte)), uint64(0)
	for k := width - 1; k < len(graph) && spare > 0; k += width {
		end := graph[k] >> lastByte & 0xff
		if strays |= end; !inOrder {
			graph[k] = graph[k]&before | end>>spare<<lastByte
		}
	}
	for k := 0; k < len(graph) && inOrder; k++ {
		graph[k] = bits.ReverseBytes64(bits.Reverse64(graph[k]))
	}
	return strays&bitvec.Low(int(spare)) == 0
}

// pack makes rows of bits of a graph's elements.
func (s *Stack) pack(graph []uint64, cells []byte, width int) {
	clear(graph)
	for at := 0; len(graph) > 0; graph, at = graph[width:], at+s.rowBytes {
		if s.array.size == 1 { // eight at once, the last of which may belong to the next row
			const low7, gather = 0x7f7f7f7f7f7f7f7f, 0x0002040810204081
			for j := 0; j < s.NumCols; j += 8 {
				w := binary.LittleEndian.Uint64(cells[at+j : at+j+8])
				graph[j>>6] |= (w&low7 + low7 | w) &^ low7 * gather >> 56 << (j & 63)
			}
			continue
		}
		for j := range s.NumCols {
			if value := s.array.decode(cells[at+j*s.array.size:]); value != 0 && math.Abs(value) <= math.MaxFloat64 {
				bitvec.Add(graph, j)
			}
		}
	}
}
