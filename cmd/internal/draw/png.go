package draw

import (
	"image"
	"image/draw"
	"image/png"
	"io"
	"slices"
	"strings"

	"golang.org/x/image/font"
	"golang.org/x/image/font/opentype"
	"golang.org/x/image/math/fixed"
)

// WritePNG writes the picture as PNG.
func (p *Picture) WritePNG(w io.Writer) error {
	face, err := opentype.NewFace(typeface(), &opentype.FaceOptions{Size: fontSize, DPI: 72})
	if err != nil {
		return err
	}
	canvas := image.NewRGBA(image.Rectangle{Max: p.size})
	fillBoxes(canvas, []box{{canvas.Rect, paper}})
	fillBoxes(canvas, p.boxes)
	if p.cells != nil {
		draw.Draw(canvas, p.cells.Rect, p.cells, p.cells.Rect.Min, draw.Over)
	}
	fillBoxes(canvas, p.frames)
	for _, t := range p.texts {
		mask := stencil(face, t)
		draw.DrawMask(canvas, mask.Rect.Add(t.at), image.NewUniform(palette[t.ink]), image.Point{}, mask, mask.Rect.Min, draw.Over)
	}
	return png.Encode(w, canvas)
}

// LacksGlyphs reports whether some text has a character that WritePNG can only
// show as a box. Its font covers Latin, Greek and Cyrillic.
func (p *Picture) LacksGlyphs() bool {
	return slices.ContainsFunc(p.texts, func(t text) bool {
		return strings.ContainsFunc(t.shown, func(r rune) bool { return glyph(r) == 0 })
	})
}

func fillBoxes(canvas *image.RGBA, boxes []box) {
	for _, b := range boxes {
		draw.Draw(canvas, b.Rectangle, image.NewUniform(palette[b.ink]), image.Point{}, draw.Src)
	}
}

// stencil returns the shape of a text, with its point at the origin.
func stencil(face font.Face, t text) *image.Alpha {
	left, width := 0, font.MeasureString(face, t.shown).Ceil()
	if t.flow == endingAt {
		left = -width
	}
	level := image.NewAlpha(image.Rect(left, -fontSize, left+width, fontSize/2).Inset(-2))
	pen := font.Drawer{Dst: level, Src: image.Opaque, Face: face, Dot: fixed.P(left, 0)}
	pen.DrawString(t.shown)
	if t.flow != upward {
		return level
	}
	r := level.Rect
	turned := image.NewAlpha(image.Rect(r.Min.Y, -r.Max.X, r.Max.Y, -r.Min.X))
	for y := r.Min.Y; y < r.Max.Y; y++ {
		for x := r.Min.X; x < r.Max.X; x++ {
			turned.SetAlpha(y, -1-x, level.AlphaAt(x, y))
		}
	}
	return turned
}
