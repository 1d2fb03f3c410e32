package matrixio

import (
	"bytes"
	"regexp"
	"slices"
)

// edgeSizes is what an edge list says of its own size.
type edgeSizes struct {
	rows, cols, edges int64 // edges is -1 if the line is no such thing
	konect            bool
}

var (
	konectKind  = regexp.MustCompile(`(?i)^(?:sep=.\n)?"?%[ \t,;"]*(bip|sym|asym)(?:[ \t,;"].*)?\n`)
	konectSizes = regexp.MustCompile(`^"?%[ \t,;"]*(\d+)[ \t,;"]+(\d+)[ \t,;"]+(\d+)[ \t,;"]*\n`)
)

func isKonect(head []byte) bool { return konectKind.Match(head) }

// readKonectHeader reads "% bip unweighted" and, if it follows, "% edges rows cols".
func readKonectHeader(s *source) (sizes *edgeSizes, isKonect bool) {
	kind := konectKind.FindSubmatch(s.head())
	if kind == nil {
		return nil, false
	}
	s.skip(len(kind[0]), bytes.Count(kind[0], []byte{'\n'}))
	if !equalFold(kind[1], "bip") {
		s.noteAt(s.line, "this KONECT network is not bipartite; each edge is read as from a row to a column, and not mirrored")
	}
	if found := konectSizes.FindSubmatch(s.head()); found != nil {
		sizes = &edgeSizes{konect: true}
		for k, size := range []*int64{&sizes.edges, &sizes.rows, &sizes.cols} {
			*size, _ = parseCount(found[k+1])
		}
		s.next()
	}
	return sizes, true
}

// sizeLine reads r as "rows cols edges".
func sizeLine(r record) edgeSizes {
	rows, okRows := parseCount(r.cell(0))
	cols, okCols := parseCount(r.cell(1))
	edges, okEdges := parseCount(r.cell(2))
	if len(r.cells) != 3 || !okRows || !okCols || !okEdges {
		edges = -1
	}
	return edgeSizes{rows: rows, cols: cols, edges: edges}
}

// hasSizeLine reports whether the first line is three numbers that cannot be an edge
// like the others.
func (h *sheet) hasSizeLine() bool {
	sizes, body := sizeLine(h.first[0]), h.first[1:]
	if sizes.edges < 0 || h.Header == HeaderAbsent {
		return false
	}
	if len(body) == 0 {
		return sizes.edges == 0
	}
	if h.Header == HeaderPresent {
		return tallyColumns(body, 0, 2).numbers() == 2*len(body)
	}
	return !slices.ContainsFunc(body, func(r record) bool { return len(r.cells) > 2 })
}

// holds reports whether all labels are numbers within these sizes.
func (z edgeSizes) holds(b *builder) bool {
	within := func(labels []string, most int64) bool {
		return !slices.ContainsFunc(labels, func(text string) bool { n, ok := parseCount(text); return !ok || n > most })
	}
	return within(b.rows.labels, z.rows) && within(b.cols.labels, z.cols)
}

// readNumberedEdges reads edges below their sizes. KONECT counts from 1. Other
// files count from 0 or from 1, which shows only when an end of the range is used.
// Till then the last number shares the place of 0.
func (h *sheet) readNumberedEdges(sizes edgeSizes) (*Graph, error) {
	m, err := h.newMatrix(sizes.rows, sizes.cols)
	if err != nil {
		return nil, err
	}
	sizesAt, base, count := h.line, -1, int64(0)
	if sizes.konect {
		base = 1
	}
	for ; h.recordScanner.scan(); count++ {
		if h.narrow(&h.record); len(h.cells) < 2 {
			return nil, h.errorf("an edge needs two numbers")
		}
		i, err := h.numberedVertex("row", h.cells[0], m.Rows(), &base)
		if err != nil {
			return nil, err
		}
		j, err := h.numberedVertex("column", h.cells[1], m.Cols(), &base)
		if err != nil {
			return nil, err
		}
		m.Set(i, j)
	}
	if h.fault != nil {
		return nil, h.fault
	}
	const miscount = "this line promises %d edges, and the file has %d"
	if count != sizes.edges && !sizes.konect {
		return nil, h.errorAt(sizesAt, miscount+"; if the line is itself an edge, use --no-header", sizes.edges, count)
	} else if count != sizes.edges {
		h.noteAt(sizesAt, miscount, sizes.edges, count) // some of KONECT's counts are of distinct edges
	}
	if base == 1 {
		down := func(n int) func(int) int { return func(k int) int { return (k + n - 1) % n } }
		return &Graph{Matrix: moved(m, down(m.Rows()), down(m.Cols())), Format: Edges}, nil
	}
	if base < 0 && count > 0 {
		h.noteAt(sizesAt, "no edge shows whether the numbers count from 0 or from 1; took 0, which changes only the names of vertices without edges")
	}
	return &Graph{Matrix: m, Format: Edges, rowShift: -1, colShift: -1}, nil
}

// numberedVertex returns a vertex's number modulo count, and sets base if that shows it.
func (h *sheet) numberedVertex(noun, cell string, count int, base *int) (int, error) {
	if n, ok := parseCount(cell); ok && *base < 0 && (n == 0 || n == int64(count)) {
		*base = int(min(n, 1))
	}
	first := max(*base, 0)
	at, err := h.index(noun, []byte(cell), first, count)
	if err != nil {
		return 0, err
	}
	return (at + first) % count, nil
}
