package linefilter

import (
	"bytes"
	"errors"

	"github.com/bitmatch-go/bitmatch/internal/read/text"
)

var errOpenBlock = errors.New(`the input ends inside a block: a line "{" has no line "}" after it`)

// blocks hides the lines of digits that are skipped for where they stand, since a
// worker sees too little of the stream to tell: what "adjmat -v" prints between a
// line "{" and a line "}", and what only a first line may be.
type blocks struct{ begun, open bool }

// hide turns those lines of the next run into comments.
func (b *blocks) hide(lines []byte) {
	if first, _, _ := bytes.Cut(lines, []byte{'\n'}); !b.begun && len(first) > 0 && text.HoldsNoDigits(text.TrimDigits(first), 1) {
		first[0] = '#'
	}
	b.begun = true
	if !b.open && bytes.IndexByte(lines, '{') < 0 {
		return
	}
	for line := range bytes.Lines(lines) {
		mark := string(text.TrimDigits(line))
		if mark != "" && (b.open || mark == "{") {
			b.open = mark != "}"
			line[0] = '#'
		}
	}
}
