package draw

import (
	"image"
	"image/color"
	"math"
	"slices"
)

// A density counts the edges in each pixel of a matrix whose lines share pixels.
// Without it, one stray edge would look like a full block.
type density struct {
	area   image.Rectangle
	counts []uint16 // they stop at their largest value
}

// newDensity returns nil if no two edges can share a pixel.
func newDensity(g *grid) *density {
	if len(g.rows.order) <= g.rows.length && len(g.cols.order) <= g.cols.length {
		return nil
	}
	return &density{area: g.bounds(), counts: make([]uint16, g.rows.length*g.cols.length)}
}

func (d *density) add(r image.Rectangle) {
	r = r.Intersect(d.area).Sub(d.area.Min)
	for y := r.Min.Y; y < r.Max.Y; y++ {
		row := d.counts[y*d.area.Dx():][r.Min.X:r.Max.X]
		for x, count := range row {
			row[x] = min(count, math.MaxUint16-1) + 1
		}
	}
}

// shades is how many strengths an edge's ink comes in.
const shades = 6

// shade thins the inks of cells by the logarithm of each pixel's count, and reports
// whether the counts differ. The matching and the violator keep their full strength.
func (d *density) shade(cells *image.Paletted) bool {
	most := slices.Max(d.counts)
	if most < 2 {
		return false
	}
	cells.Palette = slices.Clone(palette)
	var first [inks]uint8 // of each ink's shades in the palette
	for _, c := range []ink{unusable, usable} {
		first[c] = uint8(len(cells.Palette))
		full := palette[c].(color.RGBA)
		for k := range shades {
			cells.Palette = append(cells.Palette, color.NRGBA{full.R, full.G, full.B, uint8(0xff - (shades-1-k)*30)})
		}
	}
	for at, c := range cells.Pix {
		if first[c] != 0 {
			cells.Pix[at] = first[c] + uint8((shades-1)*math.Log(float64(d.counts[at]))/math.Log(float64(most))+0.5)
		}
	}
	return true
}
