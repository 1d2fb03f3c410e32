package linefilter

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"slices"
)

const (
	chunkSize = 256 << 10 // stays in a core's cache between the read and the write

	// slack is the capacity past the end of a chunk, which lets a parser load a
	// whole word wherever a line has a byte.
	slack = 8

	// maxCRs may stand before a line's LF. Two come of writing CRLF in text mode on Windows.
	maxCRs = 2
)

var errNotText = errors.New("the line has a NUL byte, so the input is not text")

// A cutter cuts a stream into runs of whole lines, each of which ends with LF.
type cutter struct {
	r     io.Reader
	limit int                      // the longest line, at least chunkSize
	fault func(start []byte) error // why no line can start so, or nil
	rest  []byte                   // the start of a line, left over from the last run
	ended bool
}

// cut returns the next run, in buf's storage if that is large enough. It returns
// as soon as a read has completed a line, so a slow producer is not kept waiting.
// An error concerns the line after the run.
func (c *cutter) cut(buf []byte) (run []byte, err error) {
	buf = append(slices.Grow(buf[:0], max(chunkSize, 2*len(c.rest))+slack), c.rest...)
	for {
		unsure := max(0, len(buf)-maxCRs) // no line ends before this
		buf, err = c.read(buf)
		endLoneCRs(buf[unsure:], err != nil)
		first, whole := len(buf), 0
		if at := bytes.IndexByte(buf[unsure:], '\n'); at >= 0 { // far faster on a long line than the search from the end
			first, whole = unsure+at, bytes.LastIndexByte(buf, '\n')+1
		}
		if first > c.limit && len(bytes.TrimRight(buf[:first], "\r")) > c.limit {
			whole, err = 0, fmt.Errorf("the line is past the limit of %d MiB; --max-line raises it", c.limit>>20)
		} else if whole == 0 && err == nil && len(buf) == cap(buf)-slack {
			err = c.fault(buf)
			buf = slices.Grow(buf, min(len(buf), c.limit+maxCRs+1-len(buf))+slack)
		}
		c.ended = err != nil
		switch {
		case err == io.EOF && whole < len(buf):
			return append(slices.Grow(buf, 1+slack), '\n'), nil
		case err == io.EOF:
			return buf, nil
		case err != nil:
			return buf[:whole], err
		case whole > 0:
			c.rest = append(c.rest[:0], buf[whole:]...)
			return buf[:whole], nil
		}
	}
}

// read adds up to a chunk to buf, so that only its first line can be past the limit.
func (c *cutter) read(buf []byte) ([]byte, error) {
	room := buf[len(buf):min(cap(buf)-slack, len(buf)+chunkSize)]
	n, err := c.r.Read(room)
	if nul := bytes.IndexByte(room[:n], 0); nul >= 0 {
		n, err = nul, errNotText
	}
	return buf[:len(buf)+n], err
}

// endLoneCRs turns each CR into LF, unless it belongs to a line end that has one
// or may yet get one.
func endLoneCRs(text []byte, final bool) {
	for at := bytes.IndexByte(text, '\r'); at >= 0; at = bytes.IndexByte(text, '\r') {
		next := at + 1
		for next < len(text) && next-at < maxCRs && text[next] == '\r' {
			next++
		}
		if next == len(text) && final || next < len(text) && text[next] != '\n' {
			text[at] = '\n'
		}
		text = text[at+1:]
	}
}
