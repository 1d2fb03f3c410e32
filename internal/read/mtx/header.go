package mtx

import (
	"bytes"
	"regexp"
	"slices"
	"strings"

	"github.com/bitmatch-go/bitmatch/internal/label"
	"github.com/bitmatch-go/bitmatch/internal/read/build"
	"github.com/bitmatch-go/bitmatch/internal/read/text"
)

// bannerWords are the choices for each word of a banner.
var bannerWords = []struct {
	name    string
	choices []string
}{
	{"object", []string{"matrix", "vector"}},
	{"format", []string{"coordinate", "array"}},
	{"field", []string{"real", "double", "integer", "unsigned-integer", "complex", "pattern"}},
	{"symmetry", []string{"general", "symmetric", "skew-symmetric", "hermitian"}},
}

// noField stands in for the field of a file that names none, until the first entry shows it.
const noField = ""

// banner returns the words from "%%MatrixMarket" on, or nil if line is no banner.
func banner(line []byte) []string {
	if line = bytes.TrimLeft(line, " \t\",;"); !bytes.HasPrefix(line, []byte("%")) {
		return nil
	}
	words := text.Words(strings.ToLower(string(line[:min(len(line), 1024)])), "% \t\",;\u00a0")
	if len(words) == 0 || words[0] != "matrixmarket" {
		return nil
	}
	return words
}

var faultyBanner = regexp.MustCompile(`(?i)^%%.*? (coordinate|matrix array) `)

// Announces reports whether a line is a banner, or meant for one.
func Announces(line []byte) bool { return banner(line) != nil || faultyBanner.Match(line) }

// readHeader reads the banner and the size line.
func (r *reader) readHeader() error {
	words, err := r.readBanner()
	if err != nil {
		return err
	}
	vector, field, symmetry := words[0] == "vector", words[2], words[3]
	if r.array = words[1] == "array"; r.array && field == "pattern" {
		return r.Errorf("an array cannot have the field pattern: it lists values, not places")
	}
	r.Symmetry = map[string]build.Symmetry{"symmetric": build.Mirrored, "hermitian": build.Mirrored, "skew-symmetric": build.Skew}[symmetry]
	if err := r.readSize(vector); err != nil {
		return err
	}
	r.parts = 1
	if parts, ok := map[string]int{"pattern": 0, "complex": 2}[field]; ok {
		r.parts = parts
	} else if field == noField {
		for _, parts := range []int{2, 0, 1} { // the last that fits counts
			if count := r.indices + parts; count > 0 && len(nextFields(r.src.Preview(), nil, count)) == count {
				r.parts = parts
			}
		}
	}
	return r.NeedReal(r.parts)
}

// readBanner returns its four words. A file without one is a general matrix, if its first line gives the size.
func (r *reader) readBanner() ([]string, error) {
	for title := 0; title <= text.MaxTitleLines && r.src.Buffered() != nil; {
		if format := r.formatOfSizeLine(); format != "" && title == 0 {
			r.NoteAt(r.src.Lines+1, "the file has no banner, and is read as a general matrix, of which no entry is mirrored; a first line %q settles it",
				"%%MatrixMarket matrix "+format+" real general")
			return []string{"matrix", format, noField, "general"}, nil
		}
		line, _ := r.src.Next()
		if words := banner(line); words != nil {
			return r.checkBanner(words[1:])
		} else if line = bytes.TrimSpace(line); faultyBanner.Match(line) || len(line) > 0 && line[0] != '%' {
			title++
		}
	}
	return nil, r.ErrorAt(1, "a Matrix Market file opens with a banner, such as %q; name any other format with --format", "%%MatrixMarket matrix coordinate real general")
}

// formatOfSizeLine returns nothing unless the next line is a size, and no title above a banner.
func (r *reader) formatOfSizeLine() string {
	line, _, _ := bytes.Cut(r.src.Buffered(), []byte{'\n'})
	fields := text.Words(string(line), " \t,;\"")
	format := map[int]string{2: "array", 3: "coordinate"}[len(fields)]
	if format == "" || slices.ContainsFunc(fields, func(field string) bool { return !text.IsCount(field) }) ||
		slices.ContainsFunc(text.OpeningLines(r.src.Head()), Announces) {
		return ""
	}
	return format
}

func (r *reader) checkBanner(words []string) ([]string, error) {
	if len(words) == 3 && slices.Contains(bannerWords[3].choices, words[2]) {
		r.Notef("the banner names no field, such as real or pattern; it is taken from the first entry")
		words = slices.Insert(words, 2, noField)
	}
	for k, word := range bannerWords {
		if choices := strings.Join(word.choices, ", "); k >= len(words) {
			return nil, r.Errorf("the banner ends before its %s (%s)", word.name, choices)
		} else if words[k] != noField && !slices.Contains(word.choices, words[k]) {
			return nil, r.Errorf("the banner's %s %s is none of %s", word.name, label.Excerpt(words[k]), choices)
		}
	}
	return words, nil
}

func (r *reader) readSize(vector bool) error {
	rows, cols := int64(0), int64(1)
	names, sizes := []string{"rows"}, []*int64{&rows}
	if !vector {
		names, sizes = append(names, "columns"), append(sizes, &cols)
	}
	if !r.array {
		r.indices, names, sizes = len(names), append(names, "entries"), append(sizes, &r.entries)
	}
	fields := nextFields(r.src, nil, len(names))
	if fields == nil {
		return r.Errorf("the file ends before its size line")
	} else if len(fields) != len(names) {
		return r.Errorf("the size line needs %d numbers (%s) and has %d", len(names), strings.Join(names, ", "), len(fields))
	}
	for k, field := range fields {
		var ok bool
		if *sizes[k], ok = text.Count(field); !ok {
			return r.Errorf("the size line is faulty or missing: the number of %s is %s, not a whole number from 0 up", names[k], label.Excerpt(field))
		}
	}
	if r.Symmetry != build.General && rows != cols {
		return r.Errorf("a symmetric matrix must be square, and this one is %d x %d", rows, cols)
	} else if r.array {
		return r.ClaimGrid(rows, cols)
	}
	return r.Claim(rows, cols, r.entries)
}

// nextFields splits the next line that is neither blank nor a comment, and returns nil at
// the end. It stops at one field more than wanted.
//
// A spreadsheet may have put delimiters and quotes into the line. Commas count as
// delimiters only if they cut the line into the fields that are wanted: else they are decimal.
func nextFields(src *text.Source, storage [][]byte, want int) [][]byte {
	for line, ok := src.Next(); ok; line, ok = src.Next() {
		if bytes.IndexByte(line, 0xa0) >= 0 {
			line = bytes.ReplaceAll(line, []byte("\u00a0"), []byte(" "))
		}
		for len(line) > 0 && (text.SeparatesFields[line[len(line)-1]] || line[len(line)-1] == ',') {
			line = line[:len(line)-1]
		}
		if fields := text.AppendFields(storage[:0], line, want+1); len(fields) > 0 && fields[0][0] != '%' {
			if cells := splitAtCommas(line, want); len(cells) == want {
				return cells
			}
			return fields
		}
	}
	return nil
}

// splitAtCommas cuts a line at the commas outside quotes. It gives up if there is none, or a cell is not one word.
func splitAtCommas(line []byte, want int) (cells [][]byte) {
	if bytes.IndexByte(line, ',') < 0 {
		return nil
	}
	for k, start, quoted := 0, 0, false; k <= len(line); k++ {
		if k < len(line) && (quoted || line[k] != ',') {
			quoted = quoted != (line[k] == '"')
			continue
		}
		before := len(cells)
		if cells = text.AppendFields(cells, line[start:k], want+1); len(cells) > before+1 || len(cells) == before && before < want {
			return nil
		}
		start = k + 1
	}
	return cells
}
