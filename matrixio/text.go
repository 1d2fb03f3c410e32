package matrixio

import (
	"math"

	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/internal/label"
)

// A rowStack collects the rows of a matrix of unknown height. It keeps them in
// blocks, so that growing copies nothing.
type rowStack struct {
	blocks     [][]uint64
	rows, cols int
	edges      int64
}

func (t *rowStack) push(r *bitRow) {
	const blockWords = 1 << 13
	if len(t.blocks) == 0 || len(t.blocks[len(t.blocks)-1]) >= blockWords {
		t.blocks = append(t.blocks, nil)
	}
	last := &t.blocks[len(t.blocks)-1]
	*last = append(*last, r.words...)
	t.rows, t.cols, t.edges = t.rows+1, r.width, t.edges+int64(bitvec.Count(r.words))
}

// take returns the rows as a graph, and empties t.
func (t *rowStack) take(s *source) (*Graph, error) {
	edges, err := s.newEdgeSet(int64(t.rows), int64(t.cols), t.edges)
	if err != nil {
		return nil, err
	}
	var members []int32
	width, i := bitvec.Width(t.cols), 0
	for _, block := range t.blocks {
		for ; len(block) > 0; block, i = block[width:], i+1 {
			if m := edges.settled.Matrix; m != nil {
				m.SetRow(i, block[:width])
				continue
			}
			members = bitvec.AppendMembers(members[:0], block[:width])
			for _, j := range members {
				edges.add(i, int(j))
			}
		}
	}
	*t = rowStack{}
	return edges.graph(Text)
}

func readText(s *source, yield func(*Graph) bool) error {
	d := digitScanner{Source: s.Source}
	for range textTitle(s.Preview()) {
		line, _ := d.nextData()
		s.NoteTitle(s.Line, string(line))
	}
	var row bitRow
	var stack rowStack
	for line, ok := d.nextData(); ok; line, ok = d.nextData() {
		rows, cols := stack.rows, stack.cols
		if d.gap && rows > 0 {
			if g, err := stack.take(s); err != nil || !yield(g) {
				return err
			}
		}
		if stray := row.parse(line); stray != nil {
			advice := "; if this is not 0/1 text, use --format"
			if row.separated && isNumbers(line) {
				advice += " matrix"
			}
			return s.Errorf("column %d: %s is not 0 or 1%s", row.width+1, label.Excerpt(stray), s.ifGuessed(advice))
		}
		if d.gap && rows > 0 && rows < cols && row.width == cols && s.Format == "" {
			s.NoteOnce(s.Line, "a new graph starts here, after a blank line or a comment; take that out if the matrix goes on, or use --format text")
		}
		if stack.rows > 0 && row.width != stack.cols {
			return s.Errorf("the row has %d digits, and those above it have %d", row.width, stack.cols)
		}
		if row.separated && row.width == 2 && s.Format == "" {
			s.NoteOnce(s.Line, "read as a 0/1 matrix with two columns; if these are edges, use --format edges")
		}
		if err := s.checkSize(int64(stack.rows+1), int64(row.width)); err != nil {
			return err
		}
		s.applyToBits(row.words, row.width)
		stack.push(&row)
	}
	if stack.rows == 0 || s.Failed {
		return s.noGraph()
	}
	if n := squareSide(stack.cols); n > 2 && !row.separated && stack.rows != stack.cols && s.Format == "" {
		s.NoteAt(s.Line, "read as one %d x %d matrix; if each line is a graph, use --format lines", stack.rows, stack.cols)
	}
	g, err := stack.take(s)
	if err == nil {
		yield(g)
	}
	return err
}

// applyToBits turns a row of the values 0 and 1 into its edges, as the options say.
func (s *source) applyToBits(words []uint64, width int) {
	if !s.isPicky() && !s.KeepZeros {
		return
	}
	var keep [2]uint64
	for digit, text := range []string{"0", "1"} {
		if yes, _ := s.admits(s.Line, text); yes && (digit == 1 || s.KeepZeros || s.AtMost != nil) {
			keep[digit] = math.MaxUint64
		}
	}
	for k, word := range words {
		words[k] = ^word&keep[0] | word&keep[1]
	}
	if width%64 != 0 {
		words[len(words)-1] &= bitvec.Low(width % 64)
	}
}

// squareSide returns the square root of cells, or 0 if that is not whole.
func squareSide(cells int) int {
	if n := int(math.Sqrt(float64(cells))); n*n == cells {
		return n
	}
	return 0
}
