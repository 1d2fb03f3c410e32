package scan

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/bitmatch-go/bitmatch/internal/label"
)

// The limits of a file.
const (
	MaxLine       = 16 << 20 // bytes
	MaxCells      = 1 << 20  // in one line
	MaxLabel      = 1024     // bytes
	MaxTitleLines = 10       // above a header
	BufferSize    = 64 << 10
	MaxNotes      = 10 // of each kind, so that many of one kind hide no other
)

// A Reporter takes what there is to say about a file.
type Reporter struct {
	Wrap func(line int, cause error) error // makes the error for a fault or a note; line 0 is no one line
	Tell func(note error)                  // may be nil
}

// A Source hands a parser the lines of a file, and words its faults. In its buffer
// every line ends with '\n', the last one too, whatever the file uses.
type Source struct {
	Line   int  // the number of the line last returned
	Failed bool // a parser has run into a fault in err

	report  Reporter
	r       io.Reader
	buf     []byte
	pos     int   // buf[pos:] is unread
	whole   int   // buf[:whole] is complete lines
	afterCR bool  // the last byte from r was '\r'
	twoCRs  bool  // lines end with CR CR LF
	err     error // why there is no more: io.EOF, or a fault

	copied   string // of buf up to whole, once NextText has asked for it
	copiedOK bool   // it is valid UTF-8

	notes map[string]int // how many there have been with each format
}

// Open returns the lines of r, which may be compressed and in any of the encodings.
func Open(r io.Reader, report Reporter) (*Source, error) {
	text, err := Decode(r)
	if err != nil {
		return nil, report.Wrap(0, err)
	}
	return &Source{report: report, r: text, buf: make([]byte, 0, BufferSize), notes: map[string]int{}}, nil
}

// Next returns the next line without its end. It is good until the next call.
func (s *Source) Next() (line []byte, ok bool) {
	text := s.Buffered()
	if len(text) == 0 {
		return nil, false
	}
	end := bytes.IndexByte(text, '\n')
	s.Skip(end+1, 1)
	return text[:end], true
}

// NextText is Next for a line of text, which comes in UTF-8 and stays good. Many lines
// share one piece of memory, so what is kept for long should be cloned.
func (s *Source) NextText() (line string, ok bool) {
	raw, ok := s.Next()
	if !ok {
		return "", false
	}
	if s.copied == "" {
		s.copied = string(s.buf[:s.whole])
		s.copiedOK = utf8.ValidString(s.copied)
	}
	if !s.copiedOK {
		return string(ToUTF8(raw)), true
	}
	return s.copied[s.pos-1-len(raw) : s.pos-1], true
}

// Buffered returns one or more unread lines, or nothing at the end.
func (s *Source) Buffered() []byte {
	for s.pos == s.whole {
		if s.err != nil {
			s.Failed = s.err != io.EOF
			return nil
		}
		s.fill()
	}
	return s.buf[s.pos:s.whole]
}

// Skip marks the start of what Buffered returned as read.
func (s *Source) Skip(size, lines int) {
	s.pos += size
	s.Line += lines
}

// Head returns the next lines without using them up: enough to tell a format by.
func (s *Source) Head() []byte {
	const enoughLines = 2 * MaxTitleLines
	lines := bytes.Count(s.buf[s.pos:s.whole], []byte{'\n'})
	for s.err == nil {
		size := s.whole - s.pos
		if size >= BufferSize && lines >= enoughLines || size >= MaxLine/4 && lines >= 3 {
			break
		}
		s.fill()
		lines += bytes.Count(s.buf[s.pos+size:s.whole], []byte{'\n'})
	}
	s.Failed = s.err != nil && s.err != io.EOF // a guess from a damaged head would blame the wrong thing
	return s.Buffered()
}

// Preview returns a source of the lines of head, which makes no notes.
func (s *Source) Preview() *Source {
	head := s.Head()
	return &Source{report: Reporter{Wrap: s.report.Wrap}, Line: s.Line, buf: head, whole: len(head), err: io.EOF}
}

// fill reads once from r.
func (s *Source) fill() {
	if s.copied = ""; s.pos > 0 {
		s.buf = s.buf[:copy(s.buf, s.buf[s.pos:])]
		s.whole -= s.pos
		s.pos = 0
	}
	old := len(s.buf)
	if old == cap(s.buf) {
		s.buf = slices.Grow(s.buf, old)
	}
	n, err := s.r.Read(s.buf[old:min(cap(s.buf), old+BufferSize)])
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
	case old+firstEnd-s.whole > MaxLine:
		s.err = fmt.Errorf("the line is past the limit of %d MiB", MaxLine>>20)
	case err == io.EOF && len(s.buf) > 0 && s.buf[len(s.buf)-1] != '\n':
		s.buf = append(s.buf, '\n')
		s.whole = len(s.buf)
	case firstEnd < len(fresh):
		s.whole = old + bytes.LastIndexByte(fresh, '\n') + 1
	}
}

// unifyLineEnds turns CRLF and CR into LF, in place. So it does with CR CR LF,
// which comes of writing CRLF in text mode on Windows.
func (s *Source) unifyLineEnds(text []byte) []byte {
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

// FirstFault returns what to report when a parser has stopped with err. To a
// parser, input that broke off looks like input that ended.
func (s *Source) FirstFault(err error) error {
	if s.Failed {
		line := s.Line + 1 + bytes.Count(s.buf[s.pos:s.whole], []byte{'\n'})
		return s.report.Wrap(line, s.err)
	}
	return err
}

// Errorf reports a fault in the line last read.
func (s *Source) Errorf(format string, args ...any) error {
	return s.ErrorAt(max(s.Line, 1), format, args...)
}

// ErrorAt reports a fault in a line.
func (s *Source) ErrorAt(line int, format string, args ...any) error {
	return s.report.Wrap(line, fmt.Errorf(format, args...))
}

// NoteAt reports a doubt. Notes with the same format are of one kind.
func (s *Source) NoteAt(line int, format string, args ...any) {
	if s.report.Tell == nil {
		return
	}
	s.notes[format]++
	if count := s.notes[format]; count < MaxNotes {
		s.report.Tell(s.ErrorAt(line, format, args...))
	} else if count == MaxNotes {
		s.report.Tell(s.ErrorAt(line, format+"; further notes like this are left out", args...))
	}
}

// NoteOnce makes a note, unless there has been one with that format.
func (s *Source) NoteOnce(line int, format string, args ...any) {
	if s.notes[format] == 0 {
		s.NoteAt(line, format, args...)
	}
}

// NoteTitle says that a line is skipped.
func (s *Source) NoteTitle(line int, text string) {
	s.NoteAt(line, "%s is taken as a title, and skipped", label.Excerpt(text))
}

// SkipLongComments moves on while comments and blank lines fill half of the
// head, so that a sample has records to go by.
func (s *Source) SkipLongComments() {
	for {
		size, lines := 0, 0
		for line := range bytes.Lines(s.Head()) {
			text := strings.Trim(string(line), " \t,;\n")
			if text != "" && !opensComment(text) {
				break
			}
			size, lines = size+len(line), lines+1
		}
		if size < BufferSize/2 {
			return
		}
		s.Skip(size, lines)
	}
}
