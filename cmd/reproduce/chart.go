package main

import (
	"fmt"
	"image/color"
	"math"
	"strings"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/plotter"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
	"gonum.org/v1/plot/vg/vgsvg"
)

// A panel is one pair of axes. The panels of a figure share a legend and a scale.
type panel struct {
	title, x, y string
	logX, logY  bool
	stacked     bool // bars on top of each other, in place of lines
	lines       []line
}

type line struct {
	name               string
	points             plotter.XYs
	dashed, pointsOnly bool
}

func (l *line) add(n int, y float64) { l.points = append(l.points, plotter.XY{X: float64(n), Y: y}) }

// The colours stay apart for colour-blind readers, and the shapes in print.
var (
	colors = []color.RGBA{{0x00, 0x72, 0xb2, 0xff}, {0xe6, 0x9f, 0x00, 0xff}, {0xd5, 0x5e, 0x00, 0xff}, {0x00, 0x9e, 0x73, 0xff}, {0xcc, 0x79, 0xa7, 0xff}}
	shapes = []draw.GlyphDrawer{draw.CircleGlyph{}, draw.BoxGlyph{}, draw.PyramidGlyph{}, draw.RingGlyph{}, draw.SquareGlyph{}}
)

func init() { plot.DefaultFont = font.Font{Typeface: "Liberation", Variant: "Sans"} }

// draw adds a figure of panels side by side.
func (r *report) draw(name string, panels ...panel) {
	const width, height, margin = 640, 280, 10
	var row []*plot.Plot
	var legend plot.Legend
	low, high := math.Inf(1), math.Inf(-1)
	for _, p := range panels {
		legend = plot.NewLegend()
		made, err := p.plot(&legend)
		if !r.ok(err) {
			return
		}
		row, low, high = append(row, made), min(low, made.Y.Min), max(high, made.Y.Max)
	}
	for _, p := range row {
		p.Y.Min, p.Y.Max = low, high
	}
	image := vgsvg.New(width, height)
	whole := draw.New(image)
	whole.SetColor(color.White)
	whole.Fill(whole.Rectangle.Path())
	whole = draw.Crop(whole, margin, -margin, margin, -margin)
	legend.Top, legend.Left, legend.YOffs, legend.Padding, legend.TextStyle.Font.Size = true, true, -20, 4, 10
	legendWidth := 1.15*legend.Rectangle(whole).Size().X + margin // with room for a wider font
	legend.Draw(draw.Crop(whole, whole.Size().X-legendWidth+margin, 0, 0, 0))
	tiles := plot.Align([][]*plot.Plot{row}, draw.Tiles{Rows: 1, Cols: len(row), PadX: 2 * margin}, draw.Crop(whole, 0, -legendWidth, 0, 0))
	for k, p := range row {
		p.Draw(tiles[0][k])
	}
	var svg strings.Builder
	_, err := image.WriteTo(&svg)
	r.ok(err)
	// The text is laid out for a font that few readers have. Arial has its widths.
	r.figures = append(r.figures, named{name, strings.ReplaceAll(svg.String(), "Liberation Sans", "Liberation Sans,Arial,Helvetica,sans-serif")})
}

func (p panel) plot(legend *plot.Legend) (*plot.Plot, error) {
	made := plot.New()
	made.Title.Text, made.Title.Padding, made.X.Label.Text, made.Y.Label.Text = p.title, 8, p.x, p.y
	made.X.Label.TextStyle.Font.Size, made.Y.Label.TextStyle.Font.Size = 10, 10
	made.X.Tick.Marker, made.Y.Tick.Marker = evenTicks, evenTicks
	if p.logX {
		made.X.Scale, made.X.Tick.Marker = plot.LogScale{}, roundTicks
	}
	if p.logY {
		made.Y.Scale, made.Y.Tick.Marker = plot.LogScale{}, roundTicks
	} else {
		made.Y.Min = 0
	}
	if p.stacked {
		return made, p.addBars(made, legend)
	}
	grid := plotter.NewGrid()
	grid.Vertical.Color, grid.Horizontal.Color = color.Gray{Y: 0xe0}, color.Gray{Y: 0xe0}
	made.Add(grid)
	return made, p.addLines(made, legend)
}

func (p panel) addLines(made *plot.Plot, legend *plot.Legend) error {
	for k, l := range p.lines {
		path, dots, err := plotter.NewLinePoints(l.points)
		if err != nil {
			return fmt.Errorf("%s, %s: %w", p.title, l.name, err)
		}
		path.Color, path.Width, dots.Color, dots.Shape = colors[k], 1.5, colors[k], shapes[k]
		switch {
		case l.dashed:
			path.Dashes = []vg.Length{5, 3}
			made.Add(path)
			legend.Add(l.name, path)
		case l.pointsOnly:
			dots.Radius = 5
			made.Add(dots)
			legend.Add(l.name, dots)
		default:
			made.Add(path, dots)
			legend.Add(l.name, path, dots)
		}
	}
	return nil
}

func (p panel) addBars(made *plot.Plot, legend *plot.Legend) error {
	var below *plotter.BarChart
	for k, l := range p.lines {
		bars, err := plotter.NewBarChart(plotter.YValues{XYer: l.points}, 20)
		if err != nil {
			return fmt.Errorf("%s, %s: %w", p.title, l.name, err)
		}
		if bars.Color, bars.LineStyle.Color = colors[k], color.White; below != nil {
			bars.StackOn(below)
		}
		made.Add(bars)
		legend.Add(l.name, bars)
		below = bars
	}
	var names []string
	for _, point := range p.lines[0].points {
		names = append(names, fmt.Sprint(point.X))
	}
	made.NominalX(names...)
	return nil
}

// evenTicks marks the multiples of a tenth of the axis's end.
var evenTicks = plot.TickerFunc(func(low, high float64) (ticks []plot.Tick) {
	for k := range 11 {
		if at := float64(k) * math.Round(high) / 10; at >= low {
			ticks = append(ticks, plot.Tick{Value: at, Label: fmt.Sprintf("%.4g", at)})
		}
	}
	return ticks
})

// roundTicks marks 1, 2 and 5 in each decade of a logarithmic axis.
var roundTicks = plot.TickerFunc(func(low, high float64) (ticks []plot.Tick) {
	for decade := int(math.Floor(math.Log10(low))); math.Pow10(decade) <= high; decade++ {
		for _, digit := range []float64{1, 2, 5} {
			if at := digit * math.Pow10(decade); low <= at && at <= high {
				ticks = append(ticks, plot.Tick{Value: at, Label: fmt.Sprintf("%.4g", at)})
			}
		}
	}
	return ticks
})
