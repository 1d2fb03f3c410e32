package matrixio

import (
	"errors"
	"fmt"
	"io/fs"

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

// withoutPath drops the file's name from err, since an Error has it already.
func withoutPath(err error) error {
	if pathErr := (*fs.PathError)(nil); errors.As(err, &pathErr) {
		return pathErr.Err
	}
	return err
}
