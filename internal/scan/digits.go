package scan

import (
	"bytes"

	"github.com/bitmatch-go/bitmatch/internal/label"
)

// TrimDigits strips a line of 0/1 text of the padding around it, and of what a
// spreadsheet or DOS leaves at its end.
func TrimDigits(line []byte) []byte {
	if len(line) > 0 && IsDigit(line[0]) && IsDigit(line[len(line)-1]) {
		return line
	}
	return bytes.TrimRight(bytes.TrimFunc(ToUTF8(line), label.IsPadding), ",; \t\x1a")
}

// HoldsNoDigits reports whether a trimmed line of 0/1 text, of the given number, is
// to be skipped: it is blank, a comment, Excel's "sep=", a code fence, or the heading
// of adjmat's statistics as the paper prints it.
func HoldsNoDigits(line []byte, number int) bool {
	return len(line) == 0 || !IsDigit(line[0]) && (line[0] == '#' ||
		bytes.HasPrefix(line, []byte("```")) || bytes.HasPrefix(line, []byte("***STAT")) ||
		number == 1 && EqualFold(bytes.Trim(line, `"|,; `), "sep="))
}
