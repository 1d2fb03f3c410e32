package matrixio

import "github.com/bitmatch-go/bitmatch/bitmatrix"

// mtxReader reads the entries of a Matrix Market file.
type mtxReader struct {
	*source
	mtxHeader
	m       *bitmatrix.Matrix
	done    int64 // entries read
	storage [5][]byte
}

func readMatrixMarket(s *source) (g *Graph, err error) {
	r := &mtxReader{source: s}
	if err := r.readBanner(s); err != nil {
		return nil, err
	}
	if err := r.readSize(s); err != nil {
		return nil, err
	}
	if r.m, err = s.newMatrix(r.rows, r.cols); err != nil {
		return nil, err
	}
	if r.array {
		err = r.readArray()
	} else {
		err = r.readCoordinates()
	}
	if err != nil {
		return nil, err
	}
	if _, more := nextMtxFields(s, nil, 1); more {
		return nil, s.errorf("there are more entries than the %d that the size line promises", r.entries)
	}
	return &Graph{Matrix: r.m, Format: MatrixMarket}, nil
}

func (r *mtxReader) set(i, j int) {
	r.m.Set(i, j)
	if r.mirrored {
		r.m.Set(j, i)
	}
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
		if nonzero || !r.DropZeros {
			r.set(i, j)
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
	for j := range int(r.cols) {
		for i := top(j); i < int(r.rows); i++ {
			fields, err := r.nextEntry(0)
			if err != nil {
				return err
			}
			nonzero, err := r.value(fields)
			if err != nil {
				return err
			}
			if nonzero {
				r.set(i, j)
			}
		}
	}
	return nil
}

// nextEntry returns the fields of an entry: its indices, then its value.
func (r *mtxReader) nextEntry(indices int) ([][]byte, error) {
	want := indices + r.values
	fields, ok := nextMtxFields(r.source, r.storage[:], want)
	switch {
	case !ok:
		return nil, r.errorf("the file ends after %d of the %d entries that the size line promises", r.done, r.entries)
	case len(fields) < want:
		return nil, r.errorf("the entry is cut short: it has %d of the %d numbers that the banner calls for", len(fields), want)
	case len(fields) > want:
		return nil, r.errorf("the entry has more numbers than the %d that the banner calls for", want)
	}
	r.done++
	return fields, nil
}

// value reports whether a value, given in its parts, is other than zero. That
// of a pattern has no parts, and is.
func (r *mtxReader) value(parts [][]byte) (bool, error) {
	result := len(parts) == 0
	for _, part := range parts {
		nonzero, ok := parseNumber(part)
		if !ok {
			return false, r.errorf("the value %s is not a number", excerpt(part))
		}
		result = result || nonzero
	}
	return result, nil
}
