package matrixio

import (
	"bytes"
	"cmp"
	"regexp"
	"slices"

	"github.com/bitmatch-go/bitmatch/internal/scan"
)

// edgeSizes is what an edge list says of its own size.
type edgeSizes struct {
	rows, cols, edges int64 // edges is -1 if the line is no such thing, and rows too if it is not even "rows cols"
	at                int   // the line
	konect            bool
}

var (
	konectKind  = regexp.MustCompile(`(?i)^(?:sep=.\n)?"?%[ \t,;"]*(bip|sym|asym)(?:[ \t,;"].*)?\n`)
	konectSizes = regexp.MustCompile(`^"?%[ \t,;"]*(\d+)[ \t,;"]+(\d+)[ \t,;"]+(\d+)[ \t,;"]*\n`)
)

func isKonect(head []byte) bool { return konectKind.Match(head) }

// readKonectHeader reads "% bip unweighted" and, if it follows, "% edges rows cols".
func (h *sheet) readKonectHeader() (sizes *edgeSizes) {
	kind := konectKind.FindSubmatch(h.Head())
	if kind == nil {
		return nil
	}
	h.konect = true
	h.Skip(len(kind[0]), bytes.Count(kind[0], []byte{'\n'}))
	if !scan.EqualFold(kind[1], "bip") {
		h.NoteAt(h.Line, "this KONECT network is not bipartite; each edge is read as from a row to a column, and not mirrored")
	}
	if found := konectSizes.FindSubmatch(h.Head()); found != nil {
		sizes = &edgeSizes{konect: true, at: h.Line + 1}
		for k, size := range []*int64{&sizes.edges, &sizes.rows, &sizes.cols} {
			*size, _ = scan.Count(found[k+1])
		}
		h.Next()
	}
	return sizes
}

// sizeLine reads r as "rows cols edges".
func sizeLine(r scan.Record) edgeSizes {
	rows, okRows := scan.Count(r.Cell(0))
	cols, okCols := scan.Count(r.Cell(1))
	edges, okEdges := scan.Count(r.Cell(2))
	if !okRows || !okCols {
		rows = -1
	}
	if len(r.Cells) != 3 || rows < 0 || !okEdges || edges > 0 && min(rows, cols) == 0 {
		edges = -1
	}
	return edgeSizes{rows: rows, cols: cols, edges: edges, at: r.At}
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
		return scan.TallyColumns(body, 0, 2).Numbers() == 2*len(body)
	}
	return !slices.ContainsFunc(body, func(r scan.Record) bool { return len(r.Cells) > 2 })
}

// An idRange is how far the labels of some edges reach, if they are all numbers.
type idRange struct {
	rows, cols       int64 // the largest
	hasZero, hasWord bool
}

func (r *idRange) include(edge scan.Record) {
	row, okRow := scan.Count(edge.Cell(0))
	col, okCol := scan.Count(edge.Cell(1))
	*r = idRange{max(r.rows, row), max(r.cols, col), r.hasZero || row == 0 || col == 0, r.hasWord || !okRow || !okCol}
}

// within reports whether the sizes have room for the labels, counted from 0 or from 1.
func (r idRange) within(sizes edgeSizes) bool {
	if r.hasZero && sizes.edges >= 0 {
		return !r.hasWord && r.rows < sizes.rows && r.cols < sizes.cols
	}
	return !r.hasWord && r.rows <= sizes.rows && r.cols <= sizes.cols
}

const eitherBase = "no edge shows whether the numbers count from 0 or from 1; took 0, which changes only the names of vertices without edges"

// renumber returns the edges of b as those of a graph with the sizes. It is for a
// first line that looks like a weighted edge, but bounds the others and counts them.
func (h *sheet) renumber(b *builder, sizes edgeSizes, ids idRange) (*Graph, error) {
	h.NoteAt(sizes.at, `the first line is taken as "rows cols edges", which the lines below bear out; use --no-header if it is an edge, or --header`)
	base := int64(0)
	if ids.rows == sizes.rows || ids.cols == sizes.cols {
		base = 1
	} else if !ids.hasZero {
		h.NoteAt(sizes.at, eitherBase)
	}
	if err := h.checkSize(sizes.rows, sizes.cols); err != nil {
		return nil, err
	}
	place := func(text string) int { n, _ := scan.Count(text); return int(n - base) }
	edges, err := b.edges.moved(int(sizes.rows), int(sizes.cols), func(i, j int) (int, int) { return place(b.rows.labels[i]), place(b.cols.labels[j]) })
	if err != nil {
		return nil, err
	}
	return numberedGraph(edges, int(base))
}

func numberedGraph(edges *edgeSet, base int) (*Graph, error) {
	g, err := edges.graph(Edges)
	if err == nil {
		g.rowShift, g.colShift = base-1, base-1
	}
	return g, err
}

// readNumberedEdges reads edges below their sizes. KONECT counts from 1. Other
// files count from 0 or from 1, which shows only when an end of the range is used.
// Till then the last number shares the place of 0.
func (h *sheet) readNumberedEdges(sizes edgeSizes, sample []scan.Record) (*Graph, error) {
	edges, err := h.newEdgeSet(sizes.rows, sizes.cols, sizes.edges)
	if err != nil {
		return nil, err
	}
	values, zeros := newEdgeValues(h, sample), &edgeSet{source: h.source, rows: edges.rows, cols: edges.cols}
	sizesAt, base, count := sizes.at, -1, int64(0)
	if sizes.konect {
		base = 1
	}
	for ; h.next(); count++ {
		if len(h.Cells) < 2 {
			return nil, h.ErrorAt(h.At, "an edge needs two numbers%s", h.ifGuessed("; if each line is a row and its choices, use --format lists"))
		}
		i, err := h.numberedVertex("row", h.Cells[0], edges.rows, &base)
		if err != nil {
			return nil, err
		}
		j, err := h.numberedVertex("column", h.Cells[1], edges.cols, &base)
		if err != nil {
			return nil, err
		}
		switch what, err := values.of(h.Record); {
		case err != nil:
			return nil, err
		case what == anEdge:
			edges.add(i, j)
		case what == aZero:
			zeros.add(i, j)
		}
	}
	if err := h.fault(); err != nil {
		return nil, err
	}
	values.addZeros(zeros, edges)
	const miscount = "this line promises %d edges, and the file has %d"
	if h.records == nil {
		count = sizes.edges // a trial does not see them all
	}
	if count != sizes.edges && !sizes.konect {
		return nil, h.ErrorAt(sizesAt, miscount+"; if the line is itself an edge, use --no-header", sizes.edges, count)
	} else if count != sizes.edges {
		h.NoteAt(sizesAt, miscount, sizes.edges, count) // some of KONECT's counts are of distinct edges
	}
	if base == 1 {
		down := func(k, n int) int { return cmp.Or(k, n) - 1 }
		if edges, err = edges.moved(edges.rows, edges.cols, func(i, j int) (int, int) { return down(i, int(sizes.rows)), down(j, int(sizes.cols)) }); err != nil {
			return nil, err
		}
	} else if base < 0 && count > 0 {
		h.NoteAt(sizesAt, eitherBase)
	}
	return numberedGraph(edges, max(base, 0))
}

// numberedVertex returns a vertex's number modulo count, and sets base if that shows it.
func (h *sheet) numberedVertex(noun, cell string, count int, base *int) (int, error) {
	n, ok := scan.Count(cell)
	if ok && n > 0 && n < int64(count) {
		return int(n), nil // it is in range from either base
	}
	if ok && *base < 0 && (n == 0 || n == int64(count)) {
		*base = int(min(n, 1))
	}
	first := max(*base, 0)
	at, err := h.index(noun, []byte(cell), first, count)
	if err != nil {
		return 0, err
	}
	return (at + first) % count, nil
}
