package matrixio

import (
	"strings"

	"github.com/bitmatch-go/bitmatch/internal/scan"
)

// mtxReader reads the entries of a Matrix Market file.
type mtxReader struct {
	*source
	mtxHeader
	edges   *edgeSet
	done    int64 // entries read
	storage [5][]byte
}

func readMatrixMarket(s *source) (g *Graph, err error) {
	r := &mtxReader{source: s}
	if err := r.readHeader(s); err != nil {
		return nil, err
	}
	read := r.readCoordinates
	if r.array {
		read = r.readArray
		r.edges, err = s.newGridSet(r.rows, r.cols)
	} else {
		r.edges, err = s.newEdgeSet(r.rows, r.cols, r.entries)
	}
	if err != nil {
		return nil, err
	}
	r.findField(s)
	if err := s.needRealValues(r.values); err != nil {
		return nil, err
	}
	r.edges.mirrored = r.mirrored
	if err := read(); err != nil {
		return nil, err
	}
	if _, more := nextMtxFields(s.Source, nil, 1); more {
		return nil, s.Errorf("there are more entries than the %d that the size line promises", r.entries)
	}
	s.noteStoredZeros()
	return r.edges.graph(MatrixMarket)
}

// needRealValues refuses a limit on costs unless a value is one number.
func (s *source) needRealValues(parts int) error {
	switch parts {
	case 0:
		return s.needValues("a pattern has none")
	case 2:
		return s.needValues("complex numbers have no order")
	}
	return nil
}

// addPicked enters a stored entry by the text of its value. Its mirror image in a
// skew-symmetric matrix has the other sign, and is judged by itself.
func (e *edgeSet) addPicked(i, j int, value string, skew bool) error {
	yes, err := e.admits(e.Line, value)
	if yes {
		e.addOne(i, j)
	}
	if skew && err == nil {
		yes, err = e.admits(e.Line, negated(value))
	}
	if yes && e.mirrored {
		e.addOne(j, i)
	}
	return err
}

func negated(number string) string {
	if rest, ok := strings.CutPrefix(number, "-"); ok {
		return rest
	}
	return "-" + strings.TrimPrefix(number, "+")
}

func (r *mtxReader) readCoordinates() error {
	indices := 2
	if r.vector {
		indices = 1
	}
	for r.readPlainEntries(); r.done < r.entries; r.readPlainEntries() {
		fields, err := r.nextEntry(indices)
		if err != nil {
			return err
		}
		i, err := r.index("row", fields[0], 1, int(r.rows))
		j := 0
		if err == nil && !r.vector {
			j, err = r.index("column", fields[1], 1, int(r.cols))
		}
		if err != nil {
			return err
		}
		nonzero, err := r.value(fields[indices:])
		if err != nil {
			return err
		}
		switch {
		case !r.keepsStored(r.Line, nonzero):
		case r.isPicky() && r.values == 1:
			if err := r.edges.addPicked(i, j, string(fields[indices]), r.skew); err != nil {
				return err
			}
		default:
			r.edges.add(i, j)
		}
	}
	return nil
}

// readArray reads values column by column. A symmetric matrix has only those on
// and below the diagonal, and a skew-symmetric one only those below.
func (r *mtxReader) readArray() error {
	top := func(int) int { return 0 }
	r.entries = r.rows * r.cols
	if r.skew {
		top, r.entries = func(j int) int { return j + 1 }, r.rows*(r.rows-1)/2
	} else if r.mirrored {
		top, r.entries = func(j int) int { return j }, r.rows*(r.rows+1)/2
	}
	marks := newGrid(r.source, func(j, i int) { r.edges.add(i, j) })
	for j := range int(r.cols) {
		from := top(j)
		if r.skew { // its diagonal is zeros that it does not store
			from = j
			if err := r.enterCell(marks, j, j, [][]byte{{'0'}}); err != nil {
				return err
			}
		}
		for i := top(j); i < int(r.rows); i++ {
			if r.readPlainCell(marks, i) {
				continue
			}
			fields, err := r.nextEntry(0)
			if err == nil {
				err = r.enterCell(marks, i, j, fields)
			}
			if err != nil {
				return err
			}
		}
		marks.endLine(from, int(r.rows))
	}
	marks.finish()
	return nil
}

// enterCell enters a value of an array, which is given in its parts.
func (r *mtxReader) enterCell(marks *grid, i, j int, parts [][]byte) error {
	for _, part := range parts {
		if scan.IsBarred(part) {
			return marks.enterNumber(r.Line, i, string(part))
		}
	}
	if len(r.NoEdge) > 0 && len(parts) == 1 && r.AtMost == nil {
		return marks.enterNumber(r.Line, i, string(parts[0]))
	}
	nonzero, err := r.value(parts)
	switch {
	case err != nil:
		return err
	case r.AtMost != nil:
		return r.edges.addPicked(i, j, string(parts[0]), r.skew)
	}
	r.enterValue(marks, i, nonzero)
	return nil
}

func (r *mtxReader) enterValue(marks *grid, i int, nonzero bool) {
	kind := scan.Bit
	if r.weighted {
		kind = scan.Numeric
	}
	marks.enter(i, marks.count(nonzero, kind))
}

// nextEntry returns the fields of an entry: its indices, then its value.
func (r *mtxReader) nextEntry(indices int) ([][]byte, error) {
	want := indices + r.values
	fields, ok := nextMtxFields(r.Source, r.storage[:], want)
	switch {
	case !ok:
		return nil, r.Errorf("the file ends after %d of the %d entries that the size line promises", r.done, r.entries)
	case len(fields) < want:
		return nil, r.Errorf("the entry is cut short: it has %d of the %d numbers that the banner calls for", len(fields), want)
	case len(fields) > want:
		return nil, r.Errorf("the entry has more numbers than the %d that the banner calls for", want)
	}
	r.done++
	return fields, nil
}

// value reports whether a value, given in its parts, is other than zero. That
// of a pattern has no parts, and is.
func (r *mtxReader) value(parts [][]byte) (bool, error) {
	result := len(parts) == 0
	for _, part := range parts {
		nonzero, ok := scan.Number(part)
		if !ok && !scan.IsBarred(part) {
			return false, r.notANumber(r.Line, string(part))
		}
		if !r.array {
			r.noteStoredBar(part)
		}
		result = result || nonzero || !ok
		r.weighted = r.weighted || nonzero && !isOne(part)
	}
	return result, nil
}
