package linefilter

import (
	"bufio"
	"bytes"
	"io"
	"unicode/utf8"

	"github.com/bitmatch-go/bitmatch/internal/scan"
)

// Decode returns the text in raw as every reader of files sees it: unpacked, as
// UTF-8, and without a byte order mark. That takes four bytes to tell, but a
// producer may wait for the answer to a shorter line.
func Decode(raw io.Reader) (io.Reader, error) {
	r := bufio.NewReader(raw)
	for size := 2; size < 4; size++ {
		switch head, err := r.Peek(size); {
		case err == io.EOF:
			return scan.Decode(bytes.NewReader(head)) // a terminal would wait for a second end
		case err != nil:
			return nil, err
		case head[size-1] == '\n' && min(head[0], head[1]) > 0 && head[0] < utf8.RuneSelf:
			return r, nil
		}
	}
	return scan.Decode(r)
}
