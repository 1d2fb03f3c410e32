package layout

import (
	"bytes"
	"cmp"
	"errors"
	"regexp"
	"slices"
	"strings"

	"github.com/bitmatch-go/bitmatch/internal/read/text"
)

var sepLine = regexp.MustCompile(`(?i)^ *"?sep=([,;|\t ])"?[,;\t ]*\n`)

// findDelimiter returns the delimiter that is named, or that Excel's "sep=" line
// gives, or else the one that splits the most rows.
func (s *Sheet) findDelimiter() byte {
	if s.Source.Delimiter != 0 {
		return s.Source.Delimiter
	}
	if found := sepLine.FindSubmatch(s.Head()); found != nil {
		delimiter := found[1][0]
		s.Next()
		return cmp.Or(s.Hints.Delimiter, delimiter)
	}
	if s.Hints.Delimiter != 0 {
		return s.Hints.Delimiter
	}
	spaced, _ := s.sample(' ')
	commasAreDecimal := onlyDecimalCommas(spaced)
	best, bestCut, bestSample, rival := byte(' '), cut{}, spaced, byte(0)
	candidates := []byte("\t;,|")
	if len(s.Split) == 1 && bytes.Contains(candidates, []byte(s.Split)) { // it is the delimiter too only if no other cuts as many rows
		candidates = append(bytes.ReplaceAll(candidates, []byte(s.Split), nil), s.Split...)
	}
	for _, delimiter := range candidates {
		if bytes.IndexByte(s.Head(), delimiter) < 0 || delimiter == ',' && commasAreDecimal {
			continue
		}
		records, fault := s.sample(delimiter)
		switch f := cutOf(records); {
		case errors.Is(fault, text.ErrTooWide):
			return delimiter // for the reader to run into the limit, and name it
		case s.Split == string(delimiter) && f.split <= bestCut.split:
		case f.split > bestCut.split || f.split == bestCut.split && f.even && !bestCut.even:
			best, bestCut, bestSample, rival = delimiter, f, records, 0
		case f == bestCut && f.split > 0 && best != '\t':
			rival = delimiter
		}
	}
	// A sign in a few lines of a file that spaces split is part of a title or a label.
	if best != ' ' && s.Format != Lists && 2*bestCut.split < cutOf(spaced).split {
		return ' '
	}
	if best == ' ' && commasAreDecimal {
		if records, _ := s.sample(','); cutOf(records).split == len(spaced) {
			rival = ','
		}
	}
	if rival != 0 && (best == ' ' || rival != ',' || !onlyDecimalCommas(bestSample)) {
		remedy := "--delimiter"
		if s.NoFlags {
			remedy = `a first line "sep=` + string(rival) + `" or "sep=` + string(best) + `"`
		}
		s.NoteAt(s.Lines+1, "both a %s and a %s could separate the cells; took the %[1]s, and %[3]s settles it", text.DelimiterNames[best], text.DelimiterNames[rival], remedy)
	}
	return best
}

// A cut is how well a delimiter suits a sample.
type cut struct {
	split int  // rows that it cuts cleanly
	even  bool // all of those into as many cells
}

func cutOf(records []text.Record) cut {
	f, width := cut{}, 0
	for _, r := range records {
		// With the wrong delimiter, quotes end up inside cells and the right one at their edges.
		first := r.Cells[0]
		leftOver := !r.Quoted && (strings.HasSuffix(first, ",") || strings.HasSuffix(first, ";") || len(r.Cells) == 1 && strings.ContainsAny(first, ",;"))
		if r.Width < 2 || leftOver || r.Strayed && slices.ContainsFunc(r.Cells, opensQuotedCell) {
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
func onlyDecimalCommas(records []text.Record) (found bool) {
	for _, r := range records {
		for k, cell := range r.Cells {
			if strings.Contains(cell, ",") {
				_, isNumber := text.Number([]byte(cell))
				if !isNumber || k == 0 && text.TallyOf(r.Cells)[text.Word] > 0 || len(r.Cells) < 3 || cell[0] == ',' || cell[len(cell)-1] == ',' {
					return false
				}
				found = true
			}
		}
	}
	return found
}
