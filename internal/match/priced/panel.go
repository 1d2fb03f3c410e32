package priced

import (
	"slices"

	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/internal/simd"
)

// A panel is a copy of some adjacent lines of a table, where those are its columns or need cleaning.
// A column takes a cache line from each row, so its neighbors come almost free with it.
type panel struct {
	from  int32       // the first line
	lines [][]float64 // views of the cells
	cells []float64
	place [1]int32
}

// lineOf returns line i of a table. A copy is good until the next.
func (m *Matcher) lineOf(i int32) simd.CostLine {
	if !m.direct {
		i = m.placeInPanel(i)
	}
	return m.table.Line(i)
}

// eachTable passes on some lines of a table: all at once if they are at hand, or else one by one.
func (m *Matcher) eachTable(lines []int32, use func(t simd.CostTable, lines []int32, done int)) {
	if m.direct || len(m.panel.lines) == len(m.own.load) {
		use(m.table, lines, 0)
		return
	}
	for done, i := range lines {
		m.panel.place[0] = m.placeInPanel(i)
		use(m.table, m.panel.place[:], done)
	}
}

// placeInPanel copies line i if need be: with all others if the table is small, and with the next few if they come in turn.
func (m *Matcher) placeInPanel(i int32) int32 {
	p, n := &m.panel, len(m.own.load)
	switch place := int(i - p.from); {
	case 0 <= place && place < len(p.lines):
	case int64(n)*int64(len(m.other.load)) <= maxCellsCopied:
		m.fillPanel(0, n)
	case place == len(p.lines):
		m.fillPanel(i, min(panelLines, n-int(i)))
	default:
		m.fillPanel(i, 1)
	}
	return i - p.from
}

func (m *Matcher) fillPanel(from int32, count int) {
	p, width := &m.panel, len(m.other.load)
	p.from, p.cells, p.lines = from, bitvec.Resize(p.cells, count*width), slices.Grow(p.lines[:0], count)[:count]
	for k := range p.lines {
		p.lines[k] = p.cells[k*width:][:width]
	}
	switch {
	case m.scale != 1 || m.floor != -inf:
		for k, line := range p.lines {
			for j := range line {
				line[j] = m.cell(from+int32(k), int32(j)) * m.Sign
			}
		}
	case m.Wide != nil:
		copyColumns(p.lines, m.Wide, int(from))
	default:
		copyColumns(p.lines, m.Narrow, int(from))
	}
	m.table = simd.TableOf(p.lines, m.Sign)
}

// copyColumns fills the lines from the columns of a table, from that one on.
func copyColumns[F float32 | float64](lines [][]float64, table [][]F, from int) {
	n := len(table)
	for ; len(lines) >= 4; lines, from = lines[4:], from+4 {
		a, b, c, d := lines[0][:n], lines[1][:n], lines[2][:n], lines[3][:n]
		for i, row := range table {
			four := (*[4]F)(row[from : from+4])
			a[i], b[i], c[i], d[i] = float64(four[0]), float64(four[1]), float64(four[2]), float64(four[3])
		}
	}
	for k, line := range lines {
		line, j := line[:n], from+k
		for i, row := range table {
			line[i] = float64(row[j])
		}
	}
}
