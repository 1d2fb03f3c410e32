package text

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"unicode/utf8"
)

const (
	// BufferSize is how much of a file is read at once, and the least that [Source.Head] shows.
	BufferSize = 64 << 10

	// smallFile is how much is read first.
	smallFile = 4 << 10

	// slack is the capacity after every line, which lets a parser load a whole word
	// wherever the line has a byte.
	slack = 8

	// maxCRs may stand before a line's LF. Two come of writing CRLF in text mode on Windows.
	maxCRs = 2
)

// ErrLongLine is the fault of a line that is past the limit.
var ErrLongLine = errors.New("the line is past the limit")

// A Source hands a parser the lines of a file. They are UTF-8, and each ends with LF,
// the last one too, whatever the file uses. A line comes as soon as it has been read.
type Source struct {
	*Log
	Lines     int    // that have been handed out
	Encoding  string // as far as the file has been read; empty for UTF-8
	Delimiter byte   // between the cells, if the text has been made of a workbook

	// Flowing is for a format in which line ends mean nothing. A long line then comes in pieces, without an LF.
	Flowing bool

	// These are for a stream whose lines are passed on.
	KeepCRs           bool                     // leave those before an LF
	ReadSize, MaxLine int                      // in bytes; no read is longer than a line may be
	CheckStart        func(start []byte) error // may refuse a line that has outgrown the buffer

	r      io.Reader
	read   int // bytes, up to smallFile
	buf    []byte
	pos    int    // buf[pos:] is unread
	whole  int    // buf[:whole] is complete lines
	copied string // of those, once NextText has asked for it
	err    error  // why there is no more: io.EOF, or a fault
	failed bool   // a parser has run into that fault

	named   bool // a flag has named the encoding
	doubtAt int  // the first line that is not in that, or else not UTF-8
}

// NewSource returns the lines of a file. Its encoding may be named.
func NewSource(f File, log *Log, named string) (*Source, error) {
	r, encoding, err := f.decode(named)
	if err != nil {
		return nil, log.Wrap(0, err)
	}
	log.Line = 1
	return &Source{Log: log, Encoding: encoding, named: named != "", r: r, ReadSize: BufferSize, MaxLine: MaxLine}, nil
}

// NewCells returns the lines of CSV in UTF-8 that has been made of a workbook.
func NewCells(csv io.Reader, log *Log) *Source {
	log.Line = 1
	return &Source{Log: log, Delimiter: ',', r: csv, ReadSize: BufferSize, MaxLine: MaxLine}
}

// NoteEncoding says so if the labels that have been read may be garbled.
func (s *Source) NoteEncoding() {
	if s.doubtAt > 0 && s.named {
		s.NoteAt(s.doubtAt, "this line has bytes that mean nothing in %s, so labels may be garbled or merged; is --encoding right?", s.Encoding)
	} else if s.doubtAt > 0 {
		s.NoteAt(s.doubtAt, "this line is not UTF-8, and is read as Windows-1252; if the labels look wrong, use --encoding windows-1251 or the like, and else --encoding windows-1252")
	}
}

// Start returns the first unread text, of about that size unless the file is shorter. It may end inside a line.
func (s *Source) Start(size int) []byte {
	for s.err == nil && len(s.buf)-s.pos < size {
		s.fill()
	}
	return s.buf[s.pos:]
}

// Next returns the next line without its end. It is good until the next call.
func (s *Source) Next() (line []byte, ok bool) {
	if s.pos == s.whole && s.Buffered() == nil {
		return nil, false
	}
	line = s.buf[s.pos:s.whole]
	line = line[:bytes.IndexByte(line, '\n')]
	s.Skip(len(line)+1, 1)
	return line, true
}

// NextText is Next for a line that stays good. Many lines share one piece of memory,
// so what is kept for long should be cloned.
func (s *Source) NextText() (line string, ok bool) {
	if s.pos == s.whole && s.Buffered() == nil {
		return "", false
	} else if s.copied == "" {
		s.copied = string(s.buf[:s.whole])
	}
	line = s.copied[s.pos:]
	line = line[:strings.IndexByte(line, '\n')]
	s.Skip(len(line)+1, 1)
	return line, true
}

// Buffered returns one or more unread lines, or nothing at the end.
func (s *Source) Buffered() []byte {
	for s.pos == s.whole {
		if s.err != nil {
			s.failed = s.err != io.EOF
			return nil
		}
		s.fill()
	}
	return s.buf[s.pos:s.whole]
}

// Skip marks the start of what Buffered returned as read.
func (s *Source) Skip(size, lines int) {
	s.pos, s.Lines = s.pos+size, s.Lines+lines
	s.Line = s.Lines
}

// Take is Buffered for a caller that keeps the lines, and counts them itself. It
// gives spare storage in exchange. At the end the error is io.EOF, or the fault.
func (s *Source) Take(spare []byte) (lines []byte, err error) {
	if lines = s.Buffered(); lines == nil {
		return spare[:0], s.err
	}
	s.buf, s.pos, s.whole = append(spare[:0], s.buf[s.whole:]...), 0, 0
	return lines, nil
}

// Head returns the next lines without using them up: enough to tell a format by.
func (s *Source) Head() []byte {
	const enoughLines = 2 * MaxTitleLines
	for size, lines := 0, 0; s.err == nil; s.fill() {
		lines += bytes.Count(s.buf[s.pos+size:s.whole], []byte{'\n'})
		if size = s.whole - s.pos; size >= BufferSize && lines >= enoughLines || size >= MaxLine/4 && lines >= 3 {
			break
		}
	}
	s.failed = s.err != nil && s.err != io.EOF // a guess from a damaged head would blame the wrong thing
	return s.Buffered()
}

// Preview returns a source of the lines of Head, which makes no notes.
func (s *Source) Preview() *Source {
	head := s.Head()
	return &Source{Log: s.Quiet(), Lines: s.Lines, buf: head, whole: len(head), err: io.EOF}
}

// FirstFault returns what to report when a parser has stopped with err. To a
// parser, input that broke off looks like input that ended.
func (s *Source) FirstFault(err error) error {
	if s.failed {
		return s.Wrap(s.Lines+1+bytes.Count(s.buf[s.pos:s.whole], []byte{'\n'}), s.err)
	}
	return err
}

// fill reads once, and adds the lines that are then complete.
func (s *Source) fill() {
	if s.copied = ""; s.pos > 0 {
		s.buf, s.whole, s.pos = s.buf[:copy(s.buf, s.buf[s.pos:])], s.whole-s.pos, 0
	}
	// A read ends at a multiple of its size, which stays small until the file proves not to be.
	old, size := len(s.buf), s.ReadSize
	if s.read < smallFile {
		size = smallFile
	}
	end := (old/size + 1) * size
	if end+slack >= cap(s.buf) {
		if s.CheckStart != nil && old >= s.ReadSize {
			if s.err = s.CheckStart(s.buf); s.err != nil {
				return
			}
		}
		s.buf = slices.Grow(s.buf, max(min(old, s.MaxLine-old), end-old)+slack+1)
	}
	n, err := s.r.Read(s.buf[old:end])
	s.read = min(s.read+n, smallFile)
	if nul := bytes.IndexByte(s.buf[old:old+n], 0); nul >= 0 {
		n, err = nul, errors.New("the line holds a NUL byte; is this a text file?")
	}
	if s.buf, s.err = s.buf[:old+n], err; err == io.EOF && old+n > s.whole && !isLineEnd(s.buf[old+n-1]) {
		s.buf = append(s.buf, '\n')
	}
	sure := len(s.buf) // CRs at the end may yet get their LF
	for err == nil && sure > max(s.whole, len(s.buf)-maxCRs) && s.buf[sure-1] == '\r' {
		sure--
	}
	from := min(max(s.whole, old-maxCRs), sure) // no line ends before this
	if first := from + firstLineEnd(s.buf[from:sure]); s.Flowing && first == sure {
		if end := s.whole + 1 + bytes.LastIndexAny(s.buf[s.whole:sure], " ,"); end > s.whole { // no character is cut there
			s.complete(end)
		} else if sure-s.whole > BufferSize {
			s.err = errors.New("a word runs on for too long")
		}
	} else if first-s.whole > s.MaxLine {
		s.err = fmt.Errorf("%w of %d MiB", ErrLongLine, s.MaxLine>>20)
	} else if first < sure {
		for !isLineEnd(s.buf[sure-1]) {
			sure--
		}
		s.complete(sure)
	}
}

func isLineEnd(c byte) bool { return c == '\n' || c == '\r' }

// firstLineEnd returns the length of text if it has none.
func firstLineEnd(text []byte) int {
	text, _, _ = bytes.Cut(text, []byte{'\n'})
	text, _, _ = bytes.Cut(text, []byte{'\r'})
	return len(text)
}

// complete brings the lines up to end into the form that parsers get.
func (s *Source) complete(end int) {
	lines := unifyLineEnds(s.buf[s.whole:end], s.KeepCRs)
	if sound := -1; s.named || !utf8.Valid(lines) { // how many lines come before a doubtful one
		if !s.named {
			lines, sound = recode(lines)
			s.Encoding = "windows-1252"
		} else if at := bytes.Index(lines, []byte("\ufffd")); at >= 0 {
			sound = bytes.Count(lines[:at], []byte{'\n'})
		}
		if s.doubtAt == 0 && sound >= 0 {
			s.doubtAt = s.Lines + bytes.Count(s.buf[s.pos:s.whole], []byte{'\n'}) + sound + 1
		}
	}
	if len(lines) != end-s.whole || &lines[0] != &s.buf[s.whole] {
		s.buf = slices.Grow(slices.Replace(s.buf, s.whole, end, lines...), slack)
	}
	s.whole += len(lines)
}

// unifyLineEnds turns each lone CR into LF, and drops or keeps the others. It works in place.
func unifyLineEnds(lines []byte, keepCRs bool) []byte {
	kept, from := lines[:0], 0
	for at := 0; ; at++ {
		next := bytes.IndexByte(lines[at:], '\r')
		if next < 0 && from == 0 {
			return lines
		} else if next < 0 {
			return append(kept, lines[from:]...)
		}
		at += next
		if rest := lines[at+1:]; !bytes.HasPrefix(rest, []byte("\n")) && !bytes.HasPrefix(rest, []byte("\r\n")) {
			lines[at] = '\n'
		} else if !keepCRs {
			kept, from = append(kept, lines[from:at]...), at+1
		}
	}
}
