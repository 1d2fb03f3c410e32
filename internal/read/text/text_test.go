package text

import (
	"io"
	"strconv"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/bitmatch-go/bitmatch/internal/testing/testkit"
)

// The quick test for a number must agree with the parser.
func TestPlainNumbersAreNeitherZeroNorOne(t *testing.T) {
	r, found := testkit.Rand(1), 0
	for range 20_000 {
		var cell []byte
		for range 1 + r.IntN(5) {
			cell = append(cell, "000119..e"[r.IntN(9)])
		}
		if cell := string(cell); cell != "1" && isPlainNumber(cell) {
			found++
			if _, isBit := parseBit([]byte(cell)); isBit || !(Value(cell) > 0) {
				t.Fatalf("%q is taken for a plain number", cell)
			}
		}
	}
	if found < 1000 {
		t.Errorf("only %d were plain", found)
	}
}

func TestMagnitude(t *testing.T) {
	for number, want := range map[string]int{
		"7": 1, "-120.5": 3, "0.25": 1, "2147483647": 10, "1E+38": 39, "1.79769e+308": 309, "1e9": 10, "2.5D-03": -2, "12,125": 2, "40%": 2, "": 0,
	} {
		if got := Magnitude(number); got != want {
			t.Errorf("%q has the magnitude %d, want %d", number, got, want)
		}
	}
}

// Lines are the same wherever the reads end.
func TestLineEnds(t *testing.T) {
	slow := strings.NewReplacer("\r\r\n", "\n", "\r\n", "\n", "\r", "\n", "\xe9", "é")
	r := testkit.Rand(2)
	for range 2000 {
		file := "go"
		for range r.IntN(12) {
			file += []string{"a", "\r", "\r", "\n", "\xe9"}[r.IntN(5)]
		}
		want := strconv.Quote(strings.TrimSuffix(slow.Replace(file), "\n") + "\n")
		for _, wrap := range []func(io.Reader) io.Reader{iotest.DataErrReader, iotest.OneByteReader} {
			f, _ := Unpack(wrap(strings.NewReader(file)))
			src, _ := NewSource(f, new(Log), "")
			got := ""
			for line, ok := src.Next(); ok; line, ok = src.Next() {
				got += string(line) + "\n"
			}
			if strconv.Quote(got) != want {
				t.Fatalf("%q gives %q, want %s", file, got, want)
			}
		}
	}
}

// The quick test by the first letters must let every word for no through.
func TestSaysNo(t *testing.T) {
	for _, word := range append([]string{"no", "n", "Nein", "FALSE", "faux", "✗", "Not now", "No."}, refusals...) {
		if !SaysNo(word) || !SaysNo(strings.ToUpper(word)) {
			t.Errorf("%q does not say no", word)
		}
	}
	for _, word := range []string{"", "yes", "Nora", "notes", "-", "0"} {
		if SaysNo(word) {
			t.Errorf("%q says no", word)
		}
	}
}
