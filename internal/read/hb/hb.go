// Package hb reads Harwell-Boeing and Rutherford-Boeing files: a header, and then
// sections with each column's start, each entry's row and each entry's value.
package hb

import (
	"bytes"
	"cmp"
	"regexp"
	"strings"

	"github.com/bitmatch-go/bitmatch/internal/label"
	"github.com/bitmatch-go/bitmatch/internal/read/build"
	"github.com/bitmatch-go/bitmatch/internal/read/text"
)

// maxHeldEntries bounds the row numbers that wait for their values where those decide.
const maxHeldEntries = 1 << 27

var typeLine = regexp.MustCompile(`(?i)^\s*([rcpiq])([usrhz])([ae])\s+(\d+)\s+(\d+)\s+(\d+)`)

// Opens reports whether a file opens with such a header.
func Opens(head []byte) bool {
	lines := bytes.SplitN(head, []byte{'\n'}, 5)
	return len(lines) == 5 && typeLine.Match(lines[2]) && bytes.HasPrefix(bytes.TrimSpace(lines[3]), []byte("("))
}

type reader struct {
	*build.Builder
	src     *text.Source
	entries int64
	parts   int              // numbers in a value
	layouts [3]fortranFormat // one for each section
	starts  []int64          // of each column among the entries, from 0, and then their number
	held    []int32          // each entry's row, if it depends on the value whether it counts
}

// Read reads a file into b.
func Read(src *text.Source, b *build.Builder) error {
	r := &reader{Builder: b, src: src}
	for _, step := range []func() error{r.readHeader, r.readStarts, r.readRows, r.readValues} {
		if err := step(); err != nil {
			return err
		}
	}
	// Right-hand sides may follow. Reading to the end checks a gzip file's checksum.
	for rest := src.Buffered(); len(rest) > 0; rest = src.Buffered() {
		src.Skip(len(rest), bytes.Count(rest, []byte{'\n'}))
	}
	return nil
}

func (r *reader) readHeader() error {
	hasRightHandSides := false
	for number := 1; number <= 4 || number == 5 && hasRightHandSides; number++ {
		line, ok := r.src.Next()
		if !ok {
			return r.Errorf("the file ends inside the header of a Harwell-Boeing file")
		}
		var err error
		switch number {
		case 2:
			if counts := text.AppendFields(nil, line, 5); len(counts) == 5 {
				lines, _ := text.Count(counts[4])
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

func (r *reader) parseType(line []byte) error {
	parts := typeLine.FindStringSubmatch(strings.ToLower(string(line)))
	if parts == nil {
		return r.Errorf("expected a Harwell-Boeing type such as RUA, and the numbers of rows, columns and entries")
	}
	if parts[3] == "e" {
		return r.Errorf("the matrix is a sum of finite elements; only assembled matrices can be read")
	}
	r.parts = map[string]int{"r": 1, "i": 1, "c": 2}[parts[1]]
	r.Symmetry = map[string]build.Symmetry{"s": build.Mirrored, "h": build.Mirrored, "z": build.Skew}[parts[2]]
	rows, _ := text.Count(parts[4])
	cols, _ := text.Count(parts[5])
	r.entries, _ = text.Count(parts[6])
	if r.Symmetry != build.General && rows != cols {
		return r.Errorf("a symmetric matrix must be square, and this one is %d x %d", rows, cols)
	}
	if r.holdsRows() && r.entries > maxHeldEntries {
		return r.Errorf("%d entries are past the limit of 2^27 where a flag lets their values decide", r.entries)
	}
	return cmp.Or(r.Claim(rows, cols, r.entries), r.NeedReal(r.parts))
}

func (r *reader) holdsRows() bool { return (r.DropZeros || r.Picky()) && r.parts > 0 }

func (r *reader) parseLayouts(line []byte) error {
	want := 2 + min(r.parts, 1)
	formats := cutFortranFormats(string(line))
	if len(formats) < want {
		return r.Errorf("expected %d Fortran formats such as (16I5), and found %d", want, len(formats))
	}
	for k, format := range formats[:want] {
		var ok bool
		if r.layouts[k], ok = parseFortranFormat(format); !ok {
			return r.Errorf("%s is not a Fortran format such as (16I5) or (4E20.12)", label.Excerpt(format))
		}
	}
	return nil
}

// readSection hands each of count numbers to use, with its place.
func (r *reader) readSection(what string, format fortranFormat, count int64, use func(k int64, field []byte, scale fortranScale) error) error {
	var fields [][]byte
	for done, lines := int64(0), 0; done < count; {
		line, ok := r.src.Next()
		if !ok {
			return r.Errorf("the file ends after %d of its %d %s", done, count, what)
		}
		if len(bytes.TrimSpace(line)) == 0 {
			continue
		}
		layout := format.line(lines)
		layout, lines = layout[:min(int64(len(layout)), count-done)], lines+1
		if fields = layout.split(fields[:0], line); len(fields) != len(layout) {
			return r.Errorf("expected %d %s, each %d characters wide", len(layout), what, layout[0].width)
		}
		for k, field := range fields {
			if err := use(done, field, layout[k].fortranScale); err != nil {
				return err
			}
			done++
		}
	}
	return nil
}

func (r *reader) readStarts() error {
	count := int64(r.Cols.Len) + 1
	return r.readSection("column pointers", r.layouts[0], count, func(k int64, field []byte, _ fortranScale) error {
		pointer, ok := text.Count(field)
		switch {
		case !ok:
			return r.Errorf("the column pointer %s is not a whole number", label.Excerpt(field))
		case k == 0 && pointer != 1:
			return r.Errorf("the first column pointer is %d, and must be 1", pointer)
		case k > 0 && pointer-1 < r.starts[k-1]:
			return r.Errorf("the column pointer %d is less than the one before it", pointer)
		case k == count-1 && pointer-1 != r.entries:
			return r.Errorf("the last column pointer is %d, and %d entries call for %d", pointer, r.entries, r.entries+1)
		}
		r.starts = append(r.starts, pointer-1)
		return nil
	})
}

func (r *reader) readRows() error {
	j := 0
	return r.readSection("row numbers", r.layouts[1], r.entries, func(k int64, field []byte, _ fortranScale) error {
		i, err := text.Index(r.Log, "row", field, 1, r.Rows.Len)
		if err != nil {
			return err
		}
		if r.holdsRows() {
			r.held = append(r.held, int32(i))
		} else {
			j = r.columnOf(k, j)
			r.Add(i, j)
		}
		return nil
	})
}

func (r *reader) readValues() error {
	j, parts, nonzero := 0, int64(r.parts), false
	var one []byte // as the file last spelled it
	return r.readSection("values", r.layouts[2], r.entries*parts, func(k int64, field []byte, scale fortranScale) error {
		partIsNonzero, ok := parseFortranNumber(field)
		if !ok {
			return r.NotANumber(string(field))
		}
		r.NoteBarred(field)
		if !r.Weighted && partIsNonzero && !bytes.Equal(field, one) {
			r.Weighted, one = text.Value(scale.apply(field)) != 1, append(one[:0], field...)
		}
		if nonzero = partIsNonzero || nonzero && k%parts > 0; k%parts < parts-1 || !nonzero && !r.KeepsZero(r.Line) || !r.holdsRows() {
			return nil
		}
		i := int(r.held[k/parts])
		if j = r.columnOf(k/parts, j); r.Picky() && parts == 1 {
			_, err := r.Entry(i, j, scale.apply(field))
			return err
		}
		r.Add(i, j)
		return nil
	})
}

// columnOf returns the column of entry k, which is j or a later one.
func (r *reader) columnOf(k int64, j int) int {
	for r.starts[j+1] <= k {
		j++
	}
	return j
}
