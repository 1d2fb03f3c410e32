package draw

import (
	"bytes"
	"encoding/base64"
	"encoding/xml"
	"fmt"
	"image"
	"image/png"
	"io"
	"strings"
)

// WriteSVG writes the picture as SVG. Labels stay text, and nothing in them is markup.
func (p *Picture) WriteSVG(w io.Writer) error {
	var out bytes.Buffer
	fmt.Fprintf(&out, `<svg xmlns="http://www.w3.org/2000/svg" width="%d" height="%d" viewBox="0 0 %[1]d %[2]d"`+
		` font-family="Helvetica, Arial, sans-serif" font-size="%[3]d" shape-rendering="crispEdges">`+"\n", p.size.X, p.size.Y, fontSize)
	fmt.Fprintf(&out, "<title>%s</title>\n", escape(p.texts[0].whole))
	writeBoxes(&out, []box{{image.Rectangle{Max: p.size}, paper}})
	writeBoxes(&out, p.boxes)
	if p.cells != nil {
		var bitmap bytes.Buffer
		if err := png.Encode(&bitmap, p.cells); err != nil {
			return err
		}
		fmt.Fprintf(&out, `<image %s style="image-rendering:pixelated" href="data:image/png;base64,%s"/>`+"\n",
			extent(p.cells.Rect), base64.StdEncoding.EncodeToString(bitmap.Bytes()))
	}
	writeBoxes(&out, p.frames)
	for _, t := range p.texts {
		writeText(&out, t)
	}
	out.WriteString("</svg>\n")
	_, err := out.WriteTo(w)
	return err
}

func writeBoxes(out *bytes.Buffer, boxes []box) {
	for _, b := range boxes {
		fmt.Fprintf(out, `<rect %s fill="%s"/>`+"\n", extent(b.Rectangle), b.ink.hex())
	}
}

func writeText(out *bytes.Buffer, t text) {
	fmt.Fprintf(out, `<text x="%d" y="%d" fill="%s"`, t.at.X, t.at.Y, t.ink.hex())
	switch t.flow {
	case endingAt:
		out.WriteString(` text-anchor="end"`)
	case upward:
		fmt.Fprintf(out, ` transform="rotate(-90 %d %d)"`, t.at.X, t.at.Y)
	}
	out.WriteString(">" + escape(t.shown))
	if t.whole != t.shown {
		fmt.Fprintf(out, "<title>%s</title>", escape(t.whole)) // a tooltip
	}
	out.WriteString("</text>\n")
}

func extent(r image.Rectangle) string {
	return fmt.Sprintf(`x="%d" y="%d" width="%d" height="%d"`, r.Min.X, r.Min.Y, r.Dx(), r.Dy())
}

func (c ink) hex() string {
	r, g, b, _ := palette[c].RGBA()
	return fmt.Sprintf("#%02x%02x%02x", r>>8, g>>8, b>>8)
}

func escape(s string) string {
	var escaped strings.Builder
	xml.Escape(&escaped, []byte(s))
	return escaped.String()
}
