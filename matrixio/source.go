package matrixio

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"slices"
)

const (
	maxLine    = 16 << 20 // bytes
	bufferSize = 64 << 10
	maxNotes   = 10 // of each kind, so that many of one kind hide no other
)

// A source hands a parser the lines of a file, and words its faults. In its buffer
// every line ends with '\n', the last one too, whatever the file uses.
type source struct {
	Options
	line int // the number of the line last returned

	r       io.Reader
	buf     []byte
	pos     int   // buf[pos:] is unread
	whole   int   // buf[:whole] is complete lines
	afterCR bool  // the last byte from r was '\r'
	twoCRs  bool  // lines end with CR CR LF
	err     error // why there is no more: io.EOF, or a fault
	failed  bool  // a parser has run into a fault in err

	notes map[string]int // how many there have been with each format
}

func newSource(r io.Reader, opts Options) (*source, error) {
	text, err := decode(r)
	if err != nil {
		return nil, &Error{File: opts.Name, Err: withoutPath(err)}
	}
	return &source{Options: opts, r: text, buf: make([]byte, 0, bufferSize), notes: map[string]int{}}, nil
}

// next returns the next line without its end. It is good until the next call.
func (s *source) next() (line []byte, ok bool) {
	text := s.buffered()
	if len(text) == 0 {
		return nil, false
	}
	end := bytes.IndexByte(text, '\n')
	s.skip(end+1, 1)
	return text[:end], true
}

// buffered returns one or more unread lines, or nothing at the end.
func (s *source) buffered() []byte {
	for s.pos == s.whole {
		if s.err != nil {
			s.failed = s.err != io.EOF
			return nil
		}
		s.fill()
	}
	return s.buf[s.pos:s.whole]
}

// skip marks the start of what buffered returned as read.
func (s *source) skip(size, lines int) {
	s.pos += size
	s.line += lines
}

// head returns the next lines without using them up: enough to tell a format by.
func (s *source) head() []byte {
	const enoughLines = 2 * maxTitleLines
	lines := bytes.Count(s.buf[s.pos:s.whole], []byte{'\n'})
	for s.err == nil {
		size := s.whole - s.pos
		if size >= bufferSize && lines >= enoughLines || size >= maxLine/4 && lines >= 3 {
			break
		}
		s.fill()
		lines += bytes.Count(s.buf[s.pos+size:s.whole], []byte{'\n'})
	}
	s.failed = s.err != nil && s.err != io.EOF // a guess from a damaged head would blame the wrong thing
	return s.buffered()
}

// preview returns a source of the lines of head, which makes no notes.
func (s *source) preview() *source {
	head := s.head()
	p := &source{Options: s.Options, line: s.line, buf: head, whole: len(head), err: io.EOF}
	p.Note = nil
	return p
}

// fill reads once from r.
func (s *source) fill() {
	if s.pos > 0 {
		s.buf = s.buf[:copy(s.buf, s.buf[s.pos:])]
		s.whole -= s.pos
		s.pos = 0
	}
	old := len(s.buf)
	if old == cap(s.buf) {
		s.buf = slices.Grow(s.buf, old)
	}
	n, err := s.r.Read(s.buf[old:min(cap(s.buf), old+bufferSize)])
	fresh := s.unifyLineEnds(s.buf[old : old+n])
	if nul := bytes.IndexByte(fresh, 0); nul >= 0 {
		fresh, err = fresh[:nul], errors.New("the line holds a NUL byte; is this a text file?")
	}
	s.buf, s.err = s.buf[:old+len(fresh)], err

	firstEnd := bytes.IndexByte(fresh, '\n')
	if firstEnd < 0 {
		firstEnd = len(fresh)
	}
	switch {
	case old+firstEnd-s.whole > maxLine:
		s.err = fmt.Errorf("the line is past the limit of %d MiB", maxLine>>20)
	case err == io.EOF && len(s.buf) > 0 && s.buf[len(s.buf)-1] != '\n':
		s.buf = append(s.buf, '\n')
		s.whole = len(s.buf)
	case firstEnd < len(fresh):
		s.whole = old + bytes.LastIndexByte(fresh, '\n') + 1
	}
}

// unifyLineEnds turns CRLF and CR into LF, in place. So it does with CR CR LF,
// which comes of writing CRLF in text mode on Windows.
func (s *source) unifyLineEnds(text []byte) []byte {
	if !s.afterCR && bytes.IndexByte(text, '\r') < 0 {
		return text
	}
	s.twoCRs = s.twoCRs || bytes.Contains(text, []byte("\r\r\n"))
	n, afterCR := 0, s.afterCR
	for _, c := range text {
		if !afterCR || c != '\n' && (c != '\r' || !s.twoCRs) {
			text[n] = c
			if c == '\r' {
				text[n] = '\n'
			}
			n++
		}
		afterCR = c == '\r'
	}
	s.afterCR = afterCR
	return text[:n]
}

// firstFault returns what to report when a parser has stopped with err. To a
// parser, input that broke off looks like input that ended.
func (s *source) firstFault(err error) error {
	if s.failed {
		line := s.line + 1 + bytes.Count(s.buf[s.pos:s.whole], []byte{'\n'})
		return &Error{File: s.Name, Line: line, Err: withoutPath(s.err)}
	}
	return err
}

// errorf reports a fault in the line last read.
func (s *source) errorf(format string, args ...any) error {
	return s.errorAt(max(s.line, 1), format, args...)
}

func (s *source) errorAt(line int, format string, args ...any) error {
	return &Error{File: s.Name, Line: line, Err: fmt.Errorf(format, args...)}
}

func (s *source) noteAt(line int, format string, args ...any) {
	if s.Note == nil {
		return
	}
	s.notes[format]++
	if count := s.notes[format]; count < maxNotes {
		s.Note(&Error{File: s.Name, Line: line, Err: fmt.Errorf(format, args...)})
	} else if count == maxNotes {
		s.Note(&Error{File: s.Name, Line: line, Err: fmt.Errorf(format+"; further notes like this are left out", args...)})
	}
}

// noteOnce makes a note, unless there has been one with that format.
func (s *source) noteOnce(line int, format string, args ...any) {
	if s.notes[format] == 0 {
		s.noteAt(line, format, args...)
	}
}

func (s *source) noGraph() error { return s.errorf("%w", errNoGraph) }
