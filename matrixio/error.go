package matrixio

import (
	"fmt"
	"strconv"

	"github.com/bitmatch-go/bitmatch/internal/label"
)

// An Error is a fault in a file, or a note about it. Its message holds no
// control characters, whatever the file does.
type Error struct {
	File string // Options.Name
	Line int    // from 1; 0 if the fault is in no one line
	Err  error  // the cause
}

// Error returns "file:line: cause", without the parts that are not known.
func (e *Error) Error() string {
	where := ""
	switch {
	case e.File != "" && e.Line > 0:
		where = fmt.Sprintf("%s:%d: ", e.File, e.Line)
	case e.File != "":
		where = e.File + ": "
	case e.Line > 0:
		where = fmt.Sprintf("line %d: ", e.Line)
	}
	return label.Safe(where + e.Err.Error())
}

// Unwrap returns the cause.
func (e *Error) Unwrap() error { return e.Err }

// excerpt quotes a piece of the input for a message, cut short if it is long.
func excerpt[T string | []byte](text T) string {
	const most = 60
	if len(text) > most {
		return strconv.Quote(string(text[:most])) + "..."
	}
	return strconv.Quote(string(text))
}
