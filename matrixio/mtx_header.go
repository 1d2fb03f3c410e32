package matrixio

import (
	"bytes"
	"slices"
	"strings"
)

// mtxHeader is what the banner and the size line of a Matrix Market file say.
type mtxHeader struct {
	vector, array  bool
	values         int // numbers in a value: 0 for a pattern, 2 for a complex one
	mirrored, skew bool

	rows, cols, entries int64
}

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

// maxTitleLines is how many lines may stand above a header.
const maxTitleLines = 10

func (h *mtxHeader) readBanner(s *source) error {
	for title := 0; title <= maxTitleLines; {
		line, more := s.next()
		if !more {
			break
		}
		if words, ok := mtxBanner(line); ok {
			return h.parseBanner(s, words)
		}
		if line = bytes.TrimSpace(line); len(line) > 0 && line[0] != '%' {
			title++
		}
	}
	return s.errorAt(1, "a Matrix Market file opens with a banner, such as %q", "%%MatrixMarket matrix coordinate real general")
}

func (h *mtxHeader) parseBanner(s *source, words []string) error {
	for k, part := range []struct{ name, choices string }{
		{"object", "matrix vector"},
		{"format", "coordinate array"},
		{"field", "real double integer unsigned-integer complex pattern"},
		{"symmetry", "general symmetric skew-symmetric hermitian"},
	} {
		choices := strings.Fields(part.choices)
		if k >= len(words) {
			return s.errorf("the banner ends before its %s (%s)", part.name, strings.Join(choices, ", "))
		}
		if !slices.Contains(choices, words[k]) {
			return s.errorf("the banner's %s %s is none of %s", part.name, excerpt(words[k]), strings.Join(choices, ", "))
		}
	}
	h.vector, h.array, h.values = words[0] == "vector", words[1] == "array", mtxValues[words[2]]
	h.mirrored, h.skew = words[3] != "general", words[3] == "skew-symmetric"
	if h.array && h.values == 0 {
		return s.errorf("an array cannot have the field pattern: it lists values, not places")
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
	fields, ok := nextMtxFields(s, nil, len(names))
	if !ok {
		return s.errorf("the file ends before its size line")
	}
	if len(fields) != len(names) {
		return s.errorf("the size line needs %d numbers (%s) and has %d", len(names), strings.Join(names, ", "), len(fields))
	}
	for k, field := range fields {
		if *sizes[k], ok = parseCount(field); !ok {
			return s.errorf("the number of %s is %s, not a whole number from 0 up", names[k], excerpt(field))
		}
	}
	if h.mirrored && h.rows != h.cols {
		return s.errorf("a symmetric matrix must be square, and this one is %d x %d", h.rows, h.cols)
	}
	return nil
}

// nextMtxFields splits the next line that is neither blank nor a comment. It
// stops at one field more than wanted.
//
// A spreadsheet may have put delimiters and quotes into the line. Commas count as
// delimiters only if the line is too short without them: else they are decimal.
func nextMtxFields(s *source, storage [][]byte, want int) (fields [][]byte, ok bool) {
	for {
		line, more := s.next()
		if !more {
			return nil, false
		}
		if bytes.IndexByte(line, 0xa0) >= 0 {
			line = bytes.ReplaceAll(toUTF8(line), []byte("\u00a0"), []byte(" "))
		}
		line = bytes.TrimRight(line, " \t,;\"")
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
