package dl

import (
	"github.com/bitmatch-go/bitmatch/internal/read/build"
	"github.com/bitmatch-go/bitmatch/internal/read/text"
)

// readMatrix reads a full matrix. Embedded labels stand above it, and before each row.
func (r *reader) readMatrix() error {
	rows, cols := &r.sides[0], &r.sides[1]
	var rowAt, colAt []int // where embedded labels put each row and column
	m := r.NewGrid()
	m.Pair = func(i, j int) (int, int) {
		if rows.embedded {
			i = rowAt[i]
		}
		if cols.embedded {
			j = colAt[j]
		}
		return i, j
	}
	for !m.IsFull() {
		word, ok := r.word()
		var err error
		switch {
		case !ok:
			return r.Errorf("the data has %d values, and %d x %d calls for %d", m.Pushed(), rows.Len, cols.Len, rows.size*cols.size)
		case cols.embedded && len(colAt) < cols.Len:
			colAt, err = r.appendVertex(colAt, cols, word)
		case rows.embedded && len(rowAt) == m.Line:
			rowAt, err = r.appendVertex(rowAt, rows, word)
		default:
			err = m.Push(word)
		}
		if err != nil {
			return err
		}
	}
	if word, more := r.word(); more && (word != "!" || r.fill()) {
		return r.Errorf("the data has more values than %d x %d calls for", rows.Len, cols.Len)
	}
	m.End()
	return nil
}

// appendVertex adds the place of a label that heads a row or a column of a full matrix.
func (r *reader) appendVertex(places []int, side *mode, word string) ([]int, error) {
	if len(side.Labels) == len(places) { // no header has listed them, so each is a vertex of its own
		at, err := r.addLabel(side, word)
		return append(places, at), err
	}
	at, err := r.vertex(side, word)
	return append(places, at), err
}

// readLines reads an edge list, whose lines are a row, a column and perhaps the value
// of that cell, or a node list, whose lines are a row and its columns.
func (r *reader) readLines() error {
	if r.form == "nodelist2" && r.Priced() {
		return r.NeedCosts("a node list has none")
	}
	pairs := r.NewPairs()
	for ; r.fill() && r.words[0] != (token{text: "!"}); r.words = r.words[:0] {
		i, err := r.vertex(&r.sides[0], r.words[0].text)
		for k := 1; k < len(r.words) && err == nil; k++ {
			var j int
			if j, err = r.vertex(&r.sides[1], r.words[k].text); err == nil && r.form == "edgelist2" {
				err = r.addEdge(pairs, i, j, r.words[2:])
				break
			} else if err == nil {
				r.Add(i, j)
			}
		}
		if err != nil {
			return err
		}
	}
	if r.word(); r.fill() { // "!" ends a matrix
		return r.Errorf("the file holds several matrices; save each in a file of its own")
	}
	pairs.End()
	return nil
}

// addEdge reads what follows the two ends of an edge: its value, or nothing for 1.
func (r *reader) addEdge(pairs *build.Pairs, i, j int, rest []token) error {
	if len(rest) == 0 {
		rest = []token{{text: r.UnitWeight()}}
	}
	kind, err := pairs.Mark(i, j, rest[0].text)
	if len(rest) > 1 || kind == text.Word {
		return r.Errorf("a line of an edge list is a row, a column and perhaps a number; put a label with a space in quotes")
	}
	return err
}
