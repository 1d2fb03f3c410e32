package matrixio

import (
	"errors"
	"io"

	"github.com/bitmatch-go/bitmatch/internal/label"
	"github.com/bitmatch-go/bitmatch/internal/scan"
)

// A source is a file that is being read, with the options that say how.
type source struct {
	*scan.Source
	Options

	weighted    bool // there has been a value that is neither 0 nor 1
	storedZeros int64
	firstZeroAt int
}

func newSource(r io.Reader, opts Options) (*source, error) {
	report := scan.Reporter{Wrap: func(line int, cause error) error {
		return &Error{File: opts.Name, Line: line, Err: withoutPath(cause)}
	}}
	if opts.Note != nil {
		report.Tell = func(note error) { opts.Note(note.(*Error)) }
	}
	lines, err := scan.Open(r, report)
	return &source{Source: lines, Options: opts}, err
}

var errNoGraph = errors.New("the file holds no graph")

func (s *source) noGraph() error { return s.Errorf("%w", errNoGraph) }

// ifGuessed returns advice if the format was not named.
func (s *source) ifGuessed(advice string) string {
	if s.Format != "" {
		return ""
	}
	return advice
}

// index reads the number of one of count things, which the file numbers from
// first, and returns its place from 0.
func (s *source) index(what string, text []byte, first, count int) (int, error) {
	n, ok := scan.Count(text)
	if !ok {
		if _, negative := scan.Count(scan.TrimSign(text)); !negative {
			return 0, s.Errorf("the %s %s is not a whole number", what, label.Excerpt(text))
		}
	}
	if !ok || n < int64(first) || n >= int64(first+count) {
		return 0, s.Errorf("the %s %s is outside the range %d to %d", what, label.Excerpt(text), first, first+count-1)
	}
	return int(n) - first, nil
}

// indexPair reads two numbers from 1 to count, as index does.
func (s *source) indexPair(what string, first, second []byte, count int) (a, b int, err error) {
	if a, err = s.index(what, first, 1, count); err == nil {
		b, err = s.index(what, second, 1, count)
	}
	return a, b, err
}
