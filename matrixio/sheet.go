package matrixio

import (
	"bytes"
	"cmp"
	"slices"
	"strings"

	"github.com/bitmatch-go/bitmatch/internal/label"
	"github.com/bitmatch-go/bitmatch/internal/scan"
)

// The header lines of the sheets that this package writes. They leave nothing to guess.
const (
	ourEdgesHeader = "row,col"
	ourTableCorner = `row\col`
)

func isOurSheet(head []byte) bool {
	opening := string(head[:min(len(head), 16)])
	return strings.HasPrefix(opening, ourEdgesHeader+"\n") || strings.HasPrefix(opening, ourTableCorner+",")
}

// A sheet is a file of delimited cells: edges, a table, a matrix or lists. It hands
// out the records with the columns of labels in front, and without those to be left out.
type sheet struct {
	*source
	scan.Record // good until the next call of next

	Delimiter byte
	first     []scan.Record // a sample of what next will return
	records   *scan.Sheet   // nil in a trial, which reads the sample alone
	tried     int           // records that a trial has read
	picks     []pick
	above     string // the line above the first record

	ours, networkX, konect bool // who wrote it
}

// readSheet reads a sheet in a format, or chooses one if format is empty.
func readSheet(s *source, format Format) (*Graph, error) {
	h := &sheet{source: s}
	sizes := h.readKonectHeader()
	s.SkipLongComments()
	hints := scan.Hints{
		Delimiter: s.Delimiter, Header: s.Header == HeaderPresent, NoHeader: s.Header == HeaderAbsent,
		Edges: s.Format == Edges, Table: s.Format == Table, Lists: s.Format == Lists, Exact: sizes != nil && format == Edges,
	}
	if len(s.IgnoreColumns) > 0 {
		hints.Column = s.IgnoreColumns[0]
	}
	if h.ours = s.Delimiter == 0 && isOurSheet(s.Head()); h.ours {
		hints.Delimiter, hints.Exact = ',', true
	} else if before := networkXDelimiter(s.Head()); before != 0 && format == Edges {
		h.networkX, hints.Delimiter = true, cmp.Or(s.Delimiter, before) // commas between the attributes are none
	} else if h.konect && s.Delimiter == 0 && !bytes.ContainsAny(s.Head(), ",;") {
		hints.Delimiter = ' ' // these files mix spaces and tabs
	}
	if (h.konect || h.networkX) && s.Header == HeaderAuto {
		s.Header, hints.NoHeader = HeaderAbsent, h.konect
	}
	var err error
	if h.records, err = scan.NewSheet(s.Source, hints); err != nil {
		return nil, err
	}
	h.first, h.Delimiter = h.records.First, h.records.Delimiter
	if sizes != nil && format == Edges {
		return h.readNumberedEdges(*sizes, h.first)
	}
	if len(h.first) == 0 {
		return nil, h.noGraph()
	}
	for p := h.Preview(); p.Line < h.first[0].At-1; {
		line, ok := p.Next()
		if h.above = string(line); !ok {
			break
		}
	}
	if err := h.pickNamedColumns(); err != nil {
		return nil, err
	}
	return h.readBest(format)
}

func (h *sheet) readAs(format Format) (*Graph, error) {
	switch format {
	case Table:
		return h.readTable()
	case Matrix:
		return h.readMatrix()
	case Lists:
		return h.readLists()
	}
	return h.readEdges()
}

// next reads a record. When there is none, fault tells whether that is an error.
func (h *sheet) next() bool {
	if h.records == nil {
		if h.tried++; h.tried > len(h.first) {
			return false
		}
		h.Record = h.first[h.tried-1]
		return true
	}
	for h.records.Scan() {
		h.Record = h.records.Record
		for _, p := range h.picks {
			p.apply(&h.Record)
		}
		if len(h.Cells) > 0 {
			return true
		}
	}
	return false
}

func (h *sheet) fault() error {
	if h.records == nil {
		return nil
	}
	return h.records.Fault
}

// A pick rearranges the columns of a record.
type pick struct {
	front   []int // these come first, in this order
	ignored []int
}

func (p pick) apply(r *scan.Record) {
	cells := make([]string, 0, len(p.front)+len(r.Cells))
	for _, k := range p.front {
		cells = append(cells, r.Cell(k))
	}
	for k := range r.Width {
		if !slices.Contains(p.front, k) && !slices.Contains(p.ignored, k) {
			cells = append(cells, r.Cell(k))
		}
	}
	r.Width = len(cells)
	for len(cells) > 0 && cells[len(cells)-1] == "" {
		cells = cells[:len(cells)-1]
	}
	r.Cells = cells
}

// pick applies p to the sample, and to the records to come.
func (h *sheet) pick(p pick) error {
	if len(p.front)+len(p.ignored) == 0 {
		return nil
	}
	at, first := h.first[0].At, slices.Clone(h.first)
	for k := range first {
		p.apply(&first[k])
	}
	if h.first = slices.DeleteFunc(first, func(r scan.Record) bool { return len(r.Cells) == 0 }); len(h.first) == 0 {
		return h.ErrorAt(at, "--ignore-column leaves no column")
	}
	h.picks = append(slices.Clip(h.picks), p)
	return nil
}

// pickNamedColumns does what the options say of the columns.
func (h *sheet) pickNamedColumns() error {
	var p pick
	for _, name := range h.IgnoreColumns {
		if h.Header == HeaderAbsent {
			return h.ErrorAt(h.first[0].At, "--ignore-column needs a header, and --no-header says that there is none")
		}
		columns, err := h.columnsNamed("--ignore-column", name)
		if err != nil {
			return err
		}
		h.Header, p.ignored = HeaderPresent, append(p.ignored, columns...)
	}
	for _, name := range h.LabelColumns {
		columns, err := h.columnsNamed("--label-column", name)
		if err != nil {
			return err
		}
		if slices.Contains(p.front, columns[0]) || slices.Contains(p.ignored, columns[0]) {
			return h.ErrorAt(h.first[0].At, "--label-column: the column %s is named twice", label.Excerpt(name))
		}
		p.front = append(p.front, columns[0])
	}
	if h.ValueColumn != "" && !h.networkX {
		columns, err := h.columnsNamed("--value-column", h.ValueColumn)
		if err != nil {
			return err
		}
		for k := 0; len(p.front) < 2; k++ {
			if k != columns[0] && !slices.Contains(p.front, k) && !slices.Contains(p.ignored, k) {
				p.front = append(p.front, k)
			}
		}
		p.front = append(p.front, columns[0])
	}
	if h.hasArrows() && p.front == nil {
		p.ignored = append(p.ignored, 1)
	}
	return h.pick(p)
}

// columnsNamed finds a column by its name, which shows that there is a header, or else by its number from 1.
func (h *sheet) columnsNamed(flag, name string) ([]int, error) {
	header := h.first[0]
	number, isNumber := scan.Count(name)
	if columns := scan.ColumnsNamed(header, name); columns != nil && (!isNumber || h.Header == HeaderPresent || flag == "--ignore-column") {
		h.Header = cmp.Or(h.Header, HeaderPresent)
		return columns, nil
	}
	if isNumber && number > 0 && slices.ContainsFunc(h.first, func(r scan.Record) bool { return int64(r.Width) >= number }) {
		return []int{int(number - 1)}, nil
	}
	return nil, h.ErrorAt(header.At, "%s: the header has no column %s, only %s", flag, label.Excerpt(name), label.Excerpt(strings.Join(header.Cells, ", ")))
}

// hasArrows knows edges that are typed as "Ana -> early".
func (h *sheet) hasArrows() bool {
	arrow := h.first[0].Cell(1)
	return h.Delimiter == ' ' && h.Format != Table && slices.Contains([]string{"->", "=>", "<->", "→", "--"}, arrow) &&
		!slices.ContainsFunc(h.first, func(r scan.Record) bool { return r.Cell(1) != arrow || len(r.Cells) < 3 })
}

// finish returns the graph of a sheet.
func (h *sheet) finish(b *builder, format Format) (*Graph, error) {
	if len(b.rows.labels) == 0 && !h.ours {
		h.NoteAt(h.first[0].At, "there are no rows below the header; if that line is data, use --no-header")
	}
	return b.graph(format)
}
