package draw

import (
	"image"
	"sync"

	"golang.org/x/image/font"
	"golang.org/x/image/font/gofont/goregular"
	"golang.org/x/image/font/opentype"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"

	"github.com/bitmatch-go/bitmatch/internal/label"
)

const (
	fontSize = 13
	maxLabel = 32 // characters
	maxTitle = 170
)

// A text is one line. Its strings hold no control characters.
type text struct {
	shown, whole string // they differ if the line was too long
	ink          ink
	at           image.Point // on the baseline
	flow         flow
}

// A flow says how a text lies from its point.
type flow uint8

const (
	startingAt flow = iota
	endingAt
	upward
)

// newText cuts a long line in the middle, since names often differ only at one end.
func newText(s string, most int, c ink) text {
	s = label.Safe(s)
	t := text{shown: s, whole: s, ink: c}
	if runes := []rune(s); len(runes) > most {
		t.shown = string(runes[:most/2]) + "…" + string(runes[len(runes)-most/2+1:])
	}
	return t
}

var typeface = sync.OnceValue(func() *sfnt.Font {
	f, err := opentype.Parse(goregular.TTF)
	if err != nil {
		panic("draw: the built-in font is broken: " + err.Error())
	}
	return f
})

// glyph returns the font's number for r, which is 0 if it has none.
func glyph(r rune) sfnt.GlyphIndex {
	index, _ := typeface().GlyphIndex(nil, r) // an error also gives 0
	return index
}

// width returns the room that t needs. It is generous, because whoever views an
// SVG file picks the font.
func (t text) width() int {
	var sum fixed.Int26_6
	for _, r := range t.shown {
		advance, err := typeface().GlyphAdvance(nil, glyph(r), fixed.I(fontSize), font.HintingNone)
		if err != nil || glyph(r) == 0 {
			advance = fixed.I(fontSize)
		}
		sum += advance
	}
	return sum.Ceil() * 6 / 5
}

func longest(texts []text) (width int) {
	for _, t := range texts {
		width = max(width, t.width())
	}
	return width
}
