package linefilter

import (
	"bytes"
	"errors"
)

var errOpenBlock = errors.New(`the input ends inside a block: a line "{" has no line "}" after it`)

// blocks hides what "adjmat -v" prints between a line "{" and a line "}". That
// may look like a graph, and a worker sees too little of the stream to tell.
type blocks struct{ open bool }

// hide turns those lines of the next run into comments.
func (b *blocks) hide(text []byte) {
	if !b.open && bytes.IndexByte(text, '{') < 0 {
		return
	}
	for line := range bytes.Lines(text) {
		mark := string(bytes.TrimSpace(line))
		if mark != "" && (b.open || mark == "{") {
			b.open = mark != "}"
			line[0] = '#'
		}
	}
}
