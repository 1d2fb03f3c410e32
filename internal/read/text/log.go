// Package text turns a file, however it was saved, into lines, cells and numbers. It
// knows compression, encodings, line ends, quotes and comments, and what kind of thing a
// cell holds. It guesses nothing about a layout, and knows nothing of graphs.
//
// A parser of lines takes a [Source], and one of cells a [Scanner].
package text

import (
	"errors"
	"fmt"

	"github.com/bitmatch-go/bitmatch/internal/label"
)

// The limits of a file.
const (
	MaxLine       = 16 << 20 // bytes
	MaxCells      = 1 << 20  // in one line
	MaxLabel      = 1024     // bytes
	MaxTitleLines = 10       // above the data
	MaxNotes      = 10       // of each kind, so that many of one kind hide no other
)

// ErrNoGraph is the fault of a file that has no data.
var ErrNoGraph = errors.New("the file holds no graph")

// A Log words the faults and the doubts of one file.
type Log struct {
	Line int                               // that is being read, from 1; 0 is no one line
	Wrap func(line int, cause error) error // makes the error for a fault or a note
	Tell func(note error)                  // may be nil

	// Guessed says that no flag has named the format, so that a message may advise one.
	Guessed bool

	// NoFlags says that no flag about a layout applies to the file, so a message must name none.
	NoFlags bool

	notes map[string]int // how many there have been of each kind
}

// Quiet returns a log of the same file that makes no notes.
func (l *Log) Quiet() *Log { return &Log{Line: l.Line, Wrap: l.Wrap} }

// Errorf reports a fault in the line that is being read.
func (l *Log) Errorf(format string, args ...any) error { return l.ErrorAt(l.Line, format, args...) }

// ErrorAt reports a fault in a line.
func (l *Log) ErrorAt(line int, format string, args ...any) error {
	return l.Wrap(line, fmt.Errorf(format, args...))
}

// Notef reports a doubt about the line that is being read.
func (l *Log) Notef(format string, args ...any) { l.NoteAt(l.Line, format, args...) }

// NoteOnce is Notef, unless there has been a note of that kind.
func (l *Log) NoteOnce(format string, args ...any) {
	if l.notes[format] == 0 {
		l.Notef(format, args...)
	}
}

// NoteAt reports a doubt. Notes with the same format are of one kind.
func (l *Log) NoteAt(line int, format string, args ...any) {
	if l.Tell == nil {
		return
	} else if l.notes == nil {
		l.notes = map[string]int{}
	}
	if l.notes[format]++; l.notes[format] < MaxNotes {
		l.Tell(l.ErrorAt(line, format, args...))
	} else if l.notes[format] == MaxNotes {
		l.Tell(l.ErrorAt(line, format+"; further notes like this are left out", args...))
	}
}

// NoteTitle says that the line is skipped.
func (l *Log) NoteTitle(title string) {
	l.Notef("%s is taken as a title, and skipped", label.Excerpt(title))
}

// IfGuessed returns advice if the format was guessed, and else nothing.
func (l *Log) IfGuessed(advice string) string {
	if l.Guessed {
		return advice
	}
	return ""
}

// NotANumber reports a value that should be one.
func (l *Log) NotANumber(value string) error {
	return l.Errorf("the value %s is not a number", label.Excerpt(value))
}

// Index reads the number of one of count things, which the file numbers from first,
// and returns its place from 0.
func Index[T string | []byte](l *Log, what string, number T, first, count int) (int, error) {
	n, ok := Count(number)
	if ok && n >= int64(first) && n < int64(first+count) {
		return int(n) - first, nil
	}
	if _, whole := Count(TrimSign(number)); !whole {
		return 0, l.Errorf("the %s %s is not a whole number", what, label.Excerpt(number))
	}
	return 0, l.Errorf("the %s %s is outside the range %d to %d", what, label.Excerpt(number), first, first+count-1)
}

// IndexPair is Index for the two ends of an edge, which count from 1.
func IndexPair[T string | []byte](l *Log, what string, first, second T, count int) (a, b int, err error) {
	if a, err = Index(l, what, first, 1, count); err == nil {
		b, err = Index(l, what, second, 1, count)
	}
	return a, b, err
}
