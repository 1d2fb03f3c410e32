package text

import (
	"bufio"
	"bytes"
	"cmp"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
)

// This file is the one place where bytes become text. A byte order mark decides, or else
// the encoding that is named. Otherwise the text is UTF-8, but for two fallbacks that
// releases have promised: UTF-16 without a mark, and lines in Windows-1252.

// A File is the bytes of a file, out of any gzip.
type File struct {
	*bufio.Reader
	Head  []byte            // the first of them, until the first Read
	Whole *io.SectionReader // all of them, if they can be read in any order
}

// Unpack opens a file.
func Unpack(r io.Reader) (File, error) {
	whole := sectionOf(r)
	f, err := peek(r)
	if err != nil || !f.Opens(gzipMagic) {
		f.Whole = whole
		return f, err
	}
	z, err := gzip.NewReader(f)
	if err != nil {
		return f, damaged(err)
	}
	return peek(unzipped{z})
}

// The first bytes of some files that are not text.
const (
	gzipMagic  = "\x1f\x8b"
	ZipMagic   = "PK\x03\x04"
	NumPyMagic = "\x93NUM"
)

// A Seekable is a file on a disk or in memory.
type Seekable interface {
	io.ReaderAt
	io.Seeker
}

// sectionOf returns what is left of r, or nil if that is a stream.
func sectionOf(r io.Reader) *io.SectionReader {
	file, ok := r.(Seekable)
	if !ok {
		return nil
	}
	start, startErr := file.Seek(0, io.SeekCurrent)
	end, endErr := file.Seek(0, io.SeekEnd)
	if _, err := file.Seek(start, io.SeekStart); cmp.Or(startErr, endErr, err) != nil || end <= start {
		return nil
	}
	return io.NewSectionReader(file, start, end-start)
}

// Opens reports whether the file starts so.
func (f File) Opens(magic string) bool { return bytes.HasPrefix(f.Head, []byte(magic)) }

// peek waits for four bytes, or for a shorter line of ASCII: a producer may wait for its answer.
func peek(r io.Reader) (f File, err error) {
	f.Reader = bufio.NewReader(r)
	for size := 2; size <= 4; size++ {
		if f.Head, err = f.Peek(size); err == io.EOF { // a terminal would wait for a second end
			return File{Reader: bufio.NewReader(bytes.NewReader(f.Head)), Head: f.Head}, nil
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

const pickled = "this is a pickled Python object, which only Python can read; save the matrix with numpy.save"

// foreign lists the opening bytes of files that are not text, with what to do about them.
var foreign = []struct{ magic, advice string }{
	{ZipMagic, "this is a zip archive, such as an .xlsx or .npz file, and no text"},
	{"\x80\x02", pickled}, {"\x80\x03", pickled}, {"\x80\x04", pickled}, {"\x80\x05", pickled},
	{"\xd0\xcf\x11\xe0", "this is an Excel workbook (.xls), or one with a password; save it as plain .xlsx or as CSV"},
	{gzipMagic, "the file is compressed twice; unpack it first"},
	{"\xfd7zX", "the file is compressed with xz; unpack it first, or use gzip"},
	{"\x28\xb5\x2f\xfd", "the file is compressed with zstd; unpack it first, or use gzip"},
	{"BZh91AY", "the file is compressed with bzip2; unpack it first, or use gzip"},
	{"%PDF", "this is a PDF file; save the data as CSV"},
	{"\xff\xfe\x00\x00", "the file is in UTF-32; save it as UTF-8"},
	{"\x00\x00\xfe\xff", "the file is in UTF-32; save it as UTF-8"},
}

// CheckEncoding refuses a name that is no encoding's.
func CheckEncoding(name string) error {
	if _, err := htmlindex.Get(name); err != nil && name != "" {
		return fmt.Errorf("unknown encoding %q; use a name such as utf-8, windows-1251, iso-8859-2 or shift_jis", name)
	}
	return nil
}

// decode returns the file's text without a byte order mark, and the name of its encoding, or none for plain UTF-8.
func (f File) decode(named string) (text io.Reader, encoding string, err error) {
	for _, other := range foreign {
		if f.Opens(other.magic) {
			return nil, "", errors.New(other.advice)
		}
	}
	head := f.Head
	if len(head) > 257 && bytes.HasPrefix(head[257:], []byte("ustar")) && head[99] == 0 {
		return nil, "", errors.New("this is a tar archive; unpack it, and name the file inside")
	}
	switch zerosAt := func(k int) bool { return len(head) >= 4 && head[k] == 0 && head[k+2] == 0 && head[1-k] != 0 }; {
	case f.Opens("\xef\xbb\xbf"):
		_, err := f.Discard(3)
		return f, "", err
	case f.Opens("\xfe\xff"), named == "" && zerosAt(0) && !f.Opens("\xff\xfe"):
		named = "utf-16be"
	case f.Opens("\xff\xfe"), named == "" && zerosAt(1):
		named = "utf-16le"
	case named == "":
		return f, "", nil
	}
	codec, err := htmlindex.Get(named)
	if err != nil {
		return nil, "", CheckEncoding(named)
	}
	return transform.NewReader(f, unicode.BOMOverride(codec.NewDecoder())), named, nil
}

// recode reads those of the lines as Windows-1252 that are not UTF-8. It returns how many come before the first.
func recode(lines []byte) (text []byte, before int) {
	text, before = make([]byte, 0, len(lines)+len(lines)/4), -1
	for line := range bytes.Lines(lines) {
		if utf8.Valid(line) {
			text = append(text, line...)
			continue
		} else if before < 0 {
			before = bytes.Count(text, []byte{'\n'})
		}
		for _, b := range line {
			r := charmap.Windows1252.DecodeByte(b)
			if r == utf8.RuneError {
				r = rune(b) // as Windows does with the five unassigned bytes; it keeps them apart
			}
			text = utf8.AppendRune(text, r)
		}
	}
	return text, before
}
