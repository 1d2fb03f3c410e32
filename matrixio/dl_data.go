package matrixio

import "github.com/bitmatch-go/bitmatch/internal/scan"

// readMatrix reads a full matrix. Embedded labels stand above it, and before each row.
func (r *dlReader) readMatrix() error {
	rows, cols := &r.sides[0], &r.sides[1]
	var rowAt, colAt []int // where embedded labels put each row and column
	m := newFlowingGrid(r.edges)
	m.add = func(i, j int) {
		if rows.embedded {
			i = rowAt[i]
		}
		if cols.embedded {
			j = colAt[j]
		}
		r.edges.add(i, j)
	}
	for !m.isFull() {
		word, ok := r.word()
		var err error
		switch {
		case !ok:
			return r.Errorf("the data has %d values, and %d x %d calls for %d", m.done(), m.rows, m.cols, rows.size*cols.size)
		case cols.embedded && len(colAt) < m.cols:
			colAt, err = r.appendVertex(colAt, cols, word)
		case rows.embedded && len(rowAt) == m.line:
			rowAt, err = r.appendVertex(rowAt, rows, word)
		default:
			err = m.push(word)
		}
		if err != nil {
			return err
		}
	}
	if word, more := r.word(); more && (word != "!" || r.fill()) {
		return r.Errorf("the data has more values than %d x %d calls for", m.rows, m.cols)
	}
	m.finish()
	return nil
}

// appendVertex adds the place of a label that heads a row or a column of a full matrix.
func (r *dlReader) appendVertex(places []int, side *dlSide, word string) ([]int, error) {
	if len(side.labels) == len(places) { // no header has listed them, so each is a vertex of its own
		at, err := r.addLabel(side, word)
		return append(places, at), err
	}
	at, err := r.vertex(side, word)
	return append(places, at), err
}

// readLines reads an edge list, whose lines are a row, a column and perhaps the value
// of that cell, or a node list, whose lines are a row and its columns.
func (r *dlReader) readLines() error {
	if r.form == "nodelist2" {
		if err := r.needValues("a node list has none"); err != nil {
			return err
		}
	}
	values := &edgeValues{markReader: markReader{source: r.source}}
	zeros := &edgeSet{source: r.source, rows: r.edges.rows, cols: r.edges.cols}
	for ; r.fill() && r.words[0] != (dlWord{text: "!"}); r.words = r.words[:0] {
		i, err := r.vertex(&r.sides[0], r.words[0].text)
		if err != nil {
			return err
		}
		others, what := r.words[1:], anEdge
		if r.form == "edgelist2" && len(others) > 0 {
			if what, err = r.readValue(values, others[1:]); err != nil {
				return err
			}
			others = others[:1]
		}
		for _, word := range others {
			switch j, err := r.vertex(&r.sides[1], word.text); {
			case err != nil:
				return err
			case what == anEdge:
				r.edges.add(i, j)
			case what == aZero:
				zeros.add(i, j)
			}
		}
	}
	if r.word(); r.fill() { // "!" ends a matrix
		return r.Errorf("the file holds several matrices; save each in a file of its own")
	}
	values.addZeros(zeros, r.edges)
	return nil
}

// readValue reads what follows the two ends of an edge: its value, or nothing for 1.
func (r *dlReader) readValue(values *edgeValues, words []dlWord) (meaning, error) {
	var cell string
	if len(words) > 0 {
		cell = words[0].text
	} else {
		cell = r.unitWeight()
	}
	what, kind, err := values.read(r.Line, cell)
	if len(words) > 1 || kind == scan.Word {
		return noEdge, r.Errorf("a line of an edge list is a row, a column and perhaps a number; put a label with a space in quotes")
	}
	return what, err
}
