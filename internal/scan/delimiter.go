package scan

import (
	"bytes"
	"cmp"
	"errors"
	"regexp"
	"slices"
	"strings"
)

// SampleSize is how many rows a guess looks at.
const SampleSize = 500

// sample returns the first records as they are with that delimiter, up to any fault.
func (s *Source) sample(delimiter byte) (records []Record, fault error) {
	scanner := Scanner{Source: s.Preview(), Delimiter: delimiter}
	for cells := 0; len(records) < SampleSize && (cells < MaxCells || len(records) < 3) && scanner.Scan(); {
		records, cells = append(records, scanner.Clone()), cells+len(scanner.Cells)
	}
	return records, scanner.Fault
}

var sepLine = regexp.MustCompile(`(?i)^ *"?sep=([,;|\t ])"?[,;\t ]*\n`)

// DelimiterNames holds what messages call the delimiters.
var DelimiterNames = map[byte]string{',': "comma", ';': "semicolon", '\t': "tab", '|': "pipe", ' ': "space"}

// findDelimiter returns the delimiter that is named, or that Excel's "sep=" line
// gives, or else the one that splits the most rows.
func (s *Source) findDelimiter(hints Hints) byte {
	if found := sepLine.FindSubmatch(s.Head()); found != nil {
		delimiter := found[1][0]
		s.Next()
		return cmp.Or(hints.Delimiter, delimiter)
	}
	if hints.Delimiter != 0 {
		return hints.Delimiter
	}
	spaced, _ := s.sample(' ')
	commasAreDecimal := onlyDecimalCommas(spaced)
	best, bestFit, bestSample, rival := byte(' '), fit{}, spaced, byte(0)
	for _, delimiter := range []byte("\t;,|") {
		if bytes.IndexByte(s.Head(), delimiter) < 0 || delimiter == ',' && commasAreDecimal {
			continue
		}
		records, fault := s.sample(delimiter)
		switch f := fitOf(records); {
		case errors.Is(fault, errTooWide):
			return delimiter // for the reader to run into the limit, and name it
		case f.split > bestFit.split || f.split == bestFit.split && f.even && !bestFit.even:
			best, bestFit, bestSample, rival = delimiter, f, records, 0
		case f == bestFit && f.split > 0 && best != '\t':
			rival = delimiter
		}
	}
	// A sign in a few lines of a file that spaces split is part of a title or a label.
	if best != ' ' && !hints.Lists && 2*bestFit.split < fitOf(spaced).split {
		return ' '
	}
	if best == ' ' && commasAreDecimal {
		if records, _ := s.sample(','); fitOf(records).split == len(spaced) {
			rival = ','
		}
	}
	if rival != 0 && (best == ' ' || rival != ',' || !onlyDecimalCommas(bestSample)) {
		remedy := "--delimiter"
		if hints.NoFlags {
			remedy = `a first line "sep=` + string(rival) + `" or "sep=` + string(best) + `"`
		}
		s.NoteAt(s.Line+1, "both a %s and a %s could separate the cells; took the %[1]s, and %[3]s settles it", DelimiterNames[best], DelimiterNames[rival], remedy)
	}
	return best
}

// A fit is how well a delimiter suits a sample.
type fit struct {
	split int  // rows that it cuts cleanly
	even  bool // all of those into as many cells
}

func fitOf(records []Record) fit {
	f, width := fit{}, 0
	for _, r := range records {
		// With the wrong delimiter, quotes end up inside cells and the right one at their edges.
		first := r.Cells[0]
		leftOver := !r.Quoted && (strings.HasSuffix(first, ",") || strings.HasSuffix(first, ";") || len(r.Cells) == 1 && strings.ContainsAny(first, ",;"))
		if r.Width < 2 || leftOver || r.strayed && slices.ContainsFunc(r.Cells, opensQuotedCell) {
			continue
		}
		f.even = f.split == 0 || f.even && r.Width == width
		f.split, width = f.split+1, r.Width
	}
	return f
}

var opensQuotedCell = regexp.MustCompile(`[,;|\t] *"|"[,;|\t]`).MatchString

// onlyDecimalCommas reports whether the records have commas, and each is inside
// a number among several cells, and not in the label before them.
func onlyDecimalCommas(records []Record) (found bool) {
	for _, r := range records {
		for k, cell := range r.Cells {
			if strings.Contains(cell, ",") {
				_, isNumber := Number([]byte(cell))
				if !isNumber || k == 0 && TallyOf(r.Cells)[Word] > 0 || len(r.Cells) < 3 || cell[0] == ',' || cell[len(cell)-1] == ',' {
					return false
				}
				found = true
			}
		}
	}
	return found
}
