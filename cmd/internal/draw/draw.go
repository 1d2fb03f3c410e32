// Package draw makes a picture of a matrix in block order, with its matching,
// its blocks and a violator marked, and writes it as SVG or PNG.
//
// The layout is made once, as boxes and lines of text, and each format only
// writes those down.
package draw

import (
	"image"
	"image/color"

	"github.com/bitmatch-go/bitmatch/dm"
	"github.com/bitmatch-go/bitmatch/hk"
)

// A Subject is what to draw.
type Subject struct {
	Title              string
	Captions           []string // lines under the title
	Decomposition      *dm.Decomposition
	Edges              int64
	AppendRow          func(list []int32, i int) []int32 // appends the columns of a row, each once
	RowLabel, ColLabel func(int) string
	Violator           *hk.Violator // may be nil
}

// A Picture is a finished layout, in pixels. Its layers are listed from the back.
type Picture struct {
	size   image.Point
	boxes  []box
	cells  *image.Paletted // the edges of a matrix too large for a box each; may be nil
	frames []box
	texts  []text // the title first

	shaded bool       // the cells show how dense the edges are
	used   [inks]bool // what the legend must explain
}

type box struct {
	image.Rectangle
	ink ink
}

// An ink is a color with a meaning. Where several edges share a pixel, the last ink wins.
type ink uint8

const (
	noInk ink = iota
	paper
	rule
	underPart
	block
	overPart
	violatorBand
	outline
	unusable
	usable
	violating
	matched
	inks // their number
)

// The edges differ in lightness as well as in hue, for color-blind readers.
var palette = color.Palette{
	noInk:        color.RGBA{},
	paper:        color.RGBA{0xff, 0xff, 0xff, 0xff},
	rule:         color.RGBA{0xe6, 0xe8, 0xeb, 0xff},
	underPart:    color.RGBA{0xd9, 0xf0, 0xdd, 0xff},
	block:        color.RGBA{0xdd, 0xea, 0xfb, 0xff},
	overPart:     color.RGBA{0xfd, 0xf0, 0xc8, 0xff},
	violatorBand: color.RGBA{0xfb, 0xd3, 0xcd, 0xff},
	outline:      color.RGBA{0x57, 0x60, 0x6a, 0xff},
	unusable:     color.RGBA{0xa8, 0xad, 0xb4, 0xff},
	usable:       color.RGBA{0x2f, 0x7b, 0xd9, 0xff},
	violating:    color.RGBA{0xd1, 0x24, 0x2f, 0xff},
	matched:      color.RGBA{0x14, 0x18, 0x1d, 0xff},
}

var legend = []struct {
	ink     ink
	meaning string
}{
	{matched, "edge of the matching"},
	{usable, "in another maximum matching"},
	{unusable, "in no maximum matching"},
	{violating, "edge of the violator"},
	{violatorBand, "violator"},
	{underPart, "underdetermined part"},
	{block, "well-determined block"},
	{overPart, "overdetermined part"},
}

const (
	margin     = 16
	gap        = 8
	lineHeight = 22
	swatch     = 14
)

// New lays out the picture.
func New(s Subject) *Picture {
	p := new(Picture)
	g := newGrid(s, s.Decomposition)
	at := image.Pt(margin, margin+fontSize)
	p.addText(newText(s.Title, maxTitle, matched), at)
	for _, caption := range s.Captions {
		at.Y += lineHeight
		p.addText(newText(caption, maxTitle, outline), at)
	}

	rowLabels, colLabels := g.rows.labels(s.RowLabel), g.cols.labels(s.ColLabel)
	g.origin = image.Pt(margin+longest(rowLabels)+gap, at.Y+longest(colLabels)+3*gap)
	for k, t := range rowLabels {
		t.flow = endingAt
		p.addText(t, g.origin.Add(image.Pt(-gap, g.rows.baseline(k))))
	}
	for k, t := range colLabels {
		t.flow = upward
		p.addText(t, g.origin.Add(image.Pt(g.cols.baseline(k), -gap)))
	}

	p.addBackground(g)
	p.addEdges(g)
	p.addFrame(g.bounds().Inset(-1), outline)
	p.include(g.bounds().Max)
	p.addLegend(image.Pt(g.bounds().Max.X+3*gap, g.origin.Y))
	return p
}

// include makes the picture large enough for a point and its margin.
func (p *Picture) include(at image.Point) {
	p.size = image.Pt(max(p.size.X, at.X+margin), max(p.size.Y, at.Y+margin))
}

func (p *Picture) addText(t text, at image.Point) {
	t.at = at
	p.texts = append(p.texts, t)
	if t.flow == startingAt {
		p.include(at.Add(image.Pt(t.width(), 0)))
	}
}

func (p *Picture) addBox(r image.Rectangle, c ink) {
	if !r.Empty() {
		p.boxes, p.used[c] = append(p.boxes, box{r, c}), true
	}
}

// addFrame draws a line one pixel wide just inside r.
func (p *Picture) addFrame(r image.Rectangle, c ink) {
	top, bottom, left, right := r, r, r, r
	top.Max.Y, bottom.Min.Y, left.Max.X, right.Min.X = r.Min.Y+1, r.Max.Y-1, r.Min.X+1, r.Max.X-1
	p.frames = append(p.frames, box{top, c}, box{bottom, c}, box{left, c}, box{right, c})
}

func (p *Picture) addLegend(at image.Point) {
	for _, entry := range legend {
		if p.used[entry.ink] {
			p.addBox(image.Rectangle{at, at.Add(image.Pt(swatch, swatch))}, entry.ink)
			p.addText(newText(entry.meaning, maxTitle, matched), at.Add(image.Pt(swatch+gap, swatch-2)))
			at.Y += lineHeight
		}
	}
	if p.shaded {
		p.addText(newText("darker: more edges in a pixel", maxTitle, outline), at.Add(image.Pt(0, swatch-2)))
	}
}
