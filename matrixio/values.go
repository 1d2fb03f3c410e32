package matrixio

import (
	"math"
	"regexp"
	"slices"
	"strings"

	"github.com/bitmatch-go/bitmatch/internal/label"
	"github.com/bitmatch-go/bitmatch/internal/scan"
)

// This file says which values make an edge. A file holds them in one of two ways.
// Entries list the pairs, so each is an edge unless an option rules it out. Marks
// stand in every cell, so it is the value that tells.

// isPicky reports whether the options need a value's text, and not only whether it is zero.
func (s *source) isPicky() bool { return s.AtMost != nil || len(s.NoEdge) > 0 }

// needValues refuses a limit on costs where the file has none.
func (s *source) needValues(why string) error {
	if s.AtMost == nil {
		return nil
	}
	return s.Errorf("--at-most needs a cost for each edge, and %s", why)
}

// unitWeight returns the weight that Pajek and UCINET give an edge without one.
func (s *source) unitWeight() string {
	if s.AtMost != nil {
		s.NoteOnce(s.Line, "this edge has no weight; --at-most takes it, and any like it, to cost 1")
	}
	return "1"
}

// isNoEdge reports whether the options name cell, as it is or by its value.
func (s *source) isNoEdge(cell string) bool {
	return slices.ContainsFunc(s.NoEdge, func(named string) bool {
		return strings.EqualFold(named, cell) || scan.Value(named) == scan.Value(cell)
	})
}

var thousandsOrDecimal = regexp.MustCompile(`^[-+]?[1-9]\d{0,2},\d{3}$`)

// admits reports whether the options let a pair with that value be an edge.
func (s *source) admits(line int, cell string) (bool, error) {
	if s.isNoEdge(cell) {
		return false, nil
	}
	if s.AtMost == nil {
		return true, nil
	}
	yes, kind := scan.Mark(cell)
	cost, limit := math.NaN(), *s.AtMost
	if kind == scan.Bit || kind == scan.Numeric {
		cost = scan.Value(cell)
	}
	if math.IsNaN(cost) {
		if yes || kind == scan.Word || kind == scan.Numeric {
			return false, s.ErrorAt(line, "--at-most needs a cost for each edge, and %s is none", label.Excerpt(cell))
		}
		return false, nil
	}
	if strings.HasSuffix(cell, "%") {
		s.NoteOnce(line, "--at-most takes a percentage as a fraction, so %s is %g", label.Excerpt(cell), cost)
	} else if strings.Contains(cell, ",") && cost <= limit != (1000*cost <= limit) && thousandsOrDecimal.MatchString(cell) {
		s.NoteOnce(line, "the comma in %s is taken as a decimal one; if it sets off thousands, save the costs without it", label.Excerpt(cell))
	}
	return cost <= limit && (yes || !s.DropZeros), nil
}

// admitsEntry judges the value of an entry that is an edge whatever its value, unless the options object.
func (s *source) admitsEntry(line int, cell string) (bool, error) {
	if !s.weighted && cell != "1" {
		_, kind := scan.Mark(cell)
		s.weighted = kind == scan.Numeric
	}
	if !s.isPicky() {
		return true, nil
	}
	return s.admits(line, cell)
}

// keepsStored reports whether a stored entry of a sparse matrix is an edge, and counts the zeros that are.
func (s *source) keepsStored(line int, nonzero bool) bool {
	if !nonzero && !s.DropZeros {
		if s.storedZeros++; s.storedZeros == 1 {
			s.firstZeroAt = line
		}
	}
	return nonzero || !s.DropZeros
}

// noteStoredBar points at a stored entry that would forbid its pair in a table.
func (s *source) noteStoredBar(value []byte) {
	if !s.isPicky() && scan.IsBarred(value) {
		s.NoteOnce(s.Line, "every stored entry is an edge, even %s; use --no-edge=%s if that marks a forbidden pair", label.Excerpt(value), string(value))
	}
}

func (s *source) noteStoredZeros() {
	if s.storedZeros > 0 && !s.KeepZeros && s.AtMost == nil {
		s.NoteAt(s.firstZeroAt, "stored zeros count as edges (the file has %d); --drop-zeros leaves them out, and --keep-zeros settles it", s.storedZeros)
	}
}

// isOne knows the numbers 1, 1.0 and 1.000e+00 without computing their value.
func isOne(number []byte) bool {
	if number[0] != '1' || len(number) > 1 && scan.IsDigit(number[1]) {
		return false
	}
	for _, c := range number[1:] {
		if c-'1' <= 8 {
			return false
		}
	}
	return true
}

// A meaning is what a mark says of its pair.
type meaning uint8

const (
	noEdge meaning = iota
	anEdge
	aZero // an edge if the marks turn out to be costs
)

// A markReader reads the marks of one table. A zero means no, unless forbidden pairs
// stand among costs: then it is they that mean no. That may show only in the last cell.
type markReader struct {
	*source
	seen              scan.Tally
	zeros, blanks     bool
	barred, negative  string // the first such cell
	barredAt, minusAt int
	negativesDiffer   bool
}

// read returns the meaning of a cell, and its kind, which the caller refuses if it is a word.
func (m *markReader) read(line int, cell string) (meaning, scan.Kind, error) {
	yes, kind := scan.Mark(cell)
	if len(m.NoEdge) > 0 && m.isNoEdge(cell) {
		yes, kind = false, scan.Barred
	} else if kind == scan.Barred && m.barredAt == 0 {
		m.barred, m.barredAt = strings.Clone(cell), line
	} else if kind == scan.Numeric && cell[0] == '-' && yes && !m.negativesDiffer {
		if m.minusAt == 0 {
			m.negative, m.minusAt = strings.Clone(cell), line
		}
		m.negativesDiffer = cell != m.negative
	}
	if m.AtMost == nil || kind == scan.Word {
		return m.count(yes, kind), kind, nil
	}
	if yes, err := m.admits(line, cell); !yes {
		return noEdge, kind, err
	}
	return anEdge, kind, nil
}

// count is the part of read that needs no text. Without picky options it is all that a number needs.
func (m *markReader) count(yes bool, kind scan.Kind) meaning {
	switch isNumber := kind == scan.Bit || kind == scan.Numeric; {
	case yes || !isNumber:
		if m.seen[kind] = 1; !yes {
			return noEdge
		}
		m.weighted = m.weighted || kind == scan.Numeric
		return anEdge
	case m.KeepZeros:
		return anEdge
	case m.DropZeros:
		return noEdge
	}
	m.zeros = true
	return aZero
}

// zerosAreEdges decides after the last cell, and says what was doubtful.
func (m *markReader) zerosAreEdges() bool {
	if value := scan.Value(m.negative); m.minusAt > 0 && !m.negativesDiffer && slices.Contains([]float64{-1, -9, -99, -999, -9999}, value) {
		m.NoteAt(m.minusAt, "%s counts as a number like any other; if it means no, use --no-edge=%s", label.Excerpt(m.negative), m.negative)
	}
	if m.AtMost != nil || m.KeepZeros || m.DropZeros {
		return false
	}
	if m.seen[scan.Barred] == 0 {
		if m.zeros && m.blanks && m.seen[scan.Numeric] > 0 && m.seen.Signs() == 0 {
			m.NoteAt(0, "there are both blanks and zeros among the numbers, and neither is an edge; use --keep-zeros if a zero is a cost, or --drop-zeros")
		}
		return false
	}
	infinite := math.IsInf(scan.Value(m.barred), 0) || strings.HasSuffix(m.barred, "∞")
	costs := m.seen.Signs() == 0 && (m.seen[scan.Numeric] > 0 || infinite)
	what := label.Excerpt(m.barred)
	if m.barredAt == 0 {
		if what = "--no-edge"; !m.zeros {
			return false
		}
	}
	if costs {
		m.NoteAt(m.barredAt, "%s marks pairs that are no edge, and the other values are costs, so a zero is an edge; use --drop-zeros if it is none, or --keep-zeros", what)
	} else {
		m.NoteAt(m.barredAt, "%s marks pairs that are no edge, and the other values say yes or no, so a zero is no edge either; use --keep-zeros if it is a cost, or --drop-zeros", what)
	}
	return costs
}
