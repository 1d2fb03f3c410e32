package linefilter

import (
	"bytes"
	"errors"
	"fmt"
	"math/bits"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/internal/match/packed"
	"github.com/bitmatch-go/bitmatch/internal/scan"
)

// graph6 is nauty's format. Each character is 63 plus six bits, the first of
// them the highest. The number of vertices comes first, then a bit for each pair
// of vertices in the order 0-1, 0-2, 1-2, 0-3, and zeros to fill the last character.
type graph6 struct {
	rows   *int
	tables [2*packed.MaxSide + 1][]charTable // by the number of vertices, made when first needed
}

const (
	graph6Zero = '?'
	graph6Long = '~' // the largest character, which also announces a longer number
)

// A charTable tells what one place in the body of a small graph means.
type charTable struct {
	cells     [64]uint64 // by the character's six bits
	forbidden byte       // the bits that are no edge between the sides
}

func isGraph6(c byte) bool { return graph6Zero <= c && c <= graph6Long }

func (*graph6) strip(line []byte) []byte {
	if line = withoutCR(line); len(line) > 0 && isGraph6(line[0]) && isGraph6(line[len(line)-1]) {
		return line
	}
	if line = scan.TrimDigits(line); len(line) == 0 || line[0] == '#' {
		return nil
	}
	return bytes.TrimPrefix(line, []byte(">>graph6<<"))
}

func (*graph6) faultInStart(start []byte) error {
	vertices, body, err := order(start)
	if err != nil {
		return err
	}
	want := bodyLength(vertices)
	if uint64(len(body)) <= want {
		return faultInAlphabet(body)
	}
	if err := faultInAlphabet(body[:want]); err != nil || !isGraph6(body[want]) { // it may be padding
		return err
	}
	return fmt.Errorf("a graph6 graph of %d vertices has %d characters, but this one has more", vertices, want+uint64(len(start)-len(body)))
}

func bodyLength(vertices uint64) uint64 { return (vertices*(vertices-1)/2 + 5) / 6 }

func (g *graph6) open(line []byte) (rows, cols int, body []byte, err error) {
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
	if rows = n / 2; g.rows != nil {
		rows = *g.rows
	}
	if rows > n {
		return 0, 0, nil, fmt.Errorf("--rows is %d, but the graph has only %d vertices", rows, n)
	}
	return rows, n - rows, body, nil
}

// order reads the number of vertices.
func order(line []byte) (vertices uint64, body []byte, err error) {
	switch {
	case line[0]-graph6Zero < graph6Long-graph6Zero:
		return uint64(line[0] - graph6Zero), line[1:], nil
	case otherNautyFormat(line) != nil:
		return 0, nil, otherNautyFormat(line)
	case len(line) > 1 && line[0] == graph6Long && line[1] == graph6Long:
		return 0, nil, errors.New("a graph6 graph of more than 258047 vertices is past the limit")
	}
	if err := faultInAlphabet(line[:min(4, len(line))]); err != nil {
		return 0, nil, err
	}
	if len(line) < 4 {
		return 0, nil, errors.New("the line ends inside the number of vertices")
	}
	for _, c := range line[1:4] {
		vertices = vertices<<6 | uint64(c-graph6Zero)
	}
	return vertices, line[4:], nil
}

// otherNautyFormat returns an error for a line that opens as one of graph6's siblings does.
func otherNautyFormat(line []byte) error {
	switch {
	case line[0] == ':' || line[0] == ';' || bytes.HasPrefix(line, []byte(">>sparse6<<")):
		return errors.New("this is sparse6, not graph6; convert it with nauty-copyg -g")
	case line[0] == '&' || bytes.HasPrefix(line, []byte(">>digraph6<<")):
		return errors.New("this is digraph6, not graph6")
	}
	return nil
}

func faultInAlphabet(text []byte) error {
	for at, c := range text {
		if !isGraph6(c) {
			return fmt.Errorf("%q is no graph6 character", text[at:at+1])
		}
	}
	return nil
}

func (g *graph6) small(body []byte, rows, cols int) (cells uint64, ok bool) {
	if g.tables[rows+cols] == nil {
		g.tables[rows+cols] = newCharTables(rows, cols, len(body))
	}
	tables := g.tables[rows+cols][:len(body)]
	var faults byte
	for at, c := range body {
		t, six := &tables[at], c-graph6Zero
		cells |= t.cells[six&63]
		faults |= six & t.forbidden
	}
	return cells, faults == 0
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

func (*graph6) fill(body []byte, m *bitmatrix.Matrix) error {
	rows, vertices := m.Rows(), m.Rows()+m.Cols()
	first, v := 0, 1 // the present character starts at the pair first-v, where first may be negative
	for _, c := range body {
		if !isGraph6(c) {
			return faultInAlphabet(body)
		}
		for six := bits.Reverse8(c-graph6Zero) >> 2; six != 0; six &= six - 1 {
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
