package draw

import (
	"image"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
)

// addBackground draws what lies behind the edges. The violator's tint goes over
// the parts, unless it would hide all of one.
func (p *Picture) addBackground(g *grid) {
	layers := []func(*grid){p.addParts, p.addViolator, p.addRules}
	if g.violatorFillsItsPart() {
		layers[0], layers[1] = layers[1], layers[0]
	}
	for _, add := range layers {
		add(g)
	}
}

func (g *grid) violatorFillsItsPart() bool {
	v := g.Violator
	return v != nil && len(v.Members) == [...]int{bitmatrix.RowSide: len(g.d.Over.Rows), bitmatrix.ColSide: len(g.d.Under.Cols)}[v.Side]
}

func (p *Picture) addParts(g *grid) {
	parts := g.parts()
	top, left := 0, 0
	for number, part := range parts {
		r, c := g.area(top, top+len(part.Rows), left, left+len(part.Cols)), block
		top, left = top+len(part.Rows), left+len(part.Cols)
		switch number {
		case 0:
			c = underPart
		case len(parts) - 1:
			c = overPart
		}
		if !r.Empty() && (c != block || min(r.Dx(), r.Dy()) > matchedDot) { // the matching would hide a smaller block
			p.addBox(r, c)
			p.addFrame(r, outline)
		}
	}
}

// addViolator tints the members from end to end, so that one sees where their
// edges lie, and puts a bar in the margin beside members and neighbors. That
// shows even a single row among thousands.
func (p *Picture) addViolator(g *grid) {
	const bar = 4
	rows, cols := len(g.rows.order), len(g.cols.order)
	for _, run := range g.rows.markedRuns() {
		r := atLeast(g.area(run[0], run[1], 0, cols), matchedDot)
		if g.Violator.Side == bitmatrix.RowSide {
			p.addBox(r.Intersect(g.bounds()), violatorBand)
		}
		p.frames = append(p.frames, box{image.Rect(g.origin.X-1-bar, r.Min.Y, g.origin.X-1, r.Max.Y), violating})
	}
	for _, run := range g.cols.markedRuns() {
		r := atLeast(g.area(0, rows, run[0], run[1]), matchedDot)
		if g.Violator.Side == bitmatrix.ColSide {
			p.addBox(r.Intersect(g.bounds()), violatorBand)
		}
		p.frames = append(p.frames, box{image.Rect(r.Min.X, g.origin.Y-1-bar, r.Max.X, g.origin.Y-1), violating})
	}
}

func (p *Picture) addRules(g *grid) {
	if !g.small() {
		return
	}
	all := g.bounds()
	for place := 1; place < len(g.rows.order); place++ {
		y := all.Min.Y + g.rows.at(place)
		p.addBox(image.Rect(all.Min.X, y, all.Max.X, y+1), rule)
	}
	for place := 1; place < len(g.cols.order); place++ {
		x := all.Min.X + g.cols.at(place)
		p.addBox(image.Rect(x, all.Min.Y, x+1, all.Max.Y), rule)
	}
}

// matchedDot is the least size of a matched edge, in pixels.
const matchedDot = 3

// addEdges draws a box for each edge of a small matrix, and else one bitmap,
// which keeps an SVG file small however many edges there are.
func (p *Picture) addEdges(g *grid) {
	if g.small() {
		g.eachEdge(func(cell image.Rectangle, c ink) {
			inset := cell.Dx() / 4
			if c == matched {
				inset = cell.Dx() / 8
			}
			cell.Min = cell.Min.Add(image.Pt(1, 1)) // the rules take a pixel
			p.addBox(cell.Inset(inset), c)
		})
		return
	}
	if g.bounds().Empty() {
		return
	}
	p.cells = image.NewPaletted(g.bounds(), palette)
	dot, counts := g.dot(), newDensity(g)
	g.eachEdge(func(cell image.Rectangle, c ink) {
		switch {
		case c == matched:
			cell = atLeast(cell, matchedDot)
		case min(cell.Dx(), cell.Dy()) >= 6:
			cell = cell.Inset(1)
		default:
			cell = atLeast(cell, dot)
		}
		p.paint(cell.Intersect(p.cells.Rect), c)
		if counts != nil && c != matched {
			counts.add(cell)
		}
	})
	if counts != nil {
		p.shaded = counts.shade(p.cells)
	}
}

func (p *Picture) paint(r image.Rectangle, c ink) {
	p.used[c] = true
	for y := r.Min.Y; y < r.Max.Y; y++ {
		pixels := p.cells.Pix[p.cells.PixOffset(r.Min.X, y):][:r.Dx()]
		for x, old := range pixels {
			pixels[x] = max(old, uint8(c))
		}
	}
}

// dot returns the least size of an edge. Lone pixels are hard to see, so they
// grow as long as they cover no more than a tenth of the picture.
func (g *grid) dot() int {
	size := int64(matchedDot)
	for size > 1 && 10*size*size*g.Edges > int64(g.rows.length*g.cols.length) {
		size--
	}
	return int(size)
}

func (g *grid) eachEdge(visit func(cell image.Rectangle, c ink)) {
	var cols []int32
	for top, i := range g.rows.order {
		cols = g.AppendRow(cols[:0], int(i))
		for _, j := range cols {
			left := int(g.colPlace[j])
			visit(g.area(top, top+1, left, left+1), g.inkOf(i, j))
		}
	}
}

func (g *grid) inkOf(i, j int32) ink {
	switch {
	case g.d.Matching.ColOf[i] == j:
		return matched
	case g.rows.marked[i] && g.cols.marked[j]:
		return violating
	case g.d.Allows(int(i), int(j)):
		return usable
	}
	return unusable
}

// atLeast widens r about its middle, to at least that size each way.
func atLeast(r image.Rectangle, size int) image.Rectangle {
	short := image.Pt(max(0, size-r.Dx()), max(0, size-r.Dy()))
	before := short.Div(2)
	return image.Rectangle{r.Min.Sub(before), r.Max.Add(short.Sub(before))}
}
