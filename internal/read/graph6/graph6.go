// Package graph6 reads nauty's format, with a graph on each line.
//
// Each character is 63 plus six bits, the first of them the highest. The number of vertices
// comes first, then a bit for each pair of vertices in the order 0-1, 0-2, 1-2, 0-3, and
// zeros to fill the last character. The format marks no sides: the rows are the first vertices.
package graph6

import (
	"bytes"
	"errors"
	"fmt"
	"math/bits"
	"regexp"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/internal/read/text"
)

// Header matches the header that a file in one of nauty's formats may have, and the format's name.
var Header = regexp.MustCompile(`^>>(graph6|sparse6|digraph6)<<`)

// A Line parses lines.
type Line struct {
	Rows   *int                 // how many of the vertices are rows; nil: half, rounded down
	tables [2*8 + 1][]charTable // by the number of vertices, made when first needed
}

const (
	zero = '?'
	long = '~' // the largest character, which also announces a longer number
)

// A charTable tells what one place in the body of a small graph means.
type charTable struct {
	cells     [64]uint64 // by the character's six bits
	forbidden byte       // the bits that are no edge between the sides
}

func inAlphabet(c byte) bool { return zero <= c && c <= long }

// Strip takes from a line all that is not a graph, such as padding or a comment.
func (*Line) Strip(line []byte) []byte {
	if len(line) > 0 && inAlphabet(line[0]) && inAlphabet(line[len(line)-1]) {
		return line
	}
	if line = text.TrimDigits(line); len(line) == 0 || line[0] == '#' {
		return nil
	}
	return bytes.TrimPrefix(line, []byte(">>graph6<<"))
}

// CheckStart says why no stripped line can start so, if it can tell.
func (*Line) CheckStart(start []byte) error {
	vertices, body, err := order(start)
	if err != nil {
		return err
	}
	want := bodyLength(vertices)
	if uint64(len(body)) <= want {
		return faultInAlphabet(body)
	}
	if err := faultInAlphabet(body[:want]); err != nil || !inAlphabet(body[want]) { // it may be padding
		return err
	}
	return fmt.Errorf("a graph6 graph of %d vertices has %d characters, but this one has more", vertices, want+uint64(len(start)-len(body)))
}

func bodyLength(vertices uint64) uint64 { return (vertices*(vertices-1)/2 + 5) / 6 }

// open returns the size of the graph, and the part of the line that has its pairs.
func (g *Line) open(line []byte) (rows, cols int, body []byte, err error) {
	vertices, body, err := order(line)
	if err != nil {
		return 0, 0, nil, err
	}
	if want := bodyLength(vertices); uint64(len(body)) != want {
		if err := faultInAlphabet(line); err != nil {
			return 0, 0, nil, err
		}
		return 0, 0, nil, fmt.Errorf("a graph6 graph of %d vertices has %d characters, but this one has %d",
			vertices, want+uint64(len(line)-len(body)), len(line))
	}
	n := int(vertices)
	if rows = n / 2; g.Rows != nil {
		rows = *g.Rows
	}
	if rows > n {
		return 0, 0, nil, fmt.Errorf("--rows is %d, but the graph has only %d vertices", rows, n)
	}
	return rows, n - rows, body, nil
}

// order reads the number of vertices.
func order(line []byte) (vertices uint64, body []byte, err error) {
	switch {
	case line[0]-zero < long-zero:
		return uint64(line[0] - zero), line[1:], nil
	case sibling(line) != nil:
		return 0, nil, sibling(line)
	case len(line) > 1 && line[0] == long && line[1] == long:
		return 0, nil, errors.New("a graph6 graph of more than 258047 vertices is past the limit")
	}
	if err := faultInAlphabet(line[:min(4, len(line))]); err != nil {
		return 0, nil, err
	}
	if len(line) < 4 {
		return 0, nil, errors.New("the line ends inside the number of vertices")
	}
	for _, c := range line[1:4] {
		vertices = vertices<<6 | uint64(c-zero)
	}
	return vertices, line[4:], nil
}

// sibling returns an error for a line that opens as one of graph6's siblings does.
func sibling(line []byte) error {
	switch {
	case line[0] == ':' || line[0] == ';' || bytes.HasPrefix(line, []byte(">>sparse6<<")):
		return errors.New("this is sparse6, not graph6; convert it with nauty-copyg -g")
	case line[0] == '&' || bytes.HasPrefix(line, []byte(">>digraph6<<")):
		return errors.New("this is digraph6, not graph6")
	}
	return nil
}

func faultInAlphabet(chars []byte) error {
	for at, c := range chars {
		if !inAlphabet(c) {
			return fmt.Errorf("%q is no graph6 character", chars[at:at+1])
		}
	}
	return nil
}

// Advice is for a line that was taken for another format. If it is one of nauty's, it says what to do.
func Advice(line []byte) string {
	if err := sibling(line); err != nil && line[0] == '>' {
		return fmt.Sprintf(" (%v; of nauty's formats, --format takes graph6)", err)
	} else if _, _, _, err := new(Line).open(line); err == nil || line[0] == '>' {
		return " (for nauty's output, use --format graph6)"
	}
	return ""
}

// Small returns a graph of up to 8x8 with cell (i, j) in bit 8i+j. For any other line it returns false.
func (g *Line) Small(line []byte) (cells uint64, rows, cols int, ok bool) {
	rows, cols, body, err := g.open(line)
	if err != nil || max(rows, cols) > 8 {
		return 0, 0, 0, false
	}
	if g.tables[rows+cols] == nil {
		g.tables[rows+cols] = newCharTables(rows, cols, len(body))
	}
	tables := g.tables[rows+cols][:len(body)]
	var faults byte
	for at, c := range body {
		t, six := &tables[at], c-zero
		cells |= t.cells[six&63]
		faults |= six & t.forbidden
	}
	return cells, rows, cols, faults == 0
}

func newCharTables(rows, cols, length int) []charTable {
	tables := make([]charTable, length)
	for at := range tables {
		tables[at].forbidden = 0xff
	}
	for v := rows; v < rows+cols; v++ {
		for u := range rows {
			pair := v*(v-1)/2 + u
			t, bit := &tables[pair/6], 32>>(pair%6)
			t.forbidden &^= byte(bit)
			for six := range t.cells {
				if six&bit != 0 {
					t.cells[six] |= 1 << (8*u + v - rows)
				}
			}
		}
	}
	return tables
}

// Load makes m the graph of a line.
func (g *Line) Load(line []byte, m *bitmatrix.Matrix) error {
	rows, cols, body, err := g.open(line)
	if err != nil {
		return err
	} else if err := bitmatrix.Fits(rows, cols); err != nil {
		return err
	}
	m.Reset(rows, cols)
	vertices := rows + cols
	first, v := 0, 1 // the present character starts at the pair first-v, where first may be negative
	for _, c := range body {
		if !inAlphabet(c) {
			return faultInAlphabet(body)
		}
		for six := bits.Reverse8(c-zero) >> 2; six != 0; six &= six - 1 {
			u := first + bits.TrailingZeros8(six)
			for ; u >= v; v++ {
				u, first = u-v, first-v
			}
			switch {
			case v >= vertices:
				return errors.New("the bits that fill the last character are not zero")
			case v < rows || u >= rows:
				return fmt.Errorf("the edge %d-%d lies inside one side: the rows are the first %d of the vertices 0 to %d (see --rows)",
					u, v, rows, vertices-1)
			}
			m.Set(u, v-rows)
		}
		for first += 6; first >= v; v++ {
			first -= v
		}
	}
	return nil
}
