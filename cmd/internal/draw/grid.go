package draw

import (
	"image"
	"slices"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/dm"
)

const (
	mostLabelled = 60   // a side with more lines has no labels
	longestSide  = 1400 // in pixels; beyond that, lines share a pixel
	shortestSide = 240  // a side without labels is stretched to this, however oblong the matrix
)

// A grid places the rows and columns of a matrix.
type grid struct {
	Subject
	d          *dm.Decomposition
	rows, cols axis
	colPlace   []int32 // of each column in its order
	origin     image.Point
}

// An axis places the rows, or the columns. Both are lines.
type axis struct {
	order  []int32 // the lines, as they are shown
	marked []bool  // the line is one of the violator's members or neighbors
	length int     // in pixels
}

func newGrid(s Subject, d *dm.Decomposition) *grid {
	longer := max(len(d.Rows), len(d.Cols))
	g := &grid{Subject: s, d: d, rows: newAxis(len(d.Rows), longer), cols: newAxis(len(d.Cols), longer)}
	if v := s.Violator; v != nil {
		rows, cols := v.Members, v.Neighbors
		if v.Side == bitmatrix.ColSide {
			rows, cols = cols, rows
		}
		g.rows.mark(rows)
		g.cols.mark(cols)
	}
	for _, part := range g.parts() {
		g.add(part)
	}
	g.colPlace = make([]int32, len(d.Cols))
	for place, j := range g.cols.order {
		g.colPlace[j] = int32(place)
	}
	return g
}

func (g *grid) parts() []dm.Part {
	return slices.Concat([]dm.Part{g.d.Under}, g.d.Blocks, []dm.Part{g.d.Over})
}

// add places a part so that the violator is in one piece, as far as the
// matching can stay on the diagonal: its pairs come last of the pairs, and its
// unmatched lines first of the unmatched.
func (g *grid) add(p dm.Part) {
	pairs := min(len(p.Rows), len(p.Cols))
	for _, marked := range []bool{false, true} {
		for k, i := range p.Rows[:pairs] {
			if j := p.Cols[k]; (g.rows.marked[i] || g.cols.marked[j]) == marked {
				g.rows.order, g.cols.order = append(g.rows.order, i), append(g.cols.order, j)
			}
		}
	}
	g.rows.addMarkedFirst(p.Rows[pairs:])
	g.cols.addMarkedFirst(p.Cols[pairs:])
}

// area returns the pixels of some consecutive places.
func (g *grid) area(top, bottom, left, right int) image.Rectangle {
	r := image.Rect(g.cols.at(left), g.rows.at(top), g.cols.at(right), g.rows.at(bottom))
	return r.Add(g.origin)
}

func (g *grid) bounds() image.Rectangle { return g.area(0, len(g.rows.order), 0, len(g.cols.order)) }

func (g *grid) small() bool { return max(len(g.rows.order), len(g.cols.order)) <= mostLabelled }

// newAxis scales by whole numbers where it can, which keeps patterns free of stripes.
func newAxis(n, longer int) axis {
	a := axis{order: make([]int32, 0, n), marked: make([]bool, n)}
	switch {
	case longer <= mostLabelled/2:
		a.length = 24 * n
	case n <= mostLabelled:
		a.length = 16 * n
	case longer <= longestSide:
		a.length = max(n*min(16, longestSide/longer), shortestSide)
	default:
		share := (longer-1)/longestSide + 1
		a.length = max((n-1)/share+1, shortestSide)
	}
	return a
}

func (a *axis) mark(lines []int32) {
	for _, line := range lines {
		a.marked[line] = true
	}
}

func (a *axis) addMarkedFirst(lines []int32) {
	for _, marked := range []bool{true, false} {
		for _, line := range lines {
			if a.marked[line] == marked {
				a.order = append(a.order, line)
			}
		}
	}
}

// at returns the pixel at which a place begins.
func (a *axis) at(place int) int {
	return int(int64(place) * int64(a.length) / int64(max(1, len(a.order))))
}

// baseline returns the pixel on which the label of a place stands.
func (a *axis) baseline(place int) int { return (a.at(place)+a.at(place+1))/2 + fontSize/3 }

// labels returns the label for each place, or none if there is no room for them.
func (a *axis) labels(name func(int) string) (labels []text) {
	if len(a.order) > mostLabelled {
		return nil
	}
	for _, line := range a.order {
		c := matched
		if a.marked[line] {
			c = violating
		}
		labels = append(labels, newText(name(int(line)), maxLabel, c))
	}
	return labels
}

// markedRuns returns the ranges of places whose lines are marked. Those less than a pixel apart are one.
func (a *axis) markedRuns() (runs [][2]int) {
	for place, line := range a.order {
		switch last := len(runs) - 1; {
		case !a.marked[line]:
		case last >= 0 && a.at(runs[last][1]) == a.at(place):
			runs[last][1] = place + 1
		default:
			runs = append(runs, [2]int{place, place + 1})
		}
	}
	return runs
}
