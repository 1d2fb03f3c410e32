package main

import (
	"fmt"
	"html"
	"math"
	"slices"
	"strings"

	"github.com/bitmatch-go/bitmatch/internal/testing/table"
)

// The layout, in pixels.
const (
	chartWidth          = 760
	plotLeft, plotRight = 125, 715
	plotTop             = 92
	rowHeight           = 36
	barHeight           = 13
)

// series are the columns that get a bar. The colours stay apart for colour-blind readers.
var series = []struct{ column, legend, color string }{
	{"decide", "decide: HasPerfect, a yes or no", "#0072b2"},
	{"solve", "solve: Solve, a maximum matching (like for like)", "#e69f00"},
}

// chart draws the ratios in a race's output as SVG. The axis is logarithmic and
// the bars start at 1, so that a loss points left and looks as large as it is.
func chart(output string) (string, error) {
	t := table.Parse(output)
	var ratios [][]float64
	for _, s := range series {
		column, err := t.Column(s.column)
		if err != nil {
			return "", err
		}
		ratios = append(ratios, column)
	}
	all := append(slices.Concat(ratios...), 1, 2)
	c := canvas{low: slices.Min(all), high: slices.Max(all)}
	if c.low <= 0 {
		return "", fmt.Errorf("cannot draw the ratio %g", c.low)
	}
	bottom := float64(plotTop + rowHeight*(len(t)-1))
	subtitle, _, _ := strings.Cut(output, ". Times")
	c.open(bottom+50, "Speed of bitmatch over the faster of BTF and CXSparse", "One core, "+subtitle)
	c.axis(bottom)
	for row, cells := range t[1:] {
		top := float64(plotTop + rowHeight*row + 4)
		c.text(20, top+barHeight+4, "", cells[0])
		for k, s := range series {
			c.bar(top+float64(k*(barHeight+1)), ratios[k][row], s.color)
		}
	}
	return c.String() + "</svg>\n", nil
}

type canvas struct {
	strings.Builder
	low, high float64 // the ends of the axis
}

func (c *canvas) x(ratio float64) float64 {
	return plotLeft + (plotRight-plotLeft)*math.Log(ratio/c.low)/math.Log(c.high/c.low)
}

func (c *canvas) open(height float64, title, subtitle string) {
	fmt.Fprintf(c, `<svg xmlns="http://www.w3.org/2000/svg" width="%d" height="%.0f" viewBox="0 0 %[1]d %.0[2]f"`+
		` font-family="sans-serif" font-size="13" fill="#222">`+"\n<title>%s</title>\n", chartWidth, height, title)
	c.rect(0, 0, chartWidth, height, "#fff")
	c.text(20, 28, ` font-size="17" font-weight="bold"`, title)
	c.text(20, 48, ` fill="#555"`, subtitle)
	for k, s := range series {
		left := float64(20 + 270*k)
		c.rect(left, 63, barHeight, barHeight, s.color)
		c.text(left+barHeight+6, 74, "", s.legend)
	}
}

func (c *canvas) axis(bottom float64) {
	for decade := math.Floor(math.Log10(c.low)); math.Pow(10, decade) <= c.high; decade++ {
		for _, digit := range []float64{1, 2, 5} {
			tick, color := digit*math.Pow(10, decade), "#ddd"
			if tick < c.low || tick > c.high {
				continue
			}
			if tick == 1 {
				color = "#222"
			}
			c.rect(c.x(tick)-0.5, plotTop, 1, bottom-plotTop, color)
			c.text(c.x(tick), bottom+16, ` text-anchor="middle"`, fmt.Sprintf("%.4g×", tick))
		}
	}
	c.text((plotLeft+plotRight)/2, bottom+38, ` text-anchor="middle" fill="#555"`, "their time over ours, on a logarithmic scale; 1× is a tie")
}

func (c *canvas) bar(top, ratio float64, color string) {
	left, right := c.x(min(ratio, 1)), c.x(max(ratio, 1))
	c.rect(left, top, right-left, barHeight, color)
	c.text(right+4, top+barHeight-2, ` font-size="11"`, table.Ratio(ratio))
}

func (c *canvas) rect(x, y, width, height float64, color string) {
	fmt.Fprintf(c, `<rect x="%.1f" y="%.1f" width="%.1f" height="%.1f" fill="%s"/>`+"\n", x, y, width, height, color)
}

func (c *canvas) text(x, y float64, attributes, s string) {
	fmt.Fprintf(c, `<text x="%.1f" y="%.1f"%s>%s</text>`+"\n", x, y, attributes, html.EscapeString(s))
}
