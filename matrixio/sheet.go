package matrixio

import (
	"bytes"
	"cmp"
	"slices"
	"strings"
)

// A sheet is a file of delimited cells: edges, a table or lists. It scans the
// records below any title, without the columns that are to be left out.
type sheet struct {
	recordScanner
	first   []record // a sample of what scan will return
	ours    bool     // this package wrote it
	margin  int      // blank columns on the left
	ignored []int    // columns to leave out, ascending
}

// readSheet reads edges, a table or lists. It chooses if format is empty.
func readSheet(s *source, format Format) (*Graph, error) {
	sizes, konect := readKonectHeader(s)
	s.skipLongComments()
	h := &sheet{recordScanner: recordScanner{source: s, delimiter: ','}, ours: s.Delimiter == 0 && isOurSheet(s.head())}
	networkX := s.Delimiter == 0 && format == Edges && isNetworkX(s.head())
	if networkX {
		h.delimiter = ' ' // commas between the attributes are none
	} else if !h.ours {
		h.delimiter = s.findDelimiter()
	}
	if konect && h.delimiter == '\t' {
		h.delimiter = ' ' // these files mix the two
	}
	if sizes != nil && format == Edges {
		return h.readNumberedEdges(*sizes)
	}
	if (konect || networkX) && s.Header == HeaderAuto {
		s.Header = HeaderAbsent
	}
	if err := h.findLayout(); err != nil {
		return nil, err
	}
	if format == "" {
		var err error
		if format, err = h.guessFormat(); err != nil {
			return nil, err
		}
	}
	switch format {
	case Table:
		return h.readTable()
	case Lists:
		return h.readLists()
	}
	return h.readEdges()
}

// findLayout skips the title and finds the columns to leave out.
func (h *sheet) findLayout() error {
	h.first = h.sample(h.delimiter)
	if len(h.first) == 0 {
		h.recordScanner.scan()
		return cmp.Or(h.fault, h.noGraph())
	}
	if !h.ours {
		title := h.titleRows()
		for _, r := range h.first[:title] {
			h.recordScanner.scan()
			h.noteTitle(r.at, strings.Join(r.cells, " "))
		}
		h.first = h.first[title:]
		h.findMargin()
	}
	if err := h.findIgnored(); err != nil {
		return err
	}
	for k := range h.first {
		h.narrow(&h.first[k])
	}
	if h.first = slices.DeleteFunc(h.first, func(r record) bool { return len(r.cells) == 0 }); len(h.first) == 0 {
		return h.errorf("--ignore-column leaves no column")
	}
	return nil
}

func (s *source) noteTitle(line int, text string) {
	s.noteAt(line, "%s is taken as a title, and skipped", excerpt(text))
}

func (h *sheet) findMargin() {
	if len(h.first) < 2 {
		return // the blank may be a table's corner
	}
	h.margin = maxCells
	for _, r := range h.first {
		h.margin = min(h.margin, slices.IndexFunc(r.cells, func(cell string) bool { return cell != "" }))
	}
	for k := range h.margin {
		h.ignored = append(h.ignored, k)
	}
}

func (h *sheet) findIgnored() error {
	header := h.first[0]
	for _, name := range h.IgnoreColumns {
		if h.Header == HeaderAbsent {
			return h.errorAt(header.at, "--ignore-column needs a header, and --no-header says that there is none")
		}
		h.Header = HeaderPresent
		columns := columnsNamed(header, name)
		if len(columns) == 0 {
			return h.errorAt(header.at, "--ignore-column: the header has no column %s, only %s", excerpt(name), excerpt(strings.Join(header.cells, ", ")))
		}
		h.ignored = append(h.ignored, columns...)
	}
	if h.Format != Table && h.hasIndexColumn() {
		h.noteAt(header.at, "the first column has no name and counts the lines, so it is left out; if this is a table, use --format table")
		h.ignored, h.Header = append(h.ignored, h.margin), HeaderPresent
	}
	if h.hasArrows() {
		h.ignored = append(h.ignored, 1)
	}
	slices.Sort(h.ignored)
	h.ignored = slices.Compact(h.ignored)
	return nil
}

// columnsNamed finds a name in a header: as it is, or else in any case and spacing.
func columnsNamed(header record, name string) (columns []int) {
	for _, form := range []func(string) string{cellLabel, fold} {
		want := form(name)
		for k, cell := range header.cells {
			if form(cell) == want {
				columns = append(columns, k)
			}
		}
		if columns != nil {
			break
		}
	}
	return columns
}

// hasIndexColumn knows the line numbers that pandas and R put before an edge list.
func (h *sheet) hasIndexColumn() bool {
	header, body, k := h.first[0], h.first[1:], h.margin
	if header.cell(k) != "" || len(header.cells) < k+3 || len(body) == 0 || h.Header == HeaderAbsent {
		return false
	}
	if !allNumbers(body, k) || tallyColumns(body, k+1, k+3).onlyYesOrNo() {
		return false
	}
	return hasUsualWords(header.cells[k+1:]) && !isSideWord(header.cell(k+3)) || tallyColumns(body, k+1, k+2)[wordCell] == len(body)
}

// hasArrows knows edges that are typed as "Ana -> early".
func (h *sheet) hasArrows() bool {
	arrow := h.first[0].cell(1)
	return h.delimiter == ' ' && h.Format != Table && slices.Contains([]string{"->", "=>", "<->", "→", "--"}, arrow) &&
		!slices.ContainsFunc(h.first, func(r record) bool { return r.cell(1) != arrow || len(r.cells) < 3 })
}

// narrow takes the ignored columns out of r.
func (h *sheet) narrow(r *record) {
	if len(h.ignored) == 0 {
		return
	}
	kept, ignored := r.cells[:0], h.ignored
	for k, cell := range r.cells {
		if len(ignored) > 0 && ignored[0] == k {
			ignored = ignored[1:]
		} else {
			kept = append(kept, cell)
		}
	}
	for len(kept) > 0 && kept[len(kept)-1] == "" {
		kept = kept[:len(kept)-1]
	}
	dropped, _ := slices.BinarySearch(h.ignored, r.width)
	r.cells, r.width = kept, r.width-dropped
}

func (h *sheet) scan() bool {
	for h.recordScanner.scan() {
		if tallyOf(h.cells[:min(h.margin, len(h.cells))])[blankCell] < h.margin {
			h.fault = h.errorAt(h.at, "this line has text in a first column that is blank above it")
			return false
		}
		if h.narrow(&h.record); len(h.cells) == 0 {
			continue
		}
		if first := h.cells[0]; !h.quoted && h.at > h.first[0].at && first != "" && (first[0] == '#' || first[0] == '%') {
			h.noteOnce(h.at, "%s is read as a label; a comment needs a space after its sign", excerpt(first))
		}
		return true
	}
	return false
}

// skipLongComments moves on while comments and blank lines fill half of the
// head, so that a sample has records to go by.
func (s *source) skipLongComments() {
	for {
		size, lines := 0, 0
		for line := range bytes.Lines(s.head()) {
			text := strings.Trim(string(line), " \t,;\n")
			if text != "" && !opensComment(text) {
				break
			}
			size, lines = size+len(line), lines+1
		}
		if size < bufferSize/2 {
			return
		}
		s.skip(size, lines)
	}
}
