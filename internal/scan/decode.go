package scan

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
)

// foreign lists the opening bytes of files that are not text, with what to do about them.
var foreign = []struct{ magic, advice string }{
	{"PK\x03\x04", "this is an Excel workbook (.xlsx) or another zip archive; save the sheet as CSV, or unpack the archive"},
	{"\xd0\xcf\x11\xe0", "this is an Excel workbook (.xls); save the sheet as CSV"},
	{"\x1f\x8b", "the file is compressed twice; unpack it first"},
	{"\xfd7zX", "the file is compressed with xz; unpack it first, or use gzip"},
	{"\x28\xb5\x2f\xfd", "the file is compressed with zstd; unpack it first, or use gzip"},
	{"BZh91AY", "the file is compressed with bzip2; unpack it first, or use gzip"},
	{"%PDF", "this is a PDF file; save the data as CSV"},
	{"\xff\xfe\x00\x00", "the file is in UTF-32; save it as UTF-8"},
	{"\x00\x00\xfe\xff", "the file is in UTF-32; save it as UTF-8"},
}

// Decode returns the text in r: unpacked, out of UTF-16, and without a byte order mark.
func Decode(r io.Reader) (io.Reader, error) {
	in, head, err := peek(r)
	if err == nil && bytes.HasPrefix(head, []byte("\x1f\x8b")) {
		var z *gzip.Reader
		if z, err = gzip.NewReader(in); err != nil {
			return nil, damaged(err)
		}
		in, head, err = peek(unzipped{z})
	}
	if err != nil {
		return nil, err
	}
	for _, f := range foreign {
		if bytes.HasPrefix(head, []byte(f.magic)) {
			return nil, errors.New(f.advice)
		}
	}
	if len(head) > 257 && bytes.HasPrefix(head[257:], []byte("ustar")) && head[99] == 0 {
		return nil, errors.New("this is a tar archive; unpack it, and name the file inside")
	}
	zeroAt := func(k int) bool { return len(head) >= 4 && head[k] == 0 && head[k+2] == 0 && head[1-k] != 0 }
	switch {
	case bytes.HasPrefix(head, []byte("\xef\xbb\xbf")):
		_, err = in.Discard(3)
	case bytes.HasPrefix(head, []byte("\xff\xfe")), zeroAt(1):
		return unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewDecoder().Reader(in), nil
	case bytes.HasPrefix(head, []byte("\xfe\xff")), zeroAt(0):
		return unicode.UTF16(unicode.BigEndian, unicode.UseBOM).NewDecoder().Reader(in), nil
	}
	return in, err
}

// peek returns a reader of all of r, and its first bytes: it waits for no more than four.
func peek(r io.Reader) (*bufio.Reader, []byte, error) {
	in := bufio.NewReader(r)
	if _, err := in.Peek(4); err != nil && err != io.EOF {
		return nil, nil, err
	}
	head, err := in.Peek(in.Buffered())
	return in, head, err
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

// ToUTF8 returns line if it is UTF-8, and else reads it as Windows-1252.
func ToUTF8(line []byte) []byte {
	if utf8.Valid(line) {
		return line
	}
	text := make([]byte, 0, len(line)+len(line)/4)
	for _, b := range line {
		r := charmap.Windows1252.DecodeByte(b)
		if r == utf8.RuneError {
			r = rune(b) // as Windows does with the five unassigned bytes; it keeps them apart
		}
		text = utf8.AppendRune(text, r)
	}
	return text
}
