package main

import (
	"bytes"
	"fmt"
	"image/color"
	"math"

	"github.com/bitmatch-go/bitmatch/internal/testing/table"
	"gonum.org/v1/plot"
	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/plotter"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
	"gonum.org/v1/plot/vg/vgsvg"
)

// A panel shows the table of one race: a line for each family, with a dot for each ratio.
type panel struct {
	title string
	race  table.Table
}

// The colours stay apart for colour-blind readers, and the shapes in print.
var series = []struct {
	column string
	style  draw.GlyphStyle
}{
	{"bits", draw.GlyphStyle{Color: color.RGBA{0x00, 0x72, 0xb2, 0xff}, Radius: 4, Shape: draw.CircleGlyph{}}},
	{"lists", draw.GlyphStyle{Color: color.RGBA{0xe6, 0x9f, 0x00, 0xff}, Radius: 4, Shape: draw.PyramidGlyph{}}},
}

func init() { plot.DefaultFont = font.Font{Typeface: "Liberation", Variant: "Sans"} }

// chart sets the panels side by side, on one scale, as SVG.
func chart(panels []panel) ([]byte, error) {
	const panelWidth, height, margin = 300, 330, 10
	var row []*plot.Plot
	low, high := 1.0, 1.0
	for k, p := range panels {
		made, err := p.plot(k == len(panels)-1)
		if err != nil {
			return nil, fmt.Errorf("the chart of %s: %w", p.title, err)
		}
		row, low, high = append(row, made), min(low, made.X.Min), max(high, made.X.Max)
	}
	for _, p := range row {
		p.X.Min, p.X.Max = low/1.3, high*1.3
	}
	image := vgsvg.New(vg.Length(panelWidth*len(panels)), height)
	whole := draw.New(image)
	whole.SetColor(color.White)
	whole.Fill(whole.Rectangle.Path())
	tiles := draw.Tiles{Rows: 1, Cols: len(row), PadX: 2 * margin, PadTop: margin, PadBottom: margin, PadLeft: margin, PadRight: margin}
	for k, tile := range plot.Align([][]*plot.Plot{row}, tiles, whole)[0] {
		row[k].Draw(tile)
	}
	var svg bytes.Buffer
	_, err := image.WriteTo(&svg)
	// The text is laid out for a font that few readers have. Arial has its widths.
	return bytes.ReplaceAll(svg.Bytes(), []byte("Liberation Sans"), []byte("Liberation Sans,Arial,Helvetica,sans-serif")), err
}

func (p panel) plot(withLegend bool) (*plot.Plot, error) {
	made, count := plot.New(), len(p.race)-1
	made.Title.Text, made.X.Label.Text = p.title, "times as fast as the best rival"
	made.X.Label.TextStyle.Font.Size, made.Legend.TextStyle.Font.Size, made.Legend.Top = 10, 10, true
	made.Legend.Padding = 4
	made.X.Scale, made.X.Tick.Marker = plot.LogScale{}, ratioTicks
	grid := plotter.NewGrid()
	grid.Vertical.Color, grid.Horizontal.Color = color.Gray{Y: 0xe0}, color.Gray{Y: 0xe0}
	tie := &plotter.Line{XYs: plotter.XYs{{X: 1, Y: -0.5}, {X: 1, Y: float64(count) - 0.5}}, LineStyle: plotter.DefaultLineStyle}
	made.Add(grid, tie)
	names := make([]string, count)
	for _, s := range series {
		ratios, err := p.race.Column(s.column)
		if err != nil {
			return nil, err
		}
		dots := &plotter.Scatter{GlyphStyle: s.style}
		for k, ratio := range ratios { // the first family goes on top
			dots.XYs, names[count-1-k] = append(dots.XYs, plotter.XY{X: ratio, Y: float64(count - 1 - k)}), p.race[1+k][0]
		}
		if made.Add(dots); withLegend {
			made.Legend.Add("from "+s.column, dots)
		}
	}
	made.NominalY(names...)
	return made, nil
}

// ratioTicks marks 1, 2 and 5 in each decade.
var ratioTicks = plot.TickerFunc(func(low, high float64) (ticks []plot.Tick) {
	for step := 3 * int(math.Floor(math.Log10(low))); ; step++ {
		digit := (step%3 + 3) % 3
		at := []float64{1, 2, 5}[digit] * math.Pow10((step-digit)/3)
		if at > high {
			return ticks
		}
		if at >= low {
			ticks = append(ticks, plot.Tick{Value: at, Label: fmt.Sprintf("%.4g", at)})
		}
	}
})
