package matrixio

import (
	"math"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/internal/bitvec"
)

// A rowStack collects the rows of a matrix of unknown height. It keeps them in
// blocks, so that growing copies nothing.
type rowStack struct {
	blocks     [][]uint64
	rows, cols int
}

func (t *rowStack) push(r *bitRow) {
	const blockWords = 1 << 13
	if len(t.blocks) == 0 || len(t.blocks[len(t.blocks)-1]) >= blockWords {
		t.blocks = append(t.blocks, nil)
	}
	last := &t.blocks[len(t.blocks)-1]
	*last = append(*last, r.words...)
	t.rows, t.cols = t.rows+1, r.width
}

// take returns the rows as a graph, and empties t.
func (t *rowStack) take() *Graph {
	m, width, i := bitmatrix.New(t.rows, t.cols), bitvec.Width(t.cols), 0
	for _, block := range t.blocks {
		for ; len(block) > 0; block, i = block[width:], i+1 {
			m.SetRow(i, block[:width])
		}
	}
	*t = rowStack{}
	return &Graph{Matrix: m, Format: Text}
}

func readText(s *source, yield func(*Graph) bool) error {
	d := digitScanner{source: s}
	for range textTitle(s.preview()) {
		line, _ := d.nextData()
		s.noteTitle(s.line, string(line))
	}
	var row bitRow
	var stack rowStack
	for line, ok := d.nextData(); ok; line, ok = d.nextData() {
		rows, cols := stack.rows, stack.cols
		if d.gap && rows > 0 && !yield(stack.take()) {
			return nil
		}
		if stray := row.parse(line); stray != nil {
			return s.errorf("column %d: %s is not 0 or 1%s", row.width+1, excerpt(stray), s.ifGuessed("; if this is not 0/1 text, use --format"))
		}
		if d.gap && rows > 0 && rows < cols && row.width == cols && s.Format == "" {
			s.noteOnce(s.line, "a new graph starts here, after a blank line or a comment; take that out if the matrix goes on, or use --format text")
		}
		if stack.rows > 0 && row.width != stack.cols {
			return s.errorf("the row has %d digits, and those above it have %d", row.width, stack.cols)
		}
		if row.separated && row.width == 2 && s.Format == "" {
			s.noteOnce(s.line, "read as a 0/1 matrix with two columns; if these are edges, use --format edges")
		}
		if err := s.checkSize(int64(stack.rows+1), int64(row.width)); err != nil {
			return err
		}
		stack.push(&row)
	}
	if stack.rows == 0 || s.failed {
		return s.noGraph()
	}
	if n := squareSide(stack.cols); n > 2 && !row.separated && stack.rows != stack.cols && s.Format == "" {
		s.noteAt(s.line, "read as one %d x %d matrix; if each line is a graph, use --format lines", stack.rows, stack.cols)
	}
	yield(stack.take())
	return nil
}

// ifGuessed returns advice if the format was not named.
func (s *source) ifGuessed(advice string) string {
	if s.Format != "" {
		return ""
	}
	return advice
}

// squareSide returns the square root of cells, or 0 if that is not whole.
func squareSide(cells int) int {
	if n := int(math.Sqrt(float64(cells))); n*n == cells {
		return n
	}
	return 0
}
