package main

import (
	"fmt"
	"strconv"

	"github.com/bitmatch-go/bitmatch/cmd/internal/adjmat"
	"github.com/bitmatch-go/bitmatch/internal/bitvec"
)

// shows reports whether a matrix with this fate belongs in the listing.
func (o *options) shows(fate adjmat.Fate) bool {
	switch {
	case o.filter && o.unfiltered:
		return fate == adjmat.Unfiltered
	case o.all || !o.filter && !o.matchings: // without those two, matrices are merely enumerated
		return true
	}
	return fate == adjmat.Matched || fate == adjmat.BadFailure
}

// appendCase appends a matrix's entry in the listing. All but the rows of a
// matrix that the filter has no quarrel with are comments.
func (o *options) appendCase(text []byte, c *adjmat.Case) []byte {
	if !o.shows(c.Fate) {
		return text
	}
	if !o.linear {
		text = append(text, '\n')
	}
	if o.ids {
		text = append(strconv.AppendUint(append(text, "#--"...), c.ID, 10), '\n')
	}
	remark, prefix := o.remark(c), ""
	if remark != "" {
		prefix = "#"
	}
	text = o.appendGrid(text, prefix, c.Rows(), func(i int32, digits []byte) {
		row := c.Matrix.Row(int(i))
		for j := range digits {
			if bitvec.Has(row, j) {
				digits[j] = '1'
			}
		}
	})
	text = append(text, remark...)
	if o.matchings && (c.Fate == adjmat.Matched || c.Fate == adjmat.BadFailure) {
		colOf := c.Matching()
		text = append(text, "#%MATCHING%\n"...)
		text = o.appendGrid(text, "# ", c.Rows(), func(i int32, digits []byte) { digits[colOf[i]] = '1' })
		text = append(text, "#####\n"...)
	}
	return text
}

// remark returns the line that says why a matrix is commented out, if it is.
func (o *options) remark(c *adjmat.Case) string {
	switch {
	case c.Fate == adjmat.Rejected:
		return fmt.Sprintf("#(Filtered by test %d: %s)\n", c.By, testLabels[c.By])
	case c.Fate == adjmat.BadFailure:
		return fmt.Sprintf("#(Bad failure of test %d: %s)\n", c.By, testLabels[c.By])
	case c.Fate == adjmat.Unfiltered && o.filter:
		return "#(Not filtered)\n"
	}
	return ""
}

// appendGrid appends a square matrix, each of whose rows fill makes out of zeros.
func (o *options) appendGrid(text []byte, prefix string, rows []int32, fill func(i int32, digits []byte)) []byte {
	for at, i := range rows {
		if at == 0 || !o.linear {
			text = append(text, prefix...)
		}
		for range rows {
			text = append(text, '0')
		}
		fill(i, text[len(text)-len(rows):])
		if at == len(rows)-1 || !o.linear {
			text = append(text, '\n')
		}
	}
	return text
}
