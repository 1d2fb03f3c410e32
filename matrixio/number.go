package matrixio

import (
	"bytes"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
)

func isDigit(c byte) bool { return c-'0' <= 9 }

// parseCount reads a whole number that is not negative. One too long for an
// int64 comes back as a value that every limit refuses.
func parseCount[T string | []byte](text T) (n int64, ok bool) {
	const huge = 1 << 59
	if len(text) > 1 && text[0] == '+' {
		text = text[1:]
	}
	for k := range len(text) {
		if !isDigit(text[k]) {
			return 0, false
		}
		n = min(n*10+int64(text[k]-'0'), huge)
	}
	return n, len(text) > 0
}

// parseNumber reports whether text is a real number, and whether that is zero.
// It takes decimal commas and Fortran's D exponents. The value itself is never
// computed, so 1e-999 is not rounded to zero.
func parseNumber(text []byte) (nonzero, ok bool) {
	text = trimSign(text)
	k, digits, points := 0, 0, 0
	for ; k < len(text); k++ {
		if c := text[k]; isDigit(c) {
			digits++
			nonzero = nonzero || c != '0'
		} else if c == '.' || c == ',' {
			points++
		} else {
			break
		}
	}
	if digits == 0 {
		return true, isNonFinite(text)
	}
	if k == len(text) {
		return nonzero, points <= 1
	}
	_, ok = parseCount(trimSign(text[k+1:]))
	return nonzero, ok && points <= 1 && (text[k]|0x20 == 'e' || text[k]|0x20 == 'd')
}

func trimSign(text []byte) []byte {
	if len(text) > 0 && (text[0] == '-' || text[0] == '+') {
		return text[1:]
	}
	return text
}

func isNonFinite(text []byte) bool {
	return equalFold(text, "inf") || equalFold(text, "infinity") || equalFold(text, "nan")
}

func equalFold(text []byte, word string) bool { return bytes.EqualFold(text, []byte(word)) }

// checkSize refuses a size that a file claims and no matrix can have.
func (s *source) checkSize(rows, cols int64) error {
	const pastAnyLimit = 1 << 30 // and still an int everywhere
	if rows > pastAnyLimit || cols > pastAnyLimit {
		return s.errorf("the size is past the limit of 2^32 cells (65536 x 65536)")
	}
	if err := bitmatrix.Fits(int(rows), int(cols)); err != nil {
		return s.errorf("%w", err)
	}
	return nil
}

// newMatrix returns an empty matrix of the size that a file claims.
func (s *source) newMatrix(rows, cols int64) (*bitmatrix.Matrix, error) {
	if err := s.checkSize(rows, cols); err != nil {
		return nil, err
	}
	return bitmatrix.New(int(rows), int(cols)), nil
}

// index reads the number of one of count things, which the file numbers from
// first, and returns its place from 0.
func (s *source) index(what string, text []byte, first, count int) (int, error) {
	n, ok := parseCount(text)
	if !ok {
		if _, negative := parseCount(trimSign(text)); !negative {
			return 0, s.errorf("the %s %s is not a whole number", what, excerpt(text))
		}
	}
	if !ok || n < int64(first) || n >= int64(first+count) {
		return 0, s.errorf("the %s %s is outside the range %d to %d", what, excerpt(text), first, first+count-1)
	}
	return int(n) - first, nil
}
