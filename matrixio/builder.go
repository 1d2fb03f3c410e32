package matrixio

import (
	"slices"
	"strconv"
)

// A builder makes a labelled graph whose size is known only at the end.
type builder struct {
	*source
	rows, cols labelSet
	edges      *edgeSet
}

func newBuilder(s *source) *builder {
	return &builder{
		source: s,
		rows:   labelSet{source: s, noun: "row"},
		cols:   labelSet{source: s, noun: "column"},
		edges:  &edgeSet{source: s},
	}
}

// vertex returns the number of a cell's label on a side, and whether it is new there.
func (b *builder) vertex(side *labelSet, line int, cell string) (at int, isNew bool, err error) {
	if at, isNew, err = side.add(line, cell); isNew {
		b.edges.rows, b.edges.cols = len(b.rows.labels), len(b.cols.labels)
		err = b.checkSize(int64(b.edges.rows), int64(b.edges.cols))
	}
	return at, isNew, err
}

// addTo enters a pair of b's vertices in another set than its edges.
func (b *builder) addTo(set *edgeSet, i, j int) {
	set.rows, set.cols = b.edges.rows, b.edges.cols
	set.add(i, j)
}

func (b *builder) graph(format Format) (*Graph, error) {
	g, err := b.edges.graph(format)
	if err == nil {
		g.RowLabels, g.ColLabels = b.rows.labels, b.cols.labels
	}
	return g, err
}

// sortNumbers sorts each side whose labels are a run of whole numbers, so that a
// matrix that was written as edges comes back as it was. No label may be added after it.
func (b *builder) sortNumbers() (err error) {
	rowTo, rowsMove := sortIfNumbered(b.rows.labels)
	colTo, colsMove := sortIfNumbered(b.cols.labels)
	if rowsMove || colsMove {
		b.edges, err = b.edges.moved(b.edges.rows, b.edges.cols, func(i, j int) (int, int) { return rowTo(i), colTo(j) })
	}
	return err
}

// sortIfNumbered sorts such labels, and says where each has gone and whether any has moved.
func sortIfNumbered(labels []string) (to func(int) int, changed bool) {
	stay := func(k int) int { return k }
	var numbers []int
	for _, text := range labels {
		n, err := strconv.Atoi(text)
		if err != nil || n < 0 || strconv.Itoa(n) != text {
			return stay, false
		}
		numbers = append(numbers, n)
	}
	if slices.IsSorted(numbers) {
		return stay, false
	}
	least := slices.Min(numbers)
	if slices.Max(numbers)-least != len(labels)-1 {
		return stay, false
	}
	for k, text := range slices.Clone(labels) {
		labels[numbers[k]-least] = text
	}
	return func(k int) int { return numbers[k] - least }, true
}
