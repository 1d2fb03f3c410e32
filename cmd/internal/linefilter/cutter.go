package linefilter

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"math"
	"slices"
)

const (
	chunkSize = 256 << 10 // stays in a core's cache between the read and the write

	// slack is the capacity past the end of a chunk, which lets a parser load a
	// whole word wherever a line has a byte.
	slack = 8

	// maxLine has room for the largest matrix in either format.
	maxLine = min(1<<32+1<<24, math.MaxInt/4)
)

var errNotText = errors.New("the line has a NUL byte, so the input is not text")

// A cutter cuts a stream into runs of whole lines.
type cutter struct {
	r     io.Reader
	limit int    // the longest line
	rest  []byte // the start of a line, left over from the last run
	ended bool
}

// cut returns the next run, in buf's storage if that is large enough. It returns
// as soon as a read has completed a line, so a slow producer is not kept waiting.
// An error concerns the line after the run.
func (c *cutter) cut(buf []byte) ([]byte, error) {
	buf = append(slices.Grow(buf[:0], max(chunkSize, 2*len(c.rest))+slack), c.rest...)
	for {
		old := len(buf)
		n, err := c.r.Read(buf[old : cap(buf)-slack])
		buf = buf[:old+n]
		whole := 0
		if bytes.IndexByte(buf[old:], '\n') >= 0 { // far faster on a long line than the search from the end
			whole = bytes.LastIndexByte(buf, '\n') + 1
		}
		c.ended = err != nil
		switch {
		case err == io.EOF && whole < len(buf):
			return endLine(buf), nil
		case err == io.EOF:
			return buf, nil
		case err != nil || whole > 0:
			c.rest = append(c.rest[:0], buf[whole:]...)
			return buf[:whole], err
		case len(buf) < cap(buf)-slack:
			continue
		case buf[0] == '#':
			buf = buf[:1] // the rest of a comment does not matter
		case bytes.IndexByte(buf, 0) >= 0:
			c.ended = true // no format has this byte, so do not wait for the line's end
			return buf[:0], errNotText
		case len(buf) > c.limit:
			c.ended = true
			return buf[:0], fmt.Errorf("the line is longer than %d bytes, which is past the limit of a matrix's size", c.limit)
		default:
			buf = slices.Grow(buf, min(len(buf), c.limit+1-len(buf))+slack)
		}
	}
}

func endLine(buf []byte) []byte { return append(slices.Grow(buf, 1+slack), '\n') }
