package matrixio

import (
	"bytes"
	"regexp"
	"strconv"
	"strings"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
)

// maxHeldEntries bounds the row numbers that wait for their values under DropZeros.
const maxHeldEntries = 1 << 27

var (
	hbTypeLine = regexp.MustCompile(`(?i)^\s*([rcpiq])([usrhz])([ae])\s+(\d+)\s+(\d+)\s+(\d+)`)
	hbFormats  = regexp.MustCompile(`\((?:[^()]|\([^()]*\))*\)`)
	// A Fortran format such as (16I5), (1P,5D16.9) or (10(1X,I7)), without blanks.
	hbFormat = regexp.MustCompile(`(?i)^\((?:-?\d+P,?)?(\d{0,4})\(?(?:-?\d+P,?)?(?:(\d{1,2})X,)?(?:I|E[SN]?|D|F|G)(\d{1,3})(?:\.\d+(?:E\d+)?)?\)?\)$`)
)

func looksLikeHB(head []byte) bool {
	lines := bytes.SplitN(head, []byte{'\n'}, 5)
	return len(lines) == 5 && hbTypeLine.Match(lines[2]) && bytes.HasPrefix(bytes.TrimSpace(lines[3]), []byte("("))
}

// hbLayout is how a section's numbers are laid out in lines.
type hbLayout struct{ perLine, width int }

// hbReader reads a Harwell-Boeing or Rutherford-Boeing file: a header, and then
// sections with each column's start, each entry's row and each entry's value.
type hbReader struct {
	*source
	m        *bitmatrix.Matrix
	entries  int64
	values   int // numbers in a value
	mirrored bool
	layouts  [3]hbLayout // one for each section
	starts   []int64     // of each column among the entries, from 0, and then their number
	held     []int32     // each entry's row, if it depends on the value whether it counts
}

func readHarwellBoeing(s *source) (*Graph, error) {
	r := &hbReader{source: s}
	for _, step := range []func() error{r.readHeader, r.readStarts, r.readRows, r.readValues} {
		if err := step(); err != nil {
			return nil, err
		}
	}
	// Right-hand sides may follow. Reading to the end checks a gzip file's checksum.
	for text := s.buffered(); len(text) > 0; text = s.buffered() {
		s.skip(len(text), bytes.Count(text, []byte{'\n'}))
	}
	return &Graph{Matrix: r.m, Format: HarwellBoeing}, nil
}

func (r *hbReader) readHeader() error {
	hasRightHandSides := false
	for number := 1; number <= 4 || number == 5 && hasRightHandSides; number++ {
		line, ok := r.next()
		if !ok {
			return r.errorf("the file ends inside the header of a Harwell-Boeing file")
		}
		var err error
		switch number {
		case 2:
			if counts := splitFields(nil, line, 5); len(counts) == 5 {
				lines, _ := parseCount(counts[4])
				hasRightHandSides = lines > 0
			}
		case 3:
			err = r.parseType(line)
		case 4:
			err = r.parseLayouts(line)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func (r *hbReader) parseType(line []byte) (err error) {
	parts := hbTypeLine.FindStringSubmatch(strings.ToLower(string(line)))
	if parts == nil {
		return r.errorf("expected a Harwell-Boeing type such as RUA, and the numbers of rows, columns and entries")
	}
	if parts[3] == "e" {
		return r.errorf("the matrix is a sum of finite elements; only assembled matrices can be read")
	}
	r.values = map[string]int{"r": 1, "i": 1, "c": 2}[parts[1]]
	r.mirrored = parts[2] != "u" && parts[2] != "r"
	rows, _ := parseCount(parts[4])
	cols, _ := parseCount(parts[5])
	r.entries, _ = parseCount(parts[6])
	if r.mirrored && rows != cols {
		return r.errorf("a symmetric matrix must be square, and this one is %d x %d", rows, cols)
	}
	if r.holdsRows() && r.entries > maxHeldEntries {
		return r.errorf("%d entries are past the limit of 2^27 for --drop-zeros in this format", r.entries)
	}
	r.m, err = r.newMatrix(rows, cols)
	return err
}

func (r *hbReader) holdsRows() bool { return r.DropZeros && r.values > 0 }

func (r *hbReader) parseLayouts(line []byte) error {
	want := 2 + min(r.values, 1)
	formats := hbFormats.FindAllString(strings.ReplaceAll(string(line), " ", ""), want)
	if len(formats) < want {
		return r.errorf("expected %d Fortran formats such as (16I5), and found %d", want, len(formats))
	}
	for k, format := range formats {
		parts := hbFormat.FindStringSubmatch(format)
		if parts == nil {
			return r.errorf("%s is not a Fortran format such as (16I5) or (4E20.12)", excerpt(format))
		}
		perLine, _ := strconv.Atoi(parts[1]) // these may be empty
		blanks, _ := strconv.Atoi(parts[2])
		width, _ := strconv.Atoi(parts[3])
		r.layouts[k] = hbLayout{perLine: max(perLine, 1), width: blanks + width}
	}
	return nil
}

// readSection hands each of count numbers to use, with its place.
func (r *hbReader) readSection(what string, layout hbLayout, count int64, use func(k int64, field []byte) error) error {
	var fields [][]byte
	for done := int64(0); done < count; {
		line, ok := r.next()
		if !ok {
			return r.errorf("the file ends after %d of its %d %s", done, count, what)
		}
		if len(bytes.TrimSpace(line)) == 0 {
			continue
		}
		want := int(min(int64(layout.perLine), count-done))
		if fields = layout.split(fields[:0], line, want); len(fields) != want {
			return r.errorf("expected %d %s, each %d characters wide", want, what, layout.width)
		}
		for _, field := range fields {
			if err := use(done, field); err != nil {
				return err
			}
			done++
		}
	}
	return nil
}

// split cuts a line by width, since fields may touch and leftovers may follow. Some
// writers do not keep to the width that they declare: if that cuts through a
// blank, the blanks decide.
func (l hbLayout) split(fields [][]byte, line []byte, want int) [][]byte {
	words := splitFields(fields, line, want+1)
	if len(words) == want && len(bytes.TrimRight(line, " ")) <= want*l.width {
		return words
	}
	fields = words[:0]
	for rest := line; len(fields) < want; {
		size := min(l.width, len(rest))
		field := bytes.TrimSpace(rest[:size])
		if k := bytes.IndexAny(field, " \t"); len(field) == 0 || k > 0 && isDigit(field[k-1]) {
			return splitFields(fields[:0], line, want+1)
		}
		fields, rest = append(fields, field), rest[size:]
	}
	return fields
}

func (r *hbReader) readStarts() error {
	count := int64(r.m.Cols()) + 1
	return r.readSection("column pointers", r.layouts[0], count, func(k int64, field []byte) error {
		pointer, ok := parseCount(field)
		switch {
		case !ok:
			return r.errorf("the column pointer %s is not a whole number", excerpt(field))
		case k == 0 && pointer != 1:
			return r.errorf("the first column pointer is %d, and must be 1", pointer)
		case k > 0 && pointer-1 < r.starts[k-1]:
			return r.errorf("the column pointer %d is less than the one before it", pointer)
		case k == count-1 && pointer-1 != r.entries:
			return r.errorf("the last column pointer is %d, and %d entries call for %d", pointer, r.entries, r.entries+1)
		}
		r.starts = append(r.starts, pointer-1)
		return nil
	})
}

func (r *hbReader) readRows() error {
	j := 0
	return r.readSection("row numbers", r.layouts[1], r.entries, func(k int64, field []byte) error {
		i, err := r.index("row", field, 1, r.m.Rows())
		if err != nil {
			return err
		}
		if r.holdsRows() {
			r.held = append(r.held, int32(i))
		} else {
			j = r.enter(k, i, j)
		}
		return nil
	})
}

func (r *hbReader) readValues() error {
	j, parts := 0, int64(r.values)
	return r.readSection("values", r.layouts[2], r.entries*parts, func(k int64, field []byte) error {
		nonzero, ok := parseFortranNumber(field)
		if !ok {
			return r.errorf("the value %s is not a number", excerpt(field))
		}
		if nonzero && r.holdsRows() {
			j = r.enter(k/parts, int(r.held[k/parts]), j)
		}
		return nil
	})
}

// enter adds entry k, which is in row i and in column j or a later one, and returns its column.
func (r *hbReader) enter(k int64, i, j int) int {
	for r.starts[j+1] <= k {
		j++
	}
	r.m.Set(i, j)
	if r.mirrored {
		r.m.Set(j, i)
	}
	return j
}

// parseFortranNumber is parseNumber, and also takes the exponents in 1.0E 05 and 1.0-105.
func parseFortranNumber(field []byte) (nonzero, ok bool) {
	if nonzero, ok = parseNumber(field); ok {
		return nonzero, true
	}
	k := bytes.LastIndexAny(field, "+- ")
	if k <= 0 {
		return false, false
	}
	_, hasExponent := parseCount(field[k+1:])
	nonzero, ok = parseNumber(bytes.TrimRight(field[:k], "EeDd"))
	return nonzero, ok && hasExponent
}
