package text

import (
	"bufio"
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
)

// This file is the one place where bytes become text. A byte order mark decides, and
// without one the text is UTF-8, but for two fallbacks that releases have promised:
// UTF-16 without a mark, and lines in Windows-1252.

// A File is the bytes of a file, out of any gzip.
type File struct {
	*bufio.Reader
	Head []byte // the first of them, until the first Read
}

// Unpack opens a file.
func Unpack(r io.Reader) (File, error) {
	f, err := peek(r)
	if err != nil || !f.Opens(gzipMagic) {
		return f, err
	}
	z, err := gzip.NewReader(f)
	if err != nil {
		return f, damaged(err)
	}
	return peek(unzipped{z})
}

const gzipMagic = "\x1f\x8b"

// Opens reports whether the file starts so.
func (f File) Opens(magic string) bool { return bytes.HasPrefix(f.Head, []byte(magic)) }

// peek waits for four bytes, or for a shorter line of ASCII: a producer may wait for its answer.
func peek(r io.Reader) (f File, err error) {
	f.Reader = bufio.NewReader(r)
	for size := 2; size <= 4; size++ {
		if f.Head, err = f.Peek(size); err == io.EOF { // a terminal would wait for a second end
			return File{bufio.NewReader(bytes.NewReader(f.Head)), f.Head}, nil
		} else if err != nil {
			return f, err
		} else if f.Head[size-1] == '\n' && min(f.Head[0], f.Head[1]) > 0 && f.Head[0] < utf8.RuneSelf {
			break
		}
	}
	f.Head, err = f.Peek(f.Buffered())
	return f, err
}

// unzipped says in its errors that they are about the compression.
type unzipped struct{ *gzip.Reader }

func (z unzipped) Read(p []byte) (int, error) {
	n, err := z.Reader.Read(p)
	if err != nil && err != io.EOF {
		err = damaged(err)
	}
	return n, err
}

func damaged(err error) error { return fmt.Errorf("the gzip data is damaged or cut short: %w", err) }

// foreign lists the opening bytes of files that are not text, with what to do about them.
var foreign = []struct{ magic, advice string }{
	{"PK\x03\x04", "this is an Excel workbook (.xlsx) or another zip archive; save the sheet as CSV, or unpack the archive"},
	{"\xd0\xcf\x11\xe0", "this is an Excel workbook (.xls); save the sheet as CSV"},
	{gzipMagic, "the file is compressed twice; unpack it first"},
	{"\xfd7zX", "the file is compressed with xz; unpack it first, or use gzip"},
	{"\x28\xb5\x2f\xfd", "the file is compressed with zstd; unpack it first, or use gzip"},
	{"BZh91AY", "the file is compressed with bzip2; unpack it first, or use gzip"},
	{"%PDF", "this is a PDF file; save the data as CSV"},
	{"\xff\xfe\x00\x00", "the file is in UTF-32; save it as UTF-8"},
	{"\x00\x00\xfe\xff", "the file is in UTF-32; save it as UTF-8"},
}

// decode returns the file's text, without a byte order mark.
func (f File) decode() (io.Reader, error) {
	for _, other := range foreign {
		if f.Opens(other.magic) {
			return nil, errors.New(other.advice)
		}
	}
	head := f.Head
	if len(head) > 257 && bytes.HasPrefix(head[257:], []byte("ustar")) && head[99] == 0 {
		return nil, errors.New("this is a tar archive; unpack it, and name the file inside")
	}
	var unmarked transform.Transformer = transform.Nop
	switch zerosAt := func(k int) bool { return len(head) >= 4 && head[k] == 0 && head[k+2] == 0 && head[1-k] != 0 }; {
	case zerosAt(0):
		unmarked = unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM).NewDecoder()
	case zerosAt(1):
		unmarked = unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM).NewDecoder()
	case len(head) == 0 || head[0] < utf8.RuneSelf:
		return f, nil // there is no mark, and so nothing to do
	}
	return transform.NewReader(f, unicode.BOMOverride(unmarked)), nil
}

// recode reads those of the lines as Windows-1252 that are not UTF-8.
func recode(lines []byte) []byte {
	text := make([]byte, 0, len(lines)+len(lines)/4)
	for line := range bytes.Lines(lines) {
		if utf8.Valid(line) {
			text = append(text, line...)
			continue
		}
		for _, b := range line {
			r := charmap.Windows1252.DecodeByte(b)
			if r == utf8.RuneError {
				r = rune(b) // as Windows does with the five unassigned bytes; it keeps them apart
			}
			text = utf8.AppendRune(text, r)
		}
	}
	return text
}
