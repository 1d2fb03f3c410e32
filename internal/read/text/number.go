package text

import (
	"bytes"
	"errors"
	"math"
	"strconv"
	"strings"
	"unicode/utf8"
)

// IsDigit reports whether c is one of 0 to 9.
func IsDigit(c byte) bool { return c-'0' <= 9 }

// Count reads a whole number that is not negative. One too long for an
// int64 comes back as a value that every limit refuses.
func Count[T string | []byte](text T) (n int64, ok bool) {
	const huge = 1 << 59
	if len(text) > 1 && text[0] == '+' {
		text = text[1:]
	}
	for k := range len(text) {
		if !IsDigit(text[k]) {
			return 0, false
		}
		n = min(n*10+int64(text[k]-'0'), huge)
	}
	return n, len(text) > 0
}

// IsCount reports whether [Count] takes text.
func IsCount[T string | []byte](text T) bool {
	_, ok := Count(text)
	return ok
}

// Number reports whether text is a real number, and whether that is zero.
// It takes decimal commas and Fortran's D exponents. The value itself is never
// computed, so 1e-999 is not rounded to zero.
func Number(text []byte) (nonzero, ok bool) {
	text = TrimSign(text)
	k, digits, points := 0, 0, 0
	for ; k < len(text); k++ {
		if c := text[k]; IsDigit(c) {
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
	_, ok = Count(TrimSign(text[k+1:]))
	return nonzero, ok && points <= 1 && (text[k]|0x20 == 'e' || text[k]|0x20 == 'd')
}

// complexParts splits a complex number as R and MATLAB write it, 1+2i, or as NumPy does, (1+2j).
func complexParts(cell string) (re, im []byte, ok bool) {
	if len(cell) > 2 && cell[0] == '(' && strings.HasSuffix(cell, "j)") {
		cell = cell[1 : len(cell)-1]
	}
	last := len(cell) - 1
	if last < 0 || cell[last] != 'i' && cell[last] != 'j' {
		return nil, nil, false
	}
	for k := 1; k < last; k++ {
		if (cell[k] == '+' || cell[k] == '-') && cell[k-1]|0x20 != 'e' {
			re, im = []byte(cell[:k]), []byte(cell[k+1:last])
			_, hasReal := Number(re)
			_, hasImaginary := Number(im)
			return re, im, hasReal && hasImaginary
		}
	}
	return nil, nil, false
}

// TrimSign takes a leading plus or minus off text.
func TrimSign[T string | []byte](text T) T {
	if len(text) > 0 && (text[0] == '-' || text[0] == '+') {
		return text[1:]
	}
	return text
}

func isNonFinite(text []byte) bool {
	return len(text) >= 3 && (text[0]|0x20 == 'i' || text[0]|0x20 == 'n') && (EqualFold(text, "inf") || EqualFold(text, "infinity") || EqualFold(text, "nan"))
}

// EqualFold reports whether text is word, in any letter case.
func EqualFold(text []byte, word string) bool { return bytes.EqualFold(text, []byte(word)) }

var opensBarred = [256]bool{'i': true, 'I': true, 'n': true, 'N': true, '#': true, 0xe2: true} // the last opens ∞

// IsBarred knows how programs write "forbidden" and "unknown", in any case and sign.
func IsBarred[T string | []byte](text T) bool {
	if len(text) == 0 || len(text) > len("+infinity") || IsDigit(text[len(text)-1]) {
		return false
	}
	if first := TrimSign(text); len(first) == 0 || !opensBarred[first[0]] {
		return false
	}
	word := TrimSign([]byte(text))
	return isNonFinite(word) || EqualFold(word, "na") || EqualFold(word, "n/a") || EqualFold(word, "#n/a") || string(word) == "∞"
}

// Value returns what a cell is worth that [Mark] takes for a real number, and NaN for any other.
// A lone comma is a decimal one.
func Value(cell string) float64 {
	if value, err := strconv.ParseFloat(cell, 64); err == nil || errors.Is(err, strconv.ErrRange) {
		return value
	}
	if number, ok := strings.CutSuffix(cell, "%"); ok && !strings.HasSuffix(number, "%") {
		return Value(number) / 100
	}
	point := strings.LastIndexAny(cell, ".,")
	if point >= 0 && strings.IndexByte(cell, cell[point]) < point {
		point = -1 // a sign that comes twice sets off thousands
	}
	var plain []byte
	for k, c := range cell {
		switch {
		case k == point:
			plain = append(plain, '.')
		case c == 'd' || c == 'D':
			plain = append(plain, 'e')
		case !strings.ContainsRune(".,'’ \u00a0\u202f", c):
			plain = utf8.AppendRune(plain, c)
		}
	}
	if value, err := strconv.ParseFloat(string(plain), 64); err == nil || errors.Is(err, strconv.ErrRange) {
		return value
	}
	return math.NaN()
}

// parseBit reads 0 or 1, also as a program prints a float: 1.0, 0.000e+00.
func parseBit(cell []byte) (bit uint64, ok bool) {
	if len(cell) == 1 {
		return uint64(cell[0] - '0'), cell[0]-'0' <= 1
	}
	if len(cell) < 2 || cell[1] != '.' && cell[1]|0x20 != 'e' {
		return 0, false
	}
	for _, c := range cell[:min(len(cell), 4)] { // most other numbers show it at once
		if c|0x20 == 'e' {
			break
		} else if '2' <= c && c <= '8' {
			return 0, false
		}
	}
	value, err := strconv.ParseFloat(string(cell), 64)
	return uint64(value), err == nil && (value == 0 || value == 1)
}

// Magnitude returns about how many digits a real number has before its point, without computing its value.
func Magnitude[T string | []byte](number T) (digits int) {
	number = TrimSign(number)
	for digits < len(number) && IsDigit(number[digits]) {
		digits++
	}
	exponent, k := 0, len(number)-1
	for power := 1; k > digits && IsDigit(number[k]) && power < 1000; k, power = k-1, 10*power {
		exponent += power * int(number[k]-'0')
	}
	switch {
	case k < digits || k == len(number)-1:
	case number[k] == '-':
		return digits - exponent
	case number[k] == '+' || number[k] > '9':
		return digits + exponent
	}
	return digits
}
