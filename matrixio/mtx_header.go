package matrixio

import (
	"bytes"
	"regexp"
	"slices"
	"strings"

	"github.com/bitmatch-go/bitmatch/internal/label"
	"github.com/bitmatch-go/bitmatch/internal/scan"
)

// mtxHeader is what the banner and the size line of a Matrix Market file say.
type mtxHeader struct {
	vector, array  bool
	values         int // numbers in a value: 0 for a pattern, 2 for a complex one
	mirrored, skew bool

	rows, cols, entries int64
}

const mtxSymmetries = "general symmetric skew-symmetric hermitian"

var mtxValues = map[string]int{"pattern": 0, "real": 1, "double": 1, "integer": 1, "unsigned-integer": 1, "complex": 2}

// mtxBanner returns the words after "%%MatrixMarket", if line is a banner.
func mtxBanner(line []byte) (words []string, ok bool) {
	line = bytes.TrimLeft(line, " \t\",;")
	if !bytes.HasPrefix(line, []byte("%")) {
		return nil, false
	}
	words = strings.FieldsFunc(strings.ToLower(string(line[:min(len(line), 1024)])), func(r rune) bool {
		return strings.ContainsRune("% \t\",;\u00a0", r)
	})
	if len(words) == 0 || words[0] != "matrixmarket" {
		return nil, false
	}
	return words[1:], true
}

// readHeader reads the banner, if there is one, and the size line.
func (h *mtxHeader) readHeader(s *source) error {
	for title := 0; title <= scan.MaxTitleLines; {
		if text := s.Buffered(); title == 0 && len(text) > 0 && h.opensWithSize(s, text[:bytes.IndexByte(text, '\n')]) {
			return h.readSize(s)
		}
		line, more := s.Next()
		if !more {
			break
		}
		if words, ok := mtxBanner(line); ok {
			if err := h.parseBanner(s, words); err != nil {
				return err
			}
			return h.readSize(s)
		}
		if line = bytes.TrimSpace(line); isFaultyBanner(line) || len(line) > 0 && line[0] != '%' {
			title++
		}
	}
	return s.ErrorAt(1, "a Matrix Market file opens with a banner, such as %q; name any other format with --format", "%%MatrixMarket matrix coordinate real general")
}

func isFaultyBanner(line []byte) bool {
	return bytes.HasPrefix(line, []byte("%%")) && faultyBanner.Match(line)
}

var faultyBanner = regexp.MustCompile(`(?i) (coordinate|matrix array) `)

// opensWithSize takes a file that has no banner for a general matrix, if its next line gives the size.
func (h *mtxHeader) opensWithSize(s *source, line []byte) bool {
	fields := bytes.FieldsFunc(line, func(r rune) bool { return strings.ContainsRune(" \t,;\"", r) })
	if len(fields) < 2 || len(fields) > 3 || slices.ContainsFunc(fields, func(field []byte) bool { _, ok := scan.Count(field); return !ok }) {
		return false
	}
	h.array, h.values = len(fields) == 2, unknownField
	if formatByOpening(s.Head()) == MatrixMarket {
		return false // the line is a title
	}
	s.NoteAt(s.Line+1, "the file has no banner, and is read as a general matrix, of which no entry is mirrored; a first line %q settles it",
		"%%MatrixMarket matrix "+map[bool]string{true: "array", false: "coordinate"}[h.array]+" real general")
	return true
}

// unknownField stands for the number of values until the first entry shows it.
const unknownField = -1

// findField counts the numbers of the first entry, if the banner has not said how many there are.
func (h *mtxHeader) findField(s *source) {
	if h.values != unknownField {
		return
	}
	indices := 2
	if h.array {
		indices = 0
	} else if h.vector {
		indices = 1
	}
	for _, h.values = range []int{1, 0, 2} {
		if fields, _ := nextMtxFields(s.Preview(), nil, indices+h.values); len(fields) == indices+h.values && len(fields) > 0 {
			return
		}
	}
	h.values = 1
}

func (h *mtxHeader) parseBanner(s *source, words []string) error {
	lacksField := len(words) == 3 && slices.Contains(strings.Fields(mtxSymmetries), words[2])
	if lacksField {
		s.NoteAt(s.Line, "the banner names no field, such as real or pattern; it is taken from the first entry")
		words = slices.Insert(words, 2, "real")
	}
	for k, part := range []struct{ name, choices string }{
		{"object", "matrix vector"},
		{"format", "coordinate array"},
		{"field", "real double integer unsigned-integer complex pattern"},
		{"symmetry", mtxSymmetries},
	} {
		choices := strings.Fields(part.choices)
		if k >= len(words) {
			return s.Errorf("the banner ends before its %s (%s)", part.name, strings.Join(choices, ", "))
		}
		if !slices.Contains(choices, words[k]) {
			return s.Errorf("the banner's %s %s is none of %s", part.name, label.Excerpt(words[k]), strings.Join(choices, ", "))
		}
	}
	h.vector, h.array, h.values = words[0] == "vector", words[1] == "array", mtxValues[words[2]]
	h.mirrored, h.skew = words[3] != "general", words[3] == "skew-symmetric"
	if lacksField {
		h.values = unknownField
	}
	if h.array && h.values == 0 {
		return s.Errorf("an array cannot have the field pattern: it lists values, not places")
	}
	return nil
}

func (h *mtxHeader) readSize(s *source) error {
	h.cols = 1
	names, sizes := []string{"rows"}, []*int64{&h.rows}
	if !h.vector {
		names, sizes = append(names, "columns"), append(sizes, &h.cols)
	}
	if !h.array {
		names, sizes = append(names, "entries"), append(sizes, &h.entries)
	}
	fields, ok := nextMtxFields(s.Source, nil, len(names))
	if !ok {
		return s.Errorf("the file ends before its size line")
	}
	if len(fields) != len(names) {
		return s.Errorf("the size line needs %d numbers (%s) and has %d", len(names), strings.Join(names, ", "), len(fields))
	}
	for k, field := range fields {
		if *sizes[k], ok = scan.Count(field); !ok {
			return s.Errorf("the size line is faulty or missing: the number of %s is %s, not a whole number from 0 up", names[k], label.Excerpt(field))
		}
	}
	if h.mirrored && h.rows != h.cols {
		return s.Errorf("a symmetric matrix must be square, and this one is %d x %d", h.rows, h.cols)
	}
	return nil
}

// nextMtxFields splits the next line that is neither blank nor a comment. It
// stops at one field more than wanted.
//
// A spreadsheet may have put delimiters and quotes into the line. Commas count as
// delimiters only if the line is too short without them: else they are decimal.
func nextMtxFields(s *scan.Source, storage [][]byte, want int) (fields [][]byte, ok bool) {
	for {
		line, more := s.Next()
		if !more {
			return nil, false
		}
		if bytes.IndexByte(line, 0xa0) >= 0 {
			line = bytes.ReplaceAll(scan.ToUTF8(line), []byte("\u00a0"), []byte(" "))
		}
		for len(line) > 0 && (separatesFields[line[len(line)-1]] || line[len(line)-1] == ',') {
			line = line[:len(line)-1]
		}
		fields = splitFields(storage[:0], line, want+1)
		if len(fields) == 0 || fields[0][0] == '%' {
			continue
		}
		if bytes.IndexByte(line, ',') >= 0 {
			if cells, ok := splitAtCommas(line, want); ok {
				return cells, true
			}
		}
		return fields, true
	}
}

var separatesFields = [256]bool{' ': true, '\t': true, '\v': true, '\f': true, ';': true, '"': true, 0x1a: true}

// splitFields appends at most limit words of line to fields.
func splitFields(fields [][]byte, line []byte, limit int) [][]byte {
	for k := 0; k < len(line) && len(fields) < limit; k++ {
		start := k
		for k < len(line) && !separatesFields[line[k]] {
			k++
		}
		if k > start {
			fields = append(fields, line[start:k])
		}
	}
	return fields
}

// splitAtCommas succeeds if commas outside quotes cut line into want words.
func splitAtCommas(line []byte, want int) (cells [][]byte, ok bool) {
	start, quoted := 0, false
	for k := 0; k <= len(line); k++ {
		if k < len(line) && (quoted || line[k] != ',') {
			quoted = quoted != (line[k] == '"')
			continue
		}
		before := len(cells)
		if cells = splitFields(cells, line[start:k], want+1); len(cells) > before+1 {
			return nil, false
		}
		if len(cells) == before && before < want {
			return nil, false
		}
		start = k + 1
	}
	return cells, len(cells) == want
}
