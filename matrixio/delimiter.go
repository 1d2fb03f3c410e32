package matrixio

import (
	"bytes"
	"regexp"
	"slices"
	"strings"
)

// sampleSize is how many rows a guess looks at.
const sampleSize = 500

// sample returns the first records as they are with that delimiter, up to any fault.
func (s *source) sample(delimiter byte) []record {
	var records []record
	scanner := recordScanner{source: s.preview(), delimiter: delimiter}
	for cells := 0; len(records) < sampleSize && (cells < maxCells || len(records) < 3) && scanner.scan(); {
		r := scanner.record
		r.cells = slices.Clone(r.cells)
		records, cells = append(records, r), cells+len(r.cells)
	}
	return records
}

var sepLine = regexp.MustCompile(`(?i)^ *"?sep=([,;|\t ])"?[,;\t ]*\n`)

var delimiterNames = map[byte]string{',': "comma", ';': "semicolon", '\t': "tab", '|': "pipe", ' ': "space"}

// findDelimiter returns the delimiter that is named, or that Excel's "sep=" line
// gives, or else the one that splits the most rows.
func (s *source) findDelimiter() byte {
	if found := sepLine.FindSubmatch(s.head()); found != nil {
		delimiter := found[1][0]
		s.next()
		if s.Delimiter == 0 {
			return delimiter
		}
	}
	if s.Delimiter != 0 {
		return s.Delimiter
	}
	spaced := s.sample(' ')
	commasAreDecimal := onlyDecimalCommas(spaced)
	best, bestFit, rival := byte(' '), fit{}, byte(0)
	for _, delimiter := range []byte("\t;,|") {
		if bytes.IndexByte(s.head(), delimiter) < 0 || delimiter == ',' && commasAreDecimal {
			continue
		}
		switch f := fitOf(s.sample(delimiter)); {
		case f.split > bestFit.split || f.split == bestFit.split && f.even && !bestFit.even:
			best, bestFit, rival = delimiter, f, 0
		case f == bestFit && f.split > 0 && best != '\t':
			rival = delimiter
		}
	}
	// A sign in a few lines of a file that spaces split is part of a title or a label.
	if best != ' ' && s.Format != Lists && 2*bestFit.split < fitOf(spaced).split {
		return ' '
	}
	if best == ' ' && commasAreDecimal && fitOf(s.sample(',')).split == len(spaced) {
		rival = ','
	}
	if rival != 0 && (best == ' ' || rival != ',' || !onlyDecimalCommas(s.sample(best))) {
		s.noteAt(s.line+1, "both a %s and a %s could separate the cells; took the %[1]s, and --delimiter settles it", delimiterNames[best], delimiterNames[rival])
	}
	return best
}

// A fit is how well a delimiter suits a sample.
type fit struct {
	split int  // rows that it cuts cleanly
	even  bool // all of those into as many cells
}

func fitOf(records []record) fit {
	f, width := fit{}, 0
	for _, r := range records {
		// With the wrong delimiter, quotes end up inside cells and the right one at their edges.
		first := r.cells[0]
		leftOver := !r.quoted && (strings.HasSuffix(first, ",") || strings.HasSuffix(first, ";") || len(r.cells) == 1 && strings.ContainsAny(first, ",;"))
		if r.width < 2 || leftOver || r.strayed && slices.ContainsFunc(r.cells, opensQuotedCell) {
			continue
		}
		f.even = f.split == 0 || f.even && r.width == width
		f.split, width = f.split+1, r.width
	}
	return f
}

var opensQuotedCell = regexp.MustCompile(`[,;|\t] *"|"[,;|\t]`).MatchString

// onlyDecimalCommas reports whether the records have commas, and each is inside
// a number past the first of several cells.
func onlyDecimalCommas(records []record) (found bool) {
	for _, r := range records {
		for k, cell := range r.cells {
			if strings.Contains(cell, ",") {
				_, isNumber := parseNumber([]byte(cell))
				if !isNumber || k == 0 || len(r.cells) < 3 || cell[0] == ',' || cell[len(cell)-1] == ',' {
					return false
				}
				found = true
			}
		}
	}
	return found
}
