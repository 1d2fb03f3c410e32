package layout

import (
	"bytes"
	"cmp"
	"regexp"

	"github.com/bitmatch-go/bitmatch/internal/read/text"
)

// This file knows the sheets that programs write, which leave little to guess.

// The headers of the sheets that matrixio writes.
const (
	OurEdgesHeader = "row,col"
	OurTableCorner = `row\col`
)

// IsOurs reports whether a file opens as those do.
func IsOurs(head []byte) bool {
	return bytes.HasPrefix(head, []byte(OurEdgesHeader+"\n")) || bytes.HasPrefix(head, []byte(OurTableCorner+","))
}

// IsEdgeList reports whether a file opens as one of KONECT's or NetworkX's does.
func IsEdgeList(head []byte) bool { return konectKind.Match(head) || networkXDelimiter(head) != 0 }

// findWriter adds to the hints what the writer of the file implies.
func (s *Sheet) findWriter() {
	s.readKONECTHeader()
	s.SkipLongComments()
	head, given := s.Head(), s.Hints.Delimiter
	if s.Ours = given == 0 && IsOurs(head); s.Ours {
		s.Hints.Delimiter = ','
	} else if before := networkXDelimiter(head); before != 0 && s.Format == Edges {
		s.NetworkX, s.Hints.Delimiter = true, cmp.Or(given, before) // commas between the attributes are none
	} else if s.KONECT && !bytes.ContainsAny(head, ",;") {
		s.Hints.Delimiter = cmp.Or(given, ' ') // these files mix spaces and tabs
	}
}

var (
	konectKind  = regexp.MustCompile(`(?i)^(?:sep=.\n)?"?%[ \t,;"]*(bip|sym|asym)(?:[ \t,;"].*)?\n`)
	konectSizes = regexp.MustCompile(`^"?%[ \t,;"]*(\d+)[ \t,;"]+(\d+)[ \t,;"]+(\d+)[ \t,;"]*\n`)
)

// readKONECTHeader reads "% bip unweighted" and, if it follows, "% edges rows cols".
func (s *Sheet) readKONECTHeader() {
	kind := konectKind.FindSubmatch(s.Head())
	if kind == nil {
		return
	}
	s.KONECT, s.Header = true, cmp.Or(s.Header, HeaderAbsent)
	s.Skip(len(kind[0]), bytes.Count(kind[0], []byte{'\n'}))
	if !text.EqualFold(kind[1], "bip") {
		s.Notef("this KONECT network is not bipartite; each edge is read as from a row to a column, and not mirrored")
	}
	if found := konectSizes.FindSubmatch(s.Head()); found != nil {
		size := func(k int) int64 { n, _ := text.Count(found[k]); return n }
		if s.Format == Edges {
			s.Sizes = &Sizes{Edges: size(1), Rows: size(2), Cols: size(3), At: s.Lines + 1}
		}
		s.Next()
	}
}

// NetworkX's write_edgelist ends each line with a dictionary of attributes.
var networkXLine = regexp.MustCompile(`^[^{]+?([,;|\t] *| +)"?\{(?:['"].*:.*)?\}"?[,;\t ]*$`)

// networkXDelimiter returns what stands before the dictionary on the first line of data, or 0 if it has none.
func networkXDelimiter(head []byte) byte {
	lines := 0
	for line := range bytes.Lines(head) {
		if line = bytes.TrimSpace(line); len(line) == 0 || line[0] == '#' {
			continue
		}
		if bytes.IndexByte(line, '{') > 0 {
			if found := networkXLine.FindSubmatch(line); found != nil {
				return found[1][0]
			}
		}
		// Only a title, which is one piece of text, may come before.
		if lines++; lines > text.MaxTitleLines || bytes.ContainsAny(bytes.TrimRight(line, ",;\t "), ",;\t|") {
			break
		}
	}
	return 0
}
