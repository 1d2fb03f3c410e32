// Package numpy reads NumPy's files: one array in an .npy file, or several in the zip
// archive of an .npz file, which is also how SciPy saves a sparse matrix.
//
// An .npy file is a magic string, a version, the length of a header, the header as a Python
// dictionary, and then the elements with nothing between them.
package numpy

import (
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"math"
	"math/bits"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/bitmatch-go/bitmatch/internal/label"
	"github.com/bitmatch-go/bitmatch/internal/read/text"
)

// An array is the header of one, and a reader of its elements.
type array struct {
	io.Reader
	shape   []int64
	fortran bool  // the first index runs fastest
	kind    byte  // b, i, u or f for the numbers that decode takes
	size    int   // of an element, in bytes
	offset  int64 // of the elements in the file

	dtype   string
	swapped bool // the elements are big-endian
}

var (
	dtypeEntry   = regexp.MustCompile(`['"]descr['"]\s*:\s*(?:['"]([<>|=]?)([a-zA-Z])(\d*)[^'"]*['"]|\[.*\])`)
	fortranEntry = regexp.MustCompile(`['"]fortran_order['"]\s*:\s*(True|False)`)
	shapeEntry   = regexp.MustCompile(`['"]shape['"]\s*:\s*\(((?:\s*\d+L?\s*,?)*)\)`)
	objectType   = regexp.MustCompile(`['"][<>|=]?O\d*['"]\s*(\)|,\s*(\(|['"]fortran|['"]shape|}))|['"]descr['"]\s*:\s*['"][<>|=]?O`)
)

// open reads a header.
func open(r io.Reader) (*array, error) {
	const maxHeader = 64 << 10
	start := make([]byte, 12)
	if _, err := io.ReadFull(r, start[:10]); err != nil || string(start[:6]) != "\x93NUMPY" {
		return nil, errors.New("this is no NumPy array, or it is cut short")
	}
	a := &array{Reader: r, offset: 10}
	if version := start[6]; version < 1 || version > 3 {
		return nil, fmt.Errorf("version %d of NumPy's format is not known", version)
	} else if version > 1 {
		if a.offset = 12; a.fill(start[10:]) != nil {
			return nil, errCutShort
		}
	}
	size := binary.LittleEndian.Uint32(start[8:])
	if size > maxHeader {
		return nil, fmt.Errorf("the array's header is past the limit of %d KiB", maxHeader>>10)
	}
	header := make([]byte, size)
	if err := a.fill(header); err != nil {
		return nil, err
	}
	a.offset += int64(size)
	return a, a.parse(string(header))
}

func (a *array) parse(header string) error {
	dtype, fortran, shape := dtypeEntry.FindStringSubmatch(header), fortranEntry.FindStringSubmatch(header), shapeEntry.FindStringSubmatch(header)
	if dtype == nil || fortran == nil || shape == nil {
		return fmt.Errorf("the array's header is damaged: %s", label.Excerpt(header))
	}
	a.dtype, a.swapped, a.fortran = dtype[1]+dtype[2]+dtype[3], dtype[1] == ">", fortran[1] == "True"
	if a.size, _ = strconv.Atoi(dtype[3]); objectType.MatchString(header) {
		a.kind = 'O'
	} else if dtype[2] != "" {
		a.kind = dtype[2][0]
	}
	for _, side := range text.Words(shape[1], "L, \t\n\r\f") {
		n, _ := text.Count(side)
		a.shape = append(a.shape, n)
	}
	return nil
}

// checkNumbers refuses an array whose elements decode does not take.
func (a *array) checkNumbers() error {
	switch sizes := map[byte][]int{'b': {1}, 'i': {1, 2, 4, 8}, 'u': {1, 2, 4, 8}, 'f': {2, 4, 8}}[a.kind]; {
	case slices.Contains(sizes, a.size):
		return nil
	case a.kind == 'O':
		return errors.New("the array holds pickled Python objects, which only Python can read; save numbers, or use scipy.sparse.save_npz for a sparse matrix")
	case a.kind == 0:
		return errors.New("the array holds records; save booleans, integers or floats")
	}
	return fmt.Errorf("the array's type is %s; save booleans, integers, or floats of up to 64 bits", label.Excerpt(a.dtype))
}

// shapeText returns "3 x 4".
func (a *array) shapeText() string {
	if len(a.shape) == 0 {
		return "one value"
	}
	return strings.ReplaceAll(strings.Trim(fmt.Sprint(a.shape), "[]"), " ", " x ")
}

var errCutShort = errors.New("the array is cut short: it has less data than its header claims")

// fill reads the next bytes.
func (a *array) fill(raw []byte) error {
	_, err := io.ReadFull(a, raw)
	return cutShort(err)
}

func cutShort(err error) error {
	if err == io.EOF || err == io.ErrUnexpectedEOF {
		return errCutShort
	}
	return err
}

// end is for after the last element. Reading to the end checks an archive's checksum.
func (a *array) end() error {
	if n, err := io.ReadFull(a, make([]byte, 1)); n > 0 {
		return errors.New("the file goes on after its array; save each array in a file of its own")
	} else if err != io.EOF {
		return err
	}
	return nil
}

// decode returns the element at the start of raw.
func (a *array) decode(raw []byte) float64 {
	var word uint64
	switch a.size {
	case 1:
		word = uint64(raw[0])
	case 2:
		word = uint64(binary.LittleEndian.Uint16(raw))
	case 4:
		word = uint64(binary.LittleEndian.Uint32(raw))
	default:
		word = binary.LittleEndian.Uint64(raw)
	}
	spare := uint(64-8*a.size) & 63
	if a.swapped {
		word = bits.ReverseBytes64(word) >> spare
	}
	switch {
	case a.kind == 'i':
		return float64(int64(word<<spare) >> spare)
	case a.kind != 'f':
		return float64(word)
	case a.size == 8:
		return math.Float64frombits(word)
	case a.size == 4:
		return float64(math.Float32frombits(uint32(word)))
	}
	return half(word)
}

// half decodes a float of 16 bits: a sign, 5 bits of exponent and 10 of fraction.
func half(word uint64) float64 {
	sign, exponent, fraction := 1-2*float64(word>>15), int(word>>10&31), float64(word&1023)
	switch {
	case exponent == 0:
		return sign * math.Ldexp(fraction, -24)
	case exponent < 31:
		return sign * math.Ldexp(1024+fraction, exponent-25)
	case fraction == 0:
		return math.Inf(int(sign))
	}
	return math.NaN()
}

// spell returns an element as NumPy would print it, so that a float32 0.1 is within a limit of 0.1.
func (a *array) spell(value float64) string {
	if a.kind != 'f' {
		return strconv.FormatFloat(value, 'f', 0, 64)
	}
	return strings.ToLower(strings.TrimPrefix(strconv.FormatFloat(value, 'g', -1, max(32, 8*a.size)), "+"))
}

// elements hands out those of an array one by one. After a fault it gives zeros.
type elements struct {
	*array
	left        int64 // that have not been read from the file
	buf, unread []byte
	err         error
}

func (e *elements) next() float64 {
	if len(e.unread) == 0 {
		count := max(1, min(e.left, int64(text.BufferSize/e.size)))
		e.buf = slices.Grow(e.buf[:0], int(count)*e.size)[:int(count)*e.size]
		if e.unread, e.left = e.buf, e.left-count; e.err == nil {
			e.err = e.fill(e.buf)
		}
	}
	raw := e.unread
	if e.unread = raw[e.size:]; e.err != nil {
		return 0
	}
	return e.decode(raw)
}

// end returns the fault, if there has been one or the array goes on.
func (e *elements) end() error {
	if e.err != nil {
		return e.err
	}
	return e.array.end()
}
